//! Styles, as control characters in a report until it is shown. Users' text never holds one: it is escaped first.

use crate::base::spelling::Spelling;

pub const PLAIN: char = '\u{1}';
pub const REMOVED: char = '\u{2}';
pub const ADDED: char = '\u{3}';
pub const FAINT: char = '\u{4}';
/// Around the changed words of a value.
pub const CHANGE: [char; 2] = ['\u{5}', '\u{6}'];
/// The same in a long value, where they need marks even without colour.
pub const LONG_CHANGE: [char; 2] = ['\u{E}', '\u{F}'];
/// Starts a difference that is written out.
pub const DIFFERENCE: char = '\u{10}';
/// Stands for a difference that is only counted, as it repeats the one before.
pub const REPEAT: char = '\u{13}';
/// Starts what follows the differences.
pub const NOTES: char = '\u{11}';

/// Before and after each of the wordings of [`spelled`].
const WORDING: char = '\u{12}';

/// Words that name an option. The report holds them in every spelling, and shows one.
pub fn spelled(words: impl Fn(Spelling) -> String) -> String {
    Spelling::ALL.iter().fold(WORDING.into(), |all, &spelling| format!("{all}{}{WORDING}", words(spelling)))
}

/// The report as text, with at most `most` differences written out.
pub fn show(report: &str, is_coloured: bool, most: usize, spelling: Spelling) -> String {
    let is_shown = |place: usize| place == 0 || Spelling::ALL[place - 1] == spelling;
    let pieces = report.split(WORDING).zip((0..=Spelling::ALL.len()).cycle());
    let report: String = pieces.filter(|it| is_shown(it.1)).map(|it| it.0).collect();
    let (body, notes) = report.split_once(NOTES).unwrap_or((&report, ""));
    let cut = body.match_indices(DIFFERENCE).nth(most).map_or(body.len(), |it| it.0);
    let left_out = body[cut..].chars().filter(|&c| c == DIFFERENCE || c == REPEAT).count();
    let rest = if left_out == 0 { String::new() } else { format!("\n\n… and {left_out} more.") };
    let (mut text, mut is_added) = (String::new(), false);
    for c in body[..cut].chars().chain(rest.chars()).chain(notes.chars()) {
        is_added = if matches!(c, ADDED | REMOVED) { c == ADDED } else { is_added };
        match (c, is_coloured) {
            (PLAIN, true) => text.push_str("\x1b[0m"),
            (REMOVED, true) => text.push_str("\x1b[31m"),
            (ADDED, true) => text.push_str("\x1b[32m"),
            (FAINT, true) => text.push_str("\x1b[2m"),
            (_, true) if c == CHANGE[0] || c == LONG_CHANGE[0] => text.push_str("\x1b[7m"),
            (_, true) if c == CHANGE[1] || c == LONG_CHANGE[1] => text.push_str("\x1b[27m"),
            _ if c == LONG_CHANGE[0] => text.push_str(if is_added { "{+" } else { "[-" }),
            _ if c == LONG_CHANGE[1] => text.push_str(if is_added { "+}" } else { "-]" }),
            _ => text.extend((c == '\n' || !c.is_control()).then_some(c)),
        }
    }
    text
}

pub fn unstyled(text: &str) -> String {
    text.chars().filter(|c| !c.is_control()).collect()
}
