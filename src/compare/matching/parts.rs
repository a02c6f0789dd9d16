//! Whether the parts of two items match: attributes and other keyed parts by name, then the children.

use super::Matcher;
use crate::{
    base::error::Result,
    compare::model::{Flags, ItemId, ItemKind},
    dom::{Kind, holes},
};

impl Matcher<'_, '_> {
    pub async fn parts_match(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let model = self.model;
        for pair in model.keyed_pairs(expected, actual) {
            let is_match = match pair {
                (Some(expected), Some(actual)) => self.ask(expected, actual).await?,
                (None, Some(extra)) => self.may_be_extra(extra),
                (missing, None) => missing.is_some_and(|part| model.item(part).is(Flags::OPTIONAL)),
            };
            if !is_match {
                return Ok(false);
            }
        }
        self.children_match(expected, actual).await
    }

    pub async fn children_match(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let model = self.model;
        let (e, a) = (model.item(expected), model.item(actual));
        if e.is(Flags::TYPED) != a.is(Flags::TYPED) {
            return self.lexical_forms_match(expected, actual);
        }
        let is_partial =
            model.settings.partial && !e.is(Flags::TYPED) && !matches!(e.kind, ItemKind::Sequence | ItemKind::Entry);
        let (expected, actual) = (model.children(expected), model.children(actual));
        self.lists_match(&expected, &actual, !(e.flags | a.flags).has(Flags::UNORDERED), is_partial).await
    }

    pub async fn lists_match(
        &self,
        expected: &[ItemId],
        actual: &[ItemId],
        is_ordered: bool,
        is_partial: bool,
    ) -> Result<bool> {
        if is_ordered {
            self.match_in_order(expected, actual, is_partial).await
        } else {
            self.match_in_any_order(expected, actual, is_partial).await
        }
    }

    /// Whether the actual side may have this keyed part though the expected side lacks it.
    pub fn may_be_extra(&self, part: ItemId) -> bool {
        let part = self.model.item(part);
        part.is(Flags::OPTIONAL) || (self.model.settings.partial && part.kind != ItemKind::Note)
    }

    /// When only one element has a typed value, both are compared by their text.
    fn lexical_forms_match(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let model = self.model;
        let lexical_form = |id| match (model.item(id), model.children(id).as_slice()) {
            (item, _) if item.is(Flags::TYPED) || item.is_a(Kind::Attribute) => Some(item.value),
            (_, []) => Some(""),
            (_, &[only]) => Some(model.item(only)).filter(|only| only.is_a(Kind::Text)).map(|only| only.value),
            _ => None,
        };
        match lexical_form(expected).zip(lexical_form(actual)) {
            Some((pattern, text)) if holes::has_holes(pattern) => self.fits(expected, pattern, text),
            texts => Ok(model.item(expected).is_a(Kind::Element) && texts.is_some_and(|(a, b)| a == b)),
        }
    }
}
