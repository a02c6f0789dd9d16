//! Ranks siblings that differ by how alike they are.
//!
//! Likeness, or similarity, is the share of features that two subtrees have in common. In a long list only siblings
//! that share a rare feature are scored, which keeps it near linear.

use super::keys;
use crate::{
    base::text::{chars, hash},
    compare::model::{ItemId, Model},
    dom::Kind,
};

/// A pair by its indices in the two lists, and how alike it is, from 0 to 1.
pub struct Scored {
    pub expected: usize,
    pub actual: usize,
    pub score: f32,
}

/// Sorted hashes of its parts, and of the names and words at its start.
fn features(model: &Model, id: ItemId) -> Vec<u32> {
    /// Enough to tell subtrees apart, and a bound on the cost of a large one.
    const MOST_PARTS: usize = 128;
    const MOST_ITEMS: usize = 40;
    const MOST_INNER_WORDS: usize = 6;
    let mut features: Vec<_> = model.parts(id).take(MOST_PARTS).map(|part| model.class(part)).collect();
    for inner in (id..model.item(id).end).take(MOST_ITEMS) {
        let item = model.item(inner);
        let name_hash = keys::name_hash(model, inner);
        features.extend((!item.is_a(Kind::Text)).then(|| hash::finish(name_hash)));
        for word in chars::words(item.value).take(if inner == id { MOST_PARTS } else { MOST_INNER_WORDS }) {
            // Its start counts too, so that a word whose ending changed still has something in common.
            let start = word.get(..3).filter(|start| start.len() < word.len());
            features
                .extend([Some(word), start].into_iter().flatten().map(|it| hash::finish(hash::text(name_hash, it))));
        }
    }
    features.sort_unstable();
    features
}

/// Dice's coefficient.
fn overlap(a: &[u32], b: &[u32]) -> f32 {
    let (mut i, mut j, mut common) = (0, 0, 0);
    while let Some((x, y)) = a.get(i).zip(b.get(j)) {
        (i, j, common) = (i + usize::from(x <= y), j + usize::from(y <= x), common + usize::from(x == y));
    }
    (2 * common) as f32 / (a.len() + b.len()).max(1) as f32
}

pub fn likeness(model: &Model, a: ItemId, b: ItemId) -> f32 {
    overlap(&features(model, a), &features(model, b))
}

/// Whether every pair of two lists is scored.
pub fn is_exhaustive(expected: usize, actual: usize) -> bool {
    expected.min(actual) <= 4 || expected.saturating_mul(actual) <= 1024
}

/// Pairs worth considering, the most alike first, and among equals the nearest in place.
pub fn ranked(model: &Model, expected: &[ItemId], actual: &[ItemId]) -> Vec<Scored> {
    /// A feature that more siblings have says little about any one.
    const RARE: usize = 4;
    const MOST_CANDIDATES: usize = 8;
    if expected.is_empty() || actual.is_empty() {
        return Vec::new();
    }
    let of_actual: Vec<_> = actual.iter().map(|&id| features(model, id)).collect();
    let (is_exhaustive, mut index) = (is_exhaustive(expected.len(), actual.len()), Vec::<(u32, u32)>::new());
    if !is_exhaustive {
        index.extend(of_actual.iter().zip(0..).flat_map(|(features, at)| features.iter().map(move |&it| (it, at))));
        index.sort_unstable();
        index.dedup();
    }
    // Pairs are packed into integers, so that the wasm needs no extra copy of the sort for `Scored`.
    let (mut packed, mut candidates) = (Vec::<u128>::new(), Vec::<u32>::new());
    for (at, &id) in expected.iter().enumerate() {
        let own = features(model, id);
        candidates.clear();
        candidates.extend(if is_exhaustive {
            0..actual.len() as u32
        } else {
            at as u32..actual.len().min(at + 1) as u32
        });
        for &feature in own.iter().take_while(|_| !is_exhaustive) {
            let holders = index[index.partition_point(|it| it.0 < feature)..].iter().take_while(|it| it.0 == feature);
            if holders.clone().nth(RARE).is_none() {
                candidates.extend(holders.map(|it| it.1));
            }
        }
        for other in most_frequent(&mut candidates, if is_exhaustive { usize::MAX } else { MOST_CANDIDATES }) {
            let unlikeness = !overlap(&own, &of_actual[other as usize]).to_bits();
            let fields = [unlikeness, other.abs_diff(at as u32), at as u32, other];
            packed.push(fields.into_iter().fold(0, |packed, field| packed << 32 | u128::from(field)));
        }
    }
    packed.sort_unstable();
    let unpack = |it: u128| Scored {
        expected: (it >> 32) as u32 as usize,
        actual: it as u32 as usize,
        score: f32::from_bits(!(it >> 96) as u32),
    };
    packed.into_iter().map(unpack).collect()
}

fn most_frequent(values: &mut [u32], how_many: usize) -> impl Iterator<Item = u32> + use<> {
    values.sort_unstable();
    let mut counted: Vec<(u32, u32)> = values.chunk_by(u32::eq).map(|run| (!(run.len() as u32), run[0])).collect();
    counted.sort_unstable();
    counted.into_iter().take(how_many).map(|it| it.1)
}
