//! The text being written, and the escaping that XML and HTML share.

use std::fmt::Write;

use super::encode::Encoder;
use crate::{
    base::{
        error::{Error, Result, code},
        text::{
            chars,
            escape::{self, Piece},
            visible::{brief, quoted},
        },
    },
    dom::{Document, Format, Kind, NodeId},
};

pub fn unwritable(message: impl Into<String>) -> Error {
    Error::new(code::UNWRITABLE, message)
}

/// Names the node that an error is about.
pub fn at_node(error: Error, document: &Document, id: NodeId) -> Error {
    /// Enough to find the node, when a tree is too deep for its whole path.
    const LAST_STEPS: usize = 8;
    let mut elements = document.lineage(id).filter(|&id| document.kind(id) == Kind::Element);
    let mut steps: Vec<_> =
        elements.by_ref().take(LAST_STEPS).map(|id| brief(&document.name(id).qualified())).collect();
    steps.extend(elements.next().map(|_| "…".into()));
    steps.reverse();
    let (noun, path) = (document.kind(id).noun(), steps.join("/"));
    error.within(match document.kind(id) {
        _ if path.is_empty() => format!("cannot write the {noun}"),
        Kind::Element => format!("cannot write the element {path}"),
        _ => format!("cannot write the {noun} in {path}"),
    })
}

pub struct Output<'e> {
    /// Escaped as in `base::text::escape`.
    pub text: String,
    format: Format,
    encoder: Option<&'e Encoder>,
}

impl<'e> Output<'e> {
    pub fn new(start: &str, format: Format, encoder: Option<&'e Encoder>) -> Self {
        Output { text: start.into(), format, encoder }
    }

    /// Syntax, which is ASCII.
    pub fn raw(&mut self, text: &str) -> &mut Self {
        self.text.push_str(text);
        self
    }

    fn allowed(&self, piece: Piece) -> Result<char> {
        let (language, code) = match (self.format, piece) {
            (Format::Xml, Piece::Char(c)) if !chars::is_char(c) => ("XML", u32::from(c)),
            (Format::Html, Piece::Char('\0')) => ("HTML", 0),
            (_, Piece::Char(c)) => return Ok(c),
            (_, Piece::Surrogate(unit)) => return Err(unwritable(format!("U+{unit:04X} is half of a surrogate pair"))),
            (_, Piece::Hole(_)) => return Err(unwritable("a pattern has no markup")),
        };
        Err(unwritable(format!("the character U+{code:04X} is not allowed in {language}")))
    }

    fn lacking_encoder(&self, c: char) -> Option<&'e Encoder> {
        self.encoder.filter(|encoder| !encoder.has(c))
    }

    fn check_encoded(&self, c: char) -> Result<()> {
        self.lacking_encoder(c).map_or(Ok(()), |encoder| {
            let (code, label) = (u32::from(c), encoder.label());
            Err(unwritable(format!("U+{code:04X} is not in {label}, and no character reference can stand for it here")))
        })
    }

    /// Text where references mean nothing: a name, a comment, a script.
    pub fn verbatim(&mut self, text: &str) -> Result<&mut Self> {
        if !text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n' | b'\t')) {
            for piece in escape::pieces(text) {
                match self.allowed(piece)? {
                    '\r' => return Err(unwritable("a carriage return here would be read as a line feed")),
                    c => self.check_encoded(c)?,
                }
            }
        }
        Ok(self.raw(text))
    }

    /// Text, or an attribute's value between double quotes.
    pub fn escaped(&mut self, mut text: &str, is_attribute: bool) -> Result<&mut Self> {
        let is_plain = |byte| matches!(byte, b' '..=b'~') && !matches!(byte, b'&' | b'<' | b'>' | b'"');
        loop {
            let (plain, rest) = text.split_at(text.bytes().position(|byte| !is_plain(byte)).unwrap_or(text.len()));
            self.raw(plain);
            let Some(first) = rest.chars().next() else { return Ok(self) };
            let (piece, length) = escape::leading(rest).unwrap_or((Piece::Char(first), first.len_utf8()));
            self.character(self.allowed(piece)?, is_attribute)?;
            text = &rest[length..];
        }
    }

    fn character(&mut self, c: char, is_attribute: bool) -> Result<()> {
        let is_html = self.format == Format::Html;
        match c {
            '&' => _ = self.raw("&amp;"),
            '<' => _ = self.raw("&lt;"),
            '>' => _ = self.raw("&gt;"),
            '"' if is_attribute => _ = self.raw("&quot;"),
            '\u{A0}' if is_html => _ = self.raw("&nbsp;"),
            '\t' | '\n' if is_attribute && !is_html => self.reference(c),
            '\r' => self.reference(c),
            // At the start it would be taken for a byte-order mark.
            '\u{FEFF}' if self.text.is_empty() => self.reference(c),
            // HTML reads references to these as windows-1252.
            '\u{80}'..='\u{9F}' if is_html => self.check_encoded(c).map(|()| self.text.push(c))?,
            _ if self.lacking_encoder(c).is_some() => self.reference(c),
            _ => escape::push(&mut self.text, Piece::Char(c)),
        }
        Ok(())
    }

    fn reference(&mut self, c: char) {
        let _ = write!(self.text, "&#{};", u32::from(c));
    }

    /// `<!DOCTYPE`, the name and the identifiers.
    pub fn doctype_start(&mut self, document: &Document, id: NodeId) -> Result<()> {
        let (public_id, system_id) = document.details(id).map_or((None, None), |it| (it.public_id, it.system_id));
        self.raw("<!DOCTYPE ").verbatim(document.name(id).node_name)?;
        match (public_id, system_id) {
            (Some(_), None) if self.format == Format::Xml => {
                return Err(unwritable("in XML a public identifier needs a system identifier"));
            }
            (Some(_), _) => self.raw(" PUBLIC"),
            (None, Some(_)) => self.raw(" SYSTEM"),
            (None, None) => self,
        };
        for literal in [public_id, system_id].into_iter().flatten() {
            let quote = ["\"", "'"].into_iter().find(|quote| !literal.contains(quote));
            let quote = quote.ok_or_else(|| unwritable(format!("{} holds both kinds of quote", quoted(literal))))?;
            self.raw(" ").raw(quote).verbatim(literal)?.raw(quote);
        }
        Ok(())
    }
}
