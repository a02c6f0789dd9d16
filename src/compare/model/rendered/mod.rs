//! `whitespace: 'rendered'`: CSS Text's white space processing, on the items of both sides.
//!
//! `pairing` finds where the sides are written differently, `walk` says where lines start and end there, and `line`
//! says what becomes of the spaces in them.

mod line;
mod pairing;
mod squeeze;
mod walk;

use self::{
    line::{Layouter, Line, notes_spacing},
    pairing::Pairing,
    walk::Walk,
};
use super::{Flags, Item, Model, TreeItems, classes};
use crate::{
    base::error::Result,
    dom::Kind,
    rules::{Whitespace, shadow},
};

/// Tells whether the sides are written the same. Then nothing is changed, and the model has its classes.
pub fn collapse(model: &mut Model) -> Result<bool> {
    if !model.settings.has_whitespace(Whitespace::Rendered) {
        return Ok(false);
    }
    classes::assign(model)?;
    let (expected, actual) = model.roots();
    // A callback is to see text as it is rendered, even where it is written the same.
    if model.class(expected) == model.class(actual) && model.settings.items_equal.is_none() {
        return Ok(true);
    }
    let (pairing, trees) = (Pairing::new(model)?, model.trees.clone());
    trees.iter().filter(|part| part.tree.has_inner_trees).for_each(|part| find_hosts(model, part));
    let is_one_each =
        matches!(&trees[..], [first, second] if first.items.start < actual && second.items.start > actual);
    for (index, part) in trees.iter().enumerate() {
        model.is_adding_expected = part.items.start <= actual;
        let layouter = Layouter { model, line: Line::default() };
        Walk { layouter, pairing: &pairing, part }.run(is_one_each.then(|| &trees[1 - index]))?;
    }
    remove_dropped(model);
    if notes_spacing(model) {
        let (spacing, first) = (Flags::STARTS_LINE | Flags::ENDS_LINE | Flags::COLLAPSED, model.roots().1 as usize);
        model.spacing.resize(first, Flags::NONE);
        for item in &mut model.items[first..] {
            model.spacing.push(item.flags.take(spacing));
        }
    }
    Ok(false)
}

/// Hosts go by name, so that both sides lay them out alike though only one may show its shadow root.
fn find_hosts(model: &mut Model, TreeItems { items, tree, .. }: &TreeItems) {
    let items = &model.items[items.start as usize..items.end as usize];
    let roots = items.iter().filter(|it| it.is_a(Kind::ShadowRoot) && !it.is(Flags::OPTIONAL));
    let hosts = roots.filter_map(|root| shadow::host_of(&tree.document, root.node));
    model.hosts.extend(hosts.map(|host| tree.document.name(host).expanded));
}

fn remove_dropped(model: &mut Model) {
    let (items, mut kept) = (&mut model.items, 0);
    let mut new_ids: Vec<_> = items
        .iter()
        .map(|item| {
            let id = kept;
            kept += u32::from(!item.is(Flags::DROPPED));
            id
        })
        .collect();
    new_ids.push(kept);
    for index in 0..items.len() {
        items[new_ids[index] as usize] = Item { end: new_ids[items[index].end as usize], ..items[index] };
    }
    items.truncate(kept as usize);
    for TreeItems { items, .. } in &mut model.trees {
        *items = new_ids[items.start as usize]..new_ids[items.end as usize];
    }
}
