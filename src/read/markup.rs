//! XML or HTML text, decoded and ready to be read any number of times.

mod census;

use std::borrow::Cow;

use super::{
    encoding, html,
    template::{Filled, Filling, Hole},
    xml,
};
use crate::{
    context::Cx,
    error::{Error, Result, code},
    limits::{self, Limits},
    node::{Input, Reading, Stream},
    text::{
        escape::{self, Piece},
        scan,
    },
};

/// The language of a piece of markup.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// XML 1.0 with namespaces.
    Xml,
    /// HTML, as browsers parse it with scripting off.
    Html,
}

/// What node a piece of markup is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// A whole document.
    Document,
    /// Any content, with any number of elements at the top.
    Fragment,
}

/// Markup as the caller has it.
#[derive(Debug, Clone)]
pub enum Content<'s> {
    /// Text that is already decoded. An encoding that it declares is ignored.
    Text(Cow<'s, str>),
    /// Bytes in any encoding that can be detected or is named in the options.
    Bytes(Cow<'s, [u8]>),
    /// Text in the crate's inner form, with the escapes of `text::escape`.
    #[doc(hidden)]
    Escaped(String),
}

/// Gives the content of an external entity from its system and public identifiers, or `None` to leave it unread.
pub type Resolver<'s> = Box<dyn Fn(&str, Option<&str>) -> Result<Option<Content<'static>>> + 's>;

/// How to read a piece of markup.
#[derive(Default)]
pub struct MarkupOptions<'s> {
    /// What messages call it.
    pub name: Option<String>,
    /// By default XML is a document, and HTML is one if it starts like one.
    pub shape: Option<Shape>,
    /// The encoding of bytes, in place of the one that they declare.
    pub encoding: Option<String>,
    /// How much it may ask of us.
    pub limits: Limits,
    /// HTML: the element that a fragment is parsed in, such as `tr` or `svg g`.
    pub context: Option<String>,
    /// XML: keep entity references as nodes.
    pub keep_entity_references: bool,
    /// XML: the only way that anything external is read.
    pub resolve: Option<Resolver<'s>>,
}

impl MarkupOptions<'_> {
    pub(crate) fn name_for(&self, format: Format) -> &str {
        self.name.as_deref().unwrap_or(if format == Format::Xml { "XML" } else { "HTML" })
    }
}

/// A piece of XML or HTML. It is parsed during each call that takes it.
pub struct Markup<'s> {
    format: Format,
    text: Cow<'s, str>,
    encoding: Option<String>,
    options: MarkupOptions<'s>,
    pub(crate) holes: Vec<Hole<'s>>,
    /// Whether a hole is other than text.
    pub(crate) has_patterns: bool,
}

impl<'s> Markup<'s> {
    /// An XML document, with the default options.
    pub fn xml(text: &'s str) -> Result<Self> {
        Self::new(Format::Xml, Content::Text(text.into()), MarkupOptions::default())
    }

    /// An HTML document or fragment, with the default options.
    pub fn html(text: &'s str) -> Result<Self> {
        Self::new(Format::Html, Content::Text(text.into()), MarkupOptions::default())
    }

    /// Decodes the content. Fails if it is too large, or holds bytes or characters that it must not.
    pub fn new(format: Format, content: Content<'s>, mut options: MarkupOptions<'s>) -> Result<Self> {
        if format == Format::Html {
            options.limits = options.limits.for_html();
        }
        let mut markup =
            Markup { format, text: "".into(), encoding: None, options, holes: Vec::new(), has_patterns: false };
        let size = match &content {
            Content::Text(text) => text.len(),
            Content::Escaped(text) => text.len(),
            Content::Bytes(bytes) => bytes.len(),
        };
        markup.options.limits.check_size(size).map_err(|error| markup.place(error, 0))?;
        let is_escaped = matches!(content, Content::Escaped(_));
        let text = match content {
            Content::Text(text) => text,
            Content::Escaped(text) => text.into(),
            Content::Bytes(bytes) => {
                let decoded = encoding::decode(bytes, format, markup.options.encoding.as_deref(), markup.name())?;
                markup.encoding = Some(decoded.encoding);
                decoded.text
            }
        };
        markup.text = text;
        markup.preprocess(is_escaped)?;
        Ok(markup)
    }

    /// Makes every line end a line feed, as both languages do before they parse, and refuses what XML forbids.
    fn preprocess(&mut self, is_escaped: bool) -> Result<()> {
        let (mut has_returns, mut has_marks) = (false, false);
        let bom_length = self.text.len() - self.text().len();
        let mut at = scan::find_unusual(self.text.as_bytes(), 0);
        while let Some(unusual) = self.text.get(at..).and_then(|rest| rest.chars().next()) {
            let escaped = escape::leading(&self.text[at..]).filter(|_| is_escaped).map(|(piece, _)| piece);
            let forbidden = match (escaped, unusual) {
                (Some(Piece::Hole(_)), _) | (_, '\r' | '\u{F000}'..='\u{FFFD}') => None,
                (Some(Piece::Surrogate(unit)), _) => Some(u32::from(unit)),
                _ => Some(u32::from(unusual)),
            };
            if let (Some(forbidden), Format::Xml) = (forbidden, self.format) {
                let message = format!("the character U+{forbidden:04X} is not allowed in XML");
                return Err(self.place(Error::new(code::MALFORMED_XML, message), at - bom_length));
            }
            has_returns |= unusual == '\r';
            has_marks |= unusual == escape::MARK;
            at = scan::find_unusual(self.text.as_bytes(), at + 1);
        }
        if has_returns {
            self.text = unify_line_ends(std::mem::take(&mut self.text).into_owned()).into();
        }
        if has_marks && !is_escaped {
            self.text = escape::inner(std::mem::take(&mut self.text));
        }
        Ok(())
    }

    /// The language.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The encoding that its bytes were in, in lower case.
    pub fn encoding(&self) -> Option<&str> {
        self.encoding.as_deref()
    }

    pub(crate) fn name(&self) -> &str {
        self.options.name_for(self.format)
    }

    /// The text. A byte-order mark that was left in a string is not part of it.
    pub(crate) fn text(&self) -> &str {
        self.text.strip_prefix('\u{FEFF}').filter(|_| self.encoding.is_none()).unwrap_or(&self.text)
    }

    pub(crate) fn options(&self) -> &MarkupOptions<'s> {
        &self.options
    }

    pub(crate) fn place(&self, error: Error, offset: usize) -> Error {
        error.at(self.name(), self.text(), offset)
    }
}

/// Works in place, so that a large input is held once.
fn unify_line_ends(text: String) -> String {
    let mut bytes = text.into_bytes();
    let (mut from, mut to) = (0, 0);
    while from < bytes.len() {
        let end = scan::find_any(&bytes, from, [b'\r']);
        bytes.copy_within(from..end, to);
        to += end - from;
        from = end + 1;
        if end < bytes.len() && bytes.get(from) != Some(&b'\n') {
            bytes[to] = b'\n';
            to += 1;
        }
    }
    bytes.truncate(to);
    // SAFETY: the bytes were UTF-8, and only ASCII bytes were replaced or removed.
    unsafe { String::from_utf8_unchecked(bytes) }
}

impl Input for Markup<'_> {
    fn open<'a>(&'a self, cx: Cx<'a>, reading: Reading) -> Result<Stream<'a>> {
        if self.has_patterns && !(reading.patterns || reading.spelled_patterns) {
            return Err(Error::usage("a template with a RegExp or any in it can only be the expected side of diff"));
        }
        let most = self.options.limits.most_nodes();
        if self.options.context.is_none()
            && self.holes.is_empty()
            && let Some(offset) = census::offset_past(self.text(), self.format == Format::Html, most)
        {
            return Err(self.place(limits::exceeded("nodes", most, "nodes"), offset));
        }
        let source: Stream = match self.format {
            Format::Xml => Box::new(xml::Reader::new(cx, self)),
            Format::Html => Box::new(html::parse(cx, self)?),
        };
        let filling = if reading.spelled_patterns { Filling::Spelled } else { Filling::Strings };
        Ok(if self.holes.is_empty() { source } else { Box::new(Filled { cx, markup: self, source, filling }) })
    }

    fn as_markup(&self) -> Option<&Markup<'_>> {
        Some(self)
    }

    fn can_be_malformed(&self) -> bool {
        self.format == Format::Xml || !self.holes.is_empty()
    }
}
