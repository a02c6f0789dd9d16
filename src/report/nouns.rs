//! What a message calls a node.

use super::{describe::Describer, excerpt::Excerpts};
use crate::{
    compare::model::{Flags, ItemId},
    dom::{Kind, NodeId},
    rules::html,
};

impl Describer<'_, '_> {
    /// Such as `attribute id of <p>`.
    pub fn subject(&self, id: ItemId) -> String {
        self.noun(id) + &self.whereabouts(id).unwrap_or_default()
    }

    pub fn noun(&self, id: ItemId) -> String {
        let (item, (excerpts, node)) = (self.model.item(id), self.source(id));
        let (kind, name) = (excerpts.0.kind(node), excerpts.name(node));
        match kind {
            _ if self.is_implied(id) && !item.value.is_empty() => "default value".into(),
            _ if self.is_implied(id) => "selection".into(),
            _ if item.is_a(Kind::ShadowRoot) => Kind::ShadowRoot.noun().into(),
            Kind::Element => format!("element <{name}>"),
            Kind::Text if item.value.is_empty() => "empty text".into(),
            Kind::Text if item.is_blank() => "white space".into(),
            _ if kind.fixed_name().is_some() => kind.noun().into(),
            _ => format!("{} {name}", kind.noun()),
        }
    }

    /// Where a node is, in a few words that follow its noun.
    fn whereabouts(&self, id: ItemId) -> Option<String> {
        let (item, (excerpts, node)) = (self.model.item(id), self.source(id));
        let document = excerpts.0;
        let owner = match item.is_a(Kind::ShadowRoot) {
            true => self.inner_tree(&excerpts, node)?.1,
            false if self.is_implied(id) => node,
            false => document.parent(node)?,
        };
        let holder = document
            .lineage(owner)
            .find(|&it| document.kind(it) == Kind::Element || document.kind(it).is_inner_tree())?;
        let mut words = String::new();
        if document.kind(holder) == Kind::Element {
            words = format!(" {} <{}>", if item.is(Flags::KEYED) { "of" } else { "in" }, excerpts.name(holder));
        }
        let root = document.lineage(holder).find(|&it| document.kind(it).is_inner_tree());
        if let Some((kind, host)) = root.and_then(|root| self.inner_tree(&excerpts, root)) {
            words += &format!(" in the {} of <{}>", kind.noun(), excerpts.name(host));
        }
        Some(words)
    }

    /// What the root of an inner tree counts as, and the element that it belongs to.
    fn inner_tree(&self, Excerpts(document): &Excerpts, root: NodeId) -> Option<(Kind, NodeId)> {
        let owner = document.parent(root)?;
        let is_declared =
            self.model.settings.declared_shadow_roots && html::declared_shadow_root(document, owner).is_some();
        let host = document.parent(owner).filter(|&host| is_declared && document.kind(host) == Kind::Element);
        Some(host.map_or((document.kind(root), owner), |host| (Kind::ShadowRoot, host)))
    }
}
