//! The browser's own style sheet, from the rendering section of the HTML standard.

use crate::{
    dom::{Document, NodeId, ns},
    rules::{
        cascade::properties::{INHERIT, INITIAL, ON, Property, Style, Values, display, spaces},
        html, whitespace,
    },
};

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
    matches!(tag, "area" | "base" | "basefont" | "datalist" | "dialog" | "head" | "link" | "meta" | "noembed"
        | "noframes" | "param" | "rp" | "script" | "source" | "style" | "template" | "title" | "track")
}

/// Whether an HTML element is one box even with `display: inline`.
#[rustfmt::skip]
pub fn is_atomic(tag: &str) -> bool {
    matches!(tag, "audio" | "button" | "embed" | "fieldset" | "iframe" | "img" | "input" | "marquee" | "meter"
        | "progress" | "select" | "textarea" | "video")
}

/// Whether an HTML element by default has a font of another size than its parent's.
#[rustfmt::skip]
pub fn resizes_text(tag: &str) -> bool {
    matches!(tag, "big" | "h1" | "h2" | "h3" | "h5" | "h6" | "small" | "sub" | "sup")
}

/// False where the children are in a box of the browser's own, or are only a label.
pub fn shows_children(tag: &str) -> bool {
    !matches!(tag, "details" | "marquee" | "option" | "select")
}

/// Whether the default style sheet hides it with `!important`.
pub fn is_never_shown(document: &Document, element: NodeId, tag: &str) -> bool {
    match tag {
        "audio" => document.attribute(element, "controls").is_none(),
        "input" => document.attribute(element, "type").is_some_and(|it| it.eq_ignore_ascii_case("hidden")),
        _ => false,
    }
}

/// The style of an element that no sheet says anything about.
pub fn style(document: &Document, element: NodeId) -> Style {
    use Property::*;
    let mut style = of_generated_content();
    if whitespace::is_preserved_by(document, element) {
        style[Spaces] = spaces::KEEP;
    }
    let Some(tag) = html::tag(document, element) else {
        if document.name(element).namespace == Some(ns::MATHML) {
            style[Display] = display::INLINE_BLOCK;
        }
        // In SVG, `display` is an attribute too.
        style[Display] |= if document.attribute(element, "display").is_some() { display::NONE } else { 0 };
        return style;
    };
    style[Display] = display_of(tag);
    match tag {
        "listing" | "plaintext" | "pre" | "textarea" | "xmp" => {
            (style[Spaces], style[NoWrap]) = (spaces::KEEP, INITIAL | ON)
        }
        "nobr" | "marquee" => style[NoWrap] = ON,
        "dialog" => (style[Display], style[Positioned]) = (display::BLOCK | display::NONE, ON),
        "summary" => style[MarkerInside] = ON,
        // In quirks mode a table does not inherit this.
        "table" => style[NoWrap] |= INITIAL,
        _ => {}
    }
    for attribute in document.attributes(element) {
        let is = |value: &str| document.text(attribute).eq_ignore_ascii_case(value);
        match (document.name(attribute).node_name, tag) {
            ("hidden", _) if tag != "embed" && !is("until-found") => style[Display] = display::NONE,
            ("popover", _) => (style[Display], style[Positioned]) = (style[Display] | display::NONE, ON),
            ("align", "table") if is("left") || is("right") => style[Floated] = ON,
            ("nowrap", "td" | "th") => style[NoWrap] |= ON,
            _ => {}
        }
    }
    style
}

pub fn of_generated_content() -> Style {
    let mut style = Style::INITIAL;
    Property::ALL.into_iter().filter(|it| it.is_inherited()).for_each(|property| style[property] = INHERIT);
    style
}

pub fn display_of(tag: &str) -> Values {
    match tag {
        "table" => display::TABLE,
        "tbody" | "tfoot" | "thead" | "tr" => display::TABLE_ROW,
        "caption" | "col" | "colgroup" | "td" | "th" => display::TABLE_CELL,
        "li" | "summary" => display::LIST_ITEM,
        "slot" => display::CONTENTS,
        "rt" | "ruby" => display::OTHER,
        _ if is_block(tag) => display::BLOCK,
        _ if is_apart(tag) => display::NONE,
        _ => display::INLINE,
    }
}
