//! Detects an encoding from a byte-order mark or a declaration.

use super::{canonical_name, missing};
use crate::{dom::Format, parse::html::RAW_TEXT};

/// The encoding and the length of the mark.
pub fn byte_order_mark(bytes: &[u8]) -> Option<(&'static str, usize)> {
    match bytes {
        [0xEF, 0xBB, 0xBF, ..] => Some(("utf-8", 3)),
        [0xFF, 0xFE, ..] => Some(("utf-16le", 2)),
        [0xFE, 0xFF, ..] => Some(("utf-16be", 2)),
        _ => None,
    }
}

/// It would be misread as UTF-16 with nulls, which HTML drops.
pub fn is_utf32(bytes: &[u8]) -> bool {
    matches!(
        bytes,
        [0xFF, 0xFE, 0, 0, ..]
            | [0, 0, 0xFE, 0xFF, ..]
            | [1..=0xFF, 0, 0, 0, _, _, 0, 0, ..]
            | [0, 0, 0, 1..=0xFF, 0, 0, ..]
    )
}

/// No other encoding puts zero bytes beside the first `<`, or beside the first characters.
pub fn unmarked_utf16(bytes: &[u8]) -> Option<&'static str> {
    /// How much text may come before the first tag.
    const REACH: usize = 1024;
    let first_tag = || memchr::memchr(b'<', &bytes[..bytes.len().min(REACH)]).map(|at| &bytes[at & !1..]);
    match bytes {
        [1..=0xFF, 0, 1..=0xFF, 0, ..] | [b'<', 0, ..] => Some("utf-16le"),
        [0, 1..=0xFF, 0, 1..=0xFF, ..] | [0, b'<', ..] => Some("utf-16be"),
        _ => match first_tag()? {
            [b'<', 0, _, 0, ..] => Some("utf-16le"),
            [0, b'<', 0, ..] => Some("utf-16be"),
            _ => None,
        },
    }
}

/// The label in `<?xml … encoding="…"?>`.
pub fn xml_declaration(bytes: &[u8]) -> Option<&str> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml").filter(|rest| rest.first() <= Some(&b' '))?;
    let declaration = &declaration[..memchr::memchr(b'>', declaration)?];
    let after_name = &declaration[memchr::memmem::find(declaration, b"encoding")? + b"encoding".len()..];
    let (&quote, label) = after_name.trim_ascii_start().strip_prefix(b"=")?.trim_ascii_start().split_first()?;
    std::str::from_utf8(&label[..memchr::memchr(quote, label).filter(|_| b"\"'".contains(&quote))?]).ok()
}

/// What a `<meta>` declares, else an XML declaration, else UTF-8 if the bytes are that, else windows-1252.
/// The error is the label of a declared encoding that cannot be read.
pub fn html_encoding(bytes: &[u8]) -> Result<String, &str> {
    let declared = Prescan { bytes, at: 0, raw_end: 0 }.run().or_else(|| declared_as(xml_declaration(bytes)?));
    let undeclared = || if simdutf8::compat::from_utf8(bytes).is_ok() { "utf-8" } else { "windows-1252" }.into();
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    Ok(declared
        .transpose()?
        .map_or_else(undeclared, |name| if name.starts_with("utf-16") { "utf-8".into() } else { name }))
}

/// Nothing for a label that browsers pass over.
fn declared_as(label: &str) -> Option<Result<String, &str>> {
    match canonical_name(label, Format::Html) {
        Some(name) => Some(Ok(if name == "x-user-defined" { "windows-1252".into() } else { name })),
        None => missing::may_be_standard(label).then_some(Err(label)),
    }
}

/// HTML's "prescan a byte stream to determine its encoding". It runs to the end, as a browser's parser would, and
/// past the standard's limit it skips scripts and the like, as that parser would too.
struct Prescan<'b> {
    bytes: &'b [u8],
    at: usize,
    /// Where the text of the last element that holds no tags ends.
    raw_end: usize,
}

/// How far the standard asks a prescan to go.
pub const STANDARD_REACH: usize = 1024;

impl<'b> Prescan<'b> {
    fn run(&mut self) -> Option<Result<String, &'b str>> {
        loop {
            self.at += memchr::memchr(b'<', self.bytes.get(self.at..)?)?;
            if (STANDARD_REACH..self.raw_end).contains(&self.at) {
                self.at = self.raw_end;
            }
            let rest = &self.bytes[self.at..];
            let is_meta = rest.get(..5).is_some_and(|tag| tag.eq_ignore_ascii_case(b"<meta"));
            match rest {
                [_, b'!', b'-', b'-', ..] => self.at += 2 + memchr::memmem::find(&rest[2..], b"-->")?,
                [_, _, _, _, _, next, ..] if is_meta && (next.is_ascii_whitespace() || *next == b'/') => {
                    self.at += "<meta".len();
                    if let Some(name) = self.meta() {
                        return Some(name);
                    }
                }
                [_, b'/', letter, ..] | [_, letter, ..] if letter.is_ascii_alphabetic() => {
                    let name = &self.take_until(|byte| byte.is_ascii_whitespace() || byte == b'>')[1..];
                    while self.attribute().is_some() {}
                    if RAW_TEXT.iter().any(|raw| name.eq_ignore_ascii_case(raw.as_bytes())) && self.at >= self.raw_end {
                        self.raw_end = self.end_tag(name);
                    }
                }
                [_, b'!' | b'/' | b'?', ..] => self.at += memchr::memchr(b'>', rest)?,
                _ => self.at += 1,
            }
        }
    }

    /// Where the next end tag of this name starts, or else the length.
    fn end_tag(&self, name: &[u8]) -> usize {
        let rest = self.bytes.get(self.at..).unwrap_or_default();
        let has_name = |at: &usize| rest[at + 2..].get(..name.len()).is_some_and(|it| it.eq_ignore_ascii_case(name));
        memchr::memmem::find_iter(rest, b"</").find(has_name).map_or(self.bytes.len(), |at| self.at + at)
    }

    /// The encoding that a `<meta>` declares, if the tag is complete.
    fn meta(&mut self) -> Option<Result<String, &'b str>> {
        let (mut pragma, mut content, mut charset) = (None, None, None);
        while let Some((name, value)) = self.attribute() {
            match name.to_ascii_lowercase().as_slice() {
                b"http-equiv" => pragma = pragma.or(Some(value)),
                b"content" => content = content.or(Some(value)),
                b"charset" => charset = charset.or(Some(value)),
                _ => {}
            }
        }
        self.bytes.get(self.at)?;
        let has_pragma = pragma.is_some_and(|value| value.eq_ignore_ascii_case(b"content-type"));
        let label = charset.or_else(|| charset_in(content.filter(|_| has_pragma)?))?;
        declared_as(std::str::from_utf8(label).ok()?)
    }

    fn take_until(&mut self, is_end: impl Fn(u8) -> bool) -> &'b [u8] {
        let rest = self.bytes.get(self.at..).unwrap_or_default();
        let length = rest.iter().position(|&byte| is_end(byte)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// "Get an attribute"
    fn attribute(&mut self) -> Option<(&'b [u8], &'b [u8])> {
        self.take_until(|byte| !byte.is_ascii_whitespace() && byte != b'/');
        let start = self.at;
        self.bytes.get(start).filter(|&&byte| byte != b'>')?;
        self.at += 1;
        self.take_until(|byte| byte.is_ascii_whitespace() || b"=/>".contains(&byte));
        let name = &self.bytes[start..self.at];
        self.take_until(|byte| !byte.is_ascii_whitespace());
        if self.bytes.get(self.at) != Some(&b'=') {
            return Some((name, b""));
        }
        self.at += 1;
        self.take_until(|byte| !byte.is_ascii_whitespace());
        let Some(&quote @ (b'"' | b'\'')) = self.bytes.get(self.at) else {
            return Some((name, self.take_until(|byte| byte.is_ascii_whitespace() || byte == b'>')));
        };
        self.at += 1;
        let value = self.take_until(|byte| byte == quote);
        self.at += 1;
        Some((name, value))
    }
}

/// "Extracting a character encoding from a meta element"
fn charset_in(mut content: &[u8]) -> Option<&[u8]> {
    let value = loop {
        let start = content.windows("charset".len()).position(|word| word.eq_ignore_ascii_case(b"charset"))?;
        content = content[start + "charset".len()..].trim_ascii_start();
        if let Some(value) = content.strip_prefix(b"=") {
            break value.trim_ascii_start();
        }
    };
    match value {
        [quote @ (b'"' | b'\''), rest @ ..] => Some(&rest[..memchr::memchr(*quote, rest)?]),
        _ => value.split(|&byte| byte.is_ascii_whitespace() || byte == b';').next(),
    }
}
