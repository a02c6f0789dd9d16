//! Options that might make two trees equal. Each is tried before it is named, so only likely ones are proposed.

use super::{Edit, Edits};
use crate::{
    base::text::hash,
    compare::{
        ids::mentions,
        model::{ItemId, Model},
    },
    dom::Kind,
    rules::{NormalizationForm, Options, Rules, Whitespace},
};

/// Each as it is written in JavaScript, with the options that it gives. The mildest come first.
pub fn candidates<'o>(model: &Model, edits: &Edits, options: &Options<'o>) -> Vec<(&'static str, Options<'o>)> {
    /// Trying an option on so few items costs next to nothing, however unlikely it is.
    const FEW: u32 = 2000;
    let (settings, mut found) = (model.settings, Vec::new());
    let mut propose = |is_likely: bool, written, change: &dyn Fn(&mut Options)| {
        // Trying again would call the caller's function more often than they expect.
        if is_likely && options.items_equal.is_none() {
            let mut changed = Options { rules: Some(settings.rules), ..options.clone() };
            change(&mut changed);
            found.push((written, changed));
        }
    };
    let all = |test: &dyn Fn(Edit) -> bool| edits.list.iter().all(|&edit| test(edit));
    let is_space = all(&|edit| edit.is_only_space(model));
    let is_rendered = settings.whitespace == Whitespace::Rendered;
    propose(is_space && is_rendered && !options.optional_breaks, "optionalBreaks: true", &|it| {
        it.optional_breaks = true
    });
    let is_cut = |edit| match edit {
        Edit::Added(id) | Edit::Removed(id) => model.item(id).is_blank(),
        _ => matches!(edit, Edit::Resplit(_)),
    };
    propose(settings.is_dom && !options.normalize && all(&is_cut), "normalize: true", &|it| it.normalize = true);
    for (written, whitespace) in [
        ("whitespace: 'layout'", Whitespace::Layout),
        ("whitespace: 'strip'", Whitespace::Strip),
        ("whitespace: 'normalize'", Whitespace::Normalize),
    ] {
        propose(is_space && settings.whitespace != whitespace, written, &|it| it.whitespace = Some(whitespace));
    }
    let is_accented = |edit| matches!(edit, Edit::Value((e, a)) if !(model.item(e).value.is_ascii() || model.item(a).value.is_ascii()));
    propose(options.normalization_form.is_none() && all(&is_accented), "normalizationForm: 'NFC'", &|it| {
        it.normalization_form = Some(NormalizationForm::Nfc);
    });
    let is_comment = |edit| match edit {
        Edit::Added(id) | Edit::Removed(id) | Edit::Moved((id, _)) | Edit::Value((id, _)) => {
            model.item(id).is_a(Kind::Comment)
        }
        _ => false,
    };
    propose(all(&is_comment), "comments: false", &|it| it.comments = Some(false));
    let is_id = |edit| matches!(edit, Edit::Value((id, _)) if mentions(model, id).is_some());
    let has_fixed_ids = !options.generated_ids && options.generated_ids_matching.is_none();
    propose(has_fixed_ids && settings.rules == Rules::Html && all(&is_id), "generatedIds: true", &|it| {
        it.generated_ids = true
    });
    let (expected, actual) = model.roots();
    let is_shuffled = match model.is_loose {
        true => model.len() < FEW || edits.list.iter().any(|it| matches!(it, Edit::Moved(_))),
        false => actual * 2 == model.len() && contents(model, expected) == contents(model, actual),
    };
    propose(!options.unordered && is_shuffled, "unordered: true", &|it| it.unordered = true);
    found
}

/// A hash of what a subtree holds, in whatever order.
fn contents(model: &Model, root: ItemId) -> u32 {
    let own = |id| if model.item(id).end == id + 1 { u64::from(model.class(id)) << 37 } else { model.item(id).key() };
    (root..model.item(root).end).fold(0, |sum, id| sum.wrapping_add(hash::finish(own(id))))
}
