//! Numbers within text, which may differ by a tolerance.
//!
//! A value is split into numbers and the text around them: by `svg_data` where SVG gives it a grammar, else by
//! `quantities`. Two values match when their text is the same and their numbers are near.

use super::{quantities, svg_data};
use crate::{
    base::text::escape,
    compare::model::{ItemId, Model},
    dom::Kind,
    xpath::xdm::float,
};

/// How a value is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    /// It has no numbers.
    Identifier,
    Text,
    Css,
    Path,
    Points,
    Transform,
    ViewBox,
}

impl Syntax {
    /// Goes by local names alone, since SVG is often written without its namespace.
    pub fn of(model: &Model, id: ItemId) -> Syntax {
        let (item, Some(document)) = (model.item(id), model.document(id)) else { return Syntax::Text };
        let element = document.lineage(item.node).find(|&node| document.kind(node) == Kind::Element);
        let element = element.map_or("", |node| document.name(node).key());
        let is_attribute = item.is_a(Kind::Attribute);
        match (element, if is_attribute { document.name(item.node).key() } else { element }) {
            (_, "id" | "Id" | "ID") => Syntax::Identifier,
            (_, "style") => Syntax::Css,
            _ if !is_attribute => Syntax::Text,
            ("path" | "glyph" | "missing-glyph", "d") | ("animateMotion" | "textPath", "path") => Syntax::Path,
            ("polygon" | "polyline", "points") => Syntax::Points,
            (_, "transform" | "gradientTransform" | "patternTransform") if svg_data::is_transform(item.value) => {
                Syntax::Transform
            }
            (_, "viewBox") => Syntax::ViewBox,
            _ => Syntax::Text,
        }
    }
}

/// Some text, and the number after it if there is one.
#[derive(Clone, Copy)]
pub struct Piece<'t> {
    pub text: &'t str,
    pub number: &'t str,
    /// Whether the digits could be something else, as in `1,500` or `12ab`. The other side may settle that.
    pub is_ambiguous: bool,
}

impl<'t> Piece<'t> {
    pub fn new(text: &'t str, number: &'t str) -> Self {
        Piece { text, number, is_ambiguous: false }
    }

    fn matches(&self, other: &Piece, tolerance: f64) -> bool {
        let (a, b) = (self.number, other.number);
        let is_near = || float::numeral(a).zip(float::numeral(b)).is_some_and(|(a, b)| are_near(a, b, tolerance));
        let is_equal = || exact_value(a).is_some_and(|a| Some(a) == exact_value(b));
        let are_numbers = !(a.is_empty() || b.is_empty() || self.is_ambiguous && other.is_ambiguous);
        self.text == other.text && (a == b || are_numbers && (is_near() || is_equal()))
    }
}

/// A value that does not fit its syntax is one piece of text.
pub fn split(value: &str, syntax: Syntax) -> Vec<Piece<'_>> {
    let pieces = match syntax {
        Syntax::Identifier => None,
        Syntax::Text | Syntax::Css if value.contains(escape::QNAME) => None,
        Syntax::Text | Syntax::Css => Some(quantities::split(value, syntax == Syntax::Css)),
        Syntax::Path => svg_data::path(value),
        Syntax::Points => svg_data::numbers(value).filter(|all| all.len() % 2 == 0),
        Syntax::ViewBox => svg_data::numbers(value).filter(|all| all.len() == 4),
        Syntax::Transform => svg_data::transform(value),
    };
    pieces.unwrap_or_else(|| vec![Piece::new(value, "")])
}

pub fn texts_match(a: &str, b: &str, syntax: Syntax, tolerance: f64) -> bool {
    let (a, b) = (split(a, syntax), split(b, syntax));
    a.len() == b.len() && a.iter().zip(&b).all(|(a, b)| a.matches(b, tolerance))
}

/// The little extra lets 1.1 be within 0.1 of 1, though in binary it is not. Where a double is too coarse to measure
/// the tolerance, the answer is no.
pub fn are_near(a: f64, b: f64, tolerance: f64) -> bool {
    let rounding = a.abs().max(b.abs()) * f64::EPSILON * 2.0;
    rounding <= tolerance && (a - b).abs() <= tolerance + rounding
}

/// Whether a numeral is negative, its significant digits, and the power of ten of the last.
fn exact_value(numeral: &str) -> Option<(bool, Vec<u8>, i64)> {
    let (mantissa, exponent) = numeral.split_at(numeral.bytes().take_while(|byte| byte | 0x20 != b'e').count());
    let exponent = exponent.get(1..).map_or(Some(0.0), float::numeral).filter(|it| it.abs() < 1e9)?;
    let places = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let mut power = exponent as i64 - places as i64;
    let mut digits = Vec::new();
    for digit in mantissa.bytes().filter(u8::is_ascii_digit).skip_while(|&digit| digit == b'0') {
        digits.push(digit);
    }
    while digits.pop_if(|digit| *digit == b'0').is_some() {
        power += 1;
    }
    Some(if digits.is_empty() { (false, digits, 0) } else { (mantissa.starts_with('-'), digits, power) })
}

/// The length of `[+-]? (digits ('.' digits)? | '.' digits) ([eE] [+-]? digits)?` at the start, or 0.
pub fn numeral_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let digits = |from: usize| bytes.iter().skip(from).take_while(|byte| byte.is_ascii_digit()).count();
    let sign = |at: usize| usize::from(matches!(bytes.get(at), Some(b'+' | b'-')));
    let mut length = sign(0) + digits(sign(0));
    if bytes.get(length) == Some(&b'.') && digits(length + 1) > 0 {
        length += 1 + digits(length + 1);
    }
    if length == sign(0) {
        return 0;
    }
    let exponent = length + 1 + sign(length + 1);
    if matches!(bytes.get(length), Some(b'e' | b'E')) && digits(exponent) > 0 {
        exponent + digits(exponent)
    } else {
        length
    }
}
