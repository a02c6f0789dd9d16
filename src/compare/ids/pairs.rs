//! Which item on the actual side corresponds to which on the expected side.

use foldhash::HashMap;

use crate::{
    base::error::Result,
    compare::{
        align::{Alignment, Surplus},
        matching::{Matcher, Pair},
        model::{ItemId, Model},
    },
};

/// The pairs that aligning the two sides gives, in document order, and then those in subtrees that changed parents.
pub fn all_pairs(model: &Model) -> Result<Vec<Pair>> {
    let (matcher, surplus) = (Matcher::new(model), Surplus::default());
    let (mut pairs, mut stack) = (Vec::new(), vec![model.roots()]);
    let (mut removed, mut added) = (Vec::new(), Vec::new());
    while let Some((expected, actual)) = stack.pop() {
        pairs.push((expected, actual));
        if model.item(expected).end == expected + 1 && model.item(actual).end == actual + 1 {
            continue;
        }
        let first = stack.len();
        stack.extend(model.keyed_pairs(expected, actual).filter_map(|(e, a)| e.zip(a)));
        let mut siblings = Alignment::new(&matcher, &surplus, expected, actual)?;
        siblings.align_texts()?;
        let partners = siblings.expected.iter().zip(&siblings.partners.of_expected);
        stack.extend(partners.filter_map(|(&id, other)| Some((id, siblings.actual[(*other)? as usize]))));
        stack[first..].reverse();
        let (left, right) = siblings.ids(&siblings.free(&siblings.whole(), &|_| true));
        removed.extend(left);
        added.extend(right);
    }
    let mut arrivals = HashMap::<ItemId, Vec<ItemId>>::default();
    added.into_iter().rev().for_each(|id| arrivals.entry(model.class(id)).or_default().push(id));
    for from in removed {
        if let Some(to) = arrivals.get_mut(&model.class(from)).and_then(Vec::pop) {
            pairs.extend((from..model.item(from).end).zip(to..));
        }
    }
    Ok(pairs)
}
