//! Goes through a live tree in document order with web-sys, and has each node gathered on the way.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::Node;

use super::{
    data,
    gatherer::{Gatherer, NodeType},
};
use crate::{
    base::text::chars,
    dom::Kind,
    js::{dom, strings},
};

pub enum Visit {
    /// `parent` is the kind of the node whose child it is.
    Node {
        node: Node,
        node_type: NodeType,
        parent: Option<Kind>,
    },
    InnerTree(Kind, Node),
    /// A text area's present value.
    Text(String),
    Close(Kind),
}

/// What a container holds besides its children.
enum Extra {
    InnerTree(Kind, Node),
    Declaration(Node),
    Text(String),
}

struct Open {
    kind: Kind,
    /// Last first.
    extras: Vec<Extra>,
    next_child: Option<Node>,
}

pub struct Traversal {
    pub gatherer: Gatherer,
    root: Option<Node>,
    open: Vec<Open>,
}

impl Iterator for Traversal {
    type Item = Visit;

    fn next(&mut self) -> Option<Visit> {
        loop {
            let Some(open) = self.open.last_mut() else { return self.root.take().map(|root| self.visit_apart(root)) };
            let parent = open.kind;
            if let Some(extra) = open.extras.pop() {
                return Some(self.visit_extra(extra));
            }
            let Some(child) = open.next_child.take() else {
                self.open.pop();
                return Some(Visit::Close(parent));
            };
            if parent == Kind::Document && is_only_syntax(&child) {
                open.next_child = child.next_sibling();
                continue;
            }
            let node_type = NodeType(self.gatherer.gather(&child));
            open.next_child = next_sibling(&child, node_type);
            return Some(self.enter(child, node_type, Some(parent)));
        }
    }
}

impl Traversal {
    pub fn new(root: Node, gatherer: Gatherer) -> Self {
        Traversal { gatherer, root: Some(root), open: Vec::new() }
    }

    /// A node that is not a child.
    fn visit_apart(&mut self, node: Node) -> Visit {
        let node_type = NodeType(self.gatherer.gather(&node));
        self.enter(node, node_type, None)
    }

    #[cold]
    fn visit_extra(&mut self, extra: Extra) -> Visit {
        match extra {
            Extra::Text(text) => Visit::Text(text),
            Extra::Declaration(node) => self.visit_apart(node),
            Extra::InnerTree(kind, node) => {
                self.open.push(Open { kind, extras: Vec::new(), next_child: node.first_child() });
                Visit::InnerTree(kind, node)
            }
        }
    }

    fn enter(&mut self, node: Node, node_type: NodeType, parent: Option<Kind>) -> Visit {
        if let Some(kind) = node_type.kind().filter(|kind| kind.is_container()) {
            self.open.push(match kind {
                Kind::Doctype => Open { kind, extras: declarations(&node), next_child: None },
                _ if node_type.may_have_extras() => self.open_with_extras(&node, node_type),
                _ => Open { kind, extras: Vec::new(), next_child: first_child(&node, node_type) },
            });
        }
        Visit::Node { node, node_type, parent }
    }

    #[cold]
    fn open_with_extras(&self, element: &Node, node_type: NodeType) -> Open {
        let found = self.gatherer.extras(element);
        let text = strings::from_js(&found.get(2));
        let next_child = if text.is_none() { first_child(element, node_type) } else { None };
        let extras = [
            text.filter(|text| !text.is_empty()).map(Extra::Text),
            as_node(found.get(1)).map(|root| Extra::InnerTree(Kind::ShadowRoot, root)),
            as_node(found.get(0)).map(|content| Extra::InnerTree(Kind::TemplateContent, content)),
        ];
        Open { kind: Kind::Element, extras: extras.into_iter().flatten().collect(), next_child }
    }
}

#[cold]
fn declarations(doctype: &Node) -> Vec<Extra> {
    let mut extras = Vec::new();
    for list in ["notations", "entities"].map(|key| dom::property(doctype, key)).iter().filter(|it| it.is_object()) {
        extras.extend(Array::from(list).iter().rev().filter_map(as_node).map(Extra::Declaration));
    }
    extras
}

fn as_node(value: JsValue) -> Option<Node> {
    value.is_object().then(|| value.unchecked_into())
}

fn first_child(node: &Node, node_type: NodeType) -> Option<Node> {
    if node_type.is_guarded() { as_node(dom::property(node, "firstChild")) } else { node.first_child() }
}

fn next_sibling(node: &Node, node_type: NodeType) -> Option<Node> {
    match node_type.kind() {
        _ if node_type.is_guarded() => as_node(dom::property(node, "nextSibling")),
        Some(Kind::Doctype) => as_node(dom::after_doctype(node)),
        _ => node.next_sibling(),
    }
}

/// xmldom keeps the XML declaration and the blank text under a document as nodes.
fn is_only_syntax(child: &Node) -> bool {
    match Kind::from_node_type(dom::type_of(child)) {
        Some(Kind::Text) => chars::is_blank(&data(child)),
        Some(Kind::ProcessingInstruction) => child.node_name() == "xml",
        _ => false,
    }
}
