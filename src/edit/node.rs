//! What a node of a forest holds. It owns its strings, since it outlasts the call that made it.

use std::rc::Rc;

use super::forest::Id;
use crate::dom::{Details, Kind, NameParts};

/// The document of a node that is not in a forest yet, or was freed.
const NO_TREE: Id = Id::MAX;

pub type Text = Option<Box<str>>;

/// Nodes that were read together share one.
pub struct OwnedName {
    node_name: Box<str>,
    local: Text,
    prefix: Text,
    namespace: Text,
}

impl OwnedName {
    pub fn new(parts: NameParts) -> Rc<Self> {
        let [local, prefix, namespace] = [parts.local, parts.prefix, parts.namespace].map(|part| part.map(Box::from));
        Rc::new(OwnedName { node_name: parts.node_name.into(), local, prefix, namespace })
    }

    fn parts(&self) -> NameParts<'_> {
        let [local, prefix, namespace] = [&self.local, &self.prefix, &self.namespace].map(Option::as_deref);
        NameParts { node_name: &self.node_name, local, prefix, namespace }
    }
}

/// [`Details`], owned.
#[derive(Default, Clone)]
pub struct OwnedDetails {
    pub public_id: Text,
    pub system_id: Text,
    pub internal_subset: Text,
    pub type_name: Text,
    pub hidden_nonce: Text,
    pub forces_quirks: bool,
    pub scripting: bool,
    pub inherited: Vec<(Box<str>, Box<str>)>,
}

impl OwnedDetails {
    pub fn new(details: &Details) -> Box<Self> {
        Box::new(OwnedDetails {
            public_id: details.public_id.map(Box::from),
            system_id: details.system_id.map(Box::from),
            internal_subset: details.internal_subset.map(Box::from),
            type_name: details.type_name.map(Box::from),
            hidden_nonce: details.hidden_nonce.map(Box::from),
            forces_quirks: details.forces_quirks,
            scripting: details.scripting,
            inherited: details.inherited.iter().map(|&(name, value)| (name.into(), value.into())).collect(),
        })
    }
}

#[derive(Clone)]
pub struct StoredNode {
    pub kind: Kind,
    /// `None` for the kinds that have a fixed name.
    pub name: Option<Rc<OwnedName>>,
    pub value: Text,
    pub details: Option<Box<OwnedDetails>>,
    pub document: Id,
    /// The line and column, or 0 for what is not known.
    pub position: (u32, u32),
    /// What is in a doctype or an entity reference follows from the DTD.
    pub is_read_only: bool,
}

impl StoredNode {
    pub fn new(kind: Kind, name: Option<Rc<OwnedName>>, value: Option<&str>) -> Self {
        StoredNode {
            kind,
            name,
            value: value.map(Box::from),
            details: None,
            document: NO_TREE,
            position: (0, 0),
            is_read_only: false,
        }
    }

    pub fn name(&self) -> NameParts<'_> {
        let fixed = || self.kind.fixed_name().map(|name| name.parts).unwrap_or_default();
        self.name.as_deref().map_or_else(fixed, OwnedName::parts)
    }

    pub fn text(&self) -> &str {
        self.value.as_deref().unwrap_or("")
    }

    /// Whether what it holds is read-only.
    pub fn has_read_only_content(&self) -> bool {
        self.is_read_only || matches!(self.kind, Kind::EntityReference | Kind::Entity | Kind::Doctype)
    }
}
