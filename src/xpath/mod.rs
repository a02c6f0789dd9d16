//! XPath 1.0 on a [`Document`]: expressions, comparisons, and the paths that name nodes.
//!
//! The engine is our own, because xpath-eval allocates for each node, has no limit on nesting and no extension
//! functions, and lets an unbound prefix match nothing in silence.
//!
//! Parsing and evaluating recurse only on the expression's brackets, which have a limit. Chains of operators, steps
//! and predicates are lists, so they may be of any length.

mod api;
mod axes;
mod compare;
mod eval;
mod functions;
mod ids;
mod likely_keys;
mod parse;
mod paths;
mod plan;
mod scanner;
mod steps;
mod strings;
mod summary;
mod syntax;
mod table;
#[cfg(test)]
mod tests;
mod tree;
mod trees;
mod value;
pub mod xdm;

pub use api::{SelectedNode, XPathOptions, XPathValue, compare, evaluate};
pub use compare::Comparison;
pub use ids::AttributeTypes;
pub use paths::Paths;
pub use tree::{Slot, XPathNode};
pub use trees::XPathTrees;
pub use value::Value;

use self::syntax::Expr;
use crate::{
    base::error::{Error, Result},
    dom::{Document, NodeId},
};

/// The codes that XPath 2.0 gave to the errors of 1.0.
mod code {
    pub const SYNTAX: &str = "XPST0003";
    pub const UNKNOWN_VARIABLE: &str = "XPST0008";
    pub const UNKNOWN_FUNCTION: &str = "XPST0017";
    pub const UNKNOWN_PREFIX: &str = "XPST0081";
    pub const TYPE: &str = "XPTY0004";
}

#[cold]
fn error_at(text: &str, offset: usize, code: &'static str, message: &str) -> Error {
    Error::new(code, message).at("XPath", text, offset)
}

/// A parsed expression. Its text and its strings are escaped as in `base::text::escape`.
pub struct Expression {
    text: String,
    root: Expr,
    /// The variables, and the prefixes that the caller did not bind, each with the offset of its first use.
    variables: Vec<(String, usize)>,
    free_prefixes: Vec<(String, usize)>,
    location_paths: usize,
}

impl Expression {
    /// `namespaces` pairs prefixes with URIs. The empty prefix is for the names of elements that have none.
    pub fn parse(text: &str, namespaces: &[(String, String)]) -> Result<Expression> {
        parse::parse(text, namespaces, false)
    }

    /// As [`Expression::parse`], with each `name` read as `*:name`.
    pub fn parse_in_any_namespace(text: &str, namespaces: &[(String, String)]) -> Result<Expression> {
        parse::parse(text, namespaces, true)
    }

    pub fn evaluate<'e>(
        &'e self,
        trees: &'e XPathTrees,
        context: XPathNode,
        variables: &[(String, Value<'e>)],
    ) -> Result<Value<'e>> {
        eval::evaluate(self, trees, context, variables)
    }

    /// The DOM nodes that it selects, in document order. An XPath text node gives all the adjacent DOM text nodes that
    /// it joins.
    pub fn select(&self, document: &Document, context: NodeId) -> Result<Vec<NodeId>> {
        let mut trees = XPathTrees::default();
        trees.add(document)?;
        let value = eval::evaluate(self, &trees, (context, tree::OWN), &[])?;
        let Value::Nodes(nodes) = value else { return Err(self.not_nodes(0, &value)) };
        let mut ids = Vec::new();
        for &node in nodes.iter() {
            match trees.find(node) {
                (_, _, Slot::Namespace(..)) => {}
                (tree, id, _) if document.kind(id).is_text() && tree.is_child(id) => ids.extend(tree.run(id)),
                (_, id, _) => ids.push(id),
            }
        }
        ids.sort_unstable();
        ids.dedup();
        Ok(ids)
    }

    fn not_nodes(&self, offset: usize, value: &Value) -> Error {
        error_at(&self.text, offset, code::TYPE, &format!("expected a node set, but this is {}", value.noun()))
    }
}
