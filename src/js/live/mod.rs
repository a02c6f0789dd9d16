//! Reads a node of a browser's DOM, or of a library that is shaped like one. It changes nothing.
//!
//! The traversal runs in JavaScript, a batch ahead of the events. What few nodes have is asked for afterwards, as
//! `form_state` does.

mod batch;

use std::fmt;

use wasm_bindgen::prelude::*;
use web_sys::Node;

use self::batch::{Batches, Visit};
use super::{
    dom, form_state, strings,
    walk::{Objects, Walk, invalid},
};
use crate::{
    base::{error::Result, limits::Limits, text::visible::brief},
    dom::{Attribute, Cx, Details, Event, Input, Kind, Name, NameParts, Page, Reading, Source, Step, Stream},
    parse::html,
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

impl fmt::Debug for LiveNode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LiveNode").field("limits", &self.0.limits).finish_non_exhaustive()
    }
}

impl Input for LiveNode {
    fn open<'a>(&'a self, cx: Cx<'a>, reading: Reading) -> Result<Stream<'a>> {
        let (walk, batches) = (Walk::new(cx, &self.0, reading)?, Batches::new(&self.0.root, reading.hidden));
        let reader = Box::new(LiveReader { walk, batches, names: Vec::new(), open: Vec::new() });
        Ok(form_state::apply(cx, &self.0, reading, reader, dom::control_state))
    }

    fn page(&self) -> Option<&dyn Page> {
        Some(&self.0)
    }
}

struct LiveReader<'a> {
    walk: Walk<'a>,
    batches: Batches<'a>,
    /// By the numbers that `names.js` gives them.
    names: Vec<&'a Name<'a>>,
    open: Vec<(Kind, &'a Name<'a>)>,
}

impl<'a> Source<'a> for LiveReader<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.step(event).map_err(|error| match self.open.last() {
            Some((_, name)) => error.within(format!("in the live node {}", brief(name.node_name))),
            None => error.within("in a live node"),
        })
    }
}

impl<'a> LiveReader<'a> {
    fn step(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let (kind, is_child) = match self.batches.next(self.walk.cx)? {
            Visit::Node { kind, is_child } => (kind, is_child),
            Visit::Close => {
                self.open.pop().inspect(|&(kind, _)| self.walk.close(kind));
                return Ok(Step::Close);
            }
            Visit::Done => return Ok(Step::Done),
        };
        self.node(kind, event)?;
        let parent = self.open.last().filter(|_| is_child).map(|&(kind, _)| kind);
        self.walk.admit(|| self.batches.node(), event, parent)?;
        if self.open.is_empty() && self.walk.reading.surroundings {
            self.walk.add_inherited(event, dom::is_in_html_document(&self.walk.objects.root)?)?;
        }
        if event.kind.is_container() {
            self.open.push((event.kind, event.name));
        }
        Ok(Step::Node)
    }

    fn node(&mut self, kind: Kind, event: &mut Event<'a>) -> Result<()> {
        let origin = self.walk.origin(|| self.batches.node());
        match (kind, kind.fixed_name()) {
            (Kind::Element, _) => self.element(origin, event)?,
            (Kind::Attribute, _) => _ = event.set(kind, self.next_name()?, Some(self.batches.value().into()), origin),
            (_, Some(name)) if kind.is_container() => _ = event.set(kind, name, None, origin),
            (_, Some(name)) => _ = event.set(kind, name, Some(self.batches.value().into()), origin),
            (_, None) => self.named_node(&self.batches.node(), kind, origin, event)?,
        }
        Ok(())
    }

    fn element(&mut self, origin: u32, event: &mut Event<'a>) -> Result<()> {
        event.set(Kind::Element, self.next_name()?, None, origin);
        for _ in 0..self.batches.number() {
            let (name, value) = (self.next_name()?, Some(self.batches.value().into()));
            event.attributes.push(Attribute { name, value, origin, details: None });
        }
        let is_emptied_nonce = |it: &Attribute| it.value.as_deref() == Some("") && it.name.is_plain("nonce");
        if self.walk.reading.hidden && event.attributes.iter().any(is_emptied_nonce) {
            let hidden_nonce = self.text(&self.batches.node(), "nonce")?;
            event.details = Some(self.walk.cx.details(Details { hidden_nonce, ..Details::default() }));
        }
        if self.walk.reading.hidden && event.name.local == Some("noscript") && event.name.is_html() {
            self.note_scripting(event)?;
        }
        Ok(())
    }

    #[cold]
    fn note_scripting(&self, noscript: &mut Event<'a>) -> Result<()> {
        if dom::has_scripting(&self.walk.objects.root)? {
            let details = Details { scripting: true, ..noscript.details.cloned().unwrap_or_default() };
            noscript.details = Some(self.walk.cx.details(details));
        }
        Ok(())
    }

    fn next_name(&mut self) -> Result<&'a Name<'a>> {
        let id = self.batches.number();
        while self.names.len() <= id {
            let parts = self.batches.names.parts_of(self.names.len());
            let [node_name, local, prefix, namespace] = [0, 1, 2, 3].map(|index| self.walk.keep(&parts.get(index)));
            let node_name = node_name.ok_or_else(|| invalid("nodeName is not a string"))?;
            self.names.push(self.walk.cx.name(NameParts { node_name, local, prefix, namespace }));
        }
        Ok(self.names[id])
    }

    /// A property that is a string, and not the empty one.
    fn text(&self, node: &JsValue, key: &str) -> Result<Option<&'a str>> {
        Ok(self.walk.keep(&dom::property(node, key)?).filter(|text| !text.is_empty()))
    }

    /// A processing instruction, a doctype, or one of the nodes that only older DOMs have.
    #[cold]
    fn named_node(&self, node: &JsValue, kind: Kind, origin: u32, event: &mut Event<'a>) -> Result<()> {
        let text = |key| self.text(node, key);
        let name = match text(if kind == Kind::Doctype { "name" } else { "target" })? {
            Some(name) => name,
            None => text("nodeName")?.unwrap_or(""),
        };
        let has_value = matches!(kind, Kind::ProcessingInstruction | Kind::Namespace);
        let value = if has_value { Some(data(node)?.into()) } else { None };
        event.set(kind, self.walk.cx.name(NameParts::bare(name)), value, origin);
        if matches!(kind, Kind::Doctype | Kind::Entity | Kind::Notation) {
            let [public_id, system_id] = [text("publicId")?, text("systemId")?].map(|id| id.and_then(unquoted));
            let mut details =
                Details { public_id, system_id, internal_subset: text("internalSubset")?, ..Details::default() };
            details.forces_quirks =
                dom::is_in_quirks_mode(node)? && !html::implies_quirks(self.walk.cx, name, &details);
            event.details = Some(self.walk.cx.details(details));
        }
        Ok(())
    }
}

fn data(node: &JsValue) -> Result<String> {
    match strings::from_js(&dom::property(node, "data")?) {
        Some(data) => Ok(data),
        None => Ok(strings::from_js(&dom::property(node, "nodeValue")?).unwrap_or_default()),
    }
}

/// xmldom keeps the quotes of a doctype's identifiers. No identifier can hold the quotes that are around it.
fn unquoted(id: &str) -> Option<&str> {
    let inside = ['"', '\''].iter().find_map(|&quote| id.strip_prefix(quote)?.strip_suffix(quote));
    Some(inside.unwrap_or(id)).filter(|id| !id.is_empty())
}
