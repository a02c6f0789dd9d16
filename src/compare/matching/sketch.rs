//! A sortable fingerprint of a subtree: a hash of its structure and a weighted sum of its numbers.
//!
//! Subtrees that match within a tolerance have the same hash and nearby sums.

use super::tolerance::{self, Piece, Syntax};
use crate::{
    base::text::hash,
    compare::embedded,
    compare::model::{Flags, Item, ItemId, ItemKind, Model, number_of},
    dom::Kind,
    xpath::xdm::float,
};

#[derive(Clone, Copy, Default)]
pub struct Sketch {
    /// A hash of the item alone, without its numbers.
    own: u32,
    /// The sum of `own` over the subtree, so that order does not change it.
    pub shape: u32,
    own_sum: Sum,
    pub sum: Sum,
    /// Whether a match may have another shape.
    pub has_variable_shape: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Sum {
    pub value: f64,
    /// How far the sum of a match can be from this one.
    pub margin: f64,
}

impl Sum {
    fn of(number: f64, tolerance: f64, may_round_to_float: bool) -> Sum {
        /// Clamping keeps sums finite, and brings no two numbers further apart.
        const LARGEST: f64 = 1e38;
        let number = if number.is_nan() { 0.0 } else { number.clamp(-LARGEST, LARGEST) };
        // The relative term covers rounding to a float, or else rounding in the sum.
        Sum { value: number, margin: tolerance + number.abs() * if may_round_to_float { 1e-6 } else { 1e-10 } }
    }

    /// Weights a part by the hash of its place, so that the points (1, 2) and (2, 1) get different sums.
    fn add(&mut self, part: Sum, place: u32) {
        let weight = 0.5 + f64::from(place) / f64::from(u32::MAX) / 2.0;
        self.value += part.value * weight;
        // The last term covers the least float, to which a tiny decimal may be promoted.
        self.margin += part.margin * weight + 1e-44;
    }
}

impl Sketch {
    fn of(id: ItemId, model: &Model) -> Sketch {
        let (item, settings, mut sketch) = (model.item(id), model.settings, Sketch::default());
        let mut own = item.key();
        match settings.widest_tolerance() {
            _ if item.is(Flags::TYPED) || model.has_loose_embedded && embedded::is_embedded(item.value) => {}
            tolerance if item.kind == ItemKind::Number => {
                sketch
                    .sum
                    .add(Sum::of(number_of(item).to_double(), tolerance.unwrap_or(0.0), settings.promotes_numbers), 0);
            }
            Some(tolerance) if item.has_string() => {
                for Piece { text, number, .. } in tolerance::split(item.value.trim_ascii(), Syntax::of(model, id)) {
                    own = hash::text(own, text);
                    if let Some(number) = float::numeral(number) {
                        sketch.sum.add(Sum::of(number, tolerance, false), hash::finish(own));
                    }
                }
            }
            _ => own = hash::text(own, item.value.trim_ascii()),
        }
        (sketch.own, sketch.shape, sketch.own_sum) = (hash::finish(own), hash::finish(own), sketch.sum);
        sketch.has_variable_shape = !is_plain(item, model) || item.is_a(Kind::ShadowRoot);
        sketch
    }
}

/// Whether whatever matches it has the same hash.
fn is_plain(item: &Item, model: &Model) -> bool {
    !(item.is(Flags::PATTERN | Flags::OPTIONAL) || model.settings.partial && item.is(Flags::CLASSES))
}

/// One for each item.
pub fn sketches(model: &Model) -> Vec<Sketch> {
    let mut all: Vec<_> = (0..model.len()).map(|id| Sketch::of(id, model)).collect();
    for id in (0..model.len()).rev() {
        // The actual side's optional parts are left out, so that they do not change its shape.
        for part in model.parts(id).filter(|&part| part < model.roots().1 || !model.item(part).is(Flags::OPTIONAL)) {
            let (part, whole) = (all[part as usize], &mut all[id as usize]);
            whole.shape = whole.shape.wrapping_add(part.shape);
            whole.sum.add(part.sum, part.own);
            whole.has_variable_shape |= part.has_variable_shape;
        }
    }
    all
}

/// Visits the hash and the sum of each literal item, and of each CSS class where extra ones are allowed. It stops
/// at a fixed depth, so that indexing every level of a deep tree stays linear.
pub fn each_content(model: &Model, sketches: &[Sketch], root: ItemId, visit: &mut dyn FnMut(u32, Sum)) {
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
