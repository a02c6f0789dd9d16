//! The `itemsEqual` option: from the items that the core asks about to the values that the caller's function sees.

use std::{cell::RefCell, rc::Rc};

use foldhash::HashMap;
use js_sys::Array;
use wasm_bindgen::JsValue;

use super::{failure, subject::Subject};
use crate::{
    base::error::{Error, Result},
    dom::{Context, Document, Reading},
    js::{dom, strings},
    rules::{ItemRef, ItemsEqual},
    write::plain,
};

/// Gives the value at an index of a side, and its subject if it is a node.
pub type Items<'i> = &'i dyn Fn(usize, usize) -> (&'i JsValue, Option<&'i Subject>);

/// The callback sees the caller's own values and nodes, and plain copies of the nodes within markup or a plain tree.
pub fn items_equal<'i>(callback: JsValue, items: Items<'i>, reading: Reading) -> ItemsEqual<'i> {
    let known = RefCell::new(HashMap::<(usize, usize), Array>::default());
    let resolve = move |side, item: ItemRef| -> Result<JsValue> {
        if let Some(text) = item.text {
            return Ok(plain_text(text));
        }
        let (value, subject) = items(side, item.index);
        let Some((subject, node)) = subject.zip(item.node).filter(|it| it.1 != 0 || matches!(it.0, Subject::Markup(_)))
        else {
            return Ok(value.clone());
        };
        if !known.borrow().contains_key(&(side, item.index)) {
            let nodes = nodes_by_id(subject, reading)?;
            known.borrow_mut().insert((side, item.index), nodes);
        }
        Ok(known.borrow()[&(side, item.index)].get(node))
    };
    Rc::new(move |a, b| {
        let answer = failure::call(&callback, &resolve(0, a)?, &resolve(1, b)?)?;
        match answer.as_bool() {
            None if !answer.is_undefined() && !answer.is_null() => {
                Err(Error::usage("itemsEqual must return true, false or nothing"))
            }
            answer => Ok(answer),
        }
    })
}

fn plain_text(text: &str) -> JsValue {
    let node = js_sys::Object::new();
    for (key, value) in [("nodeType", 3.into()), ("nodeName", "#text".into()), ("nodeValue", strings::to_js(text))] {
        let _ = js_sys::Reflect::set(&node, &key.into(), &value);
    }
    node.into()
}

fn nodes_by_id(subject: &Subject, reading: Reading) -> Result<Array> {
    let cx = &Context::new();
    let document = Document::read(cx, subject.input(), reading)?;
    if subject.node_at(&document, 0)?.is_undefined() {
        return dom::link_plain_nodes(&plain::flat_json(&document), true);
    }
    (0..document.len()).map(|id| subject.node_at(&document, id)).collect()
}
