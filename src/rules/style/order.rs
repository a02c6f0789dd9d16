//! Puts the declarations of a block in an order that keeps only what could change the result.

use super::{Statement, target::Target};

/// Each declaration goes just after the last one that it could override, and otherwise by name. Nothing moves past
/// what is no declaration, such as a nested rule, or a template's hole that could stand for any.
pub fn sorted(all: Vec<Statement>) -> Vec<Statement> {
    /// Ordering looks at every pair. A longer list keeps its order.
    const MOST: usize = 400;
    if !(2..=MOST).contains(&all.len()) {
        return all;
    }
    let targets: Vec<_> = all.iter().map(|it| Target::of(if it.is_declaration { &it.name } else { "all" })).collect();
    let mut levels: Vec<usize> = Vec::new();
    for (index, own) in all.iter().enumerate() {
        let is_rival =
            |other: &Statement| other.is_important == own.is_important || !other.is_declaration || !own.is_declaration;
        let overridden = (0..index).filter(|&it| is_rival(&all[it]) && targets[index].overlaps(&targets[it]));
        levels.push(overridden.map(|it| levels[it] + 1).max().unwrap_or(0));
    }
    // The lists are short, and inserting spares the wasm another copy of the library's sort.
    let mut sorted: Vec<(usize, Statement)> = Vec::new();
    for (level, own) in levels.into_iter().zip(all) {
        let key = (level, &own.name, own.is_important);
        let at = sorted.partition_point(|(level, it)| (*level, &it.name, it.is_important) <= key);
        sorted.insert(at, (level, own));
    }
    sorted.into_iter().map(|it| it.1).collect()
}
