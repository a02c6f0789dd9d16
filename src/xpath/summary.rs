//! Comparing with one large set again and again, as `//a[@ref = //b/@id]` does, without reading it each time.

use std::{cell::OnceCell, rc::Rc};

use super::{
    Comparison, Value,
    compare::Operand,
    eval::{Evaluator, Nodes},
};

/// Reading a set of up to this many nodes is as quick as looking in a summary.
const SMALL_SET: usize = 16;

/// An index over the node set of a variable or a cached path.
pub struct Summary {
    nodes: Nodes,
    /// The hash of each node's string value, and its index.
    strings: OnceCell<Vec<(u32, u32)>>,
    /// The least and the greatest number.
    range: OnceCell<(f64, f64)>,
}

impl Evaluator<'_, '_, '_> {
    pub fn compare(&self, a: &Value, comparison: Comparison, b: &Value) -> bool {
        use Comparison::*;
        let size = |value: &Value| if let Value::Nodes(nodes) = value { nodes.len() } else { 0 };
        let (set, comparison, other) = match comparison {
            _ if size(a) >= size(b) => (a, comparison, b),
            Less => (b, Greater, a),
            LessOrEqual => (b, GreaterOrEqual, a),
            Greater => (b, Less, a),
            GreaterOrEqual => (b, LessOrEqual, a),
            Equal | NotEqual => (b, comparison, a),
        };
        self.by_summary(set, comparison, other).unwrap_or_else(|| comparison.of_values(self.trees, set, other))
    }

    /// `None` where a summary would not help.
    fn by_summary(&self, set: &Value, comparison: Comparison, other: &Value) -> Option<bool> {
        let Value::Nodes(nodes) = set else { return None };
        // A set with no other reference to it cannot be compared again.
        if nodes.len() <= SMALL_SET || Rc::strong_count(nodes) == 1 {
            return None;
        }
        let mut summaries = self.summaries.borrow_mut();
        summaries.retain(|summary| Rc::strong_count(&summary.nodes) > 1);
        let Some(summary) = summaries.iter().find(|summary| Rc::ptr_eq(&summary.nodes, nodes)) else {
            // Most sets are compared only once, so the work waits for the second time.
            summaries.push(Summary { nodes: nodes.clone(), strings: OnceCell::new(), range: OnceCell::new() });
            return None;
        };
        let (own_strings, other_strings) = (set.string_values(self.trees), other.string_values(self.trees));
        let (set, other) = (Operand::of(set, &own_strings), Operand::of(other, &other_strings));
        match (comparison, other) {
            (Comparison::Equal, Operand::String(_) | Operand::Nodes(..)) => {
                Some(set.shares_a_string(summary.strings.get_or_init(|| set.table()), other))
            }
            (Comparison::Equal | Comparison::NotEqual, _) | (_, Operand::Boolean(_)) => None,
            _ => {
                let &(least, greatest) = summary.range.get_or_init(|| (set.extreme(f64::min), set.extreme(f64::max)));
                let wants_least = matches!(comparison, Comparison::Less | Comparison::LessOrEqual);
                Some(comparison.holds(Operand::Number(if wants_least { least } else { greatest }), other))
            }
        }
    }
}
