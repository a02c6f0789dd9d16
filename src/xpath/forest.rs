//! The trees of one evaluation, with their nodes numbered one after another.

use std::borrow::Cow;

use super::tree::{Node, Slot, Tree};
use crate::{
    error::Result,
    limits,
    node::{Document, Kind, NameParts, NodeId},
};

/// The context node's tree, and those of the variables.
#[derive(Default)]
pub struct Forest<'d, 'a> {
    pub trees: Vec<Tree<'d, 'a>>,
}

impl<'d, 'a> Forest<'d, 'a> {
    pub fn add(&mut self, document: &'d Document<'a>) -> Result<&Tree<'d, 'a>> {
        let (index, base) = (self.trees.len(), self.len());
        limits::reserve(&mut self.trees, 1)?;
        self.trees.push(Tree::new(document).placed(index, base));
        Ok(&self.trees[index])
    }

    /// How many DOM nodes there are.
    pub fn len(&self) -> u32 {
        self.trees.last().map_or(0, |tree| tree.base + tree.document.len())
    }

    pub fn find(&self, (number, slot): Node) -> (&Tree<'d, 'a>, NodeId, Slot<'a>) {
        let tree = &self.trees[self.trees.partition_point(|tree| tree.base <= number) - 1];
        (tree, number - tree.base, tree.slot(slot))
    }

    /// Whether `inner` is `outer` or lies under it in the DOM.
    pub fn is_within(&self, inner: Node, outer: Node) -> bool {
        let (tree, id, _) = self.find(outer);
        (outer.0..tree.base + tree.document.end(id)).contains(&inner.0)
    }

    /// For text, the node that stands for its run.
    #[cfg_attr(not(all(target_arch = "wasm32", feature = "js")), allow(dead_code, reason = "for the npm package"))]
    pub fn standing_for(&self, node: Node) -> Node {
        let (tree, id, _) = self.find(node);
        if tree.document.kind(id).is_text() { tree.node(tree.link(id).head) } else { node }
    }

    pub fn string_value(&self, node: Node) -> Cow<'a, str> {
        match self.find(node) {
            (_, _, Slot::Namespace(_, uri)) => uri.into(),
            (tree, id, Slot::Above) if tree.document.kind(id) != Kind::Element && !tree.document.kind(id).is_text() => {
                "".into()
            }
            (tree, id, _) => tree.string_value(id),
        }
    }

    /// Empty for a node that has no name.
    pub fn name(&self, node: Node) -> NameParts<'a> {
        match self.find(node) {
            (_, _, Slot::Namespace(prefix, _)) => NameParts::bare(prefix),
            (tree, id, Slot::Own) if tree.document.kind(id).fixed_name().is_none() => tree.document.name(id).parts,
            _ => NameParts::default(),
        }
    }
}
