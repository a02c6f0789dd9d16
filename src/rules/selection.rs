//! Marks the nodes that the options' selections pick.

use super::{Settings, picking::pick};
use crate::{
    base::{error::Result, spelling::Spelling},
    dom::{Document, NodeId},
};

#[derive(Clone, Copy)]
pub enum Mark {
    Ignored = 1,
    ChildrenIgnored = 2,
    Unordered = 4,
    QName = 8,
    UnorderedPairs = 16,
}

/// For each node, its marks. Empty when there are no selections.
#[derive(Default)]
pub struct Marks(Vec<u8>);

impl Marks {
    /// The marks of each of the documents of one comparison.
    pub fn new(documents: &[&Document], settings: &Settings) -> Result<Vec<Marks>> {
        let mut all: Vec<_> = documents.iter().map(|_| Marks::default()).collect();
        // Rust has one field for the flag and another for the selections.
        let unordered = if Spelling::CALLER == Spelling::Rust { "unorderedParents" } else { "unordered" };
        for (option, selections, mark) in [
            ("ignore", &settings.ignore, Mark::Ignored),
            ("ignoreChildren", &settings.ignore_children, Mark::ChildrenIgnored),
            (unordered, &settings.unordered_parents, Mark::Unordered),
            ("unorderedPairs", &settings.unordered_pairs, Mark::UnorderedPairs),
            ("qnames", &settings.qnames, Mark::QName),
        ] {
            for selection in selections {
                for ((marks, document), ids) in
                    all.iter_mut().zip(documents).zip(pick(option, selection, documents, settings)?)
                {
                    ids.into_iter().for_each(|id| marks.add(id, mark, document.len()));
                }
            }
        }
        Ok(all)
    }

    /// Marks one of a document's `count` nodes.
    pub fn add(&mut self, id: NodeId, mark: Mark, count: u32) {
        self.0.resize(count as usize, 0);
        self.0[id as usize] |= mark as u8;
    }

    #[inline]
    pub fn has(&self, id: NodeId, mark: Mark) -> bool {
        self.0.get(id as usize).is_some_and(|marks| marks & mark as u8 != 0)
    }
}
