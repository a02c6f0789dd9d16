//! From the package's `TreeNode` objects to ids and back, for the calls that take any input.

use std::cell::OnceCell;

use wasm_bindgen::prelude::*;

use super::inspect;
use crate::{
    base::{
        error::{Error, Result},
        limits::Limits,
    },
    dom::{Cx, Input, Reading, Stream, Subtree},
    edit::Id,
    js::api::failure,
    write::Provenance,
};

/// The package's functions from a handle to its id, and from a handle and an id to another handle of its tree.
struct Handles {
    id_of: JsValue,
    node_at: JsValue,
}

thread_local! {
    static HANDLES: OnceCell<Handles> = const { OnceCell::new() };
}

/// The id of a value, if it is a `TreeNode` of this module. Fails if its tree was disposed.
pub fn id_of(value: &JsValue) -> Result<Option<Id>> {
    HANDLES.with(|handles| {
        let id = handles.get().map(|handles| failure::call(&handles.id_of, value, &JsValue::UNDEFINED)).transpose()?;
        Ok(id.and_then(|id| id.as_f64()).map(|id| id as Id))
    })
}

/// As [`id_of`], for a value that must be one.
pub fn required_id(value: &JsValue) -> Result<Id> {
    id_of(value)?.ok_or_else(|| Error::usage("expected a TreeNode"))
}

/// A `TreeNode` as an input.
pub struct TreeInput {
    handle: JsValue,
    limits: Limits,
}

impl TreeInput {
    /// A limit that the call leaves at its default is the tree's own.
    pub fn new(handle: JsValue, id: Id, given: Limits) -> Self {
        let (own, default) = (inspect(|forest| forest.info(id).limits), Limits::default());
        let pick = |limit: fn(&Limits) -> usize| limit(if limit(&given) == limit(&default) { &own } else { &given });
        let limits =
            Limits { depth: pick(|it| it.depth), size: pick(|it| it.size), nodes: given.nodes.or(own.nodes), ..given };
        TreeInput { handle, limits }
    }

    /// Asked anew each time, because a callback may have disposed the tree.
    fn id(&self) -> Result<Id> {
        required_id(&self.handle)
    }

    /// The handle of the node that has this origin. Undefined if a callback has since taken it from the tree.
    pub fn node_at(&self, origin: Id) -> JsValue {
        let is_in_same_tree = |id| inspect(|forest| forest.is_in_tree_of(origin, id));
        let find = |handles: &Handles| failure::call(&handles.node_at, &self.handle, &origin.into()).ok();
        HANDLES
            .with(|handles| handles.get().filter(|_| self.id().is_ok_and(is_in_same_tree)).and_then(find))
            .unwrap_or_default()
    }

    pub(super) fn provenance(&self) -> Result<Provenance> {
        self.id().map(|id| inspect(|forest| forest.info(id).provenance.clone()))
    }
}

impl Input for TreeInput {
    fn open<'a>(&'a self, cx: Cx<'a>, _: Reading) -> Result<Stream<'a>> {
        let id = self.id()?;
        Ok(Box::new(Subtree::new(inspect(|forest| forest.snapshot(cx, id, self.limits))?, 0)))
    }
}

#[wasm_bindgen(js_name = treeConnect)]
pub fn connect(id_of: JsValue, node_at: JsValue) {
    HANDLES.with(|handles| _ = handles.get_or_init(|| Handles { id_of, node_at }));
}
