//! Rows that carry their own position, as `<row r="7">` or an invoice line's number do.
//!
//! An insertion renumbers all rows after it. Paired by number, each would seem to hold its neighbour's data.

use crate::{
    base::{error::Result, text::hash},
    compare::{
        align::{Alignment, is_text, lcs},
        matching::Partners,
        model::{ItemId, Model},
    },
};

/// Pairing by content must explain so many more rows, as a few could be alike by chance.
const LEAST_GAIN: usize = 3;

/// A value such as `7` or `B7`, as its letters and its number.
pub fn numbered(value: &str) -> Option<(&str, u32)> {
    let (stem, digits) = value.split_at(value.bytes().position(|byte| byte.is_ascii_digit())?);
    Some((stem, digits.parse().ok()?))
}

/// The number that lies so many items into a row.
fn number_at(model: &Model, row: ItemId, offset: u32) -> Option<u32> {
    (row + offset < model.item(row).end).then(|| numbered(model.item(row + offset).value))?.map(|it| it.1)
}

/// How many items into a row its number lies: where three rows count upward.
fn number_offset(model: &Model, rows: &[ItemId]) -> Option<u32> {
    /// A row's number comes early.
    const REACH: u32 = 12;
    let counts_up = |three: &[ItemId], offset| {
        let step =
            |at: usize| number_at(model, three[at + 1], offset)?.checked_sub(number_at(model, three[at], offset)?);
        model.item(three[0]).key() == model.item(three[2]).key()
            && step(0).is_some_and(|it| it > 0)
            && step(0) == step(1)
    };
    rows.windows(3).find_map(|three| (1..REACH).find(|&offset| counts_up(three, offset)))
}

/// A hash of a row without its number, wherever in the row that stands.
fn content(model: &Model, row: ItemId, offset: u32) -> u32 {
    /// Keeps a deep tree linear.
    const MOST_ITEMS: usize = 256;
    let own = number_at(model, row, offset);
    hash::finish((row..model.item(row).end).take(MOST_ITEMS).map(|id| model.item(id)).fold(0, |hash, item| {
        let stem = numbered(item.value).filter(|it| Some(it.1) == own).map(|it| it.0);
        hash::text(hash::mix(hash, item.key()), stem.unwrap_or(item.value))
    }))
}

/// Pairs the rows anew by their content, if that explains more of them. The option `keys` overrules it.
pub fn pair_rows(alignment: &mut Alignment) -> Result<()> {
    let (model, rows) = (alignment.model, [&alignment.expected, &alignment.actual]);
    let is_plain_list = alignment.is_ordered && !model.settings.partial && model.settings.keys.is_empty();
    let paired = |same: &dyn Fn(usize, usize) -> bool| {
        let partners = alignment.partners.of_expected.iter().enumerate();
        partners.filter(|&(at, other)| other.is_some_and(|other| same(at, other as usize))).count()
    };
    let equal = paired(&|e, a| model.class(rows[0][e]) == model.class(rows[1][a]));
    if !is_plain_list
        || equal + LEAST_GAIN > rows[0].len()
        || rows.iter().any(|it| it.iter().any(|&id| is_text(model, id)))
    {
        return Ok(());
    }
    let Some(offset) = number_offset(model, rows[0]) else { return Ok(()) };
    let [expected, actual] = rows.map(|rows| rows.iter().map(|&row| content(model, row, offset)).collect::<Vec<_>>());
    let mut partners = Partners::new(expected.len(), actual.len());
    let common = lcs::common(expected.len(), actual.len(), &mut |e, a| Ok(expected[e] == actual[a]))?;
    common.unwrap_or_default().into_iter().for_each(|(e, a)| partners.join(e, a));
    partners.join_by(&|at| Some(expected[at]), &|at| Some(actual[at]));
    let is_moved = lcs::out_of_order(&partners.of_expected);
    // Rows that repeat, as flags do, line up in many ways and prove nothing.
    let mut sorted = expected.clone();
    sorted.sort_unstable();
    let is_unique = |at: usize| sorted.get(sorted.partition_point(|&it| it < expected[at]) + 1) != Some(&expected[at]);
    let in_order =
        (0..expected.len()).filter(|&at| partners.of_expected[at].is_some() && !is_moved[at] && is_unique(at));
    if in_order.count() >= paired(&|e, a| expected[e] == actual[a] && is_unique(e)) + LEAST_GAIN {
        (alignment.partners, alignment.is_moved) = (partners, is_moved);
        alignment.gaps().iter().for_each(|gap| alignment.pair_in_gap(gap, &|_| true));
    }
    Ok(())
}
