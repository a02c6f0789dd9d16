//! The sRGB colours that a browser keeps as four bytes: names, hex notation, `rgb()` and `rgba()`.

use cssparser::{Token, color};

use super::{number::Decimal, tokens::Component};

/// The colour as `#rrggbb`, with `aa` unless it is opaque. Nothing for what is no such colour, or is invalid.
pub fn hex(component: &Component) -> Option<String> {
    let [red, green, blue, alpha] = match &component.token {
        Token::Hash(digits) | Token::IDHash(digits) => {
            let (red, green, blue, alpha) = color::parse_hash_color(digits.as_bytes()).ok()?;
            [red, green, blue, color::clamp_unit_f32(alpha)]
        }
        Token::Ident(_) if component.is_keyword("transparent") => [0; 4],
        Token::Ident(name) => {
            // `parse_named_color` compiles to several times the size of this table.
            let (_, (red, green, blue)) = color::all_named_colors().find(|it| it.0.eq_ignore_ascii_case(name))?;
            [red, green, blue, 255]
        }
        Token::Function(_) if matches!(&*component.function(), "rgb" | "rgba") => rgb(&component.inner)?,
        _ => return None,
    };
    let digits = [red, green, blue, alpha].into_iter().take(if alpha == 255 { 3 } else { 4 });
    let digits = digits.flat_map(|byte| [byte >> 4, byte & 15]).filter_map(|it| char::from_digit(it.into(), 16));
    Some(std::iter::once('#').chain(digits).collect())
}

/// `R, G, B [, A]?` where R, G and B are all numbers or all percentages, or `R G B [/ A]?`.
fn rgb(arguments: &[Component]) -> Option<[u8; 4]> {
    let (channels, alpha) = match arguments {
        [red, first, green, second, blue, rest @ ..] if first.is(",") && second.is(",") => {
            let is_like_red = |it: &Component| it.source.ends_with('%') == red.source.ends_with('%');
            (is_like_red(green) && is_like_red(blue)).then_some(([red, green, blue], alpha(rest, ",")?))?
        }
        [red, green, blue, rest @ ..] => ([red, green, blue], alpha(rest, "/")?),
        _ => return None,
    };
    Some([byte(channels[0], 255)?, byte(channels[1], 255)?, byte(channels[2], 255)?, alpha])
}

fn alpha(rest: &[Component], separator: &str) -> Option<u8> {
    match rest {
        [] => Some(255),
        [before, alpha] if before.is(separator) => byte(alpha, 1),
        _ => None,
    }
}

/// `full` is the number that means as much as 100%.
fn byte(component: &Component, full: u64) -> Option<u8> {
    let full = match component.token {
        Token::Number { .. } => full,
        Token::Percentage { .. } => 100,
        _ => return None,
    };
    Decimal::split(component.source)?.0.to_byte(full)
}

/// Whether it is surely a colour, of any kind, or else invalid.
pub fn is_color(component: &Component) -> bool {
    is_color_function(&component.function()) || component.is_keyword("currentcolor") || hex(component).is_some()
}

#[rustfmt::skip]
pub fn is_color_function(name: &str) -> bool {
    matches!(name, "rgb" | "rgba" | "hsl" | "hsla" | "hwb" | "lab" | "lch" | "oklab" | "oklch" | "color" | "color-mix")
}
