//! Which blank text is only there for the eye. Comparing drops it and the writer replaces it, so both ask here.

use std::ops::Range;

use crate::{
    base::text::chars,
    dom::{Document, Kind, NodeId, holes},
};

/// True for blank text with a line break in it.
pub fn is_break(text: &str) -> bool {
    chars::is_blank(text) && text.bytes().any(|byte| byte == b'\n' || byte == b'\r')
}

/// Whether the element itself says `xml:space="preserve"`.
pub fn is_preserved_by(document: &Document, element: NodeId) -> bool {
    document.attributes(element).any(|id| document.name(id).is_xml("space") && document.text(id) == "preserve")
}

/// Whether `xml:space="preserve"` is in force where the tree was taken from.
pub fn is_preserved_above(document: &Document) -> bool {
    let nearest = document.details(0).and_then(|root| root.inherited.iter().find(|it| it.0 == "xml:space"));
    nearest.is_some_and(|it| it.1 == "preserve")
}

/// Whether some siblings hold text that is not blank. If they do, the breaks among them are text and not indentation.
pub fn is_mixed(document: &Document, siblings: Range<NodeId>, is_ignored: impl Fn(NodeId) -> bool) -> bool {
    let has_patterns = document.markup().is_some_and(|markup| markup.has_patterns);
    let mut id = siblings.start;
    while id < siblings.end {
        let is_reference = document.kind(id) == Kind::EntityReference;
        let text = if document.kind(id).is_text() { document.text(id) } else { "" };
        let is_words = !(chars::is_blank(text) || has_patterns && holes::is_only_any(text));
        let is_unread_entity = is_reference && document.end(id) == id + 1;
        if (is_words || is_unread_entity) && !is_ignored(id) {
            return true;
        }
        id = if is_reference { id + 1 } else { document.end(id) };
    }
    false
}
