//! Options that might make two trees equal. Each is tried before it is named, so only likely ones are proposed.

use super::{Edit, Edits};
use crate::{
    base::spelling::Spelling,
    base::text::hash,
    compare::{
        ids::mentions,
        model::{ItemId, Model},
    },
    dom::Kind,
    rules::{NormalizationForm, Options, Whitespace},
};

/// An option and its value.
#[derive(Clone, Copy)]
pub struct Hint {
    option: &'static str,
    in_javascript: &'static str,
    in_rust: &'static str,
}

impl Hint {
    pub const PARTIAL: Hint = Hint { option: "partial", in_javascript: "true", in_rust: "true" };

    fn new(option: &'static str, in_javascript: &'static str, in_rust: &'static str) -> Hint {
        Hint { option, in_javascript, in_rust }
    }

    fn on(option: &'static str) -> Hint {
        Hint::new(option, "true", "true")
    }

    /// Such as `option comments: false`, or `flag --no-comments`.
    pub fn spelled(self, spelling: Spelling) -> String {
        let name = spelling.name(self.option);
        match (spelling, self.in_javascript) {
            (Spelling::Rust, _) => format!("option {name}: {}", self.in_rust),
            (Spelling::JavaScript, value) => format!("option {name}: {value}"),
            (Spelling::Flag, "true") => format!("flag {name}"),
            (Spelling::Flag, "false") => format!("flag --no{}", &name[1..]),
            (Spelling::Flag, value) => format!("flag {name}={}", value.trim_matches('\'')),
        }
    }
}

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
    propose(!options.unordered && is_shuffled, Hint::on("unordered"), &|it| it.unordered = true);
    found
}

/// A hash of what a subtree holds, in whatever order.
fn contents(model: &Model, root: ItemId) -> u32 {
    let own = |id| if model.item(id).end == id + 1 { u64::from(model.class(id)) << 37 } else { model.item(id).key() };
    (root..model.item(root).end).fold(0, |sum, id| sum.wrapping_add(hash::finish(own(id))))
}
