//! What both sides of one call share: their names, and the memory that is freed when the call ends.

use std::{borrow::Cow, cell::RefCell};

use bumpalo::Bump;
use foldhash::HashMap;
use typed_arena::Arena;

use crate::dom::{Details, Name, NameParts, name};

/// The context of the running call.
pub type Cx<'a> = &'a Context<'a>;

#[allow(missing_debug_implementations, reason = "only a hidden method of `Input` names it")]
pub struct Context<'a> {
    /// Names and short strings, which need no drop.
    bump: Bump,
    strings: Arena<String>,
    details: Arena<Details<'a>>,
    by_parts: RefCell<HashMap<NameParts<'a>, &'a Name<'a>>>,
    expanded_ids: RefCell<HashMap<NameParts<'a>, u32>>,
}

impl<'a> Context<'a> {
    pub fn new() -> Self {
        Context {
            bump: Bump::with_capacity(2000),
            strings: Arena::with_capacity(1),
            details: Arena::with_capacity(1),
            by_parts: RefCell::new(HashMap::with_capacity_and_hasher(28, Default::default())),
            expanded_ids: RefCell::new(HashMap::with_capacity_and_hasher(28, Default::default())),
        }
    }

    pub fn copy(&'a self, text: &str) -> &'a str {
        self.bump.alloc_str(text)
    }

    /// Makes a string last as long as the call.
    #[inline]
    pub fn keep(&'a self, text: impl Into<Cow<'a, str>>) -> &'a str {
        /// Shorter strings are cheaper to copy than to hold as allocations of their own.
        const WORTH_HOLDING: usize = 256;
        match text.into() {
            Cow::Borrowed(text) => text,
            Cow::Owned(text) if text.len() < WORTH_HOLDING => self.copy(&text),
            Cow::Owned(text) => self.strings.alloc(text),
        }
    }

    pub fn details(&'a self, details: Details<'a>) -> &'a Details<'a> {
        self.details.alloc(details)
    }

    /// Interns a name.
    pub fn name(&'a self, parts: NameParts<'a>) -> &'a Name<'a> {
        let mut by_parts = self.by_parts.borrow_mut();
        let id = name::FIRST_FREE_ID + by_parts.len() as u32;
        by_parts.entry(parts).or_insert_with(|| {
            let expanded = self.expanded_id(parts.namespace, parts.key());
            self.bump.alloc(Name { id, expanded, parts })
        })
    }

    /// As [`Context::name`], for parts that do not live as long as the call.
    pub fn copy_name(&'a self, parts: NameParts<'_>) -> &'a Name<'a> {
        let by_parts = self.by_parts.borrow();
        let shorter_lived: &HashMap<NameParts<'_>, &'a Name<'a>> = &by_parts;
        let known = shorter_lived.get(&parts).copied();
        drop(by_parts);
        known.unwrap_or_else(|| self.name(parts.map(|part| self.copy(part))))
    }

    /// The number that all names with this namespace and local name have as `expanded`.
    pub fn expanded_id(&'a self, namespace: Option<&'a str>, local: &'a str) -> u32 {
        let mut ids = self.expanded_ids.borrow_mut();
        let next = name::FIRST_FREE_ID + ids.len() as u32;
        *ids.entry(NameParts { namespace, ..NameParts::bare(local) }).or_insert(next)
    }
}
