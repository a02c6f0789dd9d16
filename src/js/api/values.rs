//! From JavaScript's values to XPath's.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::subject::{Sort, Subject};
use crate::{
    base::{
        error::{Error, Result, code},
        limits::{self, Limits},
    },
    js::strings,
    xpath::xdm::{Atomic, Group, Sequence, Token},
};

#[wasm_bindgen(module = "/src/js/api/values.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    fn flatten(argument: &JsValue, most: f64, longest: f64) -> Result<Array>;
    #[wasm_bindgen(catch, js_name = lexicalOf)]
    fn lexical_of(value: &JsValue) -> Result<Option<Array>>;
    #[wasm_bindgen(catch, js_name = tagOf)]
    fn tag_of(value: &JsValue) -> Result<String>;
}

/// What `flatten` says that a token is. The last three are faults.
mod tag {
    pub const LEAF: usize = 0;
    pub const ARRAY: usize = 1;
    pub const MAP: usize = 2;
    pub const SEQUENCE: usize = 3;
    pub const CYCLE: usize = 4;
    pub const TOO_MANY: usize = 5;
    pub const TOO_LONG: usize = 6;
}

pub enum Part {
    Atomic(Atomic),
    Node(Box<Subject>),
    Group(Group, usize),
}

/// One argument of `deepEqual`: for each token, the caller's value and what it is.
pub struct Values(pub Vec<(JsValue, Part)>);

pub fn atomic(value: &JsValue) -> Result<Option<Atomic>> {
    let simple = strings::from_js(value).map(Atomic::string).or_else(|| value.as_f64().map(Atomic::from));
    if let Some(simple) = simple.or_else(|| value.as_bool().map(Atomic::from)) {
        return Ok(Some(simple));
    }
    let typed =
        lexical_of(value)?.map(|parts| [0, 1, 2].map(|index| strings::from_js(&parts.get(index)).unwrap_or_default()));
    typed.map(|[type_name, text, namespace]| Atomic::in_namespace(&type_name, &namespace, &text)).transpose()
}

impl Values {
    pub fn new(argument: &JsValue, limits: Limits) -> Result<Values> {
        let tokens = flatten(argument, limits.most_nodes() as f64, limits.size as f64)?;
        let (mut values, mut open_groups) = (Vec::new(), Vec::<(usize, Group)>::new());
        for (index, at) in (0..tokens.length()).step_by(3).enumerate() {
            let number = |at| tokens.get(at).as_f64().unwrap_or(0.0) as usize;
            while open_groups.pop_if(|open| open.0 == index).is_some() {}
            let (value, is_key) = (tokens.get(at + 1), matches!(open_groups.last(), Some((_, Group::Map))));
            let length = number(at + 2);
            let part = match number(at) {
                tag::LEAF => leaf(&value, is_key, limits)?,
                tag::ARRAY => Part::Group(Group::Array, length),
                tag::MAP => Part::Group(Group::Map, length),
                tag::SEQUENCE => Part::Group(Group::Sequence, length),
                tag::CYCLE => {
                    let message = "an array or a map holds itself, so it is past limits.depth";
                    return Err(Error::new(code::LIMIT_EXCEEDED, message));
                }
                tag::TOO_MANY => return Err(limits::exceeded("nodes", limits.most_nodes(), "values")),
                tag::TOO_LONG.. => return Err(limits::exceeded("size", limits.size, "characters")),
            };
            if let Part::Group(group, _) = part {
                open_groups.push((index + 1 + length, group));
            }
            limits::reserve(&mut values, 1)?;
            values.push((value, part));
        }
        Ok(Values(values))
    }

    pub fn subjects(&self) -> Vec<&Subject> {
        self.0.iter().filter_map(|it| if let Part::Node(subject) = &it.1 { Some(&**subject) } else { None }).collect()
    }

    pub fn sequence(&self) -> Sequence<'_> {
        let tokens = self.0.iter().map(|(_, part)| match part {
            Part::Atomic(atom) => Token::Atomic(atom.clone()),
            Part::Node(subject) => Token::Node(subject.input()),
            Part::Group(group, length) => Token::Group(*group, *length),
        });
        Sequence { tokens: tokens.collect() }
    }
}

fn leaf(value: &JsValue, is_key: bool, limits: Limits) -> Result<Part> {
    match atomic(value)? {
        Some(atom) => Ok(Part::Atomic(atom)),
        None if is_key => Err(Error::usage(format!("a map's key must be an atomic value, not {}", tag_of(value)?))),
        None if Sort::of(value)?.is_some() => Ok(Part::Node(Box::new(Subject::new(value, limits)?))),
        None => Err(Error::usage(format!("a value of type {} is not one that XPath has", tag_of(value)?))),
    }
}
