//! The few CSS properties that decide which white space shows, and the values that they may have.
//!
//! A property has a set of values, since a rule may or may not apply. A value that we cannot read, such as `var()`,
//! could be any of them.

use cssparser::{Parser, Token};

/// A set of one property's values, with a bit for each.
pub type Values = u16;

/// The parent's value.
pub const INHERIT: Values = 1 << 14;
/// The value that the browser's own sheet gives.
pub const REVERT: Values = 1 << 15;
pub const ANY: Values = INHERIT - 1;
/// The lowest bit of every property is its initial value. For those that are only on or off, that is off.
pub const INITIAL: Values = 1;
pub const ON: Values = 2;

pub mod display {
    use super::Values;

    pub const INLINE: Values = super::INITIAL;
    pub const NONE: Values = 1 << 1;
    pub const CONTENTS: Values = 1 << 2;
    pub const BLOCK: Values = 1 << 3;
    pub const LIST_ITEM: Values = 1 << 4;
    /// Also a grid.
    pub const FLEX: Values = 1 << 5;
    pub const INLINE_BLOCK: Values = 1 << 6;
    pub const INLINE_FLEX: Values = 1 << 7;
    pub const TABLE: Values = 1 << 8;
    /// Also a group of rows.
    pub const TABLE_ROW: Values = 1 << 9;
    /// Also a caption or a column.
    pub const TABLE_CELL: Values = 1 << 10;
    /// Ruby, or anything else.
    pub const OTHER: Values = 1 << 11;
}

pub mod spaces {
    use super::Values;

    pub const COLLAPSE: Values = super::INITIAL;
    pub const KEEP_BREAKS: Values = 1 << 1;
    pub const KEEP: Values = 1 << 2;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Property {
    Display,
    Floated,
    Positioned,
    Content,
    Spaces,
    NoWrap,
    WritingMode,
    MarkerInside,
    TextCombined,
}

impl Property {
    pub const ALL: [Property; 9] = {
        use Property::*;
        [Display, Floated, Positioned, Content, Spaces, NoWrap, WritingMode, MarkerInside, TextCombined]
    };

    pub fn is_inherited(self) -> bool {
        self as u8 >= Property::Spaces as u8
    }
}

/// The values of each property. An empty set means that it is not declared.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Style([Values; Property::ALL.len()]);

impl std::ops::Index<Property> for Style {
    type Output = Values;

    fn index(&self, property: Property) -> &Values {
        &self.0[property as usize]
    }
}

impl std::ops::IndexMut<Property> for Style {
    fn index_mut(&mut self, property: Property) -> &mut Values {
        &mut self.0[property as usize]
    }
}

impl Style {
    pub const INITIAL: Style = Style([INITIAL; Property::ALL.len()]);
    pub const ANY: Style = Style([ANY; Property::ALL.len()]);
    pub const REVERT: Style = Style([REVERT; Property::ALL.len()]);

    pub fn may_be_on(&self, property: Property) -> bool {
        self[property] & !INITIAL != 0
    }

    pub fn may_be_off(&self, property: Property) -> bool {
        self[property] & INITIAL != 0
    }
}

#[derive(Clone, Copy)]
pub struct Declaration {
    pub style: Style,
    pub is_important: bool,
}

/// The value holds a `{}` block, so this is a nested rule such as `a:hover {}`.
pub struct NestedRule;

/// Reads what follows the colon. Gives nothing for a property that has no bearing on white space.
pub fn parse(name: &str, value: &mut Parser) -> Result<Option<Declaration>, NestedRule> {
    let name = name.to_ascii_lowercase();
    let (properties, mut words, mut is_plain) = (longhands(&name), Vec::new(), true);
    while let Ok(token) = value.next() {
        match token {
            Token::CurlyBracketBlock if !name.starts_with("--") => return Err(NestedRule),
            _ if properties.is_empty() => {}
            Token::Ident(word) => words.push(word.to_ascii_lowercase()),
            Token::Delim('!') => words.push("!".into()),
            _ => is_plain = false,
        }
    }
    let is_important = matches!(&words[..], [.., bang, word] if bang == "!" && word == "important");
    let words = words[..words.len() - 2 * usize::from(is_important)].join(" ");
    let mut style = Style::default();
    for &property in properties {
        style[property] = match &*words {
            _ if !is_plain => ANY,
            "inherit" | "unset" if property.is_inherited() => INHERIT,
            "initial" | "unset" => INITIAL,
            "revert" => REVERT,
            _ => keyword(&name, property, &words).unwrap_or(ANY),
        };
    }
    Ok((!properties.is_empty()).then_some(Declaration { style, is_important }))
}

/// What to ask a browser for, to learn every [`Property`].
#[cfg(target_arch = "wasm32")]
pub const COMPUTED: &str =
    "display float position content white-space writing-mode list-style-position text-combine-upright";

fn longhands(name: &str) -> &'static [Property] {
    use Property::*;
    match name {
        "all" => &Property::ALL,
        "display" => &[Display],
        "float" => &[Floated],
        "position" => &[Positioned],
        "content" => &[Content],
        "white-space" => &[Spaces, NoWrap],
        "white-space-collapse" => &[Spaces],
        "text-wrap" | "text-wrap-mode" => &[NoWrap],
        "writing-mode" | "-webkit-writing-mode" => &[WritingMode],
        "list-style" | "list-style-position" => &[MarkerInside],
        "text-combine-upright" | "-webkit-text-combine" => &[TextCombined],
        _ => &[],
    }
}

fn keyword(name: &str, property: Property, words: &str) -> Option<Values> {
    Some(match (name, words) {
        ("display", _) => display_keyword(words)?,
        ("float", "left" | "right" | "inline-start" | "inline-end") | ("position", "absolute" | "fixed") => ON,
        ("position", "static" | "relative" | "sticky") | ("content", "normal") => INITIAL,
        ("float" | "content" | "list-style" | "text-combine-upright", "none") => INITIAL,
        ("white-space", "nowrap" | "pre") if property == Property::NoWrap => ON,
        ("white-space", "pre-wrap" | "pre-line" | "break-spaces") if property == Property::NoWrap => INITIAL,
        ("white-space", "normal" | "nowrap" | "collapse") | ("white-space-collapse", "collapse") => INITIAL,
        ("white-space", "pre-line") | ("white-space-collapse", "preserve-breaks") => spaces::KEEP_BREAKS,
        ("white-space", "pre" | "pre-wrap" | "break-spaces") => spaces::KEEP,
        ("white-space-collapse", "preserve" | "break-spaces") => spaces::KEEP,
        ("text-wrap" | "text-wrap-mode", "nowrap") | ("list-style" | "list-style-position", "inside") => ON,
        ("text-wrap" | "text-wrap-mode", "wrap") | ("text-wrap", "balance" | "pretty" | "stable") => INITIAL,
        ("list-style", "disc" | "circle" | "square" | "decimal") => INITIAL,
        ("list-style" | "list-style-position", "outside") | ("writing-mode", "horizontal-tb") => INITIAL,
        ("writing-mode", "vertical-rl") => 1 << 1,
        ("writing-mode", "vertical-lr") => 1 << 2,
        _ => return None,
    })
}

fn display_keyword(words: &str) -> Option<Values> {
    use display::*;
    Some(match words {
        "inline" | "inline flow" => INLINE,
        "none" => NONE,
        "contents" => CONTENTS,
        "block" | "block flow" | "flow-root" | "block flow-root" | "block math" | "-webkit-box" => BLOCK,
        "table" => TABLE,
        "list-item" | "flow-root list-item" => LIST_ITEM,
        "flex" | "block flex" | "grid" | "block grid" | "-webkit-flex" => FLEX,
        "inline-block" | "inline flow-root" | "inline-table" | "math" | "-webkit-inline-box" => INLINE_BLOCK,
        "inline-flex" | "inline flex" | "inline-grid" | "inline grid" | "-webkit-inline-flex" => INLINE_FLEX,
        "table-row-group" | "table-header-group" | "table-footer-group" | "table-row" => TABLE_ROW,
        "table-cell" | "table-column-group" | "table-column" | "table-caption" => TABLE_CELL,
        "ruby" | "ruby-text" => OTHER,
        _ => return None,
    })
}
