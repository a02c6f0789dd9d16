//! The page around a live node, or around a plain tree that is a copy of one.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::{PlainTree, strings, walk::Objects};
use crate::{
    base::{error::Result, limits::Limits},
    dom::{Cx, Document, Page, Reading},
    rules::COMPUTED,
};

#[wasm_bindgen(module = "/src/js/page.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    fn surroundings(node: &JsValue, with_sheets: bool, properties: &str) -> Result<JsValue>;
    #[wasm_bindgen(catch, js_name = hasComputedStyles)]
    fn has_computed_styles(node: &JsValue, properties: &str) -> Result<bool>;
    #[wasm_bindgen(catch, js_name = computedStyle)]
    fn computed_style(element: &JsValue, properties: &str) -> Result<Option<Array>>;
}

impl Page for Objects {
    fn surroundings<'a>(&'a self, cx: Cx<'a>, with_sheets: bool) -> Result<Option<Document<'a>>> {
        let root = surroundings(&self.root, with_sheets, COMPUTED)?;
        if root.is_undefined() {
            return Ok(None);
        }
        // The caller's limits are on the node, and not on how deep in its page it lies.
        let limits = Limits { depth: usize::MAX, ..Limits::default() };
        Document::read(cx, &**self.ancestors.get_or_init(|| Box::new(PlainTree::new(root, limits))), Reading::WHOLE)
            .map(Some)
    }

    fn has_computed_styles(&self) -> Result<bool> {
        has_computed_styles(&self.root, COMPUTED)
    }

    fn computed_style(&self, origin: u32, is_ancestor: bool) -> Result<Option<Vec<String>>> {
        let Some(objects) = (if is_ancestor { self.ancestors.get().map(|tree| &tree.0) } else { Some(self) }) else {
            return Ok(None);
        };
        let texts = computed_style(&objects.at(origin), COMPUTED)?;
        Ok(texts.map(|texts| texts.iter().filter_map(|text| strings::from_js(&text)).collect()))
    }
}
