//! How markup's `<noscript>` elements are parsed beside other trees.
//!
//! With scripting on their content is one text, and otherwise it is markup. A live tree can hold both kinds, since a
//! script may give one elements, and a template's content is written out as if scripting were off.

use super::references;
use crate::dom::{Document, Format, Kind, Markup, NodeId, Noscripts};

const END_TAG: &str = "</noscript";

/// Where a tag that starts so is, in any case.
fn find_tag(text: &str, start: &str) -> Option<usize> {
    let (text, start) = (text.as_bytes(), start.as_bytes());
    memchr::memchr_iter(b'<', text)
        .find(|&at| text[at..].get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start)))
}

/// Whether the element was read with scripting on, and its content can be written as it is.
pub fn is_raw(document: &Document, id: NodeId) -> bool {
    document.details(id).is_some_and(|it| it.scripting)
        && document.children(id).all(|child| document.kind(child) == Kind::Text)
        && find_tag(&document.string_value(id), END_TAG).is_none()
}

/// Whether its options leave open how a `<noscript>` is parsed, and it may have one.
pub fn is_undecided(markup: &Markup) -> bool {
    markup.format == Format::Html
        && markup.options.scripting.is_none()
        && find_tag(markup.text(), "<noscript").is_some()
}

impl Noscripts {
    /// Learns from a tree that the markup is compared with.
    pub fn add(&mut self, document: &Document) {
        // Whether each node is in a fragment, such as a template's content. Its markup may have that text escaped.
        let mut fragment_end = 0;
        for id in 0..document.len() {
            if matches!(document.kind(id), Kind::Fragment | Kind::TemplateContent) {
                fragment_end = document.end(id).max(fragment_end);
            }
            if document.kind(id) != Kind::Element || document.name(id).key() != "noscript" {
                continue;
            }
            let text = document.string_value(id);
            if is_raw(document, id) {
                let has_markup = text.contains('<') || references::decode(&text, false) != text;
                self.some_are_raw |= has_markup;
                self.some_are_parsed |= has_markup && id < fragment_end;
                self.raw_texts.insert(text.into());
            } else {
                self.some_are_parsed |= document.children(id).next().is_some();
            }
        }
    }

    pub(super) fn all_are_raw(&self) -> bool {
        self.some_are_raw && !self.some_are_parsed
    }

    /// The content of the `<noscript>` whose start tag comes before `rest`, if the other side has that very text.
    pub(super) fn raw_content<'t>(&self, rest: &'t str) -> Option<&'t str> {
        // Stopping at a start tag too keeps the searches from overlapping.
        let next = memchr::memchr_iter(b'<', rest.as_bytes()).find(|&at| {
            let name = rest[at + 1..].strip_prefix('/').unwrap_or(&rest[at + 1..]);
            name.get(.."noscript".len()).is_some_and(|name| name.eq_ignore_ascii_case("noscript"))
        })?;
        Some(&rest[..next])
            .filter(|text| !text.is_empty() && rest[next..].starts_with("</") && self.raw_texts.contains(*text))
    }
}
