//! Comparisons (section 3.4). Two node sets are never compared pair by pair.

use std::borrow::Cow;

use super::{
    Value, XPathTrees,
    table::{hash, with_hash},
    value::to_number,
};

/// One of XPath 1.0's six comparison operators.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    /// `=`
    Equal,
    /// `!=`
    NotEqual,
    /// `<`
    Less,
    /// `<=`
    LessOrEqual,
    /// `>`
    Greater,
    /// `>=`
    GreaterOrEqual,
}

/// One operand of a comparison.
#[derive(Clone, Copy)]
pub enum Operand<'o> {
    /// A count, and a function from an index to a string value: all the values at once may not fit in memory.
    Nodes(usize, &'o dyn Fn(usize) -> Cow<'o, str>),
    String(&'o str),
    Number(f64),
    Boolean(bool),
}

impl<'o> Operand<'o> {
    /// `string_values` comes from [`Value::string_values`] of the same value.
    pub fn of(value: &'o Value, string_values: &'o dyn Fn(usize) -> Cow<'o, str>) -> Self {
        match value {
            Value::Nodes(nodes) => Operand::Nodes(nodes.len(), string_values),
            Value::String(text) => Operand::String(text),
            Value::Number(number) => Operand::Number(*number),
            Value::Boolean(truth) => Operand::Boolean(*truth),
        }
    }

    /// A value that is not a node set compares like a set of one.
    fn len(self) -> usize {
        if let Operand::Nodes(count, _) = self { count } else { 1 }
    }

    fn string(self, index: usize) -> Cow<'o, str> {
        match self {
            Operand::Nodes(_, string_value) => string_value(index),
            Operand::String(text) => text.into(),
            Operand::Number(_) | Operand::Boolean(_) => "".into(),
        }
    }

    fn number(self, index: usize) -> f64 {
        match self {
            Operand::Number(number) => number,
            Operand::Boolean(truth) => u8::from(truth).into(),
            _ => to_number(&self.string(index)),
        }
    }

    fn boolean(self) -> bool {
        match self {
            Operand::Nodes(count, _) => count > 0,
            Operand::String(text) => !text.is_empty(),
            _ => self.number(0).abs() > 0.0,
        }
    }

    /// The least or the greatest number. NaN, which fails every ordering comparison, if there is none.
    pub fn extreme(self, pick: fn(f64, f64) -> f64) -> f64 {
        (0..self.len()).map(|index| self.number(index)).fold(f64::NAN, pick)
    }

    /// The hash of each string value, and its index.
    pub fn table(self) -> Vec<(u32, u32)> {
        let mut table: Vec<_> = (0..self.len()).map(|index| (hash(&self.string(index)), index as u32)).collect();
        table.sort_unstable();
        table
    }

    /// Whether the two operands have a string value in common. `table` is `self.table()`.
    pub fn shares_a_string(self, table: &[(u32, u32)], other: Operand) -> bool {
        (0..other.len()).any(|index| {
            let text = other.string(index);
            with_hash(table, hash(&text)).iter().any(|it| self.string(it.1 as usize) == text)
        })
    }
}

impl Comparison {
    /// Compares two values whose nodes are in `trees`.
    pub(crate) fn of_values(self, trees: &XPathTrees, a: &Value, b: &Value) -> bool {
        let (strings_a, strings_b) = (a.string_values(trees), b.string_values(trees));
        self.holds(Operand::of(a, &strings_a), Operand::of(b, &strings_b))
    }

    pub(super) fn holds<'o>(self, a: Operand<'o>, b: Operand<'o>) -> bool {
        use Operand::{Boolean, Nodes, Number};
        let (a, b) = match (a, b) {
            (Nodes(..), Boolean(_)) | (Boolean(_), Nodes(..)) => (Boolean(a.boolean()), Boolean(b.boolean())),
            _ => (a, b),
        };
        let wants_equal = self == Comparison::Equal;
        match (self, a, b) {
            (Comparison::Less, ..) => a.extreme(f64::min) < b.extreme(f64::max),
            (Comparison::LessOrEqual, ..) => a.extreme(f64::min) <= b.extreme(f64::max),
            (Comparison::Greater, ..) => a.extreme(f64::max) > b.extreme(f64::min),
            (Comparison::GreaterOrEqual, ..) => a.extreme(f64::max) >= b.extreme(f64::min),
            (_, Boolean(_), _) | (_, _, Boolean(_)) => (a.boolean() == b.boolean()) == wants_equal,
            (_, Number(number), other) | (_, other, Number(number)) => {
                (0..other.len()).any(|index| (other.number(index) == number) == wants_equal)
            }
            _ if a.len() == 0 || b.len() == 0 => false,
            (Comparison::Equal, ..) if a.len() <= b.len() => share_a_string(a, b),
            (Comparison::Equal, ..) => share_a_string(b, a),
            // Unless all the strings are the same, some pair differs.
            (Comparison::NotEqual, ..) => {
                let first = a.string(0);
                (0..b.len()).any(|index| b.string(index) != first) || (1..a.len()).any(|index| a.string(index) != first)
            }
        }
    }
}

fn share_a_string(few: Operand, many: Operand) -> bool {
    if few.len() == 1 {
        let only = few.string(0);
        return (0..many.len()).any(|index| many.string(index) == only);
    }
    few.shares_a_string(&few.table(), many)
}
