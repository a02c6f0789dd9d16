//! The first step of an alignment: pairing the siblings that are equal, which anchor the later steps.

use foldhash::HashMap;

use super::{Alignment, Gap, Indices, is_text, lcs, spans_siblings};
use crate::{
    base::error::Result,
    compare::{matching::is_optional, model::ItemId},
};

impl Alignment<'_, '_> {
    /// Pairs the equal siblings at both ends, and gives what lies between.
    pub fn pair_ends(&mut self) -> Result<Gap> {
        let (mut e, mut a) = self.whole();
        let same = |e: ItemId, a| {
            Ok::<_, crate::base::error::Error>(!spans_siblings(self.model, e) && self.matcher.equal(e, a)?)
        };
        while !e.is_empty() && !a.is_empty() && same(self.expected[e.start], self.actual[a.start])? {
            self.partners.join(e.start, a.start);
            (e.start, a.start) = (e.start + 1, a.start + 1);
        }
        while !e.is_empty() && !a.is_empty() && same(self.expected[e.end - 1], self.actual[a.end - 1])? {
            (e.end, a.end) = (e.end - 1, a.end - 1);
            self.partners.join(e.end, a.end);
        }
        // A lone element between an end and an `any` can only be the one at that end.
        let mut pins = |at: usize, beside: usize, other: usize| {
            let (model, id) = (self.model, self.expected[at]);
            let is_pinned = spans_siblings(model, self.expected[beside])
                && !(model.settings.partial || is_text(model, id))
                && model.item(id).key() == model.item(self.actual[other]).key();
            if is_pinned {
                self.partners.join(at, other);
            }
            usize::from(is_pinned)
        };
        if e.len() > 1 && !a.is_empty() {
            let pinned = pins(e.start, e.start + 1, a.start);
            (e.start, a.start) = (e.start + pinned, a.start + pinned);
        }
        if e.len() > 1 && !a.is_empty() {
            let pinned = pins(e.end - 1, e.end - 2, a.end - 1);
            (e.end, a.end) = (e.end - pinned, a.end - pinned);
        }
        Ok((e, a))
    }

    /// Pairs the equal siblings in a gap. True if the search for the longest common subsequence gave up.
    pub fn pair_equal(&mut self, gap: &Gap) -> Result<bool> {
        let (model, is_ordered) = (self.model, self.is_ordered);
        // Blank text is all alike, so in order it could pair with the wrong one and look like a move.
        let can_anchor =
            |id| !(spans_siblings(model, id) || is_ordered && model.item(id).is_blank() || is_optional(model, id));
        let mut gave_up = false;
        if let Some(ambiguous) = is_ordered.then(|| self.ambiguous(self.free(gap, &can_anchor))).flatten() {
            let (expected, actual) = self.ids(&ambiguous);
            let (n, m, same) =
                (expected.len(), actual.len(), &mut |e: usize, a: usize| self.matcher.equal(expected[e], actual[a]));
            let mut common = lcs::common(n, m, same)?;
            if common.is_none() && model.settings.partial {
                common = lcs::earliest(n, m, same)?;
            }
            match common {
                Some(pairs) => pairs.into_iter().for_each(|(e, a)| self.partners.join(ambiguous.0[e], ambiguous.1[a])),
                None => gave_up = true,
            }
        }
        let free = self.free(gap, &can_anchor);
        let (expected, actual) = self.ids(&free);
        self.adopt(&free, self.matcher.run(self.matcher.pair_up(&expected, &actual, false))?);
        Ok(gave_up)
    }

    /// The siblings that have an equal on the other side. `None` if each has just one, so that no search is needed.
    fn ambiguous(&self, mut free: Indices) -> Option<Indices> {
        if self.model.is_loose {
            return Some(free);
        }
        let (of_expected, of_actual) =
            (|at: usize| self.model.class(self.expected[at]), |at: usize| self.model.class(self.actual[at]));
        let mut counts = HashMap::<u32, (u32, u32)>::default();
        free.0.iter().for_each(|&at| counts.entry(of_expected(at)).or_default().0 += 1);
        free.1.iter().for_each(|&at| counts.entry(of_actual(at)).or_default().1 += 1);
        counts.values().find(|&&(e, a)| e.min(a) > 0 && e + a > 2)?;
        free.0.retain(|&at| counts[&of_expected(at)].1 > 0);
        free.1.retain(|&at| counts[&of_actual(at)].0 > 0);
        Some(free)
    }
}
