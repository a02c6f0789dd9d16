//! `whitespace: 'rendered'`: CSS Text's white space processing, on the items of one tree.

use std::borrow::Cow;

use super::{Flags, ItemId, ItemKind, Model, Tree, text::is_break};
use crate::{
    node::Kind,
    rules::{
        Whitespace,
        display::{Display, Layout, Spaces},
    },
    text::chars,
};

/// Browsers may drop a line feed beside it, where they keep a space. So there the two are kept apart.
const ZERO_WIDTH: char = '\u{200B}';

/// The end of the line that is being laid out.
#[derive(Default)]
struct Line {
    has_content: bool,
    /// The text whose last space vanishes if the line ends here.
    last_space: Option<ItemId>,
    /// The last content, if that is text.
    last_text: Option<ItemId>,
    /// Optional breaks since the last content. They vanish there too.
    breaks: Vec<ItemId>,
    /// Whether the last content is a zero-width space, and whether the white space since then has a line feed.
    is_after_zero_width: bool,
    has_line_feed: bool,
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

pub fn collapse<'a>(model: &mut Model<'a>, tree: &Tree<'a>, first: ItemId) {
    if model.settings.whitespace != Whitespace::Rendered {
        return;
    }
    if tree.has_inner_trees {
        find_hosts(model, tree, first);
    }
    let layout = Layout { spaces: model.outer_spaces, ..Layout::ROOT };
    let mut open = vec![Open { end: model.len(), layout, outer_line: None }];
    let (mut id, mut layouter) = (first, Layouter { model, line: Line::default() });
    while let Some(parent) = open.last_mut() {
        if id == parent.end {
            layouter.leave(parent);
            open.pop();
            continue;
        }
        let (item, inherited) = (*layouter.model.item(id), parent.layout);
        let layout = match item.kind {
            ItemKind::Node(Kind::Element) => Some(layouter.element(tree, id, inherited)),
            ItemKind::Node(Kind::TemplateContent) => Some(Layout { display: Display::Apart, ..Layout::ROOT }),
            ItemKind::Node(Kind::ShadowRoot) => Some(Layout { display: Display::Apart, ..inherited }),
            _ => None,
        };
        match (layout, item.kind) {
            (Some(layout), _) => open.push(Open { end: item.end, layout, outer_line: layouter.enter(layout) }),
            (_, ItemKind::Node(Kind::Text | Kind::Cdata)) => layouter.text(id, inherited.spaces),
            (_, ItemKind::Node(Kind::EntityReference)) if item.end == id + 1 => layouter.add_content(),
            _ => {}
        }
        id += 1;
    }
    remove_dropped(model, first);
}

/// Hosts go by name, so that both sides lay them out alike though only one may show its shadow root.
fn find_hosts(model: &mut Model, tree: &Tree, first: ItemId) {
    let roots = model.items[first as usize..].iter().filter(|it| it.is_a(Kind::ShadowRoot) && !it.is(Flags::OPTIONAL));
    for root in roots {
        // A root that is declared in markup is the content of a template in its host.
        let steps = if tree.document.kind(root.node) == Kind::ShadowRoot { 1 } else { 2 };
        if let Some(host) = tree.document.lineage(root.node).nth(steps) {
            model.hosts.insert(tree.document.name(host).expanded);
        }
    }
}

impl<'a> Layouter<'_, 'a> {
    /// An inline element whose content is ignored or in a shadow root is not empty, so the spaces beside it count.
    fn element(&self, tree: &Tree, id: ItemId, inherited: Layout) -> Layout {
        let (model, node) = (&*self.model, self.model.item(id).node);
        let layout = Layout::of(&tree.document, node, inherited);
        let is_bare_host = || {
            model.hosts.contains(&tree.document.name(node).expanded)
                && model.parts(id).all(|part| model.item(part).is(Flags::KEYED) || model.item(part).is_blank())
        };
        let is_opaque = layout.display == Display::Inline && (tree.hides_content(node) || is_bare_host());
        if is_opaque { Layout { display: Display::Atomic, ..layout } } else { layout }
    }

    fn enter(&mut self, layout: Layout) -> Option<Line> {
        match layout.display {
            Display::Block => self.end_line(),
            Display::Atomic | Display::Marked => self.add_content(),
            Display::ZeroWidth => self.add_edges(true, true),
            Display::Inline | Display::Apart => {}
        }
        let outer = matches!(layout.display, Display::Atomic | Display::Apart).then(|| std::mem::take(&mut self.line));
        if layout.is_quoted {
            self.add_content();
        }
        outer
    }

    fn leave(&mut self, element: &mut Open) {
        if element.layout.is_quoted {
            self.add_content();
        }
        match element.layout.display {
            Display::Inline | Display::ZeroWidth => {}
            Display::Marked => self.add_content(),
            _ => self.end_line(),
        }
        if let Some(outer) = element.outer_line.take() {
            self.line = outer;
        }
    }

    fn add_content(&mut self) {
        self.add_edges(false, false);
    }

    /// Adds content, of which it matters only whether each end is a zero-width space.
    fn add_edges(&mut self, starts_with_zero_width: bool, ends_with_zero_width: bool) {
        if let Some(id) = self.line.last_space.filter(|_| self.keeps_line_feed(starts_with_zero_width)) {
            self.set(id, self.model.cx.keep([self.model.item(id).value.trim_end_matches(' '), "\n"].concat()));
        }
        let line = &mut self.line;
        (line.has_content, line.last_space, line.last_text) = (true, None, None);
        (line.is_after_zero_width, line.has_line_feed) = (ends_with_zero_width, false);
        line.breaks.clear();
    }

    fn keeps_line_feed(&self, is_before_zero_width: bool) -> bool {
        self.line.has_line_feed && (is_before_zero_width || self.line.is_after_zero_width)
    }

    fn end_line(&mut self) {
        self.take_back_spaces();
        self.line.has_content = false;
        if let Some(id) = self.line.last_text.take() {
            self.mark_edge(id, Flags::ENDS_LINE);
        }
    }

    /// Further children may come between text and the edge of its line, and bring a space with them.
    fn mark_edge(&mut self, id: ItemId, edge: Flags) {
        if self.model.settings.partial && self.model.is_adding_expected {
            self.model.flag(id, edge);
        }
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
            Spaces::Keep => self.add_edges(text.starts_with(ZERO_WIDTH), text.ends_with(ZERO_WIDTH)),
            Spaces::Collapse if self.model.settings.optional_breaks && is_break(text) => self.optional_break(id),
            Spaces::Collapse | Spaces::KeepBreaks => self.collapsible(id, spaces == Spaces::KeepBreaks),
        }
    }

    /// Of two spaces in a row a browser keeps the first. But a break may give way to a later space, on both sides,
    /// since the expected one may stand for nothing.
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

    /// A space follows optional breaks. Unless they give way to it, the first of them is that space.
    fn meet_breaks(&mut self) {
        self.model.has_yielded_breaks = true;
        if !self.model.breaks_yield {
            let first = self.line.breaks.remove(0);
            self.take_back_spaces();
            self.model.items[first as usize].flags = Flags::NONE;
            self.line.last_space = Some(first);
        }
    }

    fn collapsible(&mut self, id: ItemId, keeps_breaks: bool) {
        let written = self.model.item(id).value;
        let (words, mut text) = (chars::trim(written), self.model.cx.keep(squeeze(written, keeps_breaks)));
        let leading = written.len() - written.trim_start_matches(chars::is_space_char).len();
        self.line.has_line_feed |= written[..leading].contains('\n');
        if text.starts_with(' ') && !self.line.breaks.is_empty() {
            self.meet_breaks();
        }
        if text.starts_with(' ') && (!self.line.has_content || self.line.last_space.is_some()) {
            text = &text[1..];
        }
        if text.starts_with('\n') || text.starts_with(' ') {
            self.take_back_spaces();
        }
        if text.starts_with(' ') && !words.is_empty() && self.keeps_line_feed(words.starts_with(ZERO_WIDTH)) {
            text = self.model.cx.keep(["\n", &text[1..]].concat());
        }
        self.set(id, text);
        if !words.is_empty() {
            if !self.line.has_content {
                self.mark_edge(id, Flags::STARTS_LINE);
            }
            self.add_edges(words.starts_with(ZERO_WIDTH), words.ends_with(ZERO_WIDTH));
            self.line.last_text = Some(id);
            self.line.has_line_feed = written[leading + words.len()..].contains('\n');
        }
        if !text.is_empty() {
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
        } else if run.contains('\n') && is_beside_zero_width(word, rest) {
            squeezed.push('\n');
        } else if !run.is_empty() {
            squeezed.push(' ');
        }
    }
    squeezed.into()
}

fn is_beside_zero_width(before: &str, after: &str) -> bool {
    !before.is_empty() && !after.is_empty() && (before.ends_with(ZERO_WIDTH) || after.starts_with(ZERO_WIDTH))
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
