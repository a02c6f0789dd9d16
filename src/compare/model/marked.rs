//! One side of a comparison before the rules are applied to it.

use crate::{
    base::error::Result,
    dom::{Document, NodeId},
    rules::{
        Settings,
        selection::{Mark, Marks},
    },
};

/// A document, and what the options' selections pick in it.
pub struct MarkedDocument<'a> {
    pub document: Document<'a>,
    pub(super) marks: Marks,
    pub(super) has_inner_trees: bool,
}

impl<'a> MarkedDocument<'a> {
    pub fn new(document: Document<'a>, settings: &Settings) -> Result<Self> {
        let [marks] = Marks::new([&document], settings)?;
        Ok(Self::with_marks(document, marks))
    }

    pub fn pair([expected, actual]: [Document<'a>; 2], settings: &Settings) -> Result<[Self; 2]> {
        let [of_expected, of_actual] = Marks::new([&expected, &actual], settings)?;
        Ok([Self::with_marks(expected, of_expected), Self::with_marks(actual, of_actual)])
    }

    fn with_marks(document: Document<'a>, marks: Marks) -> Self {
        let has_inner_trees = (0..document.len()).any(|id| document.kind(id).is_inner_tree());
        MarkedDocument { marks, document, has_inner_trees }
    }

    /// The node that it stands for beside another tree.
    pub fn root_beside(&self, other: &MarkedDocument, settings: &Settings) -> NodeId {
        self.document.counterpart((other.document.kind(0), other.document.name(0)), |kind| settings.skips(kind))
    }

    pub fn ignores(&self, id: NodeId) -> bool {
        self.marks.has(id, Mark::Ignored)
    }

    pub fn hides_content(&self, id: NodeId) -> bool {
        self.ignores(id) || self.marks.has(id, Mark::ChildrenIgnored)
    }
}
