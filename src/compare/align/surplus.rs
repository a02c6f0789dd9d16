//! Detects subtrees that moved to another parent, so that the old parent is not paired with the new one.

use std::cell::OnceCell;

use foldhash::HashMap;

use crate::{
    base::text::{chars, hash},
    compare::{
        matching::Pair,
        model::{Item, ItemId, Model},
    },
    dom::Kind,
    rules::Whitespace,
};

/// Each item's equivalence class, ignoring rendered spaces, and for each class how many more members the expected side
/// has than the actual. Computed on first use.
#[derive(Default)]
pub struct Surplus(OnceCell<(Vec<ItemId>, Vec<i32>)>);

impl Surplus {
    fn counts(&self, model: &Model) -> &(Vec<ItemId>, Vec<i32>) {
        self.0.get_or_init(|| {
            let is_rendered = model.settings.whitespace == Whitespace::Rendered;
            let classes = if is_rendered { classes_without_spaces(model) } else { model.classes.clone() };
            let (mut surplus, first_actual) = (vec![0; classes.len()], model.roots().1);
            (0..model.len())
                .for_each(|id| surplus[classes[id as usize] as usize] += if id < first_actual { 1 } else { -1 });
            (classes, surplus)
        })
    }

    /// An element's equivalence class, ignoring the spaces that depend on its position.
    pub fn class(&self, model: &Model, id: ItemId) -> Option<ItemId> {
        model.item(id).is_a(Kind::Element).then(|| self.counts(model).0[id as usize])
    }

    /// Whether an element that has no equal among its siblings has one elsewhere.
    pub fn is_elsewhere(&self, model: &Model, id: ItemId) -> bool {
        self.class(model, id).is_some_and(|class| self.counts(model).1[class as usize] == 0)
    }
}

/// For each item, one that represents all with the same hash once the white space around texts is left out.
fn classes_without_spaces(model: &Model) -> Vec<ItemId> {
    let (mut classes, mut known) = (vec![0; model.items.len()], HashMap::<u32, ItemId>::default());
    for id in (0..model.len()).rev() {
        let own = hash_trimmed(0, model.item(id));
        let parts = model.parts(id).filter(|&part| !model.item(part).is_blank());
        let hash = parts.fold(own, |hash, part| hash::mix(hash, u64::from(classes[part as usize])));
        classes[id as usize] = *known.entry(hash::finish(hash)).or_insert(id);
    }
    classes
}

/// Whether two pairs could be the old and the new parent of one subtree: what one lost the other gained.
pub fn is_transfer(model: &Model, first: Pair, second: Pair) -> bool {
    /// Keeps a deep tree linear.
    const MOST_ITEMS: usize = 5000;
    let markup_hash = |root| {
        let items = (root..model.item(root).end).take(MOST_ITEMS).map(|id| model.item(id));
        let hashes = items.filter(|it| !it.is_a(Kind::Text)).map(|it| hash::finish(hash::text(it.key(), it.value)));
        hashes.fold(0, u32::wrapping_add)
    };
    let lost = |(expected, actual): Pair| markup_hash(expected).wrapping_sub(markup_hash(actual));
    let has_same_tag = |(expected, actual): Pair| {
        let attributes = |id| model.keyed_parts(id).map(|part| model.class(part));
        model.item(expected).key() == model.item(actual).key() && attributes(expected).eq(attributes(actual))
    };
    let is_resized = |(expected, actual): Pair| model.item(expected).end - expected != model.item(actual).end - actual;
    [first, second].into_iter().all(|pair| is_resized(pair) && has_same_tag(pair))
        && lost(first) != 0
        && lost(first).wrapping_add(lost(second)) == 0
}

/// Adds an item to a hash, without the white space around a text.
pub fn hash_trimmed(before: u64, item: &Item) -> u64 {
    hash::text(hash::mix(before, item.key()), if item.is_a(Kind::Text) { chars::trim(item.value) } else { item.value })
}
