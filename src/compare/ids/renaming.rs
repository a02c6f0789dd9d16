//! A one-to-one map between the two sides' ids, which can be taken back step by step.

use foldhash::HashMap;

use super::table::{Id, Table};

pub struct Renaming<'t> {
    ids: &'t [Id<'t>],
    partners: Vec<Option<usize>>,
    /// The expected ids that have a partner, in the order in which they got it.
    joined: Vec<usize>,
}

impl<'t> Renaming<'t> {
    pub fn new(ids: &'t [Id<'t>]) -> Self {
        Renaming { ids, partners: vec![None; ids.len()], joined: Vec::new() }
    }

    pub fn partner(&self, id: usize) -> Option<usize> {
        self.partners[id]
    }

    /// Maps one id to the other if that is allowed, and tells whether they are now a pair.
    pub fn pair(&mut self, expected: usize, actual: usize) -> bool {
        let (ids, before) = (self.ids, self.checkpoint());
        let (e, a) = (&ids[expected], &ids[actual]);
        let is_paired = if e.shape == a.shape {
            let mut followed =
                e.parts.iter().zip(&a.parts).filter(|&(&e, &a)| ids[e].is_followed || ids[a].is_followed);
            self.join(expected, actual) && followed.all(|(&e, &a)| self.join(e, a))
        } else {
            e.is_free && a.is_free && self.join(expected, actual)
        };
        if !is_paired {
            self.roll_back(before);
        }
        is_paired
    }

    fn join(&mut self, expected: usize, actual: usize) -> bool {
        if self.partners[expected].is_none() && self.partners[actual].is_none() {
            (self.partners[expected], self.partners[actual]) = (Some(actual), Some(expected));
            self.joined.push(expected);
        }
        self.partners[expected] == Some(actual)
    }

    /// Pairs the ids that are left and are spelled the same, so that a report does not call them different.
    pub fn pair_namesakes(&mut self, table: &Table) {
        let (ids, (expected, actual)) = (self.ids, table.sites.split_at(table.expected_sites));
        let by_text: HashMap<_, _> = actual.iter().flat_map(|site| &site.ids).map(|&id| (ids[id].text, id)).collect();
        for &id in expected.iter().flat_map(|site| &site.ids) {
            by_text.get(ids[id].text).inspect(|&&other| _ = self.pair(id, other));
        }
    }

    pub fn checkpoint(&self) -> usize {
        self.joined.len()
    }

    pub fn roll_back(&mut self, checkpoint: usize) {
        for expected in self.joined.drain(checkpoint..) {
            self.partners[expected].take().inspect(|&actual| self.partners[actual] = None);
        }
    }
}
