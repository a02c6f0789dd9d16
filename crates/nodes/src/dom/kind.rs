//! The types of node.

use super::name::{self, Name};

/// The type of a node. Up to 13 the numbers are the DOM's `nodeType`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs, reason = "the DOM's own names")]
pub enum Kind {
    Element = 1,
    Attribute,
    Text,
    Cdata,
    EntityReference,
    Entity,
    ProcessingInstruction,
    Comment,
    Document,
    Doctype,
    Fragment,
    Notation,
    Namespace,
    /// The fragment that is a template's `content`. Streams and arenas hold it before the element's children.
    TemplateContent,
    /// An open shadow root. Streams and arenas hold it before the element's children.
    ShadowRoot,
}

impl Kind {
    /// The kind that has this `nodeType`.
    pub fn from_node_type(node_type: u32) -> Option<Kind> {
        use Kind::*;
        const ALL: [Kind; 13] = [
            Element,
            Attribute,
            Text,
            Cdata,
            EntityReference,
            Entity,
            ProcessingInstruction,
            Comment,
            Document,
            Doctype,
            Fragment,
            Notation,
            Namespace,
        ];
        ALL.get(node_type.wrapping_sub(1) as usize).copied()
    }

    /// The DOM's `nodeType`.
    pub fn node_type(self) -> u8 {
        if self.is_inner_tree() { Kind::Fragment as u8 } else { self as u8 }
    }

    /// Whether nodes follow it in a stream, up to a close. A doctype holds its entities and notations.
    #[inline]
    #[doc(hidden)]
    pub fn is_container(self) -> bool {
        use Kind::*;
        !matches!(self, Attribute | Text | Cdata | ProcessingInstruction | Comment | Notation | Namespace)
    }

    /// True for template content and shadow roots, which belong to an element but are not its children.
    #[inline]
    #[doc(hidden)]
    pub fn is_inner_tree(self) -> bool {
        matches!(self, Kind::TemplateContent | Kind::ShadowRoot)
    }

    #[inline]
    #[doc(hidden)]
    pub fn is_text(self) -> bool {
        matches!(self, Kind::Text | Kind::Cdata)
    }

    /// Whether it can be in another node's `childNodes`.
    #[doc(hidden)]
    pub fn can_be_child(self) -> bool {
        use Kind::*;
        matches!(self, Element | Text | Cdata | EntityReference | ProcessingInstruction | Comment | Doctype)
    }

    /// The name that every node of this kind has, if there is one.
    #[inline]
    #[doc(hidden)]
    pub fn fixed_name(self) -> Option<&'static Name<'static>> {
        match self {
            Kind::Text => Some(&name::TEXT),
            Kind::Cdata => Some(&name::CDATA),
            Kind::Comment => Some(&name::COMMENT),
            Kind::Document => Some(&name::DOCUMENT),
            Kind::Fragment | Kind::TemplateContent | Kind::ShadowRoot => Some(&name::FRAGMENT),
            _ => None,
        }
    }

    /// Its name in messages.
    #[doc(hidden)]
    pub fn noun(self) -> &'static str {
        match self {
            Kind::Element => "element",
            Kind::Attribute => "attribute",
            Kind::Text => "text",
            Kind::Cdata => "CDATA section",
            Kind::EntityReference => "entity reference",
            Kind::Entity => "entity",
            Kind::ProcessingInstruction => "processing instruction",
            Kind::Comment => "comment",
            Kind::Document => "document",
            Kind::Doctype => "doctype",
            Kind::Fragment => "fragment",
            Kind::Notation => "notation",
            Kind::Namespace => "namespace node",
            Kind::TemplateContent => "template content",
            Kind::ShadowRoot => "shadow root",
        }
    }
}
