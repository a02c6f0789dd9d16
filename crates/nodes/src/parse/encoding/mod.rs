//! From bytes to text. A byte that is invalid is an error: as U+FFFD it would make different files equal.

mod missing;
mod sniff;

use std::borrow::Cow;

use crate::{
    base::{
        error::{Error, Result, code},
        host,
        text::{escape, visible::quoted},
    },
    dom::Format,
};

pub struct Decoded<'s> {
    pub text: Cow<'s, str>,
    pub encoding: String,
}

/// The name under which an encoding is read and written. HTML reads Latin-1 and ASCII as windows-1252; XML does not.
pub fn canonical_name(label: &str, format: Format) -> Option<String> {
    let label = label.trim_ascii().to_ascii_lowercase();
    let name = match label.as_str() {
        "utf-8" | "utf8" => "utf-8",
        "utf-16" | "utf-16le" => "utf-16le",
        "utf-16be" => "utf-16be",
        "us-ascii" | "ascii" | "ansi_x3.4-1968" if format == Format::Xml => "us-ascii",
        "windows-1252" | "cp1252" | "x-cp1252" | "us-ascii" | "ascii" => "windows-1252",
        "iso-8859-1" | "latin1" if format == Format::Html => "windows-1252",
        "iso-8859-1" | "latin1" => "iso-8859-1",
        name @ ("iso-8859-16" | "x-user-defined") => name,
        _ => {
            let name = host::encoding_name(&label)?;
            return Some(if name == "windows-1252" && format == Format::Xml { "iso-8859-1".into() } else { name });
        }
    };
    Some(name.into())
}

/// A byte-order mark decides first, then the caller's choice, then what the bytes declare.
pub fn decode<'s>(bytes: Cow<'s, [u8]>, format: Format, chosen: Option<&str>, source: &str) -> Result<Decoded<'s>> {
    let refuse = |label: &str, why: &str| {
        let message = format!("the encoding {} {why}; set the encoding option to the right one", quoted(label));
        let start = String::from_utf8_lossy(&bytes[..bytes.len().min(sniff::STANDARD_REACH)]);
        Error::new(code::INVALID_ENCODING, message).at(source, &start, start.find(label).unwrap_or(0))
    };
    let unknown = |label: &str| refuse(label, "is unknown");
    let chosen = chosen.map(|label| canonical_name(label, format).ok_or_else(|| unknown(label))).transpose()?;
    if sniff::is_utf32(&bytes) {
        let message = "the bytes are in UTF-32, which cannot be read; save the file as UTF-8, or pass a string";
        return Err(Error::new(code::INVALID_ENCODING, message).at(source, "", 0));
    }
    let mark = sniff::byte_order_mark(&bytes);
    let encoding = match (mark, chosen, sniff::unmarked_utf16(&bytes)) {
        (Some((name, _)), ..) | (_, None, Some(name)) => name.into(),
        (_, Some(name), order) => order.filter(|_| name.starts_with("utf-16")).map_or(name, String::from),
        _ if format == Format::Html => sniff::html_encoding(&bytes).map_err(|label| refuse(label, "cannot be read"))?,
        _ => match sniff::xml_declaration(&bytes) {
            Some(label) => match canonical_name(label, format).ok_or_else(|| unknown(label))? {
                name if name.starts_with("utf-16") => {
                    return Err(refuse(label, "is declared, but the bytes are not in it"));
                }
                name => name,
            },
            None => "utf-8".into(),
        },
    };
    match decode_as(&encoding, without_start(bytes, mark.map_or(0, |(_, length)| length))) {
        Ok(text) => Ok(Decoded { text, encoding }),
        Err(before) => {
            let message = format!("the bytes here are not valid {encoding}; set the encoding option to the right one");
            Err(Error::new(code::INVALID_ENCODING, message).at(source, &escape::inner(&before), usize::MAX))
        }
    }
}

fn without_start(bytes: Cow<'_, [u8]>, length: usize) -> Cow<'_, [u8]> {
    match bytes {
        Cow::Borrowed(bytes) => Cow::Borrowed(&bytes[length..]),
        Cow::Owned(mut bytes) => {
            bytes.drain(..length);
            Cow::Owned(bytes)
        }
    }
}

/// The text, or as an error the text before the first invalid byte.
pub fn decode_as<'s>(encoding: &str, bytes: Cow<'s, [u8]>) -> Result<Cow<'s, str>, String> {
    let before = |bytes: &[u8], length: usize| String::from_utf8_lossy(&bytes[..length]).into_owned();
    match encoding {
        "us-ascii" if !bytes.is_ascii() => Err(before(&bytes, bytes.iter().take_while(|byte| byte.is_ascii()).count())),
        "utf-8" | "us-ascii" => match bytes {
            Cow::Borrowed(bytes) => simdutf8::compat::from_utf8(bytes)
                .map(Cow::Borrowed)
                .map_err(|error| before(bytes, error.valid_up_to())),
            Cow::Owned(bytes) => match simdutf8::compat::from_utf8(&bytes) {
                // SAFETY: just validated.
                Ok(_) => Ok(Cow::Owned(unsafe { String::from_utf8_unchecked(bytes) })),
                Err(error) => Err(before(&bytes, error.valid_up_to())),
            },
        },
        "iso-8859-1" | "windows-1252" if bytes.is_ascii() => decode_as("utf-8", bytes),
        "iso-8859-1" => Ok(bytes.iter().map(|&byte| char::from(byte)).collect()),
        // Not left to the host: Node 20 reads this encoding as Latin-1.
        "windows-1252" => Ok(bytes.iter().map(|&byte| windows_1252(byte)).collect()),
        "iso-8859-16" => Ok(decode_bytes(&bytes, missing::iso_8859_16)),
        "x-user-defined" => Ok(decode_bytes(&bytes, missing::x_user_defined)),
        "utf-16le" => decode_utf16(&bytes, u16::from_le_bytes).map(Cow::Owned),
        "utf-16be" => decode_utf16(&bytes, u16::from_be_bytes).map(Cow::Owned),
        _ => host::decode(encoding, &bytes).map(Cow::Owned),
    }
}

fn decode_bytes(bytes: &[u8], character: fn(u8) -> char) -> Cow<'static, str> {
    bytes.iter().map(|&byte| character(byte)).collect()
}

/// HTML maps references to C1 controls by the same table.
pub fn windows_1252(byte: u8) -> char {
    let replacement = html5ever::data::C1_REPLACEMENTS.get(usize::from(byte.wrapping_sub(0x80)));
    replacement.copied().flatten().unwrap_or(byte.into())
}

fn decode_utf16(bytes: &[u8], unit: impl Fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, odd) = bytes.as_chunks();
    let units = pairs.iter().map(|&pair| unit(pair));
    // `String::push` would make a call to reserve room for each character.
    let most_bytes = units.clone().map(|unit| 1 + usize::from(unit >= 0x80) + usize::from(unit >= 0x800)).sum();
    let (mut utf8, mut length, mut is_valid) = (vec![0; most_bytes], 0, odd.is_empty());
    for decoded in char::decode_utf16(units) {
        let Ok(decoded) = decoded else {
            is_valid = false;
            break;
        };
        length += decoded.encode_utf8(&mut utf8[length..]).len();
    }
    utf8.truncate(length);
    // SAFETY: it holds whole characters, as `encode_utf8` wrote them.
    let text = unsafe { String::from_utf8_unchecked(utf8) };
    if is_valid { Ok(text) } else { Err(text) }
}
