//! Finding an attribute by name in constant time, on elements that have very many.

use std::hash::BuildHasher;

use foldhash::{HashMap, HashSet, fast::RandomState};

use super::forest::{Forest, Id};
use crate::dom::NameParts;

/// Up to this many attributes are simply looked through.
const FEW: usize = 32;

/// Marks a key that more than one attribute has had.
const SEVERAL: usize = usize::MAX;

/// An element is indexed when it is first searched. It holds ids, so it must be dropped when any are freed.
#[derive(Default)]
pub struct AttributeIndex {
    elements: HashSet<Id>,
    /// Ids of attributes, in a type of map that the wasm has already. One that was removed may still be here.
    by_key: HashMap<u32, usize>,
    hasher: RandomState,
}

impl AttributeIndex {
    /// The same for a qualified name and its local part, so a new prefix does not change it.
    fn key(&self, element: Id, name: &str) -> u32 {
        self.hasher.hash_one(name.rsplit(':').next().unwrap_or(name)) as u32 ^ element
    }
}

impl Forest {
    /// The first attribute that `fits`, which accepts only those that have `name` as their qualified or local name.
    pub(super) fn find_attribute(&self, element: Id, name: &str, fits: &dyn Fn(NameParts) -> bool) -> Option<Id> {
        let is_wanted = |attribute: &Id| fits(self.node(*attribute).name());
        if self.attributes(element).nth(FEW).is_some() {
            if self.attribute_index.borrow_mut().elements.insert(element) {
                self.attributes(element).for_each(|attribute| self.index_attribute(element, attribute));
            }
            let index = self.attribute_index.borrow();
            let only = *index.by_key.get(&index.key(element, name))?;
            if only != SEVERAL {
                return Some(only as Id).filter(|&it| self.owner(it) == Some(element)).filter(is_wanted);
            }
        }
        self.attributes(element).find(is_wanted)
    }

    /// Keeps the index in step with an attribute that an element was given.
    pub(super) fn index_attribute(&self, element: Id, attribute: Id) {
        let (mut index, name) = (self.attribute_index.borrow_mut(), self.node(attribute).name());
        if !index.elements.contains(&element) {
            return;
        }
        // The two keys differ only where a plain tree gave names that do not agree.
        for name in [name.node_name, name.key()] {
            let key = index.key(element, name);
            let is_rival = |it| it == SEVERAL || it != attribute as usize && self.owner(it as Id).is_some();
            if index.by_key.insert(key, attribute as usize).is_some_and(is_rival) {
                index.by_key.insert(key, SEVERAL);
            }
        }
    }
}
