//! The attributes and children that, going by their names, tell which record an element is.

use crate::dom::{Document, Kind, NodeId};

/// Best first. `@` is for attributes only, and `*` stands for earlier words, as in `orderId` or `order-id`.
#[rustfmt::skip]
const NAMES: &[&str] = &[
    "id", "name", "key", "artifactId", "sku", "code", "guid", "uuid", "identifier", "@resname", "@include",
    "@data-testid", "number", "no", "*id", "*name", "*key", "*code", "*number", "*no", "ref", "@r", "title", "label",
    "@property", "@quantity", "@lang", "@type", "@href", "@src", "@path", "loc",
];
/// So many of the first names say something even of an element that has no sibling of its name.
const ALWAYS_TELLING: usize = 3;
/// A record's key comes early. This bounds the cost of a long list.
const MOST_PARTS: usize = 64;

/// Each with its rank, best first. `is_repeated` is whether a sibling has the element's name.
pub fn likely_keys(document: &Document, element: NodeId, is_repeated: bool) -> Vec<(u32, NodeId)> {
    // The one `<dependency>` in `<dependencies>` is a record all the same.
    let (own, list) = (document.name(element).key(), document.name(document.parent(element).unwrap_or(0)).key());
    let is_repeated =
        is_repeated || matches!(list.strip_prefix(own.strip_suffix('y').unwrap_or(own)), Some("s" | "es" | "ies"));
    // In HTML, `<code>` and `<label>` are content and no fields.
    let has_fields = is_repeated && !document.name(element).is_html();
    let is_field = |id| document.kind(id) == Kind::Element && document.attributes(id).end + 1 == document.end(id);
    let mut keys = Vec::new();
    for part in document.attributes(element).chain(document.children(element)).take(MOST_PARTS) {
        let (name, is_attribute) = (document.name(part), document.kind(part) == Kind::Attribute);
        if is_attribute && name.declared_prefix().is_none() || has_fields && is_field(part) {
            let (names, name) = (if is_repeated { NAMES } else { &NAMES[..ALWAYS_TELLING] }, name.key());
            let rank = names.iter().position(|pattern| matches(pattern, name, is_attribute));
            keys.extend(rank.map(|rank| (rank as u32, part)));
        }
    }
    keys.sort_unstable();
    keys
}

fn matches(pattern: &str, name: &str, is_attribute: bool) -> bool {
    match (pattern.as_bytes(), name.as_bytes()) {
        ([b'@', word @ ..], name) => is_attribute && name.eq_ignore_ascii_case(word),
        ([b'*', word @ ..], name) if name.len() > word.len() => {
            let (start, end) = name.split_at(name.len() - word.len());
            end.eq_ignore_ascii_case(word) && (end[0].is_ascii_uppercase() || matches!(start, [.., b'-' | b'_' | b'.']))
        }
        (word, name) => name.eq_ignore_ascii_case(word),
    }
}
