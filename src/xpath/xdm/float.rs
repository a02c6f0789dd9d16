//! From numerals to doubles and floats, correctly rounded.

use std::cmp::Ordering;

use crate::base::host;

/// `[+-]? ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)?`
pub fn numeral(text: &str) -> Option<f64> {
    let is_like_one = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
    short_numeral(text).or_else(|| is_like_one.then(|| host::parse_numeral(text))?)
}

/// Avoids a call to the host. Up to 15 digits and their power of ten are exact doubles, so the division rounds once.
fn short_numeral(text: &str) -> Option<f64> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    if !(1..=15).contains(&(whole.len() + fraction.len())) {
        return None;
    }
    let append = |number: u64, digit: u8| digit.is_ascii_digit().then(|| number * 10 + u64::from(digit - b'0'));
    let digits = whole.bytes().chain(fraction.bytes()).try_fold(0, append)?;
    let size = digits as f64 / 10_u64.pow(fraction.len() as u32) as f64;
    Some(if text.starts_with('-') { -size } else { size })
}

/// The lexical forms of `xs:double`.
pub fn double(text: &str) -> Option<f64> {
    match text {
        "INF" | "+INF" => Some(f64::INFINITY),
        "-INF" => Some(f64::NEG_INFINITY),
        "NaN" => Some(f64::NAN),
        _ => numeral(text),
    }
}

/// The lexical forms of `xs:float`. Rounding to a double first can land exactly between two floats, and then the
/// digits tell which is nearer.
pub fn single(text: &str) -> Option<f32> {
    /// A midpoint has one bit more than a float, and at most this many decimal places.
    const PLACES: usize = 150;
    const BITS_BELOW_MIDPOINT: u32 = f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS - 1;
    let double = double(text)?;
    let (size, bits) = (double.abs(), double.to_bits());
    if !size.is_finite() || f64::from(size as f32) == size || bits.trailing_zeros() < BITS_BELOW_MIDPOINT {
        return Some(double as f32);
    }
    let nudged = match significant_digits(text).cmp(&significant_digits(&format!("{size:.PLACES$}"))) {
        Ordering::Less => bits - 1,
        Ordering::Equal => bits,
        Ordering::Greater => bits + 1,
    };
    Some(f64::from_bits(nudged) as f32)
}

fn significant_digits(numeral: &str) -> String {
    let before_exponent = numeral.chars().take_while(|c| !matches!(c, 'e' | 'E'));
    before_exponent.filter(char::is_ascii_digit).collect::<String>().trim_matches('0').into()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agrees_with_std(text: &str) {
        assert_eq!(numeral(text).map(f64::to_bits), text.parse().ok().map(f64::to_bits), "{text}");
        assert_eq!(single(text).map(f32::to_bits), text.parse().ok().map(f32::to_bits), "{text}");
    }

    #[test]
    fn odd_forms_are_read_as_std_reads_them() {
        for text in ["", ".", "-", "-0", "+1", "1.", ".5", "-.5", "1.2.3", "--1", "1e", "e1", "1e400", "1e-400", "0.1"]
        {
            agrees_with_std(text);
        }
        (-50..50).for_each(|power| agrees_with_std(&format!("1e{power}")));
    }

    #[test]
    fn numbers_beside_the_midpoint_of_two_floats_round_as_in_std() {
        for bits in (0..0x7F80_0000).step_by(0x10_0001).chain([1, 0x7F_FFFF, 0x7F7F_FFFF]) {
            let below = f32::from_bits(bits);
            let step = f64::from(below.next_up() - below).min(2_f64.powi(104));
            let midpoint = f64::from(below) + step / 2.0;
            let exact = format!("{midpoint:.150}");
            let cut = format!("{midpoint:.20e}");
            for text in [format!("{exact}1"), format!("-{exact}1"), exact, format!("-{cut}"), cut, below.to_string()] {
                agrees_with_std(&text);
            }
        }
    }
}
