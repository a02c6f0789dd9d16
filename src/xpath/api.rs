//! XPath for Rust callers.

use std::borrow::Cow;

use super::{Comparison, Expression, Slot, Value, XPathNode, XPathTrees, compare::Operand};
use crate::{
    base::{error::Result, text::escape},
    dom::{Context, Document, Input, Kind, Reading},
};

/// A value of XPath 1.0. The nodes of a result are [`SelectedNode`]s, and those of a variable are inputs.
#[derive(Debug, Clone, PartialEq)]
pub enum XPathValue<N = SelectedNode> {
    /// A node set. A result is in document order.
    Nodes(Vec<N>),
    /// A string.
    String(String),
    /// A number.
    Number(f64),
    /// A boolean.
    Boolean(bool),
}

/// What XPath knows of a node that an expression selected.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SelectedNode {
    /// Its type.
    pub kind: Kind,
    /// As from `name()`.
    pub name: String,
    /// As from `namespace-uri()`.
    pub namespace: String,
    /// As from `string()`.
    pub value: String,
}

/// What the names in an expression stand for.
#[derive(Debug, Default, Clone, Copy)]
pub struct XPathOptions<'o> {
    /// Prefixes and their URIs. The empty prefix is for the names of elements that have none. A prefix that is not
    /// here means what the tree binds it to.
    pub namespaces: &'o [(&'o str, &'o str)],
    /// Names, without the `$`, and their values. Each input is a tree of its own.
    pub variables: &'o [(&'o str, XPathValue<&'o dyn Input>)],
}

/// Evaluates an XPath 1.0 expression, with the input's root as the context node.
///
/// ```
/// use domeq::{Markup, XPathOptions, XPathValue, evaluate};
///
/// let order = Markup::xml("<order><price>4.50</price><price>12</price></order>")?;
/// let options = XPathOptions { variables: &[("most", XPathValue::Number(10.0))], ..Default::default() };
/// assert_eq!(evaluate(&order, "sum(//price[. < $most])", options)?, XPathValue::Number(4.5));
/// # Ok::<(), domeq::Error>(())
/// ```
pub fn evaluate(input: &dyn Input, xpath: &str, options: XPathOptions) -> Result<XPathValue> {
    let inner = |text: &str| escape::inner(text).into_owned();
    let namespaces: Vec<_> = options.namespaces.iter().map(|(prefix, uri)| (inner(prefix), inner(uri))).collect();
    let expression = Expression::parse(&inner(xpath), &namespaces)?;
    let cx = &Context::new();
    let mut documents = vec![Document::read(cx, input, Reading::WHOLE)?];
    for (_, value) in options.variables {
        if let XPathValue::Nodes(inputs) = value {
            for &input in inputs {
                documents.push(Document::read(cx, input, Reading::WHOLE)?);
            }
        }
    }
    let (mut trees, mut roots) = (XPathTrees::default(), Vec::new());
    for document in &documents {
        roots.push(trees.add(document)?.node(0));
    }
    let mut later_roots = roots[1..].iter().copied();
    let mut value_of = |given: &XPathValue<&dyn Input>| match given {
        XPathValue::Nodes(inputs) => Value::nodes(later_roots.by_ref().take(inputs.len()).collect()),
        XPathValue::String(text) => Value::String(inner(text).into()),
        XPathValue::Number(number) => Value::Number(*number),
        XPathValue::Boolean(truth) => Value::Boolean(*truth),
    };
    let variables: Vec<_> = options.variables.iter().map(|(name, given)| (inner(name), value_of(given))).collect();
    Ok(match expression.evaluate(&trees, roots[0], &variables)? {
        Value::Nodes(nodes) => XPathValue::Nodes(nodes.iter().map(|&node| selected(&trees, node)).collect()),
        Value::String(text) => XPathValue::String(escape::outer(&text).into()),
        Value::Number(number) => XPathValue::Number(number),
        Value::Boolean(truth) => XPathValue::Boolean(truth),
    })
}

fn selected(trees: &XPathTrees, node: XPathNode) -> SelectedNode {
    let kind = match trees.find(node) {
        (_, _, Slot::Above) => Kind::Document,
        (_, _, Slot::Namespace(..)) => Kind::Namespace,
        (tree, id, Slot::Own) => tree.document.kind(id),
    };
    let (name, outer) = (trees.name(node), |text: &str| escape::outer(text).into_owned());
    let value = outer(&trees.string_value(node));
    SelectedNode { kind, name: outer(&name.qualified()), namespace: outer(name.namespace.unwrap_or("")), value }
}

/// XPath 1.0's comparison. With a node set, it is true when some node makes it true.
///
/// ```
/// use domeq::{Comparison, Markup, XPathValue, compare, evaluate};
///
/// let sizes = evaluate(&Markup::xml("<r><size>8</size><size>10.0</size></r>")?, "//size", Default::default())?;
/// assert!(compare(&sizes, Comparison::Equal, &XPathValue::Number(10.0)));
/// assert!(compare(&sizes, Comparison::NotEqual, &XPathValue::Number(10.0)));
/// assert!(!compare(&sizes, Comparison::Equal, &XPathValue::String("10".into())));
/// # Ok::<(), domeq::Error>(())
/// ```
pub fn compare(a: &XPathValue, comparison: Comparison, b: &XPathValue) -> bool {
    fn string_value(value: &XPathValue, index: usize) -> Cow<'_, str> {
        if let XPathValue::Nodes(nodes) = value { (&nodes[index].value).into() } else { "".into() }
    }
    fn operand<'o>(value: &'o XPathValue, strings: &'o dyn Fn(usize) -> Cow<'o, str>) -> Operand<'o> {
        match value {
            XPathValue::Nodes(nodes) => Operand::Nodes(nodes.len(), strings),
            XPathValue::String(text) => Operand::String(text),
            XPathValue::Number(number) => Operand::Number(*number),
            XPathValue::Boolean(truth) => Operand::Boolean(*truth),
        }
    }
    comparison.holds(operand(a, &|index| string_value(a, index)), operand(b, &|index| string_value(b, index)))
}
