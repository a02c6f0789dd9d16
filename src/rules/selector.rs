//! CSS selectors on a document, through Servo's `selectors`.

use std::fmt;

use cssparser::ToCss;
use precomputed_hash::PrecomputedHash;
use selectors::{
    Element, OpaqueElement, SelectorImpl, SelectorList,
    attr::{AttrSelectorOperation, CaseSensitivity, NamespaceConstraint},
    bloom::BloomFilter,
    context::{MatchingContext, MatchingForInvalidation, MatchingMode, NeedsSelectorFlags, QuirksMode},
    matching::{ElementSelectorFlags, matches_selector_list},
    parser::{self, ParseRelative, SelectorParseErrorKind},
};

use super::names;
use crate::{
    error::{Error, Result},
    node::{Document, Kind, NodeId},
    text::visible::quoted,
};

/// The elements that match, in template content and shadow roots too.
pub fn select(text: &str, document: &Document, namespaces: &[(String, String)]) -> Result<Vec<NodeId>> {
    /// Matching recurses once for each compound selector and each parenthesis.
    const LONGEST: usize = 2000;
    let mut css = cssparser::Parser::new(text);
    css.set_nested_block_limit(16);
    let fits = text.split(',').all(|selector| selector.len() <= LONGEST);
    let Some(list) = fits.then(|| SelectorList::parse(&Parser(namespaces), &mut css, ParseRelative::No).ok()).flatten()
    else {
        let column = css.current_source_location().column;
        return Err(Error::usage(format!("{} is not a selector that we can use, at column {column}", quoted(text))));
    };
    let mut previous = vec![None; document.len() as usize];
    for parent in 0..document.len() {
        let children = document.children(parent).filter(|&child| document.kind(child) == Kind::Element);
        children.fold(None, |before, child| Some(child).inspect(|_| previous[child as usize] = before));
    }
    let (mut caches, flags) = (Default::default(), NeedsSelectorFlags::No);
    let mut context = MatchingContext::new(
        MatchingMode::Normal,
        None,
        &mut caches,
        QuirksMode::NoQuirks,
        flags,
        MatchingForInvalidation::No,
    );
    let elements = (0..document.len()).filter(|&id| document.kind(id) == Kind::Element);
    Ok(elements
        .filter(|&id| matches_selector_list(&list, Node { document, previous: &previous, id }, &mut context))
        .collect())
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
struct Text(String);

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

/// A tree has no pseudo-elements, and no state such as `:hover`.
#[derive(Debug, Clone, PartialEq, Eq)]
enum NoPseudo {}

impl ToCss for NoPseudo {
    fn to_css<W: fmt::Write>(&self, _: &mut W) -> fmt::Result {
        match *self {}
    }
}

impl parser::PseudoElement for NoPseudo {}

impl parser::NonTSPseudoClass for NoPseudo {
    fn is_active_or_hover(&self) -> bool {
        match *self {}
    }

    fn is_user_action_state(&self) -> bool {
        match *self {}
    }
}

#[derive(Debug, Clone)]
struct Types;

impl SelectorImpl for Types {
    type ExtraMatchingData<'a> = ();
    type AttrValue = Text;
    type Identifier = Text;
    type LocalName = Text;
    type NamespaceUrl = Text;
    type NamespacePrefix = Text;
    type BorrowedNamespaceUrl = Text;
    type BorrowedLocalName = Text;
    type NonTSPseudoClass = NoPseudo;
    type PseudoElement = NoPseudo;
}

struct Parser<'n>(&'n [(String, String)]);

impl parser::Parser<'_> for Parser<'_> {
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
        false
    }

    fn namespace_for_prefix(&self, prefix: &Text) -> Option<Text> {
        names::namespace_of(&prefix.0, self.0).map(Text::from)
    }
}

#[derive(Clone, Copy)]
struct Node<'d, 'a> {
    document: &'d Document<'a>,
    /// For each element, the element before it.
    previous: &'d [Option<NodeId>],
    id: NodeId,
}

impl fmt::Debug for Node<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.id.fmt(f)
    }
}

impl Node<'_, '_> {
    fn first_element(self, mut ids: impl Iterator<Item = NodeId>) -> Option<Self> {
        ids.find(|&id| self.document.kind(id) == Kind::Element).map(|id| Node { id, ..self })
    }

    fn has_word(&self, words: &mut dyn Iterator<Item = &str>, wanted: &Text, case: CaseSensitivity) -> bool {
        words.map(str::as_bytes).any(|word| case.eq(word, wanted.0.as_bytes()))
    }
}

impl Element for Node<'_, '_> {
    type Impl = Types;

    fn opaque(&self) -> OpaqueElement {
        OpaqueElement::new(&self.previous[self.id as usize])
    }

    fn parent_element(&self) -> Option<Self> {
        self.first_element(self.document.lineage(self.id).skip(1))
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.first_element(self.previous[self.id as usize].into_iter())
    }

    fn next_sibling_element(&self) -> Option<Self> {
        let end = self.document.end(self.document.parent(self.id)?);
        let after = |&id: &NodeId| Some(self.document.end(id)).filter(|&next| next < end);
        self.first_element(std::iter::successors(after(&self.id), after))
    }

    fn first_element_child(&self) -> Option<Self> {
        self.first_element(self.document.children(self.id))
    }

    fn is_html_element_in_html_document(&self) -> bool {
        self.document.name(self.id).is_in_html_document()
    }

    fn has_local_name(&self, local: &Text) -> bool {
        self.document.name(self.id).key() == local.0
    }

    fn has_namespace(&self, namespace: &Text) -> bool {
        self.document.name(self.id).namespace.unwrap_or("") == namespace.0
    }

    fn is_same_type(&self, other: &Self) -> bool {
        self.document.name(self.id).expanded == self.document.name(other.id).expanded
    }

    fn attr_matches(
        &self,
        within: &NamespaceConstraint<&Text>,
        local: &Text,
        test: &AttrSelectorOperation<&Text>,
    ) -> bool {
        self.document.attributes(self.id).any(|attribute| {
            let name = self.document.name(attribute);
            let is_elsewhere =
                matches!(within, NamespaceConstraint::Specific(uri) if name.namespace.unwrap_or("") != uri.0);
            name.key() == local.0 && !is_elsewhere && test.eval_str(self.document.text(attribute))
        })
    }

    fn has_id(&self, id: &Text, case: CaseSensitivity) -> bool {
        self.has_word(&mut self.document.attribute(self.id, "id").into_iter(), id, case)
    }

    fn has_class(&self, class: &Text, case: CaseSensitivity) -> bool {
        self.has_word(
            &mut self.document.attribute(self.id, "class").unwrap_or("").split_ascii_whitespace(),
            class,
            case,
        )
    }

    fn is_empty(&self) -> bool {
        let is_content = |id| self.document.kind(id) == Kind::Element || !self.document.string_value(id).is_empty();
        let is_aside = |&id: &NodeId| matches!(self.document.kind(id), Kind::Comment | Kind::ProcessingInstruction);
        !self.document.children(self.id).filter(|id| !is_aside(id)).any(is_content)
    }

    fn is_root(&self) -> bool {
        self.parent_element().is_none()
    }

    fn match_non_ts_pseudo_class(&self, class: &NoPseudo, _: &mut MatchingContext<Types>) -> bool {
        match *class {}
    }

    fn match_pseudo_element(&self, element: &NoPseudo, _: &mut MatchingContext<Types>) -> bool {
        match *element {}
    }

    // The rest serve a browser's style engine.

    fn parent_node_is_shadow_root(&self) -> bool {
        false
    }

    fn containing_shadow_host(&self) -> Option<Self> {
        None
    }

    fn is_pseudo_element(&self) -> bool {
        false
    }

    fn apply_selector_flags(&self, _: ElementSelectorFlags) {}

    fn is_link(&self) -> bool {
        false
    }

    fn is_html_slot_element(&self) -> bool {
        false
    }

    fn has_custom_state(&self, _: &Text) -> bool {
        false
    }

    fn imported_part(&self, _: &Text) -> Option<Text> {
        None
    }

    fn is_part(&self, _: &Text) -> bool {
        false
    }

    fn add_element_unique_hashes(&self, _: &mut BloomFilter) -> bool {
        false
    }
}
