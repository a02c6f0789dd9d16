//! Part of a document, as a stream again.

use std::borrow::{Borrow, Cow};

use super::{Attribute, Document, Event, NodeId, Source, Step};
use crate::base::error::Result;

/// `D` is a document or a reference to one.
pub struct Subtree<D> {
    document: D,
    next: NodeId,
    end: NodeId,
    open_ends: Vec<NodeId>,
}

impl<D> Subtree<D> {
    pub fn new<'a>(document: D, root: NodeId) -> Self
    where
        D: Borrow<Document<'a>>,
    {
        Subtree { end: document.borrow().end(root), document, next: root, open_ends: Vec::new() }
    }
}

impl<'a, D: Borrow<Document<'a>>> Source<'a> for Subtree<D> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let (document, id) = (self.document.borrow(), self.next);
        if self.open_ends.pop_if(|end| *end == id).is_some() {
            return Ok(Step::Close);
        }
        if id == self.end {
            return Ok(Step::Done);
        }
        let value = |id| document.value(id).map(Cow::Borrowed);
        event.set(document.kind(id), document.name(id), value(id), document.origin(id));
        event.details = document.details(id);
        let attributes = document.attributes(id);
        self.next = attributes.end;
        event.attributes.extend(attributes.map(|id| Attribute {
            name: document.name(id),
            value: value(id),
            origin: document.origin(id),
            details: document.details(id),
        }));
        if event.kind.is_container() {
            self.open_ends.push(document.end(id));
        }
        Ok(Step::Node)
    }
}
