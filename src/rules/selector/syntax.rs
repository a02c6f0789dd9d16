//! Which selectors are read, and the types that `selectors` keeps their parts in.

use std::{cell::Cell, fmt};

use cssparser::{ParseError, ToCss};
use precomputed_hash::PrecomputedHash;
use selectors::{
    SelectorImpl,
    parser::{self, SelectorParseErrorKind},
};

use crate::{dom::ns, rules::names};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Text(pub String);

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Text(text.into())
    }
}

impl AsRef<str> for Text {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl ToCss for Text {
    fn to_css<W: fmt::Write>(&self, out: &mut W) -> fmt::Result {
        cssparser::serialize_identifier(&self.0, out)
    }
}

impl PrecomputedHash for Text {
    /// Only for a Bloom filter, which we do not use.
    fn precomputed_hash(&self) -> u32 {
        0
    }
}

/// A pseudo-class that the tree alone does not answer, such as `:hover`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct State;

/// What a selector gives a style to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Element,
    Before,
    After,
    Host,
    Slotted,
    Part,
    /// A pseudo-element that has no bearing on white space.
    Other,
}

// Selectors are never written out.
impl ToCss for State {
    fn to_css<W: fmt::Write>(&self, _: &mut W) -> fmt::Result {
        Ok(())
    }
}

impl ToCss for Target {
    fn to_css<W: fmt::Write>(&self, _: &mut W) -> fmt::Result {
        Ok(())
    }
}

impl parser::PseudoElement for Target {
    fn accepts_state_pseudo_classes(&self) -> bool {
        true
    }
}

impl parser::NonTSPseudoClass for State {
    fn is_active_or_hover(&self) -> bool {
        false
    }

    fn is_user_action_state(&self) -> bool {
        true
    }
}

#[derive(Debug, Clone)]
pub struct Types;

impl SelectorImpl for Types {
    type ExtraMatchingData<'a> = ();
    type AttrValue = Text;
    type Identifier = Text;
    type LocalName = Text;
    type NamespaceUrl = Text;
    type NamespacePrefix = Text;
    type BorrowedNamespaceUrl = Text;
    type BorrowedLocalName = Text;
    type NonTSPseudoClass = State;
    type PseudoElement = Target;
}

/// Pseudo-classes that every browser knows.
const COMMON_STATES: &str = "active any-link checked defined disabled enabled focus focus-visible focus-within hover \
    indeterminate invalid link optional placeholder-shown read-only read-write required target valid visited";

pub struct Parser<'n> {
    /// The prefixes that an option's selector may use. Nothing for a style sheet, which alone may use pseudo-classes of
    /// state, pseudo-elements and `&`.
    namespaces: Option<&'n [(String, String)]>,
    /// Whether it has met something that may or may not match.
    pub asks_for_state: Cell<bool>,
    /// Whether it has met something that a browser may not know.
    pub may_be_unknown: Cell<bool>,
}

type Parsed<T> = Result<T, ParseError<SelectorParseErrorKind>>;

impl<'n> Parser<'n> {
    pub fn for_sheet() -> Self {
        Parser { namespaces: None, asks_for_state: Cell::new(false), may_be_unknown: Cell::new(false) }
    }

    pub fn for_option(namespaces: &'n [(String, String)]) -> Self {
        Parser { namespaces: Some(namespaces), ..Self::for_sheet() }
    }

    fn is_sheet(&self) -> bool {
        self.namespaces.is_none()
    }

    fn accept<T>(&self, pseudo: T, is_state: bool, is_common: bool) -> Parsed<T> {
        self.asks_for_state.update(|was| was || is_state);
        self.may_be_unknown.update(|was| was || !is_common);
        self.is_sheet()
            .then_some(pseudo)
            .ok_or_else(|| ParseError::custom(SelectorParseErrorKind::UnsupportedPseudoClassOrElement))
    }
}

impl<'i> parser::Parser<'i> for Parser<'_> {
    type Impl = Types;
    type Error = SelectorParseErrorKind;

    fn parse_nth_child_of(&self) -> bool {
        true
    }

    fn parse_is_and_where(&self) -> bool {
        true
    }

    fn parse_has(&self) -> bool {
        true
    }

    fn allow_forgiving_selectors(&self) -> bool {
        self.is_sheet()
    }

    fn parse_parent_selector(&self) -> bool {
        self.is_sheet()
    }

    fn parse_host(&self) -> bool {
        self.is_sheet()
    }

    fn parse_non_ts_pseudo_class(&self, name: &str) -> Parsed<State> {
        self.accept(State, true, COMMON_STATES.split(' ').any(|state| state == name))
    }

    fn parse_non_ts_functional_pseudo_class(
        &self,
        _: &str,
        arguments: &mut cssparser::Parser<'i>,
        _: bool,
    ) -> Parsed<State> {
        while self.is_sheet() && arguments.next().is_ok() {}
        self.accept(State, true, false)
    }

    fn parse_pseudo_element(&self, name: &str) -> Parsed<Target> {
        match &*name.to_ascii_lowercase() {
            "before" => self.accept(Target::Before, false, true),
            "after" => self.accept(Target::After, false, true),
            // It holds the element's children, so what it is given may as well be the element's.
            "details-content" => self.accept(Target::Element, true, false),
            other => self.accept(Target::Other, false, matches!(other, "backdrop" | "marker" | "placeholder")),
        }
    }

    fn parse_functional_pseudo_element(&self, name: &str, arguments: &mut cssparser::Parser<'i>) -> Parsed<Target> {
        while self.is_sheet() && arguments.next().is_ok() {}
        match &*name.to_ascii_lowercase() {
            "slotted" => self.accept(Target::Slotted, true, true),
            "part" => self.accept(Target::Part, true, true),
            _ => self.accept(Target::Other, false, false),
        }
    }

    fn namespace_for_prefix(&self, prefix: &Text) -> Option<Text> {
        let Some(namespaces) = self.namespaces else {
            // A sheet's own `@namespace` rules are not read, but these are the prefixes that they bind in practice.
            let known = [("svg", ns::SVG), ("math", ns::MATHML), ("m", ns::MATHML)];
            self.asks_for_state.set(true);
            return Some(known.iter().find(|it| it.0 == prefix.0).map_or(ns::HTML, |it| it.1).into());
        };
        names::namespace_of(&prefix.0, namespaces).map(Text::from)
    }
}
