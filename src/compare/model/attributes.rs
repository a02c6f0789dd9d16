//! An element's attributes: which of them count, and the form in which each is compared.

use std::borrow::Cow;

use super::{Flags, ItemKind, Model, Note, builder::Builder};
use crate::{
    base::{error::Result, text::escape},
    dom::{Document, Kind, NameParts, NodeId, holes, ns},
    rules::{
        Settings, controls, html, qnames,
        selection::Mark,
        token_sets::{self, Tokens},
    },
};

impl<'a> Builder<'_, 'a> {
    /// Adds them sorted by name, and gives the value of `xml:space`.
    #[inline(always)]
    pub fn attributes(&mut self, element: NodeId) -> Result<Option<&'a str>> {
        let (document, mut space) = (self.document, None);
        let mut order = std::mem::take(&mut self.attribute_order);
        for id in document.attributes(element) {
            let name = document.name(id);
            let starts_like_xml = name.node_name.starts_with('x');
            if starts_like_xml && name.is_xml("space") {
                space = Some(document.text(id));
            }
            let is_declaration = starts_like_xml
                && name.declared_prefix().is_some()
                && (!self.settings.is_dom || self.settings.ignores_namespace(document.text(id)));
            if !is_declaration && !self.is_ignored_attribute(id)? {
                order.push((self.settings.name_id(name), id));
            }
        }
        if self.settings.form_state {
            self.add_default_state(element, &mut order);
        }
        order.sort_unstable();
        if self.settings.ignores_any_namespace() {
            sort_namesakes(document, &mut order);
        }
        for (name, id) in order.drain(..) {
            if id == element {
                let value = self.model.cx.keep(controls::default_value(document, element).unwrap_or_default());
                let item = self.model.push(ItemKind::Node(Kind::Attribute), name, value, id);
                self.model.flag(item, Flags::KEYED);
            } else {
                self.attribute(id, Flags::KEYED)?;
            }
        }
        self.attribute_order = order;
        Ok(space)
    }

    /// A live list's first option is selected, and a range has a value, though no markup says so. Each gets an attribute that has no node.
    #[cold]
    fn add_default_state(&mut self, element: NodeId, order: &mut Vec<(u32, u32)>) {
        if html::tag(self.document, element) == Some("select") {
            self.default_option =
                controls::default_option(self.document, element).filter(|_| !self.model.is_adding_partial());
        }
        let has_default = controls::default_value(self.document, element).is_some() && !self.model.is_adding_partial();
        let implied = if has_default { "value" } else { "selected" };
        if (has_default || self.default_option == Some(element))
            && !self.settings.ignore_attributes.iter().any(|it| it == implied)
        {
            let name = self.model.cx.name(NameParts::unqualified(implied));
            order.push((self.settings.name_id(name), element));
        }
    }

    #[inline(always)]
    fn is_ignored_attribute(&self, id: NodeId) -> Result<bool> {
        let (settings, name) = (self.settings, self.document.name(id));
        Ok(self.tree.marks.has(id, Mark::Ignored)
            || settings.named.ignored_attributes.has(name)
            || settings
                .ignore_attributes_matching
                .as_ref()
                .map_or(Ok(false), |test| test(&escape::outer(name.node_name)))?)
    }

    #[cold]
    fn classes_that_count(&self, value: &str) -> Result<&'a str> {
        let (settings, mut kept) = (self.settings, Vec::new());
        for class in value.split_ascii_whitespace() {
            let test = settings.ignore_classes_matching.as_ref().filter(|_| !holes::has_holes(class));
            let is_ignored = settings.ignore_classes.iter().any(|it| it == class)
                || test.map_or(Ok(false), |test| test(&escape::outer(class)))?;
            kept.extend((!is_ignored).then_some(class));
        }
        Ok(self.model.cx.keep(kept.join(" ")))
    }

    #[inline(always)]
    pub fn attribute(&mut self, id: NodeId, mut flags: Flags) -> Result<()> {
        let (settings, name) = (self.settings, self.document.name(id));
        let (mut written, ignores_classes) =
            (self.document.text(id), settings.ignores_classes() && name.is_plain("class"));
        if ignores_classes {
            written = self.classes_that_count(written)?;
            if written.is_empty() && flags.has(Flags::KEYED) {
                return Ok(());
            }
        }
        let mut value = Cow::Borrowed(written);
        if self.tree.marks.has(id, Mark::ChildrenIgnored) {
            value = "".into();
        } else if self.tree.marks.has(id, Mark::QName)
            || settings.xsi_type_is_qname && name.is(ns::XSI, "type")
            || settings.schema_qnames && qnames::is_qname_attribute(self.document, id)
        {
            value = self.scopes.expand_qnames(self.document, id, &value, settings).into();
        } else if (settings.generated_ids || settings.generated_ids_matching.is_some())
            && is_id_set(settings, self.document, id)
        {
            // The order in which ids are written is the best guide to pairing them. They are sorted once renamed.
            value = token_sets::in_written_order(written).into();
        } else if settings.html_attributes
            || settings.form_state && matches!(name.key(), "value" | "checked" | "selected")
        {
            // Under `partial` an attribute that is left out would match any value.
            let (document, cx) = (self.document, self.model.cx);
            let read = || html::attribute_value(document, id, written, settings.form_state && !settings.partial);
            let canonical = match name.is_plain("style") && flags.has(Flags::KEYED) {
                true => self.model.styles.entry(written).or_insert_with(|| Some(cx.keep(read()?))).map(Cow::Borrowed),
                false => read(),
            };
            match canonical {
                Some(canonical) => value = canonical,
                None if flags.has(Flags::KEYED) => return Ok(()),
                None => value = "".into(),
            }
        }
        if (settings.html_attributes || settings.partial) && name.is_plain("class") {
            flags |= Flags::CLASSES;
        }
        // `any` may stand for an empty `class` or `style`, which is none.
        if self.has_patterns
            && (ignores_classes || settings.html_attributes && matches!(name.key(), "class" | "style"))
            && value == holes::ANY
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

/// Attributes that differ only in an ignored namespace go by their values, so that their order does not count.
#[cold]
fn sort_namesakes(document: &Document, order: &mut [(u32, u32)]) {
    for namesakes in order.chunk_by_mut(|a, b| a.0 == b.0).filter(|it| it.len() > 1) {
        let mut values: Vec<&str> = namesakes.iter().map(|it| document.text(it.1)).collect();
        values.sort_unstable();
        let name = namesakes[0].0;
        namesakes.iter_mut().for_each(|it| it.0 = values.partition_point(|&value| value < document.text(it.1)) as u32);
        namesakes.sort_unstable();
        namesakes.iter_mut().for_each(|it| it.0 = name);
    }
}

fn is_id_set(settings: &Settings, document: &Document, attribute: NodeId) -> bool {
    settings.html_attributes && token_sets::of(document, attribute) == Some(Tokens::Ids)
}

impl Model<'_> {
    /// Puts each set of ids in order, after ids were renamed.
    pub(super) fn sort_id_sets(&mut self) {
        for id in 0..self.len() {
            let item = *self.item(id);
            let holds_ids = |document| is_id_set(self.settings, document, item.node);
            if item.is_a(Kind::Attribute) && item.value.contains(' ') && self.document(id).is_some_and(holds_ids) {
                self.rewrite(id, self.cx.keep(token_sets::sorted(item.value).join(" ")));
            }
        }
    }
}
