//! The tree that HTML's parser builds, and reading it out as a stream.
//!
//! HTML cannot be streamed: a later tag can move or copy earlier nodes.

use std::{borrow::Cow, ops::Range};

use crate::{
    base::{error::Result, limits},
    dom::{Attribute, Details, Event, Kind, Links, Markup, Name, Source, Step},
};

#[derive(Clone)]
pub struct HtmlNode<'a> {
    pub kind: Kind,
    pub name: &'a Name<'a>,
    pub value: Option<Cow<'a, str>>,
    /// A range of [`HtmlTree::attributes`].
    pub attributes: Range<u32>,
    pub origin: u32,
    /// The depth at which it was last inserted.
    pub depth: u32,
    pub details: Option<&'a Details<'a>>,
}

#[derive(Default)]
pub struct HtmlTree<'a> {
    pub links: Links,
    pub nodes: Vec<HtmlNode<'a>>,
    pub attributes: Vec<(&'a Name<'a>, &'a str)>,
}

impl<'a> HtmlTree<'a> {
    pub fn add(&mut self, kind: Kind, name: &'a Name<'a>, value: Option<&'a str>, origin: u32) -> u32 {
        let value = value.map(Cow::Borrowed);
        self.nodes.push(HtmlNode { kind, name, value, attributes: 0..0, origin, depth: 0, details: None });
        self.links.add()
    }

    /// Makes room for more nodes and attributes, or fails where growing would abort.
    pub fn reserve(&mut self, nodes: usize, attributes: usize) -> Result<()> {
        limits::reserve(&mut self.nodes, nodes)?;
        limits::reserve(&mut self.attributes, attributes)?;
        self.links.reserve(nodes)
    }

    pub fn node(&mut self, id: u32) -> &mut HtmlNode<'a> {
        &mut self.nodes[id as usize]
    }

    pub fn attributes_of(&self, id: u32) -> &[(&'a Name<'a>, &'a str)] {
        let range = &self.nodes[id as usize].attributes;
        &self.attributes[range.start as usize..range.end as usize]
    }
}

pub struct TreeReader<'a> {
    tree: HtmlTree<'a>,
    markup: &'a Markup<'a>,
    next: Option<u32>,
    open: Vec<u32>,
    depth: usize,
}

impl<'a> TreeReader<'a> {
    pub fn new(tree: HtmlTree<'a>, markup: &'a Markup<'a>) -> Self {
        TreeReader { tree, markup, next: Some(0), open: Vec::new(), depth: 0 }
    }
}

impl<'a> Source<'a> for TreeReader<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let Some(id) = self.next else {
            let Some(closed) = self.open.pop() else { return Ok(Step::Done) };
            self.depth -= usize::from(self.tree.node(closed).kind == Kind::Element);
            self.next = self.tree.links.next(closed);
            return Ok(Step::Close);
        };
        let node = self.tree.node(id);
        event.set(node.kind, node.name, node.value.take(), node.origin);
        event.details = node.details;
        let origin = event.origin;
        let attribute =
            |&(name, value): &(_, &'a str)| Attribute { name, value: Some(value.into()), origin, details: None };
        event.attributes.extend(self.tree.attributes_of(id).iter().map(attribute));
        if event.kind.is_container() {
            self.depth += usize::from(event.kind == Kind::Element);
            let checked = self.markup.options().limits.check_depth(self.depth);
            checked.map_err(|error| self.markup.place(error, origin as usize))?;
            self.open.push(id);
            self.next = self.tree.links.first(id);
        } else {
            self.next = self.tree.links.next(id);
        }
        Ok(Step::Node)
    }
}
