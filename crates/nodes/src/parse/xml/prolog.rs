//! What is around the root element: the XML declaration, the prolog and the epilog.

use super::{
    Reader, State,
    scanner::{Scanner, malformed},
};
use crate::{
    base::{
        error::Result,
        text::{chars, visible::quoted},
    },
    dom::{Details, Event, Kind, Step, name},
};

impl<'a> Reader<'a> {
    /// Emits the document or fragment node.
    #[inline(never)]
    pub(super) fn start(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.is_standalone = self.scanner.declaration(!self.is_fragment)?;
        if self.is_fragment {
            self.state = State::Content;
            event.set(Kind::Fragment, &name::FRAGMENT, None, 0);
        } else {
            self.state = State::Prolog { has_doctype: false };
            event.set(Kind::Document, &name::DOCUMENT, None, 0);
        }
        event.details = Some(self.scanner.cx.details(Details { is_html: Some(false), ..Details::default() }));
        Ok(Step::Node)
    }

    /// `document ::= XMLDecl? Misc* (doctypedecl Misc*)? element Misc*`
    #[inline(never)]
    pub(super) fn outside_root(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.scanner.skip_space();
        let is_after_root = self.state == State::Epilog;
        match (self.scanner.peek(), self.scanner.peek_at(1)) {
            (None, _) if is_after_root => Ok(self.finish()),
            (None, _) => Err(malformed("the document has no root element")),
            _ if self.state == (State::Prolog { has_doctype: false }) && self.scanner.sees("<!DOCTYPE") => {
                self.state = State::Prolog { has_doctype: true };
                self.doctype(event)
            }
            _ if self.scanner.sees("<![CDATA[") => Err(malformed("a CDATA section must be inside the root element")),
            (Some(b'<'), Some(b'!' | b'?' | b'/')) => self.content(event),
            (Some(b'<'), _) if is_after_root => {
                Err(malformed("a document has one root element; read it as a fragment to allow more"))
            }
            (Some(b'<'), _) => {
                self.state = State::Content;
                self.content(event)
            }
            _ => Err(malformed("text must be inside the root element")),
        }
    }
}

impl<'a> Scanner<'a> {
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
}
