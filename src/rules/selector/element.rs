//! An element of a document, as `selectors` asks about it.

use std::fmt;

use selectors::{
    Element, OpaqueElement,
    attr::{AttrSelectorOperation, CaseSensitivity, NamespaceConstraint},
    bloom::BloomFilter,
    context::MatchingContext,
    matching::ElementSelectorFlags,
};

use super::syntax::{NoPseudo, Text, Types};
use crate::dom::{Document, Kind, NodeId};

#[derive(Clone, Copy)]
pub struct SelectorElement<'d, 'a> {
    pub document: &'d Document<'a>,
    /// For each element, the element before it.
    pub previous: &'d [Option<NodeId>],
    pub id: NodeId,
}

impl fmt::Debug for SelectorElement<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.id.fmt(f)
    }
}

impl SelectorElement<'_, '_> {
    fn first_element(self, mut ids: impl Iterator<Item = NodeId>) -> Option<Self> {
        ids.find(|&id| self.document.kind(id) == Kind::Element).map(|id| SelectorElement { id, ..self })
    }
}

impl Element for SelectorElement<'_, '_> {
    type Impl = Types;

    fn opaque(&self) -> OpaqueElement {
        OpaqueElement::new(&self.previous[self.id as usize])
    }

    fn parent_element(&self) -> Option<Self> {
        self.first_element(self.document.lineage(self.id).skip(1))
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.first_element(self.previous[self.id as usize].into_iter())
    }

    fn next_sibling_element(&self) -> Option<Self> {
        let end = self.document.end(self.document.parent(self.id)?);
        let after = |&id: &NodeId| Some(self.document.end(id)).filter(|&next| next < end);
        self.first_element(std::iter::successors(after(&self.id), after))
    }

    fn first_element_child(&self) -> Option<Self> {
        self.first_element(self.document.children(self.id))
    }

    fn is_html_element_in_html_document(&self) -> bool {
        self.document.name(self.id).is_in_html_document()
    }

    fn has_local_name(&self, local: &Text) -> bool {
        self.document.name(self.id).key() == local.0
    }

    fn has_namespace(&self, namespace: &Text) -> bool {
        self.document.name(self.id).namespace.unwrap_or("") == namespace.0
    }

    fn is_same_type(&self, other: &Self) -> bool {
        self.document.name(self.id).expanded == self.document.name(other.id).expanded
    }

    fn attr_matches(
        &self,
        within: &NamespaceConstraint<&Text>,
        local: &Text,
        test: &AttrSelectorOperation<&Text>,
    ) -> bool {
        self.document.attributes(self.id).any(|attribute| {
            let name = self.document.name(attribute);
            let is_elsewhere =
                matches!(within, NamespaceConstraint::Specific(uri) if name.namespace.unwrap_or("") != uri.0);
            name.key() == local.0 && !is_elsewhere && test.eval_str(self.document.text(attribute))
        })
    }

    fn has_id(&self, id: &Text, case: CaseSensitivity) -> bool {
        self.document.attribute(self.id, "id").is_some_and(|own| case.eq(own.as_bytes(), id.0.as_bytes()))
    }

    fn has_class(&self, class: &Text, case: CaseSensitivity) -> bool {
        let classes = self.document.attribute(self.id, "class").unwrap_or("");
        classes.split_ascii_whitespace().any(|own| case.eq(own.as_bytes(), class.0.as_bytes()))
    }

    fn is_empty(&self) -> bool {
        let is_content = |id| self.document.kind(id) == Kind::Element || !self.document.string_value(id).is_empty();
        let is_aside = |&id: &NodeId| matches!(self.document.kind(id), Kind::Comment | Kind::ProcessingInstruction);
        !self.document.children(self.id).filter(|id| !is_aside(id)).any(is_content)
    }

    fn is_root(&self) -> bool {
        self.parent_element().is_none()
    }

    fn match_non_ts_pseudo_class(&self, class: &NoPseudo, _: &mut MatchingContext<Types>) -> bool {
        match *class {}
    }

    fn match_pseudo_element(&self, element: &NoPseudo, _: &mut MatchingContext<Types>) -> bool {
        match *element {}
    }

    // The rest serve a browser's style engine.

    fn parent_node_is_shadow_root(&self) -> bool {
        false
    }

    fn containing_shadow_host(&self) -> Option<Self> {
        None
    }

    fn is_pseudo_element(&self) -> bool {
        false
    }

    fn apply_selector_flags(&self, _: ElementSelectorFlags) {}

    fn is_link(&self) -> bool {
        false
    }

    fn is_html_slot_element(&self) -> bool {
        false
    }

    fn has_custom_state(&self, _: &Text) -> bool {
        false
    }

    fn imported_part(&self, _: &Text) -> Option<Text> {
        None
    }

    fn is_part(&self, _: &Text) -> bool {
        false
    }

    fn add_element_unique_hashes(&self, _: &mut BloomFilter) -> bool {
        false
    }
}
