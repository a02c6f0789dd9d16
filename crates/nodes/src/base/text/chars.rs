//! Character classes of XML 1.0, fifth edition.

use std::borrow::Cow;

/// `S ::= (#x20 | #x9 | #xD | #xA)+`
#[inline]
pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\t' | b'\r')
}

pub fn is_space_char(c: char) -> bool {
    u8::try_from(c).is_ok_and(is_space)
}

pub fn is_blank(text: &str) -> bool {
    text.bytes().all(is_space)
}

pub fn trim(text: &str) -> &str {
    let start = text.bytes().take_while(|&byte| is_space(byte)).count();
    let end = text.len() - text[start..].bytes().rev().take_while(|&byte| is_space(byte)).count();
    &text[start..end]
}

pub fn words(text: &str) -> Words<'_> {
    Words(text)
}

/// By bytes, which is several times faster than `split` by characters.
pub struct Words<'a>(&'a str);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let rest = &self.0[self.0.bytes().position(|byte| !is_space(byte))?..];
        let (word, after) = rest.split_at(rest.bytes().position(is_space).unwrap_or(rest.len()));
        self.0 = after;
        Some(word)
    }
}

/// Trims, and makes each run of space one U+0020.
pub fn collapse(text: &str) -> Cow<'_, str> {
    let text = trim(text);
    if text.contains(['\n', '\t', '\r']) || text.contains("  ") {
        Cow::Owned(words(text).collect::<Vec<_>>().join(" "))
    } else {
        Cow::Borrowed(text)
    }
}

/// `Char ::= #x9 | #xA | #xD | [#x20-#xD7FF] | [#xE000-#xFFFD] | [#x10000-#x10FFFF]`
pub fn is_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

/// `NameStartChar`
pub fn is_name_start(c: char) -> bool {
    matches!(c, ':' | 'A'..='Z' | '_' | 'a'..='z' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}' | '\u{F8}'..='\u{2FF}'
        | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}' | '\u{200C}'..='\u{200D}' | '\u{2070}'..='\u{218F}'
        | '\u{2C00}'..='\u{2FEF}' | '\u{3001}'..='\u{D7FF}' | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}'
        | '\u{10000}'..='\u{EFFFF}')
}

/// `NameChar ::= NameStartChar | "-" | "." | [0-9] | #xB7 | [#x0300-#x036F] | [#x203F-#x2040]`
pub fn is_name_char(c: char) -> bool {
    is_name_start(c) || matches!(c, '-' | '.' | '0'..='9' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}'..='\u{2040}')
}

/// Whether a byte can be part of a `NameChar`. Past ASCII, only the whole character can tell.
#[inline(always)]
pub fn may_be_in_name(byte: u8) -> bool {
    static TABLE: [bool; 256] = {
        let (mut table, mut byte) = ([true; 256], 0u8);
        while byte < 0x80 {
            table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b':' | b'_' | b'-' | b'.');
            byte += 1;
        }
        table
    };
    TABLE[usize::from(byte)]
}

/// `Name ::= NameStartChar (NameChar)*`
pub fn is_name(text: &str) -> bool {
    let is_plain = text.bytes().all(|byte| byte.is_ascii() && may_be_in_name(byte));
    text.starts_with(is_name_start) && (is_plain || text.chars().all(is_name_char))
}

/// `NCName ::= Name - (Char* ':' Char*)`
pub fn is_ncname(text: &str) -> bool {
    is_name(text) && !text.contains(':')
}

/// The prefix and the local part of `QName ::= (NCName ':')? NCName`
pub fn split_qname(text: &str) -> Option<(Option<&str>, &str)> {
    match text.split_once(':') {
        Some((prefix, local)) => (is_name(prefix) && is_ncname(local)).then_some((Some(prefix), local)),
        None => is_name(text).then_some((None, text)),
    }
}
