//! Indentation. It touches only blank text that does not count: under the `layout` rule in XML, and under `rendered`
//! in HTML. From mixed or preserved content down, everything stays as it is.

use super::output::Output;
use crate::{
    base::text::chars,
    dom::{Document, Format, Kind, NodeId, ns},
    rules::{
        html,
        layout::{self, Display, Layouts, SheetOptions, Spaces},
        whitespace::{self, Indentation},
    },
};

/// Deeper levels are indented no further, which keeps the output linear in the tree.
const DEEPEST: usize = 100;

pub struct Indenter<'d, 'a> {
    document: &'d Document<'a>,
    format: Format,
    indent: &'d str,
    /// For the top level and each open element, whether its children go on lines of their own.
    open: Vec<bool>,
    is_at_start: bool,
    /// HTML's parser moves blank space from after the body into it.
    is_past_mixed_body: bool,
    /// Made for the first element of a page.
    layouts: Option<Layouts<'d, 'a>>,
}

impl<'d, 'a> Indenter<'d, 'a> {
    pub fn new(document: &'d Document<'a>, format: Format, indent: &'d str) -> Self {
        let mut layout = Indenter {
            document,
            format,
            indent,
            open: Vec::new(),
            is_at_start: true,
            is_past_mixed_body: false,
            layouts: None,
        };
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
        let mut lays_out = false;
        if self.is_laid_out() {
            if kind == Kind::Text && chars::is_blank(self.document.text(id)) {
                return false;
            }
            lays_out = kind == Kind::Element && self.can_lay_out(id);
            let is_at_start = std::mem::take(&mut self.is_at_start);
            if !lays_out && let Some(closing) = self.closing_line(id) {
                self.start_blank_leaf(id, &closing, is_at_start, out);
            } else if !is_at_start {
                self.break_line(out);
            }
        }
        if kind == Kind::Element {
            self.open.push(lays_out);
        }
        true
    }

    /// The break and the indent before the end tag of an XML element that holds nothing but blank text and comments.
    fn closing_line(&self, id: NodeId) -> Option<String> {
        let document = self.document;
        let content = document.inner_tree(id, Kind::TemplateContent).unwrap_or(id);
        if self.format == Format::Html || document.children(content).any(|it| document.kind(it) == Kind::Element) {
            return None;
        }
        whitespace::line_before(document, content, document.end(content))
            .filter(|_| !self.indentation(content).is_mixed())
    }

    /// Its blank text is written as it is, and is a value unless the two tags line up. So they must line up just if
    /// they did.
    fn start_blank_leaf(&self, id: NodeId, closing: &str, is_at_start: bool, out: &mut Output) {
        let content = self.document.inner_tree(id, Kind::TemplateContent).unwrap_or(id);
        let (start, lines_up) = (out.text.len(), whitespace::lines_up(self.document, content));
        if is_at_start && lines_up == (closing == "\n") {
            return;
        }
        if lines_up {
            _ = out.escaped(closing, false);
        } else {
            self.break_line(out);
            if out.text[start..] == *closing {
                out.raw(" ");
            }
        }
    }

    fn indentation(&self, parent: NodeId) -> Indentation {
        let content = self.document.attributes(parent).end..self.document.end(parent);
        Indentation::of(self.document, Some(parent), content, &|_| false)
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

    fn can_lay_out(&mut self, element: NodeId) -> bool {
        let (document, name) = (self.document, self.document.name(element));
        let is_page = self.format == Format::Html || name.is_html();
        !whitespace::is_preserved_by(document, element)
            && !name.is(ns::SVG, "text")
            && (!is_page || self.holds_blocks(element))
            && self.has_only_layout(element, is_page && name.key() != "head")
    }

    /// Whether it holds some markup or is an empty container, and has no text but blank space that is there for the eye.
    fn has_only_layout(&mut self, parent: NodeId, needs_blocks: bool) -> bool {
        let (document, is_html, indentation) = (self.document, self.format == Format::Html, self.indentation(parent));
        let is_layout = |id| is_html || document.text(id).is_empty() || indentation.includes(id, document.text(id));
        let is_empty_container = !is_html && !needs_blocks && indentation == Indentation::All;
        (document.children(parent).any(|child| document.kind(child) != Kind::Text)
            || is_empty_container && document.children(parent).next().is_some())
            && !indentation.is_mixed()
            && document.children(parent).all(|child| match document.kind(child) {
                Kind::Text => is_layout(child),
                Kind::Element => !needs_blocks || self.stands_among_blocks(child),
                kind => matches!(kind, Kind::Comment | Kind::ProcessingInstruction),
            })
    }

    /// Whether an HTML element's children can go on lines of their own, if they are blocks too.
    fn holds_blocks(&mut self, element: NodeId) -> bool {
        let is_plain = |it: layout::Layout| {
            it.display.has_own_lines() && it.spaces == Spaces::Collapse && it.has_extra_content == [false; 2]
        };
        html::tag(self.document, element).is_some_and(|tag| tag == "head" || layout::is_block(tag))
            && self.layout_of(element).is_some_and(is_plain)
    }

    /// Whether an HTML element makes no line of text with the blank space around it, with its styles and without.
    fn stands_among_blocks(&mut self, element: NodeId) -> bool {
        // Whoever styles its white space may care about that beside it too.
        let is_styled = self.document.attribute(element, "style").is_some();
        let is_block = |it: layout::Layout| {
            matches!(it.display, Display::Block | Display::Apart) && (it.spaces == Spaces::Collapse || !is_styled)
        };
        html::tag(self.document, element).is_some_and(|tag| layout::is_block(tag) || layout::is_apart(tag))
            && self.layout_of(element).is_some_and(is_block)
    }

    /// Nothing if its page does not tell, and then it is left as it is.
    fn layout_of(&mut self, element: NodeId) -> Option<layout::Layout> {
        if self.layouts.is_none() {
            self.layouts = Layouts::new(self.document, SheetOptions { given: &[], reads_own: true }).ok();
        }
        self.layouts.as_mut()?.of(element).ok()
    }
}
