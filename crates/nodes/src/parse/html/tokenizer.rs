//! HTML's tokenizer, for complete input with normalized line ends.
//!
//! html5ever's own can be fed in pieces, and pays for that at every character; it also takes quadratic time in the
//! number of attributes, and gives no offsets. With the whole text at hand, each group of states in the standard is
//! one search. Parse errors are not reported, since HTML defines the tree all the same.

use std::borrow::Cow;

use foldhash::HashMap;
use html5ever::{
    Attribute, LocalName, QualName, ns,
    tendril::StrTendril,
    tokenizer::{Tag, TagKind, Token, states::RawKind},
};

use super::{doctype, references};
use crate::{base::text::scan, dom::holes::ANY};

/// The data of the comment that stands for a template's `any`. No comment in the input can hold it.
pub const ANY_AS_COMMENT: &str = "\u{FFFF}any";

/// How the tree builder wants the next text read.
#[derive(Clone, Copy)]
pub enum Mode {
    Data,
    Raw(RawKind),
    Plaintext,
}

struct KnownName {
    atom: LocalName,
    /// The offset of the last tag that had it as an attribute.
    seen_in_tag: Option<usize>,
}

pub struct Tokenizer<'t> {
    text: &'t str,
    /// The same text, for tokens to share.
    shared: StrTendril,
    pub at: usize,
    pub mode: Mode,
    /// Whether the text may hold a template's `any`.
    pub has_patterns: bool,
    last_start_tag: Option<LocalName>,
    /// Where the CDATA section that is being read ends. It takes several tokens if it holds nulls.
    cdata_end: Option<usize>,
    names: HashMap<Cow<'t, str>, KnownName>,
    new_atom: &'t dyn Fn(&str, usize) -> Option<LocalName>,
}

#[cold]
fn without_nulls(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.contains('\0') { text.replace('\0', "\u{FFFD}").into() } else { text }
}

/// A name as the tag name and attribute name states give it.
fn folded(name: &str) -> Cow<'_, str> {
    if name.bytes().any(|byte| byte.is_ascii_uppercase() || byte == 0) {
        return without_nulls(name.to_ascii_lowercase().into());
    }
    name.into()
}

fn ends_name(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == b'/' || byte == b'>'
}

impl<'t> Tokenizer<'t> {
    /// `new_atom` is given each new name and how many came before it. If it gives nothing, the input ends there.
    pub fn new(text: &'t str, new_atom: &'t dyn Fn(&str, usize) -> Option<LocalName>) -> Self {
        let (shared, names) = (text.into(), HashMap::default());
        Tokenizer {
            text,
            shared,
            at: 0,
            mode: Mode::Data,
            has_patterns: false,
            last_start_tag: None,
            cdata_end: None,
            names,
            new_atom,
        }
    }

    fn rest(&self) -> &'t [u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn take_until(&mut self, is_end: impl Fn(u8) -> bool) -> &'t str {
        let (start, rest) = (self.at, self.rest());
        self.at += rest.iter().position(|&byte| is_end(byte)).unwrap_or(rest.len());
        &self.text[start..self.at]
    }

    fn skip_space(&mut self) {
        self.take_until(|byte| !byte.is_ascii_whitespace());
    }

    fn find<const N: usize>(&self, from: usize, needles: [u8; N]) -> usize {
        scan::find_any(self.text.as_bytes(), from, needles)
    }

    fn has_word(&self, at: usize, word: &str) -> bool {
        self.text.as_bytes().get(at..at + word.len()).is_some_and(|found| found.eq_ignore_ascii_case(word.as_bytes()))
    }

    /// The text up to `end`, as it is.
    fn take_plain(&mut self, end: usize) -> StrTendril {
        let start = std::mem::replace(&mut self.at, end);
        self.shared.subtendril(start as u32, (end - start) as u32)
    }

    /// The text up to `end`, with its nulls replaced, after `convert`.
    fn take_converted(&mut self, end: usize, convert: impl Fn(&str) -> Cow<str>) -> StrTendril {
        let start = std::mem::replace(&mut self.at, end);
        StrTendril::from_slice(&without_nulls(convert(&self.text[start..end])))
    }

    /// The next token, if the text at the cursor makes one.
    pub fn next(&mut self, is_in_foreign_content: impl Fn() -> bool) -> Option<Token> {
        if let Some(end) = self.cdata_end.filter(|_| self.rest().first() != Some(&0)) {
            return self.cdata(end);
        }
        match (self.mode, self.rest()) {
            (_, []) => Some(Token::EOFToken),
            (Mode::Data, [0, ..]) => {
                self.at += 1;
                Some(Token::NullCharacterToken)
            }
            (Mode::Data, [b'<', letter, ..]) if letter.is_ascii_alphabetic() => self.tag(TagKind::StartTag),
            (Mode::Data, [b'<', b'/', letter, ..]) if letter.is_ascii_alphabetic() => self.tag(TagKind::EndTag),
            (Mode::Data, [b'<', b'/', b'>', ..]) => {
                self.at += 3;
                None
            }
            (Mode::Data, [b'<', b'!', b'-', b'-', ..]) => Some(self.comment()),
            (Mode::Data, [b'<', b'!', ..]) if self.has_word(self.at + 2, "doctype") => Some(self.doctype()),
            (Mode::Data, rest) if rest.starts_with(b"<![CDATA[") && is_in_foreign_content() => {
                self.at += "<![CDATA[".len();
                self.cdata_end = Some(self.text[self.at..].find("]]>").map_or(self.text.len(), |end| self.at + end));
                None
            }
            (Mode::Data, [b'<', b'!', ..] | [b'<', b'/', _, ..]) => Some(self.bogus_comment(2)),
            (Mode::Data, [b'<', b'?', ..]) => Some(self.bogus_comment(1)),
            (Mode::Data, _) if self.has_patterns => Some(self.data_or_any()),
            (Mode::Data, _) => Some(Token::CharacterTokens(self.data())),
            (Mode::Raw(kind), _) => self.raw_text(kind),
            (Mode::Plaintext, _) => {
                Some(Token::CharacterTokens(self.take_converted(self.text.len(), |text| text.into())))
            }
        }
    }

    /// A template's `any` becomes a comment token, since the tree builder would move text out of a table.
    fn data_or_any(&mut self) -> Token {
        let start = self.at;
        let end = self.find(start + usize::from(self.rest()[0] == b'<'), *b"<\0");
        match self.text[start..end].find(ANY) {
            Some(0) => {
                self.at += ANY.len();
                Token::CommentToken(ANY_AS_COMMENT.into())
            }
            found => {
                let end = found.map_or(end, |found| start + found);
                Token::CharacterTokens(self.take_converted(end, |text| references::decode(text, false)))
            }
        }
    }

    /// The data state. A `<` that it starts at opens no tag, and is text.
    fn data(&mut self) -> StrTendril {
        let end = self.find(self.at + usize::from(self.rest()[0] == b'<'), *b"<&\0");
        if self.text.as_bytes().get(end) != Some(&b'&') {
            return self.take_plain(end);
        }
        self.take_converted(self.find(end, *b"<\0"), |text| references::decode(text, false))
    }

    /// The CDATA section state.
    #[cold]
    fn cdata(&mut self, end: usize) -> Option<Token> {
        if self.at == end {
            (self.cdata_end, self.at) = (None, self.text.len().min(end + "]]>".len()));
            return None;
        }
        Some(Token::CharacterTokens(self.take_plain(scan::find_any(&self.text.as_bytes()[..end], self.at, [0]))))
    }

    /// Whether a tag name starts here and is this one.
    fn has_tag_name(&self, at: usize, name: &str) -> bool {
        self.has_word(at, name) && self.text.as_bytes().get(at + name.len()).is_some_and(|&byte| ends_name(byte))
    }

    /// The RCDATA, RAWTEXT and script data states: text up to the appropriate end tag.
    fn raw_text(&mut self, kind: RawKind) -> Option<Token> {
        let is_script = kind == RawKind::ScriptData;
        let (mut end, mut is_escaped, mut is_double_escaped) = (self.at, false, false);
        let is_appropriate = |at| self.last_start_tag.as_ref().is_some_and(|name| self.has_tag_name(at, name));
        loop {
            end = if is_escaped { self.find(end, *b"<-") } else { self.find(end, *b"<") };
            match self.text.as_bytes()[end..] {
                [] => break,
                [b'<', b'/', ..] if is_double_escaped => is_double_escaped = !self.has_tag_name(end + 2, "script"),
                [b'<', b'/', ..] if is_appropriate(end + 2) => break,
                [b'<', b'!', b'-', b'-', ..] if is_script => is_escaped = true,
                [b'<', ..] if is_escaped && self.has_tag_name(end + 1, "script") => is_double_escaped = true,
                [b'-', b'-', b'>', ..] => (is_escaped, is_double_escaped) = (false, false),
                _ => {}
            }
            end += 1;
        }
        self.mode = Mode::Data;
        let has_references = kind == RawKind::Rcdata;
        let text =
            self.take_converted(end, |text| if has_references { references::decode(text, false) } else { text.into() });
        (!text.is_empty()).then_some(Token::CharacterTokens(text))
    }

    fn known_name(&mut self, name: &'t str) -> &mut KnownName {
        let count = self.names.len();
        self.names.entry(folded(name)).or_insert_with_key(|name| {
            let atom = (self.new_atom)(name, count).unwrap_or_else(|| {
                self.at = self.text.len();
                LocalName::default()
            });
            KnownName { atom, seen_in_tag: None }
        })
    }

    /// The states from "tag open" to "self-closing start tag". A tag that the input ends in is dropped.
    fn tag(&mut self, kind: TagKind) -> Option<Token> {
        let start = self.at;
        self.at += if kind == TagKind::StartTag { 1 } else { 2 };
        let name = self.take_until(ends_name);
        let name = self.known_name(name).atom.clone();
        let mut tag = Tag { kind, name, self_closing: false, attrs: Vec::new(), had_duplicate_attributes: false };
        loop {
            match self.rest() {
                [] => return None,
                [b'>', ..] => break,
                [b'/', b'>', ..] => (tag.self_closing, self.at) = (true, self.at + 1),
                [byte, ..] if ends_name(*byte) => self.at += 1,
                _ => self.attribute(start, &mut tag.attrs),
            }
        }
        self.at += 1;
        if kind == TagKind::StartTag {
            self.last_start_tag = Some(tag.name.clone());
        }
        Some(Token::TagToken(tag))
    }

    /// The attribute name states. Of two attributes with one name the first wins.
    fn attribute(&mut self, tag_start: usize, attributes: &mut Vec<Attribute>) {
        let start = self.at;
        self.at += usize::from(self.rest()[0] == b'=');
        self.take_until(|byte| ends_name(byte) || byte == b'=');
        let name = &self.text[start..self.at];
        self.skip_space();
        let value = if self.rest().first() == Some(&b'=') { self.attribute_value() } else { StrTendril::new() };
        let known = self.known_name(name);
        if known.seen_in_tag.replace(tag_start) != Some(tag_start) {
            attributes.push(Attribute { name: QualName::new(None, ns!(), known.atom.clone()), value });
        }
    }

    /// The attribute value states, from the `=` on.
    fn attribute_value(&mut self) -> StrTendril {
        self.at += 1;
        self.skip_space();
        let &[quote @ (b'"' | b'\''), ..] = self.rest() else {
            return self.take_converted(self.find(self.at, *b" \n\t\x0C>"), |text| references::decode(text, true));
        };
        self.at += 1;
        let value = match self.find(self.at, [quote, b'&', 0]) {
            end if self.text.as_bytes().get(end) == Some(&quote) => self.take_plain(end),
            special => self.take_converted(self.find(special, [quote]), |text| references::decode(text, true)),
        };
        self.at = self.text.len().min(self.at + 1);
        value
    }

    /// A comment whose data ends at `end`, and whose markup goes on for `closer` more bytes.
    fn take_comment(&mut self, end: usize, closer: usize) -> Token {
        let data = self.take_converted(end, |text| text.into());
        self.at = self.text.len().min(end + closer);
        Token::CommentToken(data)
    }

    /// The comment states.
    fn comment(&mut self) -> Token {
        self.at += "<!--".len();
        let mut end = self.at;
        loop {
            match self.text.as_bytes()[end..] {
                [b'>', ..] if end == self.at => return self.take_comment(end, 1),
                [b'-', b'>', ..] if end == self.at => return self.take_comment(end, 2),
                [b'-', b'-', b'>', ..] => return self.take_comment(end, 3),
                [b'-', b'-', b'!', b'>', ..] | [] | [b'-'] | [b'-', b'-'] | [b'-', b'-', b'!'] => {
                    return self.take_comment(end, 4);
                }
                _ => end = self.find(end + 1, *b"-"),
            }
        }
    }

    /// The bogus comment state, after `opener` bytes that are not part of the data.
    #[cold]
    fn bogus_comment(&mut self, opener: usize) -> Token {
        self.at += opener;
        self.take_comment(self.find(self.at, *b">"), 1)
    }

    #[cold]
    fn doctype(&mut self) -> Token {
        let (start, end) = (self.at + "<!doctype".len(), self.find(self.at, *b">"));
        self.at = self.text.len().min(end + 1);
        Token::DoctypeToken(doctype::token(&without_nulls(self.text[start..end].into()), end < self.text.len()))
    }
}
