//! How a browser's default style sheet, and an inline style, lay an element out.
//!
//! Where the layout is unsure, the answer is the one that keeps more spaces, since dropping one risks a wrong "equal".

use super::{html, style, whitespace};
use crate::dom::{Document, NodeId, ns};

/// What an element is to the text around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Display {
    /// The line runs through it.
    Inline,
    /// Lines end at its edges.
    Block,
    /// One thing in the line, such as an image or a button.
    Atomic,
    /// The line may run through it, and it may add marks of its own at both ends. No space beside it is dropped.
    Marked,
    /// `<wbr>`, which is a zero-width space.
    ZeroWidth,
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
    /// Whether blocks and `<br>` in it are part of the line, as in ruby.
    pub inlinifies: bool,
    /// Whether it has quotation marks just inside its edges.
    pub is_quoted: bool,
}

impl Layout {
    pub const ROOT: Layout = Layout {
        display: Display::Block,
        spaces: Spaces::Collapse,
        blockifies: false,
        inlinifies: false,
        is_quoted: false,
    };

    pub fn of(document: &Document, element: NodeId, parent: Layout) -> Layout {
        let (tag, name) = (html::tag(document, element), document.name(element));
        let (display, spaces) = match tag {
            Some(tag) => (html_display(tag), html_spaces(tag)),
            None => foreign(document, element, name.namespace, name.key()),
        };
        let (spaces, is_quoted) = (spaces.unwrap_or(parent.spaces), tag == Some("q"));
        let mut layout = Layout { display, spaces, blockifies: false, inlinifies: tag == Some("ruby"), is_quoted };
        let hides = |value: &str| tag.is_some_and(|tag| tag != "embed") && !value.eq_ignore_ascii_case("until-found");
        let is_positioned = tag == Some("dialog") || document.attribute(element, "popover").is_some();
        if is_positioned || document.attribute(element, "hidden").is_some_and(hides) {
            layout.display = Display::Apart;
        }
        if whitespace::is_preserved_by(document, element) {
            layout.spaces = Spaces::Keep;
        }
        if let Some(style) = document.attribute(element, "style") {
            layout.apply(style, display, is_positioned, parent);
        }
        if tag.is_some_and(|tag| is_never_shown(document, element, tag)) {
            layout.display = Display::Apart;
        }
        // Where spaces are kept, Chromium keeps the one before a `<br>` too.
        let is_kept_break = layout.spaces == Spaces::Keep && tag == Some("br");
        if (parent.inlinifies || is_kept_break) && layout.display == Display::Block {
            layout.display = Display::Marked;
        }
        layout.inlinifies |= parent.inlinifies && matches!(layout.display, Display::Inline | Display::Marked);
        if layout.inlinifies && layout.spaces == Spaces::KeepBreaks {
            layout.spaces = Spaces::Keep;
        }
        if parent.blockifies && matches!(layout.display, Display::Inline | Display::Atomic) {
            layout.display = Display::Block;
        }
        layout
    }

    fn apply(&mut self, style: &str, default: Display, mut is_positioned: bool, parent: Layout) {
        let (mut is_floated, mut may_lack_box) = (false, false);
        let declarations = style::declarations(style).unwrap_or_default();
        let (important, normal): (Vec<_>, Vec<_>) = declarations.iter().partition(|it| it.is_important());
        for declaration in normal.into_iter().chain(important) {
            let value = declaration.value.trim_end_matches("!important").to_ascii_lowercase();
            may_lack_box |= matches!(declaration.property.as_str(), "display" | "all")
                && (matches!(&*value, "contents" | "inherit") || value.contains('('));
            match declaration.property.as_str() {
                "white-space" | "white-space-collapse" if self.spaces == Spaces::Trim => {}
                property @ ("white-space" | "white-space-collapse") => {
                    self.spaces = styled_spaces(&value, property == "white-space", parent.spaces);
                }
                "display" => {
                    self.blockifies = matches!(value.trim_start_matches("inline-"), "flex" | "grid");
                    self.inlinifies |= value.contains("ruby");
                    self.display = styled_display(&value, default);
                }
                "float" => is_floated = matches!(&*value, "left" | "right"),
                "position" => is_positioned = matches!(&*value, "absolute" | "fixed"),
                "all" => {
                    (self.display, self.spaces, self.blockifies) = (Display::Marked, Spaces::Keep, false);
                    (is_floated, is_positioned) = (false, false);
                }
                _ => {}
            }
        }
        if (is_floated || is_positioned) && !(may_lack_box && self.display == Display::Marked) {
            // Nothing floats in ruby.
            self.display = if parent.inlinifies && !is_positioned { Display::Marked } else { Display::Apart };
        }
    }
}

fn styled_spaces(value: &str, is_shorthand: bool, inherited: Spaces) -> Spaces {
    match (value, is_shorthand) {
        ("collapse" | "initial", _) | ("normal" | "nowrap", true) => Spaces::Collapse,
        ("preserve-breaks", _) | ("pre-line", true) => Spaces::KeepBreaks,
        ("inherit" | "unset", _) => inherited,
        _ => Spaces::Keep,
    }
}

fn styled_display(value: &str, default: Display) -> Display {
    match value {
        "none" => Display::Apart,
        "block" | "flow-root" | "list-item" | "flex" | "grid" | "table" => Display::Block,
        "inline-block" | "inline-flex" | "inline-grid" | "inline-table" => Display::Atomic,
        "inline" if matches!(default, Display::Atomic | Display::Marked | Display::ZeroWidth) => default,
        "inline" => Display::Inline,
        _ => Display::Marked,
    }
}

/// Whether an HTML element is by default a block, or a part of a table or a list.
#[rustfmt::skip]
pub fn is_block(tag: &str) -> bool {
    matches!(tag, "address" | "article" | "aside" | "blockquote" | "body" | "caption" | "center" | "col" | "colgroup"
        | "dd" | "details" | "dir" | "div" | "dl" | "dt" | "fieldset" | "figcaption" | "figure" | "footer" | "form"
        | "frame" | "frameset" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "header" | "hgroup" | "hr" | "html"
        | "legend" | "li" | "listing" | "main" | "menu" | "nav" | "ol" | "optgroup" | "option" | "p" | "plaintext"
        | "pre" | "search" | "section" | "summary" | "table" | "tbody" | "td" | "tfoot" | "th" | "thead" | "tr" | "ul"
        | "xmp")
}

/// Whether an HTML element is by default in no line at all.
#[rustfmt::skip]
pub fn is_apart(tag: &str) -> bool {
    matches!(tag, "area" | "base" | "datalist" | "dialog" | "head" | "link" | "meta" | "noembed" | "noframes"
        | "param" | "rp" | "script" | "source" | "style" | "template" | "title" | "track")
}

/// Whether the default style sheet hides it with `!important`.
fn is_never_shown(document: &Document, element: NodeId, tag: &str) -> bool {
    match tag {
        "audio" => document.attribute(element, "controls").is_none(),
        "input" => document.attribute(element, "type").is_some_and(|it| it.eq_ignore_ascii_case("hidden")),
        _ => false,
    }
}

fn html_display(tag: &str) -> Display {
    match tag {
        _ if is_block(tag) || tag == "br" => Display::Block,
        _ if is_apart(tag) => Display::Apart,
        "audio" | "button" | "canvas" | "embed" | "iframe" | "img" | "input" | "marquee" | "meter" | "progress"
        | "select" | "textarea" | "video" => Display::Atomic,
        "object" | "rt" | "ruby" => Display::Marked,
        "wbr" => Display::ZeroWidth,
        _ => Display::Inline,
    }
}

/// What an HTML element does with white space, unless it inherits that.
pub fn html_spaces(tag: &str) -> Option<Spaces> {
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
