//! A changed `style` or `<style>`, told as the declarations and rules that changed.

use super::{
    contrast::{SHORT, look_alike, shared_ends},
    css_changes::{Change, Finder},
    describe::{Account, Describer},
    lines::{Line, side_by_side},
    style::unstyled,
};
use crate::{
    base::text::{chars, visible::brief},
    compare::{
        matching::{Matcher, Pair, tolerance},
        model::ItemId,
    },
    dom::{Kind, holes},
    rules::style::{self, Content, Statement},
};

/// How many changes the message names, and how many get lines.
const MOST_NAMED: usize = 3;
const MOST_SHOWN: usize = 12;

impl Describer<'_, '_> {
    /// What kind of CSS an item's value is compared as, if any.
    pub fn css_content(&self, id: ItemId) -> Option<Content> {
        let (excerpts, node) = self.source(id);
        let is_style = self.model.item(id).is_a(Kind::Attribute) && excerpts.0.name(node).is_plain("style");
        let content = if is_style { Content::Declarations } else { Content::Sheet };
        (is_style && self.model.settings.html_attributes || self.model.is_sheet(id)).then_some(content)
    }

    /// Nothing if it is not CSS, or if no statement shows the difference.
    pub fn css_change(&self, (expected, actual): Pair) -> Option<Account> {
        let content = self.css_content(expected).filter(|&it| Some(it) == self.css_content(actual))?;
        // Where generated ids were renamed, the source would blame each of them.
        let texts = [expected, actual].map(|id| match (self.value(id), self.model.item(id).value) {
            (source, compared) if compared == source || compared == style::canonical(&source, content) => source,
            (_, compared) => compared.into(),
        });
        let [mut e, a] = [0, 1].map(|side| style::statements(&texts[side], content));
        let count = e.len();
        e.retain(|it| !(it.name.is_empty() && holes::is_only_any(&it.value)));
        let values_match = |e: &Statement, a: &Statement| self.css_values_match(expected, e, a);
        let mut finder = Finder { values_match: &values_match, most: MOST_SHOWN, changes: Vec::new() };
        finder.find([&e, &a], &[]);
        let mut changes = finder.changes;
        // `any` takes in further declarations.
        changes.retain(|it| e.len() == count || it.sides[0].is_some());
        let mut lines: Vec<Line> = changes.iter().take(MOST_SHOWN).flat_map(|it| self.css_lines(it)).collect();
        let side = |sign| lines.iter().filter(|it| it.0 == sign).map(|it| unstyled(&it.1)).collect::<String>();
        if !side('-').is_empty() && look_alike(&side('-'), &side('+')) {
            lines = side_by_side(['-', '+'].map(|sign| lines.iter().filter(|it| it.0 == sign).cloned().collect()));
        }
        lines.extend((changes.len() > MOST_SHOWN).then(|| (' ', "…".into())));
        let mut clauses: Vec<String> = changes.iter().take(MOST_NAMED).map(|it| self.css_clause(it)).collect();
        clauses.extend((changes.len() > MOST_NAMED).then(|| "more".into()));
        let last = clauses.pop()?;
        let others = if clauses.is_empty() { String::new() } else { clauses.join(", ") + " and " };
        Some(Account::new(format!("{} {others}{last}", self.subject(expected)), lines))
    }

    fn css_values_match(&self, item: ItemId, expected: &Statement, actual: &Statement) -> bool {
        let matches = |e: &str, a: &str| match holes::has_holes(e) {
            true => Matcher::new(self.model).fits(item, e, a).unwrap_or(false),
            false => {
                e == a
                    || self
                        .model
                        .tolerance(item, item)
                        .is_some_and(|it| tolerance::texts_match(e, a, tolerance::Syntax::Css, it))
            }
        };
        matches(&expected.value, &actual.value)
            || self.model.is_loose && matches(&style::respaced(expected.written), &style::respaced(actual.written))
    }

    /// CSS from either side, on one line.
    fn css_excerpt(&self, text: &str) -> String {
        let spelled = self.source(0).0.spelled(text);
        brief(&if text.contains(['"', '\'']) { spelled } else { chars::collapse(&spelled).into() })
    }

    /// A statement as it was written, without what is in its block.
    fn css_head(&self, statement: &Statement) -> String {
        let has_property = statement.block.is_none() && !statement.name.is_empty();
        let property = if has_property { self.css_excerpt(&statement.name) + ": " } else { String::new() };
        property + &self.css_excerpt(statement.written)
    }

    fn css_clause(&self, Change { within, sides, is_moved }: &Change) -> String {
        let named = |it: &Statement| {
            format!("{}{}", if it.block.is_some() { "the rule " } else { "" }, in_quotes(&self.css_head(it)))
        };
        let clause = match *sides {
            [Some(e), _] if *is_moved => format!("moved {}", named(e)),
            [Some(e), Some(a)] => {
                let what = match &e.block {
                    Some(_) => "a rule".into(),
                    None if e.name.is_empty() => "a statement".into(),
                    None => self.css_excerpt(&e.name),
                };
                let [from, to] = [e, a].map(|it| self.css_excerpt(it.written));
                match [&from, &to].iter().all(|it| !it.ends_with('…')) && !look_alike(&from, &to) {
                    true => format!("changed {what} from {} to {}", in_quotes(&from), in_quotes(&to)),
                    false => format!("changed {what}"),
                }
            }
            [Some(e), None] => format!("lost {}", named(e)),
            [None, a] => format!("gained {}", a.map(named).unwrap_or_default()),
        };
        within.last().map_or(clause.clone(), |rule| format!("{clause} in {}", in_quotes(&self.css_head(rule))))
    }

    fn css_lines(&self, Change { within, sides, is_moved }: &Change) -> Vec<Line> {
        let enclose = |text, rule: &&Statement| format!("{} {{ {text} }}", self.css_head(rule));
        let line = |sign, text: String| (sign, within.iter().rev().fold(text, enclose));
        let whole = |it: &Statement| match it.block.as_deref() {
            None => self.css_head(it),
            Some([only]) if only.block.is_none() => enclose(self.css_head(only), &it),
            Some(_) => enclose("…".into(), &it),
        };
        match *sides {
            [Some(e), _] if *is_moved => vec![line(' ', whole(e))],
            [Some(e), Some(a)] => {
                let [from, to] = plainest_spellings(e, a);
                let framed = |shown: String| match &e.block {
                    Some(_) => shown + " { … }",
                    None if e.name.is_empty() => shown,
                    None => format!("{}: {shown}", self.css_excerpt(&e.name)),
                };
                let [from, to] = self.contrast(&from, &to).map(framed);
                vec![line('-', from), line('+', to)]
            }
            [e, a] => e.map(|e| line('-', whole(e))).into_iter().chain(a.map(|a| line('+', whole(a)))).collect(),
        }
    }
}

/// As written but for spacing, unless a long text would get marks on what was only respelled.
fn plainest_spellings(expected: &Statement, actual: &Statement) -> [String; 2] {
    let canonical = [expected, actual].map(|it| if it.block.is_some() { &it.name } else { &it.value }.clone());
    if expected.block.is_some() {
        return canonical;
    }
    let written = [expected, actual].map(|it| style::respaced(it.written));
    let changed_length = |[a, b]: &[String; 2]| {
        let (start, end) = shared_ends(a.as_bytes(), b.as_bytes());
        a.len().max(b.len()) - start - end
    };
    let is_plain = written.iter().all(|it| it.len() <= SHORT) || changed_length(&written) <= changed_length(&canonical);
    if is_plain && written[0] != written[1] { written } else { canonical }
}

/// CSS often has quotes of its own.
fn in_quotes(css: &str) -> String {
    let quote = if css.contains('"') { "'" } else { "\"" };
    [quote, css, quote].concat()
}
