//! From names as they are spelled to names with namespaces (Namespaces in XML 1.0).
//!
//! A document uses few names many times. Each spelling is checked once, and remembers what it last resolved to.

use foldhash::HashMap;

use super::scanner::{Scanner, malformed};
use crate::{
    base::{
        error::Result,
        limits,
        text::{chars, scan, visible::quoted},
    },
    dom::{Cx, Name, NameParts, ns},
};

/// An index of [`Names::spellings`].
pub type SpellingId = usize;

/// An index of [`Names::bindings`]. The first three are fixed.
type Slot = usize;
const DEFAULT: Slot = 0;
const XML: Slot = 1;
const XMLNS: Slot = 2;

type Binding<'a> = Option<&'a str>;

pub struct Spelling<'a> {
    pub written: &'a str,
    prefix: Option<&'a str>,
    local: &'a str,
    slot: Slot,
    /// As an attribute, the prefix that it binds.
    declares: Option<Slot>,
    resolved: Option<(Binding<'a>, &'a Name<'a>)>,
    /// The last tag that had it as an attribute.
    pub seen_in_tag: usize,
}

pub struct Names<'a> {
    pub spellings: Vec<Spelling<'a>>,
    by_text: HashMap<&'a str, SpellingId>,
    /// A cache of spellings, indexed by a few of their bytes. A hit saves hashing the whole name.
    recent: [u16; 256],
    /// By prefix.
    slots: HashMap<&'a str, Slot>,
    bindings: Vec<Binding<'a>>,
    /// What the open elements' declarations replaced.
    shadowed: Vec<(Slot, Binding<'a>)>,
    /// Each new name hashes its namespace, so a long one under many names would take quadratic time.
    namespace_bytes: u64,
    step_limit: u64,
}

/// Checks the word that was just read against `QName`, and gives its prefix and local part.
pub fn split<'a>(scanner: &mut Scanner<'a>, word: &'a str) -> Result<(Option<&'a str>, &'a str)> {
    if let Some(parts) = chars::split_qname(word) {
        return Ok(parts);
    }
    scanner.check_name(word)?;
    Err(scanner.fail_at(scanner.at - word.len(), format!("{} is not a prefix, a colon and a name", quoted(word))))
}

impl<'a> Names<'a> {
    pub fn new(step_limit: u64) -> Self {
        /// Enough for a small document, and what a table of sixteen buckets holds.
        const USUAL_SPELLINGS: usize = 14;
        Names {
            spellings: Vec::with_capacity(USUAL_SPELLINGS),
            by_text: HashMap::with_capacity_and_hasher(USUAL_SPELLINGS, Default::default()),
            recent: [0; 256],
            slots: HashMap::default(),
            bindings: vec![None, Some(ns::XML), Some(ns::XMLNS)],
            shadowed: Vec::new(),
            namespace_bytes: 0,
            step_limit,
        }
    }

    /// Reads a name.
    #[inline(always)]
    pub fn read(&mut self, scanner: &mut Scanner<'a>) -> Result<SpellingId> {
        let word = scanner.word();
        let bytes = word.as_bytes();
        let byte = |at: usize| bytes.get(at).map_or(0, |&byte| usize::from(byte));
        let mix = bytes.len() * 59 + byte(0) * 7 + byte(bytes.len() / 2) * 29 + byte(bytes.len().wrapping_sub(1));
        let guess = usize::from(self.recent[mix % 256]);
        if let Some(known) = self.spellings.get(guess)
            && scan::same(known.written.as_bytes(), bytes)
        {
            return Ok(guess);
        }
        let id = self.spelling(scanner, word)?;
        self.recent[mix % 256] = id as u16;
        Ok(id)
    }

    pub fn spelling(&mut self, scanner: &mut Scanner<'a>, written: &'a str) -> Result<SpellingId> {
        if let Some(&known) = self.by_text.get(written) {
            return Ok(known);
        }
        let (prefix, local) = split(scanner, written)?;
        scanner.markup.options().limits.check_names(self.spellings.len())?;
        let slot = prefix.map_or(DEFAULT, |prefix| self.slot(prefix));
        let declares = if slot == XMLNS { Some(self.slot(local)) } else { (written == "xmlns").then_some(DEFAULT) };
        self.by_text.insert(written, self.spellings.len());
        self.spellings.push(Spelling { written, prefix, local, slot, declares, resolved: None, seen_in_tag: 0 });
        Ok(self.spellings.len() - 1)
    }

    fn slot(&mut self, prefix: &'a str) -> Slot {
        match prefix {
            "xml" => XML,
            "xmlns" => XMLNS,
            _ => *self.slots.entry(prefix).or_insert_with(|| {
                self.bindings.push(None);
                self.bindings.len() - 1
            }),
        }
    }

    #[inline(always)]
    pub fn is_declaration(&self, attribute: SpellingId) -> bool {
        self.spellings[attribute].declares.is_some()
    }

    /// The constraints "Reserved Prefixes and Namespace Names" and "No Prefix Undeclaring".
    pub fn declare(&mut self, attribute: SpellingId, uri: &'a str) -> Result<()> {
        let slot = self.spellings[attribute].declares.unwrap_or(DEFAULT);
        if slot == XMLNS || uri == ns::XMLNS {
            return Err(malformed("the prefix xmlns and its namespace cannot be declared"));
        } else if (slot == XML) != (uri == ns::XML) {
            return Err(malformed(format!("the prefix xml and the namespace {} belong only to each other", ns::XML)));
        } else if uri.is_empty() && slot != DEFAULT {
            return Err(malformed("a prefix cannot be bound to an empty namespace"));
        }
        let binding = Some(uri).filter(|uri| !uri.is_empty());
        if binding != self.bindings[slot] {
            self.shadowed.push((slot, std::mem::replace(&mut self.bindings[slot], binding)));
        }
        Ok(())
    }

    /// The present scope, to go back to with [`Names::restore`].
    #[inline(always)]
    pub fn scope(&self) -> usize {
        self.shadowed.len()
    }

    #[inline(always)]
    pub fn restore(&mut self, scope: usize) {
        while self.shadowed.len() > scope
            && let Some((slot, binding)) = self.shadowed.pop()
        {
            self.bindings[slot] = binding;
        }
    }

    #[inline(always)]
    pub fn element(&mut self, cx: Cx<'a>, id: SpellingId) -> Result<&'a Name<'a>> {
        match self.spellings[id].slot {
            XMLNS => Err(malformed("an element cannot have the prefix xmlns")),
            slot => self.resolve(cx, id, self.bindings[slot]),
        }
    }

    #[inline(always)]
    pub fn attribute(&mut self, cx: Cx<'a>, id: SpellingId) -> Result<&'a Name<'a>> {
        let binding = match self.spellings[id] {
            Spelling { declares: Some(_), .. } => self.bindings[XMLNS],
            Spelling { slot: DEFAULT, .. } => None,
            Spelling { slot, .. } => self.bindings[slot],
        };
        self.resolve(cx, id, binding)
    }

    #[inline(always)]
    fn resolve(&mut self, cx: Cx<'a>, id: SpellingId, namespace: Binding<'a>) -> Result<&'a Name<'a>> {
        match self.spellings[id].resolved {
            Some((known, name)) if known.map(std::ptr::from_ref) == namespace.map(std::ptr::from_ref) => Ok(name),
            _ => self.resolve_anew(cx, id, namespace),
        }
    }

    #[inline(never)]
    fn resolve_anew(&mut self, cx: Cx<'a>, id: SpellingId, namespace: Binding<'a>) -> Result<&'a Name<'a>> {
        self.namespace_bytes += namespace.map_or(0, str::len) as u64;
        if self.namespace_bytes > self.step_limit {
            return Err(limits::exceeded("entityExpansion", self.step_limit, "bytes of namespaces repeated in names"));
        }
        let Spelling { written, prefix, local, ref mut resolved, .. } = self.spellings[id];
        if let (Some(prefix), None) = (prefix, namespace) {
            return Err(malformed(format!("the prefix {} is not bound to a namespace", quoted(prefix))));
        }
        let name = match *resolved {
            // The same namespace was declared again.
            Some((Some(known), name)) if namespace.is_some_and(|it| scan::same(it.as_bytes(), known.as_bytes())) => {
                name
            }
            _ => cx.name(NameParts { node_name: written, local: Some(local), prefix, namespace }),
        };
        *resolved = Some((namespace, name));
        Ok(name)
    }
}
