//! XML or HTML text as an input. `parse::markup` decodes it and reads its nodes.

use std::{borrow::Cow, cell::OnceCell, fmt, rc::Rc};

use foldhash::HashSet;

use super::holes::Hole;
use crate::base::{
    error::{Error, Result},
    limits::Limits,
};

/// The language of a piece of markup.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// XML 1.0 with namespaces.
    Xml,
    /// HTML, as browsers parse it.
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
    /// By default XML is a document, and HTML is one if it starts like one or has the tags of one.
    pub shape: Option<Shape>,
    /// The encoding of bytes, in place of the one that they declare.
    pub encoding: Option<String>,
    /// Bounds on its size, its depth and its entities.
    pub limits: Limits,
    /// HTML: the element that a fragment is parsed in, such as `tr` or `svg g`.
    pub context: Option<String>,
    /// HTML: whether the content of `<noscript>` is text, as in a page that runs scripts. By default it is markup.
    pub scripting: Option<bool>,
    /// XML: keep entity references as nodes.
    pub keep_entity_references: bool,
    /// XML: the only way that anything external is read.
    pub resolve: Option<Resolver<'s>>,
}

impl fmt::Debug for MarkupOptions<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MarkupOptions")
            .field("name", &self.name)
            .field("shape", &self.shape)
            .field("encoding", &self.encoding)
            .field("limits", &self.limits)
            .field("context", &self.context)
            .field("scripting", &self.scripting)
            .field("keep_entity_references", &self.keep_entity_references)
            .field("resolve", &self.resolve.as_ref().map(|_| ..))
            .finish()
    }
}

impl MarkupOptions<'_> {
    #[doc(hidden)]
    pub fn name_for(&self, format: Format) -> &str {
        self.name.as_deref().unwrap_or(if format == Format::Xml { "XML" } else { "HTML" })
    }
}

/// A piece of XML or HTML. It is parsed during each call that takes it.
pub struct Markup<'s> {
    #[doc(hidden)]
    pub format: Format,
    #[doc(hidden)]
    pub text: Cow<'s, str>,
    #[doc(hidden)]
    pub encoding: Option<String>,
    #[doc(hidden)]
    pub options: MarkupOptions<'s>,
    #[doc(hidden)]
    pub holes: Vec<Hole<'s>>,
    /// Whether a hole is other than text.
    #[doc(hidden)]
    pub has_patterns: bool,
    /// Set where the other side decides what `options.scripting` leaves open.
    #[doc(hidden)]
    pub noscripts: OnceCell<Rc<Noscripts>>,
}

/// The `<noscript>` elements of the trees that markup is compared with.
#[derive(Default)]
pub struct Noscripts {
    /// The content of those that were read with scripting on.
    pub raw_texts: HashSet<String>,
    /// Whether one has text that would be read otherwise with scripting off.
    pub some_are_raw: bool,
    pub some_are_parsed: bool,
}

/// Leaves out the text, which can be of any length.
impl fmt::Debug for Markup<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Markup")
            .field("format", &self.format)
            .field("encoding", &self.encoding)
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}

impl<'s> Markup<'s> {
    /// The language.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The encoding that its bytes were in, in lower case.
    pub fn encoding(&self) -> Option<&str> {
        self.encoding.as_deref()
    }

    #[doc(hidden)]
    pub fn name(&self) -> &str {
        self.options.name_for(self.format)
    }

    /// The text. A byte-order mark that was left in a string is not part of it.
    #[doc(hidden)]
    pub fn text(&self) -> &str {
        self.text.strip_prefix('\u{FEFF}').filter(|_| self.encoding.is_none()).unwrap_or(&self.text)
    }

    #[doc(hidden)]
    pub fn options(&self) -> &MarkupOptions<'s> {
        &self.options
    }

    /// Whether its options leave open what it is parsed as.
    #[doc(hidden)]
    pub fn is_adaptable(&self) -> bool {
        self.options.shape.is_none() && self.options.context.is_none()
    }

    #[doc(hidden)]
    pub fn place(&self, error: Error, offset: usize) -> Error {
        error.at(self.name(), self.text(), offset)
    }
}
