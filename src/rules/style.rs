//! The `style` attribute as a list of declarations, in an order that keeps only what could change the result.

use cssparser::{ParseError, Parser, Token};

pub struct Declaration {
    pub property: String,
    pub value: String,
}

impl Declaration {
    pub fn is_important(&self) -> bool {
        self.value.ends_with("!important")
    }
}

/// The declarations, without comments and needless space. Nothing if the text nests too deep to read.
pub fn declarations(style: &str) -> Option<Vec<Declaration>> {
    let mut parser = Parser::new(style);
    parser.set_nested_block_limit(16);
    let mut all = Vec::new();
    while !parser.is_exhausted() {
        let mut text = String::new();
        write_tokens(&mut parser, &mut text, true).ok()?;
        let (property, value) =
            text.split_once(':').map_or(("", &*text), |(property, value)| (property.trim_end(), value));
        let property = if property.starts_with("--") { property.into() } else { property.to_ascii_lowercase() };
        all.extend((!text.is_empty()).then(|| Declaration { property, value: value.trim_ascii_start().into() }));
    }
    Some(all)
}

/// Tokens are copied from the source, because cssparser would round numbers. Only quotes are made alike.
fn write_tokens(parser: &mut Parser, out: &mut String, is_top: bool) -> Result<(), ParseError<()>> {
    let (mut gap, mut needs_no_space) = ("", true);
    loop {
        let start = parser.position();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else { return Ok(()) };
        let is_separator = matches!(token, Token::Comma | Token::Delim('/' | '!'));
        match token {
            Token::Semicolon if is_top => return Ok(()),
            Token::WhiteSpace(_) | Token::Comment(_) => {
                // A comment parts two tokens, but is not the space that `calc()` needs.
                gap = if is_top || gap == " " || !matches!(token, Token::Comment(_)) { " " } else { "/**/" };
                continue;
            }
            _ if !needs_no_space && !is_separator => out.push_str(gap),
            _ => {}
        }
        match &token {
            Token::QuotedString(text) => _ = cssparser::serialize_string(text, out),
            Token::UnquotedUrl(url) => {
                out.push_str("url(");
                let _ = cssparser::serialize_string(url, out);
                out.push(')');
            }
            Token::Ident(word) if out.ends_with('!') => out.push_str(&word.to_ascii_lowercase()),
            _ => out.push_str(parser.slice_from(start)),
        }
        let closer = match token {
            Token::Function(_) | Token::ParenthesisBlock => Some(')'),
            Token::SquareBracketBlock => Some(']'),
            Token::CurlyBracketBlock => Some('}'),
            _ => None,
        };
        if let Some(closer) = closer {
            parser.parse_nested_block(|inner| write_tokens(inner, out, false))?;
            out.push(closer);
        }
        (gap, needs_no_space) = ("", is_separator);
    }
}

/// Each declaration goes just after the last one that it could override, and otherwise by name.
pub fn canonical(style: &str) -> String {
    /// Ordering looks at every pair. A longer list keeps its order.
    const MOST: usize = 400;
    let Some(all) = declarations(style) else { return style.into() };
    let spell = |it: &Declaration| {
        if it.property.is_empty() { it.value.clone() } else { format!("{}: {}", it.property, it.value) }
    };
    let targets: Vec<_> = all.iter().map(|declaration| Target::of(&declaration.property)).collect();
    let mut levels: Vec<usize> = Vec::new();
    for (index, target) in targets.iter().enumerate() {
        // What is no declaration may be a pattern's hole, which could stand for any.
        let is_rival = |other: &Declaration| {
            other.is_important() == all[index].is_important()
                || other.property.is_empty()
                || all[index].property.is_empty()
        };
        let overridden = (0..index).filter(|&earlier| is_rival(&all[earlier]) && target.overlaps(&targets[earlier]));
        levels.push(if all.len() > MOST { index } else { overridden.map(|it| levels[it] + 1).max().unwrap_or(0) });
    }
    let spelled: Vec<String> = all.iter().zip(levels).map(|(it, level)| format!("{level:010}{}", spell(it))).collect();
    let mut sorted: Vec<&str> = spelled.iter().map(String::as_str).collect();
    sorted.sort_unstable();
    sorted.iter().map(|declaration| &declaration[10..]).collect::<Vec<_>>().join("; ")
}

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
struct Target {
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
    fn of(property: &str) -> Target {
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

    fn overlaps(&self, other: &Target) -> bool {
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
