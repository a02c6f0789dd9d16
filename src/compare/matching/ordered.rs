//! Children that must come in order.

use super::{Matcher, pattern::OPAQUE};
use crate::{
    base::error::Result,
    compare::model::{Flags, ItemId},
    dom::Kind,
};

/// Siblings joined into one string, and the offset of each and of the end.
struct Flattened {
    text: String,
    offsets: Vec<usize>,
    /// The offsets at which an extra space would not be rendered.
    optional_spaces: Vec<usize>,
}

impl Matcher<'_, '_> {
    /// Like an NFA, tracks every position in `actual` at which a match of the expected children so far can end. There
    /// is only one, unless there are patterns or optional line breaks.
    pub async fn match_in_order(
        &self,
        mut expected: &[ItemId],
        mut actual: &[ItemId],
        is_partial: bool,
    ) -> Result<bool> {
        // What follows the last pattern can only match at the end, so it need not be tried everywhere.
        let is_plain =
            |id| !(self.model.item(id).is_a(Kind::Text) && self.model.item(id).is(Flags::PATTERN | Flags::OPTIONAL));
        if !is_partial && let Some(last) = expected.iter().rposition(|&id| !is_plain(id)) {
            let tail = &expected[last + 1..];
            let Some(rest) = actual.len().checked_sub(tail.len()) else { return Ok(false) };
            for (&wanted, &found) in tail.iter().zip(&actual[rest..]) {
                if !self.ask(wanted, found).await? {
                    return Ok(false);
                }
            }
            (expected, actual) = (&expected[..=last], &actual[..rest]);
        }
        let (mut positions, mut next, mut flattened) = (vec![0], Vec::new(), None);
        for &wanted in expected {
            let item = self.model.item(wanted);
            if item.is(Flags::OPTIONAL) {
                for &at in &positions {
                    let has_blank = actual.get(at).is_some_and(|&found| self.model.item(found).is_blank());
                    next.extend(at..=at + usize::from(has_blank));
                }
            } else if item.is(Flags::PATTERN) && item.is_a(Kind::Text) {
                let Flattened { text, offsets, optional_spaces } =
                    flattened.get_or_insert_with(|| self.flatten(actual));
                let starts = if is_partial {
                    offsets[positions[0]..].to_vec()
                } else {
                    positions.iter().map(|&at| offsets[at]).collect()
                };
                let ends = self.ends(wanted, item.value, text, starts, offsets, optional_spaces)?;
                let boundaries =
                    |end| offsets.partition_point(|&it| it < end)..offsets.partition_point(|&it| it <= end);
                next.extend(ends.into_iter().flat_map(boundaries).filter(|&at| at >= positions[0]));
            } else if is_partial {
                // The earliest match leaves the most for the rest.
                for (at, &found) in actual.iter().enumerate().skip(positions[0]) {
                    if self.ask(wanted, found).await? {
                        next.push(at + 1);
                        break;
                    }
                }
            } else {
                for &at in positions.iter().filter(|&&at| at < actual.len()) {
                    next.extend(self.ask(wanted, actual[at]).await?.then_some(at + 1));
                }
            }
            next.dedup();
            if next.is_empty() {
                return Ok(false);
            }
            std::mem::swap(&mut positions, &mut next);
            next.clear();
        }
        Ok(is_partial || positions.last() == Some(&actual.len()))
    }

    fn flatten(&self, siblings: &[ItemId]) -> Flattened {
        let (mut text, mut offsets, mut optional_spaces) = (String::new(), vec![0], Vec::new());
        for &id in siblings {
            let (start, spacing) = (text.len(), self.model.spacing.get(id as usize).copied().unwrap_or(Flags::NONE));
            text.push_str(if self.model.item(id).is_a(Kind::Text) { self.model.original(id) } else { OPAQUE });
            offsets.push(text.len());
            if spacing.has(Flags::COLLAPSED) {
                optional_spaces.extend(spacing.has(Flags::STARTS_LINE).then_some(start));
                optional_spaces.extend((start + 1..=text.len()).filter(|&at| text.as_bytes()[at - 1] == b' '));
                optional_spaces.extend(spacing.has(Flags::ENDS_LINE).then_some(text.len()));
            }
        }
        Flattened { text, offsets, optional_spaces }
    }
}
