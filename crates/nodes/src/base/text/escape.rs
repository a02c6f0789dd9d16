//! Escapes for what a `str` cannot hold: lone surrogates, unread entity references and the holes of templates.
//!
//! DOM strings may have lone surrogates, and `'\uD800'` must not equal `'\uD801'`. So inside the crate the
//! noncharacter U+FFFF, the *mark*, starts an escape, and equal bytes still mean equal strings. Comments call
//! a string in this form an *inner* one.
//!
//! | After the mark | Stands for |
//! |---|---|
//! | U+E000 to U+E7FF | the lone surrogate U+D800 to U+DFFF |
//! | U+E800 | U+FFFF itself |
//! | `&name;` | a reference, in an attribute, to an entity that was not read |
//! | U+10000 and up | a hole in a template, by its number |
//! | other ASCII | a value that a rule has normalized; no input can spell it |

use std::borrow::Cow;

pub const MARK: char = '\u{FFFF}';
const MARK_BYTES: &[u8] = "\u{FFFF}".as_bytes();
/// Starts a reference to an entity that was not read.
pub const REFERENCE: &str = "\u{FFFF}&";
/// Starts a QName whose prefix a rule has expanded.
pub const QNAME: &str = "\u{FFFF}Q";
const FIRST_SURROGATE: u32 = 0xE000;
const LITERAL_MARK: char = '\u{E800}';
const FIRST_HOLE: u32 = 0x10000;

/// What one or two `char`s of an inner string stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Piece {
    Char(char),
    Surrogate(u16),
    Hole(usize),
}

pub fn has_mark(text: &str) -> bool {
    find_mark(text).is_some()
}

pub fn find_mark(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    memchr::memchr_iter(MARK_BYTES[0], bytes).find(|&at| bytes[at..].starts_with(MARK_BYTES))
}

/// The characters of an inner string. An entity reference reads as `&name;`.
pub fn pieces(text: &str) -> impl Iterator<Item = Piece> {
    let mut chars = text.chars();
    std::iter::from_fn(move || {
        Some(match chars.next()? {
            MARK => escaped_piece(chars.next().unwrap_or(LITERAL_MARK)),
            plain => Piece::Char(plain),
        })
    })
}

fn escaped_piece(after_mark: char) -> Piece {
    match after_mark as u32 {
        code @ FIRST_SURROGATE..0xE800 => Piece::Surrogate((code - FIRST_SURROGATE + 0xD800) as u16),
        code @ FIRST_HOLE.. => Piece::Hole((code - FIRST_HOLE) as usize),
        _ if after_mark == LITERAL_MARK => Piece::Char(MARK),
        _ => Piece::Char(after_mark),
    }
}

pub fn push(text: &mut String, piece: Piece) {
    let escaped = |code| [MARK, char::from_u32(code).unwrap_or(LITERAL_MARK)];
    match piece {
        Piece::Char(MARK) => text.extend([MARK, LITERAL_MARK]),
        Piece::Char(plain) => text.push(plain),
        Piece::Surrogate(unit) => text.extend(escaped(u32::from(unit) - 0xD800 + FIRST_SURROGATE)),
        Piece::Hole(number) => text.extend(escaped(FIRST_HOLE + number as u32)),
    }
}

/// What the escape at the start of `text` stands for, and its length.
pub fn leading(text: &str) -> Option<(Piece, usize)> {
    let after_mark = text.strip_prefix(MARK)?.chars().next()?;
    Some((escaped_piece(after_mark), MARK_BYTES.len() + after_mark.len_utf8()))
}

/// The inner form of an ordinary string.
pub fn inner<'t>(text: impl Into<Cow<'t, str>>) -> Cow<'t, str> {
    let text = text.into();
    if has_mark(&text) { Cow::Owned(text.replace(MARK, "\u{FFFF}\u{E800}")) } else { text }
}

/// The ordinary string nearest to an inner one: a lone surrogate becomes U+FFFD.
pub fn outer(text: &str) -> Cow<'_, str> {
    let plain = |piece| if let Piece::Char(plain) = piece { plain } else { char::REPLACEMENT_CHARACTER };
    if has_mark(text) { Cow::Owned(pieces(text).map(plain).collect()) } else { Cow::Borrowed(text) }
}

pub fn from_utf16(units: impl IntoIterator<Item = u16>) -> String {
    let mut text = String::new();
    for decoded in char::decode_utf16(units) {
        push(&mut text, decoded.map_or_else(|lone| Piece::Surrogate(lone.unpaired_surrogate()), Piece::Char));
    }
    text
}

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "for JavaScript's strings"))]
pub fn to_utf16(text: &str) -> Vec<u16> {
    let mut units = Vec::with_capacity(text.len());
    for piece in pieces(text) {
        match piece {
            Piece::Char(plain) => units.extend_from_slice(plain.encode_utf16(&mut [0; 2])),
            Piece::Surrogate(unit) => units.push(unit),
            Piece::Hole(_) => units.push(0xFFFD),
        }
    }
    units
}

/// Appends as JavaScript does: two halves of a surrogate pair that meet become one character.
pub fn append(text: &mut String, more: &str) {
    if let Some((Piece::Surrogate(low @ 0xDC00..), length)) = leading(more)
        && let Some(start) = text.len().checked_sub(length)
        && let Some((Piece::Surrogate(high @ ..0xDC00), _)) = text.get(start..).and_then(leading)
    {
        text.truncate(start);
        text.push_str(&from_utf16([high, low]));
        text.push_str(&more[length..]);
    } else {
        text.push_str(more);
    }
}

pub fn push_reference(value: &mut String, entity: &str) {
    value.extend([REFERENCE, entity, ";"]);
}

/// Splits an attribute's value at its first reference to an unread entity: the text before, the name, the rest.
pub fn split_reference(value: &str) -> Option<(&str, &str, &str)> {
    // Nearly every value has no mark, and this is the quicker search.
    find_mark(value)?;
    let (before, reference) = value.split_once(REFERENCE)?;
    let (name, rest) = reference.split_once(';')?;
    Some((before, name, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_code_unit_survives() {
        let units: Vec<u16> = (0..=0xFFFF).rev().chain([0xFFFF, 0xE000, 0xFFFF, 0xE800]).collect();
        assert_eq!(to_utf16(&from_utf16(units.iter().copied())), units);
    }

    #[test]
    fn halves_of_a_pair_fuse() {
        let mut text = from_utf16([0x61, 0xD83D]);
        append(&mut text, &from_utf16([0xDE00, 0x62]));
        assert_eq!(text, "a😀b");
    }
}
