//! Children that may come in any order: a maximum bipartite matching, since the first fit can be wrong.
//!
//! Items of equal class are paired in linear time, a greedy pass adds more, and augmenting paths correct its choices.
//! Only candidates are tried, so it is near linear unless many siblings almost match, or a callback decides.

use std::collections::VecDeque;

use foldhash::HashMap;

use super::{Matcher, Partners, candidates::Candidates};
use crate::{
    base::error::Result,
    compare::model::{Flags, ItemId, Model},
    dom::holes,
};

/// A set of positions that finds the next one not yet taken, by union-find with path halving.
struct Remaining {
    next: Vec<u32>,
    taken: Vec<u32>,
}

impl Remaining {
    fn new(length: usize) -> Self {
        Remaining { next: (0..=length as u32).collect(), taken: Vec::new() }
    }

    fn first_from(&mut self, mut at: usize) -> usize {
        while self.next[at] as usize != at {
            self.next[at] = self.next[self.next[at] as usize];
            at = self.next[at] as usize;
        }
        at
    }

    fn take(&mut self, at: usize) {
        self.next[at] = at as u32 + 1;
        self.taken.push(at as u32);
    }

    fn restore(&mut self) {
        self.taken.drain(..).for_each(|at| self.next[at as usize] = at);
    }
}

struct Search<'s> {
    expected: &'s [ItemId],
    actual: &'s [ItemId],
    candidates: Candidates,
    remaining: Remaining,
    /// For each actual sibling that the search has reached, the expected one that it came from.
    came_from: HashMap<u32, u32>,
}

/// Whether an expected child needs no partner.
pub fn is_optional(model: &Model, id: ItemId) -> bool {
    model.item(id).is(Flags::OPTIONAL) || is_any(model, id)
}

fn is_any(model: &Model, id: ItemId) -> bool {
    model.item(id).is(Flags::PATTERN) && holes::is_only_any(model.item(id).value)
}

impl Matcher<'_, '_> {
    pub async fn match_in_any_order(&self, expected: &[ItemId], actual: &[ItemId], is_partial: bool) -> Result<bool> {
        let model = self.model;
        let (optional, required): (Vec<_>, Vec<_>) = expected.iter().partition(|&&id| is_optional(model, id));
        let allows_extra = is_partial || optional.iter().any(|&id| is_any(model, id));
        if required.len() > actual.len() || (!allows_extra && actual.len() > expected.len()) {
            return Ok(false);
        }
        let partners = self.pair_up(&required, actual, true).await?;
        let mut left_over = actual.iter().zip(&partners.of_actual).filter(|it| it.1.is_none());
        Ok(partners.of_expected.iter().all(Option::is_some)
            && (allows_extra || left_over.all(|it| model.item(*it.0).is_blank())))
    }

    /// A maximum matching, or with `stops_early` one that ends at the first expected sibling that cannot have a
    /// partner.
    pub async fn pair_up(&self, expected: &[ItemId], actual: &[ItemId], stops_early: bool) -> Result<Partners> {
        let (model, mut partners) = (self.model, Partners::new(expected.len(), actual.len()));
        if model.settings.items_equal.is_none() {
            partners.join_by(&|at| Some(model.class(expected[at])), &|at| Some(model.class(actual[at])));
        }
        if !model.is_loose || partners.of_expected.iter().all(Option::is_some) {
            return Ok(partners);
        }
        let candidates = Candidates::new(self, expected, actual);
        let remaining = Remaining::new(candidates.order.len());
        let mut search = Search { expected, actual, candidates, remaining, came_from: HashMap::default() };
        let mut unmatched = Vec::new();
        for wanted in search.candidates.by_window() {
            if partners.of_expected[wanted].is_none() && !self.first_fit(&mut search, &mut partners, wanted).await? {
                unmatched.push(wanted);
                // Each failure scans a whole window, so now and then check that a full matching is still possible.
                if stops_early && unmatched.len().is_power_of_two() {
                    search.remaining.restore();
                    if !self.augment(&mut search, &mut partners, wanted).await? {
                        return Ok(partners);
                    }
                }
            }
        }
        search.remaining.restore();
        for wanted in unmatched {
            let is_free = partners.of_expected[wanted].is_none();
            if is_free && !self.augment(&mut search, &mut partners, wanted).await? && stops_early {
                break;
            }
        }
        Ok(partners)
    }

    async fn first_fit(&self, search: &mut Search<'_>, partners: &mut Partners, wanted: usize) -> Result<bool> {
        let window = search.candidates.windows[wanted].clone();
        let mut at = search.remaining.first_from(window.start);
        while at < window.end {
            let found = search.candidates.order[at] as usize;
            if partners.of_actual[found].is_some() {
                search.remaining.take(at);
            } else if self.ask(search.expected[wanted], search.actual[found]).await? {
                partners.join(wanted, found);
                return Ok(true);
            }
            at = search.remaining.first_from(at + 1);
        }
        Ok(false)
    }

    /// Searches breadth first for an augmenting path. What a failed search has reached can help no later one, so it
    /// stays marked.
    async fn augment(&self, search: &mut Search<'_>, partners: &mut Partners, start: usize) -> Result<bool> {
        let mut queue = VecDeque::from([start]);
        while let Some(wanted) = queue.pop_front() {
            let window = search.candidates.windows[wanted].clone();
            let mut at = search.remaining.first_from(window.start);
            while at < window.end {
                let found = search.candidates.order[at];
                if search.came_from.contains_key(&found) {
                    search.remaining.take(at);
                } else if self.ask(search.expected[wanted], search.actual[found as usize]).await? {
                    search.remaining.take(at);
                    search.came_from.insert(found, wanted as u32);
                    match partners.of_actual[found as usize] {
                        Some(owner) => queue.push_back(owner as usize),
                        None => {
                            search.flip_path(partners, found);
                            return Ok(true);
                        }
                    }
                }
                at = search.remaining.first_from(at + 1);
            }
        }
        Ok(false)
    }
}

impl Search<'_> {
    /// Re-pairs the siblings along the augmenting path that ends at `free`.
    fn flip_path(&mut self, partners: &mut Partners, free: u32) {
        let mut next = Some(free);
        while let Some(actual) = next {
            let expected = self.came_from[&actual] as usize;
            next = partners.of_expected[expected];
            partners.join(expected, actual as usize);
        }
        self.came_from = HashMap::default();
        self.remaining.restore();
    }
}
