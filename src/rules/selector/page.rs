//! What matching a style sheet's selectors needs to know of a document, and what it cannot know.

use std::cell::{Cell, RefCell};

use selectors::context::SelectorCaches;

use crate::{
    dom::{Document, Kind, NodeId},
    rules::shadow,
};

/// Past this many steps from element to element, every further selector counts as one that may match. Real pages take
/// a few hundred for each element.
const STEPS_PER_NODE: u64 = 5000;
const LEAST_STEPS: u64 = 10_000_000;

pub struct KnownTree {
    pub(super) previous: Vec<Option<NodeId>>,
    /// For each node, the shadow root that it is in, or 0.
    scopes: Vec<NodeId>,
    shadow_roots: foldhash::HashMap<NodeId, NodeId>,
    /// Of the nodes before this one, and of its siblings, only its ancestors are there.
    first_known: NodeId,
    /// Whether the last match asked about something that is not known.
    pub(super) is_guessing: Cell<bool>,
    steps_left: Cell<u64>,
    pub(super) caches: RefCell<SelectorCaches>,
}

/// For each element, the element before it.
pub fn previous_elements(document: &Document) -> Vec<Option<NodeId>> {
    let mut previous = vec![None; document.len() as usize];
    for parent in (0..document.len()).filter(|&id| document.kind(id).is_container()) {
        let children = document.children(parent).filter(|&child| document.kind(child) == Kind::Element);
        children.fold(None, |before, child| Some(child).inspect(|_| previous[child as usize] = before));
    }
    previous
}

impl KnownTree {
    pub fn new(document: &Document, first_known: NodeId) -> KnownTree {
        let (mut scopes, mut shadow_roots) = (vec![0; document.len() as usize], foldhash::HashMap::default());
        for id in 0..document.len() {
            if scopes[id as usize] == 0 {
                scopes[id as usize] = document.parent(id).map_or(0, |parent| scopes[parent as usize]);
            }
            if let Some(root) = shadow::root_of(document, id) {
                scopes[root as usize] = root;
                shadow_roots.insert(id, root);
            }
        }
        let steps_left = Cell::new(LEAST_STEPS + STEPS_PER_NODE * u64::from(document.len()));
        let (previous, is_guessing) = (previous_elements(document), Cell::new(false));
        KnownTree { previous, scopes, shadow_roots, first_known, is_guessing, steps_left, caches: RefCell::default() }
    }

    pub fn scope_of(&self, id: NodeId) -> NodeId {
        self.scopes[id as usize]
    }

    pub fn shadow_root_of(&self, host: NodeId) -> Option<NodeId> {
        self.shadow_roots.get(&host).copied()
    }

    /// Notes a step to another element, and tells whether it may be taken.
    pub(super) fn step(&self) -> bool {
        self.steps_left.update(|left| left.saturating_sub(1));
        self.guess_if(self.steps_left.get() == 0);
        self.steps_left.get() > 0
    }

    pub(super) fn ask_for_siblings(&self, id: NodeId) {
        self.guess_if(self.first_known > 0 && id <= self.first_known);
    }

    pub(super) fn ask_for_children(&self, id: NodeId) {
        self.guess_if(id < self.first_known);
    }

    pub(super) fn guess_if(&self, is_unknown: bool) {
        self.is_guessing.update(|was| was || is_unknown);
    }
}
