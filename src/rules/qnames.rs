//! The attributes whose values XML Schema and WSDL define as QNames, or as lists of them.

use crate::dom::{Document, NodeId, ns};

const WSDL_1: &str = "http://schemas.xmlsoap.org/wsdl/";
const WSDL_2: &str = "http://www.w3.org/ns/wsdl";

/// This runs for each attribute, and for most it ends at the length of a namespace.
#[inline(always)]
pub fn is_qname_attribute(document: &Document, attribute: NodeId) -> bool {
    let name = document.name(attribute);
    let namespace = name.namespace.or_else(|| document.name(document.parent(attribute)?).namespace);
    namespace.is_some_and(|namespace| {
        namespace.len() >= WSDL_2.len() && is_listed(namespace, name.key(), name.namespace.is_some())
    })
}

/// `namespace` is the attribute's if it is qualified, and else its element's.
fn is_listed(namespace: &str, name: &str, is_qualified: bool) -> bool {
    let names = match (namespace, is_qualified) {
        (ns::XS, false) => "type ref base itemType memberTypes substitutionGroup refer notQName defaultAttributes",
        (WSDL_1, false) => "type element message binding",
        ("http://schemas.xmlsoap.org/wsdl/soap/" | "http://schemas.xmlsoap.org/wsdl/soap12/", false) => "message",
        // Here a binding's `type` is a URI.
        (WSDL_2, false) => "element ref interface extends binding",
        ("http://www.w3.org/ns/wsdl/soap", false) => "element",
        ("http://www.w3.org/ns/wsdl/soap", true) => "code subcodes",
        ("http://www.w3.org/ns/wsdl/http", false) => "type",
        ("http://www.w3.org/ns/wsdl-extensions", true) => "interface binding",
        _ => return false,
    };
    names.split(' ').any(|listed| listed == name)
}
