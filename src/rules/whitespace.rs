//! Which blank text is only there for the eye. Comparing drops it and the writer replaces it, so both ask here.

use std::ops::Range;

use crate::{
    base::text::chars,
    dom::{Document, Kind, NodeId, holes, ns},
};

/// True for blank text with a line break in it.
pub fn is_break(text: &str) -> bool {
    chars::is_blank(text) && has_break(text)
}

#[inline(always)]
fn has_break(text: &str) -> bool {
    text.bytes().any(|byte| byte == b'\n' || byte == b'\r')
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

/// Which blank text among some siblings is indentation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Indentation {
    /// None, here or further down: they are mixed content, where a break may part two words.
    Mixed,
    /// None: it is the value of an element that has no child elements.
    Value,
    /// What has a line break.
    Breaks,
    /// All of it: they are an indented list, or an empty container.
    All,
    /// In SVG's `<text>`, the breaks before this first child element and after this last. The rest is mixed content.
    Outside(NodeId, NodeId),
}

impl Indentation {
    /// Judges the siblings alone. The caller knows whether they are within mixed content or `xml:space="preserve"`.
    pub fn of(
        document: &Document,
        parent: Option<NodeId>,
        siblings: Range<NodeId>,
        is_ignored: &dyn Fn(NodeId) -> bool,
    ) -> Self {
        let has_patterns = document.markup().is_some_and(|markup| markup.has_patterns);
        let (mut id, mut elements) = (siblings.start, None);
        // Whether a break comes before the first child element, and before a comment or an instruction.
        let (mut starts_with_break, mut has_indented_comment) = (false, false);
        while id < siblings.end {
            let (kind, text, end) = (document.kind(id), document.text(id), document.end(id));
            let is_data = match kind {
                Kind::Text => !(chars::is_blank(text) || has_patterns && holes::is_only_any(text)),
                Kind::Cdata => !text.is_empty(),
                Kind::EntityReference => end == id + 1,
                Kind::Comment | Kind::ProcessingInstruction => {
                    has_indented_comment |= starts_with_break;
                    false
                }
                _ => {
                    elements.get_or_insert((id, id)).1 = id;
                    false
                }
            };
            if is_data && !is_ignored(id) {
                return Indentation::Mixed;
            }
            starts_with_break = starts_with_break || elements.is_none() && kind == Kind::Text && has_break(text);
            id = if kind == Kind::EntityReference { id + 1 } else { end };
        }
        let parent = parent.filter(|&id| matches!(document.kind(id), Kind::Element | Kind::TemplateContent));
        let Some((first, last)) = elements else {
            return match parent {
                _ if has_indented_comment => Indentation::All,
                Some(parent) if starts_with_break && lines_up(document, parent) => Indentation::All,
                Some(_) => Indentation::Value,
                None => Indentation::Breaks,
            };
        };
        let name = parent.map(|parent| document.name(parent));
        let is_svg = || name.is_some_and(|it| it.namespace == Some(ns::SVG)) || document.name(first).key() == "tspan";
        match name.map_or("", |name| name.key()) {
            "text" if is_svg() => Indentation::Outside(first, last),
            "tspan" | "textPath" if is_svg() => Indentation::Mixed,
            _ if starts_with_break => Indentation::All,
            _ => Indentation::Breaks,
        }
    }

    /// Whether the blank text that starts at a node is indentation.
    #[inline(always)]
    pub fn includes(self, id: NodeId, blank: &str) -> bool {
        match self {
            Indentation::All => true,
            Indentation::Breaks => has_break(blank),
            Indentation::Outside(first, last) => (id < first || id > last) && has_break(blank),
            Indentation::Mixed | Indentation::Value => false,
        }
    }

    /// Whether the elements among the siblings are within mixed content.
    pub fn is_mixed(self) -> bool {
        matches!(self, Indentation::Mixed | Indentation::Outside(..))
    }
}

/// Whether the end tag of an element with no child elements is indented just as its start tag is. A tree does not say
/// where its root stood, so that counts as not indented.
pub fn lines_up(document: &Document, content: NodeId) -> bool {
    let element = document.parent(content).filter(|_| document.kind(content).is_inner_tree()).unwrap_or(content);
    let starts_tree = |parent| match document.kind(parent) {
        Kind::Fragment => element == parent + 1,
        kind => kind == Kind::Document,
    };
    let opening = match document.parent(element) {
        Some(parent) if !starts_tree(parent) => line_before(document, parent, element),
        _ => Some("\n".into()),
    };
    opening.is_some() && opening == line_before(document, content, document.end(content))
}

/// The last line break, and the blank text after it, in the children of `parent` that come straight before the id `end`.
pub fn line_before(document: &Document, parent: NodeId, end: NodeId) -> Option<String> {
    let is_text = |&id: &NodeId| document.kind(id) == Kind::Text && document.parent(id) == Some(parent);
    let mut text = String::new();
    for id in (0..end).rev().take_while(is_text).last()?..end {
        text += document.text(id);
    }
    let feed = text.bytes().rposition(|byte| byte == b'\n')?;
    let line = &text[feed - usize::from(text[..feed].ends_with('\r'))..];
    chars::is_blank(line).then(|| line.into())
}
