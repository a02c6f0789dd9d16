//! `diff` and `contains`: a verdict, its edits, and the words for them.

use super::{Containment, Diff, Difference, Inspect, contains_with};
use crate::{
    base::{error::Result, text::escape},
    compare::sides::{Sides, read},
    diff::{Edits, hints},
    dom::{Context, Document, Input},
    rules::{Options, Settings, display::Spaces},
};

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

/// As [`diff`], with a look at each difference while the documents are there.
pub fn diff_with(expected: &dyn Input, actual: &dyn Input, options: &Options, inspect: Inspect) -> Result<Diff> {
    let cx = &Context::new();
    let (settings, [expected, actual]) = read(cx, expected, actual, options)?;
    let nodes = [(&expected, &actual), (&actual, &expected)].map(|(tree, other)| {
        let root = tree.root_beside(other, &settings);
        root..tree.document.end(root)
    });
    let sides = Sides { cx, trees: [&expected, &actual], nodes, wanted: None, spaces: Spaces::Collapse };
    let (model, edits) = Edits::between(&sides, &settings)?;
    let candidates = if edits.list.is_empty() { Vec::new() } else { hints::candidates(&model, &edits, options) };
    let mut diff = super::write(&model, sides.documents(), edits, inspect);
    drop(model);
    let trials = candidates.iter().map(|it| Settings::new(cx, &it.1, settings.rules)).collect::<Result<Vec<_>>>()?;
    for ((option, _), settings) in candidates.iter().zip(&trials) {
        if sides.model(settings).and_then(|model| sides.are_equal(&model)).unwrap_or(false) {
            diff.report += &format!("\n\nThey are equal with the option {option}.");
            break;
        }
    }
    Ok(diff)
}
