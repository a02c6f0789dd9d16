//! Axes (section 2.2) and node tests (section 2.3).

use foldhash::HashSet;

use super::{
    syntax::{Axis, NamespaceTest, Test},
    tree::{ABOVE, NAMESPACES, OWN, Slot, XML_NAMESPACE, XPathNode, XPathTree},
};
use crate::dom::{Kind, NodeId};

/// A visitor: it receives each node of an axis in the axis's order, and returns `None` to stop.
pub type Visit<'v> = &'v mut dyn FnMut(XPathNode) -> Option<()>;

impl<'a> XPathTree<'_, 'a> {
    /// What it returns means nothing: the `Option` only lets `?` end the walk.
    pub fn walk(&self, axis: Axis, node: XPathNode, visit: Visit) -> Option<()> {
        let (document, id, slot) = (self.document, node.0 - self.base, node.1);
        if matches!(axis, Axis::Itself | Axis::AncestorOrSelf | Axis::DescendantOrSelf) {
            visit(node)?;
        }
        let (root, end) = (self.link(id).root, document.end(id));
        let parent = if slot > OWN { Some(id) } else { self.parent(id) };
        let has_siblings = slot == OWN && document.kind(id).can_be_child();
        let is_in_tree = |at: &NodeId| self.is_child(*at) && self.link(*at).root == root;
        let mut each = |ids: &mut dyn Iterator<Item = NodeId>| {
            for at in ids {
                visit(self.node(at))?;
            }
            Some(())
        };
        // Adjacent text nodes are one XPath node, so all take the position of the one that represents them.
        let place = if document.kind(id).is_text() { self.link(id).head } else { id };
        let after = if slot > OWN { id + 1 } else { end.max(place + 1) };
        match (axis, slot) {
            (Axis::Child, ABOVE) => visit(self.node(id)),
            (Axis::Descendant | Axis::DescendantOrSelf, ABOVE) => each(&mut (id..end).filter(is_in_tree)),
            (_, ABOVE) => None,
            (Axis::Parent, _) => visit(self.node(parent?)),
            (Axis::Ancestor | Axis::AncestorOrSelf, _) => {
                each(&mut std::iter::successors(parent, |&at| self.parent(at)))
            }
            (Axis::Following, _) => each(&mut (after..document.end(root)).filter(is_in_tree)),
            (Axis::Preceding, _) => {
                each(&mut (root..place).rev().filter(|at| is_in_tree(at) && document.end(*at) <= place))
            }
            (Axis::FollowingSibling, _) if has_siblings => self.siblings(after, document.end(parent?), visit),
            (Axis::PrecedingSibling, _) if has_siblings => self.earlier_siblings(place, parent?, visit),
            (Axis::Child, OWN) => self.siblings(id + 1, end, visit),
            (Axis::Descendant | Axis::DescendantOrSelf, OWN) => each(&mut (id + 1..end).filter(is_in_tree)),
            (Axis::Attribute, OWN) => {
                each(&mut document.attributes(id).filter(|&at| document.name(at).declared_prefix().is_none()))
            }
            (Axis::Namespace, OWN) if document.kind(id) == Kind::Element => self.namespaces(id, visit),
            (Axis::Dom, OWN) => each(&mut document.attributes(id).chain(document.content(id))),
            _ => None,
        }
    }

    fn siblings(&self, mut at: NodeId, end: NodeId, visit: Visit) -> Option<()> {
        while at < end {
            if self.is_child(at) {
                visit(self.node(at))?;
            }
            at = if self.document.kind(at) == Kind::EntityReference { at + 1 } else { self.document.end(at) };
        }
        None
    }

    fn earlier_siblings(&self, mut at: NodeId, parent: NodeId, visit: Visit) -> Option<()> {
        while at > parent + 1 {
            at -= 1;
            while self.link(at).owner != parent {
                at = self.link(at).owner;
            }
            if self.is_child(at) {
                visit(self.node(at))?;
            }
        }
        None
    }

    /// A DOM need not declare the namespaces that its names are in, so the names count as declarations.
    fn namespaces(&self, element: NodeId, visit: Visit) -> Option<()> {
        let (mut seen, mut slots) = (HashSet::default(), vec![XML_NAMESPACE]);
        for holder in std::iter::successors(Some(element), |&at| self.parent(at)) {
            for id in holder..self.document.attributes(holder).end {
                if self
                    .binding(id)
                    .is_some_and(|(prefix, uri)| prefix != "xml" && seen.insert(prefix) && !uri.is_empty())
                {
                    slots.push(NAMESPACES + id);
                }
            }
        }
        slots.sort_unstable();
        slots.into_iter().try_for_each(|slot| visit((self.base + element, slot)))
    }

    /// The name that a node test matches: its local name, or the prefix that it declares.
    pub fn label(&self, id: NodeId) -> &'a str {
        let name = self.document.name(id);
        name.declared_prefix().filter(|_| self.document.kind(id) == Kind::Attribute).unwrap_or(name.key())
    }

    pub fn passes(&self, node: XPathNode, axis: Axis, test: &Test, free_prefixes: &[FreePrefix]) -> bool {
        let id = node.0 - self.base;
        let (kind, name) = (self.document.kind(id), self.document.name(id));
        match (test, self.slot(node.1)) {
            (Test::Node, _) => true,
            (Test::Kind(wanted, label), Slot::Own) => {
                let is_declaration = || axis == Axis::Dom && name.declared_prefix().is_some();
                (kind == *wanted || kind == Kind::Cdata && *wanted == Kind::Text)
                    && (kind != Kind::Attribute || is_declaration())
                    && label.as_ref().is_none_or(|label| label == self.label(id))
            }
            (Test::Name(NamespaceTest::Any | NamespaceTest::Unprefixed, local), Slot::Namespace(prefix, _)) => {
                axis == Axis::Namespace && local.as_ref().is_none_or(|local| local == prefix)
            }
            (Test::Name(space, local), Slot::Own) => {
                kind == if axis == Axis::Attribute { Kind::Attribute } else { Kind::Element }
                    && self.has_name(id, space, local.as_deref(), free_prefixes)
            }
            _ => false,
        }
    }

    fn has_name(&self, id: NodeId, space: &NamespaceTest, local: Option<&str>, free_prefixes: &[FreePrefix]) -> bool {
        let (name, is_element) = (self.document.name(id), self.document.kind(id) == Kind::Element);
        if local.is_some_and(|local| !local.eq_ignore_ascii_case(name.key())) {
            return false;
        }
        let is_html = || self.is_html_name(if is_element { name } else { self.document.name(self.link(id).owner) });
        let is_exact = local.is_none_or(|local| local == name.key());
        match space {
            NamespaceTest::Any => is_exact,
            NamespaceTest::Unprefixed if is_element => {
                is_html() || is_exact && name.namespace.is_none() && !self.is_html
            }
            NamespaceTest::Unprefixed => name.namespace.is_none() && (is_exact || is_html()),
            NamespaceTest::Uri(uri) => name.namespace.unwrap_or("") == uri && (is_exact || is_element && is_html()),
            NamespaceTest::Free(index) => match free_prefixes[*index] {
                FreePrefix::Uri(uri) => is_exact && name.namespace == Some(uri),
                FreePrefix::AsWritten(prefix) => is_exact && name.prefix == Some(prefix),
            },
        }
    }
}

/// How the documents' own declarations resolve a prefix that the caller did not bind.
#[derive(Clone, Copy)]
pub enum FreePrefix<'e> {
    /// They bind it to this namespace alone.
    Uri(&'e str),
    /// They bind it to several, so it matches the names that are written with it.
    AsWritten(&'e str),
}
