//! XPath's `fn:deep-equal`.

use crate::{
    context::{Context, Cx},
    error::Result,
    matching::sides_match,
    model::{Model, Tree},
    node::{Document, NodeId, Reading},
    rules::{Options, Rules, Settings},
    xdm::{Sequence, Token},
};

/// XPath's `fn:deep-equal`, under [`Rules::Xpath31`] unless the options say otherwise.
///
/// ```
/// use domeq::{Markup, Options, Sequence, deep_equal};
///
/// let (a, b) = (Markup::xml("<p:a xmlns:p='urn:n'/>")?, Markup::xml("<a xmlns='urn:n'/>")?);
/// let (a, b) = (Sequence::new().value(1).node(&a), Sequence::new().value(1.0).node(&b));
/// assert!(deep_equal(&a, &b, &Options::default())?);
/// # Ok::<(), domeq::Error>(())
/// ```
pub fn deep_equal(a: &Sequence, b: &Sequence, options: &Options) -> Result<bool> {
    let cx = &Context::new();
    let settings = Settings::new(cx, options, Rules::Xpath31)?;
    let (trees_a, trees_b) = (read_trees(cx, a, &settings)?, read_trees(cx, b, &settings)?);
    let mut model = Model::new(cx, &settings);
    model.add_sequence(a, with_roots(&trees_a, &trees_b, &settings))?;
    model.add_sequence(b, with_roots(&trees_b, &trees_a, &settings))?;
    model.finish()?;
    sides_match(&model)
}

fn read_trees<'a>(cx: Cx<'a>, sequence: &Sequence<'a>, settings: &Settings) -> Result<Vec<Tree<'a>>> {
    let nodes =
        sequence.tokens.iter().filter_map(|token| if let Token::Node(node) = token { Some(*node) } else { None });
    nodes.map(|node| Tree::new(Document::read(cx, node, Reading::WHOLE)?, settings)).collect()
}

/// Markup stands for its only element when the node in the same place on the other side is an element.
fn with_roots<'a>(
    trees: &'a [Tree<'a>],
    others: &[Tree],
    settings: &Settings,
) -> impl Iterator<Item = (&'a Tree<'a>, NodeId)> {
    trees
        .iter()
        .enumerate()
        .map(|(index, tree)| (tree, others.get(index).map_or(0, |other| tree.root_beside(other, settings))))
}
