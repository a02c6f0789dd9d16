//! Decodes XML or HTML text, and opens it as a stream of nodes any number of times.

use super::{encoding, filled::Filled, html, node_count, xml};
use crate::{
    base::{
        error::{Error, Result, code},
        limits,
        text::{
            escape::{self, Piece},
            scan,
        },
    },
    dom::{Content, Cx, Format, Input, Markup, MarkupOptions, ParseAs, Reading, Shape, Stream, holes::Filling},
};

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
        let mut markup = Markup {
            format,
            text: "".into(),
            encoding: None,
            options,
            holes: Vec::new(),
            has_patterns: false,
            noscripts: Default::default(),
        };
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
        let (shape, context) = match reading.parse_as.filter(|_| self.is_adaptable()) {
            None => (self.options.shape, self.options.context.as_deref()),
            Some(ParseAs::Document) => (Some(Shape::Document), None),
            Some(ParseAs::Fragment) => (Some(Shape::Fragment), None),
            Some(ParseAs::ContentOf(element)) => (Some(Shape::Fragment), Some(element)),
        };
        // The count takes the content of `<noscript>` for markup.
        let may_have_scripting = self.options.scripting == Some(true) || self.noscripts.get().is_some();
        if context.is_none()
            && !may_have_scripting
            && self.holes.is_empty()
            && let Some(offset) = node_count::offset_past(self.text(), self.format == Format::Html, most)
        {
            return Err(self.place(limits::exceeded("nodes", most, "nodes"), offset));
        }
        let source: Stream = match self.format {
            Format::Xml => Box::new(xml::Reader::new(cx, self, shape)),
            Format::Html => Box::new(html::parse(cx, self, shape, context)?),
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
