//! The quick way to read an ordinary plain node: as the one string that `record.js` makes of it.

use js_sys::{Array, Map};
use wasm_bindgen::prelude::*;

use super::name::{self, Written};
use crate::{
    dom::{Attribute, Cx, Event, Kind, NO_ORIGIN, Name},
    js::strings,
};

#[wasm_bindgen(module = "/src/js/plain/record.js")]
extern "C" {
    #[wasm_bindgen(js_name = recordOf)]
    fn record_of(node: &JsValue) -> Option<String>;
    #[wasm_bindgen(js_name = childrenOf)]
    pub fn children_of(element: &JsValue) -> Option<Array>;
    #[wasm_bindgen(js_name = plainFormsOf)]
    pub fn plain_forms_of(root: &JsValue) -> Option<Map>;
}

/// Fills the event but for its origins. Gives nothing if the node must be read the long way.
pub fn read<'a>(cx: Cx<'a>, object: &JsValue, event: &mut Event<'a>) -> Option<()> {
    let record = record_of(object).filter(|record| strings::is_exact(record))?;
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
