//! Aligns the text that is left once the other siblings are aligned.
//!
//! Adding, removing or moving an element splits or joins the text around it, and brings its indentation along. That is
//! part of the same edit, so such text is left out of the report.

use super::{Alignment, Gap, Indices, is_text, lcs, spans_siblings};
use crate::{
    base::{error::Result, text::chars},
    compare::{
        matching::{Pair, is_optional},
        model::ItemId,
    },
    rules::Whitespace,
};

/// For each sibling on each side, whether it needs no report though it has no partner.
pub struct Unreported {
    pub expected: Vec<bool>,
    pub actual: Vec<bool>,
    /// The first pieces of a text that is the same on both sides, but split in different places.
    pub resplit: Option<Pair>,
}

impl Unreported {
    fn add(&mut self, (expected, actual): &Indices) {
        expected.iter().for_each(|&at| self.expected[at] = true);
        actual.iter().for_each(|&at| self.actual[at] = true);
    }
}

impl Alignment<'_, '_> {
    pub fn align_texts(&mut self) -> Result<Unreported> {
        let model = self.model;
        let expected = self.expected.iter().map(|&id| is_optional(model, id)).collect();
        let mut unreported =
            Unreported { expected, actual: vec![model.settings.partial; self.actual.len()], resplit: None };
        let texts = self.free(&self.whole(), &|id| is_text(model, id));
        if texts.0.len() + texts.1.len() > 0 && self.is_only_split_differently(&texts, &mut unreported) {
            unreported.add(&texts);
            return Ok(unreported);
        }
        for gap in self.gaps() {
            self.align_texts_in_gap(&gap, &mut unreported)?;
        }
        Ok(unreported)
    }

    fn bytes(&self, siblings: &[ItemId]) -> impl Iterator<Item = u8> {
        siblings.iter().filter(|&&id| is_text(self.model, id)).flat_map(|&id| self.model.item(id).value.bytes())
    }

    fn has_same_text(&self) -> bool {
        let words = |siblings| self.bytes(siblings).filter(|&byte| self.is_significant(byte));
        words(&self.expected).eq(words(&self.actual))
    }

    /// If the text as a whole is the same, none of it moved. A piece that seems moved was paired with an identical one.
    pub fn unpair_lookalike_texts(&mut self) {
        let texts = (0..self.expected.len()).filter(|&at| is_text(self.model, self.expected[at]));
        if texts.clone().any(|at| self.is_moved[at]) && self.has_same_text() {
            texts.for_each(|at| self.partners.unpair(at));
            self.is_moved = lcs::out_of_order(&self.partners.of_expected);
        }
    }

    /// Whether something other than text was added, removed or moved in a gap.
    fn has_edit(&self, gap: &Gap) -> bool {
        let is_edited =
            |id, at: Option<u32>| !is_text(self.model, id) && at.is_none_or(|at| self.is_moved[at as usize]);
        gap.0.clone().any(|at| is_edited(self.expected[at], self.partners.of_expected[at].map(|_| at as u32)))
            || gap.1.clone().any(|at| is_edited(self.actual[at], self.partners.of_actual[at]))
    }

    /// False for white space under `rendered`, where it appears and disappears with the neighbouring elements.
    fn is_significant(&self, byte: u8) -> bool {
        !(self.model.settings.whitespace == Whitespace::Rendered && chars::is_space(byte))
    }

    /// For each sibling, the number of text bytes up to its end that pass `counts`.
    fn offsets(&self, siblings: &[ItemId], counts: &dyn Fn(&u8) -> bool) -> Vec<usize> {
        let lengths = siblings.iter().map(|&id| self.bytes(&[id]).filter(counts).count());
        lengths.scan(0, |sum, length| Some(*sum + length).inspect(|end| *sum = *end)).collect()
    }

    /// Marks as moved the first sibling that kept its order but has a different amount of text before it.
    fn find_shift(&mut self, counts: &dyn Fn(&u8) -> bool) -> bool {
        let (of_expected, of_actual) = (self.offsets(&self.expected, counts), self.offsets(&self.actual, counts));
        let has_shifted = |&at: &usize| {
            let partner = self.partners.of_expected[at].filter(|_| !is_text(self.model, self.expected[at]));
            self.is_ordered && partner.is_some_and(|other| of_actual[other as usize] != of_expected[at])
        };
        (0..self.expected.len()).find(has_shifted).inspect(|&at| self.is_moved[at] = true).is_some()
    }

    /// Whether the text as a whole is the same, and something else accounts for where it is split.
    fn is_only_split_differently(&mut self, texts: &Indices, unreported: &mut Unreported) -> bool {
        let has_edit = self.has_edit(&self.whole());
        if !self.bytes(&self.expected).eq(self.bytes(&self.actual)) {
            return self.has_same_text()
                && (self.is_moved.contains(&true) || !has_edit && self.find_shift(&|&byte| !chars::is_space(byte)));
        }
        if has_edit || self.find_shift(&|_| true) {
            return true;
        }
        let (expected, actual) = self.ids(texts);
        let is_split_differently = |&(e, a): &Pair| self.model.item(e).value != self.model.item(a).value;
        unreported.resplit = expected.into_iter().zip(actual).find(is_split_differently);
        unreported.resplit.is_some()
    }

    /// Whether the unpaired siblings in a gap hold the same text at any depth, as when some words were made bold.
    fn has_same_words(&self, gap: &Gap) -> bool {
        let (model, (expected, actual)) = (self.model, self.ids(&self.free(gap, &|_| true)));
        let words = |siblings: Vec<ItemId>| {
            let texts = siblings.into_iter().flat_map(|id| id..model.item(id).end).filter(|&id| is_text(model, id));
            texts.flat_map(|id| model.item(id).value.bytes()).filter(|&byte| self.is_significant(byte))
        };
        words(expected).eq(words(actual))
    }

    fn align_texts_in_gap(&mut self, gap: &Gap, unreported: &mut Unreported) -> Result<()> {
        let model = self.model;
        if model.is_loose && self.matches_loosely(gap, unreported)? {
            return Ok(());
        }
        let is_plain_text = |id| is_text(model, id) && !is_optional(model, id);
        let has_edit = self.has_edit(gap);
        if has_edit {
            let texts = self.free(gap, &is_plain_text);
            let (expected, actual) = self.ids(&texts);
            let counts = |&byte: &u8| self.is_significant(byte);
            if self.bytes(&expected).filter(counts).eq(self.bytes(&actual).filter(counts)) || self.has_same_words(gap) {
                unreported.add(&texts);
                return Ok(());
            }
            unreported.add(&self.free(gap, &|id| model.item(id).is_blank()));
        }
        self.pair_in_gap(gap, &|id| is_plain_text(id) && !(has_edit && model.item(id).is_blank()));
        let (mut expected, mut actual) = self.free(gap, &|_| true);
        expected.retain(|&at| !unreported.expected[at]);
        actual.retain(|&at| !unreported.actual[at]);
        if let ([at], [other]) = (&expected[..], &actual[..]) {
            self.replace(gap, *at, *other);
        }
        Ok(())
    }

    /// Whether patterns and optional line breaks account for the whole gap. If not, what they cover is still left out.
    fn matches_loosely(&mut self, gap: &Gap, unreported: &mut Unreported) -> Result<bool> {
        let (model, matcher, all) = (self.model, self.matcher, self.free(gap, &|_| true));
        let (expected, actual) = self.ids(&all);
        if matcher.run(matcher.lists_match(&expected, &actual, self.is_ordered, model.settings.partial))? {
            unreported.add(&all);
            return Ok(true);
        }
        if expected.iter().any(|&id| spans_siblings(model, id)) {
            unreported.add(&(Vec::new(), all.1));
        }
        if expected.iter().any(|&id| is_optional(model, id)) {
            unreported.add(&self.free(gap, &|id| model.item(id).is_blank() && id >= model.roots().1));
        }
        Ok(false)
    }
}
