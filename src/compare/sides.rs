//! From two inputs to the model of the nodes that are compared.

use std::ops::Range;

use super::{containment::Wanted, ids};
use crate::{
    base::error::Result,
    compare::{
        matching::sides_match,
        model::{MarkedDocument, Model},
    },
    dom::{Cx, Document, Input, NodeId, Reading},
    rules::{Options, Rules, Settings, display::Spaces},
};

pub fn read<'a>(
    cx: Cx<'a>,
    expected: &'a dyn Input,
    actual: &'a dyn Input,
    options: &'a Options,
) -> Result<(Settings<'a>, [MarkedDocument<'a>; 2])> {
    let reading = Reading { form_state: options.form_state, ..Reading::WHOLE };
    let expected = Document::read(cx, expected, Reading { patterns: true, ..reading })?;
    let actual = Document::read(cx, actual, reading)?;
    let settings =
        Settings::new(cx, options, if expected.is_html() || actual.is_html() { Rules::Html } else { Rules::Xml })?;
    let trees = MarkedDocument::pair([expected, actual], &settings)?;
    Ok((settings, trees))
}

/// The sibling nodes that are compared on each side.
pub struct Sides<'w, 'a> {
    pub cx: Cx<'a>,
    pub trees: [&'a MarkedDocument<'a>; 2],
    pub nodes: [Range<NodeId>; 2],
    pub wanted: Option<&'w Wanted>,
    /// What the parent of the actual nodes does with white space.
    pub spaces: Spaces,
}

impl<'a> Sides<'_, 'a> {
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
        self.wanted.inspect(|wanted| wanted.loosen(&mut model));
        model.finish()?;
        if settings.generated_ids || settings.generated_ids_matching.is_some() {
            ids::rename(&mut model)?;
        }
        Ok(model)
    }
}
