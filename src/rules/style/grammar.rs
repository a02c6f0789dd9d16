//! What is sure about the tokens in a property's value or a function's arguments. Of one that is not here, nothing is.

use super::color;

/// A set of the facts below.
pub type Grammar = u8;

pub const UNKNOWN: Grammar = 0;
/// An identifier is a keyword, which has no letter case, and never a name that an author chose.
pub const KEYWORDS: Grammar = 1;
/// No `<integer>` is wanted, so `1.0` is `1`.
pub const REALS: Grammar = 2;
/// A bare `0` is a length.
pub const LENGTHS: Grammar = 4;
/// What can be read as a colour is one.
pub const COLORS: Grammar = 8;
/// A bare `0` is a length, except where it may be the angle that starts a linear gradient.
pub const STOPS: Grammar = 16;

const NUMERIC: Grammar = KEYWORDS | REALS;
const SIZE: Grammar = NUMERIC | LENGTHS;
const PAINT: Grammar = SIZE | COLORS;

/// The name without a prefix such as `-webkit-`.
pub fn unprefixed(name: &str) -> &str {
    let rest = name.strip_prefix('-').filter(|rest| !rest.starts_with('-'));
    rest.and_then(|rest| rest.split_once('-')).map_or(name, |it| it.1)
}

fn is_in(names: &str, name: &str) -> bool {
    names.as_bytes().split(|&byte| byte == b' ').any(|it| it == name.as_bytes())
}

/// A name stands for that property and for those that start with it and a hyphen. The first that fits counts.
const PROPERTIES: [(Grammar, &str); 6] = [
    (NUMERIC, "border-image"),
    (PAINT, "background border outline box-shadow text-shadow text-decoration text-stroke column-rule"),
    (
        SIZE,
        "width height margin padding top left right bottom inset font-size min-width min-height \
        max-width max-height gap row-gap column-gap grid-gap letter-spacing word-spacing text-indent vertical-align \
        flex-basis transform-origin translate perspective object-position mask-position mask-size scroll-margin \
        scroll-padding inline-size block-size min-inline-size min-block-size max-inline-size max-block-size \
        column-width text-underline-offset shape-margin",
    ),
    (
        NUMERIC,
        "opacity line-height flex-grow flex-shrink font-weight aspect-ratio scale rotate zoom stroke fill-opacity stop-opacity \
        flood-opacity animation-iteration-count",
    ),
    (
        KEYWORDS,
        "display position flex float clear overflow visibility align justify place text white-space word cursor box \
        transform filter backdrop-filter clip fill-rule pointer-events user-select touch-action resize appearance \
        object-fit direction writing-mode unicode-bidi isolation mix-blend-mode backface-visibility table-layout \
        caption-side empty-cells hyphens z-index font-style font-stretch font-display font-kerning font-smoothing \
        list-style-position scroll-behavior scroll-snap overscroll-behavior break page-break grid-auto-flow \
        content-visibility image-rendering animation-direction animation-fill-mode animation-play-state \
        animation-timing-function transition-timing-function",
    ),
    (REALS | LENGTHS, "grid-template-columns grid-template-rows grid-auto-columns grid-auto-rows"),
];

pub fn of_property(name: &str) -> Grammar {
    let name = unprefixed(name);
    let is_family = |family: &[u8]| matches!(name.as_bytes().strip_prefix(family), Some([] | [b'-', ..]));
    match name {
        "color" | "fill" | "stroke" => KEYWORDS | COLORS,
        _ if name.ends_with("-color") => KEYWORDS | COLORS,
        "flex" | "font-size-adjust" => NUMERIC,
        "font" | "animation" => REALS,
        _ => {
            let row = PROPERTIES.iter().find(|row| row.1.as_bytes().split(|&byte| byte == b' ').any(is_family));
            row.map_or(UNKNOWN, |row| row.0)
        }
    }
}

const FUNCTIONS: [(Grammar, &str); 5] = [
    (SIZE, "translate translatex translatey translatez translate3d blur inset rect circle ellipse polygon minmax"),
    (
        NUMERIC,
        "scale scalex scaley scalez scale3d rotate rotatex rotatey rotatez rotate3d skew skewx skewy matrix matrix3d \
        perspective cubic-bezier linear brightness contrast grayscale hue-rotate invert opacity saturate sepia",
    ),
    (PAINT, "drop-shadow radial-gradient repeating-radial-gradient"),
    (NUMERIC | COLORS, "conic-gradient repeating-conic-gradient light-dark"),
    (UNKNOWN, "repeat steps fit-content image-set"),
];

/// Nothing if the arguments must stay as they are, as those of `calc()`, `var()` and `url()` must.
pub fn of_function(name: &str) -> Option<Grammar> {
    match unprefixed(name) {
        "linear-gradient" | "repeating-linear-gradient" => Some(NUMERIC | COLORS | STOPS),
        name if color::is_color_function(name) => Some(NUMERIC | COLORS),
        name => FUNCTIONS.iter().find(|row| is_in(row.1, name)).map(|row| row.0),
    }
}

pub fn is_math(function: &str) -> bool {
    matches!(function, "calc" | "min" | "max" | "clamp")
}

/// The units that every browser knows. A newer one may be there to be dropped by those that do not.
pub fn is_length_unit(unit: &str) -> bool {
    is_in("px em rem ex ch vw vh vmin vmax cm mm in pt pc", unit)
}

/// Keywords that any property takes, but only alone.
pub const CSS_WIDE: &str = "inherit initial unset revert revert-layer revert-rule";
