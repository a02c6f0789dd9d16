//! CSS selectors on a document, through Servo's `selectors`.

mod element;
mod syntax;

use selectors::{
    SelectorList,
    context::{MatchingContext, MatchingForInvalidation, MatchingMode, NeedsSelectorFlags, QuirksMode},
    matching::matches_selector_list,
    parser::ParseRelative,
};

use self::{element::SelectorElement, syntax::Parser};
use super::style::MOST_NESTED_BLOCKS;
use crate::{
    base::{
        error::{Error, Result},
        text::visible::quoted,
    },
    dom::{Document, Kind, NodeId},
};

/// The elements that match, in template content and shadow roots too.
pub fn select(text: &str, document: &Document, namespaces: &[(String, String)]) -> Result<Vec<NodeId>> {
    /// Matching recurses once for each compound selector and each parenthesis.
    const LONGEST: usize = 2000;
    let mut css = cssparser::Parser::new(text);
    css.set_nested_block_limit(MOST_NESTED_BLOCKS);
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
        .filter(|&id| matches_selector_list(&list, SelectorElement { document, previous: &previous, id }, &mut context))
        .collect())
}
