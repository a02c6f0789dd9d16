//! Edits of a tree's shape and text. Each is checked in full before anything changes.

use super::{
    NewNode,
    forest::{Forest, Id},
};
use crate::{
    base::{
        error::{Error, Result, code},
        text::escape,
    },
    dom::Kind,
};

/// Where a node goes among the children of its new parent.
#[derive(Debug, Clone, Copy)]
pub enum Position<Child> {
    /// After them all.
    Last,
    /// Before this one.
    Before(Child),
    /// After this one.
    After(Child),
    /// In place of this one.
    Replacing(Child),
}

fn misplaced(message: impl Into<String>) -> Error {
    Error::new(code::HIERARCHY_REQUEST_ERR, message)
}

fn is_fragment(kind: Kind) -> bool {
    kind == Kind::Fragment || kind.is_inner_tree()
}

impl Forest {
    /// Moves a node, or the children of a fragment, into `parent`, under the DOM's "pre-insertion validity".
    /// Gives the nodes that came from another tree.
    pub fn insert(&mut self, parent: Id, node: Id, position: Position<Id>) -> Result<Vec<Id>> {
        self.check_parent(parent, node)?;
        let (mut before, replaced) = match position {
            Position::Last => (None, None),
            Position::Before(child) => (Some(self.own_child(parent, child)?), None),
            Position::After(child) => (self.children.next(self.own_child(parent, child)?), None),
            Position::Replacing(child) => (self.children.next(self.own_child(parent, child)?), Some(child)),
        };
        if before == Some(node) {
            before = self.children.next(node);
        }
        let incoming = if is_fragment(self.kind(node)) { self.children.children(node).collect() } else { vec![node] };
        incoming.iter().try_for_each(|&child| self.check_child(parent, child))?;
        if self.kind(parent) == Kind::Document {
            let staying = || self.children.children(parent).filter(|&child| child != node && Some(child) != replaced);
            let is_ahead = |&child: &Id| Some(child) != before;
            let (ahead, behind) = (staying().take_while(is_ahead), staying().skip_while(is_ahead));
            self.check_document(ahead.chain(incoming.iter().copied()).chain(behind))?;
        }
        replaced.into_iter().for_each(|replaced| self.detach(replaced));
        let mut adopted = Vec::new();
        for child in incoming {
            self.parts.detach(child);
            self.children.insert(parent, child, before);
            adopted.extend(self.adopt(child, parent));
        }
        Ok(adopted)
    }

    pub fn remove_child(&mut self, parent: Id, child: Id) -> Result<()> {
        self.own_child(parent, child)?;
        self.check_writable(parent)?;
        self.detach(child);
        Ok(())
    }

    fn own_child(&self, parent: Id, child: Id) -> Result<Id> {
        if self.children.parent(child) == Some(parent) {
            return Ok(child);
        }
        let message = format!("the {} is not a child of this {}", self.kind(child).noun(), self.kind(parent).noun());
        Err(Error::new(code::NOT_FOUND_ERR, message))
    }

    fn check_parent(&self, parent: Id, node: Id) -> Result<()> {
        let kind = self.kind(parent);
        if !kind.is_container() || kind == Kind::Doctype {
            return Err(misplaced(format!("this {} cannot have children", kind.noun())));
        }
        self.check_writable(parent)?;
        self.owner(node).map_or(Ok(()), |owner| self.check_writable(owner))?;
        // A new node skips the search of ancestors, so that building a deep tree takes linear time.
        let holds_nodes = self.children.first(node).is_some()
            || self.parts.last(node).is_some_and(|part| self.kind(part).is_inner_tree());
        if node == parent || holds_nodes && self.inclusive_ancestors(parent).any(|above| above == node) {
            return Err(misplaced("a node cannot be put inside itself"));
        }
        Ok(())
    }

    fn check_child(&self, parent: Id, child: Id) -> Result<()> {
        let (parent, child) = (self.kind(parent), self.kind(child));
        let fits = match child {
            Kind::Doctype => parent == Kind::Document,
            Kind::Text | Kind::Cdata | Kind::EntityReference => parent != Kind::Document,
            _ => child.can_be_child(),
        };
        if fits {
            Ok(())
        } else {
            Err(misplaced(format!("the {} cannot be a child of this {}", child.noun(), parent.noun())))
        }
    }

    fn check_document(&self, children: impl Iterator<Item = Id>) -> Result<()> {
        let (mut has_doctype, mut has_element) = (false, false);
        for child in children {
            match self.kind(child) {
                Kind::Element if has_element => return Err(misplaced("a document can have only one root element")),
                Kind::Doctype if has_doctype => return Err(misplaced("a document can have only one doctype")),
                Kind::Doctype if has_element => return Err(misplaced("a doctype must come before the root element")),
                Kind::Element => has_element = true,
                Kind::Doctype => has_doctype = true,
                _ => {}
            }
        }
        Ok(())
    }

    /// Makes a subtree part of the tree of `tree_member`. Gives its nodes, unless it was that already.
    pub(super) fn adopt(&mut self, root: Id, tree_member: Id) -> Vec<Id> {
        let document = self.node(tree_member).document;
        if self.node(root).document == document {
            return Vec::new();
        }
        let (subtree_nodes, changes_format) =
            (self.subtree_nodes(root), self.info(root).is_html != self.info(tree_member).is_html);
        for &id in &subtree_nodes {
            self.node_mut(id).document = document;
            if changes_format {
                self.fit_name(id);
            }
        }
        subtree_nodes
    }

    /// Sets `nodeValue`. As in the DOM, a node that has none stays as it is.
    pub fn set_value(&mut self, id: Id, value: &str) -> Result<()> {
        if !self.kind(id).is_container() && self.kind(id) != Kind::Notation {
            self.check_writable(id)?;
            self.node_mut(id).value = Some(value.into());
            self.forget_hidden_nonce(id);
        }
        Ok(())
    }

    pub fn set_text_content(&mut self, id: Id, text: &str) -> Result<()> {
        if !self.kind(id).is_container() || matches!(self.kind(id), Kind::Document | Kind::Doctype) {
            return self.set_value(id, text);
        }
        self.check_writable(id)?;
        let child = (!text.is_empty()).then(|| self.create(id, NewNode::Text(text))).transpose()?;
        while let Some(old) = self.children.first(id) {
            self.detach(old);
        }
        child.map_or(Ok(()), |child| self.insert(id, child, Position::Last).map(drop))
    }

    /// The DOM's `normalize()`: adjacent text is joined, empty text is dropped, CDATA sections stay apart. Gives
    /// the nodes whose children changed.
    pub fn normalize(&mut self, root: Id) -> Vec<Id> {
        let is_text = |forest: &Forest, id| forest.kind(id) == Kind::Text && !forest.node(id).is_read_only;
        let texts: Vec<Id> = self.descendants(root).skip(1).filter(|&id| is_text(self, id)).collect();
        let mut changed = Vec::new();
        for id in texts {
            if self.node(id).text().is_empty() {
                changed.extend(self.children.parent(id));
                self.detach(id);
            }
            let mut joined = None;
            while let Some(next) = self.children.next(id).filter(|&next| is_text(self, next)) {
                escape::append(joined.get_or_insert_with(|| self.node(id).text().into()), self.node(next).text());
                self.detach(next);
            }
            if let Some(joined) = joined {
                changed.extend(self.children.parent(id));
                self.node_mut(id).value = Some(joined.into());
            }
        }
        changed
    }
}
