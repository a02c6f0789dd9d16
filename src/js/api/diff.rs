//! `deepEqual`, `diff` and `contains`.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::{
    JsResult,
    options::limits_from,
    rules,
    subject::{self, Subject},
    values::{self, Part, Values},
};
use crate::{
    base::spelling::Spelling,
    dom::Document,
    report::{self, Diff, Difference, Place, Search, style},
    write::json::Json,
};

#[wasm_bindgen(js_name = deepEqual)]
pub fn deep_equal(a: &JsValue, b: &JsValue, options: &JsValue, limits: &JsValue) -> JsResult<bool> {
    let limits = limits_from(limits, Default::default())?;
    let sides = [Values::new(a, limits)?, Values::new(b, limits)?];
    subject::share_scripting([&sides[0].subjects(), &sides[1].subjects()])?;
    let items = |side: usize, index: usize| match &sides[side].0[index] {
        (value, Part::Node(subject)) => (value, Some(&**subject)),
        (value, _) => (value, None),
    };
    Ok(crate::compare::deep_equal(&sides[0].sequence(), &sides[1].sequence(), &rules::options(options, &items))?)
}

/// Fails if an `xs` value is not valid.
#[wasm_bindgen(js_name = checkAtomic)]
pub fn check_atomic(value: &JsValue) -> JsResult<()> {
    Ok(values::atomic(value).map(drop)?)
}

/// Gives the outcome as JSON, and then the caller's node, if there is one, for each side of each difference.
#[wasm_bindgen]
pub fn diff(
    expected: &JsValue,
    actual: &JsValue,
    options: &JsValue,
    limits: &JsValue,
    is_search: bool,
) -> JsResult<Array> {
    let limits = limits_from(limits, Default::default())?;
    let sides = [(expected, Subject::new(expected, limits)?), (actual, Subject::new(actual, limits)?)];
    subject::share_scripting([&[&sides[0].1], &[&sides[1].1]])?;
    let items = |side: usize, _| (sides[side].0, Some(&sides[side].1));
    let (options, result) = (rules::options(options, &items), Array::of1(&JsValue::NULL));
    let mut nodes = Vec::new();
    let mut gather_nodes = |difference: &mut Difference, documents: [&Document; 2]| {
        for (side, place) in [&difference.expected, &difference.actual].into_iter().enumerate() {
            nodes.push(place.as_ref().map(|place| sides[side].1.node_at(documents[side], place.node)));
        }
    };
    let (expected, actual) = (sides[0].1.input(), sides[1].1.input());
    let Search { count, closest: diff, hint } = if is_search {
        report::contains_with(expected, actual, &options, &mut gather_nodes)?
    } else {
        Search {
            count: 0,
            closest: Some(report::diff_with(expected, actual, &options, &mut gather_nodes)?),
            hint: None,
        }
    };
    let mut json = Json::default();
    json.raw("{\"count\":").number(count as u32);
    hint.inspect(|hint| _ = json.key("hint").string(hint));
    diff.inspect(|diff| write_diff(json.key("diff"), diff));
    for node in nodes {
        result.push(&node.transpose()?.unwrap_or_default());
    }
    result.set(0, json.raw("}").0.as_str().into());
    Ok(result)
}

#[wasm_bindgen(js_name = showReport)]
pub fn show_report(report: &str, is_coloured: bool, most: f64, names_flags: bool) -> String {
    style::show(report, is_coloured, most as usize, if names_flags { Spelling::Flag } else { Spelling::JavaScript })
}

fn write_diff(json: &mut Json, diff: &Diff) {
    let word = |flag| if flag { "true" } else { "false" };
    json.raw("{\"equal\":").raw(word(diff.equal)).key("truncated").raw(word(diff.truncated));
    json.key("report").string(&diff.report).key("differences").raw("[");
    for (index, difference) in diff.differences.iter().enumerate() {
        let kind = ["added", "removed", "moved", "changed"][difference.kind as usize];
        json.raw(if index == 0 { "" } else { "," })
            .raw("{\"kind\":")
            .string(kind)
            .key("message")
            .string(&difference.message);
        for (key, place) in [("expected", &difference.expected), ("actual", &difference.actual)] {
            place.iter().for_each(|place| write_place(json.key(key), place));
        }
        json.raw("}");
    }
    json.raw("]}");
}

fn write_place(json: &mut Json, place: &Place) {
    json.raw("{\"path\":")
        .string(&place.path)
        .key("nodeType")
        .number(place.node_type.into())
        .key("value")
        .string(&place.value);
    for (key, number) in [("line", place.line), ("column", place.column)] {
        number.into_iter().for_each(|number| _ = json.key(key).number(number));
    }
    json.raw("}");
}
