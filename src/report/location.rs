//! Where a difference is, for a reader: a plain path, the lines in the source, and the labels that it stands under.

use super::{Place, describe::Describer, excerpt::Excerpts};
use crate::{
    base::text::{
        chars,
        visible::{printable, quoted},
    },
    compare::model::ItemId,
    diff::labels::{element_before, labels_in},
    dom::{Kind, NodeId},
    report::{Difference, DifferenceKind},
};

impl Describer<'_, '_> {
    fn plain_path(&mut self, side: usize, place: &Option<Place>) -> Option<String> {
        Some(printable(&self.paths[side].plain_path(place.as_ref()?.node)))
    }

    /// The path on the actual side, unless the node is not there.
    pub fn last_path(&mut self, difference: &Difference) -> String {
        self.plain_path(1, &difference.actual).or_else(|| self.plain_path(0, &difference.expected)).unwrap_or_default()
    }

    /// Such as `at /a/b (expected line 2:5, actual line 1:4)`.
    pub fn location(&mut self, difference: &Difference) -> String {
        let (to, is_move) = (self.last_path(difference), difference.kind == DifferenceKind::Moved);
        let paths = match is_move.then(|| self.plain_path(0, &difference.expected)).flatten() {
            Some(from) if from != to => format!("from {} to {}", shortened(&from), shortened(&to)),
            _ => format!("at {}", shortened(&to)),
        };
        match [position(&difference.expected), position(&difference.actual)] {
            [Some(expected), Some(actual)] if expected == actual => format!("{paths} ({actual})"),
            [Some(expected), Some(actual)] => format!("{paths} (expected {expected}, actual {actual})"),
            [Some(expected), None] => format!("{paths} (expected {expected})"),
            [None, Some(actual)] => format!("{paths} (actual {actual})"),
            [None, None] => paths,
        }
    }

    /// The nearest labels of the values that an item is in, such as `"Tests" > "Duration"`. Empty if there are none.
    pub fn labels(&mut self, id: ItemId) -> String {
        const MOST_LABELS: usize = 3;
        const MOST_LEVELS: usize = 32;
        let (side, (Excerpts(document), node)) = (self.side(id), self.source(id));
        let (mut labels, mut count) = (String::new(), 0);
        for value in document.lineage(node).take(MOST_LEVELS) {
            let Some(label) = self.label_of(side, value) else { continue };
            let text = document.string_value(label);
            if count < MOST_LABELS && !chars::is_blank(&text) {
                labels = quoted(chars::trim(&text)) + if count > 0 { " > " } else { "" } + &labels;
                count += 1;
            }
        }
        labels
    }

    fn label_of(&mut self, side: usize, value: NodeId) -> Option<NodeId> {
        /// How many values one label is looked for past.
        const MOST_VALUES: usize = 8;
        let document = self.documents[side];
        let parent = document.parent(value).filter(|_| document.kind(value) == Kind::Element)?;
        let known = self.first_labels[side].entry(parent);
        let first = *known.or_insert_with(|| labels_in(document, parent).map_or(0, |it| it.first));
        let is_label = |&id: &NodeId| document.name(id).key() == document.name(first).key();
        if first == 0 || is_label(&value) {
            return None;
        }
        std::iter::successors(Some(value), |&it| element_before(document, it)).take(1 + MOST_VALUES).find(is_label)
    }
}

/// Of a long path, the end says the most.
pub fn shortened(path: &str) -> String {
    const LONGEST: usize = 200;
    let start = path.len().saturating_sub(LONGEST);
    match (start..path.len()).find(|&at| path.as_bytes()[at] == b'/') {
        Some(step) if start > 0 => format!("…{}", &path[step..]),
        _ => path.into(),
    }
}

fn position(place: &Option<Place>) -> Option<String> {
    let place = place.as_ref()?;
    Some(format!("line {}{}", place.line?, place.column.map_or(String::new(), |column| format!(":{column}"))))
}
