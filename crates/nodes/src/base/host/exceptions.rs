//! Errors to and from JavaScript. Only the crate that defines [`Error`] may implement these conversions.

use js_sys::{Object, Reflect, Symbol};
use wasm_bindgen::JsValue;

use super::to_js;
use crate::base::error::{Error, code};

/// An exception from JavaScript. [`Error::into_cause`] gives the value back.
impl From<JsValue> for Error {
    #[cold]
    fn from(thrown: JsValue) -> Self {
        // Our readers of live nodes put the message of their own errors under this key.
        let own_message = Reflect::get(&thrown, &Symbol::for_("domeq.unreadable"));
        match own_message.ok().and_then(|message| message.as_string()) {
            Some(message) => Error::new(code::INVALID_TREE, message),
            None => Error::from_callback(thrown),
        }
    }
}

/// What a callback threw comes back as it was. Anything else is a record that the package makes an error of.
impl From<Error> for JsValue {
    fn from(error: Error) -> JsValue {
        let record = Object::new();
        let set = |key: &str, value: JsValue| drop(Reflect::set(&record, &key.into(), &value));
        set("isDomeqFailure", true.into());
        set("code", error.code().into());
        set("message", to_js(&error.to_string()));
        if let Some(location) = error.location() {
            set("source", to_js(&location.source));
            set("line", location.line.into());
            set("column", location.column.into());
        }
        error.into_cause().and_then(|cause| cause.downcast().ok()).map_or_else(|| record.into(), |thrown| *thrown)
    }
}
