//! One numbered block of the report: a message, where it is, and its lines.

use std::fmt::Write;

use super::{contrast::shared_ends, describe::Describer, grouping::Group, lines::Line, location::shortened, style};
use crate::{
    diff::{Edit, Hint},
    report::Difference,
};

/// The edits, and for each its difference.
pub struct Listing<'l> {
    pub edits: &'l [Edit],
    pub differences: &'l [Difference],
    pub lines: &'l [Vec<Line>],
    pub is_truncated: bool,
}

impl Describer<'_, '_> {
    pub fn write_block(&mut self, report: &mut String, number: usize, group: &Group, listing: &Listing) {
        let (first, others) = (group.members[0] as usize, &group.members[1..]);
        let (edit, difference) = (listing.edits[first], &listing.differences[first]);
        let _ = write!(report, "{}\n\n{number}. {}", style::DIFFERENCE, difference.message);
        if group.is_repeat {
            let bound = if listing.is_truncated { "at least " } else { "" };
            let value = |at: usize| listing.differences[at].actual.as_ref().map(|it| &it.value);
            let varies = others.iter().any(|&it| value(it as usize) != value(first));
            let shift = self.shift(edit).filter(|_| varies).map_or(String::new(), |it| format!(", each by {it}"));
            let _ = write!(report, " ({bound}{} times{shift})", group.members.len());
            report.extend(others.iter().map(|_| style::REPEAT));
        } else if others.len() == 1 {
            *report += ", with its next sibling";
        } else if others.len() > 1 {
            let _ = write!(report, ", with its next {} siblings", others.len());
        }
        let indent = " ".repeat(number.ilog10() as usize + "1. ".len());
        let write = |report: &mut String, colour: char, line: &str| {
            let _ = write!(report, "\n{indent}{colour}{line}{}", style::PLAIN);
        };
        let write_lines = |report: &mut String, lines: &[Line]| {
            for (sign, line) in lines {
                let colour = match sign {
                    '-' => style::REMOVED,
                    '+' => style::ADDED,
                    _ => style::FAINT,
                };
                write(report, colour, &format!("{sign} {line}"));
            }
        };
        write(report, style::FAINT, &self.location(difference));
        let labels = self.labels(edit.item());
        if !labels.is_empty() {
            write(report, style::FAINT, &format!("under {labels}"));
        }
        write_lines(report, &listing.lines[first]);
        if group.is_repeat {
            write(report, style::FAINT, &self.other_places(group, listing));
            // No selector tells a labelled value from its siblings, so it would overlook them all.
            if let Some(hint) = Hint::overlooking(self.model, edit).filter(|_| labels.is_empty()) {
                let option = style::spelled(|spelling| hint.spelled(spelling));
                let _ = write!(report, "\n{indent}The {option} would overlook these.");
            }
            return;
        }
        for &other in others {
            let lines = &listing.lines[other as usize];
            // The parent's start tag is there already.
            let has_parent = !matches!(edit, Edit::Moved(_)) && lines[0].0 == ' ';
            report.push(style::DIFFERENCE);
            write_lines(report, &lines[usize::from(has_parent)..]);
        }
    }

    /// Where a change is repeated: the first few places and the last, without the steps that their paths all share.
    fn other_places(&mut self, group: &Group, listing: &Listing) -> String {
        const MOST_LISTED: usize = 12;
        /// The list is cut once it is longer than this.
        const WIDTH: usize = 200;
        let last = group.members.len() - 1;
        let listed = (0..last.min(MOST_LISTED)).chain([last]);
        let paths: Vec<_> = listed.map(|at| self.last_path(&listing.differences[group.members[at] as usize])).collect();
        let (first, mut start, mut end) = (steps(&paths[0]), usize::MAX, usize::MAX);
        for path in &paths[1..] {
            let shared = shared_ends(&first, &steps(path));
            (start, end) = (start.min(shared.0), end.min(shared.1));
        }
        let own_part = |path| {
            let steps = steps(path);
            shortened(&steps.get(start..steps.len() - end).unwrap_or(&steps).join("/"))
        };
        let (mut places, mut at) = (String::from("also at "), 1);
        while at < paths.len() - 1 && places.len() < WIDTH {
            places += &(own_part(&paths[at]) + ", ");
            at += 1;
        }
        places + if at < last { "… " } else { "" } + &own_part(&paths[paths.len() - 1])
    }
}

/// A slash within a predicate parts no steps.
fn steps(path: &str) -> Vec<&str> {
    let mut is_in_predicate = false;
    path.split(move |c| {
        is_in_predicate = c == '[' || is_in_predicate && c != ']';
        c == '/' && !is_in_predicate
    })
    .collect()
}
