//! The nodes that are compared on each side, and their verdict.

use std::{ops::Range, rc::Rc};

use super::{containment::Wanted, ids, operands::Operands};
use crate::{
    base::error::Result,
    compare::{
        model::{MarkedDocument, Model},
        variants::{self, Variant},
    },
    dom::{Cx, Document, NodeId},
    rules::Settings,
};

/// The sibling nodes that are compared on each side.
pub struct Sides<'a> {
    pub cx: Cx<'a>,
    pub trees: [&'a MarkedDocument<'a>; 2],
    pub nodes: [Range<NodeId>; 2],
    pub wanted: Option<Rc<Wanted>>,
}

impl<'a> Sides<'a> {
    /// Two whole trees. Markup stands for its one element beside an element.
    pub fn whole(cx: Cx<'a>, operands: &'a Operands<'a>) -> Self {
        let trees @ [expected, actual] = [&operands.expected[0], &operands.actual];
        let nodes = [(expected, actual), (actual, expected)].map(|(tree, other)| {
            let root = tree.root_beside(other, &operands.settings);
            root..tree.document.end(root)
        });
        Sides { cx, trees, nodes, wanted: None }
    }

    pub fn documents(&self) -> [&'a Document<'a>; 2] {
        self.trees.map(|tree| &tree.document)
    }

    /// The verdict, and the model that gave it.
    pub fn are_equal(&self, settings: &'a Settings<'a>) -> Result<(bool, Model<'a>)> {
        variants::are_equal(&|variant| self.model(settings, variant))
    }

    pub fn model(&self, settings: &'a Settings<'a>, variant: Variant) -> Result<Model<'a>> {
        let mut model = Model::new(self.cx, settings, variant);
        model.reserve(self.nodes[0].len() + self.nodes[1].len() + 2)?;
        model.add_nodes(self.trees[0], self.nodes[0].clone())?;
        model.add_nodes(self.trees[1], self.nodes[1].clone())?;
        model.process_white_space()?;
        if model.are_identical {
            return Ok(model);
        }
        self.wanted.as_ref().inspect(|wanted| wanted.loosen(&mut model));
        model.finish()?;
        if settings.generated_ids || settings.generated_ids_matching.is_some() {
            ids::rename(&mut model)?;
        }
        Ok(model)
    }
}
