//! Reads a plain tree, a node at a time: an ordinary one through `record`, any other through `event`.

mod event;
mod fields;
mod name;
mod record;

use std::fmt;

use wasm_bindgen::prelude::*;

use self::fields::{List, PlainNode, parse, refuse_synonyms};
pub use self::record::plain_forms_of;
use super::{
    form_state,
    reflect::Raw,
    walk::{Objects, Walk, invalid},
};
use crate::{
    base::{
        error::Result,
        limits::{self, Limits},
    },
    dom::{Cx, Event, Input, Kind, Page, Reading, Source, Step, Stream},
};

#[wasm_bindgen(module = "/src/js/plain/unfolded.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = unfoldedSize)]
    fn unfolded_size(root: &JsValue, most: f64) -> Result<f64>;
}

/// JSON data with the DOM's property names.
pub struct PlainTree(pub(super) Objects);

impl PlainTree {
    /// The tree is checked as it is read.
    pub fn new(root: JsValue, limits: Limits) -> Self {
        PlainTree(Objects::new(root, limits))
    }
}

impl fmt::Debug for PlainTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PlainTree").field("limits", &self.0.limits).finish_non_exhaustive()
    }
}

impl Input for PlainTree {
    fn open<'a>(&'a self, cx: Cx<'a>, reading: Reading) -> Result<Stream<'a>> {
        let walk = Walk::new(cx, &self.0, reading)?;
        let reader = PlainReader { walk, root: Some(self.0.root.clone()), open: Vec::new(), is_measured: false };
        Ok(form_state::apply(cx, &self.0, reading, Box::new(reader), record::saved_state))
    }

    fn page(&self) -> Option<&dyn Page> {
        Some(&self.0)
    }

    fn can_be_malformed(&self) -> bool {
        true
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
                Some(object) => return self.node(&object?, Some((parent, key)), event),
                None => open.lists.pop(),
            };
        }
        let Some(root) = self.root.take() else { return Ok(Step::Done) };
        let version = Raw::of(&root, "domeq")?;
        if !version.is_missing() && version.0.as_f64() != Some(1.0) {
            return Err(invalid("its format version, the domeq property, is not 1; a later release may read it"));
        }
        self.node(&root, None, event)?;
        if self.walk.reading.surroundings {
            let content_type = Raw::of(&root, "contentType")?.text("contentType")?;
            self.walk.add_inherited(event, content_type.map(|name| name == "text/html"))?;
        }
        Ok(Step::Node)
    }

    fn node(&mut self, object: &JsValue, holder: Option<(Kind, &'static str)>, event: &mut Event<'a>) -> Result<Step> {
        let key = holder.map_or("childNodes", |(_, key)| key);
        let whole = match key == "childNodes" && record::read(self.walk.cx, object, event)? {
            true => None,
            false => Some(self.unusual_node(object, key, event)?),
        };
        event.origin = self.walk.origin(|| object.clone());
        event.attributes.iter_mut().for_each(|attribute| attribute.origin = event.origin);
        self.walk.admit(|| object.clone(), event, holder.filter(|_| key == "childNodes").map(|(parent, _)| parent))?;
        self.measure_once()?;
        let lists = match whole {
            Some(node) => Self::lists(event.kind, object, node)?,
            None if event.kind != Kind::Element => Vec::new(),
            None => Vec::from_iter(Raw(record::children_of(object)?).list(key)?),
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
                lists.push(List::of_one(key, &tree.0));
            }
        }
        for key in ["notations", "entities"].into_iter().filter(|_| kind == Kind::Doctype) {
            lists.extend(Raw::of(object, key)?.list(key)?);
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
        match unfolded_size(root, limits.most_nodes() as f64)? {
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
