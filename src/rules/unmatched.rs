//! The names and selections that matched nothing. They are often misspelled, so a report lists them.

use std::cell::RefCell;

pub struct Entry {
    pub option: &'static str,
    pub written: String,
    is_matched: bool,
}

#[derive(Default)]
pub struct Unmatched(RefCell<Vec<Entry>>);

impl Unmatched {
    /// One that matched anywhere has matched.
    pub fn note(&self, option: &'static str, written: &str, is_matched: bool) {
        let mut all = self.0.borrow_mut();
        match all.iter_mut().find(|it| it.option == option && it.written == written) {
            Some(known) => known.is_matched |= is_matched,
            None => all.push(Entry { option, written: written.into(), is_matched }),
        }
    }

    /// Takes over what the same options matched in other documents.
    pub fn include(&self, other: &Unmatched) {
        other.0.borrow().iter().for_each(|it| self.note(it.option, &it.written, it.is_matched));
    }

    pub fn for_each(&self, visit: impl FnMut(&Entry)) {
        self.0.borrow().iter().filter(|it| !it.is_matched).for_each(visit);
    }
}
