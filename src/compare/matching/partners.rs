//! Which sibling goes with which.

use foldhash::HashMap;

/// For each sibling on each side, the index of its partner on the other.
pub struct Partners {
    pub of_expected: Vec<Option<u32>>,
    pub of_actual: Vec<Option<u32>>,
}

impl Partners {
    pub fn new(expected: usize, actual: usize) -> Self {
        Partners { of_expected: vec![None; expected], of_actual: vec![None; actual] }
    }

    pub fn join(&mut self, expected: usize, actual: usize) {
        (self.of_expected[expected], self.of_actual[actual]) = (Some(actual as u32), Some(expected as u32));
    }

    pub fn unpair(&mut self, expected: usize) {
        if let Some(actual) = self.of_expected[expected].take() {
            self.of_actual[actual as usize] = None;
        }
    }

    pub fn are_free(&self, expected: usize, actual: usize) -> bool {
        self.of_expected[expected].is_none() && self.of_actual[actual].is_none()
    }

    /// Joins free siblings that have the same key, first with first.
    pub fn join_by(&mut self, of_expected: &dyn Fn(usize) -> Option<u32>, of_actual: &dyn Fn(usize) -> Option<u32>) {
        let (mut first, mut next) = (HashMap::<u32, u32>::default(), vec![None; self.of_actual.len()]);
        for actual in (0..next.len()).rev().filter(|&actual| self.of_actual[actual].is_none()) {
            next[actual] = of_actual(actual).and_then(|key| first.insert(key, actual as u32));
        }
        for expected in 0..self.of_expected.len() {
            let Some(key) = self.of_expected[expected].is_none().then(|| of_expected(expected)).flatten() else {
                continue;
            };
            if let Some(actual) = first.remove(&key) {
                self.join(expected, actual as usize);
                first.extend(next[actual as usize].map(|next| (key, next)));
            }
        }
    }
}
