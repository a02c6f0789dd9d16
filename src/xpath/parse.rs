//! The grammar of XPath 1.0.

use super::{
    Comparison, Expression, code, error_at,
    functions::{FUNCTIONS, Function},
    scanner::{Scanner, ncname},
    syntax::{AXES, Axis, Expr, Form, KIND_TESTS, NamespaceTest, Operator, Predicate, Start, Step, Test, takes_label},
};
use crate::{
    base::{
        error::{Error, Result, code::LIMIT_EXCEEDED},
        text::visible::brief,
    },
    dom::ns,
};

/// Far more than anyone writes, and far less than the stack holds.
const MAX_NESTING: usize = 128;

/// With their precedence. A token comes before its prefixes, as `<=` before `<`.
const OPERATORS: [(&str, u8, Operator); 13] = [
    ("or", 0, Operator::Or),
    ("and", 1, Operator::And),
    ("=", 2, Operator::Compare(Comparison::Equal)),
    ("!=", 2, Operator::Compare(Comparison::NotEqual)),
    ("<=", 3, Operator::Compare(Comparison::LessOrEqual)),
    ("<", 3, Operator::Compare(Comparison::Less)),
    (">=", 3, Operator::Compare(Comparison::GreaterOrEqual)),
    (">", 3, Operator::Compare(Comparison::Greater)),
    ("+", 4, Operator::Add),
    ("-", 4, Operator::Subtract),
    ("*", 5, Operator::Multiply),
    ("div", 5, Operator::Divide),
    ("mod", 5, Operator::Modulo),
];

struct Parser<'t> {
    scanner: Scanner<'t>,
    namespaces: &'t [(String, String)],
    /// Whether a name with no prefix matches in any namespace.
    is_bare_any: bool,
    variables: Vec<(String, usize)>,
    free_prefixes: Vec<(String, usize)>,
    location_paths: usize,
    depth: usize,
    /// Whether the innermost open predicate has called `position()` or `last()`.
    uses_position: bool,
}

pub fn parse(text: &str, namespaces: &[(String, String)], is_bare_any: bool) -> Result<Expression> {
    let mut parser = Parser {
        scanner: Scanner { text, at: 0 },
        namespaces,
        is_bare_any,
        variables: Vec::new(),
        free_prefixes: Vec::new(),
        location_paths: 0,
        depth: 0,
        uses_position: false,
    };
    let root = parser.chain(0)?;
    if !parser.scanner.rest().is_empty() {
        return Err(parser.scanner.expected("an operator or the end"));
    }
    let Parser { variables, free_prefixes, location_paths, .. } = parser;
    Ok(Expression { text: text.into(), root, variables, free_prefixes, location_paths })
}

/// The index of a name in the list, to which it is added if it is new.
fn index_in(names: &mut Vec<(String, usize)>, name: &str, offset: usize) -> usize {
    names.iter().position(|(known, _)| known == name).unwrap_or_else(|| {
        names.push((name.into(), offset));
        names.len() - 1
    })
}

fn any_node(axis: Axis) -> Step {
    Step { axis, test: Test::Node, predicates: Vec::new() }
}

impl Parser<'_> {
    fn error(&self, offset: usize, code: &'static str, before: &str, name: &str) -> Error {
        error_at(self.scanner.text, offset, code, &format!("{before} {}", brief(name)))
    }

    fn next_path_number(&mut self) -> usize {
        self.location_paths += 1;
        self.location_paths - 1
    }

    /// An `Expr` in brackets of any kind.
    fn nested(&mut self) -> Result<Expr> {
        if self.depth == MAX_NESTING {
            let message = format!("more than {MAX_NESTING} levels of nesting");
            return Err(error_at(self.scanner.text, self.scanner.at, LIMIT_EXCEEDED, &message));
        }
        self.depth += 1;
        let expr = self.chain(0);
        self.depth -= 1;
        expr
    }

    /// `OrExpr` down to `MultiplicativeExpr`, with the operators of at least this precedence.
    fn chain(&mut self, min_precedence: u8) -> Result<Expr> {
        let (first, mut rest) = (self.unary()?, Vec::new());
        while let Some((precedence, operator)) = self.operator(min_precedence) {
            rest.push((operator, self.chain(precedence + 1)?));
        }
        Ok(if rest.is_empty() { first } else { Expr { offset: first.offset, form: Form::Chain(first.into(), rest) } })
    }

    fn operator(&mut self, min_precedence: u8) -> Option<(u8, Operator)> {
        let rest = self.scanner.rest();
        let word = ncname(rest);
        let is_next = |token: &str| if word.is_empty() { rest.starts_with(token) } else { word == token };
        let &(token, precedence, operator) = OPERATORS.iter().find(|it| is_next(it.0))?;
        (precedence >= min_precedence && self.scanner.take(token)).then_some((precedence, operator))
    }

    /// `UnaryExpr ::= '-'* PathExpr ('|' PathExpr)*`
    fn unary(&mut self) -> Result<Expr> {
        let (offset, mut sign) = (self.scanner.offset(), None);
        while self.scanner.take("-") {
            sign = Some(-sign.unwrap_or(1.0));
        }
        let mut operand = self.path()?;
        if self.scanner.is_next("|") {
            let mut parts = vec![operand];
            while self.scanner.take("|") {
                parts.push(self.path()?);
            }
            operand = Expr { offset, form: Form::Union(parts) };
        }
        Ok(if let Some(sign) = sign { Expr { offset, form: Form::Signed(sign, operand.into()) } } else { operand })
    }

    /// `PathExpr ::= LocationPath | PrimaryExpr Predicate* (('/' | '//') RelativeLocationPath)?`
    fn path(&mut self) -> Result<Expr> {
        let (offset, mut steps) = (self.scanner.offset(), Vec::new());
        let start = if let Some(primary) = self.primary()? {
            let predicates = self.predicates()?;
            if predicates.is_empty() && !self.scanner.is_next("/") {
                return Ok(primary);
            }
            Start::Filter(primary.into(), predicates)
        } else if self.scanner.is_next("/") {
            Start::Root(self.next_path_number())
        } else {
            steps.push(self.step("an expression")?);
            Start::Context(self.next_path_number())
        };
        while self.scanner.is_next("/") {
            let is_double = self.scanner.is_next("//");
            self.scanner.take(if is_double { "//" } else { "/" });
            let rest = self.scanner.rest();
            let is_step_next = rest.starts_with(['.', '@', '*']) || !ncname(rest).is_empty();
            // A slash alone is the root.
            if !is_double && !is_step_next && steps.is_empty() && matches!(start, Start::Root(_)) {
                break;
            }
            let mut step = self.step("a step")?;
            // `//a` is `/descendant::a`, unless a predicate counts among siblings (section 2.5).
            if is_double && step.axis == Axis::Child && !step.predicates.iter().any(|it| it.is_positional) {
                step.axis = Axis::Descendant;
            } else if is_double {
                steps.push(any_node(Axis::DescendantOrSelf));
            }
            steps.push(step);
        }
        Ok(Expr { offset, form: Form::Path(start, steps) })
    }

    /// `PrimaryExpr ::= VariableReference | '(' Expr ')' | Literal | Number | FunctionCall`
    fn primary(&mut self) -> Result<Option<Expr>> {
        let offset = self.scanner.offset();
        let form = if self.scanner.take("(") {
            let inner = self.nested()?;
            return self.scanner.expect(")").map(|()| Some(inner));
        } else if self.scanner.take("$") {
            let name = self.scanner.name();
            if name.is_empty() || name.contains('*') || self.scanner.at != offset + 1 + name.len() {
                return Err(self.error(offset, code::SYNTAX, "expected a name right after", "$"));
            }
            Form::Variable(index_in(&mut self.variables, name, offset))
        } else if let Some(literal) = self.scanner.literal()? {
            Form::Literal(literal)
        } else if let Some(number) = self.scanner.number() {
            Form::Number(number)
        } else {
            let mut ahead = self.scanner;
            let name = ahead.name();
            let is_test = name == "node" || name.contains('*') || KIND_TESTS.iter().any(|it| it.0 == name);
            if is_test || !ahead.take("(") {
                return Ok(None);
            }
            self.scanner = ahead;
            self.call(name, offset)?
        };
        Ok(Some(Expr { offset, form }))
    }

    /// `FunctionCall ::= FunctionName '(' (Expr (',' Expr)*)? ')'`, after the bracket.
    fn call(&mut self, name: &str, offset: usize) -> Result<Form> {
        let Some(&(_, function, fewest, most)) = FUNCTIONS.iter().find(|it| it.0 == name) else {
            return Err(self.error(offset, code::UNKNOWN_FUNCTION, "XPath 1.0 has no function", name));
        };
        let mut arguments = Vec::new();
        while if arguments.is_empty() { !self.scanner.is_next(")") } else { self.scanner.take(",") } {
            arguments.push(self.nested()?);
        }
        self.scanner.expect(")")?;
        if !(fewest..=most).contains(&u8::try_from(arguments.len()).unwrap_or(u8::MAX)) {
            let fault =
                if arguments.len() < fewest.into() { "too few arguments for" } else { "too many arguments for" };
            return Err(self.error(offset, code::UNKNOWN_FUNCTION, fault, name));
        }
        self.uses_position |= matches!(function, Function::Position | Function::Last);
        Ok(Form::Call(function, arguments))
    }

    /// `Step ::= (AxisName '::' | '@')? NodeTest Predicate* | '.' | '..'`
    fn step(&mut self, wanted: &str) -> Result<Step> {
        if self.scanner.take("..") {
            return Ok(any_node(Axis::Parent));
        } else if self.scanner.take(".") {
            return Ok(any_node(Axis::Itself));
        }
        let (offset, mut ahead) = (self.scanner.offset(), self.scanner);
        let name = ahead.name();
        let written = if !name.is_empty() && ahead.take("::") {
            self.scanner = ahead;
            let known = AXES.iter().find(|it| it.0 == name);
            Some(known.ok_or_else(|| self.error(offset, code::SYNTAX, "there is no axis", name))?.1)
        } else {
            self.scanner.take("@").then_some(Axis::Attribute)
        };
        let (axis, test) = self.node_test(written, if written.is_some() { "a node test" } else { wanted })?;
        Ok(Step { axis, test, predicates: self.predicates()? })
    }

    /// `NodeTest ::= NameTest | NodeType '(' ')' | 'processing-instruction' '(' Literal ')'`
    fn node_test(&mut self, written: Option<Axis>, wanted: &str) -> Result<(Axis, Test)> {
        let (offset, name) = (self.scanner.offset(), self.scanner.name());
        let mut axis = written.unwrap_or(Axis::Child);
        if name.is_empty() {
            return Err(self.scanner.expected(wanted));
        } else if !self.scanner.take("(") {
            return Ok((axis, self.name_test(name, axis, offset)));
        }
        let test = match KIND_TESTS.iter().find(|it| it.0 == name && (it.1 == Axis::Child || written.is_none())) {
            Some(&(_, own_axis, kind)) => {
                axis = written.unwrap_or(own_axis);
                Test::Kind(kind, if takes_label(kind) { self.scanner.literal()? } else { None })
            }
            None if name == "node" => Test::Node,
            None => return Err(self.error(offset, code::SYNTAX, "this step cannot be a call of", name)),
        };
        self.scanner.expect(")").map(|()| (axis, test))
    }

    /// `NameTest ::= '*' | NCName ':' '*' | QName`, and `'*' ':' NCName`.
    fn name_test(&mut self, name: &str, axis: Axis, offset: usize) -> Test {
        let (prefix, local) = name.split_once(':').unwrap_or(("", name));
        let space = match (prefix, self.namespaces.iter().find(|it| it.0 == prefix)) {
            _ if name.starts_with('*') || self.is_bare_any && prefix.is_empty() => NamespaceTest::Any,
            ("", bound) if bound.is_none() || matches!(axis, Axis::Attribute | Axis::Namespace) => {
                NamespaceTest::Unprefixed
            }
            (_, Some((_, uri))) => NamespaceTest::Uri(uri.clone()),
            ("xml", None) => NamespaceTest::Uri(ns::XML.into()),
            (_, None) => NamespaceTest::Free(index_in(&mut self.free_prefixes, prefix, offset)),
        };
        Test::Name(space, (local != "*").then(|| local.into()))
    }

    /// `Predicate* ::= ('[' Expr ']')*`
    fn predicates(&mut self) -> Result<Vec<Predicate>> {
        let (outer, mut predicates) = (self.uses_position, Vec::new());
        while self.scanner.take("[") {
            self.uses_position = false;
            let condition = self.nested()?;
            self.scanner.expect("]")?;
            predicates.push(Predicate { is_positional: self.uses_position || condition.may_be_number(), condition });
        }
        self.uses_position = outer;
        Ok(predicates)
    }
}
