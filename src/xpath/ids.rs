//! Which attributes are IDs (section 5.2.1): `id` as in browsers, `xml:id`, and those that the internal subset declares.

use foldhash::HashSet;

use super::table::hash;
use crate::{
    base::text::chars,
    dom::{Document, Kind, NodeId},
};

/// The attributes, sorted by the hash of their values.
pub fn index(document: &Document) -> Vec<(u32, NodeId)> {
    let doctype = document.children(0).find(|&id| document.kind(id) == Kind::Doctype);
    let declared = declared_ids(doctype.and_then(|id| document.details(id)?.internal_subset).unwrap_or(""));
    let (mut ids, mut element) = (Vec::new(), "");
    for id in 0..document.len() {
        let name = document.name(id);
        if document.kind(id) != Kind::Attribute {
            element = name.node_name;
        } else if name.is_plain("id") || name.is_xml("id") || declared.contains(&(element, name.node_name)) {
            ids.push((hash(document.text(id)), id));
        }
    }
    ids.sort_unstable();
    ids
}

/// The element's and the attribute's name in each `'<!ATTLIST' Name … Name 'ID' ('#IMPLIED' | '#REQUIRED')`. A DOM
/// keeps the subset as text alone.
fn declared_ids(mut subset: &str) -> HashSet<(&str, &str)> {
    let (mut declared, mut element, mut before) = (HashSet::default(), None, ["", ""]);
    while !subset.is_empty() {
        let spans = [("<!--", "-->"), ("<?", "?>"), ("\"", "\""), ("'", "'")];
        let span = spans.iter().find_map(|&(open, close)| Some(subset.strip_prefix(open)?.split_once(close)));
        if let Some(halves) = span {
            subset = halves.map_or("", |(_, rest)| rest);
            continue;
        }
        let length = subset.find(|c| matches!(c, '<' | '>') || chars::is_space_char(c)).unwrap_or(subset.len());
        let (word, rest) = subset.split_at(length.max(1));
        subset = rest;
        match (before, word) {
            _ if chars::is_blank(word) => continue,
            (_, ">") => element = None,
            (["<", "!ATTLIST"], _) => element = Some(word),
            ([attribute, "ID"], "#IMPLIED" | "#REQUIRED") => declared.extend(element.map(|name| (name, attribute))),
            _ => {}
        }
        before = [before[1], word];
    }
    declared
}
