//! The stream that every reader yields: nodes in document order, and a close after each container's content.

use std::borrow::Cow;

use super::{Kind, Name, Page, name};
use crate::{
    base::error::Result,
    dom::{Cx, Markup},
};

/// A `nodeValue`. Null is not the empty string.
pub type Value<'a> = Option<Cow<'a, str>>;

/// The origin of a node that cannot be traced back.
pub const NO_ORIGIN: u32 = u32::MAX;

/// Fields that few nodes have, kept apart so that an event stays small.
#[derive(Debug, Default, Clone)]
pub struct Details<'a> {
    pub public_id: Option<&'a str>,
    pub system_id: Option<&'a str>,
    pub internal_subset: Option<&'a str>,
    /// A type annotation, as a plain tree spells it.
    pub type_name: Option<&'a str>,
    /// The value of a `nonce` attribute that the browser has emptied.
    pub hidden_nonce: Option<&'a str>,
    /// On a doctype: its page is in quirks mode, though its name and identifiers do not call for that.
    pub forces_quirks: bool,
    /// On a `<noscript>`: it was read with scripting on, so its text is not escaped in markup.
    pub scripting: bool,
    /// On a `<select>`, under `form_state`: it shows no option, not even its first.
    pub has_nothing_chosen: bool,
    /// On the first node: whether its document is HTML, if that is known.
    pub is_html: Option<bool>,
    /// On the first node: the namespace declarations and `xml:` attributes of its ancestors, nearest first, by name.
    pub inherited: Vec<(&'a str, &'a str)>,
}

#[derive(Debug, Clone)]
pub struct Attribute<'a> {
    pub name: &'a Name<'a>,
    pub value: Value<'a>,
    pub origin: u32,
    pub details: Option<&'a Details<'a>>,
}

/// One node. A reader fills the same event again and again, so reading allocates nothing for most nodes.
#[derive(Debug, Clone)]
pub struct Event<'a> {
    pub kind: Kind,
    pub name: &'a Name<'a>,
    pub value: Value<'a>,
    pub attributes: Vec<Attribute<'a>>,
    /// Where the node is in its input: a byte offset in markup, else a number that the input gave it.
    pub origin: u32,
    pub details: Option<&'a Details<'a>>,
}

impl Default for Event<'_> {
    fn default() -> Self {
        let (kind, name) = (Kind::Text, &name::TEXT);
        Event { kind, name, value: None, attributes: Vec::new(), origin: NO_ORIGIN, details: None }
    }
}

impl<'a> Event<'a> {
    /// Makes this a node with no attributes and no details.
    #[inline(always)]
    pub fn set(&mut self, kind: Kind, name: &'a Name<'a>, value: Value<'a>, origin: u32) -> Step {
        (self.kind, self.name, self.value, self.origin, self.details) = (kind, name, value, origin, None);
        self.attributes.clear();
        Step::Node
    }

    pub fn new(kind: Kind, name: &'a Name<'a>, value: Value<'a>, origin: u32) -> Self {
        Event { kind, name, value, origin, ..Event::default() }
    }

    pub fn text(&self) -> &str {
        self.value.as_deref().unwrap_or("")
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// The event holds the next node.
    Node,
    /// The innermost open container ends.
    Close,
    /// The tree has ended. Reading on gives this again.
    Done,
}

/// A reader. The event means something only after [`Step::Node`].
pub trait Source<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step>;
}

pub type Stream<'a> = Box<dyn Source<'a> + 'a>;

/// What a comparison needs of a reader beyond the DOM's tree. Each costs time on a live node.
#[derive(Debug, Default, Clone, Copy)]
pub struct Reading {
    /// Template content, shadow roots and hidden nonces.
    pub hidden: bool,
    /// Origins, and what the first node inherits from its ancestors.
    pub surroundings: bool,
    /// A control's present state in place of its attributes.
    pub form_state: bool,
    /// Whether a template's patterns are allowed.
    pub patterns: bool,
    /// Whether they are read as the text that spells them, so that the paths of a `diff` resolve in the template.
    pub spelled_patterns: bool,
    /// How to parse markup whose options leave that open.
    pub parse_as: Option<ParseAs>,
}

/// What markup is taken for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ParseAs {
    Document,
    Fragment,
    /// A fragment of HTML in this element, such as `svg`.
    ContentOf(&'static str),
}

impl Reading {
    pub const WHOLE: Reading = Reading {
        hidden: true,
        surroundings: true,
        form_state: false,
        patterns: false,
        spelled_patterns: false,
        parse_as: None,
    };
}

/// A tree to compare: [`Markup`], or in wasm a `LiveNode` or a `PlainTree`.
pub trait Input {
    #[doc(hidden)]
    fn open<'a>(&'a self, cx: Cx<'a>, reading: Reading) -> Result<Stream<'a>>;

    #[doc(hidden)]
    fn as_markup(&self) -> Option<&Markup<'_>> {
        None
    }

    #[doc(hidden)]
    fn page(&self) -> Option<&dyn Page> {
        None
    }

    /// Whether the part that a comparison did not need could still hold an error.
    #[doc(hidden)]
    fn can_be_malformed(&self) -> bool {
        false
    }
}

impl std::fmt::Debug for dyn Input + '_ {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.as_markup() {
            Some(markup) => markup.fmt(f),
            None => f.write_str("Input { .. }"),
        }
    }
}

/// Reads to the end, to find any error in the rest of the input.
pub fn drain<'a>(source: &mut dyn Source<'a>) -> Result<()> {
    let mut event = Event::default();
    while source.read(&mut event)? != Step::Done {}
    Ok(())
}
