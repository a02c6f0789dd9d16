//! Options that might make two trees equal. Each is tried before it is named, so only likely ones are proposed.

use super::{
    Edit, Edits, Hint,
    hint::{Value, selector},
    labels::labels_in,
};
use crate::{
    base::text::hash,
    compare::{
        ids::mentions,
        model::{ItemId, Model},
    },
    dom::{Document, Kind},
    rules::{NormalizationForm, Options, Selection, Whitespace},
};

/// From so many edits of one sort, they are likely to be noise.
pub const MANY: usize = 6;

/// Each with the options that it gives. The mildest come first.
pub fn candidates<'o>(model: &Model, edits: &Edits, options: &Options<'o>) -> Vec<(Hint, Options<'o>)> {
    /// Trying an option on so few items costs next to nothing, however unlikely it is.
    const FEW: u32 = 2000;
    let (settings, mut found) = (model.settings, Vec::new());
    let mut propose = |is_likely: bool, hint, change: &dyn Fn(&mut Options)| {
        // Trying again would call the caller's function more often than they expect.
        if is_likely && options.items_equal.is_none() {
            let mut changed = Options { rules: Some(settings.rules), ..options.clone() };
            change(&mut changed);
            found.push((hint, changed));
        }
    };
    let all = |test: &dyn Fn(Edit) -> bool| edits.list.iter().all(|&edit| test(edit));
    let is_space = all(&|edit| edit.is_only_space(model));
    let is_rendered = settings.whitespace == Whitespace::Rendered;
    propose(is_space && is_rendered && !options.optional_breaks, Hint::on("optionalBreaks"), &|it| {
        it.optional_breaks = true
    });
    let is_cut = |edit| match edit {
        Edit::Added(id) | Edit::Removed(id) => model.item(id).is_blank(),
        _ => matches!(edit, Edit::Resplit(_)),
    };
    propose(settings.is_dom && !options.normalize && all(&is_cut), Hint::on("normalize"), &|it| it.normalize = true);
    for (hint, whitespace) in [
        (Hint::new("whitespace", "'layout'", "Some(Whitespace::Layout)"), Whitespace::Layout),
        (Hint::new("whitespace", "'strip'", "Some(Whitespace::Strip)"), Whitespace::Strip),
        (Hint::new("whitespace", "'normalize'", "Some(Whitespace::Normalize)"), Whitespace::Normalize),
    ] {
        // White space that counts as rendered shows on the page, and no hint is to hide that.
        propose(is_space && !is_rendered && settings.whitespace != whitespace, hint, &|it| {
            it.whitespace = Some(whitespace)
        });
    }
    let is_accented = |edit| matches!(edit, Edit::Value((e, a)) if !(model.item(e).value.is_ascii() || model.item(a).value.is_ascii()));
    propose(
        options.normalization_form.is_none() && all(&is_accented),
        Hint::new("normalizationForm", "'NFC'", "Some(NormalizationForm::Nfc)"),
        &|it| {
            it.normalization_form = Some(NormalizationForm::Nfc);
        },
    );
    let is_comment = |edit| match edit {
        Edit::Added(id) | Edit::Removed(id) | Edit::Moved((id, _)) | Edit::Value((id, _)) => {
            model.item(id).is_a(Kind::Comment)
        }
        _ => false,
    };
    propose(all(&is_comment), Hint::new("comments", "false", "Some(false)"), &|it| it.comments = Some(false));
    let is_id = |edit| matches!(edit, Edit::Value((id, _)) if mentions(model, id).is_some());
    let has_fixed_ids = !options.generated_ids && options.generated_ids_matching.is_none();
    propose(has_fixed_ids && settings.html_attributes && all(&is_id), Hint::on("generatedIds"), &|it| {
        it.generated_ids = true
    });
    let (expected, actual) = model.roots();
    let is_shuffled = match model.is_loose {
        true => model.len() < FEW || edits.list.iter().any(|it| matches!(it, Edit::Moved(_))),
        false => actual * 2 == model.len() && contents(model, expected) == contents(model, actual),
    };
    if is_shuffled && !options.unordered {
        // In any order, a label could take another's value.
        propose(!has_labels(model, None), Hint::on("unordered"), &|it| it.unordered = true);
        if let Some((name, selector)) = parent_of_move(model, edits) {
            let hint = |option| Hint { option, value: Value::Selector(selector.clone()) };
            let selection = || Selection::Css(selector.clone());
            let is_paired = has_labels(model, Some(name));
            propose(is_paired, hint("unorderedPairs"), &|it| it.unordered_pairs.push(selection()));
            let is_narrower = !is_paired && has_labels(model, None);
            propose(is_narrower, hint("unordered"), &|it| it.unordered_parents.push(selection()));
        }
    }
    if let Some(hint) = Hint::overlooking(model, edits.list[0]).filter(|_| edits.list.len() >= MANY)
        && let Value::Name(name) = &hint.value
    {
        let is_only_change = all(&|edit| Hint::overlooking(model, edit).as_ref() == Some(&hint));
        propose(is_only_change, hint.clone(), &|it| it.ignore_attributes.push(name.clone()));
    }
    found
}

/// Whether any element, or any of this name, has several labels among its children.
fn has_labels(model: &Model, name: Option<&str>) -> bool {
    let is_in = |document: &Document| {
        let mut parents = (0..document.len()).filter(|&id| name.is_none_or(|it| it == document.name(id).key()));
        parents.any(|id| labels_in(document, id).is_some_and(|labels| labels.count > 1))
    };
    let (expected, actual) = model.roots();
    [expected, actual].into_iter().filter_map(|root| model.document(root + 1)).any(is_in)
}

/// The local name of the element in which the first move happened, and a selector for it.
fn parent_of_move<'a>(model: &Model<'a>, edits: &Edits) -> Option<(&'a str, String)> {
    let moved = edits.list.iter().find(|it| matches!(it, Edit::Moved(_)))?.item();
    let document = model.document(moved)?;
    let parent = document.parent(model.item(moved).node)?;
    Some((document.name(parent).key(), selector(document, parent)?))
}

/// A hash of what a subtree holds, in whatever order.
fn contents(model: &Model, root: ItemId) -> u32 {
    let own = |id| if model.item(id).end == id + 1 { u64::from(model.class(id)) << 37 } else { model.item(id).key() };
    (root..model.item(root).end).fold(0, |sum, id| sum.wrapping_add(hash::finish(own(id))))
}
