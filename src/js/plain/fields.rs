//! The properties of one plain node, read with serde. Nothing within them is read yet, so nothing recurses.

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use crate::{
    base::error::Result,
    dom::Kind,
    js::{
        dom,
        reflect::{self, Fields, Raw},
        strings,
        walk::invalid,
    },
};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct PlainNode {
    node_type: Raw,
    pub node_name: Raw,
    pub local_name: Raw,
    pub prefix: Raw,
    #[serde(rename = "namespaceURI")]
    pub namespace: Raw,
    pub node_value: Raw,
    pub attributes: Raw,
    pub child_nodes: Raw,
    pub content: Raw,
    pub shadow_root: Raw,
    #[serde(rename = "type")]
    pub type_name: Raw,
    pub nonce: Raw,
    pub scripting: Raw,
}

impl Fields for PlainNode {
    const KEYS: &'static str = "nodeType nodeName localName prefix namespaceURI nodeValue attributes childNodes content shadowRoot type nonce scripting";
}

impl Raw {
    pub fn of(object: &JsValue, key: &str) -> Result<Raw> {
        dom::property(object, key).map(Raw)
    }

    pub fn is_missing(&self) -> bool {
        self.0.is_undefined()
    }

    pub fn is_nothing(&self) -> bool {
        self.is_missing() || self.0.is_null()
    }

    pub fn text(&self, key: &str) -> Result<Option<String>> {
        if self.is_nothing() {
            return Ok(None);
        }
        strings::from_js(&self.0).map(Some).ok_or_else(|| invalid(format!("{key} must be a string or null")))
    }

    pub fn list(self, key: &'static str) -> Result<Option<List>> {
        if self.is_nothing() {
            return Ok(None);
        }
        let length = reflect::array_length(&self.0)?.ok_or_else(|| invalid(format!("{key} must be an array")))?;
        Ok((length > 0).then_some(List { key, items: self.0, length, taken: 0 }))
    }
}

/// An array of nodes, the property that holds it, and how far it was read.
pub struct List {
    pub key: &'static str,
    items: JsValue,
    pub length: u32,
    pub taken: u32,
}

impl List {
    /// A node that a property holds by itself.
    pub fn of_one(key: &'static str, node: &JsValue) -> Self {
        List { key, items: js_sys::Array::of1(node).into(), length: 1, taken: 0 }
    }
}

impl Iterator for List {
    type Item = Result<JsValue>;

    fn next(&mut self) -> Option<Self::Item> {
        let item = (self.taken < self.length).then(|| reflect::item(&self.items, self.taken))?;
        self.taken += 1;
        Some(item)
    }
}

pub fn parse(object: &JsValue) -> Result<(Kind, PlainNode)> {
    if !object.is_object() {
        return Err(invalid("a node must be an object"));
    }
    let node = PlainNode::read(object)?;
    let node_type = node.node_type.0.as_f64().filter(|number| number.fract() == 0.0);
    let kind = node_type.and_then(|number| Kind::from_node_type(number as u32));
    Ok((kind.ok_or_else(|| invalid("nodeType must be a whole number from 1 to 13"))?, node))
}

/// A property under another name would be passed over in silence, and the trees found equal without it.
pub fn refuse_synonyms(object: &JsValue, key: &str, synonyms: &[&str]) -> Result<()> {
    for synonym in synonyms {
        if dom::property(object, synonym)?.is_truthy() {
            return Err(invalid(format!("{synonym} is not part of a plain node; use {key}")));
        }
    }
    Ok(())
}
