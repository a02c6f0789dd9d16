//! Reads a node of a browser's DOM, or of a library that is shaped like one, through web-sys. It changes nothing.
//!
//! The traversal runs a little ahead of the events, so that the strings of many nodes cross in one batch.

mod batch;
mod gatherer;
mod traversal;

use std::collections::VecDeque;

use wasm_bindgen::prelude::*;
use web_sys::Node;

use self::{
    batch::Batch,
    gatherer::{Gatherer, Names, NodeType},
    traversal::{Traversal, Visit},
};
use super::{
    dom, strings,
    walk::{Objects, Walk, invalid},
};
use crate::{
    base::{error::Result, limits::Limits, text::visible::brief},
    dom::{
        Attribute, Cx, Details, Event, Input, Kind, NO_ORIGIN, Name, NameParts, Reading, Source, Step, Stream, name,
    },
};

/// Batches start small, so that an early difference is found at once, and double until more would gain nothing.
const FIRST_BATCH: usize = 16;
const LARGEST_BATCH: usize = 1024;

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
        let numbered = Names::new();
        let gatherer = Gatherer::new(&numbered, reading.hidden, reading.form_state);
        Ok(Box::new(LiveReader {
            walk: Walk::new(cx, &self.0, reading),
            traversal: Traversal::new(self.0.root.clone().unchecked_into(), gatherer),
            ahead: VecDeque::new(),
            batch: Batch::default(),
            batch_size: FIRST_BATCH,
            numbered,
            names: Vec::new(),
            open: Vec::new(),
        }))
    }
}

struct LiveReader<'a> {
    walk: Walk<'a>,
    traversal: Traversal,
    /// The visits whose names and values are in `batch`.
    ahead: VecDeque<Visit>,
    batch: Batch<'a>,
    batch_size: usize,
    numbered: Names,
    /// Those of `numbered` that have crossed.
    names: Vec<&'a Name<'a>>,
    open: Vec<&'a Name<'a>>,
}

impl<'a> Source<'a> for LiveReader<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.step(event).map_err(|error| match self.open.last() {
            Some(name) => error.within(format!("in the live node {}", brief(name.node_name))),
            None => error.within("in a live node"),
        })
    }
}

impl<'a> LiveReader<'a> {
    fn step(&mut self, event: &mut Event<'a>) -> Result<Step> {
        if self.ahead.is_empty() {
            self.run_ahead()?;
        }
        match self.ahead.pop_front() {
            None => return Ok(Step::Done),
            Some(Visit::Close(kind)) => {
                self.open.pop();
                self.walk.close(kind);
                return Ok(Step::Close);
            }
            Some(Visit::Text(text)) => _ = event.set(Kind::Text, &name::TEXT, Some(text.into()), NO_ORIGIN),
            Some(Visit::InnerTree(kind, node)) => _ = event.set(kind, &name::FRAGMENT, None, self.walk.origin(&node)),
            Some(Visit::Node { node, node_type, parent }) => {
                self.node(&node, node_type, event)?;
                self.walk.admit(&node, event, parent)?;
                if self.open.is_empty() && self.walk.reading.surroundings {
                    self.walk.surround(event, dom::is_in_html_document(&node));
                }
            }
        }
        if event.kind.is_container() {
            self.open.push(event.name);
        }
        Ok(Step::Node)
    }

    #[inline(never)]
    fn run_ahead(&mut self) -> Result<()> {
        for visit in self.traversal.by_ref().take(self.batch_size) {
            let is_last = matches!(visit, Visit::Node { node_type, .. } if node_type.fills_batch());
            self.ahead.push_back(visit);
            if is_last {
                break;
            }
        }
        if !self.ahead.is_empty() {
            self.batch = Batch::take(self.walk.cx, &self.traversal.gatherer)?;
            self.batch_size = LARGEST_BATCH.min(self.batch_size * 2);
        }
        Ok(())
    }

    fn node(&mut self, node: &Node, node_type: NodeType, event: &mut Event<'a>) -> Result<()> {
        let kind = node_type.kind().ok_or_else(|| invalid("nodeType is not from 1 to 13"))?;
        let origin = self.walk.origin(node);
        match (kind, kind.fixed_name()) {
            (Kind::Element, _) => self.element(node, origin, event)?,
            (Kind::Attribute, _) => _ = event.set(kind, self.next_name()?, Some(self.batch.value().into()), origin),
            (_, Some(name)) if kind.is_container() => _ = event.set(kind, name, None, origin),
            (_, Some(name)) => _ = event.set(kind, name, Some(self.batch.value().into()), origin),
            (_, None) => self.named_node(node, kind, origin, event),
        }
        Ok(())
    }

    fn element(&mut self, element: &Node, origin: u32, event: &mut Event<'a>) -> Result<()> {
        event.set(Kind::Element, self.next_name()?, None, origin);
        for _ in 0..self.batch.number() {
            let (name, value) = (self.next_name()?, Some(self.batch.value().into()));
            event.attributes.push(Attribute { name, value, origin, details: None });
        }
        let is_emptied_nonce = |it: &Attribute| it.value.as_deref() == Some("") && it.name.is_plain("nonce");
        if self.walk.reading.hidden && event.attributes.iter().any(is_emptied_nonce) {
            let hidden_nonce = self.walk.keep(&dom::property(element, "nonce")).filter(|nonce| !nonce.is_empty());
            event.details = Some(self.walk.cx.details(Details { hidden_nonce, ..Details::default() }));
        }
        Ok(())
    }

    fn next_name(&mut self) -> Result<&'a Name<'a>> {
        let id = self.batch.number();
        while self.names.len() <= id {
            let parts = self.numbered.parts_of(self.names.len());
            let [node_name, local, prefix, namespace] = [0, 1, 2, 3].map(|index| self.walk.keep(&parts.get(index)));
            let node_name = node_name.ok_or_else(|| invalid("nodeName is not a string"))?;
            self.names.push(self.walk.cx.name(NameParts { node_name, local, prefix, namespace }));
        }
        Ok(self.names[id])
    }

    /// A processing instruction, a doctype, or one of the nodes that only older DOMs have.
    #[cold]
    fn named_node(&self, node: &Node, kind: Kind, origin: u32, event: &mut Event<'a>) {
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
    }
}

fn data(node: &Node) -> String {
    let copy = node.node_value().filter(|copy| strings::is_exact(copy));
    copy.or_else(|| ["nodeValue", "data"].iter().find_map(|key| strings::from_js(&dom::property(node, key))))
        .unwrap_or_default()
}

/// xmldom keeps the quotes of a doctype's identifiers. No identifier can hold the quotes that are around it.
fn unquoted(id: &str) -> Option<&str> {
    let inside = ['"', '\''].iter().find_map(|&quote| id.strip_prefix(quote)?.strip_suffix(quote));
    Some(inside.unwrap_or(id)).filter(|id| !id.is_empty())
}
