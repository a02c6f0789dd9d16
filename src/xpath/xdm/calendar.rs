//! Dates, times and durations, on oxsdatatypes. It keeps 18 digits of a second, so the fraction is held apart.

use oxsdatatypes::{DateTime, Duration};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Calendar {
    DateTime,
    Date,
    Time,
    YearMonth,
    Year,
    MonthDay,
    Month,
    Day,
}

/// A point on the time line: where a date or time starts.
#[derive(Debug, Clone)]
pub struct Instant {
    pub calendar: Calendar,
    /// As if its time zone were UTC.
    pub seconds: i128,
    pub fraction: String,
    /// Minutes east of UTC.
    pub timezone: Option<i32>,
}

/// oxsdatatypes counts in these parts of a second.
const SCALE: i128 = 1_000_000_000_000_000_000;

/// The text without the fraction of a second, and that fraction without its last zeros.
fn split_fraction(text: &str) -> Option<(String, &str)> {
    let Some((before, after)) = text.split_once('.') else { return Some((text.into(), "")) };
    let rest = after.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_valid =
        rest.len() < after.len() && matches!(rest, "" | "S") && before.ends_with(|c: char| c.is_ascii_digit());
    is_valid.then(|| ([before, rest].concat(), after[..after.len() - rest.len()].trim_end_matches('0')))
}

/// `Z | (\+|-)((0[0-9]|1[0-3]):[0-5][0-9] | 14:00)`, if the text ends in that.
fn split_timezone(text: &str) -> Option<(&str, Option<i32>)> {
    let two_digits = |a: u8, b: u8| Some((char::from(a).to_digit(10)? * 10 + char::from(b).to_digit(10)?) as i32);
    match *text.as_bytes() {
        [.., b'Z'] => Some((&text[..text.len() - 1], Some(0))),
        [.., sign @ (b'+' | b'-'), h1, h2, b':', m1, m2] => {
            let minutes = two_digits(h1, h2)? * 60 + two_digits(m1, m2).filter(|&minutes| minutes < 60)?;
            (minutes <= 14 * 60).then(|| (&text[..text.len() - 6], Some(if sign == b'-' { -minutes } else { minutes })))
        }
        _ => Some((text, None)),
    }
}

/// What a type leaves out is filled in as XPath does to compare it, so that one parser serves all.
pub fn instant(calendar: Calendar, text: &str) -> Option<Instant> {
    let (local, timezone) = split_timezone(text)?;
    let (local, fraction) = split_fraction(local).filter(|_| text.is_ascii())?;
    let has_time = matches!(calendar, Calendar::DateTime | Calendar::Time);
    if (!has_time && text.contains('.')) || (local.ends_with("24:00:00") && !fraction.is_empty()) {
        return None;
    }
    let full = match calendar {
        Calendar::DateTime => local,
        Calendar::Time => format!("1972-12-31T{}", if local == "24:00:00" { "00:00:00" } else { &local }),
        Calendar::Date => format!("{local}T00:00:00"),
        Calendar::YearMonth => format!("{local}-01T00:00:00"),
        Calendar::Year => format!("{local}-01-01T00:00:00"),
        Calendar::MonthDay => format!("1972-{}T00:00:00", local.strip_prefix("--")?),
        Calendar::Month => format!("1972-{}-01T00:00:00", local.strip_prefix("--")?),
        Calendar::Day => format!("1972-12-{}T00:00:00", local.strip_prefix("---")?),
    };
    let parsed: DateTime = full.parse().ok().filter(|parsed: &DateTime| parsed.timezone_offset().is_none())?;
    let seconds = i128::from_be_bytes(*parsed.to_be_bytes().first_chunk()?) / SCALE;
    Some(Instant { calendar, seconds, fraction: fraction.into(), timezone })
}

/// The same for two durations when their months and their seconds are.
pub fn duration_key(text: &str, date_designators: &str, may_have_time: bool) -> Option<String> {
    let (whole, fraction) = split_fraction(text).filter(|_| text.ends_with('S') || !text.contains('.'))?;
    let unsigned = whole.strip_prefix('-').unwrap_or(&whole);
    let (date, time) = unsigned.strip_prefix('P')?.split_once('T').unwrap_or((&unsigned[1..], ""));
    let is_allowed = date.chars().all(|c| c.is_ascii_digit() || date_designators.contains(c))
        && (may_have_time || time.is_empty())
        && !whole.ends_with(['P', 'T']);
    let parts = unsigned.parse::<Duration>().ok().filter(|_| is_allowed)?.to_be_bytes();
    let is_negative = unsigned.len() < whole.len() && (parts != [0; 24] || !fraction.is_empty());
    let (months, seconds) =
        (i64::from_be_bytes(*parts.first_chunk()?), i128::from_be_bytes(*parts.last_chunk()?) / SCALE);
    Some(format!("{}{months}M{seconds}.{fraction}S", if is_negative { "-" } else { "" }))
}
