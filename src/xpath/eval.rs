//! Expressions (section 3).

use std::{cell::RefCell, rc::Rc};

use foldhash::HashMap;

use super::{
    Expression, Value, XPathNode, XPathTrees,
    axes::FreePrefix,
    code, error_at,
    summary::Summary,
    syntax::{Expr, Form, Operator},
    value::sort_and_dedup,
};
use crate::base::{error::Result, text::visible::brief};

pub type Nodes = Rc<Vec<XPathNode>>;

/// The context node, position and size.
#[derive(Clone, Copy)]
pub struct Focus {
    pub node: XPathNode,
    pub position: usize,
    pub size: usize,
}

impl Focus {
    pub fn on(node: XPathNode) -> Focus {
        Focus { node, position: 1, size: 1 }
    }
}

pub struct Evaluator<'e, 'd, 'a> {
    expression: &'e Expression,
    pub trees: &'e XPathTrees<'d, 'a>,
    variables: Vec<Value<'e>>,
    pub free_prefixes: Vec<FreePrefix<'e>>,
    /// For each location path, the ancestors that it went up to and what it selected from each. The outermost is first.
    pub path_cache: RefCell<Vec<Vec<(XPathNode, Nodes)>>>,
    /// For a step, by its address, and a node on its axis: the one match that the step needs from that node on.
    pub match_cache: RefCell<HashMap<(usize, XPathNode), Option<XPathNode>>>,
    pub summaries: RefCell<Vec<Summary>>,
}

pub fn evaluate<'e>(
    expression: &'e Expression,
    trees: &'e XPathTrees,
    context: XPathNode,
    given: &[(String, Value<'e>)],
) -> Result<Value<'e>> {
    let unbound = |code, what: &str, (name, offset): &(String, usize), option: &str| {
        let message = format!("the {what}{} is not bound; give it in {option}", brief(name));
        error_at(&expression.text, *offset, code, &message)
    };
    let (mut variables, mut free_prefixes) = (Vec::new(), Vec::new());
    for used in &expression.variables {
        let value = given.iter().find(|it| it.0 == used.0).map(|it| it.1.clone());
        variables.push(value.ok_or_else(|| unbound(code::UNKNOWN_VARIABLE, "variable $", used, "variables"))?);
    }
    for used in &expression.free_prefixes {
        let meaning = free_prefix(trees, &used.0);
        free_prefixes.push(meaning.ok_or_else(|| unbound(code::UNKNOWN_PREFIX, "prefix ", used, "namespaces"))?);
    }
    let path_cache = RefCell::new(Vec::from_iter((0..expression.location_paths).map(|_| Vec::new())));
    let (match_cache, summaries) = Default::default();
    Evaluator { expression, trees, variables, free_prefixes, path_cache, match_cache, summaries }
        .value(&expression.root, Focus::on(context))
}

/// `None` if no tree binds it.
fn free_prefix<'e>(trees: &'e XPathTrees, prefix: &'e str) -> Option<FreePrefix<'e>> {
    let mut only = None;
    for tree in &trees.list {
        let inherited = tree.document.details(0).map_or(&[][..], |details| &details.inherited);
        let inherited = inherited.iter().filter_map(|&(name, uri)| Some((name.strip_prefix("xmlns:")?, uri)));
        for (bound, uri) in (0..tree.document.len()).filter_map(|id| tree.binding(id)).chain(inherited) {
            if bound == prefix && !uri.is_empty() && *only.get_or_insert(uri) != uri {
                return Some(FreePrefix::AsWritten(prefix));
            }
        }
    }
    only.map(FreePrefix::Uri)
}

impl<'e> Evaluator<'e, '_, '_> {
    pub fn value(&self, expr: &'e Expr, focus: Focus) -> Result<Value<'e>> {
        Ok(match &expr.form {
            Form::Number(number) => Value::Number(*number),
            Form::Literal(text) => Value::String(text.into()),
            Form::Variable(index) => self.variables[*index].clone(),
            Form::Call(function, arguments) => self.call(*function, arguments, focus)?,
            Form::Signed(sign, operand) => Value::Number(sign * self.value(operand, focus)?.number(self.trees)),
            Form::Chain(first, rest) => {
                let is_logical = matches!(rest[0].0, Operator::Or | Operator::And);
                let mut left =
                    if is_logical { Value::Boolean(self.truth(first, focus)?) } else { self.value(first, focus)? };
                for (operator, right) in rest {
                    left = self.apply(&left, *operator, right, focus)?;
                }
                left
            }
            Form::Union(parts) => {
                let mut nodes = Vec::new();
                for part in parts {
                    self.gather(&mut nodes, &self.nodes(part, focus)?);
                }
                Value::nodes(nodes)
            }
            Form::Path(start, steps) => Value::Nodes(self.path(start, steps, focus, false)?),
        })
    }

    /// The value as a boolean. A path stops at the first node that it finds.
    pub fn truth(&self, expr: &'e Expr, focus: Focus) -> Result<bool> {
        match &expr.form {
            Form::Path(start, steps) => Ok(!self.path(start, steps, focus, true)?.is_empty()),
            _ => Ok(self.value(expr, focus)?.boolean()),
        }
    }

    pub fn nodes(&self, expr: &'e Expr, focus: Focus) -> Result<Nodes> {
        match self.value(expr, focus)? {
            Value::Nodes(nodes) => Ok(nodes),
            other => Err(self.expression.not_nodes(expr.offset, &other)),
        }
    }

    /// Appends to an unsorted node list, and drops its duplicates before they can fill the memory.
    pub fn gather(&self, nodes: &mut Vec<XPathNode>, more: &[XPathNode]) {
        if nodes.len() + more.len() > nodes.capacity() && nodes.len() > self.trees.len() as usize {
            sort_and_dedup(nodes);
            nodes.reserve(nodes.len());
        }
        nodes.extend_from_slice(more);
    }

    fn apply(&self, left: &Value<'e>, operator: Operator, right: &'e Expr, focus: Focus) -> Result<Value<'e>> {
        Ok(Value::Boolean(match operator {
            Operator::Or => left.boolean() || self.truth(right, focus)?,
            Operator::And => left.boolean() && self.truth(right, focus)?,
            Operator::Compare(comparison) => self.compare(left, comparison, &self.value(right, focus)?),
            _ => {
                let (a, b) = (left.number(self.trees), self.value(right, focus)?.number(self.trees));
                return Ok(Value::Number(match operator {
                    Operator::Add => a + b,
                    Operator::Subtract => a - b,
                    Operator::Multiply => a * b,
                    Operator::Divide => a / b,
                    _ => a % b,
                }));
            }
        }))
    }
}
