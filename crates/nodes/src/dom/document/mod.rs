//! A whole tree in one flat vector, for whatever must look around.
//!
//! Ids are in document order. After an element come its attributes, its inner trees and its children, so a subtree
//! is a range of ids. The root is 0.

mod graft;

use std::{borrow::Cow, cell::OnceCell, ops::Range};

use foldhash::HashMap;

use super::{Attribute, Details, Event, Input, Kind, NO_ORIGIN, Name, Page, Reading, Source, Step};
use crate::{
    base::{
        error::Result,
        limits,
        text::{chars, escape, lines::LineIndex},
    },
    dom::{Cx, Format, Markup},
};

pub type NodeId = u32;

struct Record<'a> {
    kind: Kind,
    name: &'a Name<'a>,
    value: Option<&'a str>,
    parent: NodeId,
    end: NodeId,
    origin: u32,
}

#[allow(missing_debug_implementations, reason = "only hidden methods of `Input` name it")]
pub struct Document<'a> {
    pub cx: Cx<'a>,
    records: Vec<Record<'a>>,
    details: HashMap<NodeId, &'a Details<'a>>,
    markup: Option<&'a Markup<'a>>,
    page: Option<&'a dyn Page>,
    lines: OnceCell<LineIndex<'a>>,
}

impl<'a> Document<'a> {
    pub fn read(cx: Cx<'a>, input: &'a dyn Input, reading: Reading) -> Result<Self> {
        let document = Self::from_source(cx, &mut *input.open(cx, reading)?, input.as_markup())?;
        Ok(Document { page: input.page(), ..document })
    }

    fn empty(cx: Cx<'a>, markup: Option<&'a Markup<'a>>) -> Self {
        Document { cx, records: Vec::new(), details: HashMap::default(), markup, page: None, lines: OnceCell::new() }
    }

    pub fn from_source(cx: Cx<'a>, source: &mut dyn Source<'a>, markup: Option<&'a Markup<'a>>) -> Result<Self> {
        let mut document = Document::empty(cx, markup);
        if let Some(markup) = markup {
            // Growing by doubling would leave as much again in freed blocks, and wasm never gives memory back.
            // An element takes up to two `<` and brings up to two texts, and an attribute takes a `=`.
            let count = |byte| memchr::memchr_iter(byte, markup.text().as_bytes()).count();
            let likely = (count(b'<') * 3 / 2 + count(b'=')).min(markup.options().limits.most_nodes());
            limits::reserve(&mut document.records, likely + 1)?;
        }
        let mut event = Event::default();
        let mut open = 0;
        loop {
            match source.read(&mut event)? {
                Step::Node => {
                    limits::reserve(&mut document.records, 1 + event.attributes.len())?;
                    let value = event.value.take().map(|value| cx.keep(value));
                    let id = document.push(event.kind, event.name, value, open, event.origin, event.details);
                    for Attribute { name, value, origin, details } in event.attributes.drain(..) {
                        document.push(Kind::Attribute, name, value.map(|value| cx.keep(value)), id, origin, details);
                    }
                    if event.kind.is_container() {
                        open = id;
                    }
                }
                Step::Close => {
                    document.records[open as usize].end = document.len();
                    open = document.records[open as usize].parent;
                }
                Step::Done => return Ok(document),
            }
        }
    }

    #[inline(always)]
    fn push(
        &mut self,
        kind: Kind,
        name: &'a Name<'a>,
        value: Option<&'a str>,
        parent: NodeId,
        origin: u32,
        details: Option<&'a Details<'a>>,
    ) -> NodeId {
        let id = self.len();
        self.records.push(Record { kind, name, value, parent, end: id + 1, origin });
        if let Some(details) = details {
            self.details.insert(id, details);
        }
        id
    }

    pub fn len(&self) -> u32 {
        self.records.len() as u32
    }

    #[inline(always)]
    pub fn kind(&self, id: NodeId) -> Kind {
        self.records.as_slice()[id as usize].kind
    }

    pub fn name(&self, id: NodeId) -> &'a Name<'a> {
        self.records[id as usize].name
    }

    pub fn value(&self, id: NodeId) -> Option<&'a str> {
        self.records[id as usize].value
    }

    /// The value, with null read as empty.
    pub fn text(&self, id: NodeId) -> &'a str {
        self.value(id).unwrap_or("")
    }

    pub fn origin(&self, id: NodeId) -> u32 {
        self.records[id as usize].origin
    }

    pub fn details(&self, id: NodeId) -> Option<&'a Details<'a>> {
        self.details.get(&id).copied()
    }

    /// Whether any node may have a type annotation.
    #[inline]
    pub fn has_types(&self) -> bool {
        self.markup.is_none() && !self.details.is_empty()
    }

    /// The parent, or the element that an attribute or an inner tree belongs to.
    pub fn parent(&self, id: NodeId) -> Option<NodeId> {
        (id != 0).then(|| self.records[id as usize].parent)
    }

    /// The node, then its parent, and so on to the root.
    pub fn lineage(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(id), |&id| self.parent(id))
    }

    /// The first id past the subtree.
    pub fn end(&self, id: NodeId) -> NodeId {
        self.records[id as usize].end
    }

    pub fn attributes(&self, id: NodeId) -> Range<NodeId> {
        let following = &self.records[id as usize + 1..self.end(id) as usize];
        id + 1..id + 1 + following.iter().take_while(|record| record.kind == Kind::Attribute).count() as u32
    }

    /// The value of an attribute in no namespace.
    pub fn attribute(&self, id: NodeId, name: &str) -> Option<&'a str> {
        self.attributes(id).find(|&attribute| self.name(attribute).is_plain(name)).map(|found| self.text(found))
    }

    /// The inner trees and then the children, or a doctype's entities and notations.
    pub fn content(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let end = self.end(id);
        let within = move |next: NodeId| (next < end).then_some(next);
        std::iter::successors(within(self.attributes(id).end), move |&child| within(self.end(child)))
    }

    /// The DOM's `childNodes`.
    pub fn children(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        self.content(id).filter(|&child| self.kind(child).can_be_child())
    }

    /// An element's template content or shadow root.
    pub fn inner_tree(&self, id: NodeId, kind: Kind) -> Option<NodeId> {
        self.content(id).take(2).find(|&child| self.kind(child) == kind)
    }

    /// XPath's string value. A reference to an entity that was not read stays in it, as an escape.
    pub fn string_value(&self, id: NodeId) -> Cow<'a, str> {
        let mut whole = Cow::Borrowed(self.text(id));
        let mut at = id;
        while at < self.end(id) {
            match self.kind(at) {
                kind if kind.is_text() && at != id && whole.is_empty() => whole = self.text(at).into(),
                kind if kind.is_text() && at != id => escape::append(whole.to_mut(), self.text(at)),
                Kind::EntityReference if self.end(at) == at + 1 => {
                    escape::push_reference(whole.to_mut(), self.name(at).node_name);
                }
                kind if kind == Kind::Doctype || (kind.is_inner_tree() && at != id) => at = self.end(at) - 1,
                _ => {}
            }
            at += 1;
        }
        whole
    }

    pub fn markup(&self) -> Option<&'a Markup<'a>> {
        self.markup
    }

    pub fn page(&self) -> Option<&'a dyn Page> {
        self.page
    }

    /// Whether the tree is, or is part of, an HTML document.
    pub fn is_html(&self) -> bool {
        self.details(0).and_then(|details| details.is_html).unwrap_or_else(|| self.has_html_names())
    }

    /// Whether the first element in the HTML namespace has the capitals of an HTML document.
    pub fn has_html_names(&self) -> bool {
        let mut elements = self.records.iter().filter(|record| record.kind == Kind::Element);
        elements.find(|record| record.name.is_html()).is_some_and(|record| record.name.is_in_html_document())
    }

    /// The line, and for XML the column, of a node that was read from markup.
    pub fn position(&self, id: NodeId) -> Option<(u32, Option<u32>)> {
        let markup = self.markup.filter(|_| self.origin(id) != NO_ORIGIN)?;
        let lines = self.lines.get_or_init(|| LineIndex::new(markup.text()));
        let (line, column) = lines.position(self.origin(id) as usize);
        Some((line, (markup.format() == Format::Xml).then_some(column)))
    }

    /// The node that this tree stands for beside `other`: markup that holds just one element stands for it when the
    /// other side is an element. `is_skipped` tells which kinds of node the rules never look at.
    pub fn counterpart(&self, other: (Kind, &Name), is_skipped: impl Fn(Kind) -> bool) -> NodeId {
        if self.markup.is_none() || other.0 != Kind::Element {
            return 0;
        }
        let is_aside = |id: &NodeId| match self.kind(*id) {
            Kind::Text => chars::is_blank(self.text(*id)),
            kind => is_skipped(kind),
        };
        let in_prolog = |id: &NodeId| self.kind(0) == Kind::Document && self.kind(*id) != Kind::Element;
        let mut held = self.children(0).skip_while(in_prolog).filter(|id| !is_aside(id));
        let (Some(only), None) = (held.next(), held.next()) else { return 0 };
        if self.kind(only) != Kind::Element {
            return 0;
        }
        self.lone_part(only, is_aside).filter(|&part| self.name(part).expanded == other.1.expanded).unwrap_or(only)
    }

    /// The `<head>` or `<body>` that is all that the markup holds of an `<html>` that the parser added.
    pub fn lone_part(&self, html: NodeId, is_aside: impl Fn(&NodeId) -> bool) -> Option<NodeId> {
        let is_implied = |id: NodeId| self.origin(id) == NO_ORIGIN && self.attributes(id).is_empty();
        let mut written =
            self.children(html).filter(|&id| !(is_aside(&id) || is_implied(id) && self.end(id) == id + 1));
        written.next().filter(|_| is_implied(html) && written.next().is_none())
    }
}
