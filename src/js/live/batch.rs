//! A run of nodes from `traversal.js`. They come together, because a call across the boundary costs more than reading
//! a node or copying a string.

use std::vec;

use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::{
    base::error::Result,
    dom::{Cx, Kind},
    js::{strings, walk::invalid},
};

#[wasm_bindgen(module = "/src/js/live/names.js")]
extern "C" {
    pub type Names;
    #[wasm_bindgen(constructor)]
    fn new() -> Names;
    #[wasm_bindgen(method, js_name = partsOf)]
    pub fn parts_of(this: &Names, id: usize) -> Array;
}

#[wasm_bindgen(module = "/src/js/live/gatherer.js")]
extern "C" {
    type Gatherer;
    #[wasm_bindgen(constructor)]
    fn new(names: &Names) -> Gatherer;
    #[wasm_bindgen(method, getter)]
    fn values(this: &Gatherer) -> Array;
    #[wasm_bindgen(method, getter)]
    fn nodes(this: &Gatherer) -> Array;
}

#[wasm_bindgen(module = "/src/js/live/traversal.js")]
extern "C" {
    type Traversal;
    #[wasm_bindgen(constructor)]
    fn new(root: &JsValue, gatherer: &Gatherer, hidden: bool) -> Traversal;
    #[wasm_bindgen(method, catch, js_name = nextBatch)]
    fn next_batch(this: &Traversal, size: usize) -> Result<Vec<u32>>;
}

/// The steps besides a `nodeType`, as in `traversal.js`.
const CLOSE: u32 = 16;
const TEMPLATE_CONTENT: u32 = 17;
const SHADOW_ROOT: u32 = 18;
const NOT_A_CHILD: u32 = 32;

/// Batches start small, so that an early difference is found at once, and double until more would gain nothing.
const FIRST_SIZE: usize = 16;
const LARGEST_SIZE: usize = 1024;

pub enum Visit {
    Node { kind: Kind, is_child: bool },
    Close,
    Done,
}

/// A cursor in a live tree.
pub struct Batches<'a> {
    pub names: Names,
    gatherer: Gatherer,
    traversal: Traversal,
    size: usize,
    numbers: vec::IntoIter<u32>,
    values: vec::IntoIter<&'a str>,
    nodes: Array,
    nodes_visited: u32,
}

impl<'a> Batches<'a> {
    pub fn new(root: &JsValue, hidden: bool) -> Self {
        let names = Names::new();
        let gatherer = Gatherer::new(&names);
        let (traversal, nodes) = (Traversal::new(root, &gatherer, hidden), gatherer.nodes());
        let (numbers, values) = Default::default();
        Batches { names, gatherer, traversal, size: FIRST_SIZE, numbers, values, nodes, nodes_visited: 0 }
    }

    #[inline]
    pub fn next(&mut self, cx: Cx<'a>) -> Result<Visit> {
        if self.numbers.len() == 0 {
            self.fetch(cx)?;
        }
        let (kind, is_child) = match self.numbers.next() {
            None => return Ok(Visit::Done),
            Some(CLOSE) => return Ok(Visit::Close),
            Some(TEMPLATE_CONTENT) => (Some(Kind::TemplateContent), false),
            Some(SHADOW_ROOT) => (Some(Kind::ShadowRoot), false),
            Some(step) => (Kind::from_node_type(step & !NOT_A_CHILD), step & NOT_A_CHILD == 0),
        };
        self.nodes_visited += 1;
        Ok(Visit::Node { kind: kind.ok_or_else(|| invalid("nodeType is not from 1 to 13"))?, is_child })
    }

    #[inline(never)]
    fn fetch(&mut self, cx: Cx<'a>) -> Result<()> {
        self.numbers = self.traversal.next_batch(self.size)?.into_iter();
        if self.numbers.len() > 0 {
            self.values = strings::all_from_js(cx, &self.gatherer.values())?.into_iter();
            (self.nodes, self.nodes_visited) = (self.gatherer.nodes(), 0);
            self.size = LARGEST_SIZE.min(self.size * 2);
        }
        Ok(())
    }

    /// The node of the last visit. It takes a call into JavaScript.
    pub fn node(&self) -> JsValue {
        self.nodes.get(self.nodes_visited - 1)
    }

    #[inline]
    pub fn number(&mut self) -> usize {
        self.numbers.next().unwrap_or_default() as usize
    }

    #[inline]
    pub fn value(&mut self) -> &'a str {
        self.values.next().unwrap_or_default()
    }
}
