//! An element of a document, as `selectors` asks about it.

use std::fmt;

use selectors::{
    Element, OpaqueElement,
    attr::{AttrSelectorOperation, CaseSensitivity, NamespaceConstraint},
    bloom::BloomFilter,
    context::MatchingContext,
    matching::ElementSelectorFlags,
};

use super::{
    KnownTree,
    syntax::{State, Target, Text, Types},
};
use crate::{
    dom::{Document, Kind, NodeId},
    rules::shadow,
};

#[derive(Clone, Copy)]
pub struct SelectorElement<'d, 'a> {
    pub document: &'d Document<'a>,
    /// For each element, the element before it.
    pub previous: &'d [Option<NodeId>],
    /// For the selectors of a style sheet, which stay within their tree and note what they cannot know.
    pub page: Option<&'d KnownTree>,
    pub id: NodeId,
}

impl fmt::Debug for SelectorElement<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.id.fmt(f)
    }
}

impl SelectorElement<'_, '_> {
    fn first_element(self, mut ids: impl Iterator<Item = NodeId>) -> Option<Self> {
        let found = ids.find(|&id| self.document.kind(id) == Kind::Element);
        found.filter(|_| self.page.is_none_or(KnownTree::step)).map(|id| SelectorElement { id, ..self })
    }

    /// In quirks mode the letter case of ids and classes does not count, and a fragment may be in either mode.
    fn is_named(&self, own: &str, wanted: &Text) -> bool {
        self.page.inspect(|page| page.guess_if(own != wanted.0 && own.eq_ignore_ascii_case(&wanted.0)));
        own == wanted.0
    }
}

impl Element for SelectorElement<'_, '_> {
    type Impl = Types;

    fn opaque(&self) -> OpaqueElement {
        // This is the key of a cached answer, which may have been a guess. Those who ask for it look at siblings.
        self.page.inspect(|page| page.ask_for_siblings(self.id));
        OpaqueElement::new(&self.previous[self.id as usize])
    }

    fn parent_element(&self) -> Option<Self> {
        let parent = self.first_element(self.document.lineage(self.id).skip(1))?;
        self.page.is_none_or(|page| page.scope_of(parent.id) == page.scope_of(self.id)).then_some(parent)
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.page.inspect(|page| page.ask_for_siblings(self.id));
        self.first_element(self.previous[self.id as usize].into_iter())
    }

    fn next_sibling_element(&self) -> Option<Self> {
        self.page.inspect(|page| page.ask_for_siblings(self.id));
        let end = self.document.end(self.document.parent(self.id)?);
        let after = |&id: &NodeId| Some(self.document.end(id)).filter(|&next| next < end);
        self.first_element(std::iter::successors(after(&self.id), after))
    }

    fn first_element_child(&self) -> Option<Self> {
        self.page.inspect(|page| page.ask_for_children(self.id));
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

    fn has_id(&self, id: &Text, _: CaseSensitivity) -> bool {
        self.document.attribute(self.id, "id").is_some_and(|own| self.is_named(own, id))
    }

    fn has_class(&self, class: &Text, _: CaseSensitivity) -> bool {
        let classes = self.document.attribute(self.id, "class").unwrap_or("");
        classes.split_ascii_whitespace().any(|own| self.is_named(own, class))
    }

    fn is_empty(&self) -> bool {
        let is_content = |id| self.document.kind(id) == Kind::Element || !self.document.string_value(id).is_empty();
        let is_aside = |&id: &NodeId| matches!(self.document.kind(id), Kind::Comment | Kind::ProcessingInstruction);
        !self.document.children(self.id).filter(|id| !is_aside(id)).any(is_content)
    }

    fn is_root(&self) -> bool {
        self.parent_element().is_none() && !self.parent_node_is_shadow_root()
    }

    /// Whichever answer lets the selector match, as it then may.
    fn match_non_ts_pseudo_class(&self, _: &State, context: &mut MatchingContext<Types>) -> bool {
        !context.in_negation()
    }

    fn parent_node_is_shadow_root(&self) -> bool {
        self.containing_shadow_host().is_some() && self.parent_element().is_none()
    }

    fn containing_shadow_host(&self) -> Option<Self> {
        self.first_element(shadow::host_of(self.document, self.page?.scope_of(self.id)).into_iter())
    }

    // The rest serve a browser's style engine.

    fn match_pseudo_element(&self, _: &Target, _: &mut MatchingContext<Types>) -> bool {
        false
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
