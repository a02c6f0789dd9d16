//! The built-in atomic types of XML Schema.

use super::calendar::Calendar;
use crate::base::text::chars;

/// A type's value space, and its lexical forms.
#[derive(Debug, Clone, Copy)]
pub enum ValueSpace {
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
    pub space: ValueSpace,
}

/// `[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*`
fn is_language(text: &str) -> bool {
    let is_part = |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric());
    text.split('-').all(is_part) && text.bytes().take_while(|&byte| byte != b'-').all(|byte| byte.is_ascii_alphabetic())
}

const fn of(name: &'static str, space: ValueSpace) -> Type {
    Type { name, space }
}

const fn signed(bits: u32) -> ValueSpace {
    ValueSpace::Integer(-(1 << (bits - 1)), (1 << (bits - 1)) - 1)
}

const fn unsigned(bits: u32) -> ValueSpace {
    ValueSpace::Integer(0, (1 << bits) - 1)
}

pub static STRING: Type = of("string", ValueSpace::String);
pub static BOOLEAN: Type = of("boolean", ValueSpace::Boolean);
pub static DOUBLE: Type = of("double", ValueSpace::Double);
pub static INTEGER: Type = of("integer", ValueSpace::Integer(i128::MIN, i128::MAX));

static OTHERS: [Type; 41] = [
    of("untypedAtomic", ValueSpace::String),
    of("normalizedString", ValueSpace::Normalized),
    of("token", ValueSpace::Token(|_| true)),
    of("anyURI", ValueSpace::Token(|_| true)),
    of("language", ValueSpace::Token(is_language)),
    of("NMTOKEN", ValueSpace::Token(|text| !text.is_empty() && text.chars().all(chars::is_name_char))),
    of("Name", ValueSpace::Token(chars::is_name)),
    of("NCName", ValueSpace::Token(chars::is_ncname)),
    of("ID", ValueSpace::Token(chars::is_ncname)),
    of("IDREF", ValueSpace::Token(chars::is_ncname)),
    of("ENTITY", ValueSpace::Token(chars::is_ncname)),
    of("decimal", ValueSpace::Decimal),
    of("nonPositiveInteger", ValueSpace::Integer(i128::MIN, 0)),
    of("negativeInteger", ValueSpace::Integer(i128::MIN, -1)),
    of("nonNegativeInteger", ValueSpace::Integer(0, i128::MAX)),
    of("positiveInteger", ValueSpace::Integer(1, i128::MAX)),
    of("long", signed(64)),
    of("int", signed(32)),
    of("short", signed(16)),
    of("byte", signed(8)),
    of("unsignedLong", unsigned(64)),
    of("unsignedInt", unsigned(32)),
    of("unsignedShort", unsigned(16)),
    of("unsignedByte", unsigned(8)),
    of("float", ValueSpace::Float),
    of("duration", ValueSpace::Duration("YMD", true)),
    of("yearMonthDuration", ValueSpace::Duration("YM", false)),
    of("dayTimeDuration", ValueSpace::Duration("D", true)),
    of("dateTime", ValueSpace::Calendar(Calendar::DateTime)),
    of("dateTimeStamp", ValueSpace::Calendar(Calendar::DateTime)),
    of("date", ValueSpace::Calendar(Calendar::Date)),
    of("time", ValueSpace::Calendar(Calendar::Time)),
    of("gYearMonth", ValueSpace::Calendar(Calendar::YearMonth)),
    of("gYear", ValueSpace::Calendar(Calendar::Year)),
    of("gMonthDay", ValueSpace::Calendar(Calendar::MonthDay)),
    of("gMonth", ValueSpace::Calendar(Calendar::Month)),
    of("gDay", ValueSpace::Calendar(Calendar::Day)),
    of("hexBinary", ValueSpace::HexBinary),
    of("base64Binary", ValueSpace::Base64Binary),
    of("QName", ValueSpace::QName),
    of("NOTATION", ValueSpace::Notation),
];

/// The type that has this name, without `xs:`.
pub fn named(name: &str) -> Option<&'static Type> {
    [&STRING, &BOOLEAN, &DOUBLE, &INTEGER].into_iter().chain(&OTHERS).find(|known| known.name == name)
}
