//! Walks the elements of one tree, and says where lines start and end.

use super::{
    line::{Layouter, Line},
    pairing::{Pairing, Written},
};
use crate::{
    base::error::Result,
    compare::model::{Flags, ItemId, ItemKind, MarkedDocument, TreeItems},
    dom::{Kind, NodeId},
    rules::{
        Whitespace,
        layout::{Display, Layout, Spaces},
    },
};

struct Open {
    end: ItemId,
    layout: Layout,
    /// Whether its own text stays as it is written, since that is the same on both sides.
    is_passed_over: bool,
    /// Whether its last child so far is a block, or it has none yet.
    is_after_block: bool,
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
        let (outer_line, follows_content, shadow_ends) = Default::default();
        Open {
            end,
            layout,
            is_passed_over: false,
            is_after_block: true,
            outer_line,
            follows_content,
            shadow_ends,
            is_inline_shadow: false,
        }
    }
}

pub struct Walk<'w, 'm, 'a> {
    pub layouter: Layouter<'m, 'a>,
    pub pairing: &'w Pairing,
    pub part: &'w TreeItems<'a>,
}

impl<'a> Walk<'_, '_, 'a> {
    /// `other` is the tree in the same place on the other side.
    pub fn run(&mut self, other: Option<&TreeItems<'a>>) -> Result<()> {
        let around = |part: &TreeItems<'a>| part.tree.layouts(self.layouter.model, |all| all.around(part.first_node));
        let (own, others) = (around(self.part)?, other.map(around).transpose()?);
        let mut open = vec![Open::new(self.part.items.end, self.choose(own, others))];
        let mut id = self.part.items.start;
        while let [outer @ .., parent] = &mut open[..] {
            if id == parent.end {
                if let Some(host) = outer.last_mut().filter(|_| parent.is_inline_shadow) {
                    host.shadow_ends = self.layouter.leave_shadow_ends();
                }
                self.leave(parent);
                open.pop();
                continue;
            }
            let (item, written) = (*self.layouter.model.item(id), self.pairing.written[id as usize]);
            let is_left_alone = parent.is_passed_over && written == Written::Same;
            match item.kind {
                ItemKind::Node(
                    Kind::Element | Kind::Document | Kind::Fragment | Kind::TemplateContent | Kind::ShadowRoot,
                ) if is_left_alone => {
                    id = item.end - 1;
                }
                ItemKind::Node(Kind::ShadowRoot) => {
                    let layout = Layout { display: Display::Apart, ..self.layout(id)? };
                    let root = self.enter(id, layout);
                    let is_inline_shadow = parent.follows_content.is_some();
                    self.layouter.line.has_content = parent.follows_content == Some(true);
                    open.push(Open { is_inline_shadow, ..root });
                }
                ItemKind::Node(kind @ (Kind::Element | Kind::Document | Kind::Fragment | Kind::TemplateContent)) => {
                    let layout = self.layout(id)?;
                    parent.is_after_block = parent.layout.holds_only_boxes && self.is_block(id)?;
                    let mut entered = match kind {
                        Kind::Element => self.element(id, layout),
                        _ => self.enter(id, Layout { display: Display::Apart, ..layout }),
                    };
                    if layout.display.has_own_lines() || kind != Kind::Element {
                        entered.is_passed_over = written == Written::SameOutside && self.differs_only_in_blocks(id)?;
                        id = if written == Written::Same { item.end - 1 } else { id };
                    }
                    open.push(entered);
                }
                _ if parent.is_passed_over => {}
                ItemKind::Node(Kind::Text | Kind::Cdata) => {
                    let may_be_dropped = std::mem::take(&mut parent.is_after_block) && parent.layout.holds_only_boxes;
                    if !self.is_rendered(id) {
                        self.layouter.text(id, &Layout { spaces: Spaces::Keep, ..parent.layout });
                    } else if may_be_dropped && item.is_blank() && (id + 1 == parent.end || self.is_block(id + 1)?) {
                        self.layouter.drop_text(id);
                    } else {
                        self.layouter.text(id, &parent.layout);
                    }
                }
                ItemKind::Node(Kind::EntityReference) if item.end == id + 1 => self.layouter.add_content(),
                _ => {}
            }
            id += 1;
        }
        Ok(())
    }

    /// The layout that both sides give to an item and its partner.
    fn layout(&mut self, id: ItemId) -> Result<Layout> {
        let model = &*self.layouter.model;
        let of = |tree: &'a MarkedDocument<'a>, node: NodeId| tree.layouts(model, |all| all.of(node));
        let own = of(self.part.tree, model.item(id).node)?;
        let partner =
            self.pairing.partner(id).and_then(|other| Some((model.tree_of(other)?.tree, model.item(other).node)));
        let others = partner.map(|(tree, node)| of(tree, node)).transpose()?;
        let layout = self.choose(own, others);
        // Where only some parts of a tree are rendered, each of them starts a line.
        let is_outside = self.layouter.model.settings.whitespace != Whitespace::Rendered && !self.is_rendered(id);
        Ok(if is_outside { Layout::ROOT } else { layout })
    }

    /// False where `within` asks for other white space.
    fn is_rendered(&self, id: ItemId) -> bool {
        let model = &*self.layouter.model;
        model.settings.whitespace_in(self.part.tree.marks.scope(model.item(id).node)) == Whitespace::Rendered
    }

    fn is_block(&mut self, id: ItemId) -> Result<bool> {
        let item = self.layouter.model.item(id);
        let is_element = item.is_a(Kind::Element) && self.part.tree.document.name(item.node).key() != "br";
        Ok(is_element && self.layout(id)?.display == Display::Block)
    }

    fn choose(&mut self, own: Layout, others: Option<Layout>) -> Layout {
        let model = &mut *self.layouter.model;
        model.has_two_styles |= others.is_some_and(|others| others != own);
        others.filter(|_| model.variant.has_expected_styles != model.is_adding_expected).unwrap_or(own)
    }

    /// Whether each part that is not written the same has lines of its own, so that the item's own lines are the same.
    fn differs_only_in_blocks(&mut self, id: ItemId) -> Result<bool> {
        let model = &*self.layouter.model;
        let differing: Vec<_> =
            model.parts(id).filter(|&part| self.pairing.written[part as usize] != Written::Same).collect();
        for part in differing {
            let is_in_line = match self.layouter.model.item(part).kind {
                ItemKind::Node(Kind::Element) => !self.layout(part)?.display.has_own_lines(),
                ItemKind::Node(kind) => matches!(kind, Kind::ShadowRoot | Kind::EntityReference),
                kind => kind == ItemKind::Entry,
            };
            if is_in_line {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// An inline element whose content is ignored, slotted or in a shadow root is not empty, so the spaces beside it
    /// count.
    fn element(&mut self, id: ItemId, mut layout: Layout) -> Open {
        let (model, tree) = (&*self.layouter.model, self.part.tree);
        let (node, has_content) = (model.item(id).node, self.layouter.line.has_content);
        let is_filled_elsewhere = || {
            let name = tree.document.name(node);
            (name.key() == "slot" || model.hosts.contains(&name.expanded))
                && model.parts(id).all(|part| model.item(part).is(Flags::KEYED) || model.item(part).is_blank())
        };
        if layout.display == Display::InlineOrApart {
            // Were it apart, the line would still be empty after it, and that drops more.
            layout.display = if has_content { Display::Unknown } else { Display::Inline };
        }
        let follows_content = matches!(layout.display, Display::Inline | Display::Unknown).then_some(has_content);
        if layout.display == Display::Inline && (tree.hides_content(node) || is_filled_elsewhere()) {
            layout.display = Display::Atomic;
        }
        Open { follows_content, ..self.enter(id, layout) }
    }

    fn enter(&mut self, id: ItemId, layout: Layout) -> Open {
        let layouter = &mut self.layouter;
        match layout.display {
            Display::Block => layouter.end_line(),
            Display::Atomic => layouter.add_content(),
            Display::Unknown | Display::InlineOrApart => layouter.add_mark(),
            Display::ZeroWidth => layouter.add_edges(true, true),
            Display::Inline if layout.resizes_text => layouter.open_resized_text(),
            Display::Inline | Display::Apart => {}
        }
        let leaves_line = matches!(layout.display, Display::Atomic | Display::Apart);
        let outer_line = leaves_line.then(|| std::mem::take(&mut layouter.line));
        if layout.has_extra_content[0] {
            layouter.add_generated(&layout);
        }
        Open { outer_line, ..Open::new(layouter.model.item(id).end, layout) }
    }

    fn leave(&mut self, element: &mut Open) {
        let layouter = &mut self.layouter;
        if element.layout.has_extra_content[1] {
            layouter.add_generated(&element.layout);
        }
        match element.layout.display {
            Display::Inline | Display::ZeroWidth => {}
            Display::Unknown | Display::InlineOrApart => layouter.add_mark(),
            Display::Block | Display::Atomic | Display::Apart => layouter.end_line(),
        }
        if let Some(outer) = element.outer_line.take() {
            layouter.line = outer;
        }
        layouter.line.shadow_ends.append(&mut element.shadow_ends);
    }
}
