//! Collapses the white space within one text. It scans by bytes, which is several times faster than by characters.

use std::borrow::Cow;

use crate::base::text::chars;

/// Browsers may drop a line feed beside it, where they keep a space. So there the two are kept apart.
pub const ZERO_WIDTH: char = '\u{200B}';

/// Makes each run of white space one space, or with `keeps_breaks` its line feeds alone if it has any.
pub fn squeeze(text: &str, keeps_breaks: bool) -> Cow<'_, str> {
    let mut previous = 0;
    let needs_squeezing =
        |byte| chars::is_space(byte) && byte != b' ' || std::mem::replace(&mut previous, byte) == b' ' && byte == b' ';
    if !text.bytes().any(needs_squeezing) {
        return text.into();
    } else if !keeps_breaks && chars::is_blank(text) {
        return " ".into();
    }
    let (mut squeezed, mut rest) = (String::with_capacity(text.len()), text);
    while !rest.is_empty() {
        let (word, after) = rest.split_at(rest.bytes().take_while(|&byte| !chars::is_space(byte)).count());
        let run;
        (run, rest) = after.split_at(after.bytes().take_while(|&byte| chars::is_space(byte)).count());
        squeezed.push_str(word);
        if keeps_breaks && has_line_feed(run) {
            squeezed.extend(run.matches('\n'));
        } else if has_line_feed(run) && is_beside_zero_width(word, rest) {
            squeezed.push('\n');
        } else if !run.is_empty() {
            squeezed.push(' ');
        }
    }
    squeezed.into()
}

pub fn has_line_feed(run: &str) -> bool {
    run.bytes().any(|byte| byte == b'\n')
}

fn is_beside_zero_width(before: &str, after: &str) -> bool {
    !before.is_empty() && !after.is_empty() && (before.ends_with(ZERO_WIDTH) || after.starts_with(ZERO_WIDTH))
}
