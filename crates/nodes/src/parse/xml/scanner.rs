//! The cursor in the text, and the small productions of the grammar.
//!
//! An error is placed where the scanner stands, so a function that fails first moves it to the cause.

use foldhash::HashSet;

use super::frames::{EntityKey, Frame};
use crate::{
    base::{
        error::{Error, Result, code},
        text::{chars, escape, scan, visible::quoted},
    },
    dom::{Cx, Markup},
};

pub struct Scanner<'a> {
    pub cx: Cx<'a>,
    pub markup: &'a Markup<'a>,
    /// The document, or the entity that is being read.
    pub text: &'a str,
    pub at: usize,
    pub frames: Vec<Frame<'a>>,
    /// The entities of `frames`, to find at once one that refers to itself.
    pub active: HashSet<EntityKey<'a>>,
    /// Bytes that entities and defaults have added.
    pub expanded: usize,
    pub expansion_limit: usize,
}

#[cold]
pub fn malformed(message: impl Into<String>) -> Error {
    Error::new(code::MALFORMED_XML, message)
}

impl<'a> Scanner<'a> {
    pub fn new(cx: Cx<'a>, markup: &'a Markup<'a>, text: &'a str, expansion_limit: usize) -> Self {
        Scanner {
            cx,
            markup,
            text,
            at: 0,
            frames: Vec::new(),
            active: HashSet::default(),
            expanded: 0,
            expansion_limit,
        }
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<u8> {
        self.peek_at(0)
    }

    #[inline(always)]
    pub fn peek_at(&self, ahead: usize) -> Option<u8> {
        self.text.as_bytes().get(self.at + ahead).copied()
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    #[inline(always)]
    pub fn sees(&self, literal: &str) -> bool {
        let ahead = self.text.as_bytes().get(self.at..self.at + literal.len());
        matches!(ahead, Some(ahead) if scan::same(ahead, literal.as_bytes()))
    }

    #[inline(always)]
    pub fn eat(&mut self, literal: &str) -> bool {
        let is_there = self.sees(literal);
        if is_there {
            self.at += literal.len();
        }
        is_there
    }

    #[inline(always)]
    pub fn expect(&mut self, literal: &str) -> Result<()> {
        if self.eat(literal) { Ok(()) } else { Err(self.expected(&format!("\"{literal}\""))) }
    }

    #[cold]
    pub fn expected(&self, what: &str) -> Error {
        let mut found = String::new();
        escape::pieces(self.rest()).take(1).for_each(|piece| escape::push(&mut found, piece));
        let found = if found.is_empty() { "the end".into() } else { quoted(&found) };
        malformed(format!("expected {what}, but found {found}"))
    }

    #[cold]
    pub fn fail_at(&mut self, at: usize, message: impl Into<String>) -> Error {
        self.at = at;
        malformed(message)
    }

    /// Returns true if there was any white space.
    #[inline(always)]
    pub fn skip_space(&mut self) -> bool {
        let start = self.at;
        while self.peek().is_some_and(chars::is_space) {
            self.at += 1;
        }
        self.at > start
    }

    /// The text up to the first of some bytes, or to the end.
    #[inline(always)]
    pub fn take_until<const N: usize>(&mut self, ends: [u8; N]) -> &'a str {
        let start = self.at;
        self.at = scan::find_any(self.text.as_bytes(), start, ends);
        &self.text[start..self.at]
    }

    /// The text up to `end`, which is passed. `what` began at `start`.
    pub fn take_through(&mut self, end: &str, what: &str, start: usize) -> Result<&'a str> {
        let from = self.at;
        loop {
            self.take_until([end.as_bytes()[0]]);
            if self.eat(end) {
                return Ok(&self.text[from..self.at - end.len()]);
            }
            if self.peek().is_none() {
                return Err(self.fail_at(start, format!("this {what} is never closed with {end}")));
            }
            self.at += 1;
        }
    }

    /// The bytes that could form a name. The caller checks that they do.
    #[inline(always)]
    pub fn word(&mut self) -> &'a str {
        let start = self.at;
        let rest = &self.text.as_bytes()[start..];
        self.at += rest.iter().position(|&byte| !chars::may_be_in_name(byte)).unwrap_or(rest.len());
        &self.text[start..self.at]
    }

    /// Checks the word that was just read against `Name`.
    #[cold]
    pub fn check_name(&mut self, word: &str) -> Result<()> {
        if chars::is_name(word) {
            return Ok(());
        }
        let start = self.at - word.len();
        if !word.starts_with(chars::is_name_start) {
            self.at = start;
            return Err(self.expected("a name"));
        }
        self.at = start + word.find(|c| !chars::is_name_char(c)).unwrap_or(0);
        Err(self.expected("a character that a name can hold"))
    }

    /// `Name ::= NameStartChar (NameChar)*`
    pub fn name(&mut self) -> Result<&'a str> {
        let word = self.word();
        self.check_name(word).map(|()| word)
    }

    /// The name of an entity, a notation or a processing instruction.
    #[cold]
    pub fn ncname(&mut self) -> Result<&'a str> {
        match self.name()? {
            name if name.contains(':') => {
                Err(self.fail_at(self.at - name.len(), format!("the name {} cannot hold a colon", quoted(name))))
            }
            name => Ok(name),
        }
    }

    #[inline(always)]
    pub fn open_quote(&mut self) -> Result<u8> {
        let Some(quote @ (b'"' | b'\'')) = self.peek() else { return Err(self.expected("a value in quotes")) };
        self.at += 1;
        Ok(quote)
    }

    /// `SystemLiteral ::= ('"' [^"]* '"') | ("'" [^']* "'")`
    #[cold]
    pub fn literal(&mut self) -> Result<&'a str> {
        let quote = if self.open_quote()? == b'"' { "\"" } else { "'" };
        self.take_through(quote, "value", self.at - 1)
    }

    /// `Eq ::= S? '=' S?`
    #[inline(always)]
    pub fn equals(&mut self) -> Result<()> {
        self.skip_space();
        self.expect("=")?;
        self.skip_space();
        Ok(())
    }

    /// `Comment ::= '<!--' ((Char - '-') | ('-' (Char - '-')))* '-->'`
    pub fn comment(&mut self) -> Result<&'a str> {
        let start = self.at;
        self.at += "<!--".len();
        let data = self.take_through("--", "comment", start)?;
        if self.eat(">") { Ok(data) } else { Err(self.fail_at(self.at - 2, "a comment cannot hold \"--\"")) }
    }

    /// `PI ::= '<?' PITarget (S (Char* - (Char* '?>' Char*)))? '?>'`
    #[cold]
    pub fn instruction(&mut self) -> Result<(&'a str, &'a str)> {
        let start = self.at;
        self.at += "<?".len();
        let target = self.ncname()?;
        if target.eq_ignore_ascii_case("xml") {
            return Err(self.fail_at(start, "an XML declaration must come first, in lower case, and only once"));
        }
        if !self.skip_space() && !self.sees("?>") {
            return Err(self.expected("a space or \"?>\""));
        }
        Ok((target, self.take_through("?>", "processing instruction", start)?))
    }
}
