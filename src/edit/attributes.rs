//! An element's attributes.

use std::rc::Rc;

use super::{
    Relative,
    create::namespaced,
    forest::{Forest, Id},
    node::{OwnedName, StoredNode},
};
use crate::{
    base::error::{Error, Result, code},
    dom::Kind,
};

impl Forest {
    pub fn attributes(&self, id: Id) -> impl Iterator<Item = Id> {
        self.parts_of(id).take_while(|&part| self.kind(part) == Kind::Attribute)
    }

    /// By its qualified name, which an element of an HTML document takes in any letter case.
    pub fn attribute(&self, element: Id, name: &str) -> Option<Id> {
        let name = if self.node(element).name().is_in_html_document() { &name.to_ascii_lowercase() } else { name };
        self.find_attribute(element, name, &|own| own.node_name == name)
    }

    pub fn attribute_ns(&self, element: Id, namespace: Option<&str>, local: &str) -> Option<Id> {
        let namespace = namespace.filter(|namespace| !namespace.is_empty());
        self.find_attribute(element, local, &|own| own.key() == local && own.namespace == namespace)
    }

    /// Tells whether the attribute is new.
    pub fn set_attribute(&mut self, element: Id, name: &str, value: &str) -> Result<bool> {
        self.check_element(element)?;
        if let Some(present) = self.attribute(element, name) {
            return self.set_value(present, value).map(|()| false);
        }
        let name = self.attribute_name(element, name, self.node(element).name().is_in_html_document())?;
        self.put_attribute(element, name, value)
    }

    pub fn set_attribute_ns(&mut self, element: Id, namespace: Option<&str>, name: &str, value: &str) -> Result<bool> {
        self.check_element(element)?;
        self.put_attribute(element, OwnedName::new(namespaced(namespace, name)?), value)
    }

    fn put_attribute(&mut self, element: Id, name: Rc<OwnedName>, value: &str) -> Result<bool> {
        let node = StoredNode::new(Kind::Attribute, Some(name), Some(value));
        if let Some(present) = self.attribute_with_same_name(element, &node) {
            return self.set_value(present, value).map(|()| false);
        }
        self.reserve(1)?;
        let attribute = self.add_detached(element, node);
        self.parts.insert(element, attribute, self.first_inner_tree(element));
        self.index_attribute(element, attribute);
        self.forget_hidden_nonce(attribute);
        Ok(true)
    }

    /// The attribute that `node` would take the place of.
    pub fn attribute_with_same_name(&self, element: Id, node: &StoredNode) -> Option<Id> {
        self.attribute_ns(element, node.name().namespace, node.name().key())
    }

    /// Attributes go before it.
    fn first_inner_tree(&self, element: Id) -> Option<Id> {
        let backward = std::iter::successors(self.parts.last(element), |&part| self.parts.previous(part));
        backward.take_while(|&part| self.kind(part).is_inner_tree()).last()
    }

    /// Gives the nodes that came from another tree.
    pub fn set_attribute_node(&mut self, element: Id, attribute: Id) -> Result<Vec<Id>> {
        self.check_element(element)?;
        if self.kind(attribute) != Kind::Attribute {
            return Err(Error::new(code::HIERARCHY_REQUEST_ERR, "only an attribute can be set as an attribute"));
        }
        match self.owner(attribute) {
            Some(owner) if owner == element => return Ok(Vec::new()),
            Some(_) => {
                let message = "the attribute belongs to another element; remove it there or clone it";
                return Err(Error::new(code::INUSE_ATTRIBUTE_ERR, message));
            }
            None => {}
        }
        let replaced = self.attribute_with_same_name(element, self.node(attribute));
        self.parts.insert(element, attribute, replaced.or(self.first_inner_tree(element)));
        replaced.into_iter().for_each(|replaced| self.detach(replaced));
        self.index_attribute(element, attribute);
        self.forget_hidden_nonce(attribute);
        Ok(self.adopt(attribute, element))
    }

    pub fn remove_attribute(&mut self, element: Id, attribute: Id) -> Result<()> {
        self.check_element(element)?;
        if self.kind(attribute) != Kind::Attribute || self.owner(attribute) != Some(element) {
            return Err(Error::new(code::NOT_FOUND_ERR, "the node is not an attribute of this element"));
        }
        self.forget_hidden_nonce(attribute);
        self.detach(attribute);
        Ok(())
    }

    /// As in a browser, an edit of the `nonce` attribute replaces the value that was hidden.
    pub(super) fn forget_hidden_nonce(&mut self, edited: Id) {
        if let Some(element) = self.relative(edited, Relative::OwnerElement)
            && self.node(edited).name().is_plain("nonce")
            && let Some(details) = &mut self.node_mut(element).details
        {
            details.hidden_nonce = None;
        }
    }

    fn check_element(&self, id: Id) -> Result<()> {
        match self.kind(id) {
            Kind::Element => self.check_writable(id),
            kind => {
                Err(Error::new(code::HIERARCHY_REQUEST_ERR, format!("this {} cannot have attributes", kind.noun())))
            }
        }
    }
}
