//! The place in the text, the entities that are being read there, and the small productions of the grammar.
//!
//! An error is placed where the scanner stands, so a function that fails first moves it to the cause.

use foldhash::HashSet;

use crate::{
    context::Cx,
    error::{Error, Result, code},
    limits,
    read::Markup,
    text::{
        chars, escape, scan,
        visible::{brief, quoted},
    },
};

/// An entity by its sigil (`&` or `%`) and name.
pub type EntityKey<'a> = (char, &'a str);

/// The text to return to when an entity ends.
pub struct Frame<'a> {
    text: &'a str,
    at: usize,
    reference_at: usize,
    pub entity: EntityKey<'a>,
    /// How many elements were open when it began.
    pub depth: usize,
    /// Its system identifier, if it came from outside the document.
    system_id: Option<&'a str>,
    /// Whether it, or an entity around it, came from there.
    is_external: bool,
}

pub struct Scanner<'a> {
    pub cx: Cx<'a>,
    pub markup: &'a Markup<'a>,
    pub text: &'a str,
    pub at: usize,
    pub frames: Vec<Frame<'a>>,
    active: HashSet<EntityKey<'a>>,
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

    /// Whether there was any.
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

    /// What may be a name. The caller checks it.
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

    /// Reads an XML declaration if there is one, and tells whether it says `standalone="yes"`.
    ///
    /// `XMLDecl ::= '<?xml' VersionInfo EncodingDecl? SDDecl? S? '?>'`, or in an external entity
    /// `TextDecl ::= '<?xml' VersionInfo? EncodingDecl S? '?>'`
    pub fn declaration(&mut self, needs_version: bool) -> Result<bool> {
        let (start, is_in_entity) = (self.at, !self.frames.is_empty());
        // The grammar allows no space before it, but people's files have some.
        self.skip_space();
        if !(self.sees("<?xml") && self.peek_at(5).is_some_and(|next| chars::is_space(next) || next == b'?')) {
            self.at = start;
            return Ok(false);
        }
        self.at += "<?xml".len();
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let version = self.pseudo_attribute("version", |value| value.strip_prefix("1.").is_some_and(is_digits))?;
        if version.is_none() && needs_version {
            return Err(malformed("an XML declaration must start with its version"));
        }
        let encoding = self.pseudo_attribute("encoding", |value| {
            value.starts_with(|c: char| c.is_ascii_alphabetic())
                && value.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-".contains(&byte))
        })?;
        if encoding.is_none() && is_in_entity {
            return Err(malformed("the declaration of an external entity must give its encoding"));
        }
        let is_yes_or_no = |value: &str| matches!(value, "yes" | "no");
        let standalone = if is_in_entity { None } else { self.pseudo_attribute("standalone", is_yes_or_no)? };
        self.skip_space();
        self.expect("?>")?;
        Ok(standalone == Some("yes"))
    }

    #[cold]
    fn pseudo_attribute(&mut self, name: &str, is_valid: impl Fn(&str) -> bool) -> Result<Option<&'a str>> {
        let start = self.at;
        if !(self.skip_space() && self.eat(name)) {
            self.at = start;
            return Ok(None);
        }
        self.equals()?;
        let value_at = self.at;
        match self.literal()? {
            value if is_valid(value) => Ok(Some(value)),
            value => Err(self.fail_at(value_at, format!("{} is not a valid {name}", quoted(value)))),
        }
    }

    /// Counts text that the document does not hold itself.
    #[cold]
    pub fn charge(&mut self, bytes: usize) -> Result<()> {
        /// So that expanding to nothing, again and again, is not free.
        const OVERHEAD: usize = 8;
        self.expanded = self.expanded.saturating_add(bytes + OVERHEAD);
        if self.expanded > self.expansion_limit {
            return Err(limits::exceeded("entityExpansion", self.expansion_limit, "bytes from entities and defaults"));
        }
        Ok(())
    }

    /// Goes on in the text of an entity whose reference was just read.
    #[cold]
    pub fn enter(
        &mut self,
        entity: EntityKey<'a>,
        text: &'a str,
        system_id: Option<&'a str>,
        depth: usize,
    ) -> Result<()> {
        let reference_at = self.at.saturating_sub(entity.1.len() + 2);
        self.charge(text.len())?;
        self.markup.options().limits.check_depth(self.frames.len() + 1)?;
        if !self.active.insert(entity) {
            return Err(self.fail_at(reference_at, format!("{}{}; refers to itself", entity.0, brief(entity.1))));
        }
        let is_external = system_id.is_some() || self.is_external();
        self.frames.push(Frame { text: self.text, at: self.at, reference_at, entity, depth, system_id, is_external });
        (self.text, self.at) = (text, 0);
        if system_id.is_some() {
            self.declaration(false)?;
        }
        Ok(())
    }

    #[cold]
    pub fn leave(&mut self) {
        if let Some(frame) = self.frames.pop() {
            self.active.remove(&frame.entity);
            (self.text, self.at) = (frame.text, frame.at);
        }
    }

    pub fn is_external(&self) -> bool {
        self.frames.last().is_some_and(|frame| frame.is_external)
    }

    /// The offset in the document. Inside an entity it is that of the reference.
    #[inline(always)]
    pub fn origin(&self) -> u32 {
        self.frames.first().map_or(self.at, |frame| frame.reference_at) as u32
    }

    /// Places an error in the document or the external entity that is being read. In an internal entity, which has no
    /// lines of its own, it is placed at the reference.
    #[cold]
    pub fn place(&self, error: Error) -> Error {
        let error = match self.frames.last() {
            Some(&Frame { entity: (sigil, name), system_id: None, .. }) if error.location().is_none() => {
                error.within(format!("in {sigil}{};", brief(name)))
            }
            _ => error,
        };
        let (mut text, mut at) = (self.text, self.at);
        for frame in self.frames.iter().rev() {
            if let Some(system_id) = frame.system_id {
                return error.at(system_id, text, at);
            }
            (text, at) = (frame.text, frame.reference_at);
        }
        self.markup.place(error, at)
    }
}
