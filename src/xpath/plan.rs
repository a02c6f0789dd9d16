//! Query planning: where a step's predicates and axis let a walk along the axis stop early.

use super::{
    Comparison,
    functions::Function,
    syntax::{Axis, Expr, Form, Operator, Predicate, Step},
};

/// A *match* is a node of the axis that passes the node test and the `conditions`.
pub struct Plan<'e> {
    /// The predicates before the first that counts positions, and the rest.
    pub conditions: &'e [Predicate],
    pub positional: &'e [Predicate],
    /// A walk may stop at this many matches.
    pub most: Option<usize>,
    /// A walk that has this many matches keeps all the later ones, so it may stop at a node already visited.
    pub merges_after: Option<usize>,
    /// The last origin in a tree selects all that the earlier ones do.
    pub needs_only_last_origin: bool,
    /// Only the nearest or the farthest match counts, and it is the same for all walks that pass one node.
    pub needs_one_match: bool,
}

impl<'e> Plan<'e> {
    pub fn new(step: &'e Step, has_many_origins: bool, wants_one: bool) -> Self {
        use Axis::*;
        let plain = step.predicates.iter().take_while(|predicate| !predicate.is_positional).count();
        let (conditions, positional) = step.predicates.split_at(plain);
        let (mut most, mut keeps_all_after, mut wants_last) = (None, positional.is_empty().then_some(0), false);
        match positional.first().and_then(|first| position_bound(&first.condition)) {
            Some((Comparison::Equal | Comparison::Less | Comparison::LessOrEqual, Form::Number(bound))) => {
                most = Some(*bound as usize);
            }
            Some((Comparison::Greater | Comparison::GreaterOrEqual, Form::Number(bound))) if positional.len() == 1 => {
                keeps_all_after = Some(*bound as usize);
            }
            Some((Comparison::Equal, Form::Call(Function::Last, _))) => wants_last = true,
            _ => {}
        }
        if wants_one && let Some(count) = keeps_all_after {
            most = Some(count.saturating_add(1));
        }
        // On these axes, where a walk goes next does not depend on where it began.
        let is_linear =
            matches!(step.axis, Ancestor | AncestorOrSelf | Following | FollowingSibling | PrecedingSibling);
        // Origins come in document order, so on these too an earlier walk saw all that follows a node it visited.
        let can_merge = is_linear || matches!(step.axis, Descendant | DescendantOrSelf | Parent);
        let merges_after = keeps_all_after.filter(|_| has_many_origins && can_merge);
        Plan {
            conditions,
            positional,
            most,
            merges_after,
            needs_only_last_origin: step.axis == Preceding && keeps_all_after.is_some(),
            needs_one_match: is_linear && (most == Some(1) || wants_last) && merges_after.is_none(),
        }
    }
}

/// What a predicate compares the position with, and how. `[3]` is `[position() = 3]`.
fn position_bound(condition: &Expr) -> Option<(Comparison, &Form)> {
    let Form::Chain(first, rest) = &condition.form else { return Some((Comparison::Equal, &condition.form)) };
    match (&first.form, &rest[..]) {
        (Form::Call(Function::Position, _), [(Operator::Compare(comparison), bound)]) => {
            Some((*comparison, &bound.form))
        }
        _ => None,
    }
}
