//! The declarations and rules in which two pieces of CSS differ.

use crate::{compare::align::lcs, rules::style::Statement};

/// A statement that changed, or that only one side has.
pub struct Change<'s> {
    /// The rules around it, the outermost first.
    pub within: Vec<&'s Statement<'s>>,
    pub sides: [Option<&'s Statement<'s>>; 2],
    /// It is on both sides, in another order.
    pub is_moved: bool,
}

pub struct Finder<'s, 'f> {
    /// Whether the values of two statements of one name match.
    pub values_match: &'f dyn Fn(&Statement, &Statement) -> bool,
    /// It stops once it has more changes than this.
    pub most: usize,
    pub changes: Vec<Change<'s>>,
}

impl<'s> Finder<'s, '_> {
    fn contents_match(&self, expected: &Statement, actual: &Statement) -> bool {
        match (&expected.block, &actual.block) {
            (Some(e), Some(a)) => e.len() == a.len() && e.iter().zip(a).all(|(e, a)| self.matches(e, a)),
            (None, None) => (self.values_match)(expected, actual),
            _ => false,
        }
    }

    fn matches(&self, expected: &Statement, actual: &Statement) -> bool {
        expected.name == actual.name && self.contents_match(expected, actual)
    }

    /// The statements of each list that are not in their longest common subsequence.
    fn leftovers(&self, [e, a]: [&'s [Statement<'s>]; 2]) -> [Vec<&'s Statement<'s>>; 2] {
        let common = lcs::common(e.len(), a.len(), &mut |x, y| Ok(self.matches(&e[x], &a[y]))).ok().flatten();
        let common_start =
            || (0..e.len().min(a.len())).take_while(|&at| self.matches(&e[at], &a[at])).map(|at| (at, at));
        let mut rest = [e, a].map(|list| list.iter().map(Some).collect::<Vec<_>>());
        for (x, y) in common.unwrap_or_else(|| common_start().collect()) {
            (rest[0][x], rest[1][y]) = (None, None);
        }
        rest.map(|list| list.into_iter().flatten().collect())
    }

    /// The recursion is as deep as the rules nest, which reading them bounds.
    pub fn find(&mut self, lists: [&'s [Statement<'s>]; 2], within: &[&'s Statement<'s>]) {
        /// These bound the time for a long sheet that was shuffled, or whose rules are much alike.
        const MOST_STEPS: usize = 1_000_000;
        const MOST_CANDIDATES: usize = 32;
        let ([expected, mut actual], known) = (self.leftovers(lists), self.changes.len());
        let change = |sides, is_moved| Change { within: within.to_vec(), sides, is_moved };
        let (mut moved, mut steps) = (None, 0);
        for &e in &expected {
            if self.changes.len() > self.most {
                return;
            }
            if let Some(at) = actual.iter().position(|a| self.matches(e, a)) {
                moved = moved.or(Some([Some(e), Some(actual.remove(at))]));
                steps += at;
                if steps > MOST_STEPS {
                    return self.changes.extend(moved.map(|sides| change(sides, true)));
                }
                continue;
            }
            let is_namesake = |a: &&Statement| a.name == e.name && a.block.is_some() == e.block.is_some();
            let is_renamed_rule = |a: &&Statement| e.block.is_some() && self.contents_match(e, a);
            let is_free = |a: &&Statement| !expected.iter().any(|other| self.matches(other, a));
            let find = |test: &dyn Fn(&&Statement) -> bool| {
                (0..actual.len()).filter(|&at| test(&actual[at])).take(MOST_CANDIDATES).find(|&at| is_free(&actual[at]))
            };
            let a = find(&is_namesake).or_else(|| find(&is_renamed_rule)).map(|at| actual.remove(at));
            match (&e.block, a.filter(|a| a.name == e.name).and_then(|a| a.block.as_ref())) {
                (Some(e_block), Some(a_block)) => self.find([e_block, a_block], &[within, &[e]].concat()),
                _ => self.changes.push(change([Some(e), a], false)),
            }
        }
        self.changes.extend(actual.into_iter().take(self.most + 1).map(|a| change([None, Some(a)], false)));
        // Any other change can shift declarations in the canonical order.
        self.changes.extend(moved.filter(|_| self.changes.len() == known).map(|sides| change(sides, true)));
    }
}
