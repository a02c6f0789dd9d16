//! Calls JavaScript's functions, and makes an error of what they throw.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use crate::base::error::{Error, Result};

/// Calls a user's function.
pub fn call(callback: &JsValue, a: &JsValue, b: &JsValue) -> Result<JsValue> {
    callback.unchecked_ref::<Function>().call2(&JsValue::UNDEFINED, a, b).map_err(Error::from_callback)
}
