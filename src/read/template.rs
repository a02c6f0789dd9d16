//! Holes in markup, from the `xml` and `html` template tags.
//!
//! A hole is parsed as one character of text, so whatever fills it can never become markup.

use std::borrow::Cow;

use super::Markup;
use crate::{
    context::Cx,
    error::{Error, Result},
    node::{Event, Kind, Name, NameParts, Source, Step, Stream},
    text::{
        chars,
        escape::{self, Piece},
    },
};

/// Hole 0, which matches any value or content.
pub const ANY: &str = "\u{FFFF}\u{10000}";

/// Whether a regular expression matches the whole of a string or, given `false`, could match at its start.
pub type Expression<'s> = Box<dyn Fn(&str, bool) -> Result<bool> + 's>;

#[cfg_attr(
    not(all(target_arch = "wasm32", feature = "js")),
    allow(dead_code, reason = "only JavaScript has template tags")
)]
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

pub fn is_only_any(value: &str) -> bool {
    chars::trim(value) == ANY
}

/// Fills the holes that are strings.
pub struct Filled<'a> {
    pub cx: Cx<'a>,
    pub markup: &'a Markup<'a>,
    pub source: Stream<'a>,
    /// Whether patterns become text too, as a report writes them.
    pub spells_patterns: bool,
}

impl<'a> Filled<'a> {
    fn fill(&self, value: &mut Cow<'a, str>) {
        if has_holes(value) {
            let mut filled = String::new();
            for (text, number) in split(value) {
                escape::append(&mut filled, text);
                match number.map(|number| (number, self.markup.holes.get(number))) {
                    Some((_, Some(Hole::Text(text)))) => escape::append(&mut filled, text),
                    Some((_, Some(hole))) if self.spells_patterns => {
                        let written = if let Hole::Pattern(_, written) = hole { written } else { "any" };
                        filled.extend(["${", written, "}"]);
                    }
                    Some((number, _)) => escape::push(&mut filled, Piece::Hole(number)),
                    None => {}
                }
            }
            *value = filled.into();
        }
    }

    fn name(&self, name: &'a Name<'a>, origin: u32) -> Result<&'a Name<'a>> {
        let mut namespace = name.namespace.map(Cow::Borrowed);
        namespace.iter_mut().for_each(|namespace| self.fill(namespace));
        if has_holes(name.node_name) || namespace.as_deref().is_some_and(has_holes) {
            let message = "a template can fill text and attribute values, but not a name";
            return Err(self.markup.place(Error::usage(message), origin as usize));
        }
        Ok(match namespace {
            Some(Cow::Owned(filled)) => self
                .cx
                .name(NameParts { namespace: Some(self.cx.keep(filled)).filter(|it| !it.is_empty()), ..name.parts }),
            _ => name,
        })
    }
}

impl<'a> Source<'a> for Filled<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        loop {
            let step = self.source.read(event)?;
            if step != Step::Node {
                return Ok(step);
            }
            let had_text = !event.text().is_empty();
            event.name = self.name(event.name, event.origin)?;
            event.value.iter_mut().for_each(|value| self.fill(value));
            for attribute in &mut event.attributes {
                attribute.name = self.name(attribute.name, attribute.origin)?;
                attribute.value.iter_mut().for_each(|value| self.fill(value));
            }
            if !(event.kind == Kind::Text && had_text && event.text().is_empty()) {
                return Ok(step);
            }
        }
    }
}
