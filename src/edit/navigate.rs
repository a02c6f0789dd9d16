//! Navigation, and reading a node's properties.

use std::borrow::Cow;

#[cfg(all(target_arch = "wasm32", feature = "js"))]
use wasm_bindgen::prelude::wasm_bindgen;

use super::forest::{Forest, Id};
use crate::{base::text::escape, dom::Kind};

/// A related node.
#[cfg_attr(all(target_arch = "wasm32", feature = "js"), wasm_bindgen)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "the DOM's own names")]
pub enum Relative {
    ParentNode,
    FirstChild,
    LastChild,
    PreviousSibling,
    NextSibling,
    OwnerDocument,
    OwnerElement,
    Doctype,
    Content,
    ShadowRoot,
}

/// A list of nodes that a node has.
#[cfg_attr(all(target_arch = "wasm32", feature = "js"), wasm_bindgen)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "the DOM's own names")]
pub enum List {
    ChildNodes,
    Attributes,
    Entities,
    Notations,
}

/// A string that a node has.
#[cfg_attr(all(target_arch = "wasm32", feature = "js"), wasm_bindgen)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "the DOM's own names")]
pub enum Field {
    NodeName,
    LocalName,
    Prefix,
    NamespaceUri,
    NodeValue,
    TextContent,
    PublicId,
    SystemId,
    InternalSubset,
    ContentType,
    /// Of a document or a fragment: the encoding of the bytes that its tree was read from, in lower case.
    Encoding,
    /// The value of a `nonce` attribute that a browser had emptied.
    Nonce,
}

impl Forest {
    pub fn relative(&self, id: Id, relative: Relative) -> Option<Id> {
        let part = |kind| self.parts_of(id).find(|&part| self.kind(part) == kind);
        match relative {
            Relative::ParentNode => self.children.parent(id),
            Relative::FirstChild => self.children.first(id),
            Relative::LastChild => self.children.last(id),
            Relative::PreviousSibling => self.children.previous(id),
            Relative::NextSibling => self.children.next(id),
            Relative::OwnerDocument => Some(self.node(id).document).filter(|&document| document != id),
            Relative::OwnerElement => self.owner(id).filter(|_| self.kind(id) == Kind::Attribute),
            Relative::Doctype => self.children.children(id).find(|&child| self.kind(child) == Kind::Doctype),
            Relative::Content => part(Kind::TemplateContent),
            Relative::ShadowRoot => part(Kind::ShadowRoot),
        }
    }

    /// The first element, of any name or of this one, from a relative on: backward from a last child or a previous
    /// sibling, and else forward.
    pub fn element_from(&self, id: Id, start: Relative, name: Option<&str>) -> Option<Id> {
        let is_backward = matches!(start, Relative::LastChild | Relative::PreviousSibling);
        let step = |&id: &Id| if is_backward { self.children.previous(id) } else { self.children.next(id) };
        std::iter::successors(self.relative(id, start), step)
            .find(|&id| self.kind(id) == Kind::Element && name.is_none_or(|name| self.is_named(id, name)))
    }

    /// The first child with this `nodeName`.
    pub fn named_item(&self, id: Id, name: &str) -> Option<Id> {
        self.children.children(id).find(|&child| self.is_named(child, name))
    }

    /// The name of an element of an HTML document matches in any letter case.
    fn is_named(&self, id: Id, name: &str) -> bool {
        let own = self.node(id).name();
        own.node_name == name || own.is_in_html_document() && own.node_name.eq_ignore_ascii_case(name)
    }

    pub fn list(&self, id: Id, list: List) -> Vec<Id> {
        let kind = match list {
            List::ChildNodes => return self.children.children(id).collect(),
            List::Attributes => Kind::Attribute,
            List::Entities => Kind::Entity,
            List::Notations => Kind::Notation,
        };
        self.parts_of(id).filter(|&part| self.kind(part) == kind).collect()
    }

    pub fn field(&self, id: Id, field: Field) -> Option<Cow<'_, str>> {
        let node = self.node(id);
        let (name, details) = (node.name(), node.details.as_deref());
        let text = match field {
            Field::NodeName => Some(name.node_name),
            Field::LocalName => name.local,
            Field::Prefix => name.prefix,
            Field::NamespaceUri => name.namespace,
            Field::TextContent if matches!(node.kind, Kind::Document | Kind::Doctype) => None,
            Field::TextContent if node.kind.is_container() => return Some(self.text_within(id).into()),
            Field::NodeValue | Field::TextContent => node.value.as_deref(),
            Field::PublicId => details?.public_id.as_deref(),
            Field::SystemId => details?.system_id.as_deref(),
            Field::InternalSubset => details?.internal_subset.as_deref(),
            Field::Nonce => details?.hidden_nonce.as_deref(),
            Field::Encoding if !matches!(node.kind, Kind::Document | Kind::Fragment) => None,
            Field::Encoding => Some(self.info(id).provenance.encoding.as_deref().unwrap_or("utf-8")),
            Field::ContentType if node.kind != Kind::Document => None,
            Field::ContentType => Some(if self.info(id).is_html { "text/html" } else { "application/xml" }),
        };
        text.map(Cow::Borrowed)
    }

    /// The node, its children, their children and so on, in document order.
    pub(super) fn descendants(&self, root: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(root), move |&id| {
            let mut ancestors = self.inclusive_ancestors(id).take_while(|&above| above != root);
            self.children.first(id).or_else(|| ancestors.find_map(|above| self.children.next(above)))
        })
    }

    /// A reference to an entity that was not read stays in the text.
    fn text_within(&self, root: Id) -> String {
        let mut text = String::new();
        for id in self.descendants(root) {
            let node = self.node(id);
            if node.kind.is_text() {
                escape::append(&mut text, node.text());
            } else if node.kind == Kind::EntityReference && self.children.first(id).is_none() {
                escape::push_reference(&mut text, node.name().node_name);
            }
        }
        text
    }
}
