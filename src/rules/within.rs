//! The option `within`: options that hold for some nodes and all that is in them.

use super::{Selection, Settings, Whitespace};
use crate::{
    dom::{Document, Format, Kind, NodeId},
    xpath::xdm::collation::Collation,
};

/// Options for the selected nodes and all that is in them. For each option, the innermost that sets it wins.
#[derive(Debug, Clone, Default)]
pub struct Within {
    /// The nodes.
    pub select: Vec<Selection>,
    /// How much numbers may differ.
    pub tolerance: Option<f64>,
    /// Which white space counts.
    pub whitespace: Option<Whitespace>,
    /// The URI of the collation for text and values.
    pub collation: Option<String>,
    /// Compares their text as markup.
    pub embedded: Option<Format>,
}

/// For each of those options, the entry that sets it for a node. Entries count from 1, and 0 is none.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Scope([u16; 4]);

const TOLERANCE: usize = 0;
const WHITESPACE: usize = 1;
const COLLATION: usize = 2;
const EMBEDDED: usize = 3;

impl Scope {
    /// Applies the entry that has this number to a node that it selects.
    pub fn select(&mut self, entry: &Within, number: u16) {
        let is_set = [
            entry.tolerance.is_some(),
            entry.whitespace.is_some(),
            entry.collation.is_some(),
            entry.embedded.is_some(),
        ];
        self.0.iter_mut().zip(is_set).filter(|it| it.1).for_each(|it| *it.0 = number);
    }

    /// Hands each node's scope down. An attribute is embedded markup only if it is selected itself.
    pub fn inherit(scopes: &mut [Scope], document: &Document) {
        for id in 1..scopes.len() as NodeId {
            let parent = scopes[document.parent(id).unwrap_or(0) as usize];
            let inherited = if document.kind(id) == Kind::Attribute { &parent.0[..EMBEDDED] } else { &parent.0 };
            scopes[id as usize].0.iter_mut().zip(inherited).filter(|it| *it.0 == 0).for_each(|it| *it.0 = *it.1);
        }
    }

    /// Nodes with the same number have the same collation.
    pub fn collation_number(self) -> usize {
        self.0[COLLATION].into()
    }
}

impl Settings<'_> {
    fn entry(&self, scope: Scope, option: usize) -> Option<&Within> {
        self.options.within.get(usize::from(scope.0[option]).checked_sub(1)?)
    }

    /// The tolerance between two nodes. A selection may pick a node on one side only, as under `partial`.
    pub fn tolerance_between(&self, scopes: [Scope; 2]) -> Option<f64> {
        let own = scopes.iter().filter_map(|&scope| self.entry(scope, TOLERANCE)?.tolerance);
        own.reduce(f64::min).or(self.options.tolerance)
    }

    /// The largest tolerance that any node has.
    pub fn widest_tolerance(&self) -> Option<f64> {
        self.options.within.iter().filter_map(|it| it.tolerance).chain(self.options.tolerance).reduce(f64::max)
    }

    /// The white space of the markup that is embedded in a text is left to the rules for that markup.
    #[inline(always)]
    pub fn whitespace_in(&self, scope: Scope) -> Whitespace {
        match scope {
            Scope([_, 0, _, 0]) => self.whitespace,
            Scope([.., 0]) => self.own_whitespace(scope).unwrap_or(self.whitespace),
            _ => Whitespace::Strip,
        }
    }

    pub fn own_whitespace(&self, scope: Scope) -> Option<Whitespace> {
        self.entry(scope, WHITESPACE)?.whitespace
    }

    /// Whether any node may have this kind of white space.
    pub fn has_whitespace(&self, kind: Whitespace) -> bool {
        self.whitespace == kind || self.options.within.iter().any(|it| it.whitespace == Some(kind))
    }

    pub fn collation_uri(&self, scope: Scope) -> Option<&String> {
        self.entry(scope, COLLATION).map_or(self.options.collation.as_ref(), |it| it.collation.as_ref())
    }

    /// Each collation, by [`Scope::collation_number`].
    pub fn collations(&self) -> impl Iterator<Item = &Collation> {
        std::iter::once(&self.collation).chain(&self.collations_within)
    }

    pub fn embedded_in(&self, scope: Scope) -> Option<Format> {
        self.entry(scope, EMBEDDED)?.embedded
    }
}
