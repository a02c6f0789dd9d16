//! The DOM's properties of a [`TreeNode`], under their usual names.

use super::{Field, List, Relative, TreeNode};
use crate::dom::Kind;

/// Each list is a copy, which later edits leave as it is.
///
/// ```
/// use domeq::{Markup, TreeNode};
///
/// let document = TreeNode::new(&Markup::xml("<list>first<item id='2'/></list>")?)?;
/// let list = document.document_element().expect("the root element");
/// let text = list.first_child().expect("the text");
/// assert_eq!(text.node_value().as_deref(), Some("first"));
/// assert_eq!(text.next_sibling().and_then(|item| item.get_attribute("id")).as_deref(), Some("2"));
/// assert_eq!((list.child_nodes().len(), list.children().len()), (2, 1));
/// # Ok::<(), domeq::Error>(())
/// ```
impl TreeNode {
    /// The DOM's number for its [`kind`](TreeNode::kind).
    pub fn node_type(&self) -> u8 {
        self.kind().node_type()
    }

    /// The qualified name, an instruction's target, or a fixed name such as `#text`.
    pub fn node_name(&self) -> String {
        self.field(Field::NodeName).unwrap_or_default()
    }

    /// The name of an element or an attribute, without its prefix.
    pub fn local_name(&self) -> Option<String> {
        self.field(Field::LocalName)
    }

    /// The prefix of an element or an attribute.
    pub fn prefix(&self) -> Option<String> {
        self.field(Field::Prefix)
    }

    /// The namespace of an element or an attribute.
    pub fn namespace_uri(&self) -> Option<String> {
        self.field(Field::NamespaceUri)
    }

    /// An attribute's value, or the data of text, a comment or an instruction.
    pub fn node_value(&self) -> Option<String> {
        self.field(Field::NodeValue)
    }

    /// Its value, or all the text within it. `None` for a document or a doctype.
    pub fn text_content(&self) -> Option<String> {
        self.field(Field::TextContent)
    }

    /// The value of the attribute with this qualified name.
    pub fn get_attribute(&self, name: &str) -> Option<String> {
        self.attribute(name)?.node_value()
    }

    /// The value of the attribute with this namespace and local name.
    pub fn get_attribute_ns(&self, namespace: Option<&str>, local: &str) -> Option<String> {
        self.attribute_ns(namespace, local)?.node_value()
    }

    /// The node whose child it is. An attribute has none.
    pub fn parent_node(&self) -> Option<Self> {
        self.relative(Relative::ParentNode)
    }

    /// The same as [`parent_node`](TreeNode::parent_node).
    pub fn parent(&self) -> Option<Self> {
        self.relative(Relative::ParentNode)
    }

    /// Its first child, of any kind.
    pub fn first_child(&self) -> Option<Self> {
        self.relative(Relative::FirstChild)
    }

    /// Its last child, of any kind.
    pub fn last_child(&self) -> Option<Self> {
        self.relative(Relative::LastChild)
    }

    /// The sibling before it, of any kind.
    pub fn previous_sibling(&self) -> Option<Self> {
        self.relative(Relative::PreviousSibling)
    }

    /// The sibling after it, of any kind.
    pub fn next_sibling(&self) -> Option<Self> {
        self.relative(Relative::NextSibling)
    }

    /// The document of its tree. A document has none.
    pub fn owner_document(&self) -> Option<Self> {
        self.relative(Relative::OwnerDocument)
    }

    /// The element that has this attribute.
    pub fn owner_element(&self) -> Option<Self> {
        self.relative(Relative::OwnerElement)
    }

    /// A document's doctype.
    pub fn doctype(&self) -> Option<Self> {
        self.relative(Relative::Doctype)
    }

    /// An HTML template's content.
    pub fn content(&self) -> Option<Self> {
        self.relative(Relative::Content)
    }

    /// An element's shadow root.
    pub fn shadow_root(&self) -> Option<Self> {
        self.relative(Relative::ShadowRoot)
    }

    /// Its first child that is an element.
    pub fn first_element_child(&self) -> Option<Self> {
        self.element_from(Relative::FirstChild, None)
    }

    /// Its last child that is an element.
    pub fn last_element_child(&self) -> Option<Self> {
        self.element_from(Relative::LastChild, None)
    }

    /// The nearest element before it among its siblings.
    pub fn previous_element_sibling(&self) -> Option<Self> {
        self.element_from(Relative::PreviousSibling, None)
    }

    /// The nearest element after it among its siblings.
    pub fn next_element_sibling(&self) -> Option<Self> {
        self.element_from(Relative::NextSibling, None)
    }

    /// A document's root element.
    pub fn document_element(&self) -> Option<Self> {
        self.first_element_child().filter(|_| self.kind() == Kind::Document)
    }

    /// Its children, of every kind.
    pub fn child_nodes(&self) -> Vec<Self> {
        self.list(List::ChildNodes)
    }

    /// Its children that are elements, as in the DOM.
    pub fn children(&self) -> Vec<Self> {
        self.child_nodes().into_iter().filter(|child| child.kind() == Kind::Element).collect()
    }

    /// An element's attributes, namespace declarations included.
    pub fn attributes(&self) -> Vec<Self> {
        self.list(List::Attributes)
    }
}
