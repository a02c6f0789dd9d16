//! Siblings that alternate as label and value, as in a plist's `<dict>` or HTML's `<dl>`.
//!
//! A value there means nothing without the label before it, so it is paired, moved and named by that label.

use crate::{
    base::text::chars,
    compare::{
        align::{Alignment, lcs},
        model::{ItemId, Model},
    },
    dom::{Document, Kind, NodeId},
};

/// The labels among an element's children.
pub struct Labels {
    /// One of them. The others have its name.
    pub first: NodeId,
    /// How many have a value after them.
    pub count: usize,
}

fn is_always_label(name: &str) -> bool {
    matches!(name, "key" | "dt")
}

/// Labels are every other child, or else have a usual name, and may then have several values or a heading before them.
pub fn labels_in(document: &Document, parent: NodeId) -> Option<Labels> {
    let (name, is_element) = (|id| document.name(id).key(), |id| document.kind(id) == Kind::Element);
    let (mut first, mut previous, mut count, mut alternates) = (None, None, 0, true);
    let mut usual: Option<Labels> = None;
    for child in document.children(parent) {
        if !is_element(child) {
            alternates &= !document.kind(child).is_text() || chars::is_blank(document.text(child));
            continue;
        }
        let is_label = name(child) == name(*first.get_or_insert(child));
        alternates &= is_label == (count % 2 == 0) && !(is_label && document.children(child).any(is_element));
        if let Some(label) = previous.replace(child).filter(|&it| name(it) != name(child))
            && (is_always_label(name(label)) || matches!(name(label), "label" | "term" | "name" | "th"))
        {
            let usual = usual.get_or_insert(Labels { first: label, count: 0 });
            usual.count += usize::from(name(usual.first) == name(label));
        }
        count += 1;
    }
    if alternates && count % 2 == 0 && count > 2 {
        return Some(Labels { first: first?, count: count / 2 });
    }
    usual.filter(|it| it.count > 1 || name(it.first) == "dt" || count == 2 && is_always_label(name(it.first)))
}

/// The nearest element before a node among its siblings, unless much else lies between.
pub fn element_before(document: &Document, mut node: NodeId) -> Option<NodeId> {
    const REACH: usize = 16;
    let parent = document.parent(node);
    for _ in 0..REACH {
        node = document.lineage(node.checked_sub(1)?).find(|&it| document.parent(it) <= parent)?;
        if document.parent(node) != parent || document.kind(node) == Kind::Element {
            break;
        }
    }
    (document.parent(node) == parent && document.kind(node) == Kind::Element).then_some(node)
}

/// The text of the `<key>` or `<dt>` right before an item, or nothing.
pub fn own_label<'a>(model: &Model<'a>, id: ItemId) -> &'a str {
    let label = |document: &Document<'a>| {
        let label = element_before(document, model.item(id).node)?;
        let text = document.children(label).next().filter(|_| is_always_label(document.name(label).key()))?;
        Some(document.text(text))
    };
    model.document(id).and_then(label).unwrap_or("")
}

/// Makes each value follow its label. Otherwise two flipped settings would look like values that moved.
pub fn pair_values(alignment: &mut Alignment, parent: ItemId) {
    let Alignment { model, expected, actual, partners, .. } = alignment;
    let Some(label) = expected.first().map(|&id| model.item(id).key()) else { return };
    let is_in_turn = |(at, &id): (usize, &ItemId)| {
        model.item(id).is_a(Kind::Element) && (model.item(id).key() == label) == (at % 2 == 0)
    };
    let alternates = |ids: &[ItemId]| ids.len().is_multiple_of(2) && ids.iter().enumerate().all(is_in_turn);
    let has_labels = |document| labels_in(document, model.item(parent).node).is_some();
    let is_plain_list = alignment.is_ordered && !model.settings.partial;
    if !(is_plain_list && alternates(expected) && alternates(actual) && model.document(parent).is_some_and(has_labels))
    {
        return;
    }
    let partner_of_label = |at: usize| partners.of_expected[at].map(|it| it as usize).filter(|it| it % 2 == 0);
    let labels: Vec<_> = (0..expected.len() / 2).map(|pair| partner_of_label(2 * pair)).collect();
    (0..expected.len()).for_each(|at| partners.unpair(at));
    for (pair, other) in labels.into_iter().enumerate() {
        if let Some(other) = other {
            partners.join(2 * pair, other);
            partners.join(2 * pair + 1, other + 1);
        }
    }
    alignment.is_moved = lcs::out_of_order(&partners.of_expected);
}
