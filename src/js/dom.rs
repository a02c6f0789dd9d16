//! The functions of `dom.js`.

use js_sys::Array;
use wasm_bindgen::prelude::*;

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
