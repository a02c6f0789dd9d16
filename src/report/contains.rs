//! The result of a search: its count, and what came nearest.

use super::{Diff, Inspect};
use crate::{
    base::{error::Result, text::visible::printable},
    compare::{
        containment,
        operands::{Operands, first_element},
    },
    diff::Edits,
    dom::{Context, Input, Kind},
    rules::Options,
};

/// A [`Containment`](super::Containment), with what an assertion adds to its message.
pub struct Search {
    pub count: usize,
    pub closest: Option<Diff>,
    #[cfg_attr(not(all(target_arch = "wasm32", feature = "js")), allow(dead_code, reason = "the matchers print it"))]
    pub hint: Option<String>,
}

/// As [`contains`](super::contains), with a look at each difference while the documents are there.
pub fn contains_with(expected: &dyn Input, actual: &dyn Input, options: &Options, inspect: Inspect) -> Result<Search> {
    /// The nearest miss is sought among this many, each counted up to this many edits.
    const MOST_MISSES: usize = 200;
    const MOST_EDITS: usize = 50;
    let cx = &Context::new();
    let operands = Operands::for_search(cx, [expected, actual], options)?;
    let (mut misses, mut nearest) = (0, None);
    let count = containment::count(cx, &operands, &mut |sides, model| {
        if misses < MOST_MISSES {
            let distance = Edits::find(model, MOST_EDITS)?.weight(model);
            nearest = nearest.take().filter(|(least, _)| *least <= distance).or(Some((distance, sides)));
            misses += 1;
        }
        Ok(())
    })?;
    let Some((_, sides)) = nearest else {
        return Ok(Search { count, closest: None, hint: (count == 0).then(|| namespace_hint(&operands)).flatten() });
    };
    let (model, edits) = Edits::between(&sides, &operands.settings)?;
    Ok(Search { count, closest: Some(super::write(&model, sides.documents(), edits, inspect)), hint: None })
}

/// A forgotten `xmlns` is the usual reason that nothing even starts like the expected markup.
fn namespace_hint(operands: &Operands) -> Option<String> {
    let (expected, actual) = (&operands.expected[0].document, &operands.actual.document);
    let wanted = expected.name(first_element(expected)?);
    let mut names = (0..actual.len()).filter(|&id| actual.kind(id) == Kind::Element).map(|id| actual.name(id));
    let namesake = names.find(|name| name.key() == wanted.key() && name.namespace != wanted.namespace)?;
    let [here, there] = [wanted, namesake]
        .map(|name| name.namespace.map_or("no namespace".into(), |it| format!("the namespace {}", printable(it))));
    Some(format!("The expected <{}> is in {here}, but the subject's is in {there}.", printable(wanted.key())))
}
