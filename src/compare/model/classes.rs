//! Gives equal subtrees equal classes, bottom up, in linear time.
//!
//! A hash only finds the candidates. An item joins a class when its own data and its parts' classes are the same.

use hashbrown::HashTable;

use super::{Flags, Item, ItemId, ItemKind, Model, number_of};
use crate::{
    base::{
        error::Result,
        limits,
        text::{hash, scan},
    },
    xpath::xdm::number::Number,
};

pub fn assign(model: &mut Model) -> Result<()> {
    let settings = model.settings;
    let rounds_numbers = settings.promotes_numbers && has_roundable_numbers(model);
    model.is_loose = rounds_numbers
        || settings.widest_tolerance().is_some()
        || model.has_loose_embedded
        || settings.partial
        || settings.items_equal.is_some()
        || !settings.unordered_parents.is_empty()
        || model.seen.has(Flags::OPTIONAL | Flags::PATTERN)
        || (settings.type_variety == Some(false) && model.seen.has(Flags::TYPED));
    let mut classes = std::mem::take(&mut model.classes);
    limits::reserve(&mut classes, model.items.len())?;
    classes.resize(model.items.len(), 0);
    let mut classifier = Classifier { model, classes, rounds_numbers, sorted: Default::default() };
    let mut known = HashTable::<(u32, ItemId)>::with_capacity(model.items.len() / 4);
    let spread = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
    // The sides are mostly alike, so the item before the last one's equal is tried first. That saves most lookups.
    let mut last_equal: ItemId = 0;
    for id in (0..model.len()).rev() {
        last_equal = last_equal.saturating_sub(1);
        if last_equal > id && classifier.same(id, last_equal) {
            classifier.classes[id as usize] = classifier.classes[last_equal as usize];
            continue;
        }
        let hash = classifier.hash(id);
        let entry = known.entry(spread(hash), |it| it.0 == hash && classifier.same(id, it.1), |it| spread(it.0));
        let class = entry.or_insert((hash, id)).get().1;
        classifier.classes[id as usize] = class;
        if class != id {
            last_equal = class;
        }
    }
    model.classes = classifier.classes;
    Ok(())
}

/// Whether promotion could make a decimal equal to a float or a double that is not exactly it.
fn has_roundable_numbers(model: &Model) -> bool {
    let numbers = || model.items.iter().filter(|item| item.kind == ItemKind::Number);
    let has = |letter| numbers().any(|item| item.value.starts_with(letter));
    let (has_floats, has_doubles) = (has('f'), has('d'));
    let is_float = |number: &Number| f64::from(number.to_double() as f32) == number.to_double();
    let is_inexact = |number: Number| !number.is_double() || (has_floats && !is_float(&number));
    (has_floats || has_doubles) && numbers().filter(|item| item.value.starts_with('D')).map(number_of).any(is_inexact)
}

struct Classifier<'m, 'a> {
    model: &'m Model<'a>,
    classes: Vec<ItemId>,
    rounds_numbers: bool,
    sorted: [Vec<u32>; 2],
}

impl Classifier<'_, '_> {
    /// Whether its value is compared as it stands.
    #[inline(always)]
    fn is_literal(&self, item: &Item) -> bool {
        !item.is(Flags::TYPED) && (item.kind != ItemKind::Number || self.rounds_numbers)
    }

    fn indirect_value(item: &Item) -> String {
        if item.kind == ItemKind::Number { number_of(item).key() } else { String::new() }
    }

    #[inline(always)]
    fn hash(&self, id: ItemId) -> u32 {
        let item = self.model.item(id);
        let own = if self.is_literal(item) {
            hash::text(item.key(), item.value)
        } else {
            hash::text(item.key(), &Self::indirect_value(item))
        };
        let parts = self.model.parts(id).map(|part| u64::from(self.classes[part as usize]));
        hash::finish(if item.is(Flags::UNORDERED) {
            parts.fold(own, |sum, class| sum.wrapping_add(hash::finish(class).into()))
        } else {
            parts.fold(own, hash::mix)
        })
    }

    #[inline(always)]
    fn same(&mut self, a: ItemId, b: ItemId) -> bool {
        let (model, classes) = (self.model, self.classes.as_slice());
        let (first, second) = (model.item(a), model.item(b));
        let is_alike = first.kind == second.kind
            && first.name == second.name
            && first.flags == second.flags
            && first.end - a == second.end - b
            && match self.is_literal(first) {
                true => scan::same_text(first.value, second.value),
                false => Self::indirect_value(first) == Self::indirect_value(second),
            };
        // Parts of one class have one size, so they lie at the same offsets.
        let mut part = a + 1;
        while is_alike && part < first.end && classes[part as usize] == classes[(part - a + b) as usize] {
            part = model.item(part).end;
        }
        if !is_alike || part >= first.end {
            return is_alike;
        }
        for (sorted, id) in self.sorted.iter_mut().zip([a, b]).filter(|_| first.is(Flags::UNORDERED)) {
            sorted.clear();
            sorted.extend(model.parts(id).map(|part| classes[part as usize]));
            sorted.sort_unstable();
        }
        first.is(Flags::UNORDERED) && self.sorted[0] == self.sorted[1]
    }
}
