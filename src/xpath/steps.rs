//! Location paths (section 2).
//!
//! A step that does not count positions looks at each node once, however many nodes it starts from. One that does
//! walks its axis from each of them, as far as the last position that it can accept. A long search for the nearest
//! or the farthest match is remembered, so that the next one can join it.

use foldhash::HashSet;

use super::{
    Comparison, Node, Value,
    eval::{Evaluator, Focus, Nodes},
    functions::Function,
    syntax::{Axis, Expr, Form, Operator, Predicate, Start, Step},
    tree::OWN,
    value::put_in_order,
};
use crate::error::Result;

/// A walk to one match is not worth remembering until it is longer than this.
const SHORT_WALK: usize = 16;

impl<'e> Evaluator<'e, '_, '_> {
    /// With `wants_one`, any part of the set will do that is empty only if the set is.
    pub fn path(&self, start: &'e Start, steps: &'e [Step], focus: Focus, wants_one: bool) -> Result<Nodes> {
        let nodes = match start {
            Start::Context => return self.steps(&[focus.node], steps, wants_one),
            Start::Root(index) => {
                let root = self.root_of(focus.node);
                let known = self.absolute_paths.borrow()[*index].clone().filter(|known| known.0 == root);
                let nodes = if let Some((_, nodes)) = known { nodes } else { self.steps(&[root], steps, wants_one)? };
                self.absolute_paths.borrow_mut()[*index] = Some((root, nodes.clone()));
                return Ok(nodes);
            }
            Start::Filter(primary, predicates) => {
                let mut nodes = Nodes::unwrap_or_clone(self.nodes(primary, focus)?);
                self.filter(&mut nodes, predicates)?;
                nodes
            }
        };
        self.steps(&nodes, steps, wants_one)
    }

    fn root_of(&self, node: Node) -> Node {
        let (tree, id, _) = self.forest.find(node);
        tree.root(id)
    }

    fn steps(&self, from: &[Node], steps: &'e [Step], wants_one: bool) -> Result<Nodes> {
        let mut nodes = None;
        for (index, step) in steps.iter().enumerate() {
            nodes = Some(self.step(nodes.as_deref().unwrap_or(from), step, wants_one && index + 1 == steps.len())?);
        }
        Ok(nodes.unwrap_or_else(|| from.to_vec()).into())
    }

    fn step(&self, from: &[Node], step: &'e Step, wants_one: bool) -> Result<Vec<Node>> {
        use Axis::*;
        let plain = step.predicates.iter().take_while(|predicate| !predicate.is_positional).count();
        let (conditions, positional) = step.predicates.split_at(plain);
        let most = match positional.first() {
            Some(first) => last_position(&first.condition),
            None => wants_one.then_some(1),
        };
        let may_skip = positional.is_empty() && from.len() > 1;
        // On these axes, all that lies beyond a node that an earlier walk has seen was seen too.
        let walks_merge = may_skip && !matches!(step.axis, Attribute | Child | Namespace | Itself | Dom | Preceding);
        // On these, where a walk goes next does not depend on where it began.
        let is_linear =
            matches!(step.axis, Ancestor | AncestorOrSelf | Following | FollowingSibling | PrecedingSibling);
        let wants_end = most == Some(1) || positional.first().is_some_and(|first| is_last(&first.condition));
        let (seeks_one, address) = (is_linear && wants_end && !walks_merge, std::ptr::from_ref(step).addr());
        let (mut nodes, mut found, mut seen) = (Vec::new(), Vec::new(), HashSet::default());
        for (index, &origin) in from.iter().enumerate() {
            // What precedes a node precedes the later ones too.
            let shares_root = |&next: &Node| self.root_of(next) == self.root_of(origin);
            if may_skip && step.axis == Preceding && from.get(index + 1).is_some_and(shares_root) {
                continue;
            }
            let tree = self.forest.find(origin).0;
            let (mut failure, mut walked, mut far) = (None, 0, Vec::new());
            tree.walk(step.axis, origin, &mut |node| {
                if walks_merge && node.1 == OWN && !seen.insert(node.0) {
                    return None;
                }
                walked += 1;
                if seeks_one && walked > SHORT_WALK {
                    if let Some(&sought) = self.sought.borrow().get(&(address, node)) {
                        found.extend(sought);
                        return None;
                    }
                    // Sparse, for the memory. A later walk soon comes to one of these.
                    far.extend((walked % SHORT_WALK == 0).then_some((node, found.len())));
                }
                if tree.passes(node, step.axis, &step.test, &self.free_prefixes)
                    && self.meets(node, conditions).map_err(|error| failure = Some(error)).ok()?
                {
                    found.push(node);
                }
                most.is_none_or(|most| found.len() < most).then_some(())
            });
            failure.map_or(Ok(()), Err)?;
            for (node, earlier) in far {
                self.sought.borrow_mut().insert((address, node), found[earlier..].last().copied());
            }
            self.filter(&mut found, positional)?;
            if from.len() == 1 || wants_one && !found.is_empty() {
                nodes = found;
                break;
            }
            self.gather(&mut nodes, &found);
            found.clear();
        }
        put_in_order(&mut nodes);
        Ok(nodes)
    }

    fn meets(&self, node: Node, conditions: &'e [Predicate]) -> Result<bool> {
        for predicate in conditions {
            if !self.truth(&predicate.condition, Focus::on(node))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Section 2.4. The nodes are in the order of their axis.
    fn filter(&self, nodes: &mut Vec<Node>, predicates: &'e [Predicate]) -> Result<()> {
        for Predicate { condition, is_positional } in predicates {
            let (size, mut kept) = (nodes.len(), 0);
            for position in 1..=size {
                let focus = Focus { node: nodes[position - 1], position, size };
                let holds = match is_positional.then(|| self.value(condition, focus)).transpose()? {
                    Some(Value::Number(number)) => number == position as f64,
                    Some(other) => other.boolean(),
                    None => self.truth(condition, focus)?,
                };
                nodes[kept] = focus.node;
                kept += usize::from(holds);
            }
            nodes.truncate(kept);
        }
        Ok(())
    }
}

/// Whether it is `[last()]` or `[position() = last()]`.
fn is_last(condition: &Expr) -> bool {
    position_bound(condition).is_some_and(|(comparison, bound)| {
        comparison == Comparison::Equal && matches!(bound, Form::Call(Function::Last, _))
    })
}

/// A position past which `[3]`, `[position() = 3]` or `[position() < 3]` accepts nothing.
fn last_position(condition: &Expr) -> Option<usize> {
    use Comparison::*;
    match position_bound(condition)? {
        (Equal | Less | LessOrEqual, Form::Number(number)) => Some(*number as usize),
        _ => None,
    }
}

/// What a predicate compares the position with, and how.
fn position_bound(condition: &Expr) -> Option<(Comparison, &Form)> {
    let Form::Chain(first, rest) = &condition.form else { return Some((Comparison::Equal, &condition.form)) };
    match (&first.form, &rest[..]) {
        (Form::Call(Function::Position, _), [(Operator::Compare(comparison), bound)]) => {
            Some((*comparison, &bound.form))
        }
        _ => None,
    }
}
