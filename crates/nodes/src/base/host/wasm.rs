//! The host's services, from JavaScript.

use js_sys::JsString;
use wasm_bindgen::prelude::*;

use super::UcaSettings;
use crate::base::{error::Result, text::escape};

#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(label: &str, options: &JsValue) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, getter)]
    fn encoding(this: &TextDecoder) -> String;

    #[wasm_bindgen(method, catch)]
    fn decode(this: &TextDecoder, bytes: &[u8], options: &JsValue) -> Result<String, JsValue>;

    #[wasm_bindgen(js_name = Number)]
    fn to_number(text: &str) -> f64;
}

/// JavaScript's form of an inner string, with its lone surrogates.
pub fn to_js(text: &str) -> JsValue {
    /// `String.fromCharCode` takes each code unit as an argument, and the stack has room for only so many.
    const CHUNK: usize = 4096;
    if !escape::has_mark(text) {
        return text.into();
    }
    let units = escape::to_utf16(text);
    units.chunks(CHUNK).fold(JsString::from(""), |whole, chunk| whole.concat(&JsString::from_char_code(chunk))).into()
}

/// `{ [name]: value }`
fn flag(name: &str, value: bool) -> JsValue {
    let options = js_sys::Object::new();
    let _ = js_sys::Reflect::set(&options, &name.into(), &value.into());
    options.into()
}

/// The Encoding Standard's name for a label, in lower case.
pub fn encoding_name(label: &str) -> Option<String> {
    TextDecoder::new(label, &JsValue::UNDEFINED).ok().map(|decoder| decoder.encoding())
}

/// The text, or as an error the text before the first invalid byte.
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, String> {
    let decode_start = |length: usize, is_all: bool| {
        TextDecoder::new(name, &flag("fatal", true))?.decode(&bytes[..length], &flag("stream", !is_all))
    };
    let text = decode_start(bytes.len(), true).map_err(|_| {
        // The decoder does not say where it failed, so find the longest start that it accepts.
        let (mut good, mut bad) = (0, bytes.len() + 1);
        while bad - good > 1 {
            let middle = good + (bad - good) / 2;
            *if decode_start(middle, false).is_ok() { &mut good } else { &mut bad } = middle;
        }
        decode_start(good, false).unwrap_or_default()
    })?;
    // Node's tables are ICU's, not the standard's. They give C1 controls for lead bytes that they do not know, and in
    // two encodings they exchange three ASCII controls.
    let is_c1 = |c| ('\u{80}'..'\u{A0}').contains(&c);
    match name {
        "euc-kr" | "euc-jp" | "big5" => text.find(is_c1).map_or(Ok(()), |at| Err(&text[..at]))?,
        "shift_jis" | "ibm866" if text.contains(EXCHANGED) && exchanges_controls(name) => {
            let restored = |c| EXCHANGED.iter().position(|&it| it == c).map_or(c, |at| EXCHANGED[(at + 2) % 3]);
            return Ok(text.chars().map(restored).collect());
        }
        _ => {}
    }
    Ok(text)
}

/// ICU reads each as the next, and the last as the first.
const EXCHANGED: [char; 3] = ['\x1A', '\x1C', '\x7F'];

fn exchanges_controls(name: &str) -> bool {
    let decoder = TextDecoder::new(name, &JsValue::UNDEFINED);
    decoder.and_then(|decoder| decoder.decode(b"\x7F", &JsValue::UNDEFINED)).is_ok_and(|text| text == "\x1A")
}

/// The text, with U+FFFD for what is invalid.
pub fn decode_lossy(name: &str, bytes: &[u8]) -> String {
    let decoder = TextDecoder::new(name, &JsValue::UNDEFINED);
    decoder.and_then(|decoder| decoder.decode(bytes, &JsValue::UNDEFINED)).unwrap_or_default()
}

/// `text` is digits, signs, points and exponent letters.
pub fn parse_numeral(text: &str) -> Option<f64> {
    Some(to_number(text)).filter(|number| !number.is_nan())
}

/// `form` is NFC, NFD, NFKC or NFKD.
pub fn normalize(form: &str, text: &str) -> String {
    JsString::from(text).normalize(form).into()
}

/// Unicode's full mapping, for no language in particular.
pub fn lower_case(text: &str) -> String {
    JsString::from(text).to_lower_case().into()
}

#[wasm_bindgen(module = "/src/base/host/collator.js")]
extern "C" {
    pub type Collator;
    #[wasm_bindgen(js_name = hasCollatorFor)]
    pub fn has_collator_for(language: &str) -> bool;
    #[wasm_bindgen(catch, js_name = makeCollator)]
    fn make_collator(
        language: Option<&str>,
        sensitivity: &str,
        numeric: bool,
        no_spaces: bool,
        no_punctuation: bool,
    ) -> Result<Option<Collator>>;
    #[wasm_bindgen(catch)]
    fn representatives(collator: &Collator, strings: &js_sys::Array) -> Result<Vec<u32>>;
}

impl Collator {
    pub fn new(settings: &UcaSettings) -> Result<Option<Collator>> {
        let &UcaSettings { language, sensitivity, is_numeric, ignores_spaces, ignores_punctuation } = settings;
        make_collator(language, sensitivity, is_numeric, ignores_spaces, ignores_punctuation)
    }

    /// For each string, the index of one that stands for all that collate equal to it.
    pub fn representatives(&self, strings: &[&str]) -> Result<Vec<u32>> {
        representatives(self, &strings.iter().copied().map(JsValue::from).collect())
    }
}
