//! How a browser's default style sheet, and an inline style, lay an element out.
//!
//! Where the layout is unsure, the answer is the one that keeps more spaces, since dropping one risks a wrong "equal".

use super::{html, style};
use crate::node::{Document, NodeId, ns};

/// What an element is to the text around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Display {
    /// The line runs through it.
    Inline,
    /// Lines end at its edges.
    Block,
    /// One thing in the line, such as an image or a button.
    Atomic,
    /// The line runs through it, and it adds marks of its own at both ends.
    Marked,
    /// Not in the line at all: hidden, floated or positioned.
    Apart,
}

/// What happens to the white space in an element.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spaces {
    Collapse,
    KeepBreaks,
    Keep,
    /// Code: only the ends are trimmed.
    Trim,
}

#[derive(Clone, Copy)]
pub struct Layout {
    pub display: Display,
    pub spaces: Spaces,
    /// Whether each child is a block, as in a flex or grid container.
    pub blockifies: bool,
}

impl Layout {
    pub const ROOT: Layout = Layout { display: Display::Block, spaces: Spaces::Collapse, blockifies: false };

    pub fn of(document: &Document, element: NodeId, parent: Layout) -> Layout {
        let has = |name| document.attribute(element, name).is_some();
        let (display, spaces) = match (html::tag(document, element), document.name(element)) {
            (Some(tag), _) => (html_display(document, element, tag), html_spaces(tag)),
            (None, name) => foreign(document, element, name.namespace, name.key()),
        };
        let display =
            if has("hidden") && html::tag(document, element).is_some_and(|tag| tag != "embed") || has("popover") {
                Display::Apart
            } else {
                display
            };
        let mut layout = Layout { display, spaces: spaces.unwrap_or(parent.spaces), blockifies: false };
        if document.attributes(element).any(|id| document.name(id).is_xml("space") && document.text(id) == "preserve") {
            layout.spaces = Spaces::Keep;
        }
        if let Some(style) = document.attribute(element, "style") {
            layout.apply(style, parent);
        }
        if parent.blockifies && layout.display != Display::Apart {
            layout.display = Display::Block;
        }
        layout
    }

    fn apply(&mut self, style: &str, parent: Layout) {
        let (own, mut is_out_of_flow) = (*self, false);
        let declarations = style::declarations(style).unwrap_or_default();
        let (important, normal): (Vec<_>, Vec<_>) =
            declarations.iter().partition(|it| it.value.ends_with("!important"));
        for declaration in normal.into_iter().chain(important) {
            let value = declaration.value.trim_end_matches("!important").to_ascii_lowercase();
            match (declaration.property.as_str(), value.as_str()) {
                ("white-space" | "white-space-collapse", _) if own.spaces == Spaces::Trim => {}
                ("white-space" | "white-space-collapse", value) => {
                    self.spaces = match value {
                        "normal" | "nowrap" | "collapse" | "initial" => Spaces::Collapse,
                        "pre-line" | "preserve-breaks" => Spaces::KeepBreaks,
                        "inherit" | "unset" => parent.spaces,
                        _ => Spaces::Keep,
                    }
                }
                ("display", value) => {
                    self.blockifies = value.ends_with("flex") || value.ends_with("grid");
                    self.display = match value {
                        "none" => Display::Apart,
                        "block" | "flow-root" | "list-item" | "flex" | "grid" | "table" => Display::Block,
                        "inline-block" | "inline-flex" | "inline-grid" | "inline-table" => Display::Atomic,
                        _ if own.display == Display::Atomic => Display::Atomic,
                        "inline" | "contents" => Display::Inline,
                        _ => Display::Marked,
                    }
                }
                ("float", "left" | "right") | ("position", "absolute" | "fixed") => is_out_of_flow = true,
                _ => {}
            }
        }
        if is_out_of_flow {
            self.display = Display::Apart;
        }
    }
}

fn html_display(document: &Document, element: NodeId, tag: &str) -> Display {
    match tag {
        "address" | "article" | "aside" | "blockquote" | "body" | "br" | "caption" | "center" | "col" | "colgroup"
        | "dd" | "details" | "dir" | "div" | "dl" | "dt" | "fieldset" | "figcaption" | "figure" | "footer" | "form"
        | "frame" | "frameset" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "header" | "hgroup" | "hr" | "html"
        | "legend" | "li" | "listing" | "main" | "menu" | "nav" | "ol" | "optgroup" | "option" | "p" | "plaintext"
        | "pre" | "search" | "section" | "summary" | "table" | "tbody" | "td" | "tfoot" | "th" | "thead" | "tr"
        | "ul" | "xmp" => Display::Block,
        "area" | "base" | "datalist" | "dialog" | "head" | "link" | "meta" | "noembed" | "noframes" | "param"
        | "rp" | "script" | "source" | "style" | "template" | "title" | "track" => Display::Apart,
        "input" if document.attribute(element, "type").is_some_and(|it| it.eq_ignore_ascii_case("hidden")) => {
            Display::Apart
        }
        "audio" | "button" | "canvas" | "embed" | "iframe" | "img" | "input" | "marquee" | "meter" | "progress"
        | "select" | "textarea" | "video" => Display::Atomic,
        "object" | "q" | "rt" | "ruby" | "wbr" => Display::Marked,
        _ => Display::Inline,
    }
}

fn html_spaces(tag: &str) -> Option<Spaces> {
    match tag {
        "listing" | "plaintext" | "pre" | "textarea" | "xmp" => Some(Spaces::Keep),
        "script" | "style" => Some(Spaces::Trim),
        _ => None,
    }
}

/// In SVG only text runs in lines. In MathML each token is trimmed.
fn foreign(document: &Document, element: NodeId, namespace: Option<&str>, local: &str) -> (Display, Option<Spaces>) {
    let parent = document.parent(element).map(|parent| document.name(parent));
    let is_in_text = parent.is_some_and(|parent| matches!(parent.key(), "text" | "tspan" | "textPath" | "a"));
    match (namespace, local) {
        (Some(ns::SVG), "script" | "style") => (Display::Apart, Some(Spaces::Trim)),
        (Some(ns::SVG | ns::MATHML), _) if parent.is_none_or(|parent| parent.namespace != namespace) => {
            (Display::Atomic, None)
        }
        (Some(ns::SVG), "title" | "desc" | "animate" | "set") => (Display::Apart, None),
        (Some(ns::SVG), "tspan" | "textPath" | "a") if is_in_text => (Display::Inline, None),
        (Some(ns::SVG | ns::MATHML), _) => (Display::Block, None),
        _ => (Display::Inline, None),
    }
}
