//! Which element on one side stands for which on the other, before any white space is processed.
//!
//! Two things follow from it. Both elements of a pair are laid out in one style, though only one side may have it. And
//! what is written the same on both sides is the same in any style, so nobody is asked for its style.

use crate::{
    base::{
        error::Result,
        text::{chars, hash},
    },
    compare::{
        align::{Alignment, Surplus},
        matching::{Matcher, Pair},
        model::{Flags, ItemId, ItemKind, Model},
    },
    dom::Kind,
};

/// How an item is written, compared with its partner.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Written {
    /// All of it is the same.
    Same,
    /// Its own text is the same, and so is the order of its children.
    SameOutside,
    Otherwise,
}

pub struct Pairing {
    /// For each item its partner, or 0 for none.
    partners: Vec<ItemId>,
    pub written: Vec<Written>,
}

impl Pairing {
    pub fn partner(&self, id: ItemId) -> Option<ItemId> {
        Some(self.partners[id as usize]).filter(|&partner| partner != 0)
    }

    /// The model must have its classes.
    pub fn new(model: &Model) -> Result<Pairing> {
        let count = model.items.len();
        let mut pairing = Pairing { partners: vec![0; count], written: vec![Written::Otherwise; count] };
        let pairer = Pairer {
            model,
            matcher: Matcher::new(model),
            surplus: Surplus::default(),
            hashes: hashes_without_spaces(model),
        };
        let mut pending = vec![(model.roots(), true)];
        while let Some((pair @ (expected, actual), is_in_place)) = pending.pop() {
            // A search may match a node with another than its partner, so there all white space is processed.
            let is_settled = is_in_place && !model.is_loose;
            let is_same = model.class(expected) == model.class(actual) && model.document(expected).is_some();
            let mut written = if is_settled && is_same { Written::Same } else { Written::Otherwise };
            if is_same && !model.seen.has(Flags::UNORDERED) {
                (expected..model.item(expected).end).zip(actual..).for_each(|pair| pairing.join(pair, written));
                continue;
            }
            if pairer.pair_parts(pair, is_in_place, &mut pending)? && is_settled && !is_same {
                written = Written::SameOutside;
            }
            pairing.join(pair, written);
        }
        Ok(pairing)
    }

    fn join(&mut self, (expected, actual): Pair, written: Written) {
        for (id, partner) in [(expected, actual), (actual, expected)] {
            (self.partners[id as usize], self.written[id as usize]) = (partner, written);
        }
    }
}

struct Pairer<'m, 'a> {
    model: &'m Model<'a>,
    matcher: Matcher<'m, 'a>,
    surplus: Surplus,
    hashes: Vec<u32>,
}

impl Pairer<'_, '_> {
    /// Adds the pairs among the parts of two items. Tells whether they are written the same but for what is in those.
    fn pair_parts(&self, (expected, actual): Pair, is_in_place: bool, found: &mut Vec<(Pair, bool)>) -> Result<bool> {
        let model = self.model;
        let mut add = |(e, a): Pair, stays: bool| {
            let is_alike = model.item(e).key() == model.item(a).key();
            found.extend(is_alike.then_some(((e, a), is_in_place && stays)));
            is_alike
        };
        let inner_trees = model.keyed_pairs(expected, actual).filter_map(|(e, a)| e.zip(a));
        inner_trees.filter(|it| !model.item(it.0).is_a(Kind::Attribute)).for_each(|pair| _ = add(pair, true));

        let children = [expected, actual].map(|id| model.children(id));
        let is_text = |id: ItemId| model.item(id).is_a(Kind::Text);
        let [left, right] =
            children.each_ref().map(|all| all.iter().copied().filter(|&id| !is_text(id)).collect::<Vec<_>>());
        let is_like = |&(&e, &a): &(&ItemId, &ItemId)| self.hashes[e as usize] == self.hashes[a as usize];
        let start = left.iter().zip(&right).take_while(is_like).count();
        let end = left[start..].iter().rev().zip(right[start..].iter().rev()).take_while(is_like).count();
        let (rest, others) = (&left[start..left.len() - end], &right[start..right.len() - end]);
        let mut is_in_order = rest.len() == others.len();
        let ends =
            left[..start].iter().zip(&right).chain(left[left.len() - end..].iter().zip(&right[right.len() - end..]));
        ends.for_each(|(&e, &a)| is_in_order &= add((e, a), true));
        match (rest, others) {
            ([], _) | (_, []) => {}
            (&[e], &[a]) => is_in_order &= add((e, a), true),
            // Aligning would call the caller's function more often than they expect.
            _ if model.settings.items_equal.is_some() => is_in_order = false,
            _ => {
                let aligned = Alignment::new(&self.matcher, &self.surplus, expected, actual)?;
                for (at, e) in aligned.expected.iter().enumerate().filter(|it| rest.binary_search(it.1).is_ok()) {
                    let other = aligned.partners.of_expected[at].map(|other| other as usize);
                    let other = other.filter(|&other| others.binary_search(&aligned.actual[other]).is_ok());
                    let is_paired = other.is_some_and(|other| add((*e, aligned.actual[other]), !aligned.is_moved[at]));
                    is_in_order &= is_paired && other == Some(at);
                }
            }
        }
        let [of_expected, of_actual] =
            children.each_ref().map(|all| all.iter().map(|&id| is_text(id).then(|| model.class(id))));
        Ok(is_in_order && of_expected.eq(of_actual))
    }
}

/// For each item, a hash of all that it holds but white space in text. It only proposes pairs.
fn hashes_without_spaces(model: &Model) -> Vec<u32> {
    let mut hashes = vec![0; model.items.len()];
    for id in (0..model.len()).rev() {
        let item = model.item(id);
        hashes[id as usize] = match item.kind {
            // An item's class is itself or a later item.
            _ if model.class(id) != id => hashes[model.class(id) as usize],
            ItemKind::Node(Kind::Text) => hash::finish(chars::words(item.value).fold(0, hash::text)),
            _ => {
                let parts = model.parts(id).filter(|&part| !model.item(part).is_blank());
                let own = hash::text(item.key(), item.value);
                hash::finish(parts.fold(own, |all, part| hash::mix(all, hashes[part as usize].into())))
            }
        };
    }
    hashes
}
