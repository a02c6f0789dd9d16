//! XPath's data model (section 5), laid over DOM trees.
//!
//! Adjacent text and CDATA are a *run*: one text node, represented by its first non-empty DOM node. An entity
//! reference with children is those children. Template content, a shadow root and an entity are roots of their own.

use std::{borrow::Cow, cell::OnceCell};

use super::table::{hash, with_hash};
use crate::{
    base::text::escape,
    dom::{Document, Kind, Name, NodeId, ns},
};

/// A DOM node's index across all trees of the evaluation, and a *slot*, which tells that node from the XPath nodes that
/// the DOM lacks. Sorting nodes puts them in document order.
pub type XPathNode = (u32, u32);

/// The slot of the virtual root above a tree that has no document.
pub const ABOVE: u32 = 0;
/// The slot of the DOM node itself.
pub const OWN: u32 = 1;
/// The slot of an element's namespace node for `xml`.
pub const XML_NAMESPACE: u32 = 2;
/// The slot of any other namespace node is this plus the id of the node whose name or value gives the binding.
pub const NAMESPACES: u32 = 3;

/// What a slot means.
pub enum Slot<'a> {
    Above,
    Own,
    /// A prefix and a URI.
    Namespace(&'a str, &'a str),
}

/// A DOM node's place in XPath's tree.
#[derive(Clone, Copy)]
pub struct Link {
    /// The nearest node above that is not an entity reference.
    pub owner: NodeId,
    pub root: NodeId,
    /// For text, the node that represents its run.
    pub head: NodeId,
    is_child: bool,
}

pub struct XPathTree<'d, 'a> {
    pub document: &'d Document<'a>,
    /// Its index in `XPathTrees`.
    #[cfg_attr(not(all(target_arch = "wasm32", feature = "js")), allow(dead_code, reason = "for the npm package"))]
    pub index: usize,
    /// The index of its first node across all trees.
    pub base: u32,
    pub is_html: bool,
    links: Vec<Link>,
    /// The attributes that are IDs, by the hash of their values.
    ids: OnceCell<Vec<(u32, NodeId)>>,
}

impl<'d, 'a> XPathTree<'d, 'a> {
    pub fn new(document: &'d Document<'a>) -> Self {
        let mut links = Vec::<Link>::with_capacity(document.len() as usize);
        for id in 0..document.len() {
            let (kind, mut link) = (document.kind(id), Link { owner: 0, root: id, head: id, is_child: false });
            if let Some(parent) = document.parent(id) {
                let above = links[parent as usize];
                link.owner = if document.kind(parent) == Kind::EntityReference { above.owner } else { parent };
                link.root = if kind.is_inner_tree() || kind == Kind::Entity { id } else { above.root };
            }
            link.is_child = matches!(kind, Kind::Element | Kind::Comment | Kind::ProcessingInstruction);
            links.push(link);
        }
        let mut tree =
            XPathTree { document, index: 0, base: 0, is_html: document.is_html(), links, ids: OnceCell::new() };
        tree.join_runs();
        tree
    }

    pub(super) fn with_position(self, index: usize, base: u32) -> Self {
        XPathTree { index, base, ..self }
    }

    fn join_runs(&mut self) {
        let (document, mut id) = (self.document, 0);
        while id < document.len() {
            let mut end = id + 1;
            if document.kind(id).is_text() {
                let mut head = None;
                let (owner, mut part) = (self.link(id).owner, id);
                while part < document.len() && self.is_within_run(part, owner) {
                    if document.kind(part).is_text() {
                        if head.is_none() && !document.text(part).is_empty() {
                            head = Some(part);
                        }
                        end = part + 1;
                    }
                    part += 1;
                }
                if let Some(head) = head {
                    self.links[id as usize..end as usize].iter_mut().for_each(|link| link.head = head);
                    self.links[head as usize].is_child = true;
                }
            }
            id = end;
        }
    }

    pub fn link(&self, id: NodeId) -> Link {
        self.links.as_slice()[id as usize]
    }

    /// Whether it is a node that XPath finds among children.
    pub fn is_child(&self, id: NodeId) -> bool {
        self.link(id).is_child
    }

    pub fn parent(&self, id: NodeId) -> Option<NodeId> {
        let link = self.link(id);
        (link.root != id).then_some(link.owner)
    }

    pub fn node(&self, id: NodeId) -> XPathNode {
        (self.base + id, OWN)
    }

    /// What `/` is, seen from this node.
    pub fn root(&self, id: NodeId) -> XPathNode {
        let root = self.link(id).root;
        (self.base + root, if self.is_child(root) { ABOVE } else { OWN })
    }

    #[inline(always)]
    fn is_within_run(&self, id: NodeId, owner: NodeId) -> bool {
        let kind = self.document.kind(id);
        let is_transparent = kind == Kind::EntityReference && self.document.end(id) > id + 1;
        (kind.is_text() || is_transparent) && self.link(id).owner == owner
    }

    fn rest_of_run(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let owner = self.link(id).owner;
        let span = (id..self.document.len()).take_while(move |&at| self.is_within_run(at, owner));
        span.filter(|&at| self.document.kind(at).is_text())
    }

    /// All the DOM text nodes in this node's run.
    pub fn run(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let owner = self.link(id).owner;
        self.rest_of_run((0..id).rev().take_while(|&at| self.is_within_run(at, owner)).last().unwrap_or(id))
    }

    pub fn string_value(&self, id: NodeId) -> Cow<'a, str> {
        if !self.document.kind(id).is_text() {
            return self.document.string_value(id);
        }
        let head = self.link(id).head;
        let mut whole = Cow::Borrowed(self.document.text(head));
        if self.is_child(head) {
            self.rest_of_run(head).skip(1).for_each(|part| escape::append(whole.to_mut(), self.document.text(part)));
        }
        whole
    }

    /// Whether an element's name is one that HTML matches without a prefix and in any case.
    pub fn is_html_name(&self, name: &Name) -> bool {
        name.is_html() && (self.is_html || name.is_in_html_document())
    }

    /// The prefix and the URI that a node declares, or that its name implies.
    pub fn binding(&self, id: NodeId) -> Option<(&'a str, &'a str)> {
        let name = self.document.name(id);
        let implied = |prefix| (prefix, name.namespace.unwrap_or(""));
        match (self.document.kind(id), name.declared_prefix()) {
            (Kind::Attribute, Some(prefix)) => Some((prefix, self.document.text(id))),
            (Kind::Attribute, None) => name.prefix.map(implied),
            (Kind::Element, _) => Some(implied(name.prefix.unwrap_or(""))),
            _ => None,
        }
    }

    pub fn slot(&self, slot: u32) -> Slot<'a> {
        match slot {
            ABOVE => Slot::Above,
            OWN => Slot::Own,
            _ => {
                let bound = slot.checked_sub(NAMESPACES).and_then(|id| self.binding(id));
                let (prefix, uri) = bound.unwrap_or(("xml", ns::XML));
                Slot::Namespace(prefix, uri)
            }
        }
    }

    /// The first element under this root that has the ID.
    pub fn element_with_id(&self, root: NodeId, value: &str) -> Option<NodeId> {
        let document = self.document;
        let ids = self.ids.get_or_init(|| super::ids::index(document));
        let mut alike = with_hash(ids, hash(value)).iter();
        self.parent(alike.find(|it| self.link(it.1).root == root && document.text(it.1) == value)?.1)
    }
}
