//! Where the nodes of many trees live.
//!
//! Every tree has a document, made up if the tree's root is something else, and is known by that document's id. A
//! node that has no place hangs from its document as a part, so a tree can be freed whole. Freed ids are used again.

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

/// What holds for a whole tree.
#[derive(Clone)]
pub struct Traits {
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
    traits: HashMap<Id, Traits>,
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

    pub fn traits(&self, id: Id) -> &Traits {
        &self.traits[&self.node(id).document]
    }

    /// Whether an id that may be stale is still that of a node in the tree of `kin`.
    #[cfg(all(target_arch = "wasm32", feature = "js"))]
    pub fn is_in_tree_of(&self, id: Id, kin: Id) -> bool {
        self.nodes.get(id as usize).is_some_and(|node| node.document == self.node(kin).document)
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
    pub(super) fn plant(&mut self, traits: Traits) -> Id {
        let id = self.allocate(StoredNode::new(Kind::Document, None, None));
        self.node_mut(id).document = id;
        self.traits.insert(id, traits);
        id
    }

    /// Adds a node that has no place yet to the tree of `kin`.
    pub(super) fn add_loose(&mut self, kin: Id, node: StoredNode) -> Id {
        let document = self.node(kin).document;
        let id = self.allocate(StoredNode { document, is_read_only: false, ..node });
        self.parts.insert(document, id, None);
        id
    }

    /// Adds a node as the last child or part of `holder`.
    pub(super) fn add_to(&mut self, holder: Id, node: StoredNode) -> Id {
        let (document, is_read_only) = (self.node(holder).document, self.node(holder).seals_content());
        let is_child = node.kind.can_be_child();
        let id = self.allocate(StoredNode { document, is_read_only, ..node });
        if is_child { &mut self.children } else { &mut self.parts }.insert(holder, id, None);
        id
    }

    /// Takes a node out of its place. It stays in its tree.
    pub(super) fn loosen(&mut self, id: Id) {
        self.children.detach(id);
        self.parts.insert(self.node(id).document, id, None);
    }

    /// The parent, or the node that this is a part of.
    pub(super) fn holder(&self, id: Id) -> Option<Id> {
        self.children.parent(id).or_else(|| self.parts.parent(id).filter(|&holder| self.kind(holder) != Kind::Document))
    }

    /// The node, then its holder, and so on.
    pub(super) fn lineage(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| self.holder(id))
    }

    /// A node's parts. The loose nodes that hang from a document are not among them.
    pub(super) fn parts_of(&self, id: Id) -> impl Iterator<Item = Id> {
        let first = self.parts.first(id).filter(|_| self.kind(id) != Kind::Document);
        std::iter::successors(first, |&part| self.parts.next(part))
    }

    /// The node and all that hangs from it, level by level.
    pub(super) fn members(&self, root: Id) -> Vec<Id> {
        let (mut members, mut at) = (vec![root], 0);
        while let Some(&id) = members.get(at) {
            members.extend(self.parts.children(id).chain(self.children.children(id)));
            at += 1;
        }
        members
    }

    pub(super) fn check_writable(&self, id: Id) -> Result<()> {
        if self.node(id).seals_content() {
            let message =
                "what is in a doctype, an entity or an entity reference follows from the DTD and is read-only";
            return Err(Error::new(code::NO_MODIFICATION_ALLOWED_ERR, message));
        }
        Ok(())
    }

    /// Frees a whole tree. None of its ids may be used again.
    #[cfg(any(test, all(target_arch = "wasm32", feature = "js")))]
    pub fn dispose(&mut self, document: Id) {
        self.traits.remove(&document);
        if self.traits.is_empty() {
            return *self = Forest::default();
        }
        self.attribute_index.take();
        for id in self.members(document) {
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
            forest.create(document, NewNode::Comment("loose"))?;
            forest.dispose(document);
            assert_eq!((forest.nodes.len(), forest.free.len()), (11, 6));
        }
        Ok(())
    }
}
