//! Options objects, read with serde.

use serde::{Deserialize, de::DeserializeOwned};
use wasm_bindgen::JsValue;

use crate::base::{
    error::{Error, Result},
    limits::Limits,
};

pub fn parse<T: DeserializeOwned + Default>(options: &JsValue) -> Result<T> {
    if options.is_undefined() {
        return Ok(T::default());
    }
    serde_wasm_bindgen::from_value(options.clone()).map_err(|error| Error::usage(error.to_string()))
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct GivenLimits {
    depth: Option<f64>,
    size: Option<f64>,
    nodes: Option<f64>,
    entity_expansion: Option<f64>,
}

/// The limits that an object gives, and for the rest those of `base`.
pub fn limits_from(given: &JsValue, base: Limits) -> Result<Limits> {
    let given: GivenLimits = parse(given)?;
    let count = |given: Option<f64>| given.map(|count| count as usize);
    Ok(Limits {
        depth: count(given.depth).unwrap_or(base.depth),
        size: count(given.size).unwrap_or(base.size),
        nodes: count(given.nodes).or(base.nodes),
        entity_expansion: count(given.entity_expansion).or(base.entity_expansion),
    })
}
