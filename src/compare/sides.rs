//! The nodes that are compared on each side, and their verdict.

use std::{ops::Range, rc::Rc};

use super::{containment::Wanted, ids, operands::Operands};
use crate::{
    base::error::Result,
    compare::{
        matching::sides_match,
        model::{MarkedDocument, Model},
    },
    dom::{Cx, Document, NodeId},
    rules::{Settings, display::Spaces},
};

/// The sibling nodes that are compared on each side.
pub struct Sides<'a> {
    pub cx: Cx<'a>,
    pub trees: [&'a MarkedDocument<'a>; 2],
    pub nodes: [Range<NodeId>; 2],
    pub wanted: Option<Rc<Wanted>>,
    /// What the parent of the actual nodes does with white space.
    pub spaces: Spaces,
}

impl<'a> Sides<'a> {
    /// Two whole trees. Markup stands for its one element beside an element.
    pub fn whole(cx: Cx<'a>, operands: &'a Operands<'a>) -> Self {
        let trees @ [expected, actual] = [&operands.expected[0], &operands.actual];
        let nodes = [(expected, actual), (actual, expected)].map(|(tree, other)| {
            let root = tree.root_beside(other, &operands.settings);
            root..tree.document.end(root)
        });
        Sides { cx, trees, nodes, wanted: None, spaces: Spaces::Collapse }
    }

    pub fn documents(&self) -> [&'a Document<'a>; 2] {
        self.trees.map(|tree| &tree.document)
    }

    /// The verdict, given [`Sides::model`]. An optional break before text that starts with a space is read as nothing at
    /// first, and then as the space.
    pub fn are_equal(&self, model: &Model<'a>) -> Result<bool> {
        Ok(sides_match(model)? || model.has_yielded_breaks && sides_match(&self.model_with(model.settings, false)?)?)
    }

    pub fn model(&self, settings: &'a Settings<'a>) -> Result<Model<'a>> {
        self.model_with(settings, true)
    }

    pub fn model_with(&self, settings: &'a Settings<'a>, breaks_yield: bool) -> Result<Model<'a>> {
        let mut model = Model::new(self.cx, settings);
        model.breaks_yield = breaks_yield;
        model.outer_spaces = self.spaces;
        model.reserve(self.nodes[0].len() + self.nodes[1].len() + 2)?;
        model.add_nodes(self.trees[0], self.nodes[0].clone())?;
        model.add_nodes(self.trees[1], self.nodes[1].clone())?;
        self.wanted.as_ref().inspect(|wanted| wanted.loosen(&mut model));
        model.finish()?;
        if settings.generated_ids || settings.generated_ids_matching.is_some() {
            ids::rename(&mut model)?;
        }
        Ok(model)
    }
}
