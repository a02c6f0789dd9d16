//! Reads a node of a browser's DOM, or of a library that is shaped like one, through web-sys. It changes nothing.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::Node;

use super::{
    dom::{self, GUARDED, Gatherer},
    strings,
    walk::{Objects, Walk, invalid},
};
use crate::{
    context::Cx,
    error::Result,
    limits::Limits,
    node::{Attribute, Details, Event, Input, Kind, Name, NameParts, Reading, Source, Step, Stream, name},
    text::{chars, visible::brief},
};

/// A live DOM node, from any frame or DOM library.
pub struct LiveNode(pub(super) Objects);

impl LiveNode {
    /// With the default limits.
    pub fn new(node: Node) -> Self {
        Self::with_limits(node, Limits::default())
    }

    /// With limits of the caller's choice.
    pub fn with_limits(node: Node, limits: Limits) -> Self {
        LiveNode(Objects::new(node.into(), limits))
    }
}

impl Input for LiveNode {
    fn open<'a>(&'a self, cx: Cx<'a>, reading: Reading) -> Result<Stream<'a>> {
        Ok(Box::new(LiveReader {
            walk: Walk::new(cx, &self.0, reading),
            gatherer: Gatherer::new(reading.hidden, reading.form_state),
            names: Vec::new(),
            root: Some(self.0.root.clone().unchecked_into()),
            open: Vec::new(),
        }))
    }
}

/// What a container holds besides its children.
enum Extra {
    InnerTree(Kind, Node),
    Declaration(Node),
    /// A text area's present value.
    Text(String),
}

struct Open<'a> {
    kind: Kind,
    name: &'a Name<'a>,
    /// Last first.
    extras: Vec<Extra>,
    next_child: Option<Node>,
}

struct LiveReader<'a> {
    walk: Walk<'a>,
    gatherer: Gatherer,
    /// By the gatherer's numbers.
    names: Vec<&'a Name<'a>>,
    root: Option<Node>,
    open: Vec<Open<'a>>,
}

fn as_node(value: JsValue) -> Option<Node> {
    value.is_object().then(|| value.unchecked_into())
}

fn first_child(node: &Node, node_type: u32) -> Option<Node> {
    if node_type & GUARDED == 0 { node.first_child() } else { as_node(dom::property(node, "firstChild")) }
}

fn next_sibling(node: &Node, node_type: u32) -> Option<Node> {
    match node_type {
        _ if node_type & GUARDED != 0 => as_node(dom::property(node, "nextSibling")),
        _ if node_type == Kind::Doctype as u32 => as_node(dom::after_doctype(node)),
        _ => node.next_sibling(),
    }
}

fn data(node: &Node) -> String {
    let copy = node.node_value().filter(|copy| strings::is_exact(copy));
    copy.or_else(|| ["nodeValue", "data"].iter().find_map(|key| strings::from_js(&dom::property(node, key))))
        .unwrap_or_default()
}

impl<'a> Source<'a> for LiveReader<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.step(event).map_err(|error| match self.open.last() {
            Some(open) => error.within(format!("in the live node {}", brief(open.name.node_name))),
            None => error.within("in a live node"),
        })
    }
}

impl<'a> LiveReader<'a> {
    fn step(&mut self, event: &mut Event<'a>) -> Result<Step> {
        loop {
            let Some(open) = self.open.last_mut() else { return self.first(event) };
            let parent = open.kind;
            match open.extras.pop() {
                Some(Extra::Text(text)) => {
                    return Ok(event.set(Kind::Text, &name::TEXT, Some(text.into()), crate::node::NO_ORIGIN));
                }
                Some(Extra::Declaration(node)) => return self.node(&node, dom::type_of(&node), None, event),
                Some(Extra::InnerTree(kind, node)) => {
                    self.open.push(Open {
                        kind,
                        name: &name::FRAGMENT,
                        extras: Vec::new(),
                        next_child: node.first_child(),
                    });
                    return Ok(event.set(kind, &name::FRAGMENT, None, self.walk.origin(&node)));
                }
                None => {}
            }
            let Some(child) = open.next_child.take() else {
                self.open.pop();
                self.walk.close(parent);
                return Ok(Step::Close);
            };
            let node_type = dom::type_of(&child);
            open.next_child = next_sibling(&child, node_type);
            if !(parent == Kind::Document && is_only_syntax(&child, node_type)) {
                return self.node(&child, node_type, Some(parent), event);
            }
        }
    }

    fn first(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let Some(root) = self.root.take() else { return Ok(Step::Done) };
        self.node(&root, dom::type_of(&root), None, event)?;
        if self.walk.reading.surroundings {
            self.walk.surround(event, dom::is_in_html_document(&root));
        }
        Ok(Step::Node)
    }

    fn node(&mut self, node: &Node, node_type: u32, parent: Option<Kind>, event: &mut Event<'a>) -> Result<Step> {
        let kind = Kind::from_node_type(node_type & !GUARDED).ok_or_else(|| invalid("nodeType is not from 1 to 13"))?;
        let origin = self.walk.origin(node);
        let (mut extras, mut has_children) = (Vec::new(), kind != Kind::Doctype);
        match (kind, kind.fixed_name()) {
            (Kind::Element, _) => {
                if self.element(node, node_type & GUARDED != 0, origin, event)? {
                    has_children = self.element_extras(node, &mut extras);
                }
            }
            (Kind::Attribute, _) => {
                let value = strings::from_js(&dom::property(node, "value")).unwrap_or_else(|| data(node));
                event.set(kind, self.name(self.gatherer.attribute_name(node) as usize)?, Some(value.into()), origin);
            }
            (_, Some(name)) => _ = event.set(kind, name, (!kind.is_container()).then(|| data(node).into()), origin),
            (_, None) => self.named_node(node, kind, origin, event, &mut extras),
        }
        self.walk.admit(event, parent)?;
        if kind.is_container() {
            let next_child = if has_children { first_child(node, node_type) } else { None };
            self.open.push(Open { kind, name: event.name, extras, next_child });
        }
        Ok(Step::Node)
    }

    /// Tells whether the element may have extras.
    fn element(&mut self, element: &Node, is_guarded: bool, origin: u32, event: &mut Event<'a>) -> Result<bool> {
        let record = self.gatherer.record(element, is_guarded);
        let count = record.bytes().filter(|&byte| byte == 0).count() + 1;
        let mut fields = record.split('\0');
        let is_special = if fields.next().map(number) == Some(count) && strings::is_exact(&record) {
            self.fill(&mut fields, origin, event)?
        } else {
            // A value holds the separator or a lone surrogate, so each must cross on its own.
            let field = |field: JsValue| strings::from_js(&field).or(field.as_f64().map(|id| (id as u32).to_string()));
            let fields: Vec<_> = self.gatherer.fields().iter().skip(1).map(field).collect();
            self.fill(&mut fields.iter().map(|field| field.as_deref().unwrap_or("")), origin, event)?
        };
        let is_emptied_nonce = |it: &Attribute| it.value.as_deref() == Some("") && it.name.is_plain("nonce");
        if self.walk.reading.hidden && event.attributes.iter().any(is_emptied_nonce) {
            let hidden_nonce = self.walk.keep(&dom::property(element, "nonce")).filter(|nonce| !nonce.is_empty());
            event.details = Some(self.walk.cx.details(Details { hidden_nonce, ..Details::default() }));
        }
        Ok(is_special)
    }

    fn fill(&mut self, fields: &mut dyn Iterator<Item = &str>, origin: u32, event: &mut Event<'a>) -> Result<bool> {
        let is_special = fields.next() == Some("1");
        event.set(Kind::Element, self.name(fields.next().map_or(0, number))?, None, origin);
        while let Some((name, value)) = fields.next().zip(fields.next()) {
            let (name, value) = (self.name(number(name))?, Some(self.walk.cx.copy(value).into()));
            event.attributes.push(Attribute { name, value, origin, details: None });
        }
        Ok(is_special)
    }

    /// Tells whether the element's own children still count.
    fn element_extras(&self, element: &Node, extras: &mut Vec<Extra>) -> bool {
        let found = self.gatherer.extras(element);
        let text = strings::from_js(&found.get(2));
        let has_children = text.is_none();
        extras.extend(text.filter(|text| !text.is_empty()).map(Extra::Text));
        extras.extend(as_node(found.get(1)).map(|root| Extra::InnerTree(Kind::ShadowRoot, root)));
        extras.extend(as_node(found.get(0)).map(|content| Extra::InnerTree(Kind::TemplateContent, content)));
        has_children
    }

    fn name(&mut self, id: usize) -> Result<&'a Name<'a>> {
        while self.names.len() <= id {
            let parts: Array = self.gatherer.names().get(self.names.len() as u32).unchecked_into();
            let [node_name, local, prefix, namespace] = [0, 1, 2, 3].map(|index| self.walk.keep(&parts.get(index)));
            let node_name = node_name.ok_or_else(|| invalid("nodeName is not a string"))?;
            self.names.push(self.walk.cx.name(NameParts { node_name, local, prefix, namespace }));
        }
        Ok(self.names[id])
    }

    /// A processing instruction, a doctype, or one of the nodes that only older DOMs have.
    fn named_node(&self, node: &Node, kind: Kind, origin: u32, event: &mut Event<'a>, extras: &mut Vec<Extra>) {
        let text = |key| self.walk.keep(&dom::property(node, key)).filter(|text| !text.is_empty());
        let own_name = text(if kind == Kind::Doctype { "name" } else { "target" });
        let name = self.walk.cx.name(NameParts::bare(own_name.or_else(|| text("nodeName")).unwrap_or("")));
        let has_value = matches!(kind, Kind::ProcessingInstruction | Kind::Namespace);
        event.set(kind, name, has_value.then(|| data(node).into()), origin);
        if matches!(kind, Kind::Doctype | Kind::Entity | Kind::Notation) {
            let [public_id, system_id] = ["publicId", "systemId"].map(|key| text(key).and_then(unquoted));
            let details =
                Details { public_id, system_id, internal_subset: text("internalSubset"), ..Details::default() };
            event.details = Some(self.walk.cx.details(details));
        }
        let lists = ["notations", "entities"].map(|key| dom::property(node, key));
        for list in lists.iter().filter(|list| kind == Kind::Doctype && list.is_object()) {
            extras.extend(Array::from(list).iter().rev().filter_map(as_node).map(Extra::Declaration));
        }
    }
}

fn number(digits: &str) -> usize {
    digits.bytes().fold(0, |number, digit| number.wrapping_mul(10).wrapping_add(usize::from(digit & 15)))
}

/// xmldom keeps the XML declaration and the blank text under a document as nodes.
fn is_only_syntax(child: &Node, node_type: u32) -> bool {
    match Kind::from_node_type(node_type) {
        Some(Kind::Text) => chars::is_blank(&data(child)),
        Some(Kind::ProcessingInstruction) => child.node_name() == "xml",
        _ => false,
    }
}

/// xmldom keeps the quotes of a doctype's identifiers. No identifier can hold the quotes that are around it.
fn unquoted(id: &str) -> Option<&str> {
    let inside = ['"', '\''].iter().find_map(|&quote| id.strip_prefix(quote)?.strip_suffix(quote));
    Some(inside.unwrap_or(id)).filter(|id| !id.is_empty())
}
