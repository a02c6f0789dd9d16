//! What the readers of live and plain nodes share: limits, origins and the checks that make a tree a tree.

use std::cell::{OnceCell, RefCell};

use foldhash::HashSet;
use js_sys::Map;
use wasm_bindgen::JsValue;

use super::{PlainTree, dom, plain::plain_forms_of, strings};
use crate::{
    base::{
        error::{Error, Result, code},
        limits::Limits,
        text::visible::brief,
    },
    dom::{Cx, Details, Event, Kind, NO_ORIGIN, Name, Reading, name},
};

pub fn invalid(message: impl Into<String>) -> Error {
    Error::new(code::INVALID_TREE, message)
}

/// A tree of JavaScript objects.
pub struct Objects {
    pub root: JsValue,
    pub limits: Limits,
    /// The objects that were read, by origin. An attribute has its element's.
    seen: RefCell<Vec<JsValue>>,
    /// A copy of the root's ancestors, once they were asked for.
    pub ancestors: OnceCell<Box<PlainTree>>,
}

impl Objects {
    pub fn new(root: JsValue, limits: Limits) -> Self {
        Objects { root, limits, seen: RefCell::default(), ancestors: OnceCell::new() }
    }

    /// The object that has this origin, or undefined.
    pub fn at(&self, origin: u32) -> JsValue {
        self.seen.borrow().get(origin as usize).cloned().unwrap_or_default()
    }
}

pub struct Walk<'a> {
    pub cx: Cx<'a>,
    pub objects: &'a Objects,
    pub reading: Reading,
    pub nodes: usize,
    size: usize,
    depth: usize,
    attribute_names: HashSet<u32>,
    /// In a tree of another copy of the package: the nodes that have more than the DOM shows, and their plain forms.
    plain_forms: Option<Map>,
}

/// What a node adds to `limits.size`. Markup writes a namespace once for many names, so only a very long one counts.
fn size_of(name: &Name, value: Option<&str>, details: Option<&Details>) -> usize {
    const USUAL_NAMESPACE: usize = 256;
    let length = |text: Option<&str>| text.map_or(0, str::len);
    let of_details = details.map_or(0, |it| {
        [it.public_id, it.system_id, it.internal_subset, it.type_name, it.hidden_nonce].into_iter().map(length).sum()
    });
    let written = if name.id < name::FIRST_FREE_ID {
        0
    } else {
        name.node_name.len().max(length(name.prefix) + length(name.local))
    };
    written + length(name.namespace).saturating_sub(USUAL_NAMESPACE) + length(value) + of_details
}

fn adds_depth(kind: Kind) -> bool {
    matches!(kind, Kind::Element | Kind::EntityReference)
}

impl<'a> Walk<'a> {
    pub fn new(cx: Cx<'a>, objects: &'a Objects, reading: Reading) -> Result<Self> {
        let (attribute_names, plain_forms) = (HashSet::default(), plain_forms_of(&objects.root)?);
        Ok(Walk { cx, objects, reading, nodes: 0, size: 0, depth: 0, attribute_names, plain_forms })
    }

    /// Numbers a node, if origins are wanted. To be called once for each.
    pub fn origin(&self, node: impl FnOnce() -> JsValue) -> u32 {
        if !(self.reading.surroundings || self.reading.form_state) {
            return NO_ORIGIN;
        }
        let mut seen = self.objects.seen.borrow_mut();
        seen.push(node());
        seen.len() as u32 - 1
    }

    pub fn keep(&self, value: &JsValue) -> Option<&'a str> {
        strings::from_js(value).map(|text| self.cx.keep(text))
    }

    /// Adds to the root what it inherits from its ancestors and its document.
    #[cold]
    pub fn add_inherited(&self, root: &mut Event<'a>, is_html: Option<bool>) -> Result<()> {
        let mut details = Details { is_html, ..root.details.cloned().unwrap_or_default() };
        let inherited: Vec<_> = dom::inherited_by(&self.objects.root)?.iter().map(|text| self.keep(&text)).collect();
        details.inherited = inherited.as_chunks().0.iter().filter_map(|&[name, value]| name.zip(value)).collect();
        root.details = Some(self.cx.details(details));
        Ok(())
    }

    /// Checks a node that was just read. `parent` is the kind of the node whose child it is.
    pub fn admit(&mut self, node: impl FnOnce() -> JsValue, event: &mut Event<'a>, parent: Option<Kind>) -> Result<()> {
        if let Some(form) = self.plain_forms.as_ref().map(|forms| forms.get(&node())).filter(JsValue::is_object) {
            self.reread(&form, event)?;
        }
        let is_misplaced =
            |parent| !event.kind.can_be_child() || event.kind == Kind::Doctype && parent != Kind::Document;
        if let Some(parent) = parent.filter(|&parent| is_misplaced(parent)) {
            return Err(invalid(format!(
                "a node of type {} cannot be a child of this {}",
                event.kind as u8,
                parent.noun()
            )));
        }
        let own = self.size.saturating_add(size_of(event.name, event.value.as_deref(), event.details));
        let of_attributes = event.attributes.iter().map(|it| size_of(it.name, it.value.as_deref(), it.details));
        self.size = of_attributes.fold(own, usize::saturating_add);
        self.nodes += 1 + event.attributes.len();
        self.depth += usize::from(adds_depth(event.kind));
        let limits = &self.objects.limits;
        limits.check_size(self.size).and(limits.check_nodes(self.nodes)).and(limits.check_depth(self.depth))?;
        if event.attributes.len() > 1 {
            self.attribute_names.clear();
            self.attribute_names.shrink_to(event.attributes.len().max(64));
            if let Some(again) = event.attributes.iter().find(|it| !self.attribute_names.insert(it.name.expanded)) {
                return Err(invalid(format!("the attribute {} is there twice", brief(again.name.node_name))));
            }
        }
        Ok(())
    }

    pub fn close(&mut self, kind: Kind) {
        self.depth -= usize::from(adds_depth(kind));
    }
}
