//! The children of a shadow host are shown in its slots, and inherit from them.

use foldhash::HashMap;

use super::{Display, Layout, Layouts};
use crate::{
    base::{error::Result, text::chars},
    dom::{Document, Kind, NodeId},
    rules::{html, shadow},
};

/// Each host's slots, by its id and their name.
pub struct Slots(HashMap<String, NodeId>);

impl Slots {
    pub fn new(document: &Document) -> Slots {
        let (mut slots, mut open) = (HashMap::default(), Vec::new());
        for id in 0..document.len() {
            while open.pop_if(|&mut (root, _)| document.end(root) <= id).is_some() {}
            if document.kind(id).is_inner_tree() {
                open.push((id, shadow::host_of(document, id)));
            } else if let Some(&(_, Some(host))) = open.last().filter(|_| html::tag(document, id) == Some("slot")) {
                slots.entry(format!("{host} {}", document.attribute(id, "name").unwrap_or(""))).or_insert(id);
            }
        }
        Slots(slots)
    }

    pub fn slot_for(&self, host: NodeId, name: &str) -> Option<NodeId> {
        (!self.0.is_empty()).then(|| self.0.get(&format!("{host} {name}")).copied()).flatten()
    }

    fn assigned_slot(&self, document: &Document, id: NodeId) -> Option<NodeId> {
        let host = document.parent(id).filter(|_| !self.0.is_empty() && document.kind(id) == Kind::Element)?;
        self.slot_for(host, document.attribute(id, "slot").unwrap_or(""))
    }

    /// The node that it inherits from. The content of a template has none, as it is shown elsewhere.
    pub fn flat_parent(&self, document: &Document, id: NodeId) -> Option<NodeId> {
        match document.kind(id) {
            Kind::TemplateContent | Kind::ShadowRoot => shadow::host_of(document, id),
            _ => self.assigned_slot(document, id).or(document.parent(id)),
        }
    }
}

/// What is around a slot in its shadow tree.
struct Neighbours {
    /// Whether something is before it in its line, and after it.
    in_line: [bool; 2],
    /// Whether that line is apart from the host's.
    is_enclosed: bool,
}

impl Layouts<'_, '_> {
    /// The children of a host are laid out where they stand, so what their slots do is added to it and to them.
    pub(super) fn adjust_for_slots(&mut self, id: NodeId, mut layout: Layout) -> Result<Layout> {
        if let Some(slot) = self.slots.slot_for(id, "") {
            let (in_slot, Neighbours { in_line, is_enclosed }) = (self.resolved(slot)?.layout, self.neighbours(slot)?);
            let has_extra_content =
                [0, 1].map(|end| layout.has_extra_content[end] || in_slot.has_extra_content[end] || in_line[end]);
            let display = if is_enclosed { layout.display.around_own_lines() } else { layout.display };
            layout = Layout { display, has_extra_content, holds_only_boxes: false, ..in_slot };
        }
        let document = self.document();
        let is_named = document.attribute(id, "slot").is_some_and(|name| !name.is_empty());
        if let Some(slot) = self.slots.assigned_slot(document, id).filter(|_| is_named) {
            let is_alone = layout.display.has_own_lines() || self.neighbours(slot)?.in_line == [false; 2];
            layout.display = if is_alone { layout.display.or(Display::Apart) } else { Display::Unknown };
        }
        Ok(layout)
    }

    fn neighbours(&mut self, slot: NodeId) -> Result<Neighbours> {
        /// Past this many nodes, the slot is taken to have neighbours. It keeps a host with many slots linear.
        const MOST_SEEN: usize = 200;
        let (mut in_line, mut id, mut seen) = ([None; 2], slot, 0);
        loop {
            let is_enclosed = self.resolved(id)?.layout.display.has_own_lines();
            let document = self.document();
            let parent = document.parent(id).filter(|_| document.kind(id) == Kind::Element);
            let Some(parent) = parent.filter(|_| !is_enclosed) else {
                let is_enclosed = parent.is_some();
                return Ok(Neighbours { in_line: in_line.map(|it| it == Some(true)), is_enclosed });
            };
            let siblings: Vec<_> = document.children(parent).take(MOST_SEEN).collect();
            seen += siblings.len();
            if seen >= MOST_SEEN {
                return Ok(Neighbours { in_line: [true; 2], is_enclosed: false });
            }
            let (before, after) = siblings.split_at(siblings.partition_point(|&sibling| sibling < id));
            let extra = self.resolved(parent)?.layout.has_extra_content;
            let before: Vec<_> = before.iter().rev().copied().collect();
            for (end, side) in [&before[..], &after[1..]].into_iter().enumerate() {
                in_line[end] = in_line[end].or(self.starts_with_inline(side)?).or(extra[end].then_some(true));
            }
            id = parent;
        }
    }

    /// Whether the first of these nodes that is in the flow is part of a line. Nothing if none is in the flow.
    fn starts_with_inline(&mut self, nodes: &[NodeId]) -> Result<Option<bool>> {
        for &id in nodes {
            let document = self.document();
            match document.kind(id) {
                Kind::Element => match self.resolved(id)?.layout.display {
                    Display::Apart => {}
                    display => return Ok(Some(display != Display::Block)),
                },
                kind if kind.is_text() && !chars::is_blank(document.text(id)) => return Ok(Some(true)),
                _ => {}
            }
        }
        Ok(None)
    }
}

impl Display {
    /// What it comes to if all its content is in a box with lines of its own.
    fn around_own_lines(self) -> Display {
        if matches!(self, Display::Inline | Display::InlineOrApart) { Display::Atomic } else { self }
    }
}
