//! The classes of `gatherer.js` and `names.js`.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::dom::Kind;

/// A `nodeType`, with the flags that the gatherer adds to it.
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

#[wasm_bindgen(module = "/src/js/live/gatherer.js")]
extern "C" {
    pub type Gatherer;
    #[wasm_bindgen(constructor)]
    pub fn new(names: &Names, hidden: bool, form_state: bool) -> Gatherer;
    #[wasm_bindgen(method)]
    pub fn gather(this: &Gatherer, node: &JsValue) -> u32;
    #[wasm_bindgen(method, js_name = finishBatch)]
    pub fn finish_batch(this: &Gatherer) -> Vec<u32>;
    #[wasm_bindgen(method)]
    pub fn extras(this: &Gatherer, element: &JsValue) -> Array;
    #[wasm_bindgen(method, getter)]
    pub fn values(this: &Gatherer) -> Array;
}

#[wasm_bindgen(module = "/src/js/live/names.js")]
extern "C" {
    pub type Names;
    #[wasm_bindgen(constructor)]
    pub fn new() -> Names;
    #[wasm_bindgen(method, js_name = partsOf)]
    pub fn parts_of(this: &Names, id: usize) -> Array;
}
