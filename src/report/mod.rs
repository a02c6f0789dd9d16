//! From edits to words: each difference's message and places, and the report that a person reads.

mod block;
mod changes;
mod contains;
mod contrast;
mod css;
mod css_changes;
mod describe;
mod diff;
mod embedded;
mod excerpt;
mod grouping;
mod lines;
mod location;
mod nouns;
mod outcome;
mod outline;
mod places;
pub mod style;

use std::fmt::Write;

use self::{block::Listing, describe::Describer};
pub use self::{
    contains::{Search, contains_with},
    diff::*,
    outcome::{Containment, Diff, Difference, DifferenceKind, Place},
};
use crate::{
    base::text::visible::{printable, quoted},
    compare::model::Model,
    diff::Edits,
    dom::Document,
};

/// Sees each difference with the expected and the actual document, before they are freed.
pub type Inspect<'i> = &'i mut dyn FnMut(&mut Difference, [&Document; 2]);

/// The result of a diff. Its report holds the marks of [`style`] until it is shown.
pub fn write<'a>(model: &Model<'a>, documents: [&'a Document<'a>; 2], mut edits: Edits, inspect: Inspect) -> Diff {
    let equal = edits.list.is_empty();
    if !equal && model.settings.max_differences == Some(0) {
        (edits.list, edits.is_truncated) = (Vec::new(), true);
    }
    let (mut report, mut differences, mut lines) = (summary(&edits, model, documents), Vec::new(), Vec::new());
    if !edits.list.is_empty() {
        let mut describer = Describer::new(model, documents);
        for &edit in &edits.list {
            let (mut difference, shown) = describer.describe(edit);
            inspect(&mut difference, documents);
            differences.push(difference);
            lines.push(shown);
        }
        let listing =
            Listing { edits: &edits.list, differences: &differences, lines: &lines, is_truncated: edits.is_truncated };
        for (group, number) in describer.groups(&edits.list, &differences).iter().zip(1..) {
            describer.write_block(&mut report, number, group, &listing);
        }
    }
    report.push(style::NOTES);
    if !equal {
        model.settings.unmatched.for_each(|entry| {
            let option = style::spelled(|spelling| spelling.name(entry.option));
            let _ = write!(report, "\n\nNothing matched {} of {option}.", quoted(&entry.written));
        });
    }
    if edits.is_crude {
        report +=
            "\n\nSome long lists were aligned crudely, to bound the time. Fewer edits may do; the verdict is exact.";
    }
    Diff { equal, differences, truncated: edits.is_truncated, report }
}

fn summary(edits: &Edits, model: &Model, documents: [&Document; 2]) -> String {
    let mut summary = match (edits.list.len(), edits.is_truncated) {
        (0, false) => "No differences".into(),
        (0, true) => "Differences".into(),
        (count, is_truncated) => {
            format!(
                "{}{count} difference{}",
                if is_truncated { "More than " } else { "" },
                if count == 1 { "" } else { "s" }
            )
        }
    };
    let _ = write!(summary, " under the {} rules", model.settings.rules.name());
    if !edits.list.is_empty() {
        let names = documents.map(|document| document.markup().and_then(|markup| markup.options().name.as_deref()));
        let [expected, actual] = names.map(|name| name.map_or(String::new(), |name| format!(": {}", printable(name))));
        let (minus, plus, end) = (style::REMOVED, style::ADDED, style::PLAIN);
        let _ = write!(summary, " ({minus}- expected{expected}{end}, {plus}+ actual{actual}{end})");
    }
    summary
}
