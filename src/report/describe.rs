//! One edit as a difference: its message, its places, and the lines of markup that show it.

use foldhash::HashMap;

use super::{excerpt::Excerpts, lines::Line};
use crate::{
    compare::model::{ItemId, Model},
    diff::Edit,
    dom::{Document, Kind, NodeId},
    report::{Difference, DifferenceKind},
    xpath::Paths,
};

/// Its methods are spread over this folder by topic. Each pair is the expected side, then the actual.
pub struct Describer<'m, 'a> {
    pub model: &'m Model<'a>,
    pub documents: [&'a Document<'a>; 2],
    pub paths: [Paths<'m, 'a>; 2],
    /// For each parent that was looked at, the first label among its children, or 0.
    pub first_labels: [HashMap<NodeId, NodeId>; 2],
}

/// An edit in words.
pub struct Account {
    pub message: String,
    pub lines: Vec<Line>,
    /// What changed on each side, where that is not the node's own value.
    pub values: [Option<String>; 2],
}

impl Account {
    pub fn new(message: String, lines: Vec<Line>) -> Self {
        Account { message, lines, values: [None, None] }
    }
}

impl<'m, 'a> Describer<'m, 'a> {
    pub fn new(model: &'m Model<'a>, documents: [&'a Document<'a>; 2]) -> Self {
        let paths = documents.map(|document| Paths::new(document, &model.settings.keys));
        Describer { model, documents, paths, first_labels: Default::default() }
    }

    /// The difference, and the lines that show it.
    pub fn describe(&mut self, edit: Edit) -> (Difference, Vec<Line>) {
        let (kind, items) = match edit {
            Edit::Added(id) => (DifferenceKind::Added, [None, Some(id)]),
            Edit::Removed(id) => (DifferenceKind::Removed, [Some(id), None]),
            Edit::Moved((from, to)) => (DifferenceKind::Moved, [Some(from), Some(to)]),
            Edit::Value(pair)
            | Edit::Name(pair)
            | Edit::Note(_, _, pair)
            | Edit::Replaced(pair)
            | Edit::Resplit(pair)
            | Edit::Content(pair) => (DifferenceKind::Changed, [Some(pair.0), Some(pair.1)]),
        };
        let Account { mut message, mut lines, mut values } = self.account(edit);
        let [expected, actual] = [0, 1].map(|side| items[side].map(|id| self.place(id, values[side].take())));
        if let (Edit::Moved(pair), Some(from), Some(to)) = (edit, &expected, &actual) {
            lines = self.moved(pair, from.path == to.path);
        }
        message[..1].make_ascii_uppercase();
        (Difference { kind, message, expected, actual }, lines)
    }

    fn account(&self, edit: Edit) -> Account {
        let about = |id, predicate: &str, lines| Account::new(format!("{} {predicate}", self.subject(id)), lines);
        match edit {
            Edit::Added(id) => about(id, "was added", self.shown_in_parent(id, '+')),
            Edit::Removed(id) => about(id, "was removed", self.shown_in_parent(id, '-')),
            Edit::Moved((from, _)) => about(from, "was moved", Vec::new()),
            Edit::Value(pair) => self.embedded_change(pair).unwrap_or_else(|| self.value_change(pair)),
            Edit::Name(pair) => self.name_change(pair),
            Edit::Note(expected, actual, owners) => self.note_change([expected, actual], owners.0),
            Edit::Replaced(pair) => about(pair.0, &format!("was replaced by {}", self.noun(pair.1)), self.both(pair)),
            Edit::Resplit(pair) => {
                about(pair.0, "is the same, but split into nodes differently", self.value_change(pair).lines)
            }
            Edit::Content(pair) => {
                Account::new(format!("the content of {} does not match", self.subject(pair.0)), self.both(pair))
            }
        }
    }

    /// 0 for the expected side, 1 for the actual.
    pub fn side(&self, id: ItemId) -> usize {
        usize::from(id >= self.model.roots().1)
    }

    /// The document and the node that an item came from.
    pub fn source(&self, id: ItemId) -> (Excerpts<'a, 'a>, NodeId) {
        let document = self.documents[self.side(id)];
        (Excerpts(document), self.model.item(id).node.min(document.len() - 1))
    }

    /// Whether it is an attribute that stands for a control's state, and has its element for a node.
    pub fn is_implied(&self, id: ItemId) -> bool {
        let (Excerpts(document), node) = self.source(id);
        self.model.item(id).is_a(Kind::Attribute) && document.kind(node) == Kind::Element
    }
}
