//! An expression, parsed.

use super::{Comparison, functions::Function};
use crate::dom::Kind;

pub struct Expr {
    /// Where it starts in the text.
    pub offset: usize,
    pub form: Form,
}

pub enum Form {
    Number(f64),
    Literal(String),
    /// An index into the expression's variables.
    Variable(usize),
    Call(Function, Vec<Expr>),
    /// An operand after minus signs, and the sign that they make together.
    Signed(f64, Box<Expr>),
    /// Each operator applies to the result so far and its own operand.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
    Union(Vec<Expr>),
    Path(Start, Vec<Step>),
}

/// Where a path starts. Location paths are numbered, so that their results can be cached.
pub enum Start {
    Context(usize),
    Root(usize),
    Filter(Box<Expr>, Vec<Predicate>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Or,
    And,
    Compare(Comparison),
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
}

pub struct Step {
    pub axis: Axis,
    pub test: Test,
    pub predicates: Vec<Predicate>,
}

pub struct Predicate {
    pub condition: Expr,
    /// Whether its value can depend on the context position or size.
    pub is_positional: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Axis {
    Ancestor,
    AncestorOrSelf,
    Attribute,
    Child,
    Descendant,
    DescendantOrSelf,
    Following,
    FollowingSibling,
    Namespace,
    Parent,
    Preceding,
    PrecedingSibling,
    Itself,
    /// All of a node's attributes and content in the DOM. Extension steps such as `doctype()` use this axis.
    Dom,
}

pub const AXES: [(&str, Axis); 13] = [
    ("ancestor", Axis::Ancestor),
    ("ancestor-or-self", Axis::AncestorOrSelf),
    ("attribute", Axis::Attribute),
    ("child", Axis::Child),
    ("descendant", Axis::Descendant),
    ("descendant-or-self", Axis::DescendantOrSelf),
    ("following", Axis::Following),
    ("following-sibling", Axis::FollowingSibling),
    ("namespace", Axis::Namespace),
    ("parent", Axis::Parent),
    ("preceding", Axis::Preceding),
    ("preceding-sibling", Axis::PrecedingSibling),
    ("self", Axis::Itself),
];

pub enum Test {
    Node,
    /// A kind of node, and maybe the name or prefix that it must have.
    Kind(Kind, Option<String>),
    /// A namespace, and the local name unless that is `*`.
    Name(NamespaceTest, Option<String>),
}

/// The namespaces that a name test accepts.
pub enum NamespaceTest {
    /// `*` or `*:a`
    Any,
    /// No namespace, or in HTML that of HTML.
    Unprefixed,
    Uri(String),
    /// A prefix that the caller did not bind, as an index into `Expression::free_prefixes`.
    Free(usize),
}

/// The tests that are written like calls: XPath's own, then the steps to the nodes that XPath lacks.
pub const KIND_TESTS: [(&str, Axis, Kind); 11] = [
    ("text", Axis::Child, Kind::Text),
    ("comment", Axis::Child, Kind::Comment),
    ("processing-instruction", Axis::Child, Kind::ProcessingInstruction),
    ("template-content", Axis::Dom, Kind::TemplateContent),
    ("shadow-root", Axis::Dom, Kind::ShadowRoot),
    ("doctype", Axis::Dom, Kind::Doctype),
    ("entity", Axis::Dom, Kind::Entity),
    ("notation", Axis::Dom, Kind::Notation),
    ("entity-reference", Axis::Dom, Kind::EntityReference),
    ("text-node", Axis::Dom, Kind::Text),
    ("xmlns", Axis::Dom, Kind::Attribute),
];

/// Whether the test for this kind takes a name or a prefix as its argument.
pub fn takes_label(kind: Kind) -> bool {
    use Kind::*;
    matches!(kind, ProcessingInstruction | Entity | Notation | EntityReference | Attribute)
}

impl Expr {
    pub fn may_be_number(&self) -> bool {
        match &self.form {
            Form::Number(_) | Form::Variable(_) | Form::Signed(..) => true,
            Form::Call(function, _) => function.gives_number(),
            Form::Chain(_, rest) => {
                !matches!(rest.last(), Some((Operator::Or | Operator::And | Operator::Compare(_), _)))
            }
            Form::Literal(_) | Form::Union(_) | Form::Path(..) => false,
        }
    }
}
