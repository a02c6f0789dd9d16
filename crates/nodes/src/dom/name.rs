//! Names. The context interns them, so two names compare by their ids.

use std::{
    hash::{Hash, Hasher},
    ops::Deref,
};

/// Namespaces that have a meaning of their own.
pub mod ns {
    pub const HTML: &str = "http://www.w3.org/1999/xhtml";
    pub const SVG: &str = "http://www.w3.org/2000/svg";
    pub const MATHML: &str = "http://www.w3.org/1998/Math/MathML";
    pub const XML: &str = "http://www.w3.org/XML/1998/namespace";
    pub const XMLNS: &str = "http://www.w3.org/2000/xmlns/";
    pub const XS: &str = "http://www.w3.org/2001/XMLSchema";
    pub const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";
}

/// The DOM's `nodeName`, `localName`, `prefix` and `namespaceURI`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct NameParts<'a> {
    pub node_name: &'a str,
    pub local: Option<&'a str>,
    pub prefix: Option<&'a str>,
    pub namespace: Option<&'a str>,
}

/// A derived `Hash` also hashes whether each part is there, which is slow in wasm.
impl Hash for NameParts<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.node_name.as_bytes());
        for part in &[self.local, self.prefix, self.namespace] {
            state.write(part.unwrap_or("").as_bytes());
        }
    }
}

impl<'a> NameParts<'a> {
    /// The name of a node that has only a `nodeName`, such as a doctype.
    pub const fn bare(node_name: &'a str) -> Self {
        NameParts { node_name, local: None, prefix: None, namespace: None }
    }

    /// The name of an attribute or an element with no namespace.
    pub const fn unqualified(name: &'a str) -> Self {
        NameParts { local: Some(name), ..Self::bare(name) }
    }

    pub fn map<'b>(self, convert: impl Fn(&'a str) -> &'b str) -> NameParts<'b> {
        NameParts {
            node_name: convert(self.node_name),
            local: self.local.map(&convert),
            prefix: self.prefix.map(&convert),
            namespace: self.namespace.map(&convert),
        }
    }

    /// What identifies it within its namespace: the local name, unless that would leave out a part of
    /// `nodeName` that no namespace stands for, such as a prefix that is bound to nothing.
    pub fn key(&self) -> &'a str {
        let Some(local) = self.local else { return self.node_name };
        let is_rest_a_prefix = match self.node_name.len().checked_sub(local.len()) {
            Some(0) => true,
            Some(rest) => self.namespace.is_some() && self.node_name.as_bytes()[rest - 1] == b':',
            None => false,
        };
        if is_rest_a_prefix { local } else { self.node_name }
    }

    /// The name as markup spells it: `nodeName` without the capitals that HTML gives it.
    pub fn qualified(&self) -> std::borrow::Cow<'a, str> {
        match (self.prefix, self.local) {
            (None, Some(local)) => local.into(),
            (Some(prefix), Some(local)) if self.is_html() => format!("{prefix}:{local}").into(),
            _ => self.node_name.into(),
        }
    }

    pub fn is_html(&self) -> bool {
        self.namespace == Some(ns::HTML)
    }

    /// Whether it names an element of an HTML document, as opposed to XHTML.
    pub fn is_in_html_document(&self) -> bool {
        self.is_html() && !self.node_name.ends_with(self.key())
    }

    pub fn is(&self, namespace: &str, local: &str) -> bool {
        self.key() == local && self.namespace == Some(namespace)
    }

    /// Whether it is this name in no namespace.
    pub fn is_plain(&self, local: &str) -> bool {
        self.namespace.is_none() && self.key() == local
    }

    /// Whether it is `xml:` and `local`. HTML and some DOMs leave such an attribute in no namespace.
    pub fn is_xml(&self, local: &str) -> bool {
        self.node_name.strip_prefix("xml:") == Some(local) || self.is(ns::XML, local)
    }

    /// For a namespace declaration, the prefix that it binds: empty for the default namespace.
    pub fn declared_prefix(&self) -> Option<&'a str> {
        let rest = self.node_name.strip_prefix("xmlns").filter(|_| matches!(self.namespace, None | Some(ns::XMLNS)))?;
        if rest.is_empty() { Some(rest) } else { rest.strip_prefix(':') }
    }
}

#[derive(Debug)]
pub struct Name<'a> {
    /// The same for two names when all their parts are. Ids are dense, so they can index a table.
    pub id: u32,
    /// The same for two names when their namespaces and local names are.
    pub expanded: u32,
    pub parts: NameParts<'a>,
}

impl<'a> Deref for Name<'a> {
    type Target = NameParts<'a>;

    fn deref(&self) -> &NameParts<'a> {
        &self.parts
    }
}

const fn fixed(id: u32, node_name: &'static str) -> Name<'static> {
    Name { id, expanded: id, parts: NameParts::bare(node_name) }
}

pub static TEXT: Name = fixed(0, "#text");
pub static CDATA: Name = fixed(1, "#cdata-section");
pub static COMMENT: Name = fixed(2, "#comment");
pub static DOCUMENT: Name = fixed(3, "#document");
pub static FRAGMENT: Name = fixed(4, "#document-fragment");
pub const FIRST_FREE_ID: u32 = 5;
