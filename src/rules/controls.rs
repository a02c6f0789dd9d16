//! The state that a form control's markup gives it, for the `form_state` option.

use super::html::tag;
use crate::{
    base::host,
    dom::{Document, NodeId},
};

fn has_type(document: &Document, input: NodeId, types: &str) -> bool {
    document.attribute(input, "type").is_some_and(|own| types.split(' ').any(|it| it.eq_ignore_ascii_case(own)))
}

/// Whether an `<input>` with an empty value is the same as one with none. Without one, a checkbox sends "on" and a
/// submit button has the browser's label.
pub fn is_empty_value_none(document: &Document, input: NodeId) -> bool {
    !has_type(document, input, "checkbox radio submit reset image")
}

/// The option that a drop-down list shows when none is marked as selected.
pub fn default_option(document: &Document, select: NodeId) -> Option<NodeId> {
    let has = |id, name| document.attribute(id, name).is_some();
    let is_list_box = has(select, "multiple")
        || document.attribute(select, "size").and_then(|size| size.trim().parse::<u32>().ok()) > Some(1);
    let options = || (select..document.end(select)).filter(|&id| tag(document, id) == Some("option"));
    let is_cleared = document.details(select).is_some_and(|it| it.has_nothing_chosen);
    if is_list_box || is_cleared || options().any(|option| has(option, "selected")) {
        return None;
    }
    let is_disabled_group = |id| tag(document, id) == Some("optgroup") && has(id, "disabled");
    options().find(|&option| !has(option, "disabled") && !document.parent(option).is_some_and(is_disabled_group))
}

/// The value of an `<input>` that has no `value` attribute, for the types that are never empty.
pub fn default_value(document: &Document, input: NodeId) -> Option<String> {
    if tag(document, input) != Some("input") || document.attribute(input, "value").is_some() {
        None
    } else if has_type(document, input, "range") {
        range_default(document, input)
    } else {
        has_type(document, input, "color").then(|| "#000000".into())
    }
}

/// The step that is nearest to the middle, and of two the greater.
fn range_default(document: &Document, input: NodeId) -> Option<String> {
    let number = |name| {
        let text = document.attribute(input, name)?;
        let is_numeral = !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit() || b"+-.eE".contains(&it));
        host::parse_numeral(Some(text).filter(|_| is_numeral)?)
    };
    let least = number("min").unwrap_or(0.0);
    let mut above = (number("max").unwrap_or(100.0) - least).max(0.0) / 2.0;
    if !document.attribute(input, "step").is_some_and(|it| it.eq_ignore_ascii_case("any")) {
        /// Keeps a decimal tie from being rounded down by binary error.
        const SLACK: f64 = 1e-9;
        let step = number("step").filter(|&step| step > 0.0).unwrap_or(1.0);
        above = (above / step + 0.5 + SLACK).floor() * step;
    }
    decimal(least + above)
}

/// With at most six places, which also takes the binary error off.
fn decimal(number: f64) -> Option<String> {
    let millionths = (Some(number.abs()).filter(|&it| it < 1e12)? * 1e6 + 0.5) as u64;
    let sign = if number < 0.0 && millionths > 0 { "-" } else { "" };
    let text = format!("{sign}{}.{:06}", millionths / 1_000_000, millionths % 1_000_000);
    Some(text.trim_end_matches('0').trim_end_matches('.').into())
}
