//! Escapes users' text for messages, so that it cannot control a terminal and invisible characters show.

use std::fmt::Write;

use super::escape::{self, Piece};

/// Characters that show as nothing or as a space, or that steer a terminal or the direction of text.
pub fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{A0}' | '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{115F}' | '\u{1160}' | '\u{1680}'
            | '\u{17B4}' | '\u{17B5}' | '\u{180B}'..='\u{180F}' | '\u{2000}'..='\u{200F}' | '\u{2028}'..='\u{202F}'
            | '\u{205F}'..='\u{206F}' | '\u{2800}' | '\u{3000}' | '\u{3164}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}'
            | '\u{FFA0}' | '\u{FFF0}'..='\u{FFFB}' | '\u{FFFE}' | '\u{FFFF}' | '\u{E0000}'..='\u{E0FFF}')
}

pub fn push_code(out: &mut String, code: u32) {
    let _ = if code > 0xFFFF { write!(out, "\\u{{{code:X}}}") } else { write!(out, "\\u{code:04X}") };
}

pub fn push_piece(out: &mut String, piece: Piece) {
    match piece {
        Piece::Char('\n') => out.push_str("\\n"),
        Piece::Char('\r') => out.push_str("\\r"),
        Piece::Char('\t') => out.push_str("\\t"),
        Piece::Char(c) if is_invisible(c) => push_code(out, c.into()),
        Piece::Char(c) => out.push(c),
        Piece::Surrogate(unit) => push_code(out, unit.into()),
        Piece::Hole(_) => out.push_str("${…}"),
    }
}

/// The text on one line, with every invisible character spelled out.
pub fn printable(text: &str) -> String {
    let mut out = String::new();
    escape::pieces(text).for_each(|piece| push_piece(&mut out, piece));
    out
}

/// As [`printable`], and short enough for a message.
pub fn brief(text: &str) -> String {
    /// About one line of a terminal.
    const LONGEST: usize = 80;
    let mut out = String::new();
    let mut pieces = escape::pieces(text);
    pieces.by_ref().take(LONGEST).for_each(|piece| push_piece(&mut out, piece));
    if pieces.next().is_some() {
        out.push('…');
    }
    out
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", brief(text))
}
