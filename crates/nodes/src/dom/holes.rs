//! Holes in markup, from a `Template`.
//!
//! A hole is parsed as one character of text, so whatever fills it can never become markup.

use std::{borrow::Cow, fmt::Write};

use crate::base::{
    error::Result,
    text::{
        chars,
        escape::{self, Piece},
    },
};

/// Hole 0, which matches any value or content.
pub const ANY: &str = "\u{FFFF}\u{10000}";

/// Whether a regular expression matches the whole of a string or, given `false`, could match at its start.
pub type Expression<'s> = Box<dyn Fn(&str, bool) -> Result<bool> + 's>;

pub enum Hole<'s> {
    Any,
    Text(String),
    /// An expression, and how it is written.
    Pattern(Expression<'s>, String),
}

/// A value cut at its holes: the text before each and its number, and last the rest with no number.
pub fn split(mut value: &str) -> impl Iterator<Item = (&str, Option<usize>)> {
    let mut is_done = false;
    std::iter::from_fn(move || {
        let mut from = 0;
        while let Some(mark) = escape::find_mark(&value[from..]).map(|found| from + found) {
            let (piece, length) = escape::leading(&value[mark..]).unwrap_or((Piece::Char(' '), value.len() - mark));
            from = mark + length;
            if let Piece::Hole(number) = piece {
                let before = &value[..mark];
                value = &value[from..];
                return Some((before, Some(number)));
            }
        }
        (!std::mem::replace(&mut is_done, true)).then_some((value, None))
    })
}

pub fn has_holes(value: &str) -> bool {
    split(value).nth(1).is_some()
}

/// Whether it is one `any` or several, with nothing but white space around them.
pub fn is_only_any(value: &str) -> bool {
    chars::trim(value).starts_with(ANY) && value.split(ANY).all(chars::is_blank)
}

/// What becomes of the holes in a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Filling {
    /// Strings go in, and patterns stay holes.
    Strings,
    /// Patterns become text too, as a report writes them.
    Spelled,
    /// As `Strings`, in an internal subset. That is still markup, so what would be syntax there is a reference.
    Subset,
}

#[cold]
pub fn fill(value: &mut Cow<str>, holes: &[Hole], filling: Filling) {
    if !has_holes(value) {
        return;
    }
    let mut filled = String::new();
    for (text, number) in split(value) {
        escape::append(&mut filled, text);
        let Some(number) = number else { break };
        match (holes.get(number), filling) {
            (Some(Hole::Text(text)), Filling::Subset) => text.chars().for_each(|c| match c {
                '"' | '\'' | '<' | '>' | '&' | '%' => _ = write!(filled, "&#{};", u32::from(c)),
                _ => filled.push(c),
            }),
            (Some(Hole::Text(text)), _) => escape::append(&mut filled, text),
            (Some(hole), Filling::Spelled) => {
                let written = if let Hole::Pattern(_, written) = hole { written } else { "any" };
                filled.extend(["${", written, "}"]);
            }
            // A second `any` in a row adds nothing.
            _ if number == 0 && filled.ends_with(ANY) => {}
            _ => escape::push(&mut filled, Piece::Hole(number)),
        }
    }
    *value = filled.into();
}
