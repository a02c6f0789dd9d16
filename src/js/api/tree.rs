//! The functions behind the package's `TreeNode`. They take ids, which its handles keep from going stale.

use std::cell::{OnceCell, RefCell};

use wasm_bindgen::prelude::*;

use super::{JsResult, failure, options::limits_from, subject::Subject};
use crate::{
    context::{Context, Cx},
    error::{Error, Result},
    js::strings,
    limits::Limits,
    node::{Document, Input, Kind, Reading, Stream, Subtree},
    read::Format,
    tree::{Field, Forest, Id, List, NewNode, Position, Relative},
    write::{self, Provenance, WriteOptions},
};

/// The package's functions from a handle to its id, and from a handle and an id to another handle of its tree.
struct Handles {
    id_of: JsValue,
    node_at: JsValue,
}

thread_local! {
    /// Never borrowed while a user's code runs.
    static FOREST: RefCell<Forest> = RefCell::default();
    static HANDLES: OnceCell<Handles> = const { OnceCell::new() };
}

fn look<T>(work: impl FnOnce(&Forest) -> T) -> T {
    FOREST.with_borrow(work)
}

fn edit<T>(work: impl FnOnce(&mut Forest) -> Result<T>) -> JsResult<T> {
    Ok(FOREST.with_borrow_mut(work)?)
}

fn text(value: &JsValue) -> String {
    strings::from_js(value).unwrap_or_default()
}

/// The id of a value, if it is a `TreeNode` of this module. Fails if its tree was disposed.
pub fn id_of(value: &JsValue) -> Result<Option<Id>> {
    HANDLES.with(|handles| {
        let id = handles.get().map(|handles| failure::call(&handles.id_of, value, &JsValue::UNDEFINED)).transpose()?;
        Ok(id.and_then(|id| id.as_f64()).map(|id| id as Id))
    })
}

/// A `TreeNode` as an input.
pub struct TreeInput {
    handle: JsValue,
    limits: Limits,
}

impl TreeInput {
    /// A limit that the call leaves at its default is the tree's own.
    pub fn new(handle: JsValue, id: Id, given: Limits) -> Self {
        let (own, default) = (look(|forest| forest.traits(id).limits), Limits::default());
        let pick = |limit: fn(&Limits) -> usize| limit(if limit(&given) == limit(&default) { &own } else { &given });
        let limits =
            Limits { depth: pick(|it| it.depth), size: pick(|it| it.size), nodes: given.nodes.or(own.nodes), ..given };
        TreeInput { handle, limits }
    }

    /// Asked anew each time, because a callback may have disposed the tree.
    fn id(&self) -> Result<Id> {
        id_of(&self.handle)?.ok_or_else(|| Error::usage("expected a TreeNode"))
    }

    /// The handle of the node that has this origin. Undefined if a callback has since taken it from the tree.
    pub fn node_at(&self, origin: Id) -> JsValue {
        let is_kin = |id| look(|forest| forest.is_in_tree_of(origin, id));
        let find = |handles: &Handles| failure::call(&handles.node_at, &self.handle, &origin.into()).ok();
        HANDLES.with(|handles| handles.get().filter(|_| self.id().is_ok_and(is_kin)).and_then(find)).unwrap_or_default()
    }

    fn provenance(&self) -> Result<Provenance> {
        self.id().map(|id| look(|forest| forest.traits(id).provenance.clone()))
    }
}

impl Input for TreeInput {
    fn open<'a>(&'a self, cx: Cx<'a>, _: Reading) -> Result<Stream<'a>> {
        let id = self.id()?;
        Ok(Box::new(Subtree::new(look(|forest| forest.snapshot(cx, id, self.limits))?, 0)))
    }
}

#[wasm_bindgen(js_name = treeConnect)]
pub fn connect(id_of: JsValue, node_at: JsValue) {
    HANDLES.with(|handles| _ = handles.get_or_init(|| Handles { id_of, node_at }));
}

#[wasm_bindgen(js_name = toTree)]
pub fn to_tree(input: &JsValue, limits: &JsValue) -> JsResult<Id> {
    let limits = limits_from(limits, Limits::default())?;
    let (subject, cx) = (Subject::new(input, limits)?, &Context::new());
    let source = Document::read(cx, subject.input(), Reading::WHOLE)?;
    match id_of(input)? {
        // A copy within the forest keeps the positions and the encoding.
        Some(id) => edit(|forest| forest.clone_as_tree(id)),
        None => edit(|forest| forest.add_tree(&source, limits)),
    }
}

#[wasm_bindgen(js_name = treeImport)]
pub fn import(kin: &JsValue, input: &JsValue) -> JsResult<Id> {
    let (subject, cx) = (Subject::new(input, Limits::default())?, &Context::new());
    let source = Document::read(cx, subject.input(), Reading::WHOLE)?;
    let kin = id_of(kin)?.ok_or_else(|| Error::usage("expected a TreeNode"))?;
    edit(|forest| forest.import(kin, &source))
}

#[wasm_bindgen(js_name = treeDispose)]
pub fn dispose(document: Id) {
    FOREST.with_borrow_mut(|forest| forest.dispose(document));
}

#[wasm_bindgen(js_name = treeNodeType)]
pub fn node_type(id: Id) -> u8 {
    look(|forest| forest.kind(id).node_type())
}

#[wasm_bindgen(js_name = treePosition)]
pub fn position(id: Id, is_column: bool) -> u32 {
    let (line, column) = look(|forest| forest.node(id).position);
    if is_column { column } else { line }
}

#[wasm_bindgen(js_name = treeField)]
pub fn field(id: Id, field: Field) -> JsValue {
    look(|forest| forest.field(id, field).map_or(JsValue::NULL, |text| strings::to_js(&text)))
}

#[wasm_bindgen(js_name = treeRelative)]
pub fn relative(id: Id, relative: Relative) -> Option<Id> {
    look(|forest| forest.relative(id, relative))
}

#[wasm_bindgen(js_name = treeList)]
pub fn list(id: Id, list: List) -> Vec<Id> {
    look(|forest| forest.list(id, list))
}

#[wasm_bindgen(js_name = treeElementFrom)]
pub fn element_from(id: Id, start: Relative, name: &JsValue) -> Option<Id> {
    look(|forest| forest.element_from(id, start, strings::from_js(name).as_deref()))
}

#[wasm_bindgen(js_name = treeNamedItem)]
pub fn named_item(id: Id, name: &JsValue) -> Option<Id> {
    look(|forest| forest.named_item(id, &text(name)))
}

/// An undefined namespace makes `name` a qualified name.
#[wasm_bindgen(js_name = treeAttribute)]
pub fn attribute(id: Id, namespace: &JsValue, name: &JsValue) -> Option<Id> {
    look(|forest| match strings::from_js(namespace) {
        Some(namespace) => forest.attribute_ns(id, Some(&namespace), &text(name)),
        None => forest.attribute(id, &text(name)),
    })
}

/// Tells whether the attribute is new.
#[wasm_bindgen(js_name = treeSetAttribute)]
pub fn set_attribute(id: Id, namespace: &JsValue, name: &JsValue, value: &JsValue) -> JsResult<bool> {
    edit(|forest| match strings::from_js(namespace) {
        Some(namespace) => forest.set_attribute_ns(id, Some(&namespace), &text(name), &text(value)),
        None => forest.set_attribute(id, &text(name), &text(value)),
    })
}

#[wasm_bindgen(js_name = treeNamesake)]
pub fn namesake(id: Id, attribute: Id) -> Option<Id> {
    look(|forest| forest.namesake(id, forest.node(attribute)))
}

#[wasm_bindgen(js_name = treeSetAttributeNode)]
pub fn set_attribute_node(id: Id, attribute: Id) -> JsResult<Vec<Id>> {
    edit(|forest| forest.set_attribute_node(id, attribute))
}

#[wasm_bindgen(js_name = treeRemoveAttribute)]
pub fn remove_attribute(id: Id, attribute: Id) -> JsResult<()> {
    edit(|forest| forest.remove_attribute(id, attribute))
}

#[wasm_bindgen(js_name = treeSetField)]
pub fn set_field(id: Id, field: Field, value: &JsValue) -> JsResult<()> {
    let value = &text(value);
    edit(|forest| match field {
        Field::Prefix => forest.set_prefix(id, Some(value)),
        Field::TextContent => forest.set_text_content(id, value),
        _ => forest.set_value(id, value),
    })
}

/// `more` is a namespace, an instruction's data or a public identifier.
#[wasm_bindgen(js_name = treeCreate)]
pub fn create(kin: Id, node_type: u32, first: &JsValue, more: &JsValue, system_id: &JsValue) -> JsResult<Id> {
    let (first, more, system_id) = (&text(first), strings::from_js(more), strings::from_js(system_id));
    let new = match (Kind::from_node_type(node_type), more.as_deref()) {
        (Some(Kind::Element), None) => NewNode::Element(first),
        (Some(Kind::Element), namespace) => NewNode::ElementNs(namespace, first),
        (Some(Kind::Attribute), None) => NewNode::Attribute(first),
        (Some(Kind::Attribute), namespace) => NewNode::AttributeNs(namespace, first),
        (Some(Kind::Text), _) => NewNode::Text(first),
        (Some(Kind::Cdata), _) => NewNode::Cdata(first),
        (Some(Kind::Comment), _) => NewNode::Comment(first),
        (Some(Kind::ProcessingInstruction), data) => NewNode::ProcessingInstruction(first, data.unwrap_or("")),
        (Some(Kind::EntityReference), _) => NewNode::EntityReference(first),
        (Some(Kind::Doctype), public_id) => {
            NewNode::Doctype { name: first, public_id, system_id: system_id.as_deref() }
        }
        _ => NewNode::Fragment,
    };
    edit(|forest| forest.create(kin, new))
}

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Placing {
    Before,
    After,
    Replacing,
}

/// Gives the nodes that came from another tree.
#[wasm_bindgen(js_name = treeInsert)]
pub fn insert(parent: Id, node: Id, placing: Placing, child: Option<Id>) -> JsResult<Vec<Id>> {
    let position = child.map_or(Position::Last, |child| match placing {
        Placing::Before => Position::Before(child),
        Placing::After => Position::After(child),
        Placing::Replacing => Position::Replacing(child),
    });
    edit(|forest| forest.insert(parent, node, position))
}

#[wasm_bindgen(js_name = treeRemoveChild)]
pub fn remove_child(parent: Id, child: Id) -> JsResult<()> {
    edit(|forest| forest.remove_child(parent, child))
}

#[wasm_bindgen(js_name = treeClone)]
pub fn clone_node(id: Id, is_deep: bool) -> JsResult<Id> {
    edit(|forest| forest.clone_node(id, is_deep))
}

#[wasm_bindgen(js_name = treeNormalize)]
pub fn normalize(id: Id) -> Vec<Id> {
    FOREST.with_borrow_mut(|forest| forest.normalize(id))
}

fn write_with<T>(
    input: &JsValue,
    (indent, is_html, limits): (String, Option<bool>, &JsValue),
    write: impl FnOnce(&Document, &WriteOptions, &Provenance) -> Result<T>,
) -> JsResult<T> {
    let (subject, cx) = (Subject::new(input, limits_from(limits, Limits::default())?)?, &Context::new());
    let provenance = match &subject {
        Subject::Tree(tree) => tree.provenance()?,
        _ => subject.input().as_markup().map(Provenance::of).unwrap_or_default(),
    };
    let options =
        WriteOptions { indent, format: is_html.map(|is_html| if is_html { Format::Html } else { Format::Xml }) };
    Ok(write(&Document::read(cx, subject.input(), Reading::WHOLE)?, &options, &provenance)?)
}

#[wasm_bindgen(js_name = toMarkup)]
pub fn to_markup(input: &JsValue, indent: String, is_html: Option<bool>, limits: &JsValue) -> JsResult<JsValue> {
    write_with(input, (indent, is_html, limits), write::string).map(|text| strings::to_js(&text))
}

#[wasm_bindgen]
pub fn save(
    input: &JsValue,
    indent: String,
    is_html: Option<bool>,
    limits: &JsValue,
    encoding: Option<String>,
) -> JsResult<Vec<u8>> {
    write_with(input, (indent, is_html, limits), |document, options, provenance| {
        write::bytes(document, options, provenance, encoding.as_deref())
    })
}
