//! The functions of `dom.js` and `live/gatherer.js`.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::node::Kind;

/// A `nodeType`, with the flags that those add to it.
#[derive(Clone, Copy)]
pub struct NodeType(pub u32);

impl NodeType {
    pub fn kind(self) -> Option<Kind> {
        Kind::from_node_type(self.0 & 15)
    }

    /// Its properties may be hidden by its named children.
    pub fn is_guarded(self) -> bool {
        self.0 & 16 != 0
    }

    pub fn may_have_extras(self) -> bool {
        self.0 & 32 != 0
    }

    pub fn fills_batch(self) -> bool {
        self.0 & 64 != 0
    }
}

#[wasm_bindgen(module = "/src/js/dom.js")]
extern "C" {
    pub fn property(node: &JsValue, key: &str) -> JsValue;
    #[wasm_bindgen(js_name = typeOf)]
    pub fn type_of(node: &JsValue) -> u32;
    #[wasm_bindgen(js_name = afterDoctype)]
    pub fn after_doctype(node: &JsValue) -> JsValue;
    #[wasm_bindgen(js_name = isLive)]
    pub fn is_live(node: &JsValue) -> bool;
    #[wasm_bindgen(js_name = parentOf)]
    pub fn parent_of(node: &JsValue) -> JsValue;
    #[wasm_bindgen(js_name = linkPlainNodes)]
    pub fn link_plain_nodes(json: &str, are_results: bool) -> Array;
    #[wasm_bindgen(js_name = inheritedBy)]
    pub fn inherited_by(node: &JsValue) -> Array;
    #[wasm_bindgen(js_name = isInHtmlDocument)]
    pub fn is_in_html_document(node: &JsValue) -> Option<bool>;
    #[wasm_bindgen(js_name = attributeNode)]
    pub fn attribute_node(element: &JsValue, node_name: &JsValue, namespace: &JsValue) -> JsValue;
}

#[wasm_bindgen(module = "/src/js/live/gatherer.js")]
extern "C" {
    pub type Gatherer;
    #[wasm_bindgen(constructor)]
    pub fn new(hidden: bool, form_state: bool) -> Gatherer;
    #[wasm_bindgen(method)]
    pub fn gather(this: &Gatherer, node: &JsValue) -> u32;
    #[wasm_bindgen(method, js_name = finishBatch)]
    pub fn finish_batch(this: &Gatherer) -> Vec<u32>;
    #[wasm_bindgen(method)]
    pub fn extras(this: &Gatherer, element: &JsValue) -> Array;
    #[wasm_bindgen(method, getter)]
    pub fn names(this: &Gatherer) -> Array;
    #[wasm_bindgen(method, getter)]
    pub fn values(this: &Gatherer) -> Array;
}
