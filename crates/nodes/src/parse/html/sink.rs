//! What html5ever's tree builder calls to build our tree.

use std::{
    borrow::Cow,
    cell::{Cell, RefCell},
};

use foldhash::{HashMap, HashSet};
use html5ever::{
    Attribute, ExpandedName, LocalName, Namespace, QualName, local_name, ns,
    tendril::StrTendril,
    tree_builder::{ElementFlags, NodeOrText, QuirksMode, TreeSink},
};

use super::{
    atoms::Atoms,
    misplaced::SUBSTITUTE,
    scope::{self, Block},
    tokenizer::ANY_AS_COMMENT,
    tree::HtmlTree,
};
use crate::{
    base::text::escape,
    dom::{Cx, Details, Kind, NO_ORIGIN, Name, NameParts, holes::ANY, name},
};

#[derive(Clone)]
pub struct Handle {
    pub id: u32,
    namespace: Namespace,
    pub local: LocalName,
    is_integration_point: bool,
    block: Block,
}

/// Attributes that later `<html>` or `<body>` tags gave an element, and the ids of all the names that it has.
type LateAttributes<'a> = (Vec<(&'a Name<'a>, &'a str)>, HashSet<u32>);

pub struct Sink<'a> {
    cx: Cx<'a>,
    pub tree: RefCell<HtmlTree<'a>>,
    pub atoms: RefCell<Atoms<'a>>,
    /// Interned names. The flag is true for an element's name.
    names: RefCell<HashMap<(QualName, bool), &'a Name<'a>>>,
    late_attributes: RefCell<HashMap<u32, LateAttributes<'a>>>,
    /// Where the present token starts.
    pub origin: Cell<u32>,
    /// The present token's name, if it is a start tag. Other elements are implied, and have no origin.
    pub start_tag: RefCell<Option<LocalName>>,
    /// The element that the present start tag made.
    pub made: Cell<Option<u32>>,
    /// The name of the element that a [`SUBSTITUTE`] tag stands for.
    pub true_name: RefCell<Option<LocalName>>,
    pub is_quirks: Cell<bool>,
    /// The lowest kind of block that counts as a scope boundary during the present token.
    pub bounds: Cell<Block>,
    /// Whether the present token is one that [`scope::ends_integration_point`].
    pub ends_integration_point: Cell<bool>,
    /// The greatest depth at which an element was inserted.
    pub deepest: Cell<u32>,
    /// How often the builder has looked at an element.
    pub steps: Cell<u64>,
    /// Bytes of attribute values, counting each copy.
    pub value_bytes: Cell<usize>,
}

/// The handle of a node that is not an element.
fn handle(id: u32) -> Handle {
    Handle { id, namespace: ns!(), local: LocalName::default(), is_integration_point: false, block: Block::No }
}

impl<'a> Sink<'a> {
    pub fn new(cx: Cx<'a>) -> Self {
        let mut tree = HtmlTree::default();
        tree.add(Kind::Document, &name::DOCUMENT, None, 0);
        let (names, late_attributes, origin, start_tag, bounds, ends_integration_point, deepest, steps, value_bytes) =
            Default::default();
        let (tree, atoms) = (tree.into(), Atoms::new(cx).into());
        Sink {
            cx,
            tree,
            atoms,
            names,
            late_attributes,
            origin,
            start_tag,
            made: Cell::new(None),
            true_name: RefCell::new(None),
            is_quirks: Cell::new(false),
            bounds,
            ends_integration_point,
            deepest,
            steps,
            value_bytes,
        }
    }

    pub fn has_element(&self, local: LocalName) -> bool {
        self.names.borrow().contains_key(&(QualName::new(None, ns!(html), local), true))
    }

    fn name(&self, name: QualName, is_element: bool) -> &'a Name<'a> {
        self.names.borrow_mut().entry((name, is_element)).or_insert_with_key(|(name, _)| {
            let prefix = name.prefix.as_deref().filter(|prefix| !prefix.is_empty());
            let atoms = self.atoms.borrow();
            let local = atoms.name(&name.local);
            let node_name = match prefix {
                Some(prefix) => format!("{prefix}:{local}"),
                None if is_element && name.ns == ns!(html) => local.to_ascii_uppercase(),
                None => local.to_string(),
            };
            let namespace = Some(&*name.ns).filter(|namespace| !namespace.is_empty());
            self.cx.copy_name(NameParts { node_name: &node_name, local: Some(local), prefix, namespace })
        })
    }

    fn attribute(&self, attribute: Attribute) -> (&'a Name<'a>, &'a str) {
        self.value_bytes.update(|bytes| bytes.saturating_add(attribute.value.len()));
        (self.name(attribute.name, false), self.cx.copy(&attribute.value))
    }

    pub fn insert(&self, parent: u32, child: NodeOrText<Handle>, before: Option<u32>) {
        let mut tree = self.tree.borrow_mut();
        let id = match child {
            NodeOrText::AppendNode(node) => node.id,
            NodeOrText::AppendText(text) => {
                let previous = before.map_or(tree.links.last(parent), |before| tree.links.previous(before));
                if let Some(node) = previous.map(|previous| tree.node(previous)).filter(|node| node.kind == Kind::Text)
                {
                    return escape::append(node.value.get_or_insert_default().to_mut(), &text);
                }
                tree.add(Kind::Text, &name::TEXT, Some(self.cx.copy(&text)), self.origin.get())
            }
        };
        let depth = tree.node(parent).depth + u32::from(tree.node(id).kind == Kind::Element);
        tree.node(id).depth = depth;
        if let Some(content) = tree.links.first(id).filter(|&first| tree.node(first).kind == Kind::TemplateContent) {
            tree.node(content).depth = depth;
        }
        self.deepest.set(self.deepest.get().max(depth));
        tree.links.insert(parent, id, before);
    }
}

impl<'a> TreeSink for Sink<'a> {
    type Handle = Handle;
    type Output = HtmlTree<'a>;
    type ElemName<'h>
        = ExpandedName<'h>
    where
        Self: 'h;

    fn finish(self) -> HtmlTree<'a> {
        let mut tree = self.tree.into_inner();
        for (id, (attributes, _)) in self.late_attributes.into_inner() {
            let start = tree.attributes.len() as u32;
            tree.attributes.extend(attributes);
            tree.node(id).attributes = start..tree.attributes.len() as u32;
        }
        tree
    }

    fn parse_error(&self, _: Cow<'static, str>) {}

    fn set_quirks_mode(&self, mode: QuirksMode) {
        self.is_quirks.set(mode == QuirksMode::Quirks);
    }

    fn get_document(&self) -> Handle {
        handle(0)
    }

    fn elem_name<'h>(&'h self, target: &'h Handle) -> ExpandedName<'h> {
        self.steps.update(|steps| steps + 1);
        if target.block >= self.bounds.get() {
            return scope::BOUND;
        } else if target.is_integration_point && !self.ends_integration_point.get() {
            return scope::INTEGRATION_POINT;
        }
        ExpandedName { ns: &target.namespace, local: &target.local }
    }

    fn create_element(&self, mut name: QualName, attributes: Vec<Attribute>, flags: ElementFlags) -> Handle {
        let (namespace, local) = (name.ns.clone(), name.local.clone());
        if local == SUBSTITUTE {
            name.local = self.true_name.take().unwrap_or(SUBSTITUTE);
        }
        let is_named =
            |tag: &LocalName| *tag == name.local || *tag == local_name!("image") && local == local_name!("img");
        let is_written = self.start_tag.borrow().as_ref().is_some_and(|tag| is_named(tag) || namespace != ns!(html));
        let origin = if is_written { self.origin.get() } else { NO_ORIGIN };
        let mut tree = self.tree.borrow_mut();
        let id = tree.add(Kind::Element, self.name(name, true), None, origin);
        if is_written {
            self.made.set(Some(id));
        }
        let start = tree.attributes.len() as u32;
        tree.attributes.extend(attributes.into_iter().map(|attribute| self.attribute(attribute)));
        tree.node(id).attributes = start..tree.attributes.len() as u32;
        if flags.template {
            let content = tree.add(Kind::TemplateContent, &name::FRAGMENT, None, origin);
            tree.links.insert(id, content, None);
        }
        let block = if namespace == ns!(html) { scope::block(&local) } else { Block::No };
        Handle { id, namespace, local, block, is_integration_point: flags.mathml_annotation_xml_integration_point }
    }

    fn create_comment(&self, data: StrTendril) -> Handle {
        if &*data == ANY_AS_COMMENT {
            return handle(self.tree.borrow_mut().add(Kind::Text, &name::TEXT, Some(ANY), self.origin.get()));
        }
        handle(self.tree.borrow_mut().add(Kind::Comment, &name::COMMENT, Some(self.cx.copy(&data)), self.origin.get()))
    }

    fn create_pi(&self, target: StrTendril, data: StrTendril) -> Handle {
        let (name, data) = (self.cx.copy_name(NameParts::bare(&target)), self.cx.copy(&data));
        handle(self.tree.borrow_mut().add(Kind::ProcessingInstruction, name, Some(data), self.origin.get()))
    }

    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) {
        self.insert(parent.id, child, None);
    }

    fn append_before_sibling(&self, sibling: &Handle, child: NodeOrText<Handle>) {
        let parent = self.tree.borrow().links.parent(sibling.id);
        if let Some(parent) = parent {
            self.insert(parent, child, Some(sibling.id));
        }
    }

    fn append_based_on_parent_node(&self, element: &Handle, previous: &Handle, child: NodeOrText<Handle>) {
        let has_parent = self.tree.borrow().links.parent(element.id).is_some();
        if has_parent { self.append_before_sibling(element, child) } else { self.append(previous, child) }
    }

    fn append_doctype_to_document(&self, name: StrTendril, public_id: StrTendril, system_id: StrTendril) {
        let [public_id, system_id] = [public_id, system_id].map(|id| (!id.is_empty()).then(|| self.cx.copy(&id)));
        let mut tree = self.tree.borrow_mut();
        let id = tree.add(Kind::Doctype, self.cx.copy_name(NameParts::bare(&name)), None, self.origin.get());
        tree.node(id).details = Some(self.cx.details(Details { public_id, system_id, ..Details::default() }));
        tree.links.insert(0, id, None);
    }

    fn get_template_contents(&self, template: &Handle) -> Handle {
        // `create_element` makes the content right after the template.
        handle(template.id + 1)
    }

    fn same_node(&self, a: &Handle, b: &Handle) -> bool {
        self.steps.update(|steps| steps + 1);
        a.id == b.id
    }

    fn add_attrs_if_missing(&self, target: &Handle, attributes: Vec<Attribute>) {
        let mut late = self.late_attributes.borrow_mut();
        let (all, names) = late.entry(target.id).or_insert_with(|| {
            let first = self.tree.borrow().attributes_of(target.id).to_vec();
            let names = first.iter().map(|(name, _)| name.id).collect();
            (first, names)
        });
        all.extend(attributes.into_iter().map(|added| self.attribute(added)).filter(|(name, _)| names.insert(name.id)));
    }

    fn remove_from_parent(&self, target: &Handle) {
        self.tree.borrow_mut().links.detach(target.id);
    }

    fn reparent_children(&self, from: &Handle, to: &Handle) {
        self.tree.borrow_mut().links.move_children(from.id, to.id);
    }

    fn is_mathml_annotation_xml_integration_point(&self, target: &Handle) -> bool {
        target.is_integration_point
    }

    /// As in `DOMParser`, a declarative shadow root stays a template.
    fn allow_declarative_shadow_roots(&self, _: &Handle) -> bool {
        false
    }
}
