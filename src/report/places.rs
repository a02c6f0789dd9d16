//! Where a difference is on one side, and the value there.

use super::{describe::Describer, excerpt::Excerpts};
use crate::{
    compare::model::{Flags, ItemId},
    dom::{Document, Kind, NodeId, holes::ANY},
    report::Place,
    rules::{html, token_sets},
};

/// How much of an element's markup is its value.
const MARKUP_LENGTH: usize = 200;

impl Describer<'_, '_> {
    /// The value that a report shows, which leaves ignored classes out.
    pub fn value(&self, id: ItemId) -> String {
        let ((Excerpts(document), node), value) = (self.source(id), self.whole_value(id));
        let is_class = self.model.item(id).is_a(Kind::Attribute) && document.name(node).is_plain("class");
        if !(is_class && self.model.settings.ignores_classes()) {
            return value;
        }
        let counted = token_sets::sorted(self.model.original(id));
        value.split_ascii_whitespace().filter(|it| counted.binary_search(it).is_ok()).collect::<Vec<_>>().join(" ")
    }

    /// An attribute's value as it was written, and text as it was compared.
    fn whole_value(&self, id: ItemId) -> String {
        let (Excerpts(document), node) = self.source(id);
        if self.is_implied(id) {
            return self.model.item(id).value.into();
        } else if self.model.item(id).is_a(Kind::Attribute) {
            let nonce = document.parent(node).and_then(|element| document.details(element)?.hidden_nonce);
            return nonce.filter(|_| document.name(node).is_plain("nonce")).unwrap_or(document.text(node)).into();
        }
        let text = self.model.original(id);
        // A search opens the ends of the text that it looks for with holes of its own.
        if document.markup().is_some_and(|markup| markup.has_patterns) { text.into() } else { text.replace(ANY, "") }
    }

    pub fn place(&mut self, id: ItemId, value: Option<String>) -> Place {
        let (excerpts, own) = self.source(id);
        let document = excerpts.0;
        let has_value = !document.kind(own).is_container() || self.model.item(id).is(Flags::TYPED);
        let value = match value {
            Some(value) => value,
            None if has_value => excerpts.spelled(&self.whole_value(id)),
            None => excerpts.line(own, MARKUP_LENGTH),
        };
        let is_live_state = self.model.settings.form_state && document.markup().is_none();
        let node = control_of(document, own).filter(|_| is_live_state).unwrap_or(own);
        let (path, position) = (self.paths[self.side(id)].path(node), document.position(node));
        let (line, column) = (position.map(|it| it.0), position.and_then(|it| it.1));
        Place { path, node_type: document.kind(node).node_type(), value, line, column, node }
    }
}

/// The control whose state a node stands for. The DOM may have no such node, so the control is the place.
fn control_of(document: &Document, node: NodeId) -> Option<NodeId> {
    let parent = document.parent(node)?;
    match (html::tag(document, parent)?, document.kind(node), document.name(node).key()) {
        ("textarea", Kind::Text, _)
        | ("input", Kind::Attribute, "value" | "checked")
        | ("option", Kind::Attribute, "selected") => Some(parent),
        _ => None,
    }
}
