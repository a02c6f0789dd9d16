//! Indentation. It touches only blank text that does not count: under the `layout` rule in XML, and under `rendered`
//! in HTML. From mixed or preserved content down, everything stays as it is.

use super::output::Output;
use crate::{
    base::text::chars,
    dom::{Document, Format, Kind, NodeId, ns},
    rules::{display, html, whitespace},
};

/// Deeper levels are indented no further, which keeps the output linear in the tree.
const DEEPEST: usize = 100;

/// Whether an HTML element's children can go on lines of their own, if they are blocks too.
fn holds_blocks(tag: &str) -> bool {
    tag == "head" || display::is_block(tag) && display::html_spaces(tag).is_none()
}

/// Whether an HTML element makes no line of text with the blank space around it.
fn stands_among_blocks(tag: &str) -> bool {
    display::is_block(tag) || display::is_apart(tag)
}

pub struct Layout<'d, 'a> {
    document: &'d Document<'a>,
    format: Format,
    indent: &'d str,
    /// For the top level and each open element, whether its children go on lines of their own.
    open: Vec<bool>,
    is_at_start: bool,
    /// HTML's parser moves blank space from after the body into it.
    is_past_mixed_body: bool,
}

impl<'d, 'a> Layout<'d, 'a> {
    pub fn new(document: &'d Document<'a>, format: Format, indent: &'d str) -> Self {
        let mut layout =
            Layout { document, format, indent, open: Vec::new(), is_at_start: true, is_past_mixed_body: false };
        let is_free = !indent.is_empty() && !whitespace::is_preserved_above(document);
        let is_laid_out = is_free
            && match document.kind(0) {
                Kind::Fragment => layout.has_only_layout(0, format == Format::Html),
                kind => matches!(kind, Kind::Document | Kind::Element),
            };
        layout.open.push(is_laid_out);
        layout
    }

    fn is_laid_out(&self) -> bool {
        self.open.last() == Some(&true) && !self.is_past_mixed_body
    }

    /// Starts the line of a node. False for blank text that the layout takes the place of.
    pub fn enter(&mut self, id: NodeId, out: &mut Output) -> bool {
        let kind = self.document.kind(id);
        if self.is_laid_out() {
            if kind == Kind::Text && chars::is_blank(self.document.text(id)) {
                return false;
            }
            if !std::mem::take(&mut self.is_at_start) {
                self.break_line(out);
            }
        }
        if kind == Kind::Element {
            self.open.push(self.is_laid_out() && self.can_lay_out(id));
        }
        true
    }

    /// Starts the line of an end tag.
    pub fn leave(&mut self, id: NodeId, out: &mut Output) {
        let was_laid_out = self.is_laid_out();
        self.open.pop();
        if was_laid_out {
            self.break_line(out);
        } else if self.format == Format::Html && self.document.name(id).key() == "body" {
            self.is_past_mixed_body = true;
        }
    }

    fn break_line(&self, out: &mut Output) {
        out.raw("\n");
        (1..self.open.len().min(DEEPEST)).for_each(|_| _ = out.raw(self.indent));
    }

    fn can_lay_out(&self, element: NodeId) -> bool {
        let (document, name) = (self.document, self.document.name(element));
        let is_page = self.format == Format::Html || name.is_html();
        !whitespace::is_preserved_by(document, element)
            && !name.is(ns::SVG, "text")
            && (!is_page || self.default_tag(element).is_some_and(holds_blocks))
            && self.has_only_layout(element, is_page && name.key() != "head")
    }

    /// Whether it holds some markup, and no text but blank space that is there for the eye.
    fn has_only_layout(&self, parent: NodeId, needs_blocks: bool) -> bool {
        let document = self.document;
        let is_layout = |text: &str| self.format == Format::Html || text.is_empty() || whitespace::is_break(text);
        document.children(parent).any(|child| document.kind(child) != Kind::Text)
            && !whitespace::is_mixed(document, document.attributes(parent).end..document.end(parent), |_| false)
            && document.children(parent).all(|child| match document.kind(child) {
                Kind::Text => is_layout(document.text(child)),
                Kind::Element => !needs_blocks || self.default_tag(child).is_some_and(stands_among_blocks),
                kind => matches!(kind, Kind::Comment | Kind::ProcessingInstruction),
            })
    }

    /// The name of an HTML element, unless it has a style that could lay it out otherwise.
    fn default_tag(&self, element: NodeId) -> Option<&'a str> {
        let style = self.document.attribute(element, "style").unwrap_or("").to_ascii_lowercase();
        let is_restyled = ["display", "white-space", "all:", "\\"].iter().any(|word| style.contains(word));
        html::tag(self.document, element).filter(|_| !is_restyled)
    }
}
