//! One side of a comparison before the rules are applied to it.

use std::cell::RefCell;

use super::Model;
use crate::{
    base::error::Result,
    dom::{Document, NodeId},
    rules::layout::{Layout, Layouts, SheetOptions},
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
    /// Made when white space is first found to differ.
    layouts: RefCell<Option<Layouts<'a, 'a>>>,
}

impl<'a> MarkedDocument<'a> {
    /// Marks the documents of one comparison. A prefix in a selection needs to be bound in only one of them.
    pub fn all(documents: Vec<Document<'a>>, settings: &Settings) -> Result<Vec<Self>> {
        let marks = Marks::new(&documents.iter().collect::<Vec<_>>(), settings)?;
        Ok(documents.into_iter().zip(marks).map(|(document, marks)| Self::with_marks(document, marks)).collect())
    }

    fn with_marks(document: Document<'a>, marks: Marks) -> Self {
        let has_inner_trees = (0..document.len()).any(|id| document.kind(id).is_inner_tree());
        MarkedDocument { marks, document, has_inner_trees, layouts: RefCell::default() }
    }

    /// The node that it stands for beside another tree.
    pub fn root_beside(&self, other: &MarkedDocument, settings: &Settings) -> NodeId {
        self.document.counterpart((other.document.kind(0), other.document.name(0)), |kind| settings.skips(kind))
    }

    pub(super) fn layouts(&'a self, model: &Model<'a>, ask: impl Fn(&mut Layouts) -> Result<Layout>) -> Result<Layout> {
        let (mut layouts, options) = (self.layouts.borrow_mut(), model.settings.options);
        let sheets = SheetOptions { given: &options.style_sheets, reads_own: !options.ignore_own_styles };
        ask(match &mut *layouts {
            Some(layouts) => layouts,
            none => none.insert(Layouts::new(&self.document, sheets)?),
        })
    }

    pub fn ignore(&mut self, id: NodeId) {
        self.marks.add(id, Mark::Ignored, self.document.len());
    }

    pub fn ignores(&self, id: NodeId) -> bool {
        self.marks.has(id, Mark::Ignored)
    }

    pub fn hides_content(&self, id: NodeId) -> bool {
        self.ignores(id) || self.marks.has(id, Mark::ChildrenIgnored)
    }
}
