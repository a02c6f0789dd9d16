//! The trees of one evaluation, with their nodes numbered one after another.

use std::borrow::Cow;

use super::tree::{Slot, XPathNode, XPathTree};
use crate::{
    base::{error::Result, limits},
    dom::{Document, Kind, NameParts, NodeId},
};

/// The context node's tree, and those of the variables.
#[derive(Default)]
pub struct XPathTrees<'d, 'a> {
    pub list: Vec<XPathTree<'d, 'a>>,
}

impl<'d, 'a> XPathTrees<'d, 'a> {
    pub fn add(&mut self, document: &'d Document<'a>) -> Result<&XPathTree<'d, 'a>> {
        let (index, base) = (self.list.len(), self.len());
        limits::reserve(&mut self.list, 1)?;
        self.list.push(XPathTree::new(document).with_position(index, base));
        Ok(&self.list[index])
    }

    /// How many DOM nodes there are.
    pub fn len(&self) -> u32 {
        self.list.last().map_or(0, |tree| tree.base + tree.document.len())
    }

    pub fn find(&self, (number, slot): XPathNode) -> (&XPathTree<'d, 'a>, NodeId, Slot<'a>) {
        let tree = &self.list[self.list.partition_point(|tree| tree.base <= number) - 1];
        (tree, number - tree.base, tree.slot(slot))
    }

    /// Whether `inner` is `outer` or lies under it in the DOM.
    pub fn is_within(&self, inner: XPathNode, outer: XPathNode) -> bool {
        let (tree, id, _) = self.find(outer);
        (outer.0..tree.base + tree.document.end(id)).contains(&inner.0)
    }

    /// For text, the node that represents its run of adjacent text. Otherwise the node itself.
    #[cfg_attr(not(all(target_arch = "wasm32", feature = "js")), allow(dead_code, reason = "for the npm package"))]
    pub fn standing_for(&self, node: XPathNode) -> XPathNode {
        let (tree, id, _) = self.find(node);
        if tree.document.kind(id).is_text() { tree.node(tree.link(id).head) } else { node }
    }

    pub fn string_value(&self, node: XPathNode) -> Cow<'a, str> {
        match self.find(node) {
            (_, _, Slot::Namespace(_, uri)) => uri.into(),
            (tree, id, Slot::Above) if tree.document.kind(id) != Kind::Element && !tree.document.kind(id).is_text() => {
                "".into()
            }
            (tree, id, _) => tree.string_value(id),
        }
    }

    /// Empty for a node that has no name.
    pub fn name(&self, node: XPathNode) -> NameParts<'a> {
        match self.find(node) {
            (_, _, Slot::Namespace(prefix, _)) => NameParts::bare(prefix),
            (tree, id, Slot::Own) if tree.document.kind(id).fixed_name().is_none() => tree.document.name(id).parts,
            _ => NameParts::default(),
        }
    }
}
