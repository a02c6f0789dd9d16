//! Builds markup with holes, for Rust callers and for the package's template tags.

use std::fmt;

use crate::{
    base::{
        error::{Error, Result, code},
        text::escape::{self, Piece, inner, outer},
    },
    dom::{
        Content, Format, Markup, MarkupOptions,
        holes::{Expression, Filling, Hole, fill},
    },
};

/// A hole is written as one character outside the Basic Multilingual Plane, and there are this many.
const MOST_HOLES: usize = 1 << 20;

/// Markup with holes in its text and attribute values. What fills a hole is never parsed as markup.
///
/// A template with [`any`](Template::any) or a [`Pattern`] can only be the expected side of `diff` or `contains`.
///
/// ```
/// use domeq::{Markup, Options, Pattern, Template, diff};
///
/// let digits = Pattern::new("digits", |text| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()));
/// let expected = Template::new()
///     .markup("<order id='")
///     .pattern(digits)
///     .markup("'><by>")
///     .text("Kim & Co")
///     .markup("</by>")
///     .any()
///     .markup("</order>")
///     .xml()?;
/// let actual = Markup::xml("<order id='42'><by>Kim &amp; Co</by><item/></order>")?;
/// assert!(diff(&expected, &actual, &Options::default())?.equal);
/// # Ok::<(), domeq::Error>(())
/// ```
#[must_use]
pub struct Template<'s> {
    /// With the escapes of `text::escape`.
    source: String,
    holes: Vec<Hole<'s>>,
    has_patterns: bool,
}

impl<'s> Template<'s> {
    /// An empty template.
    pub fn new() -> Self {
        Template { source: String::new(), holes: vec![Hole::Any], has_patterns: false }
    }

    /// Adds markup.
    pub fn markup(self, markup: &str) -> Self {
        self.escaped_markup(&inner(markup))
    }

    /// Adds text, or part of an attribute's value, that needs no escaping.
    pub fn text(self, text: &str) -> Self {
        self.escaped_text(inner(text).into_owned())
    }

    /// Adds a hole that matches any text, or in an element's content any nodes.
    pub fn any(mut self) -> Self {
        escape::push(&mut self.source, Piece::Hole(0));
        Template { has_patterns: true, ..self }
    }

    /// Adds a hole that matches the text that the pattern accepts.
    pub fn pattern(self, pattern: Pattern<'s>) -> Self {
        Template { has_patterns: true, ..self.hole(Hole::Pattern(pattern.test, pattern.label)) }
    }

    /// The template as an XML document, with the default options.
    pub fn xml(self) -> Result<Markup<'s>> {
        self.into_markup(Format::Xml, MarkupOptions::default())
    }

    /// The template as an HTML document or fragment, with the default options.
    pub fn html(self) -> Result<Markup<'s>> {
        self.into_markup(Format::Html, MarkupOptions::default())
    }

    /// The template as an input. Fails as [`Markup::new`] does.
    pub fn into_markup(self, format: Format, options: MarkupOptions<'s>) -> Result<Markup<'s>> {
        if self.holes.len() > MOST_HOLES {
            return Err(Error::new(code::LIMIT_EXCEEDED, "a template has more than a million holes"));
        }
        let markup = Markup::new(format, Content::Escaped(self.source), options)?;
        Ok(Markup { holes: self.holes, has_patterns: self.has_patterns, ..markup })
    }

    /// As [`Template::markup`], for a string that has the escapes of `text::escape`, as one from JavaScript does.
    #[doc(hidden)]
    pub fn escaped_markup(mut self, markup: &str) -> Self {
        self.source.push_str(markup);
        self
    }

    #[doc(hidden)]
    pub fn escaped_text(self, text: String) -> Self {
        self.hole(Hole::Text(text))
    }

    fn hole(mut self, hole: Hole<'s>) -> Self {
        escape::push(&mut self.source, Piece::Hole(self.holes.len()));
        self.holes.push(hole);
        self
    }
}

impl Default for Template<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Template<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut source = self.source.as_str().into();
        fill(&mut source, &self.holes, Filling::Spelled);
        f.debug_tuple("Template").field(&outer(&source)).finish()
    }
}

/// A test of the text at a hole of a [`Template`].
///
/// For a regular expression, anchor it at both ends and pass `|text| regex.is_match(text)`.
pub struct Pattern<'s> {
    label: String,
    test: Expression<'s>,
}

impl<'s> Pattern<'s> {
    /// `matches` gets the whole of what the hole would hold, and may be called for several candidates. Reports show
    /// the hole as `${label}`.
    pub fn new(label: &str, matches: impl Fn(&str) -> bool + 's) -> Self {
        Self::fallible(label, move |text| Ok(matches(text)))
    }

    /// As [`Pattern::new`], for a test that can fail. Its error ends the comparison.
    pub fn fallible(label: &str, matches: impl Fn(&str) -> Result<bool> + 's) -> Self {
        let test = move |text: &str, is_whole| if is_whole { matches(&outer(text)) } else { Ok(true) };
        Self::escaped(inner(label).into_owned(), Box::new(test))
    }

    /// The label and the tested text have the escapes of `text::escape`.
    #[doc(hidden)]
    pub fn escaped(label: String, test: Expression<'s>) -> Self {
        Pattern { label, test }
    }
}

impl fmt::Debug for Pattern<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pattern").field(&outer(&self.label)).finish()
    }
}
