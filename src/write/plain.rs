//! A document as plain nodes.
//!
//! The JSON is a flat list, so that no parser has to recurse: for each node by id, its parent's id, the property of
//! the parent that holds it, and the node with its lists empty.

use super::json::Json;
use crate::{
    base::text::escape,
    dom::{Document, Kind, NodeId},
};

/// The version of the plain-tree format that is written.
pub const VERSION: u32 = 1;

pub fn flat_json(document: &Document) -> String {
    let mut json = Json::default();
    for id in 0..document.len() {
        let property = match document.kind(id) {
            Kind::Attribute => "attributes",
            Kind::Entity => "entities",
            Kind::Notation => "notations",
            Kind::TemplateContent => "content",
            Kind::ShadowRoot => "shadowRoot",
            _ => "childNodes",
        };
        json.raw(if id == 0 { "[" } else { "," }).number(document.parent(id).unwrap_or(0));
        json.raw(",\"").raw(property).raw("\",{");
        if id == 0 {
            json.raw("\"domeq\":").number(VERSION).raw(",");
        }
        node(&mut json, document, id);
        if id == 0 && document.is_html() != document.has_html_names() {
            json.key("contentType").string(if document.is_html() { "text/html" } else { "application/xml" });
        }
        json.raw("}");
    }
    json.0 + "]"
}

fn node(json: &mut Json, document: &Document, id: NodeId) {
    let (kind, name) = (document.kind(id), document.name(id));
    json.raw("\"nodeType\":").number(kind.node_type().into()).key("nodeName").string(name.node_name);
    if matches!(kind, Kind::Element | Kind::Attribute) {
        json.key("localName").nullable(name.local).key("prefix").nullable(name.prefix);
        json.key("namespaceURI").nullable(name.namespace);
    }
    match kind {
        Kind::Element => json.raw(",\"attributes\":[],\"childNodes\":[]"),
        Kind::Attribute => references(json.key("nodeValue").nullable(document.value(id)), document.text(id)),
        Kind::Doctype => json.raw(",\"entities\":[],\"notations\":[]"),
        Kind::Notation => json,
        _ if kind.is_container() => json.raw(",\"childNodes\":[]"),
        _ => json.key("nodeValue").nullable(document.value(id)),
    };
    let details = document.details(id).cloned().unwrap_or_default();
    if matches!(kind, Kind::Doctype | Kind::Entity | Kind::Notation) {
        json.key("publicId").nullable(details.public_id).key("systemId").nullable(details.system_id);
    }
    if kind == Kind::Doctype {
        json.key("internalSubset").nullable(details.internal_subset);
    }
    if details.forces_quirks {
        json.key("compatMode").string("BackCompat");
    }
    if details.scripting {
        json.key("scripting").raw("true");
    }
    for (key, value) in [("type", details.type_name), ("nonce", details.hidden_nonce)] {
        if let Some(value) = value {
            json.key(key).string(value);
        }
    }
}

/// A value cannot show a reference to an unread entity, so such an attribute gets children, as in DOM 3.
fn references<'j>(json: &'j mut Json, mut value: &str) -> &'j mut Json {
    let mut opener = ",\"childNodes\":[";
    let text = |json: &mut Json, text| {
        json.raw("{\"nodeType\":3,\"nodeName\":\"#text\"").key("nodeValue").string(text).raw("}");
    };
    while let Some((before, entity, rest)) = escape::split_reference(value) {
        text(json.raw(opener), before);
        json.raw(",{\"nodeType\":5").key("nodeName").string(entity).raw("}");
        (opener, value) = (",", rest);
    }
    if opener == "," {
        text(json.raw(opener), value);
        json.raw("]");
    }
    json
}
