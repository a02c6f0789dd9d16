//! `generatedIds`: finds a one-to-one renaming of ids under which the sides match.
//!
//! Both sides are first aligned with their ids masked, and the pairs propose a renaming. Where siblings can be paired
//! in several ways and the proposal fails, a bounded search looks for another. Either way the renamed trees are then
//! compared in full, so a reference that did not follow its id is a difference.

mod css;
mod embedding;
mod forms;
mod mentions;
mod order;
mod pairs;
mod proposal;
mod renaming;
mod search;
mod table;

pub use self::mentions::mentions;
use self::{pairs::all_pairs, proposal::propose, renaming::Renaming, search::search, table::Table};
use crate::{
    base::error::Result,
    compare::{
        matching::sides_match,
        model::{Flags, Model},
    },
};

/// Rewrites the values that mention ids, so that an id and its partner are equal.
pub fn rename(model: &mut Model) -> Result<()> {
    let table = Table::new(model)?;
    if table.sites.is_empty() {
        return model.reclassify();
    }
    table.mask(model, &Renaming::new(&table.ids))?;
    // A search would call the caller's function far more often than they expect.
    let has_choices = (model.is_loose || model.seen.has(Flags::UNORDERED)) && model.settings.items_equal.is_none();
    let masked = (has_choices && sides_match(model)?).then(|| model.clone());
    let pairs = all_pairs(model)?;
    let proposal = propose(model, &table, &pairs)?;
    let Some(masked) = masked else { return table.rename(model, &proposal) };
    let mut fits = |renaming: &Renaming| table.rename(model, renaming).and_then(|()| sides_match(model));
    if fits(&proposal)? || search(&masked, &table, &pairs, &mut fits)? {
        return Ok(());
    }
    table.rename(model, &proposal)
}
