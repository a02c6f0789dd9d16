//! `unorderedPairs`: a key, its value and whatever is between them become one item, so that they stay together.

use super::{ItemId, ItemKind, builder::Builder};
use crate::dom::{Kind, NodeId, holes};

/// How far the children of a parent of pairs have been read.
#[derive(Clone, Copy)]
pub enum Pairs {
    BeforeKey,
    BeforeValue(ItemId),
    AfterValue(ItemId),
}

impl Builder<'_, '_> {
    /// Call before each child. Ignored elements take their turn too, so that the others keep their partners.
    #[cold]
    pub fn advance_pairs(&mut self, child: NodeId) {
        if let Some(Pairs::AfterValue(_)) = self.frame().pairs {
            self.end_pair();
        }
        let is_element = self.document.kind(child) == Kind::Element;
        let is_any = self.has_patterns && holes::is_only_any(self.document.text(child));
        match self.frame().pairs {
            Some(Pairs::BeforeKey) if is_element => {
                self.end_run();
                let pair = self.model.push(ItemKind::Entry, 0, "", child);
                self.frame().pairs = Some(Pairs::BeforeValue(pair));
            }
            Some(Pairs::BeforeValue(pair)) if is_element || is_any => {
                self.frame().pairs = Some(Pairs::AfterValue(pair));
            }
            _ => {}
        }
    }

    /// Closes the pair that is open, if one is.
    #[cold]
    pub fn end_pair(&mut self) {
        let Some(Pairs::BeforeValue(pair) | Pairs::AfterValue(pair)) = self.frame().pairs else { return };
        self.end_run();
        self.model.close(pair);
        if self.model.len() == pair + 1 {
            self.model.items.pop();
        }
        self.frame().pairs = Some(Pairs::BeforeKey);
    }
}
