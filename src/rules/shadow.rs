//! Shadow roots, whether a DOM has them or markup declares them.

use super::html::declared_shadow_root;
use crate::dom::{Document, Kind, NodeId};

pub fn root_of(document: &Document, host: NodeId) -> Option<NodeId> {
    if document.kind(host) != Kind::Element {
        return None;
    }
    let declared = || document.children(host).find_map(|child| declared_shadow_root(document, child));
    document.inner_tree(host, Kind::ShadowRoot).or_else(declared)
}

pub fn host_of(document: &Document, root: NodeId) -> Option<NodeId> {
    let owner = document.parent(root)?;
    match document.kind(root) {
        Kind::ShadowRoot => Some(owner),
        Kind::TemplateContent => declared_shadow_root(document, owner).and(document.parent(owner)),
        _ => None,
    }
}
