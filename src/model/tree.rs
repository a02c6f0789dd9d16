//! From nodes to items.

use std::{borrow::Cow, ops::Range};

use super::{Flags, ItemId, ItemKind, Model, Note, Tree, namespaces::Scopes, text::Run};
use crate::{
    StrictRules,
    error::Result,
    node::{Document, Kind, NodeId, ns},
    read::template,
    rules::{Annotation, Joining, Rules, Settings, html, selection::Mark},
    strict::node::doctype_strings,
    text::escape,
};

/// A container whose content is being added.
pub struct Frame {
    /// Nothing for the nodes that the caller gave, which are items even where children of their kind are not.
    pub item: Option<ItemId>,
    pub content: Range<NodeId>,
    pub next: NodeId,
    /// `xml:space="preserve"` is in force.
    pub preserves_space: bool,
    /// Whether it has text that is not blank, once that was asked.
    pub has_words: Option<bool>,
    pub is_element_only: bool,
    /// The child that was already added as a shadow root.
    declared_shadow: Option<NodeId>,
}

pub struct Builder<'m, 'a> {
    pub model: &'m mut Model<'a>,
    pub settings: &'a Settings<'a>,
    pub tree: &'a Tree<'a>,
    pub document: &'a Document<'a>,
    pub frames: Vec<Frame>,
    pub run: Option<Run<'a>>,
    pub scopes: Scopes<'a>,
    pub has_patterns: bool,
    default_option: Option<NodeId>,
    attribute_order: Vec<(u32, u32)>,
}

pub fn build<'a>(model: &mut Model<'a>, tree: &'a Tree<'a>, nodes: Range<NodeId>) -> Result<()> {
    let document = &tree.document;
    let mut builder = Builder {
        settings: model.settings,
        model,
        tree,
        document,
        frames: Vec::new(),
        run: None,
        scopes: Scopes::default(),
        has_patterns: document.markup().is_some_and(|markup| markup.has_patterns),
        default_option: None,
        attribute_order: Vec::new(),
    };
    let inherited = document.details(0).and_then(|root| root.inherited.iter().find(|it| it.0 == "xml:space"));
    let preserves_space = inherited.is_some_and(|it| it.1 == "preserve");
    builder.open(None, nodes, preserves_space);
    while let Some(frame) = builder.frames.last_mut() {
        let id = frame.next;
        if id < frame.content.end {
            frame.next = document.end(id);
            builder.node(id)?;
        } else {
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
        &mut self.frames[last]
    }

    fn open(&mut self, item: Option<ItemId>, content: Range<NodeId>, preserves_space: bool) {
        let (next, has_words, declared_shadow) = (content.start, None, None);
        self.frames.push(Frame {
            item,
            content,
            next,
            preserves_space,
            has_words,
            is_element_only: false,
            declared_shadow,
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
            _ => self.other(id, kind),
        }
        Ok(())
    }

    /// Adds the item for a node.
    #[inline(always)]
    pub fn push(&mut self, kind: Kind, id: NodeId, value: &'a str) -> ItemId {
        let name = self.document.name(id);
        let name = kind
            .fixed_name()
            .map_or(if self.settings.rules == Rules::Dom3 { name.id } else { name.expanded }, |it| it.id);
        let item = self.model.push(ItemKind::Node(kind), name, value, id);
        if self.has_patterns && template::has_holes(value) {
            self.model.flag(item, Flags::PATTERN);
        }
        if self.settings.rules == Rules::Dom3 && value.is_empty() && self.document.value(id).is_none() {
            self.model.flag(item, Flags::NULL);
        }
        item
    }

    #[cold]
    pub fn note(&mut self, note: Note, value: &'a str, id: NodeId) {
        let item = self.model.push(ItemKind::Note, note as u32, value, id);
        self.model.flag(item, Flags::KEYED);
    }

    fn open_container(&mut self, item: ItemId, id: NodeId) {
        let (end, preserves_space) = (self.document.end(id), self.frame().preserves_space);
        if self.settings.unordered || self.tree.marks.has(id, Mark::Unordered) {
            self.model.flag(item, Flags::UNORDERED);
        }
        let start = if self.tree.marks.has(id, Mark::ChildrenIgnored) { end } else { self.document.attributes(id).end };
        self.open(Some(item), start..end, preserves_space);
    }

    #[cold]
    fn other(&mut self, id: NodeId, kind: Kind) {
        self.end_run();
        let seen_as = match kind {
            Kind::Fragment if !self.settings.is_dom => Kind::Document,
            Kind::Cdata if !self.settings.is_dom => Kind::Text,
            kind => kind,
        };
        let item = self.push(seen_as, id, self.document.text(id));
        if kind == Kind::Doctype {
            let rules = if self.settings.rules == Rules::Dom3 { StrictRules::Dom3 } else { StrictRules::Whatwg };
            let notes = [Note::PublicId, Note::SystemId, Note::InternalSubset];
            for (note, value) in notes.into_iter().zip(doctype_strings(rules, self.document.details(id))) {
                value.inspect(|value| self.note(note, value, id));
            }
            self.model.close(item);
            if rules == StrictRules::Dom3 {
                self.model.flag(item, Flags::UNORDERED);
                self.open_container(item, id);
            }
        } else if kind.is_container() {
            self.open_container(item, id);
        }
    }

    #[cold]
    fn inner_tree(&mut self, id: NodeId) {
        let kind = self.document.kind(id);
        let is_everywhere = kind == Kind::ShadowRoot && self.settings.shadow_roots;
        if is_everywhere || self.settings.inner_trees {
            let item = self.push(kind, id, "");
            let is_optional = kind == Kind::ShadowRoot && !is_everywhere && !self.model.is_adding_expected;
            self.model.flag(item, if is_optional { Flags::KEYED | Flags::OPTIONAL } else { Flags::KEYED });
            self.open_container(item, id);
        }
    }

    fn element(&mut self, id: NodeId) -> Result<()> {
        self.end_run();
        let (document, name) = (self.document, self.document.name(id));
        let item = self.push(Kind::Element, id, "");
        if self.settings.namespace_prefixes || self.settings.rules == Rules::Whatwg {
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
        if self.settings.unordered_elements.get(name).is_some() {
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
        if self.tree.has_inner_trees && self.settings.rules == Rules::Html {
            self.declared_shadow_root(id);
        }
        Ok(())
    }

    /// A plain tree or a DOM may leave a template's content out. That is the same as empty content.
    #[cold]
    fn missing_content(&mut self, template: NodeId) {
        if self.document.inner_tree(template, Kind::TemplateContent).is_none() {
            let item = self.push(Kind::TemplateContent, template, "");
            self.model.flag(item, if self.settings.unordered { Flags::KEYED | Flags::UNORDERED } else { Flags::KEYED });
        }
    }

    #[cold]
    fn declared_shadow_root(&mut self, host: NodeId) {
        let document = self.document;
        let has_own = document.content(host).next().is_some_and(|first| document.kind(first).is_inner_tree());
        let declared =
            document.children(host).find_map(|child| Some(child).zip(html::declared_shadow_root(document, child)));
        if let Some((template, content)) = declared.filter(|it| !has_own && !self.tree.marks.has(it.0, Mark::Ignored)) {
            self.frame().declared_shadow = Some(template);
            let item = self.push(Kind::ShadowRoot, content, "");
            self.model.flag(item, Flags::KEYED);
            self.open_container(item, content);
        }
    }

    /// Adds them sorted by name, and gives the value of `xml:space`.
    #[inline(always)]
    fn attributes(&mut self, element: NodeId) -> Result<Option<&'a str>> {
        let (document, mut space) = (self.document, None);
        let mut order = std::mem::take(&mut self.attribute_order);
        for id in document.attributes(element) {
            let name = document.name(id);
            let starts_like_xml = name.node_name.starts_with('x');
            if starts_like_xml && name.is_xml("space") {
                space = Some(document.text(id));
            }
            let is_declaration = starts_like_xml && !self.settings.is_dom && name.declared_prefix().is_some();
            if !is_declaration && !self.is_ignored_attribute(id)? {
                order.push((if self.settings.rules == Rules::Dom3 { name.id } else { name.expanded }, id));
            }
        }
        if self.settings.form_state {
            self.add_default_selection(element, &mut order);
        }
        order.sort_unstable();
        for (name, id) in order.drain(..) {
            if id == element {
                let item = self.model.push(ItemKind::Node(Kind::Attribute), name, "", id);
                self.model.flag(item, Flags::KEYED);
            } else {
                self.attribute(id, Flags::KEYED)?;
            }
        }
        self.attribute_order = order;
        Ok(space)
    }

    /// A live list's first option is selected though no markup says so. It gets an attribute that has no node.
    #[cold]
    fn add_default_selection(&mut self, element: NodeId, order: &mut Vec<(u32, u32)>) {
        if html::tag(self.document, element) == Some("select") {
            self.default_option =
                html::default_option(self.document, element).filter(|_| !self.is_partial_expectation());
        } else if self.default_option == Some(element)
            && !self.settings.ignore_attributes.iter().any(|it| it == "selected")
        {
            let name = self.model.cx.name(crate::node::NameParts::unqualified("selected"));
            order.push((if self.settings.rules == Rules::Dom3 { name.id } else { name.expanded }, element));
        }
    }

    fn is_partial_expectation(&self) -> bool {
        self.settings.partial && self.model.is_adding_expected
    }

    #[inline(always)]
    fn is_ignored_attribute(&self, id: NodeId) -> Result<bool> {
        let (settings, name) = (self.settings, self.document.name(id));
        let is_named = |ignored: &String| {
            ignored == name.node_name || ignored.eq_ignore_ascii_case(name.node_name) && settings.rules == Rules::Html
        };
        Ok(self.tree.marks.has(id, Mark::Ignored)
            || settings.ignored_attributes.get(name).is_some()
            || settings.ignore_attributes.iter().any(is_named)
            || settings
                .ignore_attributes_matching
                .as_ref()
                .map_or(Ok(false), |test| test(&escape::outer(name.node_name)))?)
    }

    #[inline(always)]
    fn attribute(&mut self, id: NodeId, mut flags: Flags) -> Result<()> {
        let (settings, name) = (self.settings, self.document.name(id));
        let mut value = Cow::Borrowed(self.document.text(id));
        if self.tree.marks.has(id, Mark::ChildrenIgnored) {
            value = "".into();
        } else if self.tree.marks.has(id, Mark::QName) || settings.xsi_type_is_qname && name.is(ns::XSI, "type") {
            value = self.scopes.expand_qnames(self.document, id, &value).into();
        } else if settings.rules == Rules::Html
            || settings.form_state && matches!(name.key(), "value" | "checked" | "selected")
        {
            // Under `partial` an attribute that is left out would match any value.
            match html::attribute_value(self.document, id, settings.form_state && !settings.partial) {
                Some(canonical) => value = canonical,
                None if flags.has(Flags::KEYED) => return Ok(()),
                None => value = "".into(),
            }
        }
        if (settings.rules == Rules::Html || settings.partial) && name.is_plain("class") {
            flags |= Flags::CLASSES;
        }
        // `any` may stand for an empty `class` or `style`, which is none.
        if self.has_patterns
            && settings.rules == Rules::Html
            && matches!(name.key(), "class" | "style")
            && value == template::ANY
        {
            flags |= Flags::OPTIONAL;
        }
        let item = self.push(Kind::Attribute, id, self.model.cx.keep(value));
        self.model.flag(item, flags);
        if settings.namespace_prefixes {
            name.prefix.inspect(|prefix| self.note(Note::Prefix, prefix, id));
        }
        if let Some(annotation) = self.annotate(id)? {
            self.typed_attribute(item, id, annotation)?;
        }
        self.model.close(item);
        Ok(())
    }
}
