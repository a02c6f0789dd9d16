//! Numbers within text, which may differ by a tolerance.

use crate::xpath::xdm::{float, number};

/// Splits text into (text before, number) pairs. The last pair is the remaining text and an empty number.
pub fn split(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let (bytes, mut at, mut is_done) = (text.as_bytes(), 0, false);
    let is_path = is_path_data(text);
    std::iter::from_fn(move || {
        let start = at;
        while at < bytes.len() {
            let length = numeral_length(&bytes[at..]);
            let compound = if length == 0 || is_path { 0 } else { compound_length(&bytes[at..]) };
            if compound > 0 {
                at += compound;
                continue;
            }
            let is_after = |test: fn(&u8) -> bool| at > start && test(&bytes[at - 1]);
            // Digits in a name or a colour, or after a zero, are not a quantity.
            let is_code = is_after(|byte| byte.is_ascii_alphabetic() || b"#_".contains(byte))
                || matches!(bytes[at..at + length], [b'0', b'0'..=b'9', ..] | [b'-' | b'+', b'0', b'0'..=b'9', ..]);
            if length > 0 && (is_path || !is_code) {
                at += length;
                return Some((&text[start..at - length], &text[at - length..at]));
            }
            at += length.max(1);
        }
        (!std::mem::replace(&mut is_done, true)).then(|| (&text[start..], ""))
    })
}

/// SVG's path data: a move to a point, and nothing but commands and numbers.
fn is_path_data(text: &str) -> bool {
    let point = text.trim_ascii_start().strip_prefix(['M', 'm']).unwrap_or("").trim_ascii();
    matches!(point.as_bytes(), [b'0'..=b'9' | b'+' | b'-' | b'.', rest @ ..] if !rest.iter().all(u8::is_ascii_alphanumeric))
        && point
            .bytes()
            .all(|byte| byte.is_ascii_whitespace() || b"0123456789MmLlHhVvCcSsQqTtAaZzEe+-.,".contains(&byte))
}

/// The length of a date, a time, a version or an address at the start: three or more runs of digits that `-`, `:` or
/// `.` joins. Else 0.
fn compound_length(bytes: &[u8]) -> usize {
    let digits = |from: usize| bytes[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let first = digits(0);
    let Some(&joiner) = bytes.get(first).filter(|&&it| first > 0 && (b":.".contains(&it) || it == b'-' && first == 4))
    else {
        return 0;
    };
    let (mut length, mut runs) = (first, 1);
    while bytes.get(length) == Some(&joiner) && digits(length + 1) > 0 {
        (length, runs) = (length + 1 + digits(length + 1), runs + 1);
    }
    if runs >= 3 { length } else { 0 }
}

/// `[+-]? (digits ('.' digits)? | '.' digits) ([eE] [+-]? digits)?`
fn numeral_length(bytes: &[u8]) -> usize {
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

/// The little extra lets 1.1 be within 0.1 of 1, though in binary it is not. Where a double is too coarse to measure
/// the tolerance, the answer is no.
pub fn are_near(a: f64, b: f64, tolerance: f64) -> bool {
    let rounding = a.abs().max(b.abs()) * f64::EPSILON * 2.0;
    rounding <= tolerance && (a - b).abs() <= tolerance + rounding
}

pub fn is_separator(text: &str) -> bool {
    matches!(text, "" | " " | ",")
}

pub fn texts_match(a: &str, b: &str, tolerance: f64) -> bool {
    let (mut a, mut b, mut is_first) = (split(a), split(b), true);
    loop {
        let (Some((text_a, a)), Some((text_b, b))) = (a.next(), b.next()) else { return false };
        if a.is_empty() || b.is_empty() {
            return (text_a, a) == (text_b, b);
        }
        // A sign or a point can stand in for the separator before it, as in `1-0.001` for `1 0`.
        let is_same_gap = text_a == text_b
            || !is_first && is_separator(text_a) && is_separator(text_b) && (text_a.is_empty() || text_b.is_empty());
        let is_near = || float::numeral(a).zip(float::numeral(b)).is_some_and(|(a, b)| are_near(a, b, tolerance));
        if !is_same_gap || !(a == b || is_near() || number::decimal(a).is_some_and(|a| Some(a) == number::decimal(b))) {
            return false;
        }
        is_first = false;
    }
}
