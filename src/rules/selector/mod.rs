//! CSS selectors on a document, through Servo's `selectors`.

mod element;
mod page;
mod sheet;
mod syntax;

use selectors::{
    Element, SelectorList,
    context::{MatchingContext, MatchingForInvalidation, MatchingMode, NeedsSelectorFlags, QuirksMode, SelectorCaches},
    matching::matches_selector,
    parser::{ParseRelative, Selector},
};

use self::{
    element::SelectorElement,
    syntax::{Parser, Types},
};
pub use self::{
    page::KnownTree,
    sheet::{Match, RuleSelectors, SheetSelector},
    syntax::Target,
};
use super::style::MOST_NESTED_BLOCKS;
use crate::{
    base::{
        error::{Error, Result},
        text::visible::quoted,
    },
    dom::{Document, Kind, NodeId},
};

/// Matching recurses once for each compound selector and each parenthesis.
const LONGEST: usize = 2000;

/// The elements that match, in template content and shadow roots too.
pub fn select(text: &str, document: &Document, namespaces: &[(String, String)]) -> Result<Vec<NodeId>> {
    let mut css = cssparser::Parser::new(text);
    css.set_nested_block_limit(MOST_NESTED_BLOCKS);
    let fits = text.split(',').all(|selector| selector.len() <= LONGEST);
    let Some(list) =
        fits.then(|| SelectorList::parse(&Parser::for_option(namespaces), &mut css, ParseRelative::No).ok()).flatten()
    else {
        let column = css.current_source_location().column;
        return Err(Error::usage(format!("{} is not a selector that we can use, at column {column}", quoted(text))));
    };
    let (previous, mut caches) = (page::previous_elements(document), SelectorCaches::default());
    let is_picked = |&id: &NodeId| {
        let element = SelectorElement { document, previous: &previous, page: None, id };
        list.slice().iter().any(|selector| matches(selector, 0, element, None, &mut caches))
    };
    Ok((0..document.len()).filter(|&id| document.kind(id) == Kind::Element).filter(is_picked).collect())
}

/// Matches a selector from its component at `start`. `host` is the element that `:host` means.
fn matches(
    selector: &Selector<Types>,
    start: usize,
    element: SelectorElement,
    host: Option<SelectorElement>,
    caches: &mut SelectorCaches,
) -> bool {
    let (mode, flags) = (MatchingMode::Normal, NeedsSelectorFlags::No);
    let mut context =
        MatchingContext::new(mode, None, caches, QuirksMode::NoQuirks, flags, MatchingForInvalidation::No);
    context.current_host = host.map(|host| host.opaque());
    matches_selector(selector, start, None, element, &mut context)
}
