//! `diff` and `contains`: a verdict, its edits, and the words for them.

use super::{Containment, Diff, Difference, Inspect, Search, contains_with, style};
use crate::{
    base::{error::Result, text::escape},
    compare::{operands::Operands, sides::Sides},
    diff::{Edits, hints},
    dom::{Context, Document, Input},
    rules::{Options, Settings},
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
///
/// ```
/// use domeq::{Markup, Options, contains};
///
/// let (dot, page) = (Markup::html("<circle r='1'/>")?, Markup::html("<p><svg><circle r='1'/></svg></p>")?);
/// assert_eq!(contains(&dot, &page, &Options::default())?.count, 1);
/// # Ok::<(), domeq::Error>(())
/// ```
pub fn contains(expected: &dyn Input, actual: &dyn Input, options: &Options) -> Result<Containment> {
    let Search { count, closest, .. } = contains_with(expected, actual, options, &mut make_outer)?;
    Ok(Containment { count, closest })
}

fn are_equal(inputs: [&dyn Input; 2], options: &Options) -> Result<bool> {
    let cx = &Context::new();
    let operands = Operands::for_equality(cx, inputs, options)?;
    Ok(Sides::whole(cx, &operands).are_equal(&operands.settings)?.0)
}

fn make_outer(difference: &mut Difference, _: [&Document; 2]) {
    for place in [&mut difference.expected, &mut difference.actual].into_iter().flatten() {
        place.value = escape::outer(&place.value).into();
    }
}

/// As [`diff`], with a look at each difference while the documents are there.
pub fn diff_with(expected: &dyn Input, actual: &dyn Input, options: &Options, inspect: Inspect) -> Result<Diff> {
    let cx = &Context::new();
    let operands = Operands::for_equality(cx, [expected, actual], options)?;
    let (sides, settings) = (Sides::whole(cx, &operands), &operands.settings);
    let (model, edits) = Edits::between(&sides, settings)?;
    let candidates = if edits.list.is_empty() { Vec::new() } else { hints::candidates(&model, &edits, options) };
    let mut diff = super::write(&model, sides.documents(), edits, inspect);
    drop(model);
    let trials = candidates
        .iter()
        .map(|it| Settings::new(cx, &it.1, settings.rules, &operands.documents()))
        .collect::<Result<Vec<_>>>()?;
    for ((hint, options), settings) in candidates.iter().zip(&trials) {
        let is_enough = if hint.selects() {
            are_equal([expected, actual], options)
        } else {
            sides.are_equal(settings).map(|it| it.0)
        };
        if is_enough.unwrap_or(false) {
            diff.report +=
                &format!("\n\nThey are equal with the {}.", style::spelled(|spelling| hint.spelled(spelling)));
            break;
        }
    }
    Ok(diff)
}
