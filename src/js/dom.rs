//! The functions of `properties.js` and `dom.js`.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::base::error::Result;

#[wasm_bindgen(module = "/src/js/properties.js")]
extern "C" {
    /// The value that the DOM defines, whatever overrides it.
    #[wasm_bindgen(catch)]
    pub fn property(node: &JsValue, key: &str) -> Result<JsValue>;
    #[wasm_bindgen(catch, js_name = typeOf)]
    pub fn type_of(node: &JsValue) -> Result<u32>;
}

#[wasm_bindgen(module = "/src/js/dom.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = isLive)]
    pub fn is_live(node: &JsValue) -> Result<bool>;
    #[wasm_bindgen(catch, js_name = parentOf)]
    pub fn parent_of(node: &JsValue) -> Result<JsValue>;
    #[wasm_bindgen(catch, js_name = linkPlainNodes)]
    pub fn link_plain_nodes(json: &str, are_results: bool) -> Result<Array>;
    #[wasm_bindgen(catch, js_name = inheritedBy)]
    pub fn inherited_by(node: &JsValue) -> Result<Array>;
    #[wasm_bindgen(catch, js_name = isInHtmlDocument)]
    pub fn is_in_html_document(node: &JsValue) -> Result<Option<bool>>;
    #[wasm_bindgen(catch, js_name = isInQuirksMode)]
    pub fn is_in_quirks_mode(doctype: &JsValue) -> Result<bool>;
    #[wasm_bindgen(catch, js_name = hasScripting)]
    pub fn has_scripting(node: &JsValue) -> Result<bool>;
    #[wasm_bindgen(catch, js_name = controlState)]
    pub fn control_state(control: &JsValue, key: &str) -> Result<JsValue>;
    #[wasm_bindgen(catch, js_name = attributeNode)]
    pub fn attribute_node(element: &JsValue, node_name: &JsValue, namespace: &JsValue) -> Result<JsValue>;
}
