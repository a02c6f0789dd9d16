//! References to ids in CSS: id selectors, attribute selectors and `url(#…)`. A colour such as `#abc` is none.

use std::ops::Range;

use cssparser::{Parser, Token};

use super::mentions::{Mention, percent_decoded};

/// Finds the ids in an attribute's value, given its name.
pub type InAttribute<'f> = &'f dyn Fn(&str, &str) -> Vec<Mention>;

/// Every token but white space and comments, with brackets as tokens of their own. A parser would skip or recurse into
/// a block, so each token gets a new one.
fn tokens(css: &str) -> impl Iterator<Item = (Token<'_>, Range<usize>)> {
    let mut at = 0;
    let all = std::iter::from_fn(move || {
        let (start, mut parser) = (at, Parser::new(&css[at..]));
        let token = parser.next_including_whitespace_and_comments().ok()?.clone();
        at += parser.position().byte_index();
        Some((token, start..at))
    });
    all.filter(|(token, _)| !matches!(token, Token::WhiteSpace(_) | Token::Comment(_)))
}

/// The target of a URL that is only a fragment. `before` is the token before this one.
fn in_url(css: &str, before: Option<&Token>, token: &Token, span: &Range<usize>) -> Option<Mention> {
    let url = match (before, token) {
        (_, Token::UnquotedUrl(url)) => url,
        (Some(Token::Function(name)), Token::QuotedString(url)) if name.eq_ignore_ascii_case("url") => url,
        _ => return None,
    };
    let (fragment, written) = (url.strip_prefix('#')?, &css[span.clone()]);
    let (start, end) = (written.find('#')? + 1, written.trim_end_matches([')', '"', '\'', ' ']).len());
    Some(Mention { span: span.start + start..span.start + end, id: percent_decoded(fragment) })
}

/// The references in declarations, or in the value of an attribute such as `fill`.
pub fn in_value(css: &str) -> Vec<Mention> {
    let (mut found, mut before) = (Vec::new(), None);
    for (token, span) in tokens(css) {
        found.extend(in_url(css, before.as_ref(), &token, &span));
        before = Some(token);
    }
    found
}

/// The id that a selector names, if it is nothing but one id selector.
pub fn lone_id(selector: &str) -> Option<String> {
    match tokens(selector).next()? {
        (Token::IDHash(id), span) if span.len() == selector.len() => Some(id.to_string()),
        _ => None,
    }
}

/// The references in a style sheet, in order. With nesting, only a `{` tells that what came before it was a selector.
pub fn in_sheet(css: &str, in_attribute: InAttribute) -> Vec<Mention> {
    let (mut found, mut statement) = (Vec::new(), Vec::<Token>::new());
    // The references of the present statement, and whether each counts only in a selector.
    let mut pending = Vec::<(Mention, bool)>::new();
    for (token, span) in tokens(css).chain([(Token::Semicolon, css.len()..css.len())]) {
        match (&token, &statement[..]) {
            (Token::CurlyBracketBlock | Token::CloseCurlyBracket | Token::Semicolon, _) => {
                let is_selector = token == Token::CurlyBracketBlock && statement.first().is_some_and(starts_selector);
                found.extend(pending.drain(..).filter(|it| is_selector || !it.1).map(|it| it.0));
                statement.clear();
                continue;
            }
            (Token::IDHash(id), _) => {
                pending.push((Mention { span: span.start + 1..span.end, id: id.to_string() }, true));
            }
            (
                Token::QuotedString(value) | Token::Ident(value),
                [.., Token::SquareBracketBlock, Token::Ident(name), Token::Delim('=') | Token::IncludeMatch],
            ) => {
                // With escapes in it, only a value that is one id has a known place.
                let quote = usize::from(matches!(token, Token::QuotedString(_)));
                let (start, is_verbatim) = (span.start + quote, css[span.start + quote..].starts_with(&**value));
                for Mention { span: inner, id } in in_attribute(name, value) {
                    if is_verbatim && !value.contains('\\') {
                        pending.push((Mention { span: start + inner.start..start + inner.end, id }, true));
                    } else if inner.len() == value.len() && css.is_char_boundary(span.end - quote) {
                        pending.push((Mention { span: start..span.end - quote, id }, true));
                    }
                }
            }
            _ => pending.extend(in_url(css, statement.last(), &token, &span).map(|it| (it, false))),
        }
        statement.push(token);
    }
    found
}

/// False for a custom property and for an at-rule such as `@supports`, where a colour can come before a `{`.
fn starts_selector(first: &Token) -> bool {
    match first {
        Token::AtKeyword(name) => name.eq_ignore_ascii_case("scope"),
        Token::Ident(name) => !name.starts_with("--"),
        _ => true,
    }
}
