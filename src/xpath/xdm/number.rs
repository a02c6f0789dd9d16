//! Numbers. Integers and decimals are strings of digits, so they are exact at any length.

use super::float;

#[derive(Debug, Clone)]
pub enum Number {
    /// With no needless sign, zero or point.
    Decimal(String),
    Float(f32),
    Double(f64),
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The canonical form of `(\+|-)?([0-9]+(\.[0-9]*)?|\.[0-9]+)`
pub fn decimal(text: &str) -> Option<String> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    if !is_digits(whole) || !is_digits(fraction) || whole.len() + fraction.len() == 0 {
        return None;
    }
    let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
    let sign = if text.starts_with('-') && whole.len() + fraction.len() > 0 { "-" } else { "" };
    Some(
        [sign, if whole.is_empty() { "0" } else { whole }, if fraction.is_empty() { "" } else { "." }, fraction]
            .concat(),
    )
}

/// The canonical form of `(\+|-)?[0-9]+`, if that is in range. What `i128` cannot hold counts as its limit.
pub fn integer(text: &str, least: i128, greatest: i128) -> Option<String> {
    let digits = decimal(text).filter(|_| !text.contains('.'))?;
    let value = digits.parse().unwrap_or(if digits.starts_with('-') { i128::MIN } else { i128::MAX });
    (least..=greatest).contains(&value).then_some(digits)
}

impl Number {
    pub fn to_double(&self) -> f64 {
        match self {
            Number::Decimal(digits) => float::numeral(digits).unwrap_or(f64::NAN),
            Number::Float(value) => f64::from(*value),
            Number::Double(value) => *value,
        }
    }

    /// Whether a double holds it exactly.
    pub fn is_double(&self) -> bool {
        /// The most digits that a double can have after the point.
        const ALL_DIGITS: usize = 1074;
        let Number::Decimal(digits) = self else { return true };
        let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        match places {
            0 if digits.len() <= f64::DIGITS as usize => return true,
            // Every binary fraction ends in 5.
            1.. if places > ALL_DIGITS || !digits.ends_with('5') => return false,
            _ => {}
        }
        // A double has as many decimal places as binary ones, so if it has no more than these it is written exactly.
        let double = self.to_double();
        (0..places).fold(double, |scaled, _| scaled * 2.0).fract() == 0.0 && format!("{double:.places$}") == *digits
    }

    /// The same for two numbers when their exact values are, or both are NaN.
    pub fn key(&self) -> String {
        match (self, self.to_double()) {
            (Number::Decimal(digits), _) if !self.is_double() => digits.clone(),
            (_, value) if value.is_nan() => "NaN".into(),
            // Adding zero makes a negative zero positive.
            (_, value) => format!("x{:x}", (value + 0.0).to_bits()),
        }
    }

    /// `eq` up to XPath 3.1, which rounds a decimal to the type of the other side.
    pub fn equals_promoted(&self, other: &Number) -> bool {
        match (self, other) {
            (Number::Decimal(a), Number::Decimal(b)) => a == b,
            (Number::Decimal(digits), Number::Float(value)) | (Number::Float(value), Number::Decimal(digits)) => {
                float::single(digits) == Some(*value)
            }
            _ => self.to_double() == other.to_double(),
        }
    }
}
