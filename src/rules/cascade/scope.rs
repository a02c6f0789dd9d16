//! The rules of a document or of one shadow root, indexed so that an element is tried on few of them.

use foldhash::HashMap;

use super::sheet::{Rule, Sheets};
use crate::{
    dom::{Document, Kind, NodeId, ns},
    rules::{
        html,
        selector::{KnownTree, Target},
    },
};

pub struct RuleIndex {
    rules: Vec<Rule>,
    pub ranks: Vec<u32>,
    /// Rules by a name, id or class that their subject must have, in lower case, or by one of the keys below.
    index: HashMap<String, Vec<u32>>,
}

const ANY_ELEMENT: &str = "";

fn key_of(role: Target) -> &'static str {
    match role {
        Target::Host => " host",
        Target::Slotted => " slotted",
        Target::Part => " part",
        _ => ANY_ELEMENT,
    }
}

impl RuleIndex {
    pub fn read(
        document: &Document,
        page: &KnownTree,
        root: NodeId,
        given: &[String],
        reads_own_sheets: bool,
    ) -> RuleIndex {
        let mut sheets = Sheets::default();
        given.iter().for_each(|text| sheets.add(text, root, true));
        let (mut id, mut templates) = (root, vec![root]);
        while reads_own_sheets && id < document.end(root) {
            while templates.pop_if(|template| document.end(*template) <= id).is_some() {}
            if page.scope_of(id) != root {
                id = document.end(id);
                continue;
            }
            if document.kind(id) == Kind::TemplateContent {
                templates.push(id);
            } else if is_style_element(document, id) {
                let within = templates.last().copied().unwrap_or(root);
                sheets.add(&document.string_value(id), within, surely_applies(document, id));
            }
            id += 1;
        }
        let mut index = HashMap::<String, Vec<u32>>::default();
        for (Rule { selector, .. }, number) in sheets.rules.iter().zip(0..) {
            let key = match selector.target {
                Target::Slotted | Target::Part => key_of(selector.target).into(),
                _ => selector.key().to_ascii_lowercase(),
            };
            let host = selector.may_match_host().then(|| key_of(Target::Host).into());
            [key].into_iter().chain(host).for_each(|key| index.entry(key).or_default().push(number));
        }
        RuleIndex { ranks: sheets.layers.ranks(), rules: sheets.rules, index }
    }

    /// The rules that could match an element that has this role in the scope, each with its place in the order.
    pub fn rules_for(&self, document: &Document, element: NodeId, role: Target) -> Vec<(u32, &Rule)> {
        let mut keys = vec![key_of(role)];
        if role == Target::Element && !self.rules.is_empty() {
            keys.push(document.name(element).key());
            keys.extend(document.attribute(element, "id"));
            keys.extend(document.attribute(element, "class").unwrap_or("").split_ascii_whitespace());
        }
        let numbers = keys.iter().filter_map(|key| self.index.get(&key.to_ascii_lowercase())).flatten();
        let is_in_reach =
            |rule: &Rule| role != Target::Element || (rule.root..document.end(rule.root)).contains(&element);
        numbers.map(|&number| (number, &self.rules[number as usize])).filter(|it| is_in_reach(it.1)).collect()
    }
}

pub fn is_style_element(document: &Document, id: NodeId) -> bool {
    let name = document.name(id);
    document.kind(id) == Kind::Element
        && name.key() == "style"
        && matches!(name.namespace, None | Some(ns::HTML | ns::SVG))
}

/// Not for some media only, in another language, as an alternative sheet, or only without scripts.
fn surely_applies(document: &Document, style: NodeId) -> bool {
    let is = |name, usual: &str| {
        document.attribute(style, name).is_none_or(|it| it.is_empty() || it.eq_ignore_ascii_case(usual))
    };
    let parent = document.parent(style).and_then(|parent| html::tag(document, parent));
    is("media", "all") && is("type", "text/css") && is("title", "") && parent != Some("noscript")
}
