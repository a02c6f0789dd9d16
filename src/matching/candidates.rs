//! Which actual siblings could match an expected one, so that matching in any order need not try every pair.
//!
//! Two subtrees that match within a tolerance have the same shape, and weighted sums of numbers that are near. A subtree that
//! holds a pattern, or that may be only a part, has no sure shape; but its match must hold its rarest plain item.

use std::ops::Range;

use super::{Matcher, tolerance};
use crate::{
    model::{Flags, Item, ItemId, ItemKind, Model, number_of},
    node::Kind,
    text::hash,
    xdm::float,
};

#[derive(Clone, Copy, Default)]
pub struct Sketch {
    /// A hash of the item alone, without its numbers.
    own: u32,
    /// The sum of `own` over the subtree, so that order does not change it.
    shape: u32,
    own_sum: Sum,
    sum: Sum,
    is_wild: bool,
}

#[derive(Clone, Copy, Default)]
struct Sum {
    value: f64,
    /// How far the sum of a match can be from this one.
    slack: f64,
}

impl Sum {
    fn of(number: f64, tolerance: f64, may_round_to_float: bool) -> Sum {
        /// Clamping keeps sums finite, and brings no two numbers further apart.
        const LARGEST: f64 = 1e38;
        let number = if number.is_nan() { 0.0 } else { number.clamp(-LARGEST, LARGEST) };
        // The smaller share covers rounding in the sum.
        Sum { value: number, slack: tolerance + number.abs() * if may_round_to_float { 1e-6 } else { 1e-10 } }
    }

    /// The hash of its place weighs a part, so that points along a diagonal do not all have one sum.
    fn add(&mut self, part: Sum, place: u32) {
        let weight = 0.5 + f64::from(place) / f64::from(u32::MAX) / 2.0;
        self.value += part.value * weight;
        self.slack += part.slack * weight + 1e-44;
    }
}

impl Sketch {
    fn of(item: &Item, model: &Model) -> Sketch {
        let (settings, mut sketch) = (model.settings, Sketch::default());
        let mut own = item.key();
        match settings.tolerance {
            _ if item.is(Flags::TYPED) => {}
            tolerance if item.kind == ItemKind::Number => {
                sketch
                    .sum
                    .add(Sum::of(number_of(item).to_double(), tolerance.unwrap_or(0.0), settings.promotes_numbers), 0);
            }
            Some(tolerance) if item.has_string() => {
                for (text, number) in tolerance::split(item.value.trim_ascii()) {
                    own = hash::text(own, if tolerance::is_separator(text) { "" } else { text });
                    if let Some(number) = float::numeral(number) {
                        sketch.sum.add(Sum::of(number, tolerance, false), hash::finish(own));
                    }
                }
            }
            _ => own = hash::text(own, item.value.trim_ascii()),
        }
        (sketch.own, sketch.shape, sketch.own_sum) = (hash::finish(own), hash::finish(own), sketch.sum);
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
            whole.sum.add(part.sum, part.own);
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

fn window(entries: &[u128], hash: u32, Sum { value, slack }: Sum) -> Range<usize> {
    let (low, high) = (entry(hash, value - slack, 0), entry(hash, value + slack, u32::MAX));
    entries.partition_point(|&it| it < low)..entries.partition_point(|&it| it <= high)
}

/// Visits the hash and the sum of each plain item, and of each class where there may be further ones. It stops at a
/// fixed depth, so that indexing every level of a deep tree stays linear.
fn each_content(model: &Model, sketches: &[Sketch], root: ItemId, visit: &mut dyn FnMut(u32, Sum)) {
    const LEVELS: usize = 12;
    let (mut items, mut level) = (vec![root], 0..1);
    for _ in 1..LEVELS {
        for at in level.clone() {
            items.extend(model.parts(items[at]));
        }
        level = level.end..items.len();
    }
    for (item, sketch) in items.into_iter().map(|id| (model.item(id), &sketches[id as usize])) {
        if is_plain(item, model) {
            visit(sketch.own, sketch.own_sum);
        } else if item.is(Flags::CLASSES) && !item.is(Flags::PATTERN | Flags::TYPED) {
            item.value
                .split_ascii_whitespace()
                .for_each(|class| visit(hash::finish(hash::text(0, class)), Sum::default()));
        }
    }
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
            let windows = expected.iter().map(|&id| window(&entries, key(id), Sum::default())).collect();
            return Candidates { order: entries.into_iter().map(|entry| entry as u32).collect(), windows };
        }
        let all = matcher.sketches.get_or_init(|| sketches(model));
        let sketch = |id: ItemId| &all[id as usize];
        let is_wild = |id| settings.partial || sketch(id).is_wild;
        let mut shapes: Vec<_> =
            actual.iter().zip(0..).map(|(&id, index)| entry(sketch(id).shape, sketch(id).sum.value, index)).collect();
        shapes.sort_unstable();
        let mut contents = Vec::new();
        if expected.iter().any(|&id| is_wild(id)) {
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
