//! Pairs two lists of siblings: first those that are equal, then by key, then by likeness, then by position.
//!
//! The result is minimal while the lists differ by few edits. Past a bound on the cost it sets `is_crude`.

mod anchors;
mod keys;
pub mod lcs;
pub mod likeness;
mod surplus;
mod texts;

use std::ops::Range;

use foldhash::HashSet;

pub use self::surplus::{Surplus, hash_trimmed};
use crate::{
    base::{error::Result, text::hash},
    compare::{
        matching::{Matcher, Partners},
        model::{Flags, ItemId, Model},
    },
    dom::{Kind, holes},
    rules::Whitespace,
};

/// The likeness from which two siblings count as one that was edited.
const ALIKE: f32 = 0.5;
/// The likeness from which a sibling counts as renamed, or as both edited and moved.
const NEARLY_SAME: f32 = 0.75;

/// The siblings on each side between two pairs that stayed in order.
pub type Gap = (Range<usize>, Range<usize>);

/// Some siblings on each side, by index.
pub type Indices = (Vec<usize>, Vec<usize>);

pub struct Alignment<'m, 'a> {
    pub matcher: &'m Matcher<'m, 'a>,
    pub model: &'m Model<'a>,
    pub expected: Vec<ItemId>,
    pub actual: Vec<ItemId>,
    pub partners: Partners,
    /// For each expected sibling, whether it has a partner that is out of order.
    pub is_moved: Vec<bool>,
    pub is_ordered: bool,
    /// Whether a cheaper method was used to bound the time, so that fewer edits may exist.
    pub is_crude: bool,
}

pub fn is_text(model: &Model, id: ItemId) -> bool {
    model.item(id).is_a(Kind::Text)
}

/// Whether it is text with an `any`, which can stand for whole siblings.
pub fn spans_siblings(model: &Model, id: ItemId) -> bool {
    model.item(id).is(Flags::PATTERN) && is_text(model, id) && model.item(id).value.contains(holes::ANY)
}

impl<'m, 'a> Alignment<'m, 'a> {
    /// Aligns the children of two items. Unequal text is left for `align_texts`, since an edit beside it may have
    /// joined or split it.
    pub fn new(matcher: &'m Matcher<'m, 'a>, surplus: &Surplus, expected: ItemId, actual: ItemId) -> Result<Self> {
        let model = matcher.model;
        let is_ordered = !(model.item(expected).flags | model.item(actual).flags).has(Flags::UNORDERED);
        let (expected, actual) = (model.children(expected), model.children(actual));
        let (partners, is_moved) = (Partners::new(expected.len(), actual.len()), vec![false; expected.len()]);
        let mut alignment =
            Alignment { matcher, model, expected, actual, partners, is_moved, is_ordered, is_crude: false };
        let rest = if is_ordered { alignment.pair_ends()? } else { alignment.whole() };
        let gave_up = alignment.pair_equal(&rest)?;
        alignment.pair_by(&rest, &|id| keys::given_key(model, id));
        alignment.pair_by(&rest, &|id| keys::natural_key(model, id));
        let (left, right) = alignment.free(&rest, &|id| !is_text(model, id));
        alignment.pair_transfer(&left, &right);
        let has_choice = left.len().min(right.len()) > 0 && left.len() + right.len() > 2;
        if has_choice && model.settings.whitespace == Whitespace::Rendered {
            alignment.pair_by(&rest, &|id| surplus.class(model, id));
        }
        let is_edited = |id| !(is_text(model, id) || has_choice && surplus.is_elsewhere(model, id));
        let doubtful = alignment.pair_alike(&rest, ALIKE, &is_edited);
        if is_ordered {
            alignment.find_moves(doubtful);
            alignment.unpair_lookalike_texts();
            alignment.is_crude = gave_up && alignment.is_moved.contains(&true);
        }
        // When pairing by position, those that may have moved to another parent come last.
        if has_choice {
            alignment.gaps().iter().for_each(|gap| alignment.pair_in_gap(gap, &is_edited));
        }
        alignment.gaps().iter().for_each(|gap| alignment.pair_in_gap(gap, &|id| !is_text(model, id)));
        Ok(alignment)
    }

    pub fn whole(&self) -> Gap {
        (0..self.expected.len(), 0..self.actual.len())
    }

    /// The siblings in a gap that have no partner and pass a test.
    pub fn free(&self, gap: &Gap, test: &dyn Fn(ItemId) -> bool) -> Indices {
        let expected = gap.0.clone().filter(|&at| self.partners.of_expected[at].is_none() && test(self.expected[at]));
        let actual = gap.1.clone().filter(|&at| self.partners.of_actual[at].is_none() && test(self.actual[at]));
        (expected.collect(), actual.collect())
    }

    pub fn ids(&self, (expected, actual): &Indices) -> (Vec<ItemId>, Vec<ItemId>) {
        (expected.iter().map(|&at| self.expected[at]).collect(), actual.iter().map(|&at| self.actual[at]).collect())
    }

    /// The gaps that are not empty. Unordered siblings are all one gap.
    pub fn gaps(&self) -> Vec<Gap> {
        let stays = |at: &usize| self.is_ordered && !self.is_moved[*at];
        let anchors =
            (0..self.expected.len()).filter(stays).filter_map(|at| Some((at, self.partners.of_expected[at]? as usize)));
        let (mut gaps, mut start) = (Vec::new(), (0, 0));
        for end in anchors.chain([(self.expected.len(), self.actual.len())]) {
            gaps.extend((end != start).then_some((start.0..end.0, start.1..end.1)));
            start = (end.0 + 1, end.1 + 1);
        }
        gaps
    }

    /// Takes over pairs that were found among some siblings, and tells whether there were any.
    pub fn adopt(&mut self, among: &Indices, found: Partners) -> bool {
        let pairs =
            among.0.iter().zip(found.of_expected).filter_map(|(&at, other)| Some((at, among.1[other? as usize])));
        pairs.map(|(at, other)| self.partners.join(at, other)).count() > 0
    }

    /// Pairs two siblings when content moved from one to the other. Pairing by likeness could swap them.
    fn pair_transfer(&mut self, expected: &[usize], actual: &[usize]) {
        let (&[first, second], &[one, other]) = (expected, actual) else { return };
        let fits = |one: usize, other: usize| {
            let pairs = [(first, one), (second, other)].map(|(e, a)| (self.expected[e], self.actual[a]));
            surplus::is_transfer(self.model, pairs[0], pairs[1])
                && pairs.iter().all(|it| keys::may_pair(self.model, it.0, it.1))
        };
        let (one, other) = match (fits(one, other), !self.is_ordered && fits(other, one)) {
            (true, false) => (one, other),
            (false, true) => (other, one),
            _ => return,
        };
        self.partners.join(first, one);
        self.partners.join(second, other);
    }

    fn pair_by(&mut self, gap: &Gap, key: &dyn Fn(ItemId) -> Option<u32>) -> bool {
        let free = self.free(gap, &|_| true);
        let ((expected, actual), mut found) = (self.ids(&free), Partners::new(free.0.len(), free.1.len()));
        found.join_by(&|at| key(expected[at]), &|at| key(actual[at]));
        self.adopt(&free, found)
    }

    /// Pairs siblings by likeness. Returns the expected indices of the pairs that are too unlike to count as moves.
    fn pair_alike(&mut self, gap: &Gap, least: f32, test: &dyn Fn(ItemId) -> bool) -> Vec<usize> {
        let free = self.free(gap, test);
        let (expected, actual) = self.ids(&free);
        let (mut doubtful, name_hash) = (Vec::new(), |id| hash::finish(keys::name_hash(self.model, id)));
        let [expected_names, actual_names] =
            [&expected, &actual].map(|ids| ids.iter().map(|&id| name_hash(id)).collect::<HashSet<_>>());
        for pair in likeness::ranked(self.model, &expected, &actual).into_iter().take_while(|pair| pair.score >= least)
        {
            let (e, a) = (expected[pair.expected], actual[pair.actual]);
            let (at, other) = (free.0[pair.expected], free.1[pair.actual]);
            let (from, to) = (name_hash(e), name_hash(a));
            // It is no renaming if both names also occur on the other side.
            let is_renamed = pair.score >= NEARLY_SAME
                && self.model.item(e).kind == self.model.item(a).kind
                && !(actual_names.contains(&from) && expected_names.contains(&to));
            if (from == to || is_renamed) && self.partners.are_free(at, other) && keys::may_pair(self.model, e, a) {
                self.partners.join(at, other);
                doubtful.extend((pair.score < NEARLY_SAME).then_some(at));
            }
        }
        doubtful
    }

    fn find_moves(&mut self, doubtful: Vec<usize>) {
        let is_moved = lcs::out_of_order(&self.partners.of_expected);
        doubtful.into_iter().filter(|&at| is_moved[at]).for_each(|at| self.partners.unpair(at));
        self.is_moved = lcs::out_of_order(&self.partners.of_expected);
    }

    /// Pairs what is left in a gap however little it has in common, without crossing.
    pub fn pair_in_gap(&mut self, gap: &Gap, test: &dyn Fn(ItemId) -> bool) {
        let (model, free) = (self.model, self.free(gap, test));
        match (&free.0[..], &free.1[..]) {
            ([], _) | (_, []) => return,
            (&[at], &[other]) => return self.replace(gap, at, other),
            _ => self.pair_alike(gap, 0.0, test),
        };
        if !likeness::is_exhaustive(free.0.len(), free.1.len()) {
            let name = |id| {
                (test(id) && keys::given_key(model, id).is_none()).then(|| hash::finish(keys::name_hash(model, id)))
            };
            self.is_crude |= self.pair_by(gap, &name);
        }
        if self.is_ordered {
            let crossing =
                lcs::out_of_order(&free.0.iter().map(|&at| self.partners.of_expected[at]).collect::<Vec<_>>());
            free.0.iter().zip(crossing).filter(|it| it.1).for_each(|(&at, _)| self.partners.unpair(at));
        }
    }

    /// Pairs two siblings as a replacement, unless the actual one may be an extra that `partial` or `any` allows.
    pub fn replace(&mut self, gap: &Gap, at: usize, other: usize) {
        let (model, e, a) = (self.model, self.expected[at], self.actual[other]);
        let allows_extra =
            model.settings.partial || self.expected[gap.0.clone()].iter().any(|&id| spans_siblings(model, id));
        if (model.item(e).key() == model.item(a).key() || !allows_extra) && keys::may_pair(model, e, a) {
            self.partners.join(at, other);
        }
    }
}
