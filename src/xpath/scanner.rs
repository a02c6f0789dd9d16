//! The tokens of an expression (XPath 1.0, section 3.7). The parser asks for the kind that may come next, which is
//! how `*` and `div` are told from names.

use super::{code, error_at, value};
use crate::base::{
    error::{Error, Result},
    text::{chars, visible},
};

#[derive(Clone, Copy)]
pub struct Scanner<'t> {
    pub text: &'t str,
    pub at: usize,
}

impl<'t> Scanner<'t> {
    /// What is left, after `ExprWhitespace`.
    pub fn rest(&mut self) -> &'t str {
        let rest = self.text[self.at..].trim_start_matches(chars::is_space_char);
        self.at = self.text.len() - rest.len();
        rest
    }

    /// Where the next token starts.
    pub fn offset(&mut self) -> usize {
        self.rest();
        self.at
    }

    pub fn is_next(&mut self, token: &str) -> bool {
        self.rest().starts_with(token)
    }

    pub fn take(&mut self, token: &str) -> bool {
        let is_there = self.is_next(token);
        self.at += if is_there { token.len() } else { 0 };
        is_there
    }

    pub fn expect(&mut self, token: &str) -> Result<()> {
        if self.take(token) { Ok(()) } else { Err(self.expected(&visible::quoted(token))) }
    }

    pub fn expected(&mut self, wanted: &str) -> Error {
        let rest = self.rest();
        let length = ncname(rest).len().max(rest.chars().next().map_or(0, char::len_utf8));
        let found = if rest.is_empty() { "the end".into() } else { visible::quoted(&rest[..length]) };
        error_at(self.text, self.at, code::SYNTAX, &format!("expected {wanted}, but found {found}"))
    }

    /// `QName | NCName ':' '*' | '*'`, and XPath 2.0's `'*' ':' NCName`. Empty if there is none.
    pub fn name(&mut self) -> &'t str {
        let part = |text: &str| if text.starts_with('*') { 1 } else { ncname(text).len() };
        let rest = self.rest();
        let mut length = part(rest);
        let is_qualified = length > 0 && !rest.starts_with("*:*");
        if let Some(local @ 1..) = rest[length..].strip_prefix(':').filter(|_| is_qualified).map(part) {
            length += 1 + local;
        }
        self.at += length;
        &rest[..length]
    }

    /// `Literal ::= '"' [^"]* '"' | "'" [^']* "'"`
    pub fn literal(&mut self) -> Result<Option<String>> {
        let rest = self.rest();
        let Some(quote @ (b'"' | b'\'')) = rest.bytes().next() else { return Ok(None) };
        let length = rest.bytes().skip(1).position(|byte| byte == quote);
        let length = length.ok_or_else(|| error_at(self.text, self.at, code::SYNTAX, "this string never ends"))?;
        self.at += length + 2;
        Ok(Some(rest[1..=length].into()))
    }

    pub fn number(&mut self) -> Option<f64> {
        let rest = self.rest();
        let length = value::number_length(rest)?;
        self.at += length;
        Some(value::to_number(&rest[..length]))
    }
}

/// The `NCName` that the text starts with, or nothing.
pub fn ncname(text: &str) -> &str {
    let length = text.find(|c| c == ':' || !chars::is_name_char(c)).unwrap_or(text.len());
    if text.starts_with(chars::is_name_start) { &text[..length] } else { "" }
}
