//! The string functions that go character by character. An escape is one character, and is never split.

use super::table::with_hash;
use crate::base::text::escape::{self, MARK, Piece};

/// Where `part` first occurs, other than within an escape.
pub fn find(text: &str, part: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + text[from..].find(part)?;
        if !text[..at].ends_with(MARK) {
            return Some(at);
        }
        from = at + text[at..].chars().next()?.len_utf8();
    }
}

/// The characters at the positions from `first` up to `end`, counted from 1. None if either is NaN.
pub fn substring(text: &str, first: f64, end: f64) -> String {
    let (mut part, mut position) = (String::new(), 0.0);
    for piece in escape::pieces(text) {
        position += 1.0;
        if position >= end {
            break;
        } else if position >= first && position < end {
            escape::push(&mut part, piece);
        }
    }
    part
}

/// A character of `from` becomes the one of `to` at its first position there, or nothing if `to` is too short.
pub fn translate(text: &str, from: &str, to: &str) -> String {
    let code = |piece| match piece {
        Piece::Char(plain) => plain.into(),
        Piece::Surrogate(unit) => unit.into(),
        Piece::Hole(number) => u32::MAX - number as u32,
    };
    let mut places: Vec<(u32, u32)> = escape::pieces(from).map(code).zip(0..).collect();
    places.sort_unstable();
    let replacements: Vec<_> = escape::pieces(to).collect();
    let (mut translated, mut next) = (String::new(), String::new());
    for piece in escape::pieces(text) {
        let place = with_hash(&places, code(piece)).first();
        if let Some(&piece) = place.map_or(Some(&piece), |place| replacements.get(place.1 as usize)) {
            next.clear();
            escape::push(&mut next, piece);
            escape::append(&mut translated, &next);
        }
    }
    translated
}

/// Whether a language tag is `wanted` or a sublanguage of it, in any letter case.
pub fn is_language(tag: &str, wanted: &str) -> bool {
    let Some((start, rest)) = tag.split_at_checked(wanted.len()) else { return false };
    start.eq_ignore_ascii_case(wanted) && (rest.is_empty() || rest.starts_with('-'))
}
