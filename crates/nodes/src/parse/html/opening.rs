//! What the first tag of some HTML says about the rest.

use html5ever::{
    LocalName,
    tokenizer::{TagKind, Token},
};

use super::tokenizer::Tokenizer;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Opening {
    /// A doctype or `<html>`.
    Page,
    /// `<head>` or `<body>`.
    PagePart,
    /// A tag that a document drops outside a table, such as `<td>`.
    TablePart,
    /// Any other tag, or none.
    Content,
}

impl Opening {
    fn of_tag(name: &str) -> Opening {
        match name {
            "html" => Opening::Page,
            "head" | "body" => Opening::PagePart,
            "caption" | "col" | "colgroup" | "tbody" | "td" | "tfoot" | "th" | "thead" | "tr" => Opening::TablePart,
            _ => Opening::Content,
        }
    }
}

pub fn opening(text: &str) -> Opening {
    /// Saves the tokenizer from copying a whole page to look at its start.
    const USUALLY_ENOUGH: usize = 1024;
    let known_atom = |name: &str, _| {
        Some(if Opening::of_tag(name) == Opening::Content { LocalName::default() } else { name.into() })
    };
    let first_tag = |text| {
        let mut tokenizer = Tokenizer::new(text, &known_atom);
        loop {
            match tokenizer.next(|| false) {
                Some(Token::DoctypeToken(_)) => return Some(Opening::Page),
                Some(Token::TagToken(tag)) if tag.kind == TagKind::StartTag => return Some(Opening::of_tag(&tag.name)),
                Some(Token::TagToken(_)) => return Some(Opening::Content),
                Some(Token::EOFToken) => return None,
                _ => {}
            }
        }
    };
    text.get(..USUALLY_ENOUGH).and_then(first_tag).or_else(|| first_tag(text)).unwrap_or(Opening::Content)
}
