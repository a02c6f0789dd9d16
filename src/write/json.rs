//! JSON text. One string and `JSON.parse` is the fastest way to hand JavaScript many objects.

use std::fmt::Write;

use crate::base::text::escape::{self, Piece};

#[derive(Default)]
pub struct Json(pub String);

impl Json {
    pub fn raw(&mut self, text: &str) -> &mut Self {
        self.0.push_str(text);
        self
    }

    pub fn number(&mut self, number: u32) -> &mut Self {
        let _ = write!(self.0, "{number}");
        self
    }

    /// Starts a member other than the first.
    pub fn key(&mut self, key: &str) -> &mut Self {
        self.raw(",\"").raw(key).raw("\":")
    }

    pub fn string(&mut self, text: &str) -> &mut Self {
        self.0.push('"');
        if text.bytes().any(|byte| byte < b' ' || matches!(byte, b'"' | b'\\' | 0xEF)) {
            escape::pieces(text).for_each(|piece| self.piece(piece));
        } else {
            self.0.push_str(text);
        }
        self.raw("\"")
    }

    pub fn nullable(&mut self, text: Option<&str>) -> &mut Self {
        match text {
            Some(text) => self.string(text),
            None => self.raw("null"),
        }
    }

    fn piece(&mut self, piece: Piece) {
        let unit = match piece {
            Piece::Char(c @ ('"' | '\\')) => return self.0.extend(['\\', c]),
            Piece::Char('\n') => return self.0.push_str("\\n"),
            Piece::Char(c @ ' '..) => return self.0.push(c),
            Piece::Char(control) => control as u16,
            Piece::Surrogate(unit) => unit,
            Piece::Hole(_) => return self.0.push_str("${…}"),
        };
        let _ = write!(self.0, "\\u{unit:04x}");
    }
}
