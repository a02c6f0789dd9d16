//! `generatedIds`: renames the actual side's ids to the expected side's.
//!
//! Both sides are first aligned with such ids masked, and the pairs propose a renaming. It is one to one, and the
//! renamed trees are then compared in full, so a reference that did not follow its id is a difference.

mod mentions;
mod pairs;

use foldhash::{HashMap, HashSet};

pub use self::mentions::mentions;
use self::{mentions::Mentions, pairs::all_pairs};
use crate::{
    base::{error::Result, text::escape},
    compare::{
        matching::Pair,
        model::{Flags, ItemId, Model},
    },
    dom::Kind,
};

/// The placeholder for a masked id. No input can contain it.
const MASK: &str = "\u{FFFF}#";

/// The ids of one side that may differ: those that match the caller's pattern, or without one those that it defines.
fn generated<'a>(model: &Model<'a>, side: &[Mentions]) -> Result<HashSet<&'a str>> {
    let (mut found, pattern) = (HashSet::default(), &model.settings.generated_ids_matching);
    for mentions in
        side.iter().filter(|it| it.is_definition || pattern.is_some() && model.item(it.item).is_a(Kind::Attribute))
    {
        for id in mentions.ids(model) {
            if pattern.as_ref().map_or(Ok(!id.is_empty()), |test| test(&escape::outer(id)))? {
                found.insert(id);
            }
        }
    }
    Ok(found)
}

pub fn rename(model: &mut Model) -> Result<()> {
    let all: Vec<_> = (0..model.len()).filter_map(|id| mentions(model, id)).collect();
    let (expected, actual) = all.split_at(all.partition_point(|it| it.item < model.roots().1));
    let (of_expected, of_actual) = (generated(model, expected)?, generated(model, actual)?);
    let at = |item| all.binary_search_by_key(&item, |it| it.item).ok().map(|found| &all[found]);
    let (mut new_names, mut taken) = (HashMap::<&str, &str>::default(), HashSet::default());
    // Siblings that only their ids tell apart may be paired either way. They wait until the other ids are known.
    for is_last_pass in [false, true] {
        let (mut masked, mask) = (model.clone(), || String::from(MASK));
        for it in expected {
            it.rewrite(&mut masked, &|id| (of_expected.contains(id) && !taken.contains(id)).then(mask));
        }
        for it in actual {
            let masked_name = |id| new_names.get(id).map(|&to| to.into()).or_else(|| of_actual.contains(id).then(mask));
            it.rewrite(&mut masked, &masked_name);
        }
        masked.reclassify()?;
        let pairs = all_pairs(&masked)?;
        let ambiguous_items = if is_last_pass { HashSet::default() } else { ambiguous_items(&masked, &pairs) };
        let proposals = pairs
            .iter()
            .filter(|(e, a)| !ambiguous_items.contains(e) && !ambiguous_items.contains(a))
            .filter_map(|&(e, a)| at(e).zip(at(a)));
        let (definitions, references): (Vec<_>, Vec<_>) = proposals.partition(|it| it.0.is_definition);
        for (e, a) in definitions.into_iter().chain(references) {
            for (to, from) in e.ids(model).into_iter().zip(a.ids(model)) {
                let may_differ = of_expected.contains(to) && of_actual.contains(from);
                if may_differ && !new_names.contains_key(from) && taken.insert(to) {
                    new_names.insert(from, to);
                }
            }
        }
        if ambiguous_items.is_empty() {
            break;
        }
    }
    // An id that is not renamed must not collide with another id's new name.
    let new_name =
        |id| new_names.get(id).map(|&to| to.into()).or_else(|| taken.contains(id).then(|| format!("{id}{MASK}")));
    actual.iter().for_each(|it| it.rewrite(model, &new_name));
    model.reclassify()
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
