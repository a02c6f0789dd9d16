//! Joins the removal of a subtree and its addition elsewhere into one move.

use foldhash::{HashMap, HashSet};

use super::{Edit, labels::own_label};
use crate::{
    base::text::hash,
    compare::{
        align::hash_trimmed,
        model::{Flags, ItemId, Model},
    },
    dom::Kind,
};

/// A subtree that left one parent and came to another has moved. The white space in it may have changed with its place.
pub fn join(model: &Model, list: Vec<Edit>) -> Vec<Edit> {
    let can_move = |id| !model.item(id).is(Flags::KEYED) && !model.item(id).is_blank();
    let list = join_by(model, list, &|id| can_move(id).then(|| model.class(id)));
    join_by(model, list, &|id| model.item(id).is_a(Kind::Element).then(|| hash_without_spaces(model, id)))
}

/// A hash of a subtree without the white space in its text. Computed on demand, since few subtrees need it.
fn hash_without_spaces(model: &Model, root: ItemId) -> u32 {
    let items = (root..model.item(root).end).map(|id| model.item(id)).filter(|item| !item.is_blank());
    hash::finish(items.fold(0, hash_trimmed))
}

fn join_by(model: &Model, mut list: Vec<Edit>, key: &dyn Fn(ItemId) -> Option<u32>) -> Vec<Edit> {
    // A value under another label is another setting, and no move.
    let key = |id| key(id).map(|key| key ^ hash::finish(hash::text(0, own_label(model, id))));
    let mut added = HashMap::<u32, Vec<ItemId>>::default();
    for edit in list.iter().rev() {
        if let Edit::Added(id) = *edit
            && let Some(key) = key(id)
        {
            added.entry(key).or_default().push(id);
        }
    }
    let mut arrived = HashSet::default();
    for edit in &mut list {
        if let Edit::Removed(from) = *edit
            && let Some(to) = key(from).and_then(|key| added.get_mut(&key)?.pop())
        {
            arrived.insert(to);
            *edit = Edit::Moved((from, to));
        }
    }
    list.retain(|edit| !matches!(edit, Edit::Added(id) if arrived.contains(id)));
    list
}
