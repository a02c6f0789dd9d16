//! Strings across the boundary, exactly.
//!
//! wasm-bindgen turns a lone surrogate into U+FFFD. A copy with neither that nor our own mark in it is exact, so only
//! the others are escaped in JavaScript and copied again.

use js_sys::{Array, JsString};
use wasm_bindgen::prelude::*;

pub use crate::base::host::to_js;
use crate::{
    base::{error::Result, limits, text::scan},
    dom::Cx,
};

#[wasm_bindgen(module = "/src/js/strings.js")]
extern "C" {
    fn escaped(text: &JsValue) -> JsString;
    #[wasm_bindgen(catch, js_name = textOf)]
    fn text_of(value: &JsValue) -> Result<JsValue>;
    #[wasm_bindgen(js_name = encodeInto)]
    fn encode_into(text: &JsString, from: u32, into: &mut [u8], progress: &mut [u32]);
    #[wasm_bindgen(js_name = encodeShort)]
    fn encode_short(texts: &Array, ends: &mut [i32]) -> Vec<u8>;
}

pub fn is_exact(copy: &str) -> bool {
    let bytes = copy.as_bytes();
    let mut at = scan::find_any(bytes, 0, [0xEF]);
    while at < bytes.len() {
        if matches!(bytes[at..], [_, 0xBF, 0xBD | 0xBF, ..]) {
            return false;
        }
        at = scan::find_any(bytes, at + 1, [0xEF]);
    }
    true
}

/// The inner form of a value, if it is a string.
pub fn from_js(value: &JsValue) -> Option<String> {
    let copy = value.as_string()?;
    if is_exact(&copy) { Some(copy) } else { escaped(value).as_string() }
}

/// As [`from_js`], for any value. Null is the empty string.
pub fn from_any(value: &JsValue) -> Result<String> {
    Ok(from_js(&text_of(value)?).unwrap_or_default())
}

/// As [`from_js`], for markup. wasm-bindgen would go a character at a time, and ask for three times the memory.
pub fn from_long_js(text: &JsString) -> Result<String> {
    let copy = encode(text)?;
    if is_exact(&copy) { Ok(copy) } else { encode(&escaped(text)) }
}

/// As [`from_js`], for many strings. The short ones cross together.
pub fn all_from_js<'a>(cx: Cx<'a>, texts: &Array) -> Result<Vec<&'a str>> {
    let mut ends = vec![0; texts.length() as usize];
    // SAFETY: `encodeShort` writes whole characters of UTF-8.
    let short = cx.keep(unsafe { String::from_utf8_unchecked(encode_short(texts, &mut ends)) });
    let (mut all, mut start) = (Vec::with_capacity(ends.len()), 0);
    for (index, end) in (0..).zip(ends) {
        all.push(match usize::try_from(end) {
            Ok(end) => &short[std::mem::replace(&mut start, end)..end],
            Err(_) => cx.keep(from_long_js(texts.get(index).unchecked_ref())?),
        });
    }
    Ok(all)
}

fn encode(text: &JsString) -> Result<String> {
    let (length, mut read, mut bytes) = (text.length(), 0, Vec::new());
    // Markup is mostly ASCII. What does not fit the first time is given room for the worst case.
    let mut room = length as usize + length as usize / 32 + 16;
    while read < length {
        let (start, mut progress) = (bytes.len(), [0; 2]);
        limits::add_zeros(&mut bytes, room)?;
        encode_into(text, read, &mut bytes[start..], &mut progress);
        read += progress[0];
        bytes.truncate(start + progress[1] as usize);
        room = (length - read) as usize * 3;
    }
    // SAFETY: `encodeInto` writes whole characters of UTF-8.
    Ok(unsafe { String::from_utf8_unchecked(bytes) })
}
