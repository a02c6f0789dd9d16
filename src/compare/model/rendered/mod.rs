//! `whitespace: 'rendered'`: CSS Text's white space processing, on the items of one tree.
//!
//! This file walks the elements and says where lines start and end. `line` says what becomes of the spaces in them.

mod line;
mod squeeze;

use self::line::{Layouter, Line, notes_spacing};
use super::{Flags, Item, ItemId, ItemKind, MarkedDocument, Model};
use crate::{
    dom::Kind,
    rules::{
        Whitespace,
        display::{Display, Layout},
    },
};

struct Open {
    end: ItemId,
    layout: Layout,
    /// The line outside, if this element has lines of its own.
    outer_line: Option<Line>,
    /// If a shadow root of this element would be part of a line: whether content comes before it there.
    follows_content: Option<bool>,
    /// The `shadow_ends` that its shadow root leaves to that line.
    shadow_ends: Vec<ItemId>,
    /// Whether this is such a shadow root.
    is_inline_shadow: bool,
}

impl Open {
    fn new(end: ItemId, layout: Layout) -> Open {
        Open { end, layout, outer_line: None, follows_content: None, shadow_ends: Vec::new(), is_inline_shadow: false }
    }
}

pub fn collapse<'a>(model: &mut Model<'a>, tree: &MarkedDocument<'a>, first: ItemId) {
    if model.settings.whitespace != Whitespace::Rendered {
        return;
    }
    if tree.has_inner_trees {
        find_hosts(model, tree, first);
    }
    let layout = Layout { spaces: model.outer_spaces, ..Layout::ROOT };
    let mut open = vec![Open::new(model.len(), layout)];
    let (mut id, mut layouter) = (first, Layouter { model, line: Line::default() });
    while let [outer @ .., parent] = &mut open[..] {
        if id == parent.end {
            if let Some(host) = outer.last_mut().filter(|_| parent.is_inline_shadow) {
                host.shadow_ends = layouter.leave_shadow_ends();
            }
            layouter.leave(parent);
            open.pop();
            continue;
        }
        let (item, inherited) = (*layouter.model.item(id), parent.layout);
        match item.kind {
            ItemKind::Node(Kind::Element) => open.push(layouter.element(tree, id, inherited)),
            ItemKind::Node(Kind::TemplateContent) => {
                open.push(layouter.enter(id, Layout { display: Display::Apart, ..Layout::ROOT }));
            }
            ItemKind::Node(Kind::ShadowRoot) => {
                let root = layouter.enter(id, Layout { display: Display::Apart, ..inherited });
                let is_inline_shadow = parent.follows_content.is_some();
                layouter.line.has_content = parent.follows_content == Some(true);
                open.push(Open { is_inline_shadow, ..root });
            }
            ItemKind::Node(Kind::Text | Kind::Cdata) => layouter.text(id, inherited.spaces),
            ItemKind::Node(Kind::EntityReference) if item.end == id + 1 => layouter.add_content(),
            _ => {}
        }
        id += 1;
    }
    remove_dropped(model, first);
    if notes_spacing(model) {
        let spacing = Flags::STARTS_LINE | Flags::ENDS_LINE | Flags::COLLAPSED;
        model.spacing.resize(first as usize, Flags::NONE);
        for item in &mut model.items[first as usize..] {
            model.spacing.push(item.flags.take(spacing));
        }
    }
}

/// Hosts go by name, so that both sides lay them out alike though only one may show its shadow root.
fn find_hosts(model: &mut Model, tree: &MarkedDocument, first: ItemId) {
    let roots = model.items[first as usize..].iter().filter(|it| it.is_a(Kind::ShadowRoot) && !it.is(Flags::OPTIONAL));
    for root in roots {
        // A root that is declared in markup is the content of a template in its host.
        let steps = if tree.document.kind(root.node) == Kind::ShadowRoot { 1 } else { 2 };
        if let Some(host) = tree.document.lineage(root.node).nth(steps) {
            model.hosts.insert(tree.document.name(host).expanded);
        }
    }
}

impl Layouter<'_, '_> {
    /// An inline element whose content is ignored, slotted or in a shadow root is not empty, so the spaces beside it
    /// count.
    fn element(&mut self, tree: &MarkedDocument, id: ItemId, inherited: Layout) -> Open {
        let (model, node) = (&*self.model, self.model.item(id).node);
        let mut layout = Layout::of(&tree.document, node, inherited);
        let is_filled_elsewhere = || {
            let name = tree.document.name(node);
            (name.key() == "slot" || model.hosts.contains(&name.expanded))
                && model.parts(id).all(|part| model.item(part).is(Flags::KEYED) || model.item(part).is_blank())
        };
        let is_in_line = matches!(layout.display, Display::Inline | Display::Marked);
        let follows_content = is_in_line.then_some(self.line.has_content);
        if layout.display == Display::Inline && (tree.hides_content(node) || is_filled_elsewhere()) {
            layout.display = Display::Atomic;
        }
        Open { follows_content, ..self.enter(id, layout) }
    }

    fn enter(&mut self, id: ItemId, layout: Layout) -> Open {
        match layout.display {
            Display::Block => self.end_line(),
            Display::Atomic => self.add_content(),
            Display::Marked => self.add_mark(),
            Display::ZeroWidth => self.add_edges(true, true),
            Display::Inline | Display::Apart => {}
        }
        let has_own_lines = matches!(layout.display, Display::Atomic | Display::Apart);
        let outer_line = has_own_lines.then(|| std::mem::take(&mut self.line));
        self.add_quote(layout);
        Open { outer_line, ..Open::new(self.model.item(id).end, layout) }
    }

    fn leave(&mut self, element: &mut Open) {
        self.add_quote(element.layout);
        match element.layout.display {
            Display::Inline | Display::ZeroWidth => {}
            Display::Marked => self.add_mark(),
            _ => self.end_line(),
        }
        if let Some(outer) = element.outer_line.take() {
            self.line = outer;
        }
        self.line.shadow_ends.append(&mut element.shadow_ends);
    }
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
        let item = Item { end: new_ids[(items[index].end - first) as usize], ..items[index] };
        items[(new_ids[index] - first) as usize] = item;
    }
    model.items.truncate(kept as usize);
}
