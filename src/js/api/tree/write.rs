//! `toMarkup` and `save`, which take any input and use what a tree remembers of its source.

use wasm_bindgen::prelude::*;

use crate::{
    base::{error::Result, limits::Limits},
    dom::{Context, Document, Format, Reading},
    js::{
        api::{JsResult, options::limits_from, subject::Subject},
        strings,
    },
    write::{self, Provenance, WriteOptions},
};

fn write_with<T>(
    input: &JsValue,
    (indent, is_html, limits): (String, Option<bool>, &JsValue),
    write: impl FnOnce(&Document, &WriteOptions, &Provenance) -> Result<T>,
) -> JsResult<T> {
    let (subject, cx) = (Subject::new(input, limits_from(limits, Limits::default())?)?, &Context::new());
    let provenance = match &subject {
        Subject::Tree(tree) => tree.provenance()?,
        _ => subject.input().as_markup().map(Provenance::of).unwrap_or_default(),
    };
    let options =
        WriteOptions { indent, format: is_html.map(|is_html| if is_html { Format::Html } else { Format::Xml }) };
    Ok(write(&Document::read(cx, subject.input(), Reading::WHOLE)?, &options, &provenance)?)
}

#[wasm_bindgen(js_name = toMarkup)]
pub fn to_markup(input: &JsValue, indent: String, is_html: Option<bool>, limits: &JsValue) -> JsResult<JsValue> {
    write_with(input, (indent, is_html, limits), write::string).map(|text| strings::to_js(&text))
}

#[wasm_bindgen]
pub fn save(
    input: &JsValue,
    indent: String,
    is_html: Option<bool>,
    limits: &JsValue,
    encoding: Option<String>,
) -> JsResult<Vec<u8>> {
    write_with(input, (indent, is_html, limits), |document, options, provenance| {
        write::bytes(document, options, provenance, encoding.as_deref())
    })
}
