//! Reads a plain tree. serde takes one node at a time, so that nothing recurses. Ordinary nodes take a quicker way.

mod name;
mod record;

use js_sys::Array;
use std::borrow::Cow;

use serde::Deserialize;
use wasm_bindgen::prelude::*;

pub use self::record::plain_forms_of;
use super::{
    dom, strings,
    walk::{Objects, Walk, invalid},
};
use crate::{
    context::Cx,
    error::{Error, Result},
    limits::{self, Limits},
    node::{Attribute, Details, Event, Input, Kind, Name, Reading, Source, Step, Stream},
    text::escape,
};

#[wasm_bindgen(module = "/src/js/plain/unfolded.js")]
extern "C" {
    #[wasm_bindgen(js_name = unfoldedSize)]
    fn unfolded_size(root: &JsValue, most: f64) -> f64;
}

/// JSON data with the DOM's property names.
pub struct PlainTree(pub(super) Objects);

impl PlainTree {
    /// The tree is checked as it is read.
    pub fn new(root: JsValue, limits: Limits) -> Self {
        PlainTree(Objects::new(root, limits))
    }
}

impl Input for PlainTree {
    fn open<'a>(&'a self, cx: Cx<'a>, reading: Reading) -> Result<Stream<'a>> {
        let walk = Walk::new(cx, &self.0, reading);
        Ok(Box::new(PlainReader { walk, root: Some(self.0.root.clone()), open: Vec::new(), is_measured: false }))
    }

    fn can_be_malformed(&self) -> bool {
        true
    }
}

/// A property, still in JavaScript: serde's strings would lose lone surrogates, and its options make null and
/// missing the same.
#[derive(Default, Deserialize)]
struct Field(#[serde(with = "serde_wasm_bindgen::preserve")] JsValue);

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct PlainNode {
    node_type: Field,
    node_name: Field,
    local_name: Field,
    prefix: Field,
    #[serde(rename = "namespaceURI")]
    namespace: Field,
    node_value: Field,
    attributes: Field,
    child_nodes: Field,
    content: Field,
    shadow_root: Field,
    #[serde(rename = "type")]
    type_name: Field,
    nonce: Field,
}

impl Field {
    fn of(object: &JsValue, key: &str) -> Field {
        Field(dom::property(object, key))
    }

    fn is_missing(&self) -> bool {
        self.0.is_undefined()
    }

    fn is_nothing(&self) -> bool {
        self.is_missing() || self.0.is_null()
    }

    fn text(&self, key: &str) -> Result<Option<String>> {
        if self.is_nothing() {
            return Ok(None);
        }
        strings::from_js(&self.0).map(Some).ok_or_else(|| invalid(format!("{key} must be a string or null")))
    }

    fn list(self, key: &'static str) -> Result<Option<List>> {
        if self.is_nothing() {
            return Ok(None);
        }
        let items: Array = self.0.dyn_into().map_err(|_| invalid(format!("{key} must be an array")))?;
        Ok(Some(List::new(key, items)).filter(|list| list.length > 0))
    }
}

struct List {
    key: &'static str,
    items: Array,
    length: u32,
    taken: u32,
}

impl List {
    fn new(key: &'static str, items: Array) -> Self {
        List { key, length: items.length(), items, taken: 0 }
    }
}

impl Iterator for List {
    type Item = JsValue;

    fn next(&mut self) -> Option<JsValue> {
        let item = (self.taken < self.length).then(|| self.items.get(self.taken))?;
        self.taken += 1;
        Some(item)
    }
}

struct Open {
    kind: Kind,
    /// Last first.
    lists: Vec<List>,
}

struct PlainReader<'a> {
    walk: Walk<'a>,
    root: Option<JsValue>,
    open: Vec<Open>,
    is_measured: bool,
}

impl<'a> Source<'a> for PlainReader<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.step(event).map_err(|error| error.within(self.path()))
    }
}

fn parse(object: &JsValue) -> Result<(Kind, PlainNode)> {
    let node: PlainNode =
        serde_wasm_bindgen::from_value(object.clone()).map_err(|_| invalid("a node must be an object"))?;
    let node_type = node.node_type.0.as_f64().filter(|number| number.fract() == 0.0);
    let kind = node_type.and_then(|number| Kind::from_node_type(number as u32));
    Ok((kind.ok_or_else(|| invalid("nodeType must be a whole number from 1 to 13"))?, node))
}

/// A property under another name would be passed over in silence, and the trees found equal without it.
fn refuse_synonyms(object: &JsValue, key: &str, synonyms: &[&str]) -> Result<()> {
    match synonyms.iter().find(|synonym| dom::property(object, synonym).is_truthy()) {
        Some(synonym) => Err(invalid(format!("{synonym} is not part of a plain node; use {key}"))),
        None => Ok(()),
    }
}

impl<'a> PlainReader<'a> {
    fn step(&mut self, event: &mut Event<'a>) -> Result<Step> {
        while let Some(open) = self.open.last_mut() {
            let parent = open.kind;
            let Some(list) = open.lists.last_mut() else {
                self.open.pop();
                self.walk.close(parent);
                return Ok(Step::Close);
            };
            let key = list.key;
            match list.next() {
                Some(object) => return self.node(&object, Some((parent, key)), event),
                None => open.lists.pop(),
            };
        }
        let Some(root) = self.root.take() else { return Ok(Step::Done) };
        let version = Field::of(&root, "domeq");
        if !version.is_missing() && version.0.as_f64() != Some(1.0) {
            return Err(invalid("its format version, the domeq property, is not 1; a later release may read it"));
        }
        self.node(&root, None, event)?;
        if self.walk.reading.surroundings {
            let content_type = Field::of(&root, "contentType").text("contentType")?;
            self.walk.surround(event, content_type.map(|name| name == "text/html"));
        }
        Ok(Step::Node)
    }

    fn node(&mut self, object: &JsValue, holder: Option<(Kind, &'static str)>, event: &mut Event<'a>) -> Result<Step> {
        let key = holder.map_or("childNodes", |(_, key)| key);
        let whole = match key == "childNodes" && record::read(self.walk.cx, object, event).is_some() {
            true => None,
            false => Some(self.unusual_node(object, key, event)?),
        };
        event.origin = self.walk.origin(object);
        event.attributes.iter_mut().for_each(|attribute| attribute.origin = event.origin);
        self.walk.admit(event, holder.filter(|_| key == "childNodes").map(|(parent, _)| parent))?;
        self.measure_once()?;
        let lists = match whole {
            Some(node) => Self::lists(event.kind, object, node)?,
            None if event.kind != Kind::Element => Vec::new(),
            None => Vec::from_iter(record::children_of(object).map(|items| List::new(key, items))),
        };
        let held = lists.iter().fold(self.walk.nodes, |sum, list| sum.saturating_add(list.length as usize));
        self.walk.objects.limits.check_nodes(held)?;
        if event.kind.is_container() {
            self.open.push(Open { kind: event.kind, lists });
        }
        Ok(Step::Node)
    }

    fn unusual_node(&self, object: &JsValue, key: &str, event: &mut Event<'a>) -> Result<PlainNode> {
        let (own_kind, mut node) = parse(object)?;
        let kind = match (key, own_kind) {
            ("content", Kind::Fragment) => Kind::TemplateContent,
            ("shadowRoot", Kind::Fragment) => Kind::ShadowRoot,
            ("entities", Kind::Entity) | ("notations", Kind::Notation) | ("childNodes", _) => own_kind,
            (key, _) => return Err(invalid(format!("a node of type {} cannot be in {key}", own_kind as u8))),
        };
        self.walk.fill(kind, object, &mut node, event)?;
        Ok(node)
    }

    fn lists(kind: Kind, object: &JsValue, node: PlainNode) -> Result<Vec<List>> {
        if node.child_nodes.is_missing() && kind.is_container() {
            refuse_synonyms(object, "childNodes", &["children", "textContent"])?;
        }
        let mut lists = Vec::from_iter(node.child_nodes.list("childNodes")?);
        if !lists.is_empty() && (!kind.is_container() || kind == Kind::Doctype) {
            return Err(invalid(format!("a node of type {} cannot have childNodes", kind as u8)));
        }
        for (key, tree) in [("shadowRoot", node.shadow_root), ("content", node.content)] {
            if !tree.is_nothing() {
                if kind != Kind::Element {
                    return Err(invalid(format!("only an element can have {key}")));
                }
                lists.push(List::new(key, Array::of1(&tree.0)));
            }
        }
        for key in ["notations", "entities"].into_iter().filter(|_| kind == Kind::Doctype) {
            lists.extend(Field::of(object, key).list(key)?);
        }
        Ok(lists)
    }

    /// A few objects that hold each other can unfold into any number of nodes. Past a size that real trees seldom
    /// have, count them without unfolding.
    fn measure_once(&mut self) -> Result<()> {
        const SELDOM_REACHED: usize = 100_000;
        if self.walk.nodes < SELDOM_REACHED || std::mem::replace(&mut self.is_measured, true) {
            return Ok(());
        }
        let Objects { root, limits, .. } = self.walk.objects;
        match unfolded_size(root, limits.most_nodes() as f64) {
            ..0.0 => Err(limits::exceeded("depth", limits.depth, "levels of nesting, as the tree holds itself")),
            size => limits.check_nodes(size as usize),
        }
    }

    fn path(&self) -> String {
        /// Enough to find the node, when a tree is too deep to spell out.
        const LAST_STEPS: usize = 12;
        let skipped = self.open.len().saturating_sub(LAST_STEPS);
        let mut path =
            String::from(if skipped == 0 { "in the plain tree at root" } else { "in the plain tree at …" });
        for list in self.open[skipped..].iter().filter_map(|open| open.lists.last()).filter(|list| list.taken > 0) {
            path += &match list.key {
                key @ ("content" | "shadowRoot") => format!(".{key}"),
                key => format!(".{key}[{}]", list.taken - 1),
            };
        }
        path
    }
}

impl<'a> Walk<'a> {
    /// Reads a node again from its plain form, but for its content.
    pub(super) fn refill(&self, object: &JsValue, event: &mut Event<'a>) -> Result<()> {
        let (kind, mut node) = parse(object)?;
        self.fill(kind, object, &mut node, event)
    }

    /// The event keeps its origin.
    fn fill(&self, kind: Kind, object: &JsValue, node: &mut PlainNode, event: &mut Event<'a>) -> Result<()> {
        event.set(kind, self.name(kind, node)?, self.value(kind, object, node)?, event.origin);
        event.details = self.details(kind, object, node)?;
        std::mem::take(&mut node.attributes).list("attributes")?.map_or(Ok(()), |list| self.attributes(list, event))
    }

    fn attributes(&self, list: List, element: &mut Event<'a>) -> Result<()> {
        if element.kind != Kind::Element {
            return Err(invalid("only an element can have attributes"));
        }
        self.objects.limits.check_nodes(self.nodes.saturating_add(list.length as usize))?;
        for (index, object) in list.enumerate() {
            let attribute = parse(&object).and_then(|(kind, mut node)| {
                if kind != Kind::Attribute {
                    return Err(invalid("nodeType must be 2"));
                }
                let (name, value) = (self.name(kind, &node)?, self.value(kind, &object, &mut node)?);
                Ok(Attribute { name, value, origin: element.origin, details: self.details(kind, &object, &node)? })
            });
            element.attributes.push(attribute.map_err(|error| error.within(format!("attributes[{index}]")))?);
        }
        Ok(())
    }

    fn name(&self, kind: Kind, node: &PlainNode) -> Result<&'a Name<'a>> {
        if let Some(fixed) = kind.fixed_name() {
            return Ok(fixed);
        }
        let fields = [&node.node_name, &node.local_name, &node.prefix, &node.namespace];
        let texts = [
            fields[0].text("nodeName")?,
            fields[1].text("localName")?,
            fields[2].text("prefix")?,
            fields[3].text("namespaceURI")?,
        ];
        let written = [0, 1, 2, 3].map(|at| (!fields[at].is_missing()).then_some(texts[at].as_deref()));
        name::complete(self.cx, kind, written)
            .ok_or_else(|| invalid(format!("a node of type {} needs a nodeName", kind as u8)))
    }

    fn value(&self, kind: Kind, object: &JsValue, node: &mut PlainNode) -> Result<Option<Cow<'a, str>>> {
        let mut value = node.node_value.text("nodeValue")?;
        if kind.is_container() || kind == Kind::Notation {
            return match value.as_deref() {
                None | Some("") => Ok(None),
                Some(_) => Err(invalid(format!("a node of type {} cannot have a nodeValue", kind as u8))),
            };
        }
        if kind == Kind::Attribute
            && let Some(children) = std::mem::take(&mut node.child_nodes).list("childNodes")?
        {
            let (spelled, has_reference) = attribute_children(children)?;
            if value.is_none() || has_reference && value.as_deref().map(escape::outer) == Some(escape::outer(&spelled))
            {
                value = Some(spelled);
            }
        } else if kind == Kind::Namespace && value.is_none() {
            value = node.namespace.text("namespaceURI")?;
        }
        if value.is_none() {
            refuse_synonyms(object, "nodeValue", &["data", "value", "textContent"])?;
        }
        Ok(value.or_else(|| node.node_value.is_missing().then(String::new)).map(Into::into))
    }

    fn details(&self, kind: Kind, object: &JsValue, node: &PlainNode) -> Result<Option<&'a Details<'a>>> {
        let has_ids = matches!(kind, Kind::Doctype | Kind::Entity | Kind::Notation);
        if !has_ids && node.type_name.is_nothing() && node.nonce.is_nothing() {
            return Ok(None);
        }
        let text = |key| Ok::<_, Error>(Field::of(object, key).text(key)?.map(|text| self.cx.keep(text)));
        let (type_name, hidden_nonce) = (text("type")?, text("nonce")?);
        let (public_id, system_id, internal_subset) = (text("publicId")?, text("systemId")?, text("internalSubset")?);
        let details = Details { public_id, system_id, internal_subset, type_name, hidden_nonce, ..Details::default() };
        Ok(Some(self.cx.details(details)))
    }
}

/// The value that DOM 3's children of an attribute spell, and whether it refers to an entity that was not read.
fn attribute_children(children: List) -> Result<(String, bool)> {
    /// Entities do not nest this deep; objects that hold themselves do.
    const MOST_NODES: usize = 100_000;
    let (mut value, mut has_reference, mut open) = (String::new(), false, vec![children]);
    for _ in 0..MOST_NODES {
        let Some(list) = open.last_mut() else { return Ok((value, has_reference)) };
        match list.next().map(|child| parse(&child)).transpose()? {
            None => drop(open.pop()),
            Some((Kind::Text, text)) => {
                escape::append(&mut value, &text.node_value.text("nodeValue")?.unwrap_or_default())
            }
            Some((Kind::EntityReference, reference)) => match reference.child_nodes.list("childNodes")? {
                Some(children) => open.push(children),
                None => {
                    escape::push_reference(&mut value, &reference.node_name.text("nodeName")?.unwrap_or_default());
                    has_reference = true;
                }
            },
            Some(_) => return Err(invalid("an attribute's children must be text or entity references")),
        }
    }
    Err(invalid("an attribute has too many children"))
}
