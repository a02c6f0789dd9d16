//! The order in which the search places the expected sites.
//!
//! It starts with those that have the fewest look-alikes. Each is followed by those that its placing constrains, so
//! that a wrong choice shows before unrelated ones are made.

use foldhash::HashMap;

use super::table::Table;
use crate::{
    base::text::hash,
    compare::model::{ItemId, Model},
};

/// For each item, a hash of `own` over it and its ancestors.
pub fn path_hashes(parents: &[ItemId], own: &dyn Fn(ItemId) -> u64) -> Vec<u32> {
    let mut all = vec![0; parents.len()];
    for (id, &parent) in (0..).zip(parents).filter(|&(id, &parent)| parent != id) {
        all[id as usize] = hash::finish(hash::mix(all[parent as usize].into(), own(id)));
    }
    all
}

/// Indices of sites. `sites_of` gives those of each id.
pub fn placing_order(masked: &Model, table: &Table, parents: &[ItemId], sites_of: &[Vec<usize>]) -> Vec<usize> {
    /// A subtree of up to so many items is placed as one, such as a field with its label.
    const SMALL: u32 = 64;
    let sites = &table.sites[..table.expected_sites];
    let contexts = path_hashes(parents, &|id| masked.class(id).into());
    let mut look_alikes = HashMap::<u32, u32>::default();
    sites.iter().for_each(|site| *look_alikes.entry(contexts[site.item as usize]).or_default() += 1);
    let mut seeds: Vec<(u32, u32)> = sites.iter().map(|it| look_alikes[&contexts[it.item as usize]]).zip(0..).collect();
    seeds.sort_unstable();
    let mut stack: Vec<_> = seeds.into_iter().rev().map(|(_, at)| at as usize).collect();
    let (mut order, mut is_listed, mut is_expanded) =
        (Vec::new(), vec![false; sites.len()], vec![false; table.ids.len()]);
    while let Some(at) = stack.pop() {
        if std::mem::replace(&mut is_listed[at], true) {
            continue;
        }
        order.push(at);
        let (element, is_small) = (parents[sites[at].item as usize], |id| masked.item(id).end - id <= SMALL);
        let ancestors = std::iter::successors(Some(element), |&id| Some(parents[id as usize]));
        let first_from = |item| sites.partition_point(|site| site.item < item);
        if let Some(top) = ancestors.take_while(|&id| id > 0 && is_small(id)).last() {
            stack.extend((first_from(top)..first_from(masked.item(top).end)).rev().filter(|&it| !is_listed[it]));
        }
        for &id in sites[at].ids.iter().filter(|&&id| !std::mem::replace(&mut is_expanded[id], true)) {
            stack.extend(sites_of[id].iter().rev());
        }
        let attributes = masked.keyed_parts(element).take(SMALL as usize);
        stack.extend(
            attributes.map(first_from).filter(|&it| it < sites.len() && parents[sites[it].item as usize] == element),
        );
    }
    order
}
