//! Finds the numbers in text that has no known grammar, and in CSS.
//!
//! The text is cut into words, and `numerals` tells which of them are numbers. What surrounds a word can still make it
//! ambiguous: the integers of a phone number or a spelled-out date look like a list.

use super::{
    numerals::{self, Numeral},
    svg_data,
    tolerance::Piece,
};

struct Splitter<'t> {
    text: &'t str,
    pieces: Vec<Piece<'t>>,
    /// Where the text that is in no piece yet starts.
    copied: usize,
    /// The first piece of the present group: a run of integers and codes, such as `+1 555 0100` or `Dec 25, 2024`.
    group: usize,
    group_has_code: bool,
}

pub fn split(text: &str, is_css: bool) -> Vec<Piece<'_>> {
    let mut splitter = Splitter { text, pieces: Vec::new(), copied: 0, group: 0, group_has_code: false };
    let (mut at, mut last_end, mut open_calls, mut quote) = (0, 0, 0_usize, None);
    let mut starts_value = true;
    while let Some(next) = text[at..].chars().next() {
        let (rest, in_css) = (&text[at..], is_css && quote.is_none());
        // A slash that ended a word starts none.
        let length =
            if next == '/' && at == last_end && at > 0 { 0 } else { word_length(rest, in_css, open_calls > 0) };
        let whole = if length == 0 { 0 } else { splitter.whole_value(at, starts_value) };
        if whole > 0 {
            at += whole;
        } else if length > 0 {
            splitter.word(at, &rest[..length], &text[last_end..at], in_css || open_calls > 0);
            at += length;
            last_end = at;
        } else {
            match next {
                '(' if open_calls > 0 || text[..at].ends_with(|c: char| c.is_ascii_alphabetic()) => open_calls += 1,
                ')' => open_calls = open_calls.saturating_sub(1),
                '"' | '\'' if quote.is_none() => quote = Some(next),
                _ if quote == Some(next) => quote = None,
                _ => {}
            }
            at += next.len_utf8();
        }
        starts_value = matches!(next, '"' | '\'' | ';') || starts_value && next.is_ascii_whitespace();
    }
    splitter.end_group();
    splitter.push(text.len(), "", false);
    splitter.pieces
}

/// A comma, a colon or a slash may join digits, as in `1,500`, `10:30` and `12/25`. In CSS they always separate.
fn word_length(text: &str, in_css: bool, in_call: bool) -> usize {
    let mut previous = ' ';
    let ends_word = |&(at, c): &(usize, char)| {
        let before = std::mem::replace(&mut previous, c);
        let joins_digits = || before.is_ascii_digit() && text.as_bytes().get(at + 1).is_some_and(u8::is_ascii_digit);
        match c {
            _ if in_css && before == '\\' => false,
            ',' => in_css || in_call || !joins_digits(),
            '\'' => !joins_digits(),
            ':' => in_css,
            // The size and line height of a font.
            '/' => in_css || text.starts_with(|c: char| c.is_ascii_digit()) && numerals::has_font_unit(&text[..at]),
            '(' | ')' | '[' | ']' | '{' | '}' | '<' | '>' | '"' | ';' | '|' | '*' | '!' => true,
            // Chinese and Japanese put no spaces around a number. These join the parts of a date or a time.
            '年' | '月' | '日' | '時' | '时' => false,
            '\u{3000}'..='\u{D7FF}' | '，' | '：' => true,
            _ => c.is_ascii_whitespace(),
        }
    };
    let mut chars = text.char_indices();
    chars.find(ends_word).map_or(text.len(), |(at, _)| at)
}

impl<'t> Splitter<'t> {
    fn push(&mut self, at: usize, number: &'t str, is_ambiguous: bool) {
        self.pieces.push(Piece { text: &self.text[self.copied..at], number, is_ambiguous });
        self.copied = at + number.len();
    }

    /// Reads a `url()` or path data, which are not made of words, and gives its length. Else 0.
    fn whole_value(&mut self, at: usize, starts_value: bool) -> usize {
        let rest = &self.text[at..];
        let until = |ends: &[u8]| rest.bytes().take_while(|byte| !ends.contains(byte)).count();
        if rest.starts_with("url(") {
            return until(b")");
        }
        let value = if starts_value { rest[..until(b"\"';")].trim_ascii_end() } else { "" };
        if !svg_data::is_path(value) {
            return 0;
        }
        if let Some(pieces) = svg_data::path(value) {
            self.end_group();
            self.push(at, "", false);
            self.pieces.extend_from_slice(&pieces);
            (self.copied, self.group) = (at + value.len(), self.pieces.len());
        }
        value.len()
    }

    /// `gap` is what stands between it and the word before. Among arguments and in CSS, a number is never ambiguous.
    fn word(&mut self, mut at: usize, word: &'t str, gap: &str, is_argument: bool) {
        if !matches!(gap, " " | ", " | " (" | ") " | ")") {
            self.end_group();
        }
        let follows_integer = self.group < self.pieces.len();
        // An area code in brackets, or a score with spaces.
        let is_joined = follows_integer && (gap.starts_with(')') || matches!(word, "-" | "–" | "/" | ":"));
        let is_grouped = numerals::may_be_one_number(word);
        let (first, mut is_integer, mut is_code) =
            (self.pieces.len(), true, is_joined || numerals::is_of_calendar(word));
        for part in word.split(',') {
            let found = numerals::find(part);
            if let Some(Numeral { start, digits, is_ambiguous, .. }) = found {
                self.push(at + start, digits, !is_argument && (is_ambiguous || is_grouped));
            }
            is_integer &= found.is_some_and(|it| it.is_bare_integer);
            is_code |= found.is_none_or(|it| it.is_ambiguous) && part.starts_with(|c: char| c.is_ascii_digit());
            at += part.len() + 1;
        }
        // A country code. Alone it is a number with a sign.
        let is_second = first == self.group + 1 && self.pieces[self.group].number.starts_with('+');
        is_code |= is_integer && is_second && !word.starts_with(['+', '-']);
        if is_argument || !is_integer && !is_code {
            self.end_group_before(first);
        } else {
            self.group_has_code |= is_code;
        }
    }

    fn end_group(&mut self) {
        self.end_group_before(self.pieces.len());
    }

    fn end_group_before(&mut self, end: usize) {
        if std::mem::take(&mut self.group_has_code) {
            self.pieces[self.group..end].iter_mut().for_each(|piece| piece.is_ambiguous = true);
        }
        self.group = self.pieces.len();
    }
}
