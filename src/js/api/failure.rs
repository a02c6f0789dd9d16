//! Converts errors for JavaScript, and calls its functions.

use js_sys::{Function, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::{
    base::error::{Error, Result},
    js::strings,
};

/// What a callback threw comes back as it was. Anything else is a record that the package makes an error of.
impl From<Error> for JsValue {
    fn from(error: Error) -> JsValue {
        let record = Object::new();
        let set = |key: &str, value: JsValue| drop(Reflect::set(&record, &key.into(), &value));
        set("isDomeqFailure", true.into());
        set("code", error.code().into());
        set("message", strings::to_js(&error.to_string()));
        if let Some(location) = error.location() {
            set("source", strings::to_js(&location.source));
            set("line", location.line.into());
            set("column", location.column.into());
        }
        error.into_cause().and_then(|cause| cause.downcast().ok()).map_or_else(|| record.into(), |thrown| *thrown)
    }
}

/// Calls a user's function.
pub fn call(callback: &JsValue, a: &JsValue, b: &JsValue) -> Result<JsValue> {
    callback.unchecked_ref::<Function>().call2(&JsValue::UNDEFINED, a, b).map_err(Error::from_callback)
}
