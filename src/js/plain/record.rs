//! The fast path: reads an ordinary plain node as the one string that `record.js` makes of it.

use js_sys::Map;
use wasm_bindgen::prelude::*;

use super::name::{self, Written};
use crate::{
    base::error::Result,
    dom::{Attribute, Cx, Event, Kind, NO_ORIGIN, Name},
    js::strings,
};

#[wasm_bindgen(module = "/src/js/plain/record.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = recordOf)]
    fn record_of(node: &JsValue) -> Result<Option<String>>;
    #[wasm_bindgen(catch, js_name = childrenOf)]
    pub fn children_of(element: &JsValue) -> Result<JsValue>;
    #[wasm_bindgen(catch, js_name = plainFormsOf)]
    pub fn plain_forms_of(root: &JsValue) -> Result<Option<Map>>;
    #[wasm_bindgen(catch, js_name = savedState)]
    pub fn saved_state(node: &JsValue, key: &str) -> Result<JsValue>;
}

/// Fills the event but for its origins. False if the node must be read property by property.
pub fn read<'a>(cx: Cx<'a>, object: &JsValue, event: &mut Event<'a>) -> Result<bool> {
    Ok(record_of(object)?.is_some_and(|record| strings::is_exact(&record) && parse(cx, &record, event).is_some()))
}

fn parse<'a>(cx: Cx<'a>, record: &str, event: &mut Event<'a>) -> Option<()> {
    let (digit, rest) = record.split_at_checked(1)?;
    let kind = Kind::from_node_type(u32::from(digit.as_bytes()[0] & 15))?;
    if let Some(name) = kind.fixed_name() {
        event.set(kind, name, Some(cx.copy(rest).into()), NO_ORIGIN);
        return Some(());
    }
    let mut rest = Some(rest);
    event.set(kind, take_name(cx, kind, &mut rest)?, None, NO_ORIGIN);
    while rest.is_some() {
        let (name, value) = (take_name(cx, Kind::Attribute, &mut rest)?, cx.copy(take(&mut rest)?));
        event.attributes.push(Attribute { name, value: Some(value.into()), origin: NO_ORIGIN, details: None });
    }
    Some(())
}

fn take<'r>(rest: &mut Option<&'r str>) -> Option<&'r str> {
    let text = (*rest)?;
    let end = text.bytes().position(|byte| byte == 0).unwrap_or(text.len());
    *rest = text.get(end + 1..);
    text.get(..end)
}

fn take_name<'a>(cx: Cx<'a>, kind: Kind, rest: &mut Option<&str>) -> Option<&'a Name<'a>> {
    let mut written: Written = [None; 4];
    for part in &mut written {
        *part = match take(rest)? {
            "" => None,
            "n" => Some(None),
            field => Some(Some(field.strip_prefix('s')?)),
        };
    }
    name::complete(cx, kind, written)
}
