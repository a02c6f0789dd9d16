//! Where two trees differ. The verdict comes from `matching`; this stage only explains it.

mod align;
mod edits;
mod hints;
mod ids;
mod keys;
pub mod lcs;
mod likeness;
mod moves;
mod outcome;
mod search;
mod texts;
mod walk;

use std::ops::Range;

pub use edits::{Edit, Edits};
pub use outcome::{Containment, Diff, Difference, DifferenceKind, Place};

use self::search::Wanted;
use crate::{
    context::{Context, Cx},
    error::{Error, Result},
    matching::sides_match,
    model::{Model, Tree},
    node::{Document, Input, NodeId, Reading},
    report::{self, Inspect},
    rules::{Options, Rules, Settings, display::Spaces},
    text::escape,
};

const DEFAULT_MAX_DIFFERENCES: usize = 1000;

/// How `actual` differs from `expected`.
///
/// ```
/// use domeq::{Markup, Options, diff};
///
/// let (before, after) = (Markup::xml("<a><b/><c/></a>")?, Markup::xml("<a><c/></a>")?);
/// let found = diff(&before, &after, &Options::default())?;
/// assert_eq!(found.differences[0].message, "Element <b> in <a> was removed");
/// # Ok::<(), domeq::Error>(())
/// ```
pub fn diff(expected: &dyn Input, actual: &dyn Input, options: &Options) -> Result<Diff> {
    diff_with(expected, actual, options, &mut make_outer)
}

/// Looks for the nodes of `expected` anywhere in `actual`, as a run of siblings.
pub fn contains(expected: &dyn Input, actual: &dyn Input, options: &Options) -> Result<Containment> {
    contains_with(expected, actual, options, &mut make_outer)
}

fn make_outer(difference: &mut Difference, _: [&Document; 2]) {
    for place in [&mut difference.expected, &mut difference.actual].into_iter().flatten() {
        place.value = escape::outer(&place.value).into();
    }
}

pub fn diff_with(expected: &dyn Input, actual: &dyn Input, options: &Options, inspect: Inspect) -> Result<Diff> {
    let cx = &Context::new();
    let (settings, [expected, actual]) = read(cx, expected, actual, options)?;
    let nodes = [(&expected, &actual), (&actual, &expected)].map(|(tree, other)| {
        let root = tree.root_beside(other, &settings);
        root..tree.document.end(root)
    });
    let sides = Sides { cx, trees: [&expected, &actual], nodes, wanted: None, spaces: Spaces::Collapse };
    let (model, edits) = sides.compare(&settings, options.max_differences.unwrap_or(DEFAULT_MAX_DIFFERENCES))?;
    let candidates = if edits.list.is_empty() { Vec::new() } else { hints::candidates(&model, &edits, options) };
    let mut diff = report::write(&model, sides.documents(), edits, inspect);
    drop(model);
    let trials = candidates.iter().map(|it| Settings::new(cx, &it.1, settings.rules)).collect::<Result<Vec<_>>>()?;
    for ((option, _), settings) in candidates.iter().zip(&trials) {
        if sides.model(settings).and_then(|model| sides_match(&model)).unwrap_or(false) {
            diff.report += &format!("\n\nThey are equal with the option {option}.");
            break;
        }
    }
    Ok(diff)
}

pub fn contains_with(
    expected: &dyn Input,
    actual: &dyn Input,
    options: &Options,
    inspect: Inspect,
) -> Result<Containment> {
    /// The nearest miss is sought among this many, each counted up to this many edits.
    const MOST_MISSES: usize = 200;
    const MOST_EDITS: usize = 50;
    let cx = &Context::new();
    let (settings, [expected, actual]) = read(cx, expected, actual, options)?;
    let wanted =
        Wanted::new(&expected.document, &settings).ok_or_else(|| Error::usage("there is nothing to look for"))?;
    let spaces = search::spaces(&actual.document);
    let sides = |nodes: Range<NodeId>| {
        let spaces = actual.document.parent(nodes.start).map_or(Spaces::Collapse, |parent| spaces[parent as usize]);
        Sides { cx, trees: [&expected, &actual], nodes: [wanted.nodes.clone(), nodes], wanted: Some(&wanted), spaces }
    };
    let (mut count, mut misses, mut closest) = (0, 0, None);
    for nodes in wanted.candidates(&actual, &settings) {
        let here = sides(nodes.clone());
        let model = here.model(&settings)?;
        if sides_match(&model)? || model.has_yielded_breaks && sides_match(&here.model_with(&settings, false)?)? {
            count += 1;
        } else if misses < MOST_MISSES {
            let distance = Edits::find(&model, MOST_EDITS)?.weight(&model);
            closest = closest.filter(|(least, _)| *least <= distance).or(Some((distance, nodes)));
            misses += 1;
        }
    }
    let Some(sides) = closest.map(|(_, nodes)| sides(nodes)) else { return Ok(Containment { count, closest: None }) };
    let (model, edits) = sides.compare(&settings, options.max_differences.unwrap_or(DEFAULT_MAX_DIFFERENCES))?;
    Ok(Containment { count, closest: Some(report::write(&model, sides.documents(), edits, inspect)) })
}

fn read<'a>(
    cx: Cx<'a>,
    expected: &'a dyn Input,
    actual: &'a dyn Input,
    options: &'a Options,
) -> Result<(Settings<'a>, [Tree<'a>; 2])> {
    let reading = Reading { form_state: options.form_state, ..Reading::WHOLE };
    let expected = Document::read(cx, expected, Reading { patterns: true, ..reading })?;
    let actual = Document::read(cx, actual, reading)?;
    let settings =
        Settings::new(cx, options, if expected.is_html() || actual.is_html() { Rules::Html } else { Rules::Xml })?;
    let trees = Tree::pair([expected, actual], &settings)?;
    Ok((settings, trees))
}

/// The sibling nodes that are compared on each side.
struct Sides<'w, 'a> {
    cx: Cx<'a>,
    trees: [&'a Tree<'a>; 2],
    nodes: [Range<NodeId>; 2],
    wanted: Option<&'w Wanted>,
    /// What the parent of the actual nodes does with white space.
    spaces: Spaces,
}

impl<'a> Sides<'_, 'a> {
    fn documents(&self) -> [&'a Document<'a>; 2] {
        self.trees.map(|tree| &tree.document)
    }

    /// An optional break before text that starts with a space is read as nothing. It may be the space instead.
    fn compare(&self, settings: &'a Settings<'a>, most: usize) -> Result<(Model<'a>, Edits)> {
        let model = self.model(settings)?;
        let edits = Edits::find(&model, most)?;
        if model.has_yielded_breaks && !edits.list.is_empty() {
            let spaced = self.model_with(settings, false)?;
            let fewer = Edits::find(&spaced, most)?;
            if fewer.list.len() < edits.list.len() {
                return Ok((spaced, fewer));
            }
        }
        Ok((model, edits))
    }

    fn model(&self, settings: &'a Settings<'a>) -> Result<Model<'a>> {
        self.model_with(settings, true)
    }

    fn model_with(&self, settings: &'a Settings<'a>, breaks_yield: bool) -> Result<Model<'a>> {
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
