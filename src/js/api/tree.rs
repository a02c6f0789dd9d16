//! The functions behind the package's `TreeNode`. They take ids, which its handles keep from going stale.

mod handles;
mod write;

use std::cell::RefCell;

pub use handles::{TreeInput, id_of};
use wasm_bindgen::prelude::*;

use super::{JsResult, options::limits_from, subject::Subject};
use crate::{
    base::{error::Result, limits::Limits},
    dom::{Context, Document, Kind, Reading},
    edit::{Field, Forest, Id, List, NewNode, Position, Relative},
    js::strings,
};

thread_local! {
    /// Never borrowed while a user's code runs.
    static FOREST: RefCell<Forest> = RefCell::default();
}

fn inspect<T>(work: impl FnOnce(&Forest) -> T) -> T {
    FOREST.with_borrow(work)
}

fn edit<T>(work: impl FnOnce(&mut Forest) -> Result<T>) -> JsResult<T> {
    Ok(FOREST.with_borrow_mut(work)?)
}

fn text(value: &JsValue) -> String {
    strings::from_js(value).unwrap_or_default()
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

/// `tree_member` is a handle, because reading the input may run code that disposes its tree.
#[wasm_bindgen(js_name = treeImport)]
pub fn import(tree_member: &JsValue, input: &JsValue) -> JsResult<Id> {
    let (subject, cx) = (Subject::new(input, Limits::default())?, &Context::new());
    let source = Document::read(cx, subject.input(), Reading::WHOLE)?;
    let tree_member = handles::required_id(tree_member)?;
    edit(|forest| forest.import(tree_member, &source))
}

#[wasm_bindgen(js_name = treeDispose)]
pub fn dispose(document: Id) {
    FOREST.with_borrow_mut(|forest| forest.dispose(document));
}

#[wasm_bindgen(js_name = treeNodeType)]
pub fn node_type(id: Id) -> u8 {
    inspect(|forest| forest.kind(id).node_type())
}

#[wasm_bindgen(js_name = treePosition)]
pub fn position(id: Id, is_column: bool) -> u32 {
    let (line, column) = inspect(|forest| forest.node(id).position);
    if is_column { column } else { line }
}

#[wasm_bindgen(js_name = treeField)]
pub fn field(id: Id, field: Field) -> JsValue {
    inspect(|forest| forest.field(id, field).map_or(JsValue::NULL, |text| strings::to_js(&text)))
}

#[wasm_bindgen(js_name = treeRelative)]
pub fn relative(id: Id, relative: Relative) -> Option<Id> {
    inspect(|forest| forest.relative(id, relative))
}

#[wasm_bindgen(js_name = treeList)]
pub fn list(id: Id, list: List) -> Vec<Id> {
    inspect(|forest| forest.list(id, list))
}

#[wasm_bindgen(js_name = treeElementFrom)]
pub fn element_from(id: Id, start: Relative, name: &JsValue) -> Option<Id> {
    inspect(|forest| forest.element_from(id, start, strings::from_js(name).as_deref()))
}

#[wasm_bindgen(js_name = treeNamedItem)]
pub fn named_item(id: Id, name: &JsValue) -> Option<Id> {
    inspect(|forest| forest.named_item(id, &text(name)))
}

/// An undefined namespace makes `name` a qualified name.
#[wasm_bindgen(js_name = treeAttribute)]
pub fn attribute(id: Id, namespace: &JsValue, name: &JsValue) -> Option<Id> {
    inspect(|forest| match strings::from_js(namespace) {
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

#[wasm_bindgen(js_name = treeAttributeWithSameName)]
pub fn attribute_with_same_name(id: Id, attribute: Id) -> Option<Id> {
    inspect(|forest| forest.attribute_with_same_name(id, forest.node(attribute)))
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
pub fn create(tree_member: Id, node_type: u32, first: &JsValue, more: &JsValue, system_id: &JsValue) -> JsResult<Id> {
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
    edit(|forest| forest.create(tree_member, new))
}

#[wasm_bindgen]
#[derive(Debug, Clone, Copy)]
pub enum Placement {
    Before,
    After,
    Replacing,
}

/// Gives the nodes that came from another tree.
#[wasm_bindgen(js_name = treeInsert)]
pub fn insert(parent: Id, node: Id, placement: Placement, child: Option<Id>) -> JsResult<Vec<Id>> {
    let position = child.map_or(Position::Last, |child| match placement {
        Placement::Before => Position::Before(child),
        Placement::After => Position::After(child),
        Placement::Replacing => Position::Replacing(child),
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

/// Gives the nodes whose children changed.
#[wasm_bindgen(js_name = treeNormalize)]
pub fn normalize(id: Id) -> Vec<Id> {
    FOREST.with_borrow_mut(|forest| forest.normalize(id))
}
