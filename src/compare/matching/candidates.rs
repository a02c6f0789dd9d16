//! Which actual siblings could match an expected one, so that matching in any order need not try every pair.
//!
//! Two subtrees that match within a tolerance have the same shape, and weighted sums of numbers that are near. A
//! subtree with a pattern, or under `partial`, has no fixed shape, so it is looked up by its rarest literal item.

use std::ops::Range;

use super::{
    Matcher,
    sketch::{Sum, each_content, sketches},
};
use crate::compare::model::{Flags, ItemId, ItemKind};

/// A packed key that sorts by a hash, then by a number, then by an index.
fn entry(hash: u32, number: f64, index: u32) -> u128 {
    let bits = (number + 0.0).to_bits();
    let ordered = if number < 0.0 { !bits } else { bits | 1 << 63 };
    u128::from(hash) << 96 | u128::from(ordered) << 32 | u128::from(index)
}

fn window(entries: &[u128], hash: u32, Sum { value, margin }: Sum) -> Range<usize> {
    let (low, high) = (entry(hash, value - margin, 0), entry(hash, value + margin, u32::MAX));
    entries.partition_point(|&it| it < low)..entries.partition_point(|&it| it <= high)
}

pub struct Candidates {
    /// Indices of actual siblings. One may be there several times.
    pub order: Vec<u32>,
    /// For each expected sibling, the part of `order` that holds all its matches.
    pub windows: Vec<Range<usize>>,
}

impl Candidates {
    pub fn new(matcher: &Matcher, expected: &[ItemId], actual: &[ItemId]) -> Self {
        /// Trying every pair of so few costs less than an index.
        const FEW: usize = 4;
        let (model, settings) = (matcher.model, matcher.model.settings);
        let by_lexical_form =
            model.seen.has(Flags::TYPED) && (settings.type_variety == Some(false) || model.seen.has(Flags::PATTERN));
        if actual.len() <= FEW || settings.items_equal.is_some() || by_lexical_form {
            // Here only a map's entries can be narrowed down, by their keys.
            let key = |id| Some(model.item(id)).filter(|item| item.kind == ItemKind::Entry).map_or(0, |item| item.name);
            let mut entries: Vec<_> = actual.iter().zip(0..).map(|(&id, index)| entry(key(id), 0.0, index)).collect();
            entries.sort_unstable();
            let windows = expected.iter().map(|&id| window(&entries, key(id), Sum::default())).collect();
            return Candidates { order: entries.into_iter().map(|entry| entry as u32).collect(), windows };
        }
        let all = matcher.sketches.get_or_init(|| sketches(model));
        let sketch = |id: ItemId| &all[id as usize];
        let has_variable_shape = |id| settings.partial || sketch(id).has_variable_shape;
        let mut shapes: Vec<_> =
            actual.iter().zip(0..).map(|(&id, index)| entry(sketch(id).shape, sketch(id).sum.value, index)).collect();
        shapes.sort_unstable();
        let mut contents = Vec::new();
        if expected.iter().any(|&id| has_variable_shape(id)) {
            for (&id, index) in actual.iter().zip(0..) {
                each_content(model, all, id, &mut |hash, sum| contents.push(entry(hash, sum.value, index)));
            }
        }
        contents.sort_unstable();
        contents.dedup();
        let rarest_content = |id| {
            let mut rarest = 0..shapes.len();
            each_content(model, all, id, &mut |hash, sum| {
                let found = window(&contents, hash, sum);
                if found.len() < rarest.len() {
                    rarest = shapes.len() + found.start..shapes.len() + found.end;
                }
            });
            rarest
        };
        let by_shape = |id| window(&shapes, sketch(id).shape, sketch(id).sum);
        let windows =
            expected.iter().map(|&id| if has_variable_shape(id) { rarest_content(id) } else { by_shape(id) }).collect();
        Candidates { order: shapes.iter().chain(&contents).map(|&entry| entry as u32).collect(), windows }
    }

    /// The expected siblings, by where their windows end. For plain numbers, greedy matching in that order is optimal.
    pub fn by_window(&self) -> Vec<usize> {
        let mut order: Vec<(u32, u32)> = self.windows.iter().map(|window| window.end as u32).zip(0..).collect();
        order.sort_unstable();
        order.into_iter().map(|(_, index)| index as usize).collect()
    }
}
