//! From nodes to items: the walk over a document. Text, attributes, types and inner trees have files of their own.

use std::ops::Range;

use super::{
    Flags, ItemId, ItemKind, MarkedDocument, Model, Note, namespaces::Scopes, pairs::Pairs, properties::Properties,
    text::TextRun,
};
use crate::{
    base::error::Result,
    compare::strict::{StrictRules, node::doctype_strings},
    dom::{Document, Kind, NodeId, holes},
    rules::{
        Annotation, Joining, Settings,
        selection::Mark,
        whitespace::{self, Indentation},
    },
};

/// A container whose content is being added.
pub struct Frame {
    /// Nothing for the nodes that the caller gave, which are items even where children of their kind are not.
    pub item: Option<ItemId>,
    pub content: Range<NodeId>,
    pub next: NodeId,
    /// `xml:space="preserve"` is in force.
    pub preserves_space: bool,
    /// Which of its blank text is indentation, once that was asked.
    pub indentation: Option<Indentation>,
    pub is_element_only: bool,
    /// The child that was already added as a shadow root.
    pub declared_shadow: Option<NodeId>,
    /// Nothing unless its children are keys and values.
    pub pairs: Option<Pairs>,
}

pub struct Builder<'m, 'a> {
    pub model: &'m mut Model<'a>,
    pub settings: &'a Settings<'a>,
    pub tree: &'a MarkedDocument<'a>,
    pub document: &'a Document<'a>,
    pub frames: Vec<Frame>,
    pub run: Option<TextRun<'a>>,
    pub scopes: Scopes<'a>,
    pub properties: Properties<'a>,
    pub has_patterns: bool,
    /// The option that the last `<select>` shows unasked.
    pub default_option: Option<NodeId>,
    /// Kept between elements, to spare an allocation for each.
    pub attribute_order: Vec<(u32, u32)>,
}

pub fn build<'a>(model: &mut Model<'a>, tree: &'a MarkedDocument<'a>, nodes: Range<NodeId>) -> Result<()> {
    let document = &tree.document;
    let mut builder = Builder {
        settings: model.settings,
        model,
        tree,
        document,
        frames: Vec::new(),
        run: None,
        scopes: Scopes::default(),
        properties: Properties::default(),
        has_patterns: document.markup().is_some_and(|markup| markup.has_patterns),
        default_option: None,
        attribute_order: Vec::new(),
    };
    builder.open(None, nodes, whitespace::is_preserved_above(document));
    while let Some(frame) = builder.frames.last_mut() {
        let id = frame.next;
        if id < frame.content.end {
            frame.next = document.end(id);
            if frame.pairs.is_some() {
                builder.advance_pairs(id);
            }
            builder.node(id)?;
        } else {
            if frame.pairs.is_some() {
                builder.end_pair();
            }
            builder.end_run();
            if let Some(item) = builder.frames.pop().and_then(|frame| frame.item) {
                builder.model.close(item);
            }
        }
    }
    Ok(())
}

impl<'a> Builder<'_, 'a> {
    #[inline(always)]
    pub fn frame(&mut self) -> &mut Frame {
        let last = self.frames.len() - 1;
        &mut self.frames.as_mut_slice()[last]
    }

    fn open(&mut self, item: Option<ItemId>, content: Range<NodeId>, preserves_space: bool) {
        let (next, indentation, declared_shadow) = (content.start, None, None);
        self.frames.push(Frame {
            item,
            content,
            next,
            preserves_space,
            indentation,
            is_element_only: false,
            declared_shadow,
            pairs: None,
        });
    }

    #[inline(always)]
    fn node(&mut self, id: NodeId) -> Result<()> {
        let (kind, is_given) = (self.document.kind(id), self.frame().item.is_none());
        let is_alone = is_given && (id..self.document.end(id)) == self.frame().content;
        match kind {
            _ if self.tree.marks.has(id, Mark::Ignored) || self.frame().declared_shadow == Some(id) => {}
            Kind::Text | Kind::Cdata if !is_alone => self.text(id),
            Kind::Element => return self.element(id),
            Kind::Attribute => return self.attribute(id, Flags::NONE),
            Kind::EntityReference if !self.settings.is_dom && self.document.end(id) > id + 1 => {
                self.frame().next = id + 1
            }
            Kind::TemplateContent | Kind::ShadowRoot => self.inner_tree(id),
            _ if self.settings.skips(kind) && !is_alone => {
                if self.settings.joining != Joining::AcrossSkipped {
                    self.end_run();
                }
            }
            _ => return self.other(id, kind),
        }
        Ok(())
    }

    /// Adds the item for a node.
    #[inline(always)]
    pub fn push(&mut self, kind: Kind, id: NodeId, value: &'a str) -> ItemId {
        let name = self.document.name(id);
        let name = kind.fixed_name().map_or(self.settings.name_id(name), |it| it.id);
        let item = self.model.push(ItemKind::Node(kind), name, value, id);
        if self.has_patterns && holes::has_holes(value) {
            self.model.flag(item, Flags::PATTERN);
        }
        if self.settings.is_level_3 && value.is_empty() && self.document.value(id).is_none() {
            self.model.flag(item, Flags::NULL);
        }
        item
    }

    #[cold]
    pub fn note(&mut self, note: Note, value: &'a str, id: NodeId) {
        let item = self.model.push(ItemKind::Note, note as u32, value, id);
        self.model.flag(item, Flags::KEYED);
    }

    pub fn open_container(&mut self, item: ItemId, id: NodeId) {
        let (end, preserves_space) = (self.document.end(id), self.frame().preserves_space);
        if self.settings.unordered || self.tree.marks.has(id, Mark::Unordered) {
            self.model.flag(item, Flags::UNORDERED);
        }
        let start = if self.tree.marks.has(id, Mark::ChildrenIgnored) { end } else { self.document.attributes(id).end };
        self.open(Some(item), start..end, preserves_space);
        if self.tree.marks.has(id, Mark::UnorderedPairs) {
            self.model.flag(item, Flags::UNORDERED);
            self.frame().pairs = Some(Pairs::BeforeKey);
        }
    }

    #[cold]
    fn other(&mut self, id: NodeId, kind: Kind) -> Result<()> {
        self.end_run();
        let seen_as = match kind {
            Kind::Fragment if !self.settings.is_dom => Kind::Document,
            Kind::Cdata if !self.settings.is_dom => Kind::Text,
            kind => kind,
        };
        let item = self.push(seen_as, id, self.document.text(id));
        if kind == Kind::Doctype {
            let rules = if self.settings.is_level_3 { StrictRules::Dom3 } else { StrictRules::Whatwg };
            let notes = [Note::PublicId, Note::SystemId, Note::InternalSubset];
            for (note, value) in notes.into_iter().zip(doctype_strings(rules, self.document.details(id))) {
                value.inspect(|value| self.note(note, value, id));
            }
            if self.settings.html_attributes && self.document.details(id).is_some_and(|it| it.forces_quirks) {
                self.note(Note::Mode, "quirks", id);
            }
            self.model.close(item);
            if rules == StrictRules::Dom3 {
                self.model.flag(item, Flags::UNORDERED);
                self.open_container(item, id);
            }
        } else if kind.is_container() {
            self.open_container(item, id);
        } else {
            self.add_base_uri(id)?;
            self.model.close(item);
        }
        Ok(())
    }

    fn element(&mut self, id: NodeId) -> Result<()> {
        self.end_run();
        let (document, name) = (self.document, self.document.name(id));
        let item = self.push(Kind::Element, id, "");
        if self.settings.element_prefixes
            && (self.settings.namespace_prefixes || !self.settings.named.local_names.has(name))
        {
            name.prefix.inspect(|prefix| self.note(Note::Prefix, prefix, id));
        }
        if self.settings.in_scope_namespaces {
            let is_in_element = self.frame().item.is_some_and(|parent| self.model.item(parent).is_a(Kind::Element));
            let namespaces = self.scopes.describe(document, id, is_in_element);
            self.note(Note::Namespaces, self.model.cx.keep(namespaces), id);
        }
        let annotation = self.annotate(id)?;
        let space = self.attributes(id)?;
        self.open_container(item, id);
        if self.settings.named.unordered_elements.has(name) {
            self.model.flag(item, Flags::UNORDERED);
        }
        if let Some(space) = space {
            self.frame().preserves_space = space == "preserve";
        }
        if self.frame().content.is_empty() && self.tree.marks.has(id, Mark::ChildrenIgnored) {
            return Ok(());
        }
        if annotation.is_some() || self.tree.marks.has(id, Mark::QName) {
            self.typed_content(item, id, annotation.unwrap_or(Annotation::Mixed))?;
        }
        if name.key() == "template" && self.settings.inner_trees {
            self.missing_content(id);
        }
        if self.tree.has_inner_trees && self.settings.declared_shadow_roots {
            self.declared_shadow_root(id);
        }
        Ok(())
    }
}
