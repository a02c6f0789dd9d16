//! Reads written markup again, and compares it with the tree.
//!
//! What markup cannot show does not count: where text was split, and null versus empty. Nor does what the writers
//! change on purpose: added declarations and prefixes, and in HTML the namespace of names that had none and CDATA.

use std::{borrow::Cow, iter::Peekable};

use foldhash::HashSet;

use super::{
    output::{at_node, unwritable},
    walk::{Visit, Walk, has_doctype},
};
use crate::{
    base::{
        error::{Error, Result},
        limits::Limits,
        text::visible::{brief, quoted},
    },
    compare::strict::{StrictRules, node::doctype_strings},
    dom::{Content, Context, Document, Format, Kind, Markup, MarkupOptions, NodeId, Noscripts, Reading, Shape, ns},
    parse::html::noscript,
};

/// HTML is read in the context that its first element needs.
pub fn reads_back(tree: &Document, format: Format, text: &str) -> Result<()> {
    let as_document = || compare_as(tree, format, text, Some(Shape::Document), None);
    let as_fragment = |context| compare_as(tree, format, text, Some(Shape::Fragment), context);
    let root = tree.kind(0);
    if format == Format::Xml {
        return if matches!(root, Kind::Document | Kind::Doctype) { as_document() } else { as_fragment(None) };
    }
    let is_element = |id: &NodeId| tree.kind(*id) == Kind::Element;
    let first_element = Some(0).filter(is_element).or_else(|| tree.children(0).find(is_element));
    let name = first_element.map(|id| tree.name(id).parts).unwrap_or_default();
    let is_page = root == Kind::Document && tree.is_html() || root == Kind::Doctype || has_doctype(tree);
    let verdict = match (name.namespace, name.key()) {
        (_, local) if is_page || local == "html" => as_document(),
        (Some(ns::SVG), local) if local != "svg" => as_fragment(Some("svg")),
        (Some(ns::MATHML), local) if local != "math" => as_fragment(Some("math")),
        (_, "head" | "body" | "frameset") => as_fragment(Some("html")),
        (_, "frame") => as_fragment(Some("frameset")),
        _ => as_fragment(None).or_else(|error| as_fragment(Some("body")).map_err(|_| error)),
    };
    // Markup whose misplaced tags were kept reads back only in the way that it was read.
    let is_guessed = tree.markup().is_some_and(|it| it.format() == format && it.is_adaptable());
    if verdict.is_err() && is_guessed && compare_as(tree, format, text, None, None).is_ok() { Ok(()) } else { verdict }
}

/// Limits that allow all that the tree holds, but not a DTD that would expand to far more.
fn limits_for(tree: &Document, text: &str) -> Limits {
    /// More than the parsers charge for a node that they expand or copy.
    const PER_NODE: usize = 16;
    let held = (0..tree.len()).fold(0usize, |sum, id| sum.saturating_add(tree.text(id).len() + PER_NODE));
    let entity_expansion = Some(Limits::default().expansion_for(held.saturating_add(text.len())));
    Limits { depth: usize::MAX, size: usize::MAX, nodes: Some(usize::MAX), entity_expansion }
}

fn compare_as(tree: &Document, format: Format, text: &str, shape: Option<Shape>, context: Option<&str>) -> Result<()> {
    let is_lone_doctype = tree.kind(0) == Kind::Doctype;
    let options = MarkupOptions {
        name: Some("output".into()),
        shape,
        context: context.map(String::from),
        limits: limits_for(tree, text),
        keep_entity_references: true,
        ..MarkupOptions::default()
    };
    let content = Content::Escaped(if is_lone_doctype { format!("{text}<a/>") } else { text.into() });
    let unreadable = |error: Error| unwritable(format!("the markup for this tree could not be read back: {error}"));
    let markup = Markup::new(format, content, options).map_err(unreadable)?;
    if noscript::is_undecided(&markup) {
        let mut noscripts = Noscripts::default();
        noscripts.add(tree);
        let _ = markup.noscripts.set(noscripts.into());
    }
    let cx = &Context::new();
    let read = &Document::read(cx, &markup, Reading::WHOLE).map_err(unreadable)?;
    // Such a node can only be parsed inside a wrapper, which is not compared.
    let is_one_child = is_lone_doctype || context == Some("html") && tree.kind(0) == Kind::Element;
    let is_root = |&id: &NodeId| is_one_child && read.name(id).key() == tree.name(0).key();
    Comparison { tree, read, format }.subtrees(0, read.children(0).find(is_root).unwrap_or(0), false)
}

/// A node, with the whole text of the run that it starts.
struct Token<'a> {
    id: NodeId,
    /// `None` is the end of an element.
    kind: Option<Kind>,
    text: Cow<'a, str>,
}

struct Tokens<'d, 'a> {
    document: &'d Document<'a>,
    walk: Peekable<Walk<'d, 'a>>,
    format: Format,
}

impl<'a> Iterator for Tokens<'_, 'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let (document, is_html) = (self.document, self.format == Format::Html);
        let is_text = |id| document.kind(id) == Kind::Text || is_html && document.kind(id) == Kind::Cdata;
        loop {
            let id = match self.walk.next()? {
                Visit::Leave(id) => return Some(Token { id, kind: None, text: "".into() }),
                Visit::Enter(id) => id,
            };
            let mut text = Cow::Borrowed(document.text(id));
            if !is_text(id) {
                return Some(Token { id, kind: Some(document.kind(id)), text });
            }
            while let Some(Visit::Enter(more)) = self.walk.next_if(|it| matches!(*it, Visit::Enter(id) if is_text(id)))
            {
                text.to_mut().push_str(document.text(more));
            }
            if !text.is_empty() {
                return Some(Token { id, kind: Some(Kind::Text), text });
            }
        }
    }
}

fn describe(document: &Document, token: Option<&Token>) -> String {
    let Some(token) = token else { return "nothing".into() };
    let name = brief(&document.name(token.id).qualified());
    match token.kind {
        None => format!("the end of <{name}>"),
        Some(Kind::Element) => format!("a new <{name}>"),
        Some(kind) if kind.is_container() => format!("another {} {name}", kind.noun()),
        Some(kind) => format!("the {} {}", kind.noun(), quoted(&token.text)),
    }
}

struct Comparison<'c, 't, 'r> {
    tree: &'c Document<'t>,
    read: &'c Document<'r>,
    format: Format,
}

impl Comparison<'_, '_, '_> {
    fn tokens<'d, 'a>(&self, document: &'d Document<'a>, root: NodeId, expands: bool) -> Tokens<'d, 'a> {
        let keeps_references = !expands && self.format == Format::Xml && has_doctype(self.tree);
        Tokens { document, walk: Walk::new(document, root, keeps_references).peekable(), format: self.format }
    }

    /// Calls itself once at most, for the content of an entity reference.
    fn subtrees(&self, own_root: NodeId, read_root: NodeId, expands: bool) -> Result<()> {
        let (mut owns, mut reads) =
            (self.tokens(self.tree, own_root, expands), self.tokens(self.read, read_root, expands));
        loop {
            let (own, read) = (owns.next(), reads.next());
            match (&own, &read) {
                (None, None) => return Ok(()),
                (Some(own), Some(read)) if self.is_same(own, read) => match own.kind {
                    Some(Kind::Element) => self.attributes(own.id, read.id),
                    Some(Kind::Doctype) if self.format == Format::Xml => self.declarations(own.id, read.id),
                    // An external entity is not read again.
                    Some(Kind::EntityReference) if !expands && self.are_both_read(own.id, read.id) => {
                        self.subtrees(own.id, read.id, true)?;
                        Ok(())
                    }
                    _ => Ok(()),
                },
                _ => Err(unwritable(format!("a parser would read {} here", describe(self.read, read.as_ref())))),
            }
            .map_err(|error| at_node(error, self.tree, own.map_or(own_root, |own| own.id)))?;
        }
    }

    fn are_both_read(&self, own: NodeId, read: NodeId) -> bool {
        self.tree.end(own) > own + 1 && self.read.end(read) > read + 1
    }

    fn is_same(&self, own: &Token, read: &Token) -> bool {
        let strings = |document: &Document, id| {
            doctype_strings(StrictRules::Dom3, document.details(id)).map(|text| String::from(text.unwrap_or("")))
        };
        let forces_quirks = |document: &Document, id| document.details(id).is_some_and(|it| it.forces_quirks);
        let has_mode = own.kind == Some(Kind::Doctype) && self.format == Format::Html;
        own.kind == read.kind
            && (!has_mode || forces_quirks(self.tree, own.id) == forces_quirks(self.read, read.id))
            && own.text == read.text
            && (matches!(own.kind, None | Some(Kind::Text)) || self.is_same_name(own.id, read.id, true))
            && (own.kind != Some(Kind::Doctype) || strings(self.tree, own.id) == strings(self.read, read.id))
    }

    fn is_same_name(&self, own: NodeId, read: NodeId, keeps_prefix: bool) -> bool {
        let (own, read) = (self.tree.name(own), self.read.name(read));
        match own.namespace {
            Some(_) if !keeps_prefix => own.namespace == read.namespace && own.key() == read.key(),
            Some(_) => own.namespace == read.namespace && own.qualified() == read.qualified(),
            None => own.qualified() == read.qualified(),
        }
    }

    /// Both readers keep the order of attributes, and a DTD's defaults come last.
    fn attributes(&self, own: NodeId, read: NodeId) -> Result<()> {
        let is_html = self.format == Format::Html;
        let counts = |document: &Document, id| is_html || document.name(id).declared_prefix().is_none();
        let mut reads = self.read.attributes(read).filter(|&id| counts(self.read, id));
        for own in self.tree.attributes(own).filter(|&id| counts(self.tree, id)) {
            let name = self.tree.name(own).node_name;
            // HTML gives `xml:lang` and the like a namespace on foreign elements alone.
            let is_same_name = |read| {
                self.is_same_name(own, read, is_html) || !self.tree.is_html() && self.read.name(read).node_name == name
            };
            if !reads.next().is_some_and(|read| is_same_name(read) && self.tree.text(own) == self.read.text(read)) {
                return Err(unwritable(format!("its attribute {} would be read back changed", quoted(name))));
            }
        }
        reads.next().map_or(Ok(()), |extra| {
            let name = quoted(self.read.name(extra).node_name);
            Err(unwritable(format!(
                "it would be read back with the attribute {name}; set it, if the DTD has a default"
            )))
        })
    }

    /// Entities and notations are written only as the internal subset has them, unless an external part may.
    fn declarations(&self, own: NodeId, read: NodeId) -> Result<()> {
        let [_, system_id, subset] = doctype_strings(StrictRules::Dom3, self.tree.details(own));
        if system_id.is_some() || subset.is_some_and(|subset| subset.contains('%')) {
            return Ok(());
        }
        let declared: HashSet<_> = self.read.content(read).map(|id| self.read.name(id).node_name).collect();
        let lost = self.tree.content(own).map(|id| self.tree.name(id).node_name).find(|name| !declared.contains(name));
        lost.map_or(Ok(()), |name| Err(unwritable(format!("its internal subset does not declare {}", quoted(name)))))
    }
}
