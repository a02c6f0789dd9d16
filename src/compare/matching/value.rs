//! Whether two items' own values match.

use super::{
    Matcher,
    tolerance::{self, Syntax},
};
use crate::{
    base::error::Result,
    compare::embedded,
    compare::model::{Flags, Item, ItemId, ItemKind, number_of},
    dom::{Kind, holes},
    rules::style,
};

/// An actual value, also without the leading or trailing space that separates it from extra siblings under `partial`.
fn trimmed_variants<'v>(expected: &Item, actual: &'v str) -> impl Iterator<Item = &'v str> {
    let without_start = |text: &'v str| text.strip_prefix(' ').filter(|_| expected.is(Flags::STARTS_LINE));
    let without_end = actual.strip_suffix(' ').filter(|_| expected.is(Flags::ENDS_LINE));
    [Some(actual), without_start(actual), without_end, without_end.and_then(without_start)].into_iter().flatten()
}

impl Matcher<'_, '_> {
    pub fn values_match(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let (model, settings) = (self.model, self.model.settings);
        let (e, a) = (model.item(expected), model.item(actual));
        if (e.flags | a.flags).has(Flags::TYPED) {
            return Ok(true);
        }
        if e.is(Flags::PATTERN) {
            return Ok(self.pattern_matches(expected, actual)? || self.styles_match_as_written(expected, actual)?);
        }
        Ok(match e.kind {
            _ if e.value == a.value => e.is(Flags::NULL) == a.is(Flags::NULL),
            ItemKind::Number => {
                let (e, a) = (number_of(e), number_of(a));
                e.key() == a.key()
                    || (settings.promotes_numbers && e.equals_promoted(&a))
                    || model
                        .tolerance(expected, actual)
                        .is_some_and(|it| tolerance::are_near(e.to_double(), a.to_double(), it))
            }
            _ if e.is(Flags::CLASSES) => settings.partial && self.classes_match(expected, actual)?,
            _ if !e.has_string() => false,
            _ if embedded::is_embedded(e.value) || embedded::is_embedded(a.value) => {
                embedded::texts_match(model, (expected, actual))?
            }
            _ => {
                let margin = model.tolerance(expected, actual);
                let is_near = |actual| {
                    margin.is_some_and(|it| tolerance::texts_match(e.value, actual, Syntax::of(model, expected), it))
                };
                trimmed_variants(e, a.value).any(|actual| actual == e.value || is_near(actual))
                    || margin.is_some() && self.styles_match_as_written(expected, actual)?
            }
        })
    }

    /// An attribute's pattern may fit the canonical form or the value as it was written.
    fn pattern_matches(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let model = self.model;
        if self.fits(expected, model.item(expected).value, model.original(actual))? {
            return Ok(true);
        }
        let written = |id| model.document(id).map_or("", |document| document.text(model.item(id).node));
        Ok(model.item(expected).is_a(Kind::Attribute)
            && (self.fits(expected, written(expected), written(actual))?
                || model.item(expected).is(Flags::CLASSES) && self.classes_match(expected, actual)?))
    }

    /// A pattern or a tolerance may be meant for a CSS value as it was written, such as `red` or `0em`.
    fn styles_match_as_written(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let model = self.model;
        let written = |id| {
            let (item, document) = (model.item(id), model.document(id)?);
            let is_style = item.is_a(Kind::Attribute) && document.name(item.node).is_plain("style");
            // Once an id in it was renamed, the source no longer says what it refers to.
            (is_style && model.settings.html_attributes && item.value == model.original(id))
                .then(|| document.text(item.node))
        };
        let Some((e, a)) = written(expected).zip(written(actual)) else { return Ok(false) };
        for [e, a] in style::closer_to_source(e, a) {
            let is_near =
                || model.tolerance(expected, actual).is_some_and(|it| tolerance::texts_match(&e, &a, Syntax::Css, it));
            if holes::has_holes(&e) && self.fits(expected, &e, &a)? || is_near() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Each expected class is there. Each actual class is expected, unless extra ones are allowed.
    fn classes_match(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let mut allows_extra = self.model.settings.partial;
        let mut present: Vec<_> = self.model.item(actual).value.split_ascii_whitespace().collect();
        present.sort_unstable();
        present.dedup();
        let mut is_expected = vec![false; present.len()];
        for wanted in self.model.item(expected).value.split_ascii_whitespace() {
            let mut is_there = wanted == holes::ANY;
            allows_extra |= is_there;
            if holes::has_holes(wanted) {
                for (at, class) in present.iter().enumerate() {
                    if self.fits(expected, wanted, class)? {
                        (is_there, is_expected[at]) = (true, true);
                    }
                }
            } else if let Ok(at) = present.binary_search(&wanted) {
                (is_there, is_expected[at]) = (true, true);
            }
            if !is_there {
                return Ok(false);
            }
        }
        Ok(allows_extra || !is_expected.contains(&false))
    }
}
