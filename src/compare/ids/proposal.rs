//! The renaming that aligning the two sides suggests. It is nearly always right, and a report is based on it.

use foldhash::{HashMap, HashSet};

use super::{mentions::Role, pairs::all_pairs, renaming::Renaming, table::Table};
use crate::{
    base::error::Result,
    compare::{
        matching::Pair,
        model::{Flags, ItemId, Model},
    },
};

/// `model` has all its ids masked, and `pairs` are its aligned items. It may be rewritten.
pub fn propose<'t, 'a>(model: &mut Model<'a>, table: &'t Table<'a>, pairs: &[Pair]) -> Result<Renaming<'t>> {
    let mut renaming = Renaming::new(&table.ids);
    // Siblings that only their ids tell apart may be paired either way. They wait until the other ids are known.
    let ambiguous = ambiguous_items(model, pairs);
    adopt(&mut renaming, table, pairs, &ambiguous);
    if !ambiguous.is_empty() {
        table.mask(model, &renaming)?;
        adopt(&mut renaming, table, &all_pairs(model)?, &HashSet::default());
    }
    renaming.pair_namesakes(table);
    Ok(renaming)
}

/// Definitions come first, so that it is the reference that gets the blame when the two disagree.
fn adopt(renaming: &mut Renaming, table: &Table, pairs: &[Pair], skipped: &HashSet<ItemId>) {
    let sites = pairs
        .iter()
        .filter(|(e, a)| !skipped.contains(e) && !skipped.contains(a))
        .filter_map(|&(e, a)| table.site(e).zip(table.site(a)));
    let (definitions, others): (Vec<_>, Vec<_>) = sites.partition(|it| it.0.role == Role::Definition);
    for (expected, actual) in definitions.into_iter().chain(others) {
        expected.ids.iter().zip(&actual.ids).for_each(|(&e, &a)| _ = renaming.pair(e, a));
    }
}

/// The items inside a child that has an equal sibling, where either of the two could be the one that is meant.
fn ambiguous_items(model: &Model, pairs: &[Pair]) -> HashSet<ItemId> {
    let mut inside = HashSet::default();
    for parent in pairs.iter().flat_map(|&(expected, actual)| [expected, actual]) {
        if (model.settings.partial || model.item(parent).is(Flags::UNORDERED)) && !inside.contains(&parent) {
            let (children, mut counts) = (model.children(parent), HashMap::<ItemId, u32>::default());
            children.iter().for_each(|&child| *counts.entry(model.class(child)).or_default() += 1);
            let repeated = children.into_iter().filter(|&child| counts[&model.class(child)] > 1);
            inside.extend(repeated.flat_map(|child| child..model.item(child).end));
        }
    }
    inside
}
