//! Counts the places where some nodes are in a tree, and explains the nearest miss.

use std::ops::Range;

use super::{Containment, Inspect};
use crate::{
    base::error::{Error, Result},
    compare::{
        containment::{self, Wanted},
        sides::{Sides, read},
    },
    diff::Edits,
    dom::{Context, Input, NodeId},
    rules::{Options, Whitespace, display::Spaces},
};

/// As [`contains`](super::contains), with a look at each difference while the documents are there.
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
    let spaces = (settings.whitespace == Whitespace::Rendered).then(|| containment::spaces(&actual.document));
    let sides = |nodes: Range<NodeId>| {
        let spaces = spaces.as_ref().zip(actual.document.parent(nodes.start));
        let spaces = spaces.map_or(Spaces::Collapse, |(all, parent)| all[parent as usize]);
        Sides { cx, trees: [&expected, &actual], nodes: [wanted.nodes.clone(), nodes], wanted: Some(&wanted), spaces }
    };
    let (mut count, mut misses, mut closest) = (0, 0, None);
    for nodes in wanted.candidates(&actual, &settings) {
        let here = sides(nodes.clone());
        let model = here.model(&settings)?;
        if here.are_equal(&model)? {
            count += 1;
        } else if misses < MOST_MISSES {
            let distance = Edits::find(&model, MOST_EDITS)?.weight(&model);
            closest = closest.filter(|(least, _)| *least <= distance).or(Some((distance, nodes)));
            misses += 1;
        }
    }
    let Some(sides) = closest.map(|(_, nodes)| sides(nodes)) else { return Ok(Containment { count, closest: None }) };
    let (model, edits) = Edits::between(&sides, &settings)?;
    Ok(Containment { count, closest: Some(super::write(&model, sides.documents(), edits, inspect)) })
}
