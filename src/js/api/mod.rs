//! The functions that the npm package calls. It has checked the options already.

mod diff;
mod failure;
mod items_equal;
mod options;
mod origins;
mod rules;
mod subject;
mod templates;
mod tree;
mod values;
mod xpath;

use wasm_bindgen::prelude::*;

use self::{options::limits_from, subject::Subject};
use super::dom;
use crate::{
    compare::strict::{EqualOptions, StrictRules},
    dom::{Context, Document, Reading},
    write::plain,
};

type JsResult<T> = Result<T, JsValue>;

#[wasm_bindgen(js_name = isEqualNode)]
pub fn is_equal_node(a: &JsValue, b: &JsValue, is_whatwg: bool, normalize: bool, limits: &JsValue) -> JsResult<bool> {
    let limits = limits_from(limits, Default::default())?;
    let (a, b) = (Subject::new(a, limits)?, Subject::new(b, limits)?);
    subject::share_scripting([&[&a], &[&b]])?;
    let rules = if is_whatwg { StrictRules::Whatwg } else { StrictRules::Dom3 };
    Ok(crate::compare::strict::is_equal_node(a.input(), b.input(), EqualOptions { rules, normalize })?)
}

#[wasm_bindgen(js_name = isSameNode)]
pub fn is_same_node(a: &JsValue, b: &JsValue) -> JsResult<bool> {
    Subject::check(a)?;
    Subject::check(b)?;
    Ok(a == b)
}

#[wasm_bindgen(js_name = toPlain)]
pub fn to_plain(input: &JsValue, limits: &JsValue) -> JsResult<JsValue> {
    let subject = Subject::new(input, limits_from(limits, Default::default())?)?;
    let cx = &Context::new();
    let json = plain::flat_json(&Document::read(cx, subject.input(), Reading::WHOLE)?);
    Ok(dom::link_plain_nodes(&json, false)?.get(0))
}
