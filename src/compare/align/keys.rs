//! What identifies an element among its siblings.

use crate::{
    base::text::hash,
    compare::model::{Flags, Item, ItemId, Model},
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

/// A hash of an element's name and of the value of the first of `keys` that it has. A key is `@attribute`, or the
/// name of an attribute or a child.
pub fn key(model: &Model, id: ItemId, keys: &[impl AsRef<str>]) -> Option<u32> {
    /// Bounds the cost when the child that has a key's name is a large subtree.
    const MOST_ITEMS: usize = 64;
    if keys.is_empty() || !model.item(id).is_a(Kind::Element) {
        return None;
    }
    let document = model.document(id)?;
    keys.iter().map(AsRef::as_ref).zip(0..).find_map(|(key, rank)| {
        let (attribute, mut parts) = (key.strip_prefix('@'), model.parts(id));
        let is_key = |part: &Item| {
            let (name, wanted) = (document.name(part.node), attribute.unwrap_or(key));
            let is_right_kind = part.is_a(Kind::Attribute) || (attribute.is_none() && part.is_a(Kind::Element));
            is_right_kind && (name.key() == wanted || name.node_name == wanted)
        };
        let part = parts.find(|&part| is_key(model.item(part)))?;
        let values = (part..model.item(part).end)
            .take(MOST_ITEMS)
            .map(|inner| model.item(inner))
            .filter(|it| !it.is(Flags::TYPED));
        let hash = values.clone().fold(hash::mix(name_hash(model, id), rank), |hash, it| hash::text(hash, it.value));
        values.clone().all(|it| !it.is(Flags::PATTERN)).then(|| hash::finish(hash))
    })
}

/// The hash of an element's key under the option `keys`.
pub fn given_key(model: &Model, id: ItemId) -> Option<u32> {
    key(model, id, &model.settings.keys)
}

/// False if both have a key under the option `keys`, and the keys differ.
pub fn may_pair(model: &Model, expected: ItemId, actual: ItemId) -> bool {
    given_key(model, expected).zip(given_key(model, actual)).is_none_or(|(a, b)| a == b)
}
