//! Reads a caller's objects without letting an exception unwind through wasm, which would run no destructor and so
//! leak the call's memory.
//!
//! The rule for all of `js/`: an import that touches a caller's value is `catch`, and what it returns is a primitive or
//! an object of our own. js-sys, web-sys and serde do not catch, so they get only the latter.

use js_sys::{Array, Uint8Array};
use serde::{Deserialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::base::error::{Error, Result};

#[wasm_bindgen(module = "/src/js/reflect.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    pub fn get(object: &JsValue, key: &str) -> Result<JsValue>;
    #[wasm_bindgen(catch, js_name = get)]
    pub fn item(list: &JsValue, index: u32) -> Result<JsValue>;
    /// `None` for what is not an array.
    #[wasm_bindgen(catch, js_name = arrayLength)]
    pub fn array_length(value: &JsValue) -> Result<Option<u32>>;
    #[wasm_bindgen(catch, js_name = copyList)]
    pub fn copy_list(list: &JsValue) -> Result<Array>;
    #[wasm_bindgen(catch, js_name = copyFields)]
    fn copy_fields(object: &JsValue, keys: &str) -> Result<JsValue>;
    /// A view of the same bytes, with nothing overridden.
    #[wasm_bindgen(catch, js_name = plainBytes)]
    pub fn plain_bytes(bytes: &JsValue) -> Result<Uint8Array>;
}

/// A property that stays in JavaScript: serde's strings would lose lone surrogates, and its options make null and
/// missing the same.
#[derive(Default, Clone, Deserialize)]
pub struct Raw(#[serde(with = "serde_wasm_bindgen::preserve")] pub JsValue);

/// A struct of [`Raw`] fields that is read from an object.
pub trait Fields: DeserializeOwned {
    /// The names of the properties, with spaces between them.
    const KEYS: &'static str;

    fn read(object: &JsValue) -> Result<Self> {
        serde_wasm_bindgen::from_value(copy_fields(object, Self::KEYS)?).map_err(|_| Error::usage("expected an object"))
    }
}
