//! The result of a search: its count, and what came nearest.

use super::{Diff, Inspect, style};
use crate::{
    base::{error::Result, text::visible::printable},
    compare::{
        containment,
        operands::{Operands, first_element},
        sides::Sides,
    },
    diff::{Edits, Hint},
    dom::{Context, Input, Kind},
    rules::{Options, Settings},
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
    let (mut misses, mut nearest) = (Vec::new(), None);
    let count = containment::count(cx, &operands, &mut |sides, model| {
        if misses.len() < MOST_MISSES {
            let distance = Edits::find(model, MOST_EDITS)?.weight(model);
            nearest = nearest.take().filter(|(least, _)| *least <= distance).or(Some((distance, misses.len())));
        }
        misses.push(sides);
        Ok(())
    })?;
    let Some((_, nearest)) = nearest else {
        return Ok(Search { count, closest: None, hint: (count == 0).then(|| namespace_hint(&operands)).flatten() });
    };
    let (model, edits) = Edits::between(&misses[nearest], &operands.settings)?;
    // `partial` would also overlook an added space, which is a visible change. And trying again would call the caller's
    // function more often than they expect.
    let may_hint =
        !options.partial && options.items_equal.is_none() && !edits.list.iter().all(|it| it.is_only_space(&model));
    let mut closest = super::write(&model, misses[nearest].documents(), edits, inspect);
    let partial = Options { partial: true, rules: Some(operands.settings.rules), ..options.clone() };
    let partial = Settings::new(cx, &partial, operands.settings.rules, &operands.documents())?;
    if may_hint && let Some(place) = place_found_with(&partial, &misses, nearest, count) {
        let option = style::spelled(|spelling| Hint::PARTIAL.spelled(spelling));
        closest.report += &format!("\n\n{place} matches with the {option}.");
    }
    Ok(Search { count, closest: Some(closest), hint: None })
}

/// Which miss matches under other settings. Those besides the nearest are tried only if nothing was found.
fn place_found_with<'a>(
    settings: &'a Settings<'a>,
    misses: &[Sides<'a>],
    nearest: usize,
    count: usize,
) -> Option<&'static str> {
    let matches = |sides: &Sides<'a>| sides.are_equal(settings).is_ok_and(|it| it.0);
    if matches(&misses[nearest]) {
        return Some("It");
    }
    (count == 0 && misses.iter().any(matches)).then_some("Another place")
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
