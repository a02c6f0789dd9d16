//! Looks for a renaming by backtracking: each expected site is given an actual one, which pairs their ids.
//!
//! The problem holds subgraph isomorphism, so the work is bounded. Past the bound nothing is found, and the sides count
//! as different. Sites are tried where the alignment put them first, so an ordinary document takes linear time.

use foldhash::HashMap;

use super::{
    embedding::Embedding,
    order::{path_hashes, placing_order},
    renaming::Renaming,
    table::{Site, Table},
};
use crate::{
    base::{error::Result, text::hash},
    compare::{
        matching::Pair,
        model::{ItemId, Model},
    },
};

/// The bound on the work: enough to try every way for a component, and some more for each item of a large document.
const BASE_STEPS: usize = 1_000_000;
const STEPS_PER_ITEM: usize = 30;

/// The candidates for one expected site that are yet to be tried.
struct Choice<'c> {
    aligned: Option<usize>,
    has_tried_aligned: bool,
    others: std::slice::Iter<'c, usize>,
    /// Of the embedding and the renaming, before the site was placed.
    checkpoints: (usize, usize),
}

impl Choice<'_> {
    fn next(&mut self) -> Option<usize> {
        let aligned = self.aligned;
        let first = aligned.filter(|_| !std::mem::replace(&mut self.has_tried_aligned, true));
        first.or_else(|| self.others.by_ref().copied().find(|&other| Some(other) != aligned))
    }
}

/// Whether it found a renaming that `fits`. If so, that was the last one that it tried.
pub fn search(
    masked: &Model,
    table: &Table,
    pairs: &[Pair],
    fits: &mut dyn FnMut(&Renaming) -> Result<bool>,
) -> Result<bool> {
    let (sites, parents, mut sites_of) = (&table.sites, parents(masked), vec![Vec::new(); table.ids.len()]);
    for (at, site) in sites.iter().enumerate() {
        site.ids.iter().for_each(|&id| sites_of[id].push(at));
    }
    sites_of.iter_mut().for_each(Vec::dedup);
    let (signatures, mut by_signature) =
        (signatures(masked, sites, &parents, &sites_of), HashMap::<_, Vec<_>>::default());
    (table.expected_sites..sites.len()).for_each(|at| by_signature.entry(signatures[at]).or_default().push(at));
    let aligned: HashMap<ItemId, ItemId> = pairs.iter().copied().collect();
    let order = placing_order(masked, table, &parents, &sites_of);

    let (mut embedding, mut renaming) = (Embedding::new(masked, &parents), Renaming::new(&table.ids));
    let (mut choices, mut is_placed) = (Vec::<Choice>::new(), true);
    let most_steps = STEPS_PER_ITEM.saturating_mul(parents.len()).saturating_add(BASE_STEPS);
    while embedding.steps < most_steps {
        if is_placed && let Some(&at) = order.get(choices.len()) {
            let alike = by_signature.get(&signatures[at]).map_or(&[][..], Vec::as_slice);
            let known = sites[at].ids.iter().filter_map(|&id| Some(&sites_of[renaming.partner(id)?][..]));
            let all = known.fold(alike, |least, other| if other.len() < least.len() { other } else { least });
            let range = embedding.range(sites[at].item)?;
            let first_from = |item| all.partition_point(|&other| sites[other].item < item);
            let within = all.get(first_from(range.start)..first_from(range.end)).unwrap_or(&[]);
            let aligned = aligned.get(&sites[at].item).and_then(|&item| all.get(first_from(item))).copied();
            let checkpoints = (embedding.checkpoint(), renaming.checkpoint());
            choices.push(Choice { aligned, has_tried_aligned: false, others: within.iter(), checkpoints });
        } else if is_placed {
            // The embedding does not see all that siblings without ids and patterns demand.
            if fits(&renaming)? {
                return Ok(true);
            }
            embedding.steps += parents.len();
        }
        let depth = choices.len();
        let Some(choice) = choices.last_mut() else { break };
        embedding.roll_back(choice.checkpoints.0);
        renaming.roll_back(choice.checkpoints.1);
        let Some(other) = choice.next() else {
            choices.pop();
            is_placed = false;
            continue;
        };
        let (expected, actual) = (&sites[order[depth - 1]], &sites[other]);
        embedding.steps += expected.ids.len();
        is_placed = signatures[order[depth - 1]] == signatures[other]
            && expected.ids.iter().zip(&actual.ids).all(|(&e, &a)| renaming.pair(e, a))
            && embedding.place(expected.item, actual.item)?;
    }
    Ok(false)
}

/// Each item's parent. A root is its own.
fn parents(model: &Model) -> Vec<ItemId> {
    let mut all: Vec<_> = (0..model.len()).collect();
    (0..model.len()).for_each(|id| model.parts(id).for_each(|part| all[part as usize] = id));
    all
}

/// For each site, a hash that its partner shares. Where the sides must be exactly alike, it tells far more apart.
fn signatures(masked: &Model, sites: &[Site], parents: &[ItemId], sites_of: &[Vec<usize>]) -> Vec<u32> {
    let paths =
        path_hashes(parents, &|id| if masked.is_loose { masked.item(id).key() } else { masked.class(id).into() });
    let signature = |site: &Site| {
        let uses = site.ids.iter().filter(|_| !masked.is_loose).map(|&id| sites_of[id].len() as u64);
        hash::finish(uses.fold(paths[site.item as usize].into(), hash::mix))
    };
    sites.iter().map(signature).collect()
}
