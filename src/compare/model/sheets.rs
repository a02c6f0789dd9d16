//! The text of each `<style>`, in CSS's canonical form.

use foldhash::HashMap;

use super::{Flags, ItemId, Model};
use crate::{
    dom::Kind,
    rules::{
        Settings, Whitespace, html,
        style::{self, Content},
    },
};

fn reads_sheets(settings: &Settings) -> bool {
    settings.html_attributes && settings.whitespace != Whitespace::Preserve
}

impl Model<'_> {
    /// Whether it is text that is compared as CSS. Text with a pattern is matched with the other side's own text.
    pub fn is_sheet(&self, id: ItemId) -> bool {
        let item = self.item(id);
        reads_sheets(self.settings)
            && item.is_a(Kind::Text)
            && !item.is(Flags::PATTERN)
            && self.document(id).is_some_and(|it| it.parent(item.node).is_some_and(|parent| html::is_sheet(it, parent)))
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
