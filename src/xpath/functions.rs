//! The core function library (section 4).

use std::borrow::Cow;

use super::{
    Value, XPathNode,
    eval::{Evaluator, Focus},
    strings,
    syntax::Expr,
    value::to_number,
};
use crate::base::{
    error::Result,
    text::{chars, escape},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Last,
    Position,
    Count,
    Id,
    LocalName,
    NamespaceUri,
    Name,
    String,
    Concat,
    StartsWith,
    Contains,
    SubstringBefore,
    SubstringAfter,
    Substring,
    StringLength,
    NormalizeSpace,
    Translate,
    Boolean,
    Not,
    True,
    False,
    Lang,
    Number,
    Sum,
    Floor,
    Ceiling,
    Round,
}

/// With the fewest and the most arguments. `u8::MAX` stands for any number.
pub const FUNCTIONS: [(&str, Function, u8, u8); 27] = [
    ("last", Function::Last, 0, 0),
    ("position", Function::Position, 0, 0),
    ("count", Function::Count, 1, 1),
    ("id", Function::Id, 1, 1),
    ("local-name", Function::LocalName, 0, 1),
    ("namespace-uri", Function::NamespaceUri, 0, 1),
    ("name", Function::Name, 0, 1),
    ("string", Function::String, 0, 1),
    ("concat", Function::Concat, 2, u8::MAX),
    ("starts-with", Function::StartsWith, 2, 2),
    ("contains", Function::Contains, 2, 2),
    ("substring-before", Function::SubstringBefore, 2, 2),
    ("substring-after", Function::SubstringAfter, 2, 2),
    ("substring", Function::Substring, 2, 3),
    ("string-length", Function::StringLength, 0, 1),
    ("normalize-space", Function::NormalizeSpace, 0, 1),
    ("translate", Function::Translate, 3, 3),
    ("boolean", Function::Boolean, 1, 1),
    ("not", Function::Not, 1, 1),
    ("true", Function::True, 0, 0),
    ("false", Function::False, 0, 0),
    ("lang", Function::Lang, 1, 1),
    ("number", Function::Number, 0, 1),
    ("sum", Function::Sum, 1, 1),
    ("floor", Function::Floor, 1, 1),
    ("ceiling", Function::Ceiling, 1, 1),
    ("round", Function::Round, 1, 1),
];

impl Function {
    pub fn gives_number(self) -> bool {
        use Function::*;
        matches!(self, Last | Position | Count | StringLength | Number | Sum | Floor | Ceiling | Round)
    }
}

/// Halves go up, and what comes up to zero is negative zero.
fn round(number: f64) -> f64 {
    let below = number.floor();
    if number - below >= 0.5 { below + 1.0 } else { below }.copysign(number)
}

impl<'e> Evaluator<'e, '_, '_> {
    /// An argument that is left out is the context node.
    #[inline(never)]
    fn argument(&self, given: Option<&'e Expr>, focus: Focus) -> Result<Value<'e>> {
        given.map_or_else(|| Ok(Value::nodes(vec![focus.node])), |expr| self.value(expr, focus))
    }

    pub fn call(&self, function: Function, arguments: &'e [Expr], focus: Focus) -> Result<Value<'e>> {
        use Function as F;
        let trees = self.trees;
        let number = |index| self.argument(arguments.get(index), focus).map(|value| value.number(trees));
        Ok(match function {
            F::Last => Value::Number(focus.size as f64),
            F::Position => Value::Number(focus.position as f64),
            F::Count => Value::Number(self.nodes(&arguments[0], focus)?.len() as f64),
            F::Id => self.id(self.value(&arguments[0], focus)?, focus.node),
            F::LocalName | F::NamespaceUri | F::Name => {
                let node = match arguments.first() {
                    Some(set) => self.nodes(set, focus)?.first().copied(),
                    None => Some(focus.node),
                };
                let name = node.map(|node| trees.name(node)).unwrap_or_default();
                Value::String(match function {
                    F::LocalName => name.key().into(),
                    F::NamespaceUri => name.namespace.unwrap_or("").into(),
                    _ => name.qualified(),
                })
            }
            F::Boolean | F::Not => Value::Boolean(self.truth(&arguments[0], focus)? == (function == F::Boolean)),
            F::True | F::False => Value::Boolean(function == F::True),
            F::Sum => {
                let nodes = self.nodes(&arguments[0], focus)?;
                Value::Number(nodes.iter().fold(0.0, |sum, &node| sum + to_number(&trees.string_value(node))))
            }
            F::Number | F::Floor | F::Ceiling | F::Round => {
                let number = number(0)?;
                Value::Number(match function {
                    F::Floor => number.floor(),
                    F::Ceiling => number.ceil(),
                    F::Round => round(number),
                    _ => number,
                })
            }
            F::Substring => {
                let (text, first) = (self.argument(arguments.first(), focus)?.string(trees), round(number(1)?));
                let end = if arguments.len() > 2 { first + round(number(2)?) } else { f64::INFINITY };
                Value::String(strings::substring(&text, first, end).into())
            }
            _ => {
                let mut texts = Vec::new();
                for index in 0..arguments.len().max(1) {
                    texts.push(self.argument(arguments.get(index), focus)?.string(trees));
                }
                self.on_strings(function, texts, focus.node)
            }
        })
    }

    /// The functions whose arguments are all strings.
    fn on_strings(&self, function: Function, mut texts: Vec<Cow<'e, str>>, context: XPathNode) -> Value<'e> {
        use Function as F;
        let mut text = texts.remove(0);
        let other = texts.first().map_or("", |other| other);
        let made: String = match function {
            F::StartsWith => return Value::Boolean(text.starts_with(other)),
            F::Contains => return Value::Boolean(strings::find(&text, other).is_some()),
            F::StringLength => return Value::Number(escape::pieces(&text).count() as f64),
            F::Lang => return Value::Boolean(self.language(context).is_some_and(|it| strings::is_language(it, &text))),
            F::SubstringBefore => text[..strings::find(&text, other).unwrap_or(0)].into(),
            F::SubstringAfter => strings::find(&text, other).map_or("", |at| &text[at + other.len()..]).into(),
            F::NormalizeSpace => chars::collapse(&text).into(),
            F::Translate => strings::translate(&text, other, &texts[1]),
            // `concat`, and `string`, which has nothing to append.
            _ => {
                texts.iter().for_each(|more| escape::append(text.to_mut(), more));
                return Value::String(text);
            }
        };
        Value::String(made.into())
    }

    /// The elements whose ID is a word of the string, or of some node's string value.
    fn id(&self, ids: Value<'e>, context: XPathNode) -> Value<'e> {
        let ((tree, id, _), mut found) = (self.trees.find(context), Vec::new());
        let mut look_up = |list: &str| {
            for element in chars::words(list).filter_map(|word| tree.element_with_id(tree.link(id).root, word)) {
                self.gather(&mut found, &[tree.node(element)]);
            }
        };
        match ids {
            Value::Nodes(nodes) => nodes.iter().for_each(|&node| look_up(&self.trees.string_value(node))),
            other => look_up(&other.string(self.trees)),
        }
        Value::nodes(found)
    }

    /// The nearest `xml:lang`.
    fn language(&self, node: XPathNode) -> Option<&str> {
        let (tree, id, _) = self.trees.find(node);
        let document = tree.document;
        let mut attributes = document.lineage(id).flat_map(|holder| document.attributes(holder));
        let own = attributes.find(|&it| document.name(it).is_xml("lang")).map(|it| document.text(it));
        own.or_else(|| Some(document.details(0)?.inherited.iter().find(|it| it.0 == "xml:lang")?.1))
    }
}
