//! hexBinary and base64Binary, both as lower-case hexadecimal digits.

pub fn hex(text: &str) -> Option<String> {
    (text.len().is_multiple_of(2) && text.bytes().all(|byte| byte.is_ascii_hexdigit()))
        .then(|| text.to_ascii_lowercase())
}

/// Spaces may come anywhere. The padding must be there, and the bits that it leaves over must be zero.
pub fn base64(text: &str) -> Option<String> {
    const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let text = text.replace(' ', "");
    let symbols = text.trim_end_matches('=');
    let (mut digits, mut bits, mut held) = (String::new(), 0, 0);
    for symbol in symbols.chars() {
        (bits, held) = (bits << 6 | ALPHABET.find(symbol)? as u32, held + 6);
        if held >= 8 {
            held -= 8;
            digits.extend(
                [bits >> (held + 4), bits >> held & 15].into_iter().filter_map(|half| char::from_digit(half, 16)),
            );
            bits &= (1 << held) - 1;
        }
    }
    (text.len().is_multiple_of(4) && text.len() - symbols.len() <= 2 && bits == 0).then_some(digits)
}
