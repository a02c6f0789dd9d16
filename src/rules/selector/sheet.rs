//! The selectors of a style sheet. Unlike those of an option they may ask about state, and then only may match.

use std::cell::OnceCell;

use cssparser::{Delimiter, ParseError, Token};
use selectors::{
    SelectorList,
    parser::{Combinator, Component, ParseRelative, Selector},
};

use super::{
    KnownTree, LONGEST,
    element::SelectorElement,
    matches,
    syntax::{Parser, Target, Types},
};
use crate::{
    dom::{Document, NodeId},
    rules::{shadow, style::MOST_NESTED_BLOCKS},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Match {
    No,
    Maybe,
    Yes,
}

#[derive(Clone)]
pub struct SheetSelector {
    /// Nothing for one that is too large to match, which may then match any element.
    parsed: Option<Selector<Types>>,
    pub target: Target,
    pub specificity: u32,
    /// False if it depends on state, or if a browser may drop its rule.
    pub is_sure: bool,
    /// Its length with every `&` written out, which bounds the work of matching.
    length: usize,
}

impl SheetSelector {
    pub const ANYTHING: [SheetSelector; 3] =
        [Self::any(Target::Element), Self::any(Target::Before), Self::any(Target::After)];

    const fn any(target: Target) -> SheetSelector {
        SheetSelector { parsed: None, target, specificity: u32::MAX, is_sure: false, length: 2 * LONGEST }
    }

    /// Where the part that an element must match starts, past any pseudo-element.
    fn subject(parsed: &Selector<Types>) -> usize {
        let is_joint = |part: &Component<Types>| part.as_combinator() == Some(Combinator::PseudoElement);
        parsed.iter_raw_match_order().rposition(is_joint).map_or(0, |at| at + 1)
    }

    /// An id, a class or a name that its subject must have. Empty if there is none.
    pub fn key(&self) -> &str {
        let parts = self.parsed.iter().flat_map(|parsed| parsed.iter_from(Self::subject(parsed)));
        let keys = parts.filter_map(|part| match part {
            Component::ID(key) | Component::Class(key) => Some(&key.0),
            Component::LocalName(name) => Some(&name.name.0),
            _ => None,
        });
        // A name comes first, and says least.
        keys.last().map_or("", |key| key)
    }

    pub fn may_match_host(&self) -> bool {
        self.parsed.as_ref().is_none_or(|parsed| parsed.matches_featureless_host(false).may_match())
    }

    /// `scope` is the shadow root that holds the sheet, or 0.
    pub fn matches(&self, document: &Document, page: &KnownTree, id: NodeId, scope: NodeId) -> Match {
        let Some(parsed) = &self.parsed else { return Match::Maybe };
        let element = SelectorElement { document, previous: &page.previous, page: Some(page), id };
        let host = shadow::host_of(document, scope).map(|id| SelectorElement { id, ..element });
        page.is_guessing.set(false);
        let is_match = matches(parsed, Self::subject(parsed), element, host, &mut page.caches.borrow_mut());
        match (is_match, page.is_guessing.get()) {
            (false, false) => Match::No,
            (true, false) if self.is_sure => Match::Yes,
            _ => Match::Maybe,
        }
    }
}

/// The selectors of a style rule. Most rules have no bearing on white space, so they are parsed on demand.
pub struct RuleSelectors<'p> {
    text: &'p str,
    parent: Option<&'p RuleSelectors<'p>>,
    is_scoped: bool,
    parsed: OnceCell<Vec<SheetSelector>>,
}

impl<'p> RuleSelectors<'p> {
    pub fn new(text: &'p str, parent: Option<&'p RuleSelectors<'p>>) -> Self {
        RuleSelectors { text, parent, is_scoped: parent.is_some_and(|it| it.is_scoped), parsed: OnceCell::new() }
    }

    /// `@scope (a) to (b)` is read as a rule for `a` that the others are nested in, which matches no less.
    pub fn of_scope(prelude: &'p str, parent: Option<&'p RuleSelectors<'p>>) -> Self {
        let mut css = cssparser::Parser::new(prelude);
        let root = (css.next() == Ok(&Token::ParenthesisBlock)).then(|| css.parse_nested_block(text_of).ok());
        RuleSelectors { is_scoped: true, ..Self::new(root.flatten().unwrap_or("*"), parent) }
    }

    pub fn parsed(&self) -> &[SheetSelector] {
        self.parsed.get_or_init(|| {
            let (mut css, mut all, mut is_valid) = (cssparser::Parser::new(self.text), Vec::new(), true);
            is_valid &= !self.text.trim_ascii_end().ends_with(',');
            while !css.is_exhausted() {
                let text = css.parse_until_after(Delimiter::Comma, text_of).unwrap_or("");
                let text = if self.is_scoped { text.replace(":scope", "&") } else { text.into() };
                is_valid &= self.add(&text, &mut all);
            }
            // A browser drops the whole rule for one selector that it does not know.
            all.iter_mut().for_each(|selector| selector.is_sure &= is_valid);
            all
        })
    }

    /// Parses one selector, and tells whether every browser takes it.
    fn add(&self, text: &str, all: &mut Vec<SheetSelector>) -> bool {
        let parents = self.parent.map_or(&[][..], RuleSelectors::parsed);
        let of_parents: usize = parents.iter().map(|it| it.length).sum();
        let length = of_parents.saturating_mul(text.matches('&').count().max(1)).saturating_add(text.len());
        if length > 2 * LONGEST || bracket_depth(text) >= usize::from(MOST_NESTED_BLOCKS) {
            all.extend(SheetSelector::ANYTHING);
            return false;
        }
        let relative = if self.parent.is_some() { ParseRelative::ForNesting } else { ParseRelative::No };
        let parser = Parser::for_sheet();
        let Ok(mut list) = SelectorList::parse(&parser, &mut cssparser::Parser::new(text), relative) else {
            return false;
        };
        if self.parent.is_some() {
            let outer: Vec<_> = parents.iter().filter_map(|it| it.parsed.clone()).collect();
            if outer.is_empty() {
                return true;
            }
            list = list.replace_parent_selector(&SelectorList::from_iter(outer.into_iter()));
        }
        all.extend(list.slice().iter().map(|parsed| SheetSelector {
            parsed: Some(parsed.clone()),
            target: parsed.pseudo_element().copied().unwrap_or(Target::Element),
            specificity: if self.is_scoped { u32::MAX } else { parsed.specificity() },
            is_sure: !parser.asks_for_state.get() && parents.iter().all(|it| it.is_sure),
            length,
        }));
        !parser.may_be_unknown.get()
    }
}

fn text_of<'i>(input: &mut cssparser::Parser<'i>) -> Result<&'i str, ParseError<()>> {
    let start = input.position();
    while input.next().is_ok() {}
    Ok(input.slice_from(start))
}

fn bracket_depth(text: &str) -> usize {
    let depths = text.bytes().scan(0_usize, |depth, byte| {
        *depth = (*depth + usize::from(byte == b'(')).saturating_sub(usize::from(byte == b')'));
        Some(*depth)
    });
    depths.max().unwrap_or(0)
}
