//! Whether a word is a number. Digits in a name, a date, a time, a range, a version or an address are not.

use super::tolerance::numeral_length;

#[derive(Clone, Copy)]
pub struct Numeral<'t> {
    /// Where it is in its word.
    pub start: usize,
    pub digits: &'t str,
    /// Whether the word could also be hex digits, a time of day or a labelled id.
    pub is_ambiguous: bool,
    /// Whether it has no fraction, exponent, label or unit.
    pub is_bare_integer: bool,
}

/// `label? symbol* numeral unit? punctuation*`, such as `1.5`, `-2e3`, `$5.00`, `x=1.5`, `12px` and `9.8m/s2`.
pub fn find(word: &str) -> Option<Numeral<'_>> {
    let word = word.trim_end_matches(['.', ':', '?']);
    let name = word.bytes().take_while(|&byte| byte.is_ascii_alphabetic() || b"-_".contains(&byte)).count();
    let label = if word[name..].starts_with([':', '=']) { name + 1 } else { 0 };
    // Currencies and mathematical signs. A minus may stand before a currency.
    let is_symbol = |c| matches!(c, '$' | '~' | '=' | '\u{A0}'..='\u{BF}' | '\u{2000}'..='\u{2BFF}');
    let signed = &word[label..];
    let rest = signed.strip_prefix('-').filter(|rest| rest.starts_with(is_symbol)).unwrap_or(signed);
    let rest = rest.trim_start_matches(is_symbol);
    let (digits, unit) = rest.split_at(numeral_length(rest));
    let unsigned = digits.strip_prefix(['+', '-']).unwrap_or(digits);
    if matches!(unsigned.as_bytes(), [] | [b'0', b'0'..=b'9', ..]) || !is_unit(unit) {
        return None;
    }
    let is_integer = unsigned.bytes().all(|byte| byte.is_ascii_digit());
    let is_hex = !is_integer || !unit.is_empty();
    // One digit before an exponent is how numbers are written, and hardly ever a hash.
    let is_scientific = unit.is_empty() && matches!(word.as_bytes(), [b'1'..=b'9', b'e' | b'E', ..]);
    let is_hex = is_hex && !is_scientific && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    let is_labelled_id = label > 1 && is_integer && unit.is_empty();
    Some(Numeral {
        start: word.len() - rest.len(),
        digits,
        is_ambiguous: is_hex || is_labelled_id || is_of_calendar(unit),
        is_bare_integer: is_integer && digits == word,
    })
}

/// Letters and signs, with no digit but the power of a length or a time.
fn is_unit(text: &str) -> bool {
    let letters = match text.as_bytes() {
        [letters @ .., b'm' | b's' | b't', b'2' | b'3'] | letters => letters,
    };
    letters.iter().all(|byte| byte.is_ascii_alphabetic() || !byte.is_ascii() || b"%/$^".contains(byte))
}

pub fn has_font_unit(word: &str) -> bool {
    matches!(word.as_bytes(), [.., b'p', b'x' | b't'] | [.., b'e', b'm'] | [.., b'%'])
}

/// Whether it is the English name of a month, or says which half of the day.
pub fn is_of_calendar(word: &str) -> bool {
    const MONTHS: &str = "January February March April May June July August September October November December";
    let word = word.trim_end_matches(['.', ':', '?']);
    let may_be_month = word.len() >= 3 && word.as_bytes()[0].is_ascii_uppercase();
    matches!(word, "am" | "pm" | "AM" | "PM") || may_be_month && MONTHS.split(' ').any(|month| month.starts_with(word))
}

/// Whether a word with commas could be one number and not a list: `1,5`, `1,234.5`, `1.234,5` or `12,34,567`.
pub fn may_be_one_number(word: &str) -> bool {
    let digits = word.trim_matches(|c: char| !c.is_ascii_digit());
    let is_grouped = |whole: &str, separator: char| {
        let mut groups =
            whole.split(separator).map(|it| it.bytes().all(|byte| byte.is_ascii_digit()).then_some(it.len()));
        let (first, mut last) = (groups.next().flatten(), None);
        let are_short = groups.all(|length| matches!(*last.insert(length), Some(2 | 3)));
        first.is_some_and(|first| last.is_none() || first <= 3 && are_short && last == Some(Some(3)))
    };
    let fits = |separator, point| {
        let (whole, fraction) = digits.split_once(point).unwrap_or((digits, ""));
        is_grouped(whole, separator) && fraction.bytes().all(|byte| byte.is_ascii_digit())
    };
    digits.contains(',') && (fits(',', '.') || fits('.', ','))
}
