//! New nodes, and the rules for their names.

use std::rc::Rc;

use super::{
    Relative,
    forest::{Forest, Id},
    node::{OwnedDetails, OwnedName, StoredNode},
};
use crate::{
    base::{
        error::{Error, Result, code},
        text::{chars, escape, visible::quoted},
    },
    dom::{Details, Kind, NameParts, ns},
};

/// A node to create. Each case is one of the DOM's `create…` methods, with its arguments in the same order.
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs, reason = "the DOM's own names")]
pub enum NewNode<'s> {
    Element(&'s str),
    ElementNs(Option<&'s str>, &'s str),
    Attribute(&'s str),
    AttributeNs(Option<&'s str>, &'s str),
    Text(&'s str),
    Cdata(&'s str),
    Comment(&'s str),
    ProcessingInstruction(&'s str, &'s str),
    EntityReference(&'s str),
    Fragment,
    Doctype { name: &'s str, public_id: Option<&'s str>, system_id: Option<&'s str> },
}

fn invalid_name(name: &str) -> Error {
    Error::new(code::INVALID_CHARACTER_ERR, format!("{} is not a valid name", quoted(name)))
}

fn xml_name(name: &str) -> Result<&str> {
    if chars::is_name(name) { Ok(name) } else { Err(invalid_name(name)) }
}

/// The DOM's "validate and extract".
pub(super) fn namespaced<'s>(namespace: Option<&'s str>, name: &'s str) -> Result<NameParts<'s>> {
    let namespace = namespace.filter(|namespace| !namespace.is_empty());
    let refuse = |why: &str| Error::new(code::NAMESPACE_ERR, format!("the name {} {why}", quoted(name)));
    let (prefix, local) = chars::split_qname(xml_name(name)?).ok_or_else(|| refuse("has a misplaced colon"))?;
    if prefix.is_some() && namespace.is_none() {
        Err(refuse("has a prefix but no namespace"))
    } else if prefix == Some("xml") && namespace != Some(ns::XML) {
        Err(refuse(&format!("can only be in the namespace {}", ns::XML)))
    } else if (prefix.unwrap_or(local) == "xmlns") != (namespace == Some(ns::XMLNS)) {
        Err(refuse(&format!("does not fit its namespace: xmlns and {} belong only to each other", ns::XMLNS)))
    } else {
        Ok(NameParts { node_name: name, local: Some(local), prefix, namespace })
    }
}

impl Forest {
    /// Creates a node in the tree of `tree_member`.
    pub fn create(&mut self, tree_member: Id, new: NewNode) -> Result<Id> {
        // A template comes with its content, and a reference to an empty entity with a text.
        self.reserve(2)?;
        let bare = |name| Ok::<_, Error>(Some(OwnedName::new(NameParts::bare(xml_name(name)?))));
        let node = match new {
            NewNode::Element(name) if self.info(tree_member).is_html => {
                let name = xml_name(name)?.to_ascii_lowercase();
                let parts = NameParts { namespace: Some(ns::HTML), ..NameParts::unqualified(&name) };
                return Ok(self.create_element(tree_member, parts));
            }
            NewNode::Element(name) => {
                return Ok(self.create_element(tree_member, NameParts::unqualified(xml_name(name)?)));
            }
            NewNode::ElementNs(namespace, name) => {
                return Ok(self.create_element(tree_member, namespaced(namespace, name)?));
            }
            NewNode::Attribute(name) => StoredNode::new(
                Kind::Attribute,
                Some(self.attribute_name(tree_member, name, self.info(tree_member).is_html)?),
                Some(""),
            ),
            NewNode::AttributeNs(namespace, name) => {
                StoredNode::new(Kind::Attribute, Some(OwnedName::new(namespaced(namespace, name)?)), Some(""))
            }
            NewNode::Text(data) => StoredNode::new(Kind::Text, None, Some(data)),
            NewNode::Cdata(data) => StoredNode::new(Kind::Cdata, None, Some(data)),
            NewNode::Comment(data) => StoredNode::new(Kind::Comment, None, Some(data)),
            NewNode::ProcessingInstruction(target, data) => {
                StoredNode::new(Kind::ProcessingInstruction, bare(target)?, Some(data))
            }
            NewNode::EntityReference(name) => {
                let reference =
                    self.add_detached(tree_member, StoredNode::new(Kind::EntityReference, bare(name)?, None));
                return self.fill_reference(reference, name).map(|()| reference);
            }
            NewNode::Fragment => StoredNode::new(Kind::Fragment, None, None),
            NewNode::Doctype { name, public_id, system_id } => {
                let [public_id, system_id] = [public_id, system_id].map(|id| id.filter(|id| !id.is_empty()));
                let details = Some(OwnedDetails::new(&Details { public_id, system_id, ..Details::default() }));
                StoredNode { details, ..StoredNode::new(Kind::Doctype, bare(name)?, None) }
            }
        };
        Ok(self.add_detached(tree_member, node))
    }

    fn create_element(&mut self, tree_member: Id, name: NameParts) -> Id {
        let element = self.add_detached(
            tree_member,
            StoredNode::new(Kind::Element, Some(self.element_name(tree_member, name)), None),
        );
        if self.info(tree_member).is_html && name.is(ns::HTML, "template") {
            self.add_to(element, StoredNode::new(Kind::TemplateContent, None, None));
        }
        element
    }

    /// Gives an HTML element that came from a document of the other format the `nodeName` that it has in this one.
    pub(super) fn fit_name(&mut self, id: Id) {
        if self.kind(id) == Kind::Element && self.node(id).name().is_html() {
            self.node_mut(id).name = Some(self.element_name(id, self.node(id).name()));
        }
    }

    /// In an HTML document, an HTML element's `nodeName` is in capitals.
    fn element_name(&self, tree_member: Id, name: NameParts) -> Rc<OwnedName> {
        let mut node_name = name.qualified();
        if name.is_html() && self.info(tree_member).is_html {
            node_name.to_mut().make_ascii_uppercase();
        }
        OwnedName::new(NameParts { node_name: &node_name, ..name })
    }

    /// The name of an attribute that was given no namespace: the one that the tree's parser would give it.
    pub(super) fn attribute_name(&self, tree_member: Id, name: &str, is_lowered: bool) -> Result<Rc<OwnedName>> {
        if self.info(tree_member).is_html {
            let is_syntax = |c: char| c.is_ascii_whitespace() || matches!(c, '\0' | '/' | '>' | '=' | escape::MARK);
            if name.is_empty() || name.contains(is_syntax) {
                return Err(invalid_name(name));
            }
            let name = if is_lowered { &name.to_ascii_lowercase() } else { name };
            return Ok(OwnedName::new(NameParts::unqualified(name)));
        }
        Ok(OwnedName::new(match chars::split_qname(name) {
            Some((Some("xml"), _)) => namespaced(Some(ns::XML), name)?,
            Some((Some("xmlns"), _) | (None, "xmlns")) => namespaced(Some(ns::XMLNS), name)?,
            _ => NameParts::unqualified(xml_name(name)?),
        }))
    }

    /// Gives a reference the children of its entity, if the doctype has it.
    fn fill_reference(&mut self, reference: Id, name: &str) -> Result<()> {
        let is_it = |&part: &Id| self.kind(part) == Kind::Entity && self.node(part).name().node_name == name;
        let doctype = self.relative(self.node(reference).document, Relative::Doctype);
        let Some(entity) = doctype.and_then(|doctype| self.parts_of(doctype).find(is_it)) else { return Ok(()) };
        let is_internal = self.node(entity).details.as_ref().is_none_or(|details| details.system_id.is_none());
        if is_internal && self.children.first(entity).is_none() {
            // A reference with no children is one that was not read.
            self.add_to(reference, StoredNode::new(Kind::Text, None, Some("")));
        }
        self.copy_content(entity, reference, true)
    }

    /// Changes the prefix of an element or an attribute. As in the DOM, other nodes stay as they are.
    pub fn set_prefix(&mut self, id: Id, prefix: Option<&str>) -> Result<()> {
        let (kind, old) = (self.kind(id), self.node(id).name());
        let prefix = prefix.filter(|prefix| !prefix.is_empty());
        if !matches!(kind, Kind::Element | Kind::Attribute) || prefix == old.prefix {
            return Ok(());
        }
        self.check_writable(id)?;
        let written = prefix.map_or(old.key().into(), |prefix| format!("{prefix}:{}", old.key()));
        let parts = namespaced(old.namespace, &written)?;
        let name = if kind == Kind::Element { self.element_name(id, parts) } else { OwnedName::new(parts) };
        self.node_mut(id).name = Some(name);
        Ok(())
    }
}
