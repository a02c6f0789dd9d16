//! A lower bound on the number of nodes, far quicker than parsing, to refuse huge markup early.
//!
//! It must never count a node that the parser would not make. So it passes over what may or may not be one, and gives
//! up where it could lose track of what is a tag.

use memchr::{memchr, memchr_iter};

use crate::parse::html::RAW_TEXT;

/// Up to this many nodes, the parser itself reaches the limit soon enough.
const WORTH_COUNTING: usize = 1_000_000;

/// What an HTML start tag means to the count.
#[derive(Clone, Copy)]
enum Role {
    /// It surely makes an element.
    Element,
    /// It changes how later tags are read.
    Uncertain,
    RawText,
    /// The parser may ignore it.
    Ignorable,
    /// It may be ignored too. From the first on, texts may be moved out of a table and join.
    OfTable,
}

fn role_of(name: &[u8]) -> Role {
    let is_it = |other: &str| other.as_bytes().eq_ignore_ascii_case(name);
    let is_among = |names: &str| names.split(' ').any(is_it);
    if is_among("frameset select template col svg math plaintext") {
        Role::Uncertain
    } else if RAW_TEXT.iter().any(|raw| is_it(raw)) {
        Role::RawText
    } else if is_among("html head body frame form noscript") {
        Role::Ignorable
    } else if is_among("table caption colgroup tbody thead tfoot tr td th") {
        Role::OfTable
    } else {
        Role::Element
    }
}

/// An offset before which there are surely more than `most` nodes.
pub fn offset_past(text: &str, is_html: bool, most: usize) -> Option<usize> {
    let count = |byte| memchr_iter(byte, text.as_bytes()).count();
    // A node takes more than two bytes. A `<` accounts for at most two nodes, and a `=` for one.
    let may_be_past = most >= WORTH_COUNTING && text.len() / 2 > most && count(b'<') * 2 + count(b'=') > most;
    may_be_past.then(|| count_past(text.as_bytes(), is_html, most))?
}

fn count_past(text: &[u8], is_html: bool, most: usize) -> Option<usize> {
    let (mut at, mut nodes, mut texts_may_join) = (0, 0, false);
    let (mut last_name, mut role) = (&text[..0], Role::Element);
    // In HTML, all the text between two elements' start tags may be one node.
    let mut text_is_pending = false;
    while nodes <= most {
        let start = at + text[at..].iter().position(|&byte| byte == b'<')?;
        // Blank text may be no node, and a reference may stand for nothing.
        let has_text = start > at && text[start - 1].is_ascii_alphanumeric() && !text[at..start].contains(&b'&');
        text_is_pending |= has_text;
        let rest = &text[start + 1..];
        if matches!(rest.first()?, b'!' | b'?') {
            at = start + 1 + past_declaration(rest, is_html)?;
            nodes += usize::from(!is_html && has_text) + usize::from(rest.starts_with(b"!--"));
            continue;
        }
        let tag = &rest[..rest.iter().position(|&byte| byte == b'>')?];
        let (attributes, is_start) = (attributes_in(tag, is_html)?, tag.first() != Some(&b'/'));
        at = start + tag.len() + 2;
        if !is_html {
            nodes += usize::from(has_text) + usize::from(is_start) + attributes;
        } else if tag.first()?.is_ascii_alphabetic() {
            let name = tag.split(|&byte| byte == b'/' || byte.is_ascii_whitespace()).next()?;
            if name != last_name {
                (last_name, role) = (name, role_of(name));
            }
            match role {
                Role::Uncertain => return None,
                Role::RawText => at += raw_text_length(&text[at..], name)?,
                Role::Ignorable => {}
                Role::OfTable => texts_may_join = true,
                // Attributes of one name are one, and a `=` can be part of the tag's name.
                Role::Element => {
                    let has_attribute = attributes > 0 && !name.contains(&b'=');
                    nodes += 1 + usize::from(text_is_pending && !texts_may_join) + usize::from(has_attribute);
                    text_is_pending = false;
                }
            }
        } else if is_start {
            at = start + 1;
        }
    }
    Some(at)
}

fn find(text: &[u8], wanted: &[u8]) -> Option<usize> {
    memchr_iter(wanted[0], text).find(|&at| text[at..].starts_with(wanted))
}

/// How many quoted values a tag has. `None` if the `>` that seemed to end it may be within one.
fn attributes_in(mut tag: &[u8], is_html: bool) -> Option<usize> {
    let mut count = 0;
    while let Some(equals) = tag.iter().position(|&byte| byte == b'=') {
        tag = tag[equals + 1..].trim_ascii_start();
        if let [quote @ (b'"' | b'\''), value @ ..] = tag {
            let length = memchr(*quote, value)?;
            // In HTML this `=` may itself be within a name or a value, so every one is checked.
            tag = if is_html { value } else { &value[length..] };
            count += 1;
        }
    }
    Some(count)
}

/// The length of what follows the `<` of a comment, an instruction, a CDATA section or a doctype.
fn past_declaration(rest: &[u8], is_html: bool) -> Option<usize> {
    let through = |from: usize, end: &[u8]| Some(from + find(&rest[from..], end)? + end.len());
    match rest {
        [b'!', b'-', b'-', ..] if is_html => through(0, b">").filter(|&end| rest[..end].ends_with(b"-->")),
        _ if is_html => through(0, b">"),
        [b'!', b'-', b'-', ..] => through(3, b"-->"),
        [b'!', b'[', ..] => through(0, b"]]>"),
        [b'?', ..] => through(1, b"?>"),
        _ => through(0, b">").filter(|&end| {
            let doctype = &rest[..end];
            !doctype.contains(&b'[')
                && !doctype.contains(&b'\'')
                && memchr_iter(b'"', doctype).count().is_multiple_of(2)
        }),
    }
}

/// `None` unless the first `</` is the end tag, and no `<!` could keep it from being one.
fn raw_text_length(rest: &[u8], name: &[u8]) -> Option<usize> {
    let length = find(rest, b"</")?;
    let (found, after) = rest[length + 2..].split_at_checked(name.len())?;
    let is_end = found.eq_ignore_ascii_case(name) && after.first() == Some(&b'>');
    (is_end && find(&rest[..length], b"<!").is_none()).then_some(length)
}

#[cfg(test)]
mod tests {
    use super::count_past;
    use crate::dom::{Context, Document, Markup, Reading};

    const XML: &str =
        "<a/>|<a b='1' c=\"'=\"/>|<a b='>'/>|<a>x</a>|x|y |&#32;|>|<!--<a/>-->|<![CDATA[<a/>]]>|<?p <a/>?>";
    const HTML: &str = "<br>|<p>|</p>|<b>|</b>|<a>|<li>|x|y|&#xA| |<|>|\"|'|=|<i a=\"|<i a='1' a='2'>|<i='1'>|</i a='|</|<!--|-->|\
        --!>|<?|<!doctype>|<table>|</table>|<td>|<tr>|<input type=hidden>|<form>|</form>|<body>|</body>|<head>|<title>|\
        </title>|<script>|</script>|<noscript>|<svg>|<col>|<select>|<template>|<option>|<image>";

    #[test]
    fn it_counts_no_more_than_the_parser_makes() {
        let (mut state, mut counted) = (1_u32, 0);
        let mut below = |limit: usize| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            (state >> 8) as usize % limit
        };
        for round in 0..20_000 {
            let is_html = round % 4 != 0;
            let pieces: Vec<_> = if is_html { HTML } else { XML }.split('|').collect();
            let mut some = |most| (0..below(most)).map(|_| pieces[below(pieces.len())]).collect::<String>();
            // Repeating the input magnifies an overcount of one node, which uncounted nodes could otherwise hide.
            let body = some(4) + &some(6).repeat(12);
            let text = if is_html { body } else { format!("<r>{body}</r>") };
            let markup = if is_html { Markup::html(&text) } else { Markup::xml(&text) }.unwrap();
            let cx = &Context::new();
            let nodes = Document::read(cx, &markup, Reading::WHOLE).unwrap().len() as usize;
            assert_eq!(count_past(text.as_bytes(), is_html, nodes), None, "{text}");
            counted += usize::from(count_past(text.as_bytes(), is_html, nodes / 2).is_some());
        }
        assert!(counted > 3_000, "{counted}");
    }
}
