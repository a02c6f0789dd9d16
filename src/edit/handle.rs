//! The tree, for Rust callers.

use std::{borrow::Cow, cell::RefCell, fmt, rc::Rc};

use super::{
    Field, List, NewNode, Position, Relative,
    forest::{Forest, Id},
};
use crate::{
    base::{
        error::{Error, Result, code},
        limits::Limits,
        text::escape::{inner, outer},
    },
    dom::{Context, Cx, Document, Input, Kind, Reading, Stream, Subtree},
    write::{self, WriteOptions},
};

/// A handle to a node of a tree that can be edited. Handles share their data, `==` is identity, and the tree is freed
/// with its last handle.
///
/// ```
/// use domeq::{Markup, NewNode, Position, Relative, TreeNode, WriteOptions, to_markup};
///
/// let document = TreeNode::new(&Markup::xml("<list><item/></list>")?)?;
/// let list = document.element_from(Relative::FirstChild, Some("list")).expect("the root element");
/// let item = document.create(NewNode::Element("item"))?;
/// item.set_attribute("id", "2")?;
/// list.insert(&item, Position::Last)?;
/// assert_eq!(to_markup(&document, &WriteOptions::default())?, r#"<list><item/><item id="2"/></list>"#);
/// # Ok::<(), domeq::Error>(())
/// ```
#[derive(Clone)]
pub struct TreeNode {
    forest: Rc<RefCell<Forest>>,
    id: Id,
}

impl PartialEq for TreeNode {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.forest, &other.forest) && self.id == other.id
    }
}

impl Eq for TreeNode {}

impl fmt::Debug for TreeNode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TreeNode({})", outer(self.forest.borrow().node(self.id).name().node_name))
    }
}

impl Input for TreeNode {
    fn open<'a>(&'a self, cx: Cx<'a>, _: Reading) -> Result<Stream<'a>> {
        let forest = self.forest.borrow();
        Ok(Box::new(Subtree::new(forest.snapshot(cx, self.id, forest.info(self.id).limits)?, 0)))
    }
}

impl TreeNode {
    /// The root of a new tree with the content of any input.
    pub fn new(input: &dyn Input) -> Result<Self> {
        let mut forest = Forest::default();
        let id = forest.read(input, Limits::default())?;
        Ok(TreeNode { forest: Rc::new(forest.into()), id })
    }

    fn at(&self, id: Id) -> Self {
        TreeNode { forest: self.forest.clone(), id }
    }

    fn id_of(&self, other: &TreeNode) -> Result<Id> {
        let is_same_tree = Rc::ptr_eq(&self.forest, &other.forest);
        let refuse = || Error::new(code::WRONG_DOCUMENT_ERR, "the node is of another tree; import it first");
        is_same_tree.then_some(other.id).ok_or_else(refuse)
    }

    /// The type of the node.
    pub fn kind(&self) -> Kind {
        self.forest.borrow().kind(self.id)
    }

    /// One of its strings, or `None` where the DOM has null.
    pub fn field(&self, field: Field) -> Option<String> {
        self.forest.borrow().field(self.id, field).map(|text| outer(&text).into())
    }

    /// Its line and column in the markup that it was read from, as far as they are known.
    pub fn position(&self) -> (Option<u32>, Option<u32>) {
        let (line, column) = self.forest.borrow().node(self.id).position;
        ((line > 0).then_some(line), (column > 0).then_some(column))
    }

    /// Its parent, a child, a sibling or another related node.
    pub fn relative(&self, relative: Relative) -> Option<Self> {
        self.forest.borrow().relative(self.id, relative).map(|id| self.at(id))
    }

    /// One of its lists, as it is now.
    pub fn list(&self, list: List) -> Vec<Self> {
        self.forest.borrow().list(self.id, list).into_iter().map(|id| self.at(id)).collect()
    }

    /// The first element, of any name or of this one, from a relative on: backward from the last child or the
    /// previous sibling, and else forward.
    pub fn element_from(&self, start: Relative, name: Option<&str>) -> Option<Self> {
        self.forest.borrow().element_from(self.id, start, name).map(|id| self.at(id))
    }

    /// The first child with this `nodeName`.
    pub fn named_item(&self, name: &str) -> Option<Self> {
        self.forest.borrow().named_item(self.id, name).map(|id| self.at(id))
    }

    /// The attribute with this qualified name.
    pub fn attribute(&self, name: &str) -> Option<Self> {
        self.forest.borrow().attribute(self.id, name).map(|id| self.at(id))
    }

    /// The attribute with this namespace and local name.
    pub fn attribute_ns(&self, namespace: Option<&str>, local: &str) -> Option<Self> {
        self.forest.borrow().attribute_ns(self.id, namespace, local).map(|id| self.at(id))
    }

    /// A new node of this tree, with no parent.
    pub fn create(&self, new: NewNode) -> Result<Self> {
        let mut forest = self.forest.borrow_mut();
        let id = forest.create(self.id, new)?;
        // The data came as an ordinary string, and the forest holds inner ones.
        if let Cow::Owned(data) = inner(forest.node(id).text()) {
            forest.set_value(id, &data)?;
        }
        Ok(self.at(id))
    }

    /// A copy in this tree, with no parent, of any input but a document.
    pub fn import(&self, input: &dyn Input) -> Result<Self> {
        let cx = &Context::new();
        let source = Document::read(cx, input, Reading::WHOLE)?;
        self.forest.borrow_mut().import(self.id, &source).map(|id| self.at(id))
    }

    /// The DOM's `cloneNode`.
    pub fn clone_node(&self, is_deep: bool) -> Result<Self> {
        self.forest.borrow_mut().clone_node(self.id, is_deep).map(|id| self.at(id))
    }

    /// Moves a node, or the children of a fragment, into this node.
    pub fn insert(&self, node: &TreeNode, position: Position<&TreeNode>) -> Result<()> {
        let position = match position {
            Position::Last => Position::Last,
            Position::Before(child) => Position::Before(self.id_of(child)?),
            Position::After(child) => Position::After(self.id_of(child)?),
            Position::Replacing(child) => Position::Replacing(self.id_of(child)?),
        };
        self.forest.borrow_mut().insert(self.id, self.id_of(node)?, position).map(drop)
    }

    /// The DOM's `removeChild`.
    pub fn remove_child(&self, child: &TreeNode) -> Result<()> {
        self.forest.borrow_mut().remove_child(self.id, self.id_of(child)?)
    }

    /// The DOM's `setAttribute`.
    pub fn set_attribute(&self, name: &str, value: &str) -> Result<()> {
        self.forest.borrow_mut().set_attribute(self.id, name, &inner(value)).map(drop)
    }

    /// The DOM's `setAttributeNS`.
    pub fn set_attribute_ns(&self, namespace: Option<&str>, name: &str, value: &str) -> Result<()> {
        self.forest.borrow_mut().set_attribute_ns(self.id, namespace, name, &inner(value)).map(drop)
    }

    /// The DOM's `setAttributeNode`.
    pub fn set_attribute_node(&self, attribute: &TreeNode) -> Result<()> {
        self.forest.borrow_mut().set_attribute_node(self.id, self.id_of(attribute)?).map(drop)
    }

    /// The DOM's `removeAttributeNode`.
    pub fn remove_attribute(&self, attribute: &TreeNode) -> Result<()> {
        self.forest.borrow_mut().remove_attribute(self.id, self.id_of(attribute)?)
    }

    /// Sets `nodeValue`, if the node has one.
    pub fn set_value(&self, value: &str) -> Result<()> {
        self.forest.borrow_mut().set_value(self.id, &inner(value))
    }

    /// Sets `textContent`.
    pub fn set_text_content(&self, text: &str) -> Result<()> {
        self.forest.borrow_mut().set_text_content(self.id, &inner(text))
    }

    /// Sets the prefix of an element or an attribute.
    pub fn set_prefix(&self, prefix: Option<&str>) -> Result<()> {
        self.forest.borrow_mut().set_prefix(self.id, prefix)
    }

    /// Joins adjacent text and drops empty text, at any depth.
    pub fn normalize(&self) {
        self.forest.borrow_mut().normalize(self.id);
    }

    /// Its markup as bytes: in this encoding, else in the one that the tree was read from, else in UTF-8.
    pub fn save(&self, options: &WriteOptions, encoding: Option<&str>) -> Result<Vec<u8>> {
        let (cx, forest) = (&Context::new(), self.forest.borrow());
        let info = forest.info(self.id);
        write::bytes(&forest.snapshot(cx, self.id, info.limits)?, options, &info.provenance, encoding)
    }
}
