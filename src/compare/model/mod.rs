//! Both sides of a comparison as the rules see them.
//!
//! What does not count is left out and the rest is put in one canonical form, so that most options are settled before
//! any comparing starts. Equal subtrees then get equal classes. Only options under which equality is not transitive
//! are left for `matching`.

mod attributes;
mod builder;
mod classes;
mod inner_trees;
mod item;
mod marked;
mod namespaces;
mod pairs;
mod properties;
mod rendered;
mod sheets;
mod strings;
mod text;
mod typed;
mod values;

use std::ops::Range;

use foldhash::{HashMap, HashSet};
pub use item::{Flags, Item, ItemId, ItemKind, Note};
pub use marked::MarkedDocument;
pub use strings::normalize;
pub use values::number_of;

use crate::{
    base::{error::Result, limits},
    compare::embedded,
    compare::variants::Variant,
    dom::{Cx, Document, Kind, NodeId},
    rules::within::Scope,
    rules::{ItemRef, Settings},
};

/// The items that came from one tree.
#[derive(Clone)]
struct TreeItems<'a> {
    items: Range<ItemId>,
    tree: &'a MarkedDocument<'a>,
    /// The first of the nodes that were added.
    first_node: NodeId,
    /// The tree's place in its sequence.
    index: usize,
}

/// Items in preorder: the expected side's sequence, then the actual side's.
#[derive(Clone)]
pub struct Model<'a> {
    pub cx: Cx<'a>,
    pub settings: &'a Settings<'a>,
    pub items: Vec<Item<'a>>,
    /// For each item, one item that stands for all that are exactly equal to it.
    pub classes: Vec<ItemId>,
    /// Whether items of different classes can still match.
    pub is_loose: bool,
    /// The values as they were before a collation or a renaming changed them. Empty if none did.
    originals: Vec<&'a str>,
    trees: Vec<TreeItems<'a>>,
    /// Every flag that any item has.
    pub seen: Flags,
    pub variant: Variant,
    /// Whether another variant could give another verdict: an optional break met a space, or partners differ in style.
    pub has_yielded_breaks: bool,
    pub has_two_styles: bool,
    /// Whether embedded markup of different classes can still match.
    pub has_loose_embedded: bool,
    /// Whether the sides were found to be written the same, before their white space was processed.
    pub are_identical: bool,
    /// If there are patterns, how each actual item was laid out. These flags would split classes, so they are apart.
    pub spacing: Vec<Flags>,
    /// The canonical form of each `style` so far. Most come again, on the other side if not on their own.
    styles: HashMap<&'a str, Option<&'a str>>,
    is_adding_expected: bool,
    /// The names of the elements that have a shadow root that counts.
    hosts: HashSet<u32>,
}

impl<'a> Model<'a> {
    pub fn new(cx: Cx<'a>, settings: &'a Settings<'a>, variant: Variant) -> Self {
        let (items, classes, originals, trees, seen, hosts) = Default::default();
        Model {
            cx,
            settings,
            items,
            classes,
            is_loose: false,
            originals,
            trees,
            seen,
            variant,
            has_two_styles: false,
            has_loose_embedded: false,
            are_identical: false,
            has_yielded_breaks: false,
            spacing: Vec::new(),
            styles: HashMap::default(),
            is_adding_expected: true,
            hosts,
        }
    }

    /// Makes room for the items of so many nodes.
    pub fn reserve(&mut self, nodes: usize) -> Result<()> {
        limits::reserve(&mut self.items, nodes + 2)
    }

    /// Adds a side that is some sibling nodes.
    pub fn add_nodes(&mut self, tree: &'a MarkedDocument<'a>, nodes: Range<NodeId>) -> Result<()> {
        let sequence = self.start_side(nodes.start);
        self.add_tree(tree, nodes, 0)?;
        self.close(sequence);
        Ok(())
    }

    /// Makes the whole model of trees that are only to be put in classes. They are the parts of item 0.
    pub fn add_each(&mut self, trees: &'a [MarkedDocument<'a>]) -> Result<()> {
        for side in [trees, &[]] {
            let sequence = self.start_side(0);
            side.iter().try_for_each(|tree| self.add_tree(tree, 0..tree.document.len(), 0))?;
            self.close(sequence);
        }
        self.process_white_space()?;
        self.finish()
    }

    fn add_tree(&mut self, tree: &'a MarkedDocument<'a>, nodes: Range<NodeId>, index: usize) -> Result<()> {
        let (first, first_node) = (self.len(), nodes.start);
        self.reserve(nodes.len())?;
        builder::build(self, tree, nodes)?;
        self.trees.push(TreeItems { items: first..self.len(), tree, first_node, index });
        Ok(())
    }

    /// Call once both sides are there.
    pub fn process_white_space(&mut self) -> Result<()> {
        rendered::collapse(self).map(|are_identical| self.are_identical = are_identical)
    }

    /// Call last.
    pub fn finish(&mut self) -> Result<()> {
        self.has_loose_embedded = embedded::canonicalize(self)?;
        strings::canonicalize(self)?;
        sheets::canonicalize(self);
        classes::assign(self)
    }

    /// Call after values were changed through [`Model::rewrite`].
    pub fn reclassify(&mut self) -> Result<()> {
        self.sort_id_sets();
        classes::assign(self)
    }

    #[inline(always)]
    fn push(&mut self, kind: ItemKind, name: u32, value: &'a str, node: NodeId) -> ItemId {
        let id = self.len();
        self.items.push(Item { kind, flags: Flags::NONE, name, value, node, end: id + 1 });
        id
    }

    #[inline(always)]
    fn close(&mut self, id: ItemId) {
        self.items.as_mut_slice()[id as usize].end = self.len();
    }

    #[inline(always)]
    pub fn flag(&mut self, id: ItemId, flags: Flags) {
        self.items.as_mut_slice()[id as usize].flags |= flags;
        self.seen |= flags;
    }

    /// Whether the actual side may have more than what is being added.
    fn is_adding_partial(&self) -> bool {
        self.settings.partial && self.is_adding_expected
    }

    fn start_side(&mut self, node: NodeId) -> ItemId {
        self.is_adding_expected = self.items.is_empty();
        self.push(ItemKind::Sequence, 0, "", node)
    }

    pub fn len(&self) -> ItemId {
        self.items.len() as ItemId
    }

    #[inline(always)]
    pub fn item(&self, id: ItemId) -> &Item<'a> {
        &self.items.as_slice()[id as usize]
    }

    #[inline(always)]
    pub fn class(&self, id: ItemId) -> ItemId {
        self.classes.as_slice()[id as usize]
    }

    /// The two sides' sequences.
    pub fn roots(&self) -> (ItemId, ItemId) {
        (0, self.item(0).end)
    }

    /// The keyed parts, then the children.
    #[inline]
    pub fn parts(&self, id: ItemId) -> impl Iterator<Item = ItemId> {
        let (mut next, end) = (id + 1, self.item(id).end);
        std::iter::from_fn(move || {
            if next >= end {
                return None;
            }
            let part = next;
            next = self.item(part).end;
            Some(part)
        })
    }

    pub fn keyed_parts(&self, id: ItemId) -> impl Iterator<Item = ItemId> {
        self.parts(id).take_while(|&part| self.item(part).is(Flags::KEYED))
    }

    pub fn children(&self, id: ItemId) -> Vec<ItemId> {
        self.parts(id).filter(|&part| !self.item(part).is(Flags::KEYED)).collect()
    }

    /// The keyed parts of two items, side by side.
    pub fn keyed_pairs(&self, a: ItemId, b: ItemId) -> impl Iterator<Item = (Option<ItemId>, Option<ItemId>)> {
        let (mut a, mut b) = (self.keyed_parts(a).peekable(), self.keyed_parts(b).peekable());
        std::iter::from_fn(move || {
            let least = [a.peek(), b.peek()].into_iter().flatten().map(|&part| self.item(part).key()).min()?;
            let is_least = |&part: &ItemId| self.item(part).key() == least;
            Some((a.next_if(is_least), b.next_if(is_least)))
        })
    }

    /// Changes the value that is compared, and keeps the one that is shown.
    pub fn rewrite(&mut self, id: ItemId, value: &'a str) {
        if self.originals.is_empty() {
            self.originals = self.items.iter().map(|item| item.value).collect();
        }
        self.items[id as usize].value = value;
    }

    pub fn original(&self, id: ItemId) -> &'a str {
        self.originals.get(id as usize).copied().unwrap_or(self.item(id).value)
    }

    fn tree_of(&self, id: ItemId) -> Option<&TreeItems<'a>> {
        let at = self.trees.partition_point(|part| part.items.end <= id);
        self.trees.get(at).filter(|part| part.items.contains(&id))
    }

    /// The document that an item came from.
    pub fn document(&self, id: ItemId) -> Option<&'a Document<'a>> {
        self.tree_of(id).map(|part| &part.tree.document)
    }

    /// Which entries of `within` hold for an item.
    pub fn scope(&self, id: ItemId) -> Scope {
        let part = (!self.settings.within.is_empty()).then(|| self.tree_of(id)).flatten();
        part.map_or(Scope::default(), |part| part.tree.marks.scope(self.item(id).node))
    }

    /// How much the numbers in two items may differ.
    pub fn tolerance(&self, expected: ItemId, actual: ItemId) -> Option<f64> {
        self.settings.tolerance_between([expected, actual].map(|id| self.scope(id)))
    }

    /// An item as a callback knows it.
    pub fn reference(&self, id: ItemId) -> ItemRef<'a> {
        let (item, value) = (self.item(id), self.original(id));
        let Some(TreeItems { tree, index, .. }) = self.tree_of(id) else {
            return ItemRef { index: item.node as usize, node: None, text: None };
        };
        let is_own =
            tree.document.text(item.node) == value && (item.node == 0 || tree.document.kind(item.node) == Kind::Text);
        ItemRef { index: *index, node: Some(item.node), text: (item.is_a(Kind::Text) && !is_own).then_some(value) }
    }
}
