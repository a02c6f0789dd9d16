//! The built-in atomic types of XML Schema.

use super::calendar::Calendar;
use crate::base::text::chars;

/// What a type's values are, and how they are spelled.
#[derive(Debug, Clone, Copy)]
pub enum Space {
    /// Any string, as it is.
    String,
    /// A string with each tab and line break made a space.
    Normalized,
    /// A string with its space collapsed, which must pass the test.
    Token(fn(&str) -> bool),
    Boolean,
    Decimal,
    /// The least and the greatest. The limits of `i128` stand for no limit.
    Integer(i128, i128),
    Float,
    Double,
    /// The designators that it may have before `T`, and whether it may have those after.
    Duration(&'static str, bool),
    Calendar(Calendar),
    HexBinary,
    Base64Binary,
    QName,
    Notation,
}

#[derive(Debug)]
pub struct Type {
    /// Without `xs:`.
    pub name: &'static str,
    pub space: Space,
}

/// `[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*`
fn is_language(text: &str) -> bool {
    let is_part = |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric());
    text.split('-').all(is_part) && text.bytes().take_while(|&byte| byte != b'-').all(|byte| byte.is_ascii_alphabetic())
}

const fn of(name: &'static str, space: Space) -> Type {
    Type { name, space }
}

const fn signed(bits: u32) -> Space {
    Space::Integer(-(1 << (bits - 1)), (1 << (bits - 1)) - 1)
}

const fn unsigned(bits: u32) -> Space {
    Space::Integer(0, (1 << bits) - 1)
}

pub static STRING: Type = of("string", Space::String);
pub static BOOLEAN: Type = of("boolean", Space::Boolean);
pub static DOUBLE: Type = of("double", Space::Double);
pub static INTEGER: Type = of("integer", Space::Integer(i128::MIN, i128::MAX));

static OTHERS: [Type; 41] = [
    of("untypedAtomic", Space::String),
    of("normalizedString", Space::Normalized),
    of("token", Space::Token(|_| true)),
    of("anyURI", Space::Token(|_| true)),
    of("language", Space::Token(is_language)),
    of("NMTOKEN", Space::Token(|text| !text.is_empty() && text.chars().all(chars::is_name_char))),
    of("Name", Space::Token(chars::is_name)),
    of("NCName", Space::Token(chars::is_ncname)),
    of("ID", Space::Token(chars::is_ncname)),
    of("IDREF", Space::Token(chars::is_ncname)),
    of("ENTITY", Space::Token(chars::is_ncname)),
    of("decimal", Space::Decimal),
    of("nonPositiveInteger", Space::Integer(i128::MIN, 0)),
    of("negativeInteger", Space::Integer(i128::MIN, -1)),
    of("nonNegativeInteger", Space::Integer(0, i128::MAX)),
    of("positiveInteger", Space::Integer(1, i128::MAX)),
    of("long", signed(64)),
    of("int", signed(32)),
    of("short", signed(16)),
    of("byte", signed(8)),
    of("unsignedLong", unsigned(64)),
    of("unsignedInt", unsigned(32)),
    of("unsignedShort", unsigned(16)),
    of("unsignedByte", unsigned(8)),
    of("float", Space::Float),
    of("duration", Space::Duration("YMD", true)),
    of("yearMonthDuration", Space::Duration("YM", false)),
    of("dayTimeDuration", Space::Duration("D", true)),
    of("dateTime", Space::Calendar(Calendar::DateTime)),
    of("dateTimeStamp", Space::Calendar(Calendar::DateTime)),
    of("date", Space::Calendar(Calendar::Date)),
    of("time", Space::Calendar(Calendar::Time)),
    of("gYearMonth", Space::Calendar(Calendar::YearMonth)),
    of("gYear", Space::Calendar(Calendar::Year)),
    of("gMonthDay", Space::Calendar(Calendar::MonthDay)),
    of("gMonth", Space::Calendar(Calendar::Month)),
    of("gDay", Space::Calendar(Calendar::Day)),
    of("hexBinary", Space::HexBinary),
    of("base64Binary", Space::Base64Binary),
    of("QName", Space::QName),
    of("NOTATION", Space::Notation),
];

/// The type that has this name, without `xs:`.
pub fn named(name: &str) -> Option<&'static Type> {
    [&STRING, &BOOLEAN, &DOUBLE, &INTEGER].into_iter().chain(&OTHERS).find(|known| known.name == name)
}
