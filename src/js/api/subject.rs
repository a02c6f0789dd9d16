//! From any value that a caller passes as a node to an input.

use std::rc::Rc;

use js_sys::JsString;
use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::{
    failure,
    options::{self, limits_from},
    templates,
    tree::{self, TreeInput},
};
use crate::{
    base::{
        error::{Error, Result},
        limits::{self, Limits},
    },
    dom::{Content, Context, Document, Format, Input, Markup, MarkupOptions, Noscripts, Reading, Resolver, Shape},
    js::{
        LiveNode, PlainTree, dom,
        reflect::{self, Fields, Raw},
        strings,
    },
    parse::html::noscript,
};

#[wasm_bindgen(module = "/src/js/api/subject.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = sortOf)]
    fn sort_of(value: &JsValue) -> Result<u8>;
    #[wasm_bindgen(catch)]
    fn describe(value: &JsValue) -> Result<String>;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Markup,
    Node,
}

impl Sort {
    pub fn of(value: &JsValue) -> Result<Option<Sort>> {
        Ok([None, Some(Sort::Markup), Some(Sort::Node)][usize::from(sort_of(value)?)])
    }
}

pub enum Subject {
    Markup(Markup<'static>),
    Live(LiveNode),
    Plain(PlainTree),
    Tree(TreeInput),
}

impl Subject {
    pub fn check(value: &JsValue) -> Result<Sort> {
        if let Some(sort) = Sort::of(value)? {
            return Ok(sort);
        }
        Err(Error::usage(format!("expected a node, but got {}; pass markup through xml() or html()", describe(value)?)))
    }

    pub fn new(value: &JsValue, limits: Limits) -> Result<Subject> {
        if let Some(id) = tree::id_of(value)? {
            return Ok(Subject::Tree(TreeInput::new(value.clone(), id, limits)));
        }
        Ok(match Self::check(value)? {
            Sort::Markup => Subject::Markup(markup(value, limits)?),
            Sort::Node if dom::is_live(value)? => {
                Subject::Live(LiveNode::with_limits(value.clone().unchecked_into(), limits))
            }
            Sort::Node => Subject::Plain(PlainTree::new(value.clone(), limits)),
        })
    }

    pub fn input(&self) -> &dyn Input {
        match self {
            Subject::Markup(markup) => markup,
            Subject::Live(node) => node,
            Subject::Plain(tree) => tree,
            Subject::Tree(node) => node,
        }
    }
}

/// Lets the HTML of each side parse `<noscript>` as the trees of the other side have it.
pub fn share_scripting(sides: [&[&Subject]; 2]) -> Result<()> {
    for (own, others) in [(sides[0], sides[1]), (sides[1], sides[0])] {
        let trees = || others.iter().map(|it| it.input()).filter(|it| it.as_markup().is_none());
        if trees().next().is_none() {
            continue;
        }
        let markups = own.iter().filter_map(|it| it.input().as_markup());
        let mut undecided = markups.filter(|it| noscript::is_undecided(it)).peekable();
        if undecided.peek().is_some() {
            let mut noscripts = Noscripts::default();
            for tree in trees() {
                noscripts.add(&Document::read(&Context::new(), tree, Reading::WHOLE)?);
            }
            let noscripts = Rc::new(noscripts);
            undecided.for_each(|markup| _ = markup.noscripts.set(noscripts.clone()));
        }
    }
    Ok(())
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct GivenOptions {
    name: Raw,
    #[serde(rename = "as")]
    shape: Raw,
    encoding: Raw,
    limits: Raw,
    context: Raw,
    scripting: Raw,
    entity_references: Raw,
    resolve: Raw,
}

impl Fields for GivenOptions {
    const KEYS: &'static str = "name as encoding limits context scripting entityReferences resolve";
}

/// `markup` is what `xml()` and `html()` return.
fn markup(markup: &JsValue, limits: Limits) -> Result<Markup<'static>> {
    let given: GivenOptions = options::parse(&reflect::get(markup, "options")?)?;
    let limits = limits_from(&given.limits.0, limits)?;
    let options = MarkupOptions {
        name: strings::from_js(&given.name.0),
        shape: given
            .shape
            .0
            .as_string()
            .map(|shape| if shape == "fragment" { Shape::Fragment } else { Shape::Document }),
        encoding: given.encoding.0.as_string(),
        limits,
        context: given.context.0.as_string(),
        scripting: given.scripting.0.as_bool(),
        keep_entity_references: given.entity_references.0.as_string().as_deref() == Some("keep"),
        resolve: (!given.resolve.0.is_undefined()).then(|| resolver(given.resolve.0, limits)),
    };
    let format = if reflect::get(markup, "isHtml")?.is_truthy() { Format::Html } else { Format::Xml };
    let (source, holes) = (reflect::get(markup, "source")?, reflect::get(markup, "holes")?);
    if holes.is_object() {
        return templates::template(&source, &holes)?.into_markup(format, options);
    }
    let content = content(&source, limits).map_err(|error| error.at(options.name_for(format), "", 0))?;
    Markup::new(format, content, options)
}

fn resolver(resolve: JsValue, limits: Limits) -> Resolver<'static> {
    Box::new(move |system_id, public_id| {
        let source =
            failure::call(&resolve, &strings::to_js(system_id), &public_id.map_or(JsValue::NULL, strings::to_js))?;
        (!source.is_undefined()).then(|| content(&source, limits)).transpose()
    })
}

/// The one copy of a string or a `Uint8Array`.
fn content(source: &JsValue, limits: Limits) -> Result<Content<'static>> {
    if let Some(text) = source.dyn_ref::<JsString>() {
        limits.check_size(text.length() as usize)?;
        return strings::from_long_js(text).map(Content::Escaped);
    }
    let (source, mut bytes) = (reflect::plain_bytes(source)?, Vec::new());
    let length = source.length() as usize;
    limits.check_size(length)?;
    if length > 0 {
        limits::reserve(&mut bytes, length)?;
        source.copy_to_uninit(&mut bytes.spare_capacity_mut()[..length]);
        // SAFETY: that many bytes were just written.
        unsafe { bytes.set_len(length) };
    }
    Ok(Content::Bytes(bytes.into()))
}
