//! The nodes that appear in markup, in order.

use crate::dom::{Document, Kind, NodeId};

#[derive(Clone, Copy)]
pub enum Visit {
    /// Any node that is not just a wrapper.
    Enter(NodeId),
    /// The end of an element.
    Leave(NodeId),
}

/// Documents, fragments, template content and entity references that were read give only their children. Shadow roots
/// and what a doctype holds are left out.
pub struct Walk<'d, 'a> {
    document: &'d Document<'a>,
    next: NodeId,
    end: NodeId,
    open: Vec<NodeId>,
    keeps_references: bool,
}

impl<'d, 'a> Walk<'d, 'a> {
    /// With `keeps_references`, every entity reference gives itself and not its children.
    pub fn new(document: &'d Document<'a>, root: NodeId, keeps_references: bool) -> Self {
        Walk { document, next: root, end: document.end(root), open: Vec::new(), keeps_references }
    }
}

impl Iterator for Walk<'_, '_> {
    type Item = Visit;

    fn next(&mut self) -> Option<Visit> {
        loop {
            let (document, id) = (self.document, self.next);
            if let Some(element) = self.open.pop_if(|element| document.end(*element) == id) {
                return Some(Visit::Leave(element));
            }
            if id == self.end {
                return None;
            }
            self.next = document.end(id);
            match document.kind(id) {
                Kind::ShadowRoot => {}
                Kind::Document | Kind::Fragment | Kind::TemplateContent => self.next = id + 1,
                Kind::EntityReference if !self.keeps_references && self.next > id + 1 => self.next = id + 1,
                Kind::Element => {
                    self.open.push(id);
                    self.next = document.attributes(id).end;
                    return Some(Visit::Enter(id));
                }
                _ => return Some(Visit::Enter(id)),
            }
        }
    }
}

/// Whether markup for the tree would have a doctype, without which no entity reference can be read.
pub fn has_doctype(document: &Document) -> bool {
    document.children(0).any(|child| document.kind(child) == Kind::Doctype)
}
