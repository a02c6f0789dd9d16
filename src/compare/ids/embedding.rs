//! A growing map from expected items to actual ones that keeps to the trees: parents map to parents, no two items share
//! a partner, ordered siblings keep their order, and each pair matches with its ids masked.

use std::ops::Range;

use foldhash::HashMap;

use crate::{
    base::error::Result,
    compare::{
        matching::{Matcher, Pair},
        model::{Flags, ItemId, Model},
    },
    dom::Kind,
};

/// For each expected child, the actual items within which its partner lies if its siblings are to fit around it.
type Bounds = HashMap<ItemId, Range<ItemId>>;

pub struct Embedding<'m, 'a> {
    matcher: Matcher<'m, 'a>,
    parents: &'m [ItemId],
    partners: Vec<Option<ItemId>>,
    /// The expected items that have a partner, in the order in which they got it.
    placed: Vec<ItemId>,
    /// Those of them that are ordered children, sorted, by their parent.
    placed_children: HashMap<ItemId, Vec<ItemId>>,
    bounds: HashMap<Pair, Bounds>,
    /// The work done so far, roughly in items looked at.
    pub steps: usize,
}

impl<'m, 'a> Embedding<'m, 'a> {
    pub fn new(masked: &'m Model<'a>, parents: &'m [ItemId]) -> Self {
        let (mut partners, (expected, actual)) = (vec![None; parents.len()], masked.roots());
        (partners[expected as usize], partners[actual as usize]) = (Some(actual), Some(expected));
        let (placed, placed_children, bounds) = Default::default();
        Embedding { matcher: Matcher::new(masked), parents, partners, placed, placed_children, bounds, steps: 0 }
    }

    /// The actual items among which the partner of an item that has none must be.
    pub fn range(&mut self, mut expected: ItemId) -> Result<Range<ItemId>> {
        let model = self.matcher.model;
        let parents = loop {
            let parent = self.parents[expected as usize];
            match self.partners[parent as usize] {
                Some(partner) => break (parent, partner),
                None => (expected, self.steps) = (parent, self.steps + 1),
            }
        };
        if !self.keeps_order(expected, parents) {
            return Ok(parents.1 + 1..model.item(parents.1).end);
        }
        if !self.bounds.contains_key(&parents) {
            let bounds = self.find_bounds(parents)?;
            self.bounds.insert(parents, bounds);
        }
        let Range { start, end } = self.bounds[&parents].get(&expected).cloned().unwrap_or_default();
        let siblings = self.placed_children.get(&parents.0).map_or(&[][..], Vec::as_slice);
        let (before, after) = siblings.split_at(siblings.partition_point(|&it| it < expected));
        let [before, after] = [before.last(), after.first()].map(|it| self.partners[*it? as usize]);
        Ok(before.map_or(start, |it| start.max(model.item(it).end))..after.map_or(end, |it| end.min(it)))
    }

    fn keeps_order(&self, child: ItemId, (expected, actual): Pair) -> bool {
        let item = |id| self.matcher.model.item(id);
        !item(child).is(Flags::KEYED) && !(item(expected).flags | item(actual).flags).has(Flags::UNORDERED)
    }

    /// Fits the expected children in as early as they can be, and then as late.
    fn find_bounds(&mut self, (expected, actual): Pair) -> Result<Bounds> {
        let model = self.matcher.model;
        let (mut wanted, mut found, mut bounds) = (model.children(expected), model.children(actual), Bounds::default());
        wanted.retain(|&id| !(model.item(id).is_a(Kind::Text) && model.item(id).is(Flags::PATTERN | Flags::OPTIONAL)));
        for is_forward in [true, false] {
            let mut next = wanted.iter().peekable();
            for &candidate in &found {
                let Some(&&child) = next.peek() else { break };
                if self.may_match(child, candidate)? {
                    let range = bounds.entry(child).or_default();
                    *range = if is_forward { candidate..0 } else { range.start..model.item(candidate).end };
                    next.next();
                }
            }
            self.steps += found.len();
            wanted.reverse();
            found.reverse();
        }
        Ok(bounds)
    }

    fn may_match(&mut self, expected: ItemId, actual: ItemId) -> Result<bool> {
        /// The matcher remembers its answers, and a mismatch mostly shows early, so a large subtree is not charged in full.
        const MOST_STEPS: u32 = 16;
        let model = self.matcher.model;
        self.steps += if model.is_loose { MOST_STEPS.min(model.item(expected).end - expected) as usize } else { 1 };
        self.matcher.equal(expected, actual)
    }

    /// Maps one item to the other, and their ancestors too. If that fails, the caller has to roll back.
    pub fn place(&mut self, mut expected: ItemId, mut actual: ItemId) -> Result<bool> {
        let mut path = Vec::new();
        while self.partners[expected as usize] != Some(actual) {
            let is_taken = self.partners[expected as usize].or(self.partners[actual as usize]).is_some();
            if is_taken || !self.may_match(expected, actual)? {
                return Ok(false);
            }
            path.push((expected, actual));
            (expected, actual) = (self.parents[expected as usize], self.parents[actual as usize]);
        }
        for (child, partner) in path.into_iter().rev() {
            if !self.range(child)?.contains(&partner) {
                return Ok(false);
            }
            if self.keeps_order(child, (expected, actual)) {
                let siblings = self.placed_children.entry(expected).or_default();
                siblings.insert(siblings.partition_point(|&it| it < child), child);
            }
            (self.partners[child as usize], self.partners[partner as usize]) = (Some(partner), Some(child));
            self.placed.push(child);
            (expected, actual) = (child, partner);
        }
        Ok(true)
    }

    pub fn checkpoint(&self) -> usize {
        self.placed.len()
    }

    pub fn roll_back(&mut self, checkpoint: usize) {
        for expected in self.placed.drain(checkpoint..) {
            self.partners[expected as usize].take().inspect(|&actual| self.partners[actual as usize] = None);
            if let Some(siblings) = self.placed_children.get_mut(&self.parents[expected as usize])
                && let Ok(at) = siblings.binary_search(&expected)
            {
                siblings.remove(at);
            }
        }
    }
}
