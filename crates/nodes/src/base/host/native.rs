//! The host's services, from crates.

use encoding_rs::{DecoderResult, Encoding};

use crate::base::error::Result;

/// The Encoding Standard's name for a label, in lower case.
pub fn encoding_name(label: &str) -> Option<String> {
    Encoding::for_label_no_replacement(label.as_bytes()).map(|encoding| encoding.name().to_ascii_lowercase())
}

/// The text, or as an error the text before the first invalid byte.
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, String> {
    let mut decoder = Encoding::for_label(name.as_bytes()).ok_or_else(String::new)?.new_decoder_without_bom_handling();
    let mut text = String::with_capacity(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        _ => Err(text),
    }
}

/// The text, with U+FFFD for what is invalid.
pub fn decode_lossy(name: &str, bytes: &[u8]) -> String {
    let encoding = Encoding::for_label(name.as_bytes());
    encoding.map(|encoding| encoding.decode_without_bom_handling(bytes).0.into()).unwrap_or_default()
}

/// `text` is digits, signs, points and exponent letters.
pub fn parse_numeral(text: &str) -> Option<f64> {
    text.parse().ok()
}

/// `form` is NFC, NFD, NFKC or NFKD.
pub fn normalize(form: &str, text: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    match form {
        "NFD" => text.nfd().collect(),
        "NFKC" => text.nfkc().collect(),
        "NFKD" => text.nfkd().collect(),
        _ => text.nfc().collect(),
    }
}

/// Unicode's full mapping, for no language in particular.
pub fn lower_case(text: &str) -> String {
    text.to_lowercase()
}

/// The Unicode Collation Algorithm needs a JavaScript host, so here there is never a collator.
pub enum Collator {}

pub fn has_collator_for(_language: &str) -> bool {
    false
}

impl Collator {
    pub fn new(_: &super::UcaSettings) -> Result<Option<Collator>> {
        Ok(None)
    }

    pub fn representatives(&self, _: &[&str]) -> Result<Vec<u32>> {
        match *self {}
    }
}
