//! What `diff` and `contains` give.

use std::fmt;

use super::style;
use crate::base::spelling::Spelling;

/// How two trees differ. Its `Display` is the report.
#[derive(Debug, Clone)]
pub struct Diff {
    /// The verdict. It is exact even when the list is cut short or crude.
    pub equal: bool,
    /// In document order.
    pub differences: Vec<Difference>,
    /// Whether there are more than were asked for.
    pub truncated: bool,
    pub(crate) report: String,
}

/// One edit.
#[derive(Debug, Clone)]
pub struct Difference {
    /// What sort of edit.
    pub kind: DifferenceKind,
    /// One plain sentence.
    pub message: String,
    /// Where it is on the expected side, unless it was added.
    pub expected: Option<Place>,
    /// Where it is on the actual side, unless it was removed.
    pub actual: Option<Place>,
}

/// The sorts of edit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DifferenceKind {
    /// Only on the actual side.
    Added,
    /// Only on the expected side.
    Removed,
    /// On both, in different places.
    Moved,
    /// On both, with another name or value.
    Changed,
}

/// A node on one side.
#[derive(Debug, Clone)]
pub struct Place {
    /// An XPath that `evaluate` resolves to it.
    pub path: String,
    /// The DOM's `nodeType`.
    pub node_type: u8,
    /// The value or the name that changed. For a whole element, the start of its markup.
    pub value: String,
    /// From 1, for markup.
    pub line: Option<u32>,
    /// From 1, for XML.
    pub column: Option<u32>,
    /// Its number in document order, attributes included.
    pub node: u32,
}

/// What a search for some nodes in a tree found.
#[derive(Debug, Clone)]
pub struct Containment {
    /// How many times they are there.
    pub count: usize,
    /// How the nearest miss differs, if anything starts like them and does not match.
    pub closest: Option<Diff>,
}

impl Diff {
    /// The report, with a terminal's colour codes if asked, and at most `most` differences written out.
    pub fn report(&self, is_coloured: bool, most: usize) -> String {
        style::show(&self.report, is_coloured, most, Spelling::CALLER)
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report(false, usize::MAX))
    }
}
