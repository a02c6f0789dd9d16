//! From an element's styles to its layout, after CSS Display.

use super::{Display, Layout, Resolved, Spaces, defaults};
use crate::{
    dom::{Document, NodeId, ns},
    rules::{
        cascade::{
            Styles,
            properties::{ANY, INHERIT, Property, REVERT, Style, Values, display, spaces},
        },
        html,
    },
};

/// An element, its parent in the flat tree, and its style with no `REVERT` or `INHERIT` left.
struct Element<'e, 'a> {
    document: &'e Document<'a>,
    id: NodeId,
    tag: &'a str,
    parent: &'e Resolved,
    style: Style,
}

pub fn resolve(document: &Document, id: NodeId, [own, before, after]: Styles, parent: &Resolved) -> Resolved {
    let tag = html::tag(document, id).unwrap_or("");
    let style = specified(own, defaults::style(document, id), &parent.style);
    let element = Element { document, id, tag, parent, style };
    let shown = style[Property::Display] & !display::NONE;
    let is_only = |values: Values| shown != 0 && shown & !values == 0;
    let (display, has_no_box) = (element.display(), is_only(display::CONTENTS));
    let is_flex = is_only(display::FLEX | display::INLINE_FLEX) && defaults::shows_children(tag);
    // A row that is taken out of its table becomes a plain block.
    let is_in_table =
        display == Display::Block && parent.style[Property::Display] & !(display::TABLE | display::TABLE_ROW) == 0;
    let is_table = is_only(display::TABLE) && tag == "table"
        || is_only(display::TABLE_ROW) && is_in_table && !defaults::is_atomic(tag);
    let inlinifies = shown & display::OTHER != 0 || parent.inlinifies && !display.has_own_lines();
    let is_editable_text = parent.is_editable_text
        || tag == "textarea"
        || document.attribute(id, "contenteditable").is_some_and(|it| it.eq_ignore_ascii_case("plaintext-only"));
    let layout = Layout {
        display,
        spaces: element.spaces(inlinifies, is_editable_text),
        may_wrap: style.may_be_off(Property::NoWrap),
        may_not_wrap: style.may_be_on(Property::NoWrap),
        has_extra_content: [false; 2],
        holds_only_boxes: !is_editable_text && (is_flex || is_table),
        resizes_text: display == Display::Inline && defaults::resizes_text(tag),
    };
    let mut resolved = Resolved {
        layout,
        style,
        blockifies: is_flex || has_no_box && parent.blockifies,
        inlinifies,
        is_inline_box: if has_no_box { parent.is_inline_box } else { !display.has_own_lines() },
        is_editable_text,
        is_label: tag == "option" || parent.is_label,
    };
    resolved.layout.has_extra_content = [before, after].map(|it| tag == "q" || generates_content(it, &resolved));
    resolved.layout.has_extra_content[0] |= shown & display::LIST_ITEM != 0 && style.may_be_on(Property::MarkerInside);
    resolved
}

fn specified(mut style: Style, default: Style, parent: &Style) -> Style {
    for property in Property::ALL {
        let mut values = style[property];
        values |= if values & REVERT != 0 { default[property] } else { 0 };
        values |= if values & INHERIT != 0 { parent[property] } else { 0 };
        style[property] = values & ANY;
    }
    style
}

/// Whether a `::before` or an `::after` may change the lines of its element.
fn generates_content(declared: Style, owner: &Resolved) -> bool {
    if declared[Property::Content] == REVERT {
        return false;
    }
    let style = specified(declared, defaults::of_generated_content(), &owner.style);
    let shown = style[Property::Display] & !display::NONE;
    let is_in_flow = style.may_be_off(Property::Floated) && style.may_be_off(Property::Positioned);
    let is_block = owner.blockifies && shown & display::CONTENTS == 0
        || shown & !(display::BLOCK | display::FLEX | display::TABLE) == 0;
    style.may_be_on(Property::Content)
        && shown != 0
        && (is_in_flow || shown & display::CONTENTS != 0 || owner.inlinifies)
        && !(is_block && owner.layout.display.has_own_lines() && !owner.inlinifies)
}

impl Element<'_, '_> {
    fn display(&self) -> Display {
        let (document, id, values) = (self.document, self.id, self.style[Property::Display]);
        if self.parent.is_label {
            return Display::Unknown;
        } else if defaults::is_never_shown(document, id, self.tag) {
            return Display::Apart;
        } else if let Some(fixed) = self.in_svg_or_mathml() {
            return if values & display::NONE != 0 { fixed.or(Display::Apart) } else { fixed };
        }
        let each = (0..=display::OTHER.ilog2()).map(|bit| 1 << bit).filter(|value| values & value != 0);
        let display = each.map(|value| self.display_for(value)).reduce(Display::or).unwrap_or(Display::Unknown);
        let parent = document.parent(id).and_then(|parent| html::tag(document, parent));
        match (self.tag, parent) {
            // It is shown only where scripts do not run.
            ("noscript", _) => display.or(Display::Apart),
            // The first of these is taken out from among its siblings, and always is a block.
            ("legend", Some("fieldset")) | ("summary", Some("details")) => display.or(Display::Apart),
            ("details", _) if !display.has_own_lines() => Display::Unknown,
            _ => display,
        }
    }

    /// The layout for one value of `display`.
    fn display_for(&self, value: Values) -> Display {
        let (style, parent) = (&self.style, self.parent);
        let is_replaced = defaults::is_atomic(self.tag) || self.is_foreign();
        let mut in_flow = match value {
            display::NONE => return Display::Apart,
            display::CONTENTS if matches!(self.tag, "br" | "wbr" | "object" | "canvas") => return Display::Unknown,
            display::CONTENTS if is_replaced && !matches!(self.tag, "button" | "fieldset") => return Display::Unknown,
            // Each text in it gets a box in its font, even one that is only a space at the end of a line.
            display::CONTENTS if defaults::resizes_text(self.tag) => return Display::Unknown,
            display::CONTENTS => return Display::Inline,
            // Where spaces are kept, Chromium keeps the one before a `<br>` too.
            _ if self.tag == "br"
                && (style[Property::Spaces] & spaces::KEEP != 0 || style.may_be_on(Property::Content)) =>
            {
                Display::Unknown
            }
            _ if self.tag == "br" => Display::Block,
            display::INLINE if self.tag == "wbr" => Display::ZeroWidth,
            _ if self.tag == "wbr" => Display::Unknown,
            display::BLOCK | display::LIST_ITEM | display::FLEX | display::TABLE => Display::Block,
            display::INLINE_BLOCK | display::INLINE_FLEX => Display::Atomic,
            _ if is_replaced => Display::Atomic,
            display::TABLE_ROW | display::TABLE_CELL if self.is_in_block_table() => Display::Block,
            display::INLINE if !self.may_be_atomic_inline() => Display::Inline,
            _ => Display::Unknown,
        };
        if parent.inlinifies && in_flow == Display::Block {
            in_flow = Display::Unknown;
        } else if parent.blockifies && matches!(in_flow, Display::Inline | Display::Atomic) {
            in_flow = Display::Block;
        }
        // Nothing floats in ruby.
        let floated = if parent.inlinifies { Display::Unknown } else { Display::Apart };
        let may_be_static = style.may_be_off(Property::Positioned);
        let cases = [
            (style.may_be_on(Property::Positioned), Display::Apart),
            (may_be_static && style.may_be_on(Property::Floated), floated),
            (may_be_static && style.may_be_off(Property::Floated) || matches!(self.tag, "br" | "wbr"), in_flow),
        ];
        cases.into_iter().filter(|it| it.0).map(|it| it.1).reduce(Display::or).unwrap_or(Display::Unknown)
    }

    /// Elsewhere the browser makes up a table around it, and what it does with the spaces beside that is unsure.
    fn is_in_block_table(&self) -> bool {
        let is_in_table = self.parent.style[Property::Display] & !(display::TABLE | display::TABLE_ROW) == 0;
        let is_of_table = defaults::display_of(self.tag) & (display::TABLE_ROW | display::TABLE_CELL) != 0;
        !self.parent.is_inline_box && (is_in_table || is_of_table)
    }

    /// Whether `display: inline` may give one box and not a run of text.
    fn may_be_atomic_inline(&self) -> bool {
        let mode = self.style[Property::WritingMode];
        // These show either what they embed or their children.
        matches!(self.tag, "object" | "canvas")
            || mode != self.parent.style[Property::WritingMode]
            || !mode.is_power_of_two()
            || self.style.may_be_on(Property::TextCombined)
            || self.style.may_be_on(Property::Content)
    }

    fn is_foreign(&self) -> bool {
        matches!(self.document.name(self.id).namespace, Some(ns::SVG | ns::MATHML))
    }

    /// Within SVG only text runs in lines, whatever `display` says. Within MathML each token is trimmed.
    fn in_svg_or_mathml(&self) -> Option<Display> {
        const IN_A_LINE: Values = display::INLINE | display::CONTENTS | display::OTHER;
        let name = self.document.name(self.id);
        let parent = self.document.name(self.document.parent(self.id).filter(|_| self.is_foreign())?);
        let is_in_text =
            parent.namespace == Some(ns::SVG) && matches!(parent.key(), "text" | "tspan" | "textPath" | "a");
        (parent.namespace == name.namespace).then(|| match name.key() {
            "tspan" | "textPath" | "a" if is_in_text => Display::Inline,
            "text" | "g" | "foreignObject" if parent.key() == "a" => Display::Apart,
            _ if is_in_text => Display::Apart,
            _ if name.namespace == Some(ns::MATHML) && self.style[Property::Display] & IN_A_LINE != 0 => {
                Display::Unknown
            }
            _ => Display::Block,
        })
    }

    fn spaces(&self, inlinifies: bool, is_editable_text: bool) -> Spaces {
        let name = self.document.name(self.id);
        let is_code = matches!(name.key(), "script" | "style") && (!self.tag.is_empty() || self.is_foreign());
        match self.style[Property::Spaces] {
            _ if is_code => Spaces::Trim,
            _ if is_editable_text => Spaces::Keep,
            spaces::COLLAPSE => Spaces::Collapse,
            spaces::KEEP_BREAKS if !inlinifies => Spaces::KeepBreaks,
            _ => Spaces::Keep,
        }
    }
}
