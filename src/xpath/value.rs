//! The four types of value, and the conversions between them (sections 4.2 to 4.4).

use std::{borrow::Cow, rc::Rc};

use super::{XPathNode, XPathTrees};
use crate::{base::text::chars, xpath::xdm::float};

#[derive(Clone)]
pub enum Value<'e> {
    /// In document order, each once.
    Nodes(Rc<Vec<XPathNode>>),
    String(Cow<'e, str>),
    Number(f64),
    Boolean(bool),
}

pub fn sort_and_dedup(nodes: &mut Vec<XPathNode>) {
    nodes.sort_unstable();
    nodes.dedup();
}

impl<'e> Value<'e> {
    pub fn nodes(mut nodes: Vec<XPathNode>) -> Self {
        sort_and_dedup(&mut nodes);
        Value::Nodes(nodes.into())
    }

    pub fn noun(&self) -> &'static str {
        match self {
            Value::Nodes(_) => "a node set",
            Value::String(_) => "a string",
            Value::Number(_) => "a number",
            Value::Boolean(_) => "a boolean",
        }
    }

    pub fn boolean(&self) -> bool {
        match self {
            Value::Nodes(nodes) => !nodes.is_empty(),
            Value::String(text) => !text.is_empty(),
            Value::Number(number) => number.abs() > 0.0,
            Value::Boolean(truth) => *truth,
        }
    }

    pub fn number(&self, trees: &XPathTrees) -> f64 {
        match self {
            Value::Nodes(nodes) => nodes.first().map_or(f64::NAN, |&node| to_number(&trees.string_value(node))),
            Value::String(text) => to_number(text),
            Value::Number(number) => *number,
            Value::Boolean(truth) => u8::from(*truth).into(),
        }
    }

    /// Gives the string value of a node of the set, by its index.
    pub fn string_values<'o>(&'o self, trees: &'o XPathTrees) -> impl Copy + Fn(usize) -> Cow<'o, str> {
        move |index| if let Value::Nodes(nodes) = self { trees.string_value(nodes[index]) } else { "".into() }
    }

    pub fn string(self, trees: &'e XPathTrees) -> Cow<'e, str> {
        match self {
            Value::Nodes(nodes) => nodes.first().map_or("".into(), |&node| trees.string_value(node)),
            Value::String(text) => text,
            Value::Number(0.0) => "0".into(),
            Value::Number(f64::INFINITY) => "Infinity".into(),
            Value::Number(f64::NEG_INFINITY) => "-Infinity".into(),
            // Rust too writes the fewest digits that tell the number apart, and never an exponent.
            Value::Number(number) => number.to_string().into(),
            Value::Boolean(truth) => if truth { "true" } else { "false" }.into(),
        }
    }
}

/// The length of the `Number ::= Digits ('.' Digits?)? | '.' Digits` that the text starts with.
pub fn number_length(text: &str) -> Option<usize> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(text);
    let fraction = text[whole..].strip_prefix('.').map(digits);
    (whole + fraction.unwrap_or(0) > 0).then(|| whole + fraction.map_or(0, |digits| 1 + digits))
}

/// NaN unless the text is `S? '-'? Number S?`.
pub fn to_number(text: &str) -> f64 {
    let text = chars::trim(text);
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let is_number = number_length(unsigned) == Some(unsigned.len());
    is_number.then(|| float::numeral(text)).flatten().unwrap_or(f64::NAN)
}
