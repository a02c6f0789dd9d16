//! Atomic values.

use super::{
    binary,
    calendar::{self, Instant},
    float,
    number::{self, Number},
    types::{self, Type, ValueSpace},
};
use crate::base::{
    error::{Error, Result},
    text::{chars, escape, visible::quoted},
};

/// A value of one of XML Schema's built-in atomic types.
#[derive(Debug, Clone)]
pub struct Atomic {
    pub(crate) of_type: &'static Type,
    pub(crate) value: Value,
}

#[derive(Debug, Clone)]
pub enum Value {
    String(String),
    Boolean(bool),
    Number(Number),
    /// Its months and seconds, in a canonical form.
    Duration(String),
    Instant(Instant),
    /// Hexadecimal digits.
    Binary(String),
    Name {
        namespace: String,
        prefix: String,
        local: String,
    },
}

/// What, beyond `eq`, decides whether two atomic values are equal.
#[derive(Clone, Copy)]
pub struct Comparing {
    /// In minutes. Without one, as among a map's keys, a value that has a time zone differs from all that have none.
    pub implicit_timezone: Option<i32>,
    /// The time zone itself counts.
    pub timezones: bool,
    /// A QName's prefix counts.
    pub prefixes: bool,
    /// hexBinary compares with base64Binary.
    pub binaries_mix: bool,
}

impl Atomic {
    /// Parses `text` as an `xs:{type_name}`. Fails with FORG0001 if it is not a valid one.
    pub fn parse(type_name: &str, text: &str) -> Result<Atomic> {
        Self::parse_as(named_type(type_name)?, &escape::inner(text), &|prefix| prefix.is_empty().then_some(""))
    }

    /// An `xs:QName`.
    pub fn qname(namespace: &str, name: &str) -> Result<Atomic> {
        Self::in_namespace("QName", &escape::inner(namespace), name)
    }

    pub(crate) fn in_namespace(type_name: &str, namespace: &str, text: &str) -> Result<Atomic> {
        let resolve = |prefix: &str| (prefix.is_empty() || !namespace.is_empty()).then_some(namespace);
        Self::parse_as(named_type(type_name)?, text, &resolve)
    }

    /// `resolve` gives the namespace of a prefix, or of the empty prefix.
    pub(crate) fn parse_as<'n>(
        of_type: &'static Type,
        text: &str,
        resolve: &dyn Fn(&str) -> Option<&'n str>,
    ) -> Result<Atomic> {
        let has_no_zone = |value: &Value| matches!(value, Value::Instant(Instant { timezone: None, .. }));
        match value(of_type.space, text, resolve).filter(|it| !(of_type.name == "dateTimeStamp" && has_no_zone(it))) {
            Some(value) => Ok(Atomic { of_type, value }),
            None => Err(Error::new("FORG0001", format!("{} is not a valid xs:{}", quoted(text), of_type.name))),
        }
    }

    pub(crate) fn string(inner: String) -> Atomic {
        Atomic { of_type: &types::STRING, value: Value::String(inner) }
    }

    /// The same for two values when they are equal, with strings by code point and numbers by exact value.
    pub(crate) fn key(&self, comparing: Comparing) -> String {
        match &self.value {
            Value::String(text) => format!("s{text}"),
            Value::Boolean(value) => format!("b{value}"),
            Value::Number(number) => format!("n{}", number.key()),
            Value::Duration(key) => format!("d{key}"),
            Value::Binary(digits) => {
                format!("x{}:{digits}", if comparing.binaries_mix { "" } else { self.of_type.name })
            }
            Value::Name { namespace, prefix, local } => {
                format!("q{} {}:{local} {namespace}", self.of_type.name, if comparing.prefixes { prefix } else { "" })
            }
            Value::Instant(Instant { calendar, seconds, fraction, timezone }) => {
                let offset = timezone.or(comparing.implicit_timezone).unwrap_or(0);
                let zone = match timezone {
                    Some(minutes) if comparing.timezones => minutes.to_string(),
                    None if comparing.timezones || comparing.implicit_timezone.is_none() => "none".into(),
                    _ => String::new(),
                };
                format!("t{} {}.{fraction} {zone}", *calendar as u8, seconds - i128::from(offset) * 60)
            }
        }
    }
}

fn named_type(name: &str) -> Result<&'static Type> {
    types::named(name).ok_or_else(|| Error::usage(format!("{} is not a built-in atomic type", quoted(name))))
}

fn value<'n>(space: ValueSpace, text: &str, resolve: &dyn Fn(&str) -> Option<&'n str>) -> Option<Value> {
    let collapsed = &*chars::collapse(text);
    Some(match space {
        ValueSpace::String => Value::String(text.into()),
        ValueSpace::Normalized => Value::String(text.replace(chars::is_space_char, " ")),
        ValueSpace::Token(is_valid) => Value::String(is_valid(collapsed).then_some(collapsed)?.into()),
        ValueSpace::Boolean => {
            Value::Boolean(["false", "true", "0", "1"].iter().position(|it| *it == collapsed)? % 2 == 1)
        }
        ValueSpace::Decimal => Value::Number(Number::Decimal(number::decimal(collapsed)?)),
        ValueSpace::Integer(least, greatest) => {
            Value::Number(Number::Decimal(number::integer(collapsed, least, greatest)?))
        }
        ValueSpace::Float => Value::Number(Number::Float(float::single(collapsed)?)),
        ValueSpace::Double => Value::Number(Number::Double(float::double(collapsed)?)),
        ValueSpace::Duration(date, has_time) => Value::Duration(calendar::duration_key(collapsed, date, has_time)?),
        ValueSpace::Calendar(calendar) => Value::Instant(calendar::instant(calendar, collapsed)?),
        ValueSpace::HexBinary => Value::Binary(binary::hex(collapsed)?),
        ValueSpace::Base64Binary => Value::Binary(binary::base64(collapsed)?),
        ValueSpace::QName | ValueSpace::Notation => {
            let (prefix, local) = chars::split_qname(collapsed)?;
            let prefix = prefix.unwrap_or("");
            Value::Name { namespace: resolve(prefix)?.into(), prefix: prefix.into(), local: local.into() }
        }
    })
}

impl From<&str> for Atomic {
    fn from(text: &str) -> Self {
        Atomic::string(escape::inner(text).into())
    }
}

impl From<bool> for Atomic {
    fn from(value: bool) -> Self {
        Atomic { of_type: &types::BOOLEAN, value: Value::Boolean(value) }
    }
}

impl From<f64> for Atomic {
    fn from(value: f64) -> Self {
        Atomic { of_type: &types::DOUBLE, value: Value::Number(Number::Double(value)) }
    }
}

impl From<i64> for Atomic {
    fn from(value: i64) -> Self {
        Atomic { of_type: &types::INTEGER, value: Value::Number(Number::Decimal(value.to_string())) }
    }
}
