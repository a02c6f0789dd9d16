//! The text of each `<style>`, in CSS's canonical form.

use foldhash::HashMap;

use super::{Flags, ItemId, Model, builder::Builder};
use crate::{
    dom::{Document, Kind, NodeId, holes},
    rules::{
        Settings, Whitespace, html,
        style::{self, Content},
    },
};

fn reads_sheets(settings: &Settings) -> bool {
    settings.html_attributes && settings.whitespace != Whitespace::Preserve
}

fn is_in_sheet(settings: &Settings, document: &Document, text: NodeId) -> bool {
    reads_sheets(settings) && document.parent(text).is_some_and(|parent| html::is_sheet(document, parent))
}

impl Builder<'_, '_> {
    /// Whether the text is a sheet of nothing but comments.
    #[cold]
    pub fn is_empty_sheet(&self, node: NodeId, text: &str) -> bool {
        is_in_sheet(self.settings, self.document, node) && !holes::has_holes(text) && style::is_empty(text)
    }
}

impl Model<'_> {
    /// Whether it is text that is compared as CSS. Text with a pattern is matched with the other side's own text.
    pub fn is_sheet(&self, id: ItemId) -> bool {
        let item = self.item(id);
        item.is_a(Kind::Text)
            && !item.is(Flags::PATTERN)
            && self.document(id).is_some_and(|it| is_in_sheet(self.settings, it, item.node))
    }
}

pub fn canonicalize(model: &mut Model) {
    if !reads_sheets(model.settings) {
        return;
    }
    let names = html::SHEET_NAMESPACES.map(|namespace| model.cx.expanded_id(namespace, "style"));
    let elements = (0..model.len()).filter(|&id| names.contains(&model.item(id).name));
    let whole_text = |element| if let [only] = model.children(element)[..] { Some(only) } else { None };
    let sheets: Vec<ItemId> = elements.filter_map(whole_text).filter(|&id| model.is_sheet(id)).collect();
    let (expected, actual) = sheets.split_at(sheets.partition_point(|&id| id < model.roots().1));
    // Most often both sides have the very same sheets, and those can be large.
    let text = |&id: &ItemId| model.item(id).value;
    let is_in_order = expected.len() == 1 || !(model.settings.unordered || model.seen.has(Flags::UNORDERED));
    if expected.is_empty() || actual.is_empty() || is_in_order && expected.iter().map(text).eq(actual.iter().map(text))
    {
        return;
    }
    let mut known = HashMap::<&str, &str>::default();
    for id in sheets {
        let text = model.item(id).value;
        let canonical = *known.entry(text).or_insert_with(|| model.cx.keep(style::canonical(text, Content::Sheet)));
        model.rewrite(id, canonical);
    }
}
