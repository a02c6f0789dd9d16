//! Options objects, read with serde.

use serde::Deserialize;
use wasm_bindgen::JsValue;

use crate::{
    base::{error::Result, limits::Limits},
    js::reflect::{Fields, Raw},
};

pub fn parse<T: Fields + Default>(options: &JsValue) -> Result<T> {
    if options.is_undefined() { Ok(T::default()) } else { T::read(options) }
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct GivenLimits {
    depth: Raw,
    size: Raw,
    nodes: Raw,
    entity_expansion: Raw,
}

impl Fields for GivenLimits {
    const KEYS: &'static str = "depth size nodes entityExpansion";
}

/// The limits that an object gives, and for the rest those of `base`.
pub fn limits_from(given: &JsValue, base: Limits) -> Result<Limits> {
    if given.is_undefined() {
        return Ok(base);
    }
    let given = GivenLimits::read(given)?;
    let count = |given: Raw| given.0.as_f64().map(|count| count as usize);
    Ok(Limits {
        depth: count(given.depth).unwrap_or(base.depth),
        size: count(given.size).unwrap_or(base.size),
        nodes: count(given.nodes).or(base.nodes),
        entity_expansion: count(given.entity_expansion).or(base.entity_expansion),
    })
}
