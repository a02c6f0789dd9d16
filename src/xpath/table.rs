//! A multimap as a sorted list of (hash, index) pairs. Each further `HashMap` type would add code to the wasm.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;

pub fn hash(text: &str) -> u32 {
    FixedState::default().hash_one(text) as u32
}

/// The entries of a sorted table that have this hash.
pub fn with_hash(table: &[(u32, u32)], hash: u32) -> &[(u32, u32)] {
    &table[table.partition_point(|it| it.0 < hash)..table.partition_point(|it| it.0 <= hash)]
}
