//! `whitespace: 'rendered'`: CSS Text's white space processing, on the items of one tree.

use std::borrow::Cow;

use super::{Flags, ItemId, ItemKind, Model, text::is_break};
use crate::{
    node::{Document, Kind},
    rules::{
        Whitespace,
        display::{Display, Layout, Spaces},
    },
    text::chars,
};

/// The end of the line that is being laid out.
#[derive(Default)]
struct Line {
    has_content: bool,
    /// The text whose last space vanishes if the line ends here.
    last_space: Option<ItemId>,
    /// Optional breaks since the last content. They vanish there too.
    breaks: Vec<ItemId>,
}

struct Open {
    end: ItemId,
    layout: Layout,
    /// The line outside, if this element has lines of its own.
    outer_line: Option<Line>,
}

struct Layouter<'m, 'a> {
    model: &'m mut Model<'a>,
    line: Line,
}

pub fn collapse<'a>(model: &mut Model<'a>, document: &Document<'a>, first: ItemId) {
    if model.settings.whitespace != Whitespace::Rendered {
        return;
    }
    let mut open = vec![Open { end: model.len(), layout: Layout::ROOT, outer_line: None }];
    let (mut id, mut layouter) = (first, Layouter { model, line: Line::default() });
    while let Some(parent) = open.last_mut() {
        if id == parent.end {
            layouter.leave(parent);
            open.pop();
            continue;
        }
        let (item, inherited) = (*layouter.model.item(id), parent.layout);
        let layout = match item.kind {
            ItemKind::Node(Kind::Element) => Some(Layout::of(document, item.node, inherited)),
            ItemKind::Node(Kind::TemplateContent) => Some(Layout { display: Display::Apart, ..Layout::ROOT }),
            ItemKind::Node(Kind::ShadowRoot) => Some(Layout { display: Display::Apart, ..inherited }),
            _ => None,
        };
        match (layout, item.kind) {
            (Some(layout), _) => open.push(Open { end: item.end, layout, outer_line: layouter.enter(layout.display) }),
            (_, ItemKind::Node(Kind::Text | Kind::Cdata)) => layouter.text(id, inherited.spaces),
            (_, ItemKind::Node(Kind::EntityReference)) if item.end == id + 1 => layouter.add_content(),
            _ => {}
        }
        id += 1;
    }
    remove_dropped(model, first);
}

impl<'a> Layouter<'_, 'a> {
    fn enter(&mut self, display: Display) -> Option<Line> {
        match display {
            Display::Block => self.end_line(),
            Display::Atomic | Display::Marked => self.add_content(),
            Display::Inline | Display::Apart => {}
        }
        matches!(display, Display::Atomic | Display::Apart).then(|| std::mem::take(&mut self.line))
    }

    fn leave(&mut self, element: &mut Open) {
        match element.layout.display {
            Display::Inline => {}
            Display::Marked => self.add_content(),
            _ => self.end_line(),
        }
        if let Some(outer) = element.outer_line.take() {
            self.line = outer;
        }
    }

    fn add_content(&mut self) {
        (self.line.has_content, self.line.last_space) = (true, None);
        self.line.breaks.clear();
    }

    fn end_line(&mut self) {
        self.take_back_spaces();
        self.line.has_content = false;
    }

    fn take_back_spaces(&mut self) {
        if let Some(id) = self.line.last_space.take() {
            self.set(id, self.model.item(id).value.trim_end_matches(' '));
        }
        while let Some(id) = self.line.breaks.pop() {
            self.set(id, "");
        }
    }

    fn set(&mut self, id: ItemId, value: &'a str) {
        self.model.items[id as usize].value = value;
        if value.is_empty() {
            self.model.items[id as usize].flags |= Flags::DROPPED;
        }
    }

    fn text(&mut self, id: ItemId, spaces: Spaces) {
        let text = self.model.item(id).value;
        match spaces {
            Spaces::Trim => self.set(id, chars::trim(text)),
            Spaces::Keep => self.add_content(),
            Spaces::Collapse if self.model.settings.optional_breaks && is_break(text) => self.optional_break(id),
            Spaces::Collapse | Spaces::KeepBreaks => self.collapsible(id, squeeze(text, spaces == Spaces::KeepBreaks)),
        }
    }

    /// Of two spaces in a row a browser keeps the first. But a break gives way to a later space, on both sides, since
    /// the expected one may stand for nothing.
    fn optional_break(&mut self, id: ItemId) {
        if !self.line.has_content || self.line.last_space.is_some() {
            return self.set(id, "");
        }
        self.set(id, " ");
        if self.model.is_adding_expected {
            self.model.flag(id, Flags::OPTIONAL);
        } else if !self.line.breaks.is_empty() {
            return self.set(id, "");
        }
        self.line.breaks.push(id);
    }

    fn collapsible(&mut self, id: ItemId, text: Cow<'a, str>) {
        let mut text = self.model.cx.keep(text);
        if text.starts_with(' ') && (!self.line.has_content || self.line.last_space.is_some()) {
            text = &text[1..];
        }
        if text.starts_with('\n') || text.starts_with(' ') {
            self.take_back_spaces();
        }
        self.set(id, text);
        if !text.is_empty() {
            self.add_content();
            self.line.has_content = !text.ends_with('\n');
            self.line.last_space = text.ends_with(' ').then_some(id);
        }
    }
}

/// Makes each run of white space one space, or with `keeps_breaks` its line feeds alone if it has any.
fn squeeze(text: &str, keeps_breaks: bool) -> Cow<'_, str> {
    if !text.bytes().any(|byte| matches!(byte, b'\n' | b'\t' | b'\r')) && !text.contains("  ") {
        return text.into();
    }
    let (mut squeezed, mut rest) = (String::new(), text);
    while !rest.is_empty() {
        let (word, after) = rest.split_at(rest.find(chars::is_space_char).unwrap_or(rest.len()));
        rest = after.trim_start_matches(chars::is_space_char);
        let run = &after[..after.len() - rest.len()];
        squeezed.push_str(word);
        if keeps_breaks && run.contains('\n') {
            squeezed.extend(run.matches('\n'));
        } else if !run.is_empty() {
            squeezed.push(' ');
        }
    }
    squeezed.into()
}

fn remove_dropped(model: &mut Model, first: ItemId) {
    let mut kept = first;
    let items = &mut model.items[first as usize..];
    let mut new_ids: Vec<_> = items
        .iter()
        .map(|item| {
            let id = kept;
            kept += u32::from(!item.is(Flags::DROPPED));
            id
        })
        .collect();
    new_ids.push(kept);
    for index in 0..items.len() {
        let item = super::Item { end: new_ids[(items[index].end - first) as usize], ..items[index] };
        items[(new_ids[index] - first) as usize] = item;
    }
    model.items.truncate(kept as usize);
}
