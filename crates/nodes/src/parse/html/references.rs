//! HTML's character references.

use std::{borrow::Cow, sync::LazyLock};

use crate::{
    base::text::escape::{self, Piece},
    parse::encoding::windows_1252,
};

/// Sorted by name. A name ends in a semicolon; a few old ones are also there without it.
static NAMED: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    let table = include_str!(concat!(env!("OUT_DIR"), "/entities.txt"));
    table.split('\0').filter_map(|entry| entry.split_once('\u{1}')).collect()
});

const LONGEST_NAME: usize = "CounterClockwiseContourIntegral".len();
const LONGEST_WITHOUT_SEMICOLON: usize = "middot".len();

/// The characters that a name, with its semicolon, stands for.
pub fn named_character(name: &str) -> Option<&'static str> {
    match name {
        "amp;" => Some("&"),
        "lt;" => Some("<"),
        "gt;" => Some(">"),
        "quot;" => Some("\""),
        "nbsp;" => Some("\u{A0}"),
        _ => NAMED.binary_search_by_key(&name, |entry| entry.0).ok().map(|found| NAMED[found].1),
    }
}

/// Text with its references replaced.
pub fn decode(text: &str, is_attribute: bool) -> Cow<'_, str> {
    let Some((start, mut rest)) = text.split_once('&') else { return text.into() };
    let mut decoded = String::with_capacity(text.len());
    decoded.push_str(start);
    loop {
        if let Some((character, length)) = numeric(rest) {
            escape::push(&mut decoded, Piece::Char(character));
            rest = &rest[length..];
        } else if let Some((characters, length)) = named(rest, is_attribute) {
            decoded.push_str(characters);
            rest = &rest[length..];
        } else {
            decoded.push('&');
        }
        let Some((plain, after)) = rest.split_once('&') else { return (decoded + rest).into() };
        decoded.push_str(plain);
        rest = after;
    }
}

/// "Numeric character reference state": the character, and the length that it took after the ampersand.
fn numeric(text: &str) -> Option<(char, usize)> {
    let number = text.strip_prefix('#')?;
    let (radix, digits) = number.strip_prefix(['x', 'X']).map_or((10, number), |digits| (16, digits));
    let rest = digits.trim_start_matches(|c: char| c.is_digit(radix));
    let digits = Some(&digits[..digits.len() - rest.len()]).filter(|digits| !digits.is_empty())?;
    let character = match u32::from_str_radix(digits, radix) {
        Ok(code @ 0x80..0xA0) => Some(windows_1252(code as u8)),
        Ok(code @ 1..) => char::from_u32(code),
        _ => None,
    };
    let length = text.len() - rest.len() + usize::from(rest.starts_with(';'));
    Some((character.unwrap_or(char::REPLACEMENT_CHARACTER), length))
}

/// "Named character reference state": the longest name that matches.
fn named(text: &str, is_attribute: bool) -> Option<(&'static str, usize)> {
    let letters = text.bytes().take(LONGEST_NAME).take_while(u8::is_ascii_alphanumeric).count();
    let next = |length: usize| text.as_bytes().get(length).copied();
    let lookup = |length: usize| Some((named_character(&text[..length])?, length));
    let whole = (next(letters) == Some(b';')).then(|| lookup(letters + 1)).flatten();
    whole.or_else(|| {
        let found = (2..=letters.min(LONGEST_WITHOUT_SEMICOLON)).rev().find_map(lookup)?;
        let is_in_query_string = next(found.1).is_some_and(|byte| byte == b'=' || byte.is_ascii_alphanumeric());
        (!(is_attribute && is_in_query_string)).then_some(found)
    })
}
