//! A property that serde finds but does not convert.

use serde::Deserialize;
use wasm_bindgen::JsValue;

/// It stays in JavaScript: serde's strings would lose lone surrogates, and its options make null and missing the same.
#[derive(Default, Clone, Deserialize)]
pub struct Raw(#[serde(with = "serde_wasm_bindgen::preserve")] pub JsValue);
