//! Matches a value that has holes against text, by tracking every offset at which its pieces so far can end.

use super::Matcher;
use crate::{
    base::error::{Error, Result, code},
    compare::model::ItemId,
    dom::holes::{self, Expression, Hole},
};

/// The placeholder for a non-text sibling when siblings are joined into one string. Only `any` matches it.
pub const OPAQUE: &str = "\u{FFFF}o";

impl Matcher<'_, '_> {
    /// Whether the whole of a text fits a pattern from the item `expected`.
    pub fn fits(&self, expected: ItemId, pattern: &str, text: &str) -> Result<bool> {
        Ok(!self.ends(expected, pattern, text, vec![0], &[text.len()], &[])?.is_empty())
    }

    /// Those of `stops` at which a match can end, if it begins at one of `starts`. All are ascending offsets.
    /// At those in `optional_spaces` the text may lack a space of the pattern's, as `a ${any}` matches `a` at the end
    /// of a line.
    pub fn ends(
        &self,
        expected: ItemId,
        pattern: &str,
        text: &str,
        starts: Vec<usize>,
        stops: &[usize],
        optional_spaces: &[usize],
    ) -> Result<Vec<usize>> {
        let holes =
            self.model.document(expected).and_then(|document| document.markup()).map_or(&[][..], |it| &it.holes);
        let pieces: Vec<_> = holes::split(pattern).collect();
        let after = |literal: &str, mut at: usize| {
            let space = |at: usize| {
                let is_there = text[at..].starts_with(' ');
                (is_there || optional_spaces.binary_search(&at).is_ok()).then_some(at + usize::from(is_there))
            };
            let mut words = literal;
            if let Some(rest) = words.strip_prefix(' ') {
                (at, words) = (space(at)?, rest);
            }
            let end_of = |words: &str| text[at..].starts_with(words).then_some(at + words.len());
            words.strip_suffix(' ').map_or_else(|| end_of(words), |words| space(end_of(words)?))
        };
        let mut positions = starts;
        for (index, &(literal, number)) in pieces.iter().enumerate() {
            positions = positions.into_iter().filter_map(|at| after(literal, at)).collect();
            positions.dedup();
            let (Some(number), Some(&least)) = (number, positions.first()) else { break };
            let (next_literal, next_hole) = pieces[index + 1];
            let is_useful = |&end: &usize| match (next_literal, next_hole) {
                ("", None) => stops.binary_search(&end).is_ok(),
                _ => is_boundary(text, end) && after(next_literal, end).is_some(),
            };
            let ends = (least..=text.len()).filter(is_useful).collect();
            positions = match holes.get(number) {
                Some(Hole::Pattern(test, _)) => {
                    let needs_only_first = next_literal.is_empty() && next_hole == Some(0);
                    expression_ends(test, text, &positions, ends, needs_only_first)?
                }
                _ => ends,
            };
        }
        positions.retain(|end| stops.binary_search(end).is_ok());
        Ok(positions)
    }
}

fn is_boundary(text: &str, at: usize) -> bool {
    text.is_char_boundary(at) && !text[..at].ends_with(crate::base::text::escape::MARK)
}

fn expression_ends(
    test: &Expression,
    text: &str,
    starts: &[usize],
    ends: Vec<usize>,
    needs_only_first: bool,
) -> Result<Vec<usize>> {
    /// A second or two of work. Only holes with no text between them, on a long value, come near it.
    const MOST_BYTES_TESTED: usize = 500_000_000;
    const COST_OF_A_CALL: usize = 200;
    let (mut is_reached, mut tested, mut limit) = (vec![false; ends.len()], 0, 0);
    let mut try_on = |span: &str, is_whole| {
        tested += span.len() + COST_OF_A_CALL;
        if tested > MOST_BYTES_TESTED {
            return Err(Error::new(
                code::LIMIT_EXCEEDED,
                "a pattern can match in too many ways; put text between its holes",
            ));
        }
        test(span, is_whole)
    };
    'starts: for &start in starts {
        if limit <= start {
            limit = text[start..].find(OPAQUE).map_or(text.len(), |found| start + found);
        }
        let within = ends.partition_point(|&end| end < start)..ends.partition_point(|&end| end <= limit);
        if within.len() > 1 && !try_on(&text[start..limit], false)? {
            continue;
        }
        for index in within {
            is_reached[index] = is_reached[index] || try_on(&text[start..ends[index]], true)?;
            if is_reached[index] && needs_only_first && ends[index] <= start + 1 {
                break 'starts;
            } else if is_reached[index] && needs_only_first {
                break;
            }
        }
    }
    Ok(ends.into_iter().zip(is_reached).filter(|it| it.1).map(|it| it.0).collect())
}
