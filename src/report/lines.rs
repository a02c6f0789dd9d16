//! The lines of markup under a message.

use super::{
    contrast::{contrast, look_alike},
    describe::Describer,
    excerpt::Excerpts,
};
use crate::{
    base::text::{chars, visible},
    compare::{matching::Pair, model::ItemId},
    dom::{Kind, NodeId},
};

/// A line of markup, after its sign: `-`, `+`, or a space for context.
pub type Line = (char, String);

impl Describer<'_, '_> {
    pub fn contrast(&self, expected: &str, actual: &str) -> [String; 2] {
        contrast(expected, actual, &|number| Excerpts(self.documents[0]).hole(number))
    }

    /// A value within the markup around it.
    pub fn in_context(&self, id: ItemId, value: &str) -> String {
        let (excerpts, node) = self.source(id);
        if self.is_implied(id) {
            let state =
                if self.model.item(id).value.is_empty() { "selected".into() } else { format!("value=\"{value}\"") };
            return format!("<{} {state}>", excerpts.name(node));
        }
        let (document, (open, close)) = (excerpts.0, excerpts.delimiters(node));
        let (own, kind) = (format!("{open}{value}{close}"), document.kind(node));
        let parent = document.parent(node).filter(|_| !kind.is_container());
        let tag = parent.filter(|&it| document.kind(it) == Kind::Element).map(|it| excerpts.name(it));
        if let (Kind::Attribute, Some(parent), Some(tag)) = (kind, parent, &tag) {
            return format!("<{tag} {own}{}>", if document.attributes(parent).len() > 1 { " …" } else { "" });
        }
        let [before, after] = parent.map(|parent| neighbours(&excerpts, parent, node)).unwrap_or_default();
        // A value that is cut short says already that there is more.
        let before = if value.starts_with('…') { "" } else { &before };
        let after = if value.ends_with('…') { "" } else { &after };
        match tag {
            Some(tag) => format!("<{tag}>{before}{own}{after}</{tag}>"),
            None if open.is_empty() && (before.is_empty() || after.is_empty()) => format!("{before}\"{own}\"{after}"),
            None => format!("{before}{own}{after}"),
        }
    }

    /// Whether it means little alone, and is shown within its element.
    pub fn is_framed(&self, id: ItemId) -> bool {
        self.model.item(id).is_a(Kind::Text) || self.model.item(id).is_a(Kind::Attribute)
    }

    /// A node that is shown whole.
    pub fn shown(&self, id: ItemId, sign: char) -> Vec<Line> {
        let (excerpts, node) = self.source(id);
        if self.is_implied(id) {
            return vec![(sign, self.in_context(id, self.model.item(id).value))];
        } else if !self.is_framed(id) {
            return excerpts.lines(node).into_iter().map(|line| (sign, line)).collect();
        }
        let value = self.value(id);
        let [spaces, _] = self.contrast(if chars::is_blank(&value) { &value } else { "" }, "");
        let shown = if spaces.is_empty() { excerpts.long_value(&value) } else { spaces };
        let is_text = self.model.item(id).is_a(Kind::Text);
        vec![(sign, self.in_context(id, &if is_text { shown.replace('<', "&lt;") } else { shown }))]
    }

    /// As [`Describer::shown`], under its parent's start tag.
    pub fn shown_in_parent(&self, id: ItemId, sign: char) -> Vec<Line> {
        let ((excerpts, node), own) = (self.source(id), self.shown(id, sign));
        match excerpts.0.parent(node).filter(|&it| excerpts.0.kind(it) == Kind::Element && !self.is_framed(id)) {
            Some(parent) => {
                let indented = own.into_iter().map(|(sign, line)| (sign, format!("  {line}")));
                [(' ', excerpts.start_tag(parent))].into_iter().chain(indented).collect()
            }
            None => own,
        }
    }

    /// Both nodes whole.
    pub fn both(&self, (expected, actual): Pair) -> Vec<Line> {
        side_by_side([self.shown(expected, '-'), self.shown(actual, '+')])
    }

    /// A node that moved. One that moved within its parent's text is shown there, on each side.
    pub fn moved(&self, (from, to): Pair, has_same_path: bool) -> Vec<Line> {
        /// Leaves room on the line for the end tags.
        const WIDTH: usize = 80;
        let parent = |id| {
            let (excerpts, node) = self.source(id);
            (excerpts.0.parent(node).unwrap_or(node), excerpts)
        };
        let (holder, Excerpts(document)) = parent(to);
        let is_word = |id| document.kind(id).is_text() && !chars::is_blank(document.text(id));
        if has_same_path && document.children(holder).take(WIDTH).any(is_word) {
            let lines = side_by_side([(from, '-'), (to, '+')].map(|(id, sign)| {
                let (parent, excerpts) = parent(id);
                vec![(sign, excerpts.line(parent, WIDTH))]
            }));
            if lines.iter().all(|(sign, line)| *sign != ' ' && !line.contains('…')) {
                return lines;
            }
        }
        self.shown(to, ' ')
    }
}

/// If the sides are shown the same, the difference lies past what is shown, and one side is enough.
pub fn side_by_side([expected, actual]: [Vec<Line>; 2]) -> Vec<Line> {
    let all = |test: fn(&str, &str) -> bool| {
        expected.len() == actual.len() && expected.iter().zip(&actual).all(|(a, b)| test(&a.1, &b.1))
    };
    if all(|a, b| a == b) {
        return actual.into_iter().map(|(_, line)| (' ', line)).collect();
    }
    let is_deceptive = all(look_alike);
    let plain = |(sign, line): Line| (sign, if is_deceptive { in_ascii(&line) } else { line });
    expected.into_iter().chain(actual).map(plain).collect()
}

fn in_ascii(line: &str) -> String {
    let mut spelled = String::new();
    for c in line.chars() {
        if c.is_ascii() || c == '…' { spelled.push(c) } else { visible::push_code(&mut spelled, c.into()) }
    }
    spelled
}

/// What stands for the siblings before and after a node: the nearest element on each side, or its nearer tag.
fn neighbours(excerpts: &Excerpts, parent: NodeId, node: NodeId) -> [String; 2] {
    /// An element that is no longer than this is shown whole.
    const SHORT: usize = 24;
    /// How many comments and pieces of text are looked past.
    const REACH: usize = 64;
    let document = excerpts.0;
    let is_element = |&id: &NodeId| document.kind(id) == Kind::Element;
    let content = document.attributes(parent).end..document.end(parent);
    let whole = |id| Some(excerpts.line(id, SHORT)).filter(|line| line.len() <= SHORT);
    let last =
        (content.start..node).rev().take(REACH).find(|&id| document.parent(id) != Some(parent) || is_element(&id));
    let previous = last.and_then(|id| document.lineage(id).find(|&it| document.parent(it) == Some(parent)));
    let before = previous.filter(is_element).map(|id| match whole(id) {
        Some(line) if id == content.start => line,
        Some(line) => format!("…{line}"),
        None if excerpts.lacks_end_tag(id) => format!("…<{} …>", excerpts.name(id)),
        None => format!("…</{}>", excerpts.name(id)),
    });
    let next = (node + 1..content.end).take(REACH).find(is_element);
    let after = next.map(|id| match whole(id) {
        Some(line) if document.end(id) == content.end => line,
        Some(line) => format!("{line}…"),
        None => format!("<{}>…", excerpts.name(id)),
    });
    [before, after].map(Option::unwrap_or_default)
}
