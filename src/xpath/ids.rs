//! Which attributes are IDs (section 5.2.1): `id` as in browsers, `xml:id`, and those that the internal subset declares.

use foldhash::HashMap;

use super::table::hash;
use crate::{
    base::text::chars,
    dom::{Document, Kind, NodeId},
};

/// The attributes, sorted by the hash of their values.
pub fn index(document: &Document) -> Vec<(u32, NodeId)> {
    let declared = AttributeTypes::of(document);
    let (mut ids, mut element) = (Vec::new(), "");
    for id in 0..document.len() {
        let name = document.name(id);
        if document.kind(id) != Kind::Attribute {
            element = name.node_name;
        } else if name.is_plain("id") || name.is_xml("id") || declared.get(element, name.node_name) == "ID" {
            ids.push((hash(document.text(id)), id));
        }
    }
    ids.sort_unstable();
    ids
}

/// The first word of each attribute's declared type, by the names of the element and the attribute.
pub struct AttributeTypes<'a>(HashMap<(&'a str, &'a str), &'a str>);

impl<'a> AttributeTypes<'a> {
    /// Reads each `'<!ATTLIST' Name (Name AttType DefaultDecl)* '>'`. A DOM keeps the internal subset as text alone.
    pub fn of(document: &Document<'a>) -> Self {
        let doctype = document.children(0).find(|&id| document.kind(id) == Kind::Doctype);
        let mut subset = doctype.and_then(|id| document.details(id)?.internal_subset).unwrap_or("");
        let (mut declared, mut element, mut before) = (HashMap::default(), None, ["", ""]);
        // How many words of an attribute's definition were read.
        let mut words = 0;
        while !subset.is_empty() {
            let spans = [("<!--", "-->"), ("<?", "?>"), ("\"", "\""), ("'", "'")];
            let span = spans.iter().find_map(|&(open, close)| Some(subset.strip_prefix(open)?.split_once(close)));
            if let Some(halves) = span {
                (subset, words) = (halves.map_or("", |(_, rest)| rest), 0);
                continue;
            }
            let length = subset.find(|c| matches!(c, '<' | '>') || chars::is_space_char(c)).unwrap_or(subset.len());
            let (word, rest) = subset.split_at(length.max(1));
            subset = rest;
            match (before, word) {
                _ if chars::is_blank(word) => continue,
                (_, ">") => element = None,
                (["<", "!ATTLIST"], _) => (element, words) = (Some(word), 0),
                (_, "#IMPLIED" | "#REQUIRED") => words = 0,
                ([_, attribute], _) => {
                    words += 1;
                    // The first declaration of an attribute is binding.
                    if let Some(element) = element.filter(|_| words == 2) {
                        declared.entry((element, attribute)).or_insert(word);
                    }
                }
            }
            before = [before[1], word];
        }
        AttributeTypes(declared)
    }

    /// The empty string if it is not declared.
    pub fn get(&self, element: &'a str, attribute: &'a str) -> &'a str {
        self.0.get(&(element, attribute)).copied().unwrap_or("")
    }
}
