//! Where the nodes of many trees live.
//!
//! Every tree has a document, a placeholder if the tree's root is something else, and is known by that document's id. A
//! detached node is listed among its document's parts, so a tree can be freed whole. Freed ids are used again.

use std::cell::RefCell;

use foldhash::HashMap;

use super::{index::AttributeIndex, node::StoredNode};
use crate::{
    base::{
        error::{Error, Result, code},
        limits::{self, Limits},
    },
    dom::{Kind, Links},
    write::Provenance,
};

pub type Id = u32;

/// What applies to a whole tree.
#[derive(Clone)]
pub struct TreeInfo {
    pub is_html: bool,
    pub provenance: Provenance,
    /// The defaults, or where it was read under higher ones, those.
    pub limits: Limits,
}

#[derive(Default)]
pub struct Forest {
    nodes: Vec<StoredNode>,
    pub(super) children: Links,
    /// What a node holds besides children: attributes and then inner trees, or entities and notations.
    pub(super) parts: Links,
    free: Vec<Id>,
    info: HashMap<Id, TreeInfo>,
    pub(super) attribute_index: RefCell<AttributeIndex>,
}

impl Forest {
    pub fn node(&self, id: Id) -> &StoredNode {
        &self.nodes[id as usize]
    }

    pub(super) fn node_mut(&mut self, id: Id) -> &mut StoredNode {
        &mut self.nodes[id as usize]
    }

    pub fn kind(&self, id: Id) -> Kind {
        self.node(id).kind
    }

    pub fn info(&self, id: Id) -> &TreeInfo {
        &self.info[&self.node(id).document]
    }

    /// Whether an id that may be stale is still that of a node in the tree of `tree_member`.
    #[cfg(all(target_arch = "wasm32", feature = "js"))]
    pub fn is_in_tree_of(&self, id: Id, tree_member: Id) -> bool {
        self.nodes.get(id as usize).is_some_and(|node| node.document == self.node(tree_member).document)
    }

    pub(super) fn reserve(&mut self, count: usize) -> Result<()> {
        let more = count.saturating_sub(self.free.len());
        limits::reserve(&mut self.nodes, more).and(self.children.reserve(more)).and(self.parts.reserve(more))
    }

    fn allocate(&mut self, node: StoredNode) -> Id {
        if let Some(id) = self.free.pop() {
            *self.node_mut(id) = node;
            return id;
        }
        self.nodes.push(node);
        self.parts.add();
        self.children.add()
    }

    /// Starts a tree, and gives its document.
    pub(super) fn add_document(&mut self, info: TreeInfo) -> Id {
        let id = self.allocate(StoredNode::new(Kind::Document, None, None));
        self.node_mut(id).document = id;
        self.info.insert(id, info);
        id
    }

    /// Adds a detached node to the tree of `tree_member`.
    pub(super) fn add_detached(&mut self, tree_member: Id, node: StoredNode) -> Id {
        let document = self.node(tree_member).document;
        let id = self.allocate(StoredNode { document, is_read_only: false, ..node });
        self.parts.insert(document, id, None);
        id
    }

    /// Adds a node as the last child or part of `owner`.
    pub(super) fn add_to(&mut self, owner: Id, node: StoredNode) -> Id {
        let (document, is_read_only) = (self.node(owner).document, self.node(owner).has_read_only_content());
        let is_child = node.kind.can_be_child();
        let id = self.allocate(StoredNode { document, is_read_only, ..node });
        if is_child { &mut self.children } else { &mut self.parts }.insert(owner, id, None);
        id
    }

    /// Removes a node from its parent or owner. It stays in its tree.
    pub(super) fn detach(&mut self, id: Id) {
        self.children.detach(id);
        self.parts.insert(self.node(id).document, id, None);
    }

    /// The parent, or the node that this is a part of.
    pub(super) fn owner(&self, id: Id) -> Option<Id> {
        self.children.parent(id).or_else(|| self.parts.parent(id).filter(|&owner| self.kind(owner) != Kind::Document))
    }

    /// The node, then its owner, and so on.
    pub(super) fn inclusive_ancestors(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| self.owner(id))
    }

    /// A node's parts. The detached nodes that a document lists are not among them.
    pub(super) fn parts_of(&self, id: Id) -> impl Iterator<Item = Id> {
        let first = self.parts.first(id).filter(|_| self.kind(id) != Kind::Document);
        std::iter::successors(first, |&part| self.parts.next(part))
    }

    /// The node and all its descendants and their parts, breadth first.
    pub(super) fn subtree_nodes(&self, root: Id) -> Vec<Id> {
        let (mut subtree_nodes, mut at) = (vec![root], 0);
        while let Some(&id) = subtree_nodes.get(at) {
            subtree_nodes.extend(self.parts.children(id).chain(self.children.children(id)));
            at += 1;
        }
        subtree_nodes
    }

    pub(super) fn check_writable(&self, id: Id) -> Result<()> {
        if self.node(id).has_read_only_content() {
            let message =
                "what is in a doctype, an entity or an entity reference follows from the DTD and is read-only";
            return Err(Error::new(code::NO_MODIFICATION_ALLOWED_ERR, message));
        }
        Ok(())
    }

    /// Frees a whole tree. None of its ids may be used again.
    #[cfg(any(test, all(target_arch = "wasm32", feature = "js")))]
    pub fn dispose(&mut self, document: Id) {
        self.info.remove(&document);
        if self.info.is_empty() {
            return *self = Forest::default();
        }
        self.attribute_index.take();
        for id in self.subtree_nodes(document) {
            self.children.detach(id);
            self.parts.detach(id);
            *self.node_mut(id) = StoredNode::new(Kind::Text, None, None);
            self.free.push(id);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{dom::Markup, edit::NewNode};

    #[test]
    fn a_disposed_tree_gives_back_every_id() -> Result<()> {
        let (mut forest, markup) = (Forest::default(), Markup::xml("<a b='c'><d/>e</a>")?);
        forest.read(&markup, Limits::default())?;
        for _ in 0..3 {
            let document = forest.read(&markup, Limits::default())?;
            forest.create(document, NewNode::Comment("detached"))?;
            forest.dispose(document);
            assert_eq!((forest.nodes.len(), forest.free.len()), (11, 6));
        }
        Ok(())
    }
}
