//! Marks the nodes that the options' selections pick.

use super::{Selection, Settings, selector};
use crate::{
    base::{
        error::Result,
        spelling::{Spelling, option_name},
    },
    dom::{Document, NodeId},
    xpath::{Expression, Slot, Value, XPathTrees},
};

#[derive(Clone, Copy)]
pub enum Mark {
    Ignored = 1,
    ChildrenIgnored = 2,
    Unordered = 4,
    QName = 8,
}

/// For each node, its marks. Empty when there are no selections.
#[derive(Default)]
pub struct Marks(Vec<u8>);

impl Marks {
    /// The marks of each of the documents of one comparison.
    pub fn new(documents: &[Document], settings: &Settings) -> Result<Vec<Marks>> {
        let mut all: Vec<_> = documents.iter().map(|_| Marks::default()).collect();
        // Rust has one field for the flag and another for the selections.
        let unordered = if Spelling::CALLER == Spelling::Rust { "unorderedParents" } else { "unordered" };
        for (option, selections, mark) in [
            ("ignore", &settings.ignore, Mark::Ignored),
            ("ignoreChildren", &settings.ignore_children, Mark::ChildrenIgnored),
            (unordered, &settings.unordered_parents, Mark::Unordered),
            ("qnames", &settings.qnames, Mark::QName),
        ] {
            for selection in selections {
                let picked: Vec<_> = documents.iter().map(|document| select(selection, document, settings)).collect();
                // A prefix that only one side declares picks nothing on the other.
                let works_somewhere = picked.iter().any(Result::is_ok);
                for ((marks, document), picked) in all.iter_mut().zip(documents).zip(picked) {
                    match picked {
                        Ok(ids) => ids.into_iter().for_each(|id| marks.add(id, mark, document.len())),
                        Err(error) if works_somewhere && error.code() == "XPST0081" => {}
                        Err(error) => return Err(error.within(option_name(option))),
                    }
                }
            }
        }
        Ok(all)
    }

    /// Marks one of a document's `count` nodes.
    pub fn add(&mut self, id: NodeId, mark: Mark, count: u32) {
        self.0.resize(count as usize, 0);
        self.0[id as usize] |= mark as u8;
    }

    #[inline]
    pub fn has(&self, id: NodeId, mark: Mark) -> bool {
        self.0.get(id as usize).is_some_and(|marks| marks & mark as u8 != 0)
    }
}

fn select(selection: &Selection, document: &Document, settings: &Settings) -> Result<Vec<NodeId>> {
    match selection {
        Selection::Css(text) => selector::select(text, document, &settings.namespaces),
        Selection::Xpath(text) => {
            let mut ids = Expression::parse(text, &settings.namespaces)?.select(document, 0)?;
            ids.extend(select_in_inner_trees(text, document, settings)?);
            Ok(ids)
        }
    }
}

/// No axis leads into a template or a shadow root, but whoever starts a path with `//` means anywhere.
fn select_in_inner_trees(xpath: &str, document: &Document, settings: &Settings) -> Result<Vec<NodeId>> {
    let anywhere: Vec<_> = branches(xpath).into_iter().filter(|it| it.trim_start().starts_with("//")).collect();
    let roots: Vec<_> = (1..document.len()).filter(|&id| document.kind(id).is_inner_tree()).collect();
    let (mut trees, mut ids) = (XPathTrees::default(), Vec::new());
    if anywhere.is_empty() || roots.is_empty() {
        return Ok(ids);
    }
    let (expression, tree) = (Expression::parse(&anywhere.join("|"), &settings.namespaces)?, trees.add(document)?);
    for root in roots.into_iter().map(|root| tree.node(root)).collect::<Vec<_>>() {
        let Value::Nodes(nodes) = expression.evaluate(&trees, root, &[])? else { continue };
        for (tree, id, slot) in nodes.iter().map(|&node| trees.find(node)) {
            match slot {
                Slot::Namespace(..) => {}
                _ if document.kind(id).is_text() && tree.is_child(id) => ids.extend(tree.run(id)),
                _ => ids.push(id),
            }
        }
    }
    Ok(ids)
}

/// The operands of an XPath's outermost union.
fn branches(xpath: &str) -> Vec<&str> {
    let (mut branches, mut start, mut depth, mut quote) = (Vec::new(), 0, 0, None);
    for (at, byte) in xpath.bytes().enumerate() {
        match byte {
            _ if quote.is_some() => quote = quote.filter(|&open| open != byte),
            b'"' | b'\'' => quote = Some(byte),
            b'(' | b'[' => depth += 1,
            b')' | b']' => depth -= 1,
            b'|' if depth == 0 => {
                branches.push(&xpath[start..at]);
                start = at + 1;
            }
            _ => {}
        }
    }
    branches.push(&xpath[start..]);
    branches
}
