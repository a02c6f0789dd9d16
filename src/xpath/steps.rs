//! Location paths (section 2).
//!
//! A step walks its axis from each context node, or *origin*. Three things keep that from taking quadratic time:
//!
//! - A walk stops where its [`Plan`] says that the rest does not count, or was seen by an earlier walk.
//! - A long search for the nearest or the farthest match is cached, so that a later one can reuse its result.
//! - Where a path first goes up, as `/a` and `../a` do, its result is cached by the ancestor that it reaches.

use foldhash::HashSet;

use super::{
    Value, XPathNode,
    eval::{Evaluator, Focus, Nodes},
    plan::Plan,
    syntax::{Axis, Predicate, Start, Step},
    tree::OWN,
    value::sort_and_dedup,
};
use crate::base::error::Result;

/// A walk to one match is not worth caching until it is longer than this.
const SHORT_WALK: usize = 16;

/// How many node sets are cached for one path. Each may be as large as the document.
const MAX_CACHED_SETS: usize = 16;

impl<'e> Evaluator<'e, '_, '_> {
    /// With `wants_one` the caller only asks whether the set is empty, so any non-empty subset will do.
    pub fn path(&self, start: &'e Start, steps: &'e [Step], focus: Focus, wants_one: bool) -> Result<Nodes> {
        match start {
            Start::Root(number) => self.cached_steps(*number, self.root_of(focus.node), steps, wants_one),
            Start::Context(number) => {
                let goes_up = |step: &&Step| matches!(step.axis, Axis::Parent | Axis::Ancestor | Axis::AncestorOrSelf);
                let (upward, rest) = steps.split_at(steps.iter().take_while(goes_up).count());
                if upward.is_empty() || rest.is_empty() {
                    return self.steps(&[focus.node], steps, wants_one);
                }
                match &self.steps(&[focus.node], upward, false)?[..] {
                    &[above] => self.cached_steps(*number, above, rest, wants_one),
                    several => self.steps(several, rest, wants_one),
                }
            }
            Start::Filter(primary, predicates) => {
                let mut nodes = Nodes::unwrap_or_clone(self.nodes(primary, focus)?);
                self.filter(&mut nodes, predicates)?;
                self.steps(&nodes, steps, wants_one)
            }
        }
    }

    /// Caches only results from `from` and its ancestors: nodes are filtered in document order or its reverse, so a
    /// subtree is seldom entered twice.
    fn cached_steps(&self, path: usize, from: XPathNode, steps: &'e [Step], wants_one: bool) -> Result<Nodes> {
        let mut known = std::mem::take(&mut self.path_cache.borrow_mut()[path]);
        while known.pop_if(|(outer, _)| !self.trees.is_within(from, *outer)).is_some() {}
        if known.last().is_none_or(|(innermost, _)| *innermost != from) {
            known.truncate(MAX_CACHED_SETS - 1);
            known.push((from, self.steps(&[from], steps, wants_one)?));
        }
        let nodes = known[known.len() - 1].1.clone();
        self.path_cache.borrow_mut()[path] = known;
        Ok(nodes)
    }

    fn root_of(&self, node: XPathNode) -> XPathNode {
        let (tree, id, _) = self.trees.find(node);
        tree.root(id)
    }

    fn steps(&self, from: &[XPathNode], steps: &'e [Step], wants_one: bool) -> Result<Nodes> {
        let mut nodes = None;
        for (index, step) in steps.iter().enumerate() {
            nodes = Some(self.step(nodes.as_deref().unwrap_or(from), step, wants_one && index + 1 == steps.len())?);
        }
        Ok(nodes.unwrap_or_else(|| from.to_vec()).into())
    }

    fn step(&self, from: &[XPathNode], step: &'e Step, wants_one: bool) -> Result<Vec<XPathNode>> {
        let plan = Plan::new(step, from.len() > 1, wants_one);
        let (mut nodes, mut found, mut seen) = (Vec::new(), Vec::new(), HashSet::default());
        for (index, &origin) in from.iter().enumerate() {
            let shares_root = |&next: &XPathNode| self.root_of(next) == self.root_of(origin);
            if plan.needs_only_last_origin && from.get(index + 1).is_some_and(shares_root) {
                continue;
            }
            self.find_matches(origin, step, &plan, &mut found, &mut seen)?;
            self.filter(&mut found, plan.positional)?;
            if from.len() == 1 || wants_one && !found.is_empty() {
                nodes = found;
                break;
            }
            self.gather(&mut nodes, &found);
            found.clear();
        }
        sort_and_dedup(&mut nodes);
        Ok(nodes)
    }

    /// Puts in `found`, in the axis's order, those matches from one origin that the plan needs.
    fn find_matches(
        &self,
        origin: XPathNode,
        step: &'e Step,
        plan: &Plan<'e>,
        found: &mut Vec<XPathNode>,
        seen: &mut HashSet<u32>,
    ) -> Result<()> {
        let (tree, address) = (self.trees.find(origin).0, std::ptr::from_ref(step).addr());
        let (mut failure, mut walked, mut checkpoints) = (None, 0, Vec::new());
        tree.walk(step.axis, origin, &mut |node| {
            if plan.merges_after.is_some_and(|count| found.len() >= count) && node.1 == OWN && !seen.insert(node.0) {
                return None;
            }
            walked += 1;
            if plan.needs_one_match && walked > SHORT_WALK {
                if let Some(&cached) = self.match_cache.borrow().get(&(address, node)) {
                    found.extend(cached);
                    return None;
                }
                // Caching only some nodes saves memory, and a later walk soon reaches one of them.
                checkpoints.extend((walked % SHORT_WALK == 0).then_some((node, found.len())));
            }
            if tree.passes(node, step.axis, &step.test, &self.free_prefixes)
                && self.meets(node, plan.conditions).map_err(|error| failure = Some(error)).ok()?
            {
                found.push(node);
            }
            plan.most.is_none_or(|most| found.len() < most).then_some(())
        });
        for (node, earlier) in checkpoints {
            self.match_cache.borrow_mut().insert((address, node), found[earlier..].last().copied());
        }
        failure.map_or(Ok(()), Err)
    }

    fn meets(&self, node: XPathNode, conditions: &'e [Predicate]) -> Result<bool> {
        for predicate in conditions {
            if !self.truth(&predicate.condition, Focus::on(node))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Section 2.4. The nodes are in the order of their axis.
    fn filter(&self, nodes: &mut Vec<XPathNode>, predicates: &'e [Predicate]) -> Result<()> {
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
