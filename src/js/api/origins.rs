//! Between the ids of a document and the caller's nodes that it was read from, with `Reading::surroundings`.

use foldhash::HashMap;
use js_sys::Map;
use wasm_bindgen::JsValue;

use super::{subject::Subject, tree};
use crate::{
    dom::{Document, Kind, NodeId},
    js::{dom, strings},
};

impl Subject {
    /// The caller's own node. Undefined for markup and plain input.
    pub fn node_at(&self, document: &Document, id: NodeId) -> JsValue {
        if matches!(self, Subject::Plain(_)) { JsValue::UNDEFINED } else { self.object_at(document, id) }
    }

    /// As [`Subject::node_at`], but for plain input too.
    pub fn object_at(&self, document: &Document, id: NodeId) -> JsValue {
        let objects = match self {
            Subject::Markup(_) => return JsValue::UNDEFINED,
            Subject::Tree(tree) => return tree.node_at(document.origin(id)),
            Subject::Live(node) => &node.0,
            Subject::Plain(tree) => &tree.0,
        };
        let Some(object) = objects.seen.borrow().get(document.origin(id) as usize).cloned() else {
            return JsValue::UNDEFINED;
        };
        if id == 0 || document.kind(id) != Kind::Attribute {
            return object;
        }
        let name = document.name(id);
        let namespace = name.namespace.map_or(JsValue::UNDEFINED, strings::to_js);
        dom::attribute_node(&object, &strings::to_js(name.node_name), &namespace)
    }

    /// The id of each of the caller's nodes, if the document holds it.
    pub fn ids_of(&self, document: &Document, nodes: &[JsValue]) -> Vec<Option<NodeId>> {
        if let Subject::Tree(_) = self {
            let ids: HashMap<_, _> = (0..document.len()).map(|id| (document.origin(id), id)).collect();
            return nodes.iter().map(|node| ids.get(&tree::id_of(node).ok()??).copied()).collect();
        }
        // A map of the few that are wanted is cheaper than one of the whole tree.
        let ids = Map::new();
        let holder = |node: &JsValue| if dom::type_of(node) == 2 { dom::parent_of(node) } else { node.clone() };
        let holders: Vec<_> = nodes.iter().map(holder).collect();
        holders.iter().for_each(|holder| drop(ids.set(holder, &JsValue::NULL)));
        let mut missing = ids.size();
        for id in (0..document.len()).filter(|&id| document.kind(id) != Kind::Attribute) {
            if missing == 0 {
                break;
            }
            let object = self.object_at(document, id);
            if ids.has(&object) {
                ids.set(&object, &id.into());
                missing -= 1;
            }
        }
        let find = |(node, holder): (&JsValue, &JsValue)| {
            let id = ids.get(holder).as_f64()? as NodeId;
            if node == holder { Some(id) } else { self.attribute_id(document, id, node) }
        };
        nodes.iter().zip(&holders).map(find).collect()
    }

    /// By name, since some DOMs make a new node for an attribute each time.
    fn attribute_id(&self, document: &Document, element: NodeId, attribute: &JsValue) -> Option<NodeId> {
        let name = ["name", "nodeName"].iter().find_map(|key| strings::from_js(&dom::property(attribute, key)))?;
        let named = || document.attributes(element).filter(|&id| document.name(id).node_name == name);
        named().skip(1).find(|&id| self.object_at(document, id) == *attribute).or_else(|| named().next())
    }
}
