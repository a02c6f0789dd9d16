//! A node of a forest as input to a call.

use std::{borrow::Cow, rc::Rc};

use foldhash::HashMap;

use super::{
    forest::{Forest, Id},
    node::{OwnedName, Text},
};
use crate::{
    base::{error::Result, limits::Limits},
    dom::{Attribute, Cx, Details, Document, Event, Kind, Name, Source, Step, name},
};

impl Forest {
    /// Copies a subtree into the call's memory, so that a callback may edit the tree while the call goes on. Origins
    /// are ids of the forest.
    pub fn snapshot<'a>(&self, cx: Cx<'a>, root: Id, limits: Limits) -> Result<Document<'a>> {
        let (next, open, names) = (Some(root), Vec::new(), HashMap::default());
        let mut reader = Reader { forest: self, cx, limits, next, open, names, nodes: 0, size: 0, depth: 0 };
        Document::from_source(cx, &mut reader, None)
    }

    /// The namespace declarations and `xml:` attributes above a node, nearest first.
    pub(super) fn inherited(&self, id: Id) -> Vec<(Cow<'_, str>, &str)> {
        let (mut found, mut top) = (Vec::new(), id);
        for above in self.inclusive_ancestors(id).skip(1) {
            top = above;
            if self.kind(above) == Kind::Element {
                let name = self.node(above).name();
                let declaration = name.prefix.map_or("xmlns".into(), |prefix| format!("xmlns:{prefix}").into());
                found.push((declaration, name.namespace.unwrap_or("")));
            }
            for attribute in self.attributes(above).map(|attribute| self.node(attribute)) {
                let name = attribute.name();
                if name.declared_prefix().is_some() || name.node_name.starts_with("xml:") {
                    found.push((name.node_name.into(), attribute.text()));
                }
            }
        }
        let from_outside = self.node(top).details.iter().flat_map(|details| &details.inherited);
        found.extend(from_outside.map(|(name, value)| (Cow::from(&**name), &**value)));
        found
    }
}

struct Reader<'f, 'a> {
    forest: &'f Forest,
    cx: Cx<'a>,
    limits: Limits,
    next: Option<Id>,
    open: Vec<Id>,
    names: HashMap<*const OwnedName, &'a Name<'a>>,
    nodes: usize,
    size: usize,
    depth: usize,
}

impl<'a> Source<'a> for Reader<'_, 'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let forest = self.forest;
        let adds_depth = |id| usize::from(matches!(forest.kind(id), Kind::Element | Kind::EntityReference));
        let Some(id) = self.next else {
            let Some(closed) = self.open.pop() else { return Ok(Step::Done) };
            self.depth -= adds_depth(closed);
            self.next = self.after(closed);
            return Ok(Step::Close);
        };
        let Attribute { name, value, details, .. } = self.copy(id);
        let is_root = self.open.is_empty();
        // Without its element, template content or a shadow root is a fragment. As an inner tree it would not count.
        let kind = if is_root && forest.kind(id).is_inner_tree() { Kind::Fragment } else { forest.kind(id) };
        event.set(kind, name, value, id);
        event.details = if is_root { Some(self.with_surroundings(id, details)) } else { details };
        event.attributes.extend(forest.attributes(id).map(|attribute| self.copy(attribute)));
        if event.kind.is_container() {
            self.depth += adds_depth(id);
            self.open.push(id);
            self.next = forest.parts_of(id).nth(event.attributes.len()).or(forest.children.first(id));
        } else {
            self.next = self.after(id);
        }
        self.limits.check_depth(self.depth)?;
        self.limits.check_nodes(self.nodes)?;
        self.limits.check_size(self.size)?;
        Ok(Step::Node)
    }
}

impl<'a> Reader<'_, 'a> {
    /// What follows a node in its owner: the next part, and after the parts the children.
    fn after(&self, id: Id) -> Option<Id> {
        let (&owner, Forest { children, parts, .. }) = (self.open.last()?, self.forest);
        if self.forest.kind(id).can_be_child() { children.next(id) } else { parts.next(id).or(children.first(owner)) }
    }

    /// What any node has in common with an attribute.
    fn copy(&mut self, id: Id) -> Attribute<'a> {
        let (cx, node) = (self.cx, self.forest.node(id));
        self.nodes += 1;
        self.size += node.text().len();
        let name = match &node.name {
            Some(own) => *self.names.entry(Rc::as_ptr(own)).or_insert_with(|| cx.copy_name(node.name())),
            None => node.kind.fixed_name().unwrap_or(&name::TEXT),
        };
        let copy = |text: &Text| text.as_deref().map(|text| cx.copy(text));
        let details = node.details.as_deref().map(|details| {
            cx.details(Details {
                public_id: copy(&details.public_id),
                system_id: copy(&details.system_id),
                internal_subset: copy(&details.internal_subset),
                type_name: copy(&details.type_name),
                hidden_nonce: copy(&details.hidden_nonce),
                forces_quirks: details.forces_quirks,
                scripting: details.scripting,
                ..Details::default()
            })
        });
        Attribute { name, value: copy(&node.value).map(Cow::Borrowed), origin: id, details }
    }

    fn with_surroundings(&self, root: Id, own: Option<&Details<'a>>) -> &'a Details<'a> {
        let inherited = self.forest.inherited(root);
        self.cx.details(Details {
            is_html: Some(self.forest.info(root).is_html),
            inherited: inherited.iter().map(|(name, value)| (self.cx.copy(name), self.cx.copy(value))).collect(),
            ..own.cloned().unwrap_or_default()
        })
    }
}
