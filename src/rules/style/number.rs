//! CSS numbers as exact decimals.

/// `digits` times ten to the `exponent`. The digits have no zero at either end, so zero has none.
pub struct Decimal {
    is_negative: bool,
    digits: String,
    exponent: i32,
    /// Whether it was written with no point and no exponent, as an `<integer>` must be.
    pub is_integer: bool,
}

impl Decimal {
    /// The number at the start of a numeric token, and the unit after it. Nothing if the unit is not just letters or
    /// `%`, or the exponent is too large to write the number out.
    pub fn split(source: &str) -> Option<(Decimal, &str)> {
        const LARGEST_EXPONENT: u32 = 40;
        let numeral = source.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '%');
        let unsigned = numeral.strip_prefix(['+', '-']).unwrap_or(numeral);
        let (mantissa, exponent) = unsigned.split_once('e').or(unsigned.split_once('E')).unwrap_or((unsigned, "0"));
        let exponent = exponent.parse::<i32>().ok().filter(|it| it.unsigned_abs() <= LARGEST_EXPONENT)?;
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let all = [whole, fraction].concat();
        if all.is_empty() || !all.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let significant = all.trim_end_matches('0');
        let decimal = Decimal {
            is_negative: numeral.starts_with('-'),
            digits: significant.trim_start_matches('0').into(),
            exponent: exponent + whole.len() as i32 - significant.len() as i32,
            is_integer: whole.len() == unsigned.len(),
        };
        Some((decimal, &source[numeral.len()..]))
    }

    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// Multiplies it by a power of ten.
    pub fn shift(&mut self, places: i32) {
        self.exponent += places;
    }

    /// Its share of `full` on a scale to 255, clamped and rounded half up. Nothing if it has too many digits.
    pub fn to_byte(&self, full: u64) -> Option<u8> {
        if self.is_zero() || self.is_negative {
            return Some(0);
        }
        let power = 10u64.checked_pow(self.exponent.unsigned_abs())?;
        let (up, down) = if self.exponent < 0 { (1, power) } else { (power, 1) };
        let scaled = self.digits.parse::<u64>().ok()?.checked_mul(up)?.checked_mul(2 * 255)?;
        Some((scaled / down / full).div_ceil(2).min(255) as u8)
    }

    /// Writes it with no exponent and no needless sign or zero, but for one before the point.
    pub fn write(&self, out: &mut String) {
        if self.is_zero() {
            return out.push('0');
        }
        let whole_digits = self.digits.len() as i32 + self.exponent;
        let (whole, fraction) = self.digits.split_at((whole_digits.max(0) as usize).min(self.digits.len()));
        let zeros = |count: i32| "0".repeat(count.max(0) as usize);
        out.extend([if self.is_negative { "-" } else { "" }, if whole.is_empty() { "0" } else { whole }]);
        out.push_str(&zeros(self.exponent));
        if !fraction.is_empty() {
            out.extend([".", &zeros(-whole_digits), fraction]);
        }
    }
}
