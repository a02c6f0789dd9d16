//! Names as the atoms that the tree builder takes.
//!
//! A long name that HTML does not know would go in a global table with a fixed number of buckets, which is quadratic
//! in the number of such names. The builder only ever compares them, so it gets a short alias, which an atom holds
//! in place. An alias starts with a space, as no name can, and has no letters, so it has no case.

use html5ever::LocalName;

use crate::dom::Cx;

/// The longest name that an atom holds in place.
const INLINE: usize = 7;
/// The digits of an alias are the 32 characters from the space on, none of which is a letter.
const DIGIT_BITS: usize = 5;

pub struct Atoms<'a> {
    cx: Cx<'a>,
    aliased: Vec<&'a str>,
}

impl<'a> Atoms<'a> {
    pub fn new(cx: Cx<'a>) -> Self {
        Atoms { cx, aliased: Vec::new() }
    }

    /// To be called once for each name.
    pub fn add(&mut self, name: &str) -> LocalName {
        let known = if name.len() <= INLINE { Some(name.into()) } else { LocalName::try_static(name) };
        // The standard has dropped the rules for `isindex` that html5ever still has.
        known.filter(|_| name != "isindex").unwrap_or_else(|| {
            let number = self.aliased.len();
            self.aliased.push(self.cx.copy(name));
            let digit = |place: usize| char::from(b' ' + (number >> (place * DIGIT_BITS) & 31) as u8);
            std::iter::once(' ').chain((0..INLINE - 1).map(digit)).collect::<String>().into()
        })
    }

    pub fn name<'n>(&'n self, atom: &'n str) -> &'n str {
        let Some(digits) = atom.strip_prefix(' ') else { return atom };
        self.aliased[digits.bytes().rfold(0, |number, digit| number << DIGIT_BITS | usize::from(digit - b' '))]
    }
}
