//! Maps between the ids of a document and the caller's nodes that it was read from, with `Reading::surroundings`.

use foldhash::HashMap;
use js_sys::Map;
use wasm_bindgen::JsValue;

use super::{subject::Subject, tree};
use crate::{
    base::error::Result,
    dom::{Document, Kind, NodeId},
    js::{dom, strings},
};

impl Subject {
    /// The caller's own node. Undefined for markup and plain input.
    pub fn node_at(&self, document: &Document, id: NodeId) -> Result<JsValue> {
        if matches!(self, Subject::Plain(_)) { Ok(JsValue::UNDEFINED) } else { self.object_at(document, id) }
    }

    /// As [`Subject::node_at`], but for plain input too.
    pub fn object_at(&self, document: &Document, id: NodeId) -> Result<JsValue> {
        let objects = match self {
            Subject::Markup(_) => return Ok(JsValue::UNDEFINED),
            Subject::Tree(tree) => return Ok(tree.node_at(document.origin(id))),
            Subject::Live(node) => &node.0,
            Subject::Plain(tree) => &tree.0,
        };
        let object = objects.at(document.origin(id));
        if id == 0 || document.kind(id) != Kind::Attribute || object.is_undefined() {
            return Ok(object);
        }
        let name = document.name(id);
        let namespace = name.namespace.map_or(JsValue::UNDEFINED, strings::to_js);
        dom::attribute_node(&object, &strings::to_js(name.node_name), &namespace)
    }

    /// The id of each of the caller's nodes, if the document holds it.
    pub fn ids_of(&self, document: &Document, nodes: &[JsValue]) -> Result<Vec<Option<NodeId>>> {
        if let Subject::Tree(_) = self {
            let ids: HashMap<_, _> = (0..document.len()).map(|id| (document.origin(id), id)).collect();
            return Ok(nodes.iter().map(|node| ids.get(&tree::id_of(node).ok()??).copied()).collect());
        }
        // A map of the few that are wanted is cheaper than one of the whole tree.
        let ids = Map::new();
        let owner = |node: &JsValue| if dom::type_of(node)? == 2 { dom::parent_of(node) } else { Ok(node.clone()) };
        let owners = nodes.iter().map(owner).collect::<Result<Vec<_>>>()?;
        owners.iter().for_each(|owner| drop(ids.set(owner, &JsValue::NULL)));
        let mut missing = ids.size();
        for id in (0..document.len()).filter(|&id| document.kind(id) != Kind::Attribute) {
            if missing == 0 {
                break;
            }
            let object = self.object_at(document, id)?;
            if ids.has(&object) {
                ids.set(&object, &id.into());
                missing -= 1;
            }
        }
        let find = |(node, owner): (&JsValue, &JsValue)| {
            let Some(id) = ids.get(owner).as_f64().map(|id| id as NodeId) else { return Ok(None) };
            if node == owner { Ok(Some(id)) } else { self.attribute_id(document, id, node) }
        };
        nodes.iter().zip(&owners).map(find).collect()
    }

    /// By name, since some DOMs make a new node for an attribute each time.
    fn attribute_id(&self, document: &Document, element: NodeId, attribute: &JsValue) -> Result<Option<NodeId>> {
        let name = match strings::from_js(&dom::property(attribute, "name")?) {
            None => strings::from_js(&dom::property(attribute, "nodeName")?),
            name => name,
        };
        let mut named = document.attributes(element).filter(|&id| Some(document.name(id).node_name) == name.as_deref());
        let first = named.next();
        for id in named {
            if self.object_at(document, id)? == *attribute {
                return Ok(Some(id));
            }
        }
        Ok(first)
    }
}
