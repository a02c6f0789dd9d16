//! Comparing with one large set again and again, as `//a[@ref = //b/@id]` does, without reading it each time.

use std::{cell::OnceCell, rc::Rc};

use super::{
    Comparison, Value,
    eval::{Evaluator, Nodes},
    tree::{hash, with_hash},
    value::to_number,
};

/// Reading a set of up to this many nodes is as quick as looking in a summary.
const SMALL_SET: usize = 16;

/// What is known of the set of a variable or an absolute path.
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
        self.by_summary(set, comparison, other).unwrap_or_else(|| comparison.of_values(self.forest, set, other))
    }

    fn by_summary(&self, set: &Value, comparison: Comparison, other: &Value) -> Option<bool> {
        let Value::Nodes(nodes) = set else { return None };
        // A set that nothing else holds will not come again.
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
        let string = |index: u32| self.forest.string_value(nodes[index as usize]);
        let has = |text: &str| {
            let table = summary.strings.get_or_init(|| {
                let mut table: Vec<_> = (0..nodes.len() as u32).map(|index| (hash(&string(index)), index)).collect();
                table.sort_unstable();
                table
            });
            with_hash(table, hash(text)).iter().any(|it| string(it.1) == text)
        };
        match (comparison, other) {
            (Comparison::Equal, Value::String(text)) => Some(has(text)),
            (Comparison::Equal, Value::Nodes(few)) => Some(few.iter().any(|&it| has(&self.forest.string_value(it)))),
            (Comparison::Equal | Comparison::NotEqual, _) | (_, Value::Boolean(_)) => None,
            _ => {
                let &(least, greatest) = summary.range.get_or_init(|| {
                    let numbers = (0..nodes.len() as u32).map(|index| to_number(&string(index)));
                    numbers.fold((f64::NAN, f64::NAN), |(least, greatest), it| (least.min(it), greatest.max(it)))
                });
                let extreme =
                    if matches!(comparison, Comparison::Less | Comparison::LessOrEqual) { least } else { greatest };
                Some(comparison.of_values(self.forest, &Value::Number(extreme), other))
            }
        }
    }
}
