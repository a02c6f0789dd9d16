//! The forms of id that frameworks generate.
//!
//! A form is listed only if people would not choose it. Svelte's bare `c1` and `s1` could well name a column or a
//! section, so they are known only after a library's prefix.

use std::ops::Range;

/// Prefixes that a counter follows at once, as in `mui-7`.
const BEFORE_COUNTER: &str = "mui- radix- react-select- downshift-";
/// Prefixes that a component's name follows, and then a counter, as in `mat-radio-group-0`.
const BEFORE_COMPONENT: &str = "headlessui- reka- radix-vue- mat- cdk-";
/// Bits UI's prefix, and Svelte's letter for the client or the server.
const BEFORE_SVELTE_COUNTER: &str = "bits-c bits-s";

/// The generated parts of an id, in order. The rest of it was chosen.
pub fn generated_parts(id: &str) -> Vec<Range<usize>> {
    let mut parts = react_parts(id);
    if parts.is_empty() {
        parts.extend(vue(id).or_else(|| svelte(id)).or_else(|| counter(id)));
    }
    parts
}

/// The parts that come from React or React Aria. Unlike `v-1`, they are unmistakable even among data.
pub fn react_parts(id: &str) -> Vec<Range<usize>> {
    let mut parts: Vec<_> = react_aria(id).into_iter().collect();
    let mut at = parts.last().map_or(0, |part| part.end);
    while let Some(next) = id[at..].chars().next() {
        let is_in_word = id[..at].ends_with(|c: char| c.is_alphanumeric());
        let length = if is_in_word { None } else { react(&id[at..]) };
        parts.extend(length.map(|length| at..at + length));
        at += length.unwrap_or(next.len_utf8());
    }
    parts
}

/// The length of a result of React's `useId` at the start: `:r1:`, `«r1»` or `_r_1_`, by version. The letter is `R` in
/// HTML from a server and `S` in a server component. An `identifierPrefix` comes before it.
fn react(text: &str) -> Option<usize> {
    /// Keeps the scan of a long value linear.
    const LONGEST_PREFIX: usize = 32;
    let (rest, separator, close) = match text.chars().next()? {
        ':' => (&text[1..], "", ":"),
        '«' => (&text['«'.len_utf8()..], "", "»"),
        '_' => (&text[1..], "_", "_"),
        _ => return None,
    };
    let prefix = rest.bytes().take(LONGEST_PREFIX).take_while(|&it| it.is_ascii_alphanumeric() || it == b'-').count();
    // A prefix that ends in a letter would make `_user_1_` generated.
    let starts = (0..=prefix).filter(|&at| at == 0 || !rest.as_bytes()[at - 1].is_ascii_alphabetic());
    let mut ends = starts.filter_map(|at| {
        let number = rest[at..].strip_prefix(['r', 'R', 'S'])?.strip_prefix(separator)?;
        let after = number.trim_start_matches(|c| matches!(c, '0'..='9' | 'a'..='v' | 'H'));
        let digits = &number[..number.len() - after.len()];
        // The number is in base 32. A client's count is far likelier to be small than to spell `:rocket:`.
        let is_word =
            digits.len() > 2 && !rest[at..].starts_with('R') && !digits.contains(|c: char| c.is_ascii_digit());
        after.strip_prefix(close).filter(|_| !digits.is_empty() && !is_word)
    });
    ends.next().map(|after| text.len() - after.len())
}

/// `react-aria`, a random number in a browser, a dash, and then React's id or a counter.
fn react_aria(id: &str) -> Option<Range<usize>> {
    let after_random = id.strip_prefix("react-aria")?.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
    let at = id.len() - after_random.len();
    let end = react(after_random).map(|length| at + length);
    let counters = || Some(id[..at].trim_end_matches('-')).filter(|it| it.ends_with(|c: char| c.is_ascii_digit()));
    Some(0..end.or_else(|| counters().map(str::len))?)
}

/// Vue's `useId`: `v-0`, or `v-0-3` in an asynchronous component. It starts the id or follows a library's prefix.
fn vue(id: &str) -> Option<Range<usize>> {
    let start = if prefix_length(id, BEFORE_COMPONENT).is_some() { id.find("-v-")? + 1 } else { 0 };
    let mut end = number_end(id, start + 2).filter(|_| id[start..].starts_with("v-"))?;
    while let Some(further) = number_end(id, end + 1).filter(|_| id[end..].starts_with('-')) {
        end = further;
    }
    Some(start..end)
}

fn svelte(id: &str) -> Option<Range<usize>> {
    let prefix = prefix_length(id, BEFORE_SVELTE_COUNTER)?;
    Some(prefix - 1..number_end(id, prefix)?)
}

fn counter(id: &str) -> Option<Range<usize>> {
    let number_at = |start| Some(start..number_end(id, start)?);
    prefix_length(id, BEFORE_COUNTER).and_then(number_at).or_else(|| {
        let prefix = prefix_length(id, BEFORE_COMPONENT)?;
        id[prefix..].match_indices('-').find_map(|(dash, _)| number_at(prefix + dash + 1))
    })
}

fn prefix_length(id: &str, prefixes: &str) -> Option<usize> {
    prefixes.split(' ').find(|prefix| id.starts_with(prefix)).map(str::len)
}

/// The end of a word of digits that starts at `start`.
fn number_end(id: &str, start: usize) -> Option<usize> {
    let end = start + id.get(start..)?.bytes().take_while(u8::is_ascii_digit).count();
    Some(end).filter(|&end| end > start && !id[end..].starts_with(char::is_alphanumeric))
}
