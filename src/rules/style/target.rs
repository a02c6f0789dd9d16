//! Whether one CSS property can override another. Where that is unsure the answer is yes, so their order counts.

/// Shorthands and old names, with what they set beyond the properties that start with their own name.
const ALSO_SETS: [(&str, &str); 19] = [
    ("font", "line-height"),
    ("font-stretch", "font-width"),
    ("gap", "row-gap column-gap"),
    ("grid-gap", "row-gap column-gap"),
    ("grid-row-gap", "row-gap"),
    ("grid-column-gap", "column-gap"),
    ("grid-area", "grid-row grid-column"),
    ("place-content", "align-content justify-content"),
    ("place-items", "align-items justify-items"),
    ("place-self", "align-self justify-self"),
    ("flex-flow", "flex-direction flex-wrap"),
    ("columns", "column-width column-count column-height column-wrap"),
    ("white-space", "text-wrap-mode"),
    ("word-wrap", "overflow-wrap"),
    ("vertical-align", "alignment-baseline baseline-shift baseline-source"),
    ("page-break-before", "break-before"),
    ("page-break-after", "break-after"),
    ("page-break-inside", "break-inside"),
    ("color-adjust", "print-color-adjust"),
];

/// Properties whose names start with another's, which does not set them.
const APART: &str = "border-radius border-collapse border-spacing color-scheme flex-direction flex-wrap flex-flow \
    transform-origin transform-style transform-box overflow-wrap overflow-anchor outline-offset fill-opacity \
    fill-rule stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-dasharray stroke-dashoffset \
    clip-path clip-rule perspective-origin content-visibility";

/// A `-webkit-` property with one of these words is another name for some standard one.
const OLD_WORDS: &str = "before after start end horizontal vertical logical inside";

/// What a property sets: `border-top-color` sets `border-color` on the side `top`.
pub struct Target {
    names: Vec<String>,
    sides: String,
}

fn is_within(longhand: &str, shorthand: &str) -> bool {
    match longhand.strip_prefix(shorthand) {
        Some(rest) => rest.is_empty() || (rest.starts_with('-') && !APART.split(' ').any(|apart| apart == longhand)),
        None => false,
    }
}

impl Target {
    pub fn of(property: &str) -> Target {
        let is_renamed = || property.split('-').any(|word| OLD_WORDS.split(' ').any(|old| old == word));
        if property.contains('\\') || property.starts_with("-webkit-") && is_renamed() {
            return Target::of("all");
        } else if property.starts_with("--") {
            return Target { names: vec![format!("{property}:")], sides: String::new() };
        }
        let property = property.strip_prefix('-').and_then(|rest| rest.split_once('-')).map_or(property, |it| it.1);
        let is_size = |rest: &str| matches!(rest, "" | "min-" | "max-" | "contain-intrinsic-");
        let sized = |end, axis| {
            property.strip_suffix(end).filter(|rest| is_size(rest)).map(|rest| format!("{rest}size-{axis}"))
        };
        let spelled = match property {
            "top" | "right" | "bottom" | "left" => format!("inset-{property}"),
            _ if property.starts_with("corner") => "corner".into(),
            _ if ["rule", "row-rule", "column-rule"].iter().any(|it| is_within(property, it)) => "rule".into(),
            _ => sized("width", "x").or_else(|| sized("height", "y")).unwrap_or(property.into()),
        };
        let is_side =
            |word: &&str| "top right bottom left x y block inline start end".split(' ').any(|side| side == *word);
        let (sides, words): (Vec<_>, Vec<_>) = spelled.split('-').partition(is_side);
        let others = ALSO_SETS.iter().filter(|it| it.0 == property).flat_map(|it| it.1.split(' ').map(String::from));
        Target { names: others.chain([words.join("-")]).collect(), sides: sides.join("-") }
    }

    pub fn overlaps(&self, other: &Target) -> bool {
        let is_all = |target: &Target| target.names == ["all"] || target.names == [""];
        let is_logical =
            |target: &Target| ["block", "inline", "start", "end"].iter().any(|it| target.sides.contains(it));
        let share_a_side = self.sides.starts_with(&other.sides)
            || other.sides.starts_with(&self.sides)
            || is_logical(self) != is_logical(other);
        let share_a_name = self.names.iter().any(|a| other.names.iter().any(|b| is_within(a, b) || is_within(b, a)));
        is_all(self) || is_all(other) || (share_a_side && share_a_name)
    }
}
