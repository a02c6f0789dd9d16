//! Copies subtrees into a forest, from any input or from the forest itself.

use std::rc::Rc;

use super::{
    forest::{Forest, Id, TreeInfo},
    node::{OwnedDetails, OwnedName, StoredNode},
};
use crate::{
    base::{
        error::{Error, Result, code},
        limits::Limits,
    },
    dom::{Context, Document, Input, Kind, Reading},
    write::Provenance,
};

impl Forest {
    /// Makes a tree of an input, and gives its root.
    pub fn read(&mut self, input: &dyn Input, limits: Limits) -> Result<Id> {
        let cx = &Context::new();
        self.add_tree(&Document::read(cx, input, Reading::WHOLE)?, limits)
    }

    /// As [`Forest::read`], for an input that was read already.
    pub fn add_tree(&mut self, source: &Document, limits: Limits) -> Result<Id> {
        self.reserve(source.len() as usize + 1)?;
        let provenance = source.markup().map(Provenance::of).unwrap_or_default();
        let limits = source.markup().map_or(limits, |markup| markup.options().limits);
        // A low limit guarded the reading. It must not stop the tree from growing.
        let usual = Limits::default();
        let nodes = limits.nodes.filter(|&nodes| nodes > usual.most_nodes());
        let limits =
            Limits { depth: usual.depth.max(limits.depth), size: usual.size.max(limits.size), nodes, ..limits };
        let document = self.add_document(TreeInfo { is_html: source.is_html(), provenance, limits });
        Ok(self.add_nodes(document, source))
    }

    /// Copies a source into the tree of `tree_member`, with no parent.
    pub fn import(&mut self, tree_member: Id, source: &Document) -> Result<Id> {
        if source.kind(0) == Kind::Document {
            let message = "a document cannot be imported; import its root element, or read the markup as a fragment";
            return Err(Error::new(code::NOT_SUPPORTED_ERR, message));
        }
        self.reserve(source.len() as usize)?;
        let root = self.add_nodes(self.node(tree_member).document, source);
        if source.is_html() != self.info(tree_member).is_html {
            self.subtree_nodes(root).into_iter().for_each(|id| self.fit_name(id));
        }
        Ok(root)
    }

    /// Copies a source into the tree of `document`. A source that is itself a document fills it.
    fn add_nodes(&mut self, document: Id, source: &Document) -> Id {
        let (mut ids, mut names) = (Vec::with_capacity(source.len() as usize), Vec::<Option<Rc<OwnedName>>>::new());
        for at in 0..source.len() {
            let (kind, name) = (source.kind(at), source.name(at));
            names.resize(names.len().max(name.id as usize + 1), None);
            let shared = || names[name.id as usize].get_or_insert_with(|| OwnedName::new(name.parts)).clone();
            let node = StoredNode {
                details: source.details(at).map(OwnedDetails::new),
                position: source.position(at).map_or((0, 0), |(line, column)| (line, column.unwrap_or(0))),
                ..StoredNode::new(kind, kind.fixed_name().is_none().then(shared), source.value(at))
            };
            ids.push(match source.parent(at) {
                Some(parent) => self.add_to(ids[parent as usize], node),
                None if kind == Kind::Document => document,
                None => self.add_detached(document, node),
            });
        }
        ids[0]
    }

    /// The DOM's `cloneNode`. A document's clone is a tree of its own.
    pub fn clone_node(&mut self, id: Id, is_deep: bool) -> Result<Id> {
        let tree_member = if self.kind(id) == Kind::Document { self.add_document(self.info(id).clone()) } else { id };
        self.copy(id, tree_member, is_deep)
    }

    /// A deep copy in a tree of its own, which remembers what the original inherits.
    #[cfg(all(target_arch = "wasm32", feature = "js"))]
    pub fn clone_as_tree(&mut self, id: Id) -> Result<Id> {
        let inherited = self.inherited(id).into_iter().map(|(name, value)| (name.into(), value.into())).collect();
        let document = self.add_document(self.info(id).clone());
        let root = self.copy(id, document, true)?;
        self.node_mut(root).details.get_or_insert_default().inherited = inherited;
        Ok(root)
    }

    /// Copies a node into the tree of `tree_member`. A document is copied onto `tree_member`.
    fn copy(&mut self, id: Id, tree_member: Id, is_deep: bool) -> Result<Id> {
        let root = match self.node(id).clone() {
            node if node.kind == Kind::Document => tree_member,
            node if node.kind.is_inner_tree() => {
                self.add_detached(tree_member, StoredNode { kind: Kind::Fragment, ..node })
            }
            node => self.add_detached(tree_member, node),
        };
        self.copy_content(id, root, is_deep || self.node(root).has_read_only_content())?;
        Ok(root)
    }

    pub(super) fn copy_content(&mut self, from: Id, to: Id, is_deep: bool) -> Result<()> {
        let (mut pending, mut held) = (vec![(from, to)], Vec::new());
        while let Some((from, to)) = pending.pop() {
            held.extend(self.parts_of(from).filter(|&part| is_deep || self.kind(part) != Kind::ShadowRoot));
            held.extend(self.children.children(from).take_while(|_| is_deep));
            self.reserve(held.len())?;
            for id in held.drain(..) {
                let copy = self.add_to(to, self.node(id).clone());
                pending.extend(self.kind(id).is_container().then_some((id, copy)));
            }
        }
        Ok(())
    }
}
