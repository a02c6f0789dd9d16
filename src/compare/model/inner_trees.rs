//! Template content and shadow roots. They are not children, so they become keyed parts of their element.

use super::{Flags, builder::Builder};
use crate::{
    dom::{Kind, NodeId},
    rules::{html, selection::Mark},
};

impl Builder<'_, '_> {
    #[cold]
    pub fn inner_tree(&mut self, id: NodeId) {
        let kind = self.document.kind(id);
        let is_everywhere = kind == Kind::ShadowRoot && self.settings.shadow_roots;
        if is_everywhere || self.settings.inner_trees {
            let item = self.push(kind, id, "");
            let is_optional = kind == Kind::ShadowRoot && !is_everywhere && !self.model.is_adding_expected;
            self.model.flag(item, if is_optional { Flags::KEYED | Flags::OPTIONAL } else { Flags::KEYED });
            self.open_container(item, id);
        }
    }

    /// A plain tree or a DOM may leave a template's content out. That is the same as empty content.
    #[cold]
    pub fn missing_content(&mut self, template: NodeId) {
        if self.document.inner_tree(template, Kind::TemplateContent).is_none() {
            let item = self.push(Kind::TemplateContent, template, "");
            self.model.flag(item, if self.settings.unordered { Flags::KEYED | Flags::UNORDERED } else { Flags::KEYED });
        }
    }

    /// A `<template shadowrootmode>` stands for the shadow root that a browser would make of it.
    #[cold]
    pub fn declared_shadow_root(&mut self, host: NodeId) {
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
}
