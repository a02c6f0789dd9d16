//! The name of a plain node, from whichever parts of it are written.

use std::borrow::Cow;

use crate::dom::{Cx, Kind, Name, NameParts, ns};

/// `nodeName`, `localName`, `prefix` and `namespaceURI`, each missing, null or a string.
pub type Written<'w> = [Option<Option<&'w str>>; 4];

/// Nothing if the node needs a name and has none.
pub fn complete<'a>(cx: Cx<'a>, kind: Kind, [node_name, local, prefix, namespace]: Written) -> Option<&'a Name<'a>> {
    let node_name = node_name.flatten().filter(|name| !name.is_empty() && *name != "#namespace");
    if !matches!(kind, Kind::Element | Kind::Attribute) {
        let may_be_empty = matches!(kind, Kind::Namespace | Kind::Doctype).then_some("");
        let node_name = node_name.or(local.flatten()).or(prefix.flatten()).or(may_be_empty)?;
        return Some(cx.copy_name(NameParts::bare(node_name)));
    }
    let namespace = namespace.flatten().filter(|namespace| !namespace.is_empty());
    let node_name: Cow<str> = match (node_name, prefix.flatten(), local.flatten()) {
        (Some(node_name), ..) => node_name.into(),
        (None, Some(prefix), Some(local)) if !prefix.is_empty() => format!("{prefix}:{local}").into(),
        (None, _, local) => local?.into(),
    };
    let lowered;
    let (local, prefix) = match local.zip(prefix) {
        Some(both) => both,
        None => {
            let is_html = kind == Kind::Element && namespace == Some(ns::HTML);
            let is_in_capitals = is_html && !node_name.bytes().any(|byte| byte.is_ascii_lowercase());
            lowered = is_in_capitals.then(|| node_name.to_ascii_lowercase());
            let whole = lowered.as_deref().unwrap_or(&node_name);
            let halves = whole.split_once(':').filter(|_| prefix != Some(None));
            let local = local.unwrap_or(Some(halves.map_or(whole, |(_, local)| local)));
            (local, prefix.unwrap_or(halves.filter(|&(_, rest)| Some(rest) == local).map(|(prefix, _)| prefix)))
        }
    };
    let prefix = prefix.filter(|prefix| !prefix.is_empty());
    Some(cx.copy_name(NameParts { node_name: &node_name, local, prefix, namespace }))
}
