//! One edit as a difference: its message, its places, and the lines of markup that show it.

use super::{
    contrast::{SHORT, contrast},
    excerpt::Excerpts,
    style::unstyled,
};
use crate::{
    diff::{Difference, DifferenceKind, Edit, Place},
    matching::Pair,
    model::{Flags, ItemId, ItemKind, Model, Note},
    node::{Document, Kind, NodeId},
    text::{chars, visible::brief},
    xpath::Paths,
};

/// A line of markup, after its sign: `-`, `+`, or a space for context.
pub type Line = (char, String);

pub struct Describer<'m, 'a> {
    model: &'m Model<'a>,
    documents: [&'a Document<'a>; 2],
    paths: [Paths<'m, 'a>; 2],
}

fn capitalized(text: &str) -> String {
    text[..1].to_ascii_uppercase() + &text[1..]
}

impl<'m, 'a> Describer<'m, 'a> {
    pub fn new(model: &'m Model<'a>, documents: [&'a Document<'a>; 2]) -> Self {
        Describer { model, documents, paths: documents.map(|document| Paths::new(document, &model.settings.keys)) }
    }

    fn side(&self, id: ItemId) -> usize {
        usize::from(id >= self.model.roots().1)
    }

    fn source(&self, id: ItemId) -> (Excerpts<'a, 'a>, NodeId) {
        let document = self.documents[self.side(id)];
        (Excerpts(document), self.model.item(id).node.min(document.len() - 1))
    }

    /// Whether it is an attribute that stands for a control's state, and has its element for a node.
    fn is_implied(&self, id: ItemId) -> bool {
        let (Excerpts(document), node) = self.source(id);
        self.model.item(id).is_a(Kind::Attribute) && document.kind(node) == Kind::Element
    }

    /// An attribute's value as it was written, and text as it was compared.
    fn value(&self, id: ItemId) -> String {
        let (item, (Excerpts(document), node)) = (self.model.item(id), self.source(id));
        let nonce = document
            .parent(node)
            .and_then(|it| document.details(it)?.hidden_nonce)
            .filter(|_| document.name(node).is_plain("nonce"));
        if item.is_a(Kind::Attribute) { nonce.unwrap_or(document.text(node)) } else { self.model.original(id) }.into()
    }

    fn place(&mut self, id: ItemId, value: Option<String>) -> Place {
        let (item, (excerpts, node)) = (self.model.item(id), self.source(id));
        let (position, kind) = (excerpts.0.position(node), excerpts.0.kind(node));
        let has_value = !kind.is_container() || item.is(Flags::TYPED);
        let value = value
            .unwrap_or_else(|| if has_value { excerpts.spelled(&self.value(id)) } else { excerpts.line(node, 200) });
        let (line, column) = (position.map(|it| it.0), position.and_then(|it| it.1));
        Place { path: self.paths[self.side(id)].path(node), node_type: kind.node_type(), value, line, column, node }
    }

    /// What a message calls a node.
    fn noun(&self, id: ItemId) -> String {
        let (excerpts, node) = self.source(id);
        let (kind, name) = (excerpts.0.kind(node), excerpts.name(node));
        match kind {
            _ if self.is_implied(id) => "selection".into(),
            Kind::Element => format!("element <{name}>"),
            Kind::Text if self.model.item(id).is_blank() => {
                if self.model.item(id).value.is_empty() { "empty text" } else { "white space" }.into()
            }
            _ if kind.fixed_name().is_some() => kind.noun().into(),
            _ => format!("{} {name}", kind.noun()),
        }
    }

    /// Where a node is, in a few words that follow its noun.
    fn whereabouts(&self, id: ItemId) -> String {
        let (excerpts, node) = self.source(id);
        let document = excerpts.0;
        let owner = if self.is_implied(id) { Some(node) } else { document.parent(node) };
        let Some(element) =
            owner.and_then(|owner| document.lineage(owner).find(|&it| document.kind(it) == Kind::Element))
        else {
            return String::new();
        };
        let inner = document.lineage(node).skip(1).find(|&it| document.kind(it).is_inner_tree());
        let is_part = self.model.item(id).is(Flags::KEYED);
        let within = format!(" {} <{}>", if is_part { "of" } else { "in" }, excerpts.name(element));
        match inner.zip(inner.and_then(|inner| document.parent(inner))) {
            Some((inner, host)) => {
                let own = if host == element { "" } else { &within };
                format!("{own} in the {} of <{}>", document.kind(inner).noun(), excerpts.name(host))
            }
            None => within,
        }
    }

    /// A value within the markup around it.
    fn in_context(&self, id: ItemId, value: &str) -> String {
        let (excerpts, node) = self.source(id);
        let (document, (open, close)) = (excerpts.0, excerpts.delimiters(node));
        let parent = document
            .parent(node)
            .filter(|&it| document.kind(it) == Kind::Element && !document.kind(node).is_container());
        let Some(parent) = parent else {
            return if open.is_empty() { format!("\"{value}\"") } else { format!("{open}{value}{close}") };
        };
        let (name, more) = (excerpts.name(parent), |is_there| if is_there { "…" } else { "" });
        if document.kind(node) == Kind::Attribute {
            return format!(
                "<{name} {open}{value}{close}{}>",
                more(document.attributes(parent).len() > 1).replace('…', " …")
            );
        }
        let has_more_after = (node + 1..document.end(parent)).take(64).any(|it| document.kind(it) == Kind::Element);
        format!(
            "<{name}>{}{open}{value}{close}{}</{name}>",
            more(node > document.attributes(parent).end),
            more(has_more_after)
        )
    }

    fn contrast(&self, expected: &str, actual: &str) -> [String; 2] {
        contrast(expected, actual, &|number| Excerpts(self.documents[0]).hole(number))
    }

    /// A node that is shown whole.
    fn shown(&self, id: ItemId, sign: char) -> Vec<Line> {
        let (item, (excerpts, node)) = (self.model.item(id), self.source(id));
        let lines = match item.kind {
            _ if self.is_implied(id) => vec![format!("<{} selected>", excerpts.name(node))],
            ItemKind::Node(Kind::Text | Kind::Attribute) => {
                let value = self.value(id);
                let [shown, _] = if chars::is_blank(&value) {
                    self.contrast(&value, "")
                } else {
                    [brief(&excerpts.spelled(&value)), value]
                };
                vec![self.in_context(id, &if item.is_a(Kind::Text) { shown.replace('<', "&lt;") } else { shown })]
            }
            _ => excerpts.lines(node),
        };
        lines.into_iter().map(|line| (sign, line)).collect()
    }

    /// As [`Describer::shown`], under its parent's start tag.
    fn shown_in_parent(&self, id: ItemId, sign: char) -> Vec<Line> {
        let (excerpts, node) = self.source(id);
        let is_framed = self.model.item(id).is_a(Kind::Text) || self.model.item(id).is_a(Kind::Attribute);
        match excerpts.0.parent(node).filter(|&parent| excerpts.0.kind(parent) == Kind::Element && !is_framed) {
            Some(parent) => {
                let own = self.shown(id, sign).into_iter().map(|(sign, line)| (sign, format!("  {line}")));
                [(' ', excerpts.start_tag(parent))].into_iter().chain(own).collect()
            }
            None => self.shown(id, sign),
        }
    }

    fn change(
        &self,
        subject: String,
        values: &[Option<String>; 2],
        frame: &dyn Fn(usize, &str) -> String,
    ) -> (String, Vec<Line>) {
        let shown = self.contrast(values[0].as_deref().unwrap_or(""), values[1].as_deref().unwrap_or(""));
        let quoted =
            |side: usize| values[side].as_ref().map_or("none".into(), |_| format!("\"{}\"", unstyled(&shown[side])));
        let line = |side: usize| if values[side].is_some() { frame(side, &shown[side]) } else { "(none)".into() };
        let is_short = shown.iter().all(|it| it.chars().count() <= 2 * SHORT);
        let message = if is_short {
            format!("{subject} changed from {} to {}", quoted(0), quoted(1))
        } else {
            format!("{subject} changed")
        };
        (message, vec![('-', line(0)), ('+', line(1))])
    }

    fn value_change(&self, (expected, actual): Pair) -> (String, Vec<Line>) {
        let subject = format!("{}{}", self.noun(expected), self.whereabouts(expected));
        let mut values = [expected, actual].map(|id| (!self.model.item(id).is(Flags::NULL)).then(|| self.value(id)));
        if values[0] != values[1] {
            return self.change(subject, &values, &|side, value| self.in_context([expected, actual][side], value));
        }
        // Spelled alike, so the difference is in what they mean: a prefix, an id, a type or an unread entity.
        let meanings = [expected, actual].map(|id| self.meaning(id));
        if meanings[0] != meanings[1] && meanings.iter().all(Option::is_some) {
            values = meanings;
            return self.change(subject, &values, &|side, value| self.in_context([expected, actual][side], value));
        }
        let why = if self.model.item(expected).value == self.model.item(actual).value {
            "does not match"
        } else {
            "refers to another element, or to none"
        };
        (format!("{subject} {why}"), self.shown(actual, ' '))
    }

    /// The value with its prefixes expanded.
    fn meaning(&self, id: ItemId) -> Option<String> {
        let item = self.model.item(id);
        let typed =
            self.model.children(id).into_iter().map(|atom| self.model.item(atom).value).find(|it| it.starts_with('q'));
        typed
            .and_then(|key| key.splitn(3, ' ').nth(2))
            .map(|uri| format!("{} in {uri}", item.value))
            .or_else(|| item.value.contains("\u{FFFF}Q").then(|| item.value.into()))
    }

    fn name_change(&self, pair: Pair) -> (String, Vec<Line>, [Option<String>; 2]) {
        let [e, a] = [pair.0, pair.1].map(|id| self.source(id).0.0.name(self.source(id).1));
        let is_element = self.model.item(pair.0).is_a(Kind::Element);
        let tag = |side: usize, name: &str| match is_element {
            true => format!("<{name}>"),
            false => format!("{name}=\"{}\"", brief(&self.value([pair.0, pair.1][side]))),
        };
        let (aspect, values) = match () {
            _ if e.qualified() != a.qualified() && (e.key() != a.key() || e.namespace == a.namespace) => {
                ("name", [e, a].map(|it| Some(it.qualified().into_owned())))
            }
            _ if e.namespace != a.namespace => ("namespace", [e, a].map(|it| Some(it.namespace.unwrap_or("").into()))),
            _ if e.node_name != a.node_name => ("name", [e, a].map(|it| Some(it.node_name.into()))),
            _ if e.local != a.local => ("localName", [e, a].map(|it| it.local.map(String::from))),
            _ => ("prefix", [e, a].map(|it| it.prefix.map(String::from))),
        };
        let frame = |side: usize, value: &str| match (aspect, [e, a][side].prefix.map(brief)) {
            ("name", _) => tag(side, value),
            ("namespace", prefix) => {
                let declared = format!("xmlns{}=\"{value}\"", prefix.map_or(String::new(), |it| format!(":{it}")));
                let name = self.source([pair.0, pair.1][side]).0.name(self.source([pair.0, pair.1][side]).1);
                if is_element { format!("<{name} {declared}>") } else { format!("{} {declared}", tag(side, &name)) }
            }
            _ => format!("{aspect}: {value}"),
        };
        let (message, lines) =
            self.change(format!("the {aspect} of {}{}", self.noun(pair.0), self.whereabouts(pair.0)), &values, &frame);
        (message, lines, values)
    }

    /// Both sides whole. If that looks the same, the difference lies past what is shown, and one side is enough.
    fn side_by_side(&self, [expected, actual]: [Vec<Line>; 2]) -> Vec<Line> {
        if expected.iter().map(|it| &it.1).eq(actual.iter().map(|it| &it.1)) {
            return actual.into_iter().map(|(_, line)| (' ', line)).collect();
        }
        expected.into_iter().chain(actual).collect()
    }

    fn parents(&self, pair: Pair) -> Vec<Line> {
        self.side_by_side([(pair.0, '-'), (pair.1, '+')].map(|(id, sign)| {
            let (excerpts, node) = self.source(id);
            vec![(sign, excerpts.line(excerpts.0.parent(node).unwrap_or(node), 80))]
        }))
    }

    /// The difference, and the lines that show it.
    pub fn describe(&mut self, edit: Edit) -> (Difference, Vec<Line>) {
        use DifferenceKind::*;
        let subject = |id| format!("{}{}", self.noun(id), self.whereabouts(id));
        let whole = |pair: Pair| self.side_by_side([self.shown(pair.0, '-'), self.shown(pair.1, '+')]);
        let both = |pair: Pair| [Some(pair.0), Some(pair.1)];
        let mut values = [None, None];
        let (kind, items, (message, lines)) = match edit {
            Edit::Added(id) => {
                (Added, [None, Some(id)], (format!("{} was added", subject(id)), self.shown_in_parent(id, '+')))
            }
            Edit::Removed(id) => {
                (Removed, [Some(id), None], (format!("{} was removed", subject(id)), self.shown_in_parent(id, '-')))
            }
            Edit::Moved(pair) => {
                (Moved, both(pair), (format!("{} was moved", subject(pair.0)), self.shown(pair.1, ' ')))
            }
            Edit::Value(pair) => (Changed, both(pair), self.value_change(pair)),
            Edit::Name(pair) => {
                let (message, lines, names) = self.name_change(pair);
                values = names;
                (Changed, both(pair), (message, lines))
            }
            Edit::Note(expected, actual, owners) => {
                let noun = Note::noun(self.model.item(expected.or(actual).unwrap_or(0)).name);
                values = [expected, actual].map(|note| note.map(|note| self.model.item(note).value.into()));
                let change = self.change(format!("the {noun} of {}", subject(owners.0)), &values, &|_, value| {
                    format!("{noun}: \"{value}\"")
                });
                values = values.map(|value| value.or(Some(String::new())));
                (Changed, both(owners), change)
            }
            Edit::Replaced(pair) => (
                Changed,
                both(pair),
                (format!("{} was replaced by {}", subject(pair.0), self.noun(pair.1)), whole(pair)),
            ),
            Edit::Resplit(pair) => {
                let lines = self.value_change(pair).1;
                (
                    Changed,
                    both(pair),
                    (format!("{} is the same, but split into nodes differently", subject(pair.0)), lines),
                )
            }
            Edit::Content(pair) => {
                (Changed, both(pair), (format!("the content of {} does not match", subject(pair.0)), whole(pair)))
            }
        };
        let [expected, actual] = [0, 1].map(|side| items[side].map(|id| self.place(id, values[side].take())));
        let lines = match (edit, expected.as_ref().zip(actual.as_ref())) {
            // It has the same neighbours, so it moved within the text.
            (Edit::Moved(pair), Some((from, to))) if from.path == to.path => self.parents(pair),
            _ => lines,
        };
        (Difference { kind, message: capitalized(&message), expected, actual }, lines)
    }
}
