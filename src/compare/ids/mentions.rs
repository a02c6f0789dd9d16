//! Where a value defines an id, or refers to one.

use std::ops::Range;

use super::{
    css,
    forms::{generated_parts, react_parts},
};
use crate::{
    base::text::chars,
    compare::model::{Flags, ItemId, Model},
    dom::NameParts,
    dom::{Kind, Name},
    rules::Settings,
};

/// Attributes that hold ids, separated by spaces.
const REFERENCES: &str = "for form list headers itemref popovertarget commandfor interestfor anchor \
    aria-actions aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto \
    aria-labelledby aria-owns idref idrefs linkend linkends ref rid";

/// One id in a value.
pub struct Mention {
    pub span: Range<usize>,
    /// Without escapes and percent-encoding.
    pub id: String,
}

/// What a value does with its ids.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Definition,
    Reference,
    /// A name or a `data-*` value. People choose most, so only one in a generated form is taken for an id.
    Name,
}

/// The ids in an item's value, if it has any.
pub fn mentions(model: &Model, id: ItemId) -> Option<(Role, Vec<Mention>)> {
    let item = Some(model.item(id))
        .filter(|it| (it.is_a(Kind::Attribute) || it.is_a(Kind::Text)) && !it.is(Flags::PATTERN))?;
    let (document, settings) = (model.document(id)?, model.settings);
    let found = if item.is_a(Kind::Attribute) {
        in_attribute(settings, document.name(item.node), item.value)
    } else if document.name(document.parent(item.node)?).key() == "style" {
        let in_selector =
            |name: &str, value: &str| in_attribute(settings, model.cx.copy_name(NameParts::unqualified(name)), value).1;
        (Role::Reference, css::in_sheet(item.value, &in_selector))
    } else {
        return None;
    };
    Some(found).filter(|(_, mentions)| !mentions.is_empty())
}

fn in_attribute(settings: &Settings, name: &Name, value: &str) -> (Role, Vec<Mention>) {
    let key = name.key();
    let span_of = |word: &str| {
        let start = word.as_ptr().addr() - value.as_ptr().addr();
        start..start + word.len()
    };
    let as_written = |word: &str| Mention { span: span_of(word), id: word.into() };
    let as_fragment = |fragment: &str| Mention { span: span_of(fragment), id: percent_decoded(fragment) };
    if key == "id" || name.is_xml("id") || settings.named.id_attributes.has(name) {
        return (Role::Definition, vec![as_written(value)]);
    }
    let references = match value.strip_prefix('#') {
        _ if settings.named.id_references.has(name) => chars::words(value)
            .map(|word| word.strip_prefix('#').map_or_else(|| as_written(word), as_fragment))
            .collect(),
        _ if REFERENCES.split(' ').any(|known| known == key) => chars::words(value).map(as_written).collect(),
        Some(fragment) if key.ends_with("href") => vec![as_fragment(fragment)],
        Some(map) if key == "usemap" => vec![as_written(map)],
        // Scripts read these as selectors or as URLs.
        Some(rest) if key.starts_with("data-") && !may_be_colour(key, rest) => {
            vec![css::lone_id(value).map_or_else(|| as_fragment(rest), |id| Mention { span: span_of(rest), id })]
        }
        _ if matches!(key, "name" | "target" | "formtarget") && !generated_parts(value).is_empty() => {
            return (Role::Name, vec![as_written(value)]);
        }
        _ if value.contains('#') && value.contains('(') => css::in_value(value),
        _ if key.starts_with("data-") && !react_parts(value).is_empty() => {
            return (Role::Name, vec![as_written(value)]);
        }
        _ => Vec::new(),
    };
    (Role::Reference, references)
}

/// True for `data-fill="#abc"`, and false for `data-target="#abc"`.
fn may_be_colour(attribute: &str, digits: &str) -> bool {
    matches!(digits.len(), 3 | 4 | 6 | 8)
        && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
        && !["target", "parent"].iter().any(|end| attribute.ends_with(end))
}

/// A URL's fragment as the id that it names. It stays as it is if its bytes are not UTF-8.
pub fn percent_decoded(fragment: &str) -> String {
    let (bytes, mut decoded, mut at) = (fragment.as_bytes(), Vec::new(), 0);
    let digit = |at: usize| char::from(*bytes.get(at)?).to_digit(16);
    while let Some(&byte) = bytes.get(at) {
        let encoded = (byte == b'%').then(|| Some(digit(at + 1)? * 16 + digit(at + 2)?)).flatten();
        decoded.push(encoded.map_or(byte, |code| code as u8));
        at += if encoded.is_some() { 3 } else { 1 };
    }
    String::from_utf8(decoded).unwrap_or_else(|_| fragment.into())
}
