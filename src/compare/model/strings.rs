//! Puts every compared string in its canonical form: white space, Unicode normalization, collation.

use super::{Flags, Item, ItemId, Model};
use crate::{
    base::{
        error::Result,
        host,
        text::{chars, escape},
    },
    rules::{NormalizationForm, Whitespace},
    xpath::xdm::collation::Collation,
};

/// A typed element's spelling is compared with text when the other element has no type.
fn is_compared(item: &Item) -> bool {
    item.has_string() || item.is(Flags::TYPED)
}

pub fn canonicalize(model: &mut Model) -> Result<()> {
    let (cx, settings) = (model.cx, model.settings);
    let normalizes = settings.has_whitespace(Whitespace::Normalize);
    for id in (0..model.len()).take_while(|_| normalizes) {
        if is_compared(model.item(id)) && settings.whitespace_in(model.scope(id)) == Whitespace::Normalize {
            model.items[id as usize].value = cx.keep(chars::collapse(model.item(id).value));
        }
    }
    if let Some(form) = settings.normalization_form {
        for item in model.items.iter_mut().filter(|item| is_compared(item) && !item.value.is_ascii()) {
            item.value = cx.keep(normalize(form, item.value));
        }
    }
    settings.collations().enumerate().try_for_each(|(number, collation)| collate(model, collation, number))
}

/// Applies a collation to the items that have its number.
fn collate(model: &mut Model, collation: &Collation, number: usize) -> Result<()> {
    let cx = model.cx;
    let collated = |model: &Model| -> Vec<ItemId> {
        let is_literal = |&id: &ItemId| is_compared(model.item(id)) && !model.item(id).is(Flags::PATTERN);
        (0..model.len()).filter(is_literal).filter(|&id| model.scope(id).collation_number() == number).collect()
    };
    match collation {
        Collation::Codepoint => {}
        Collation::AsciiCaseInsensitive | Collation::UnicodeCaseInsensitive => {
            let is_ascii_only = matches!(collation, Collation::AsciiCaseInsensitive);
            for id in collated(model) {
                // What follows a mark is a name, and collations do not apply to names.
                let (text, marked) = model.item(id).value.split_at(first_name(model.item(id).value));
                let lower =
                    if is_ascii_only || text.is_ascii() { text.to_ascii_lowercase() } else { host::lower_case(text) };
                model.rewrite(id, cx.keep(lower + marked));
            }
        }
        Collation::Identical => {
            for id in collated(model) {
                model.rewrite(id, cx.keep(normalize(NormalizationForm::Nfd, model.item(id).value)));
            }
        }
        Collation::Uca(collator) => {
            let mut ids = collated(model);
            ids.retain(|&id| !escape::has_mark(model.item(id).value));
            let values: Vec<_> = ids.iter().map(|&id| model.item(id).value).collect();
            for (id, representative) in ids.into_iter().zip(collator.representatives(&values)?) {
                model.rewrite(id, values[representative as usize]);
            }
        }
    }
    Ok(())
}

fn first_name(value: &str) -> usize {
    [escape::REFERENCE, escape::QNAME].iter().filter_map(|start| value.find(start)).min().unwrap_or(value.len())
}

/// Escapes are kept away from the host, which would normalize them too.
pub fn normalize(form: NormalizationForm, mut text: &str) -> String {
    let form = ["NFC", "NFD", "NFKC", "NFKD"][form as usize];
    let mut normalized = String::new();
    while let Some(mark) = escape::find_mark(text) {
        let end = mark + escape::leading(&text[mark..]).map_or(escape::MARK.len_utf8(), |(_, length)| length);
        normalized.extend([&host::normalize(form, &text[..mark]), &text[mark..end]]);
        text = &text[end..];
    }
    normalized + &host::normalize(form, text)
}
