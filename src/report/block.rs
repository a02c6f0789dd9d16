//! One difference in the report: its message, where it is, and its lines.

use std::fmt::Write;

use super::{lines::Line, style};
use crate::{
    base::text::visible::printable,
    report::{Difference, DifferenceKind, Place},
};

pub fn write(block: &mut String, difference: &Difference, number: usize, lines: &[Line]) {
    let digits = number.ilog10() as usize + 1;
    let indent = " ".repeat(digits + ". ".len());
    let _ = write!(
        block,
        "{}{number}. {}\n{indent}{}{}{}",
        style::BLOCK,
        difference.message,
        style::FAINT,
        location(difference),
        style::PLAIN
    );
    for (sign, line) in lines {
        let colour = match sign {
            '-' => style::REMOVED,
            '+' => style::ADDED,
            _ => style::FAINT,
        };
        let _ = write!(block, "\n{indent}{colour}{sign} {line}{}", style::PLAIN);
    }
}

/// Such as `at /a/b (expected line 2:5, actual line 1:4)`.
fn location(difference: &Difference) -> String {
    /// Of a longer path, the end says the most.
    const LONGEST_PATH: usize = 200;
    let path = |place: &Place| {
        let start =
            (place.path.len().saturating_sub(LONGEST_PATH)..).find(|&at| place.path.is_char_boundary(at)).unwrap_or(0);
        format!("{}{}", if start > 0 { "…" } else { "" }, printable(&place.path[start..]))
    };
    let sides = [("expected", &difference.expected), ("actual", &difference.actual)];
    let position = |(side, place): (&str, &Option<Place>)| {
        let place = place.as_ref()?;
        Some(format!(
            "{side} line {}{}",
            place.line?,
            place.column.map_or(String::new(), |column| format!(":{column}"))
        ))
    };
    let positions = sides.into_iter().filter_map(position).collect::<Vec<_>>().join(", ");
    let paths = match (&difference.expected, &difference.actual) {
        (Some(from), Some(to)) if difference.kind == DifferenceKind::Moved && from.path != to.path => {
            format!("from {} to {}", path(from), path(to))
        }
        (_, Some(place)) | (Some(place), _) => format!("at {}", path(place)),
        _ => String::new(),
    };
    if positions.is_empty() { paths } else { format!("{paths} ({positions})") }
}
