//! What identifies an element among its siblings.

use crate::{
    base::text::hash,
    compare::model::{Flags, Item, ItemId, ItemKind, Model},
    dom::Kind,
};

/// A hash of an item's kind and local name. It ignores the namespace, since a change to that affects a whole subtree.
pub fn name_hash(model: &Model, id: ItemId) -> u64 {
    let item = model.item(id);
    match model.document(id).filter(|_| item.is_a(Kind::Element)) {
        Some(document) => hash::text(0, document.name(item.node).key()),
        None => item.key(),
    }
}

/// Adds to a hash the values in a subtree. Nothing if one is a pattern.
fn with_values(before: u64, model: &Model, root: ItemId) -> Option<u64> {
    /// Bounds the cost when the child that has a key's name is a large subtree.
    const MOST_ITEMS: usize = 64;
    let items = (root..model.item(root).end).take(MOST_ITEMS).map(|id| model.item(id));
    items
        .filter(|it| !it.is(Flags::TYPED))
        .try_fold(before, |all, it| (!it.is(Flags::PATTERN)).then(|| hash::text(all, it.value)))
}

/// A hash of an element's name and of all the `keys` that it has.
pub fn given_key(model: &Model, id: ItemId) -> Option<u32> {
    let keys = &model.settings.named.keys;
    if keys.is_empty() || !model.item(id).is_a(Kind::Element) {
        return None;
    }
    let (document, mut all) = (model.document(id)?, None);
    for (key, rank) in keys.iter().zip(0..) {
        let mut reached = vec![id];
        for step in &key.0 {
            let parts = reached.iter().flat_map(|&parent| model.parts(parent));
            let is_node = |item: &Item| item.is_a(Kind::Element) || item.is_a(Kind::Attribute);
            reached = parts
                .filter(|&part| is_node(model.item(part)) && step.takes(document, model.item(part).node))
                .collect();
        }
        if let Some(&part) = reached.first() {
            all = Some(with_values(hash::mix(all.unwrap_or_else(|| name_hash(model, id)), rank), model, part)?);
        }
    }
    all.map(hash::finish)
}

/// What identifies a sibling with no option set: an element's `id`, or the key of a pair.
pub fn natural_key(model: &Model, id: ItemId) -> Option<u32> {
    let part = match model.item(id).kind {
        ItemKind::Entry => model.parts(id).next()?,
        ItemKind::Node(Kind::Element) => {
            let document = model.document(id)?;
            let is_id = |item: &Item| item.is_a(Kind::Attribute) && document.name(item.node).key() == "id";
            model.keyed_parts(id).find(|&part| is_id(model.item(part))).filter(|_| given_key(model, id).is_none())?
        }
        _ => return None,
    };
    with_values(name_hash(model, id), model, part).map(hash::finish)
}

/// False if both have a key under the option `keys`, and the keys differ.
pub fn may_pair(model: &Model, expected: ItemId, actual: ItemId) -> bool {
    given_key(model, expected).zip(given_key(model, actual)).is_none_or(|(a, b)| a == b)
}
