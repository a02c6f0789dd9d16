//! Counts the places where some nodes are in a tree. Each run of siblings that starts like them is compared.

use std::{ops::Range, rc::Rc};

use super::{
    operands::{Operands, first_element},
    sides::Sides,
};
use crate::{
    base::error::{Error, Result},
    base::text::chars,
    compare::model::{Flags, MarkedDocument, Model},
    dom::Cx,
    dom::{Document, Kind, NodeId, holes::ANY},
    parse::html::{self, Opening},
    rules::Settings,
    rules::html::declared_shadow_root,
};

/// The nodes to look for.
pub struct Wanted {
    pub nodes: Range<NodeId>,
    /// The ids of the names of those that are not text.
    solid: Vec<u32>,
    starts_with_text: bool,
    ends_with_text: bool,
}

/// Sees a place that does not match, with its model.
pub type Miss<'m, 'a> = &'m mut dyn FnMut(Sides<'a>, &Model<'a>) -> Result<()>;

/// How many times the expected side is in the actual one.
pub fn count<'a>(cx: Cx<'a>, operands: &'a Operands<'a>, miss: Miss<'_, 'a>) -> Result<usize> {
    let (Operands { settings, actual, .. }, mut count) = (operands, 0);
    for expected in &operands.expected {
        let wanted = Wanted::new(&expected.document, settings).map(Rc::new);
        let wanted = wanted.ok_or_else(|| Error::usage("there is nothing to look for"))?;
        for nodes in wanted.candidates(actual, settings) {
            let (nodes, wanted) = ([wanted.nodes.clone(), nodes], Some(wanted.clone()));
            let sides = Sides { cx, trees: [expected, actual], nodes, wanted };
            let (is_equal, model) = sides.are_equal(settings)?;
            if is_equal {
                count += 1;
            } else {
                miss(sides, &model)?;
            }
        }
    }
    Ok(count)
}

/// A `<head>` or a `<body>` that is written alone is what is wanted, and not the page that the parser makes of it.
fn lone_page_part(document: &Document, counts: impl Fn(&NodeId) -> bool) -> Option<NodeId> {
    let markup = document.markup().filter(|it| it.is_adaptable() && document.is_html())?;
    let root = first_element(document).filter(|_| html::opening(markup.text()) != Opening::Page)?;
    document.lone_part(root, |id| !counts(id))
}

impl Wanted {
    /// The content of a document or a fragment without the blank text around it, or else the node itself.
    fn new(document: &Document, settings: &Settings) -> Option<Wanted> {
        let counts = |&id: &NodeId| match document.kind(id) {
            kind if kind.is_text() => !chars::is_blank(document.text(id)),
            kind => !settings.skips(kind),
        };
        let top: Vec<_> = match document.kind(0) {
            Kind::Document => {
                lone_page_part(document, counts).or_else(|| first_element(document)).into_iter().collect()
            }
            Kind::Fragment => document.children(0).filter(counts).collect(),
            _ => vec![0],
        };
        let (&first, &last) = top.first().zip(top.last())?;
        let solid = top
            .iter()
            .filter(|&&id| !document.kind(id).is_text())
            .map(|&id| settings.name_id(document.name(id)))
            .collect();
        let (starts_with_text, ends_with_text) = (document.kind(first).is_text(), document.kind(last).is_text());
        Some(Wanted { nodes: first..document.end(last), solid, starts_with_text, ends_with_text })
    }

    /// Runs of siblings in `tree`, in open and declared shadow roots too, but not in what is ignored or in other templates.
    fn candidates(&self, tree: &MarkedDocument, settings: &Settings) -> Vec<Range<NodeId>> {
        let (document, mut found) = (&tree.document, Vec::new());
        self.among(document, &[0], settings, &mut found);
        let mut id = 0;
        while id < document.len() {
            let is_inert = match document.kind(id) {
                Kind::TemplateContent => {
                    document.parent(id).and_then(|it| declared_shadow_root(document, it)).is_none()
                }
                kind => kind == Kind::Doctype,
            };
            if tree.hides_content(id) || is_inert {
                id = document.end(id);
                continue;
            }
            if document.kind(id).is_container() {
                self.among(
                    document,
                    &document.children(id).filter(|&it| !tree.ignores(it)).collect::<Vec<_>>(),
                    settings,
                    &mut found,
                );
            }
            id += 1;
        }
        found
    }

    fn among(&self, document: &Document, siblings: &[NodeId], settings: &Settings, found: &mut Vec<Range<NodeId>>) {
        let is_solid = |kind: Kind| !kind.is_text() && !settings.skips(kind);
        let solid: Vec<_> = (0..siblings.len()).filter(|&at| is_solid(document.kind(siblings[at]))).collect();
        let after_solid = |index: usize| index.checked_sub(1).map_or(0, |before| solid[before] + 1);
        let before_solid = |index: usize| solid.get(index).copied().unwrap_or(siblings.len());
        let may_be_first = if settings.unordered { usize::MAX } else { 1 };
        for index in 0..(solid.len() + 1).saturating_sub(self.solid.len()) {
            let past = index + self.solid.len();
            let start = if self.starts_with_text { after_solid(index) } else { before_solid(index) };
            let end = if self.ends_with_text { before_solid(past) } else { after_solid(past) };
            let is_first = |&name: &u32| name == settings.name_id(document.name(siblings[solid[index]]));
            if start < end && (self.solid.is_empty() || self.solid.iter().take(may_be_first).any(is_first)) {
                found.push(siblings[start]..document.end(siblings[end - 1]));
            }
        }
    }

    /// Text at either end of what is wanted may be part of a longer text, and `unordered` holds for the run too.
    pub fn loosen(&self, model: &mut Model) {
        if model.settings.unordered && self.solid.len() > 1 {
            let (expected, actual) = model.roots();
            model.flag(expected, Flags::UNORDERED);
            model.flag(actual, Flags::UNORDERED);
        }
        let top = model.children(0);
        for (is_text, end, is_start) in
            [(self.starts_with_text, top.first(), true), (self.ends_with_text, top.last(), false)]
        {
            if let Some(&id) = end.filter(|&&id| is_text && model.item(id).is_a(Kind::Text)) {
                let value = model.item(id).value;
                model.items[id as usize].value =
                    model.cx.keep(if is_start { [ANY, value] } else { [value, ANY] }.concat());
                model.flag(id, Flags::PATTERN);
            }
        }
    }
}
