//! How a browser lays an element out, as far as that decides which white space shows.
//!
//! Where the layout is unsure, the answer is the one that keeps more spaces, since dropping one risks a wrong "equal".

mod defaults;
mod document;
mod resolve;
mod slots;

pub use defaults::{is_apart, is_block};
pub use document::{Layouts, SheetOptions};

use super::cascade::properties::Style;

/// What an element is to the text around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Display {
    /// Lines end at its edges.
    Block,
    /// Not in the line at all: hidden, floated or positioned.
    Apart,
    /// One thing in the line, such as an image or a button.
    Atomic,
    /// The line runs through it.
    Inline,
    /// `Inline` or `Apart`.
    InlineOrApart,
    /// `<wbr>`, which is a zero-width space.
    ZeroWidth,
    /// It could be any of these, and may add content of its own at both ends. No space beside its edges is dropped.
    Unknown,
}

impl Display {
    pub fn has_own_lines(self) -> bool {
        matches!(self, Display::Block | Display::Apart | Display::Atomic)
    }

    /// One that keeps every space that either of the two does.
    pub fn or(self, other: Display) -> Display {
        use Display::*;
        match (self, other) {
            _ if self == other => self,
            (ZeroWidth, _) | (_, ZeroWidth) => Unknown,
            (Block, finer) | (finer, Block) => finer,
            (Apart, Atomic) | (Atomic, Apart) => Atomic,
            (Apart | Inline | InlineOrApart, Apart | Inline | InlineOrApart) => InlineOrApart,
            _ => Unknown,
        }
    }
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

/// What laying out lines needs to know of an element.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Layout {
    pub display: Display,
    pub spaces: Spaces,
    /// Whether a line may break at its spaces, and whether it may be kept from that. Both, if that is unsure.
    pub may_wrap: bool,
    pub may_not_wrap: bool,
    /// Whether there may be content that is no child just inside its start and its end, such as `::before`.
    pub has_extra_content: [bool; 2],
    /// Whether blank text between its blocks is dropped even where spaces are kept, as in a table or a flex container.
    pub holds_only_boxes: bool,
    /// Whether its font has another size, so that even an empty piece of it changes the height of a line.
    pub resizes_text: bool,
}

/// An element's layout, and what its children need of it.
#[derive(Clone, Copy)]
struct Resolved {
    layout: Layout,
    style: Style,
    /// Whether each child surely is a block, as in a flex or grid container.
    blockifies: bool,
    /// Whether blocks and `<br>` in it may be part of the line, as in ruby.
    inlinifies: bool,
    /// Whether its children may be in an inline box, where the parts of a table make an inline table.
    is_inline_box: bool,
    /// Whether it is in plain text that can be edited, which keeps its white space in any style.
    is_editable_text: bool,
    /// Whether it is in an `<option>`, whose label is all its text, however that is laid out.
    is_label: bool,
}

impl Layout {
    pub const ROOT: Layout = Layout {
        display: Display::Block,
        spaces: Spaces::Collapse,
        may_wrap: true,
        may_not_wrap: false,
        has_extra_content: [false; 2],
        holds_only_boxes: false,
        resizes_text: false,
    };
}

impl Resolved {
    const ROOT: Resolved = Resolved {
        layout: Layout::ROOT,
        style: Style::INITIAL,
        blockifies: false,
        inlinifies: false,
        is_inline_box: false,
        is_editable_text: false,
        is_label: false,
    };
}
