//! Which actual siblings could match an expected one, so that matching in any order need not try every pair.
//!
//! Two subtrees that match within a tolerance have the same shape, and sums of numbers that are near. A subtree that
//! holds a pattern, or that may be only a part, has no sure shape; but its match must hold its rarest plain item.

use std::ops::Range;

use super::{Matcher, tolerance};
use crate::{
    model::{Flags, Item, ItemId, ItemKind, Model, number_of},
    node::Kind,
    text::hash,
};

#[derive(Clone, Copy, Default)]
pub struct Sketch {
    /// A hash of the item alone, without its numbers.
    own: u32,
    /// The sum of `own` over the subtree, so that order does not change it.
    shape: u32,
    sum: f64,
    /// How far the sum of a match can be from this one.
    slack: f64,
    is_wild: bool,
}

impl Sketch {
    fn add_number(&mut self, number: f64, tolerance: f64) {
        /// Covers rounding to a float, and rounding in the sum.
        const ROUNDING: f64 = 1e-6;
        /// Clamping keeps sums finite, and brings no two numbers further apart.
        const LARGEST: f64 = 1e38;
        let number = if number.is_nan() { 0.0 } else { number.clamp(-LARGEST, LARGEST) };
        self.sum += number;
        self.slack += tolerance + number.abs() * ROUNDING + 1e-44;
    }

    fn of(item: &Item, model: &Model) -> Sketch {
        let (settings, mut sketch) = (model.settings, Sketch::default());
        let mut own = item.key();
        match settings.tolerance {
            _ if item.is(Flags::TYPED) => {}
            tolerance if item.kind == ItemKind::Number => {
                sketch.add_number(number_of(item).to_double(), tolerance.unwrap_or(0.0))
            }
            Some(tolerance) if item.has_string() => {
                for (text, number) in tolerance::split(item.value.trim_ascii()) {
                    own = hash::text(own, if tolerance::is_separator(text) { "" } else { text });
                    sketch.add_number(number.parse().unwrap_or(0.0), tolerance);
                }
            }
            _ => own = hash::text(own, item.value.trim_ascii()),
        }
        (sketch.own, sketch.shape) = (hash::finish(own), hash::finish(own));
        sketch.is_wild = !is_plain(item, model) || item.is_a(Kind::ShadowRoot);
        sketch
    }
}

/// Whether whatever matches it has the same hash.
fn is_plain(item: &Item, model: &Model) -> bool {
    !(item.is(Flags::PATTERN | Flags::OPTIONAL) || model.settings.partial && item.is(Flags::CLASSES))
}

fn sketches(model: &Model) -> Vec<Sketch> {
    let mut all: Vec<_> = model.items.iter().map(|item| Sketch::of(item, model)).collect();
    for id in (0..model.len()).rev() {
        // The actual side's optional parts are left out, so that they do not change its shape.
        for part in model.parts(id).filter(|&part| part < model.roots().1 || !model.item(part).is(Flags::OPTIONAL)) {
            let (part, whole) = (all[part as usize], &mut all[id as usize]);
            whole.shape = whole.shape.wrapping_add(part.shape);
            (whole.sum, whole.slack) = (whole.sum + part.sum, whole.slack + part.slack);
            whole.is_wild |= part.is_wild;
        }
    }
    all
}

/// Sorts by a hash, then by a number, then by an index.
fn entry(hash: u32, number: f64, index: u32) -> u128 {
    let bits = (number + 0.0).to_bits();
    let ordered = if number < 0.0 { !bits } else { bits | 1 << 63 };
    u128::from(hash) << 96 | u128::from(ordered) << 32 | u128::from(index)
}

fn window(entries: &[u128], hash: u32, around: f64, slack: f64) -> Range<usize> {
    let (low, high) = (entry(hash, around - slack, 0), entry(hash, around + slack, u32::MAX));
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
        let by_spelling =
            model.seen.has(Flags::TYPED) && (settings.type_variety == Some(false) || model.seen.has(Flags::PATTERN));
        if actual.len() <= FEW || settings.items_equal.is_some() || by_spelling {
            // A map's entries are the only siblings of which anything is known.
            let key = |id| Some(model.item(id)).filter(|item| item.kind == ItemKind::Entry).map_or(0, |item| item.name);
            let mut entries: Vec<_> = actual.iter().zip(0..).map(|(&id, index)| entry(key(id), 0.0, index)).collect();
            entries.sort_unstable();
            let windows = expected.iter().map(|&id| window(&entries, key(id), 0.0, 0.0)).collect();
            return Candidates { order: entries.into_iter().map(|entry| entry as u32).collect(), windows };
        }
        let all = matcher.sketches.get_or_init(|| sketches(model));
        let sketch = |id: ItemId| &all[id as usize];
        let is_wild = |id| settings.partial || sketch(id).is_wild;
        let mut shapes: Vec<_> =
            actual.iter().zip(0..).map(|(&id, index)| entry(sketch(id).shape, sketch(id).sum, index)).collect();
        shapes.sort_unstable();
        let mut contents = Vec::new();
        if expected.iter().any(|&id| is_wild(id)) {
            for (&id, index) in actual.iter().zip(0..) {
                contents.extend((id..model.item(id).end).map(|part| entry(sketch(part).own, 0.0, index)));
            }
        }
        contents.sort_unstable();
        contents.dedup();
        let rarest_content = |id| {
            let plain = (id..model.item(id).end).filter(|&part| is_plain(model.item(part), model));
            let windows = plain.map(|part| window(&contents, sketch(part).own, 0.0, 0.0));
            windows.min_by_key(Range::len).map_or(0..shapes.len(), |it| shapes.len() + it.start..shapes.len() + it.end)
        };
        let by_shape = |id| window(&shapes, sketch(id).shape, sketch(id).sum, sketch(id).slack);
        let windows = expected.iter().map(|&id| if is_wild(id) { rarest_content(id) } else { by_shape(id) }).collect();
        Candidates { order: shapes.iter().chain(&contents).map(|&entry| entry as u32).collect(), windows }
    }

    /// The expected siblings, by where their windows end. For plain numbers, first fits in that order are all right.
    pub fn by_window(&self) -> Vec<usize> {
        let mut order: Vec<(u32, u32)> = self.windows.iter().map(|window| window.end as u32).zip(0..).collect();
        order.sort_unstable();
        order.into_iter().map(|(_, index)| index as usize).collect()
    }
}
