//! Marks the nodes that the options' selections pick.

use super::{Settings, picking::pick, within::Scope};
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

/// For each node, its marks and its scope. Each list is empty when no option needs it.
#[derive(Default)]
pub struct Marks {
    marks: Vec<u8>,
    scopes: Vec<Scope>,
}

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
        for (entry, number) in settings.within.iter().zip(1..=u16::MAX) {
            for selection in &entry.select {
                for ((marks, document), ids) in
                    all.iter_mut().zip(documents).zip(pick("within", selection, documents, settings)?)
                {
                    marks.scopes.resize(document.len() as usize, Scope::default());
                    ids.into_iter().for_each(|id| marks.scopes[id as usize].select(entry, number));
                }
            }
        }
        all.iter_mut().zip(documents).for_each(|(marks, document)| Scope::inherit(&mut marks.scopes, document));
        Ok(all)
    }

    #[inline(always)]
    pub fn scope(&self, id: NodeId) -> Scope {
        self.scopes.get(id as usize).copied().unwrap_or_default()
    }

    /// Marks one of a document's `count` nodes.
    pub fn add(&mut self, id: NodeId, mark: Mark, count: u32) {
        self.marks.resize(count as usize, 0);
        self.marks[id as usize] |= mark as u8;
    }

    #[inline]
    pub fn has(&self, id: NodeId, mark: Mark) -> bool {
        self.marks.get(id as usize).is_some_and(|marks| marks & mark as u8 != 0)
    }
}
