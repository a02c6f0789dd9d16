//! The attributes that HTML defines as an unordered set of space-separated tokens.

use std::borrow::Cow;

use foldhash::HashSet;

use super::html::tag;
use crate::dom::{Document, NodeId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tokens {
    /// Their ASCII case does not count.
    Keywords,
    Names,
    Ids,
}

/// What the attribute holds, if it is such a set other than `class`.
/// `ping` is not one, since a URL that is there twice is pinged twice.
pub fn of(document: &Document, attribute: NodeId) -> Option<Tokens> {
    let name = Some(document.name(attribute)).filter(|name| name.namespace.is_none())?;
    let (tokens, elements) = match name.key() {
        "part" => return Some(Tokens::Names),
        "itemprop" | "itemtype" => (Tokens::Names, ""),
        "itemref" => (Tokens::Ids, ""),
        "for" => (Tokens::Ids, "output"),
        "headers" => (Tokens::Ids, "td th"),
        "blocking" => (Tokens::Keywords, "link script style"),
        "rel" => (Tokens::Keywords, "a area form link"),
        "sandbox" => (Tokens::Keywords, "iframe"),
        "sizes" => (Tokens::Keywords, "link"),
        _ => return None,
    };
    let tag = tag(document, document.parent(attribute)?)?;
    (elements.is_empty() || elements.split(' ').any(|it| it == tag)).then_some(tokens)
}

/// Each token once, in order of their bytes.
pub fn canonical(value: &str, tokens: Tokens) -> Cow<'_, str> {
    if tokens == Tokens::Keywords && value.bytes().any(|byte| byte.is_ascii_uppercase()) {
        return canonical(&value.to_ascii_lowercase(), tokens).into_owned().into();
    } else if !value.bytes().any(|byte| byte.is_ascii_whitespace()) {
        return value.into();
    }
    let mut all = sorted(value);
    all.dedup();
    all.join(" ").into()
}

pub fn sorted(value: &str) -> Vec<&str> {
    let mut all: Vec<&str> = value.split_ascii_whitespace().collect();
    all.sort_unstable();
    all
}

/// Each token once, where it first stands.
pub fn in_written_order(value: &str) -> String {
    let mut seen = HashSet::default();
    value.split_ascii_whitespace().filter(|&token| seen.insert(token)).collect::<Vec<_>>().join(" ")
}
