//! The nodes that one selection picks. Its names resolve as those of the other options do.

use super::{Selection, Settings, names::Strictness, selector};
use crate::{
    base::{error::Result, spelling::option_name},
    dom::{Document, Kind, NodeId},
    xpath::{Expression, Slot, Value, XPathTrees},
};

/// For each document, the nodes that are picked in it.
type Picked = Vec<Vec<NodeId>>;

type Parse<'p> = &'p dyn Fn(&str) -> Result<Expression>;

pub fn pick(
    option: &'static str,
    selection: &Selection,
    documents: &[&Document],
    settings: &Settings,
) -> Result<Picked> {
    let (text, picked) = match selection {
        Selection::Css(text) => (text, by_css(text, documents, settings)),
        Selection::Xpath(text) => (text, by_xpath(text, documents, settings)),
    };
    let picked = picked.map_err(|error| error.within(option_name(option)))?;
    settings.unmatched.note(option, text, !is_nothing(&picked));
    Ok(picked)
}

fn is_nothing(picked: &Picked) -> bool {
    picked.iter().all(Vec::is_empty)
}

fn by_css(text: &str, documents: &[&Document], settings: &Settings) -> Result<Picked> {
    let with = |namespaces: &[_]| {
        documents.iter().map(|document| selector::select(text, document, namespaces)).collect::<Result<Picked>>()
    };
    with(&settings.namespaces).or_else(|error| {
        let resolver = settings.resolver(documents);
        let bound = resolver
            .vocabulary
            .bindings
            .iter()
            .filter(|it| !it.1.is_empty())
            .map(|&(prefix, uri)| (prefix.into(), uri.into()));
        with(&settings.namespaces.iter().cloned().chain(bound).collect::<Vec<_>>()).or_else(|_| {
            // What CSS cannot read may be a name with a prefix, as the other options take.
            let (kind, name) = text.strip_prefix('@').map_or((Kind::Element, text), |name| (Kind::Attribute, name));
            let names = resolver.resolve(&name.replace('|', ":"), kind, Strictness::Strict).map_err(|_| error)?;
            let named = |document: &&Document| {
                let is_named =
                    |&id: &NodeId| document.kind(id) == kind && names.iter().any(|it| it.id == document.name(id).id);
                (0..document.len()).filter(is_named).collect()
            };
            Ok(documents.iter().map(named).collect())
        })
    })
}

fn by_xpath(text: &str, documents: &[&Document], settings: &Settings) -> Result<Picked> {
    let with = |parse: Parse| {
        let expression = parse(text)?;
        let (mut picked, mut unbound) = (Picked::new(), Vec::new());
        for document in documents {
            match expression
                .select(document, 0)
                .and_then(|ids| Ok([ids, select_in_inner_trees(text, document, parse)?].concat()))
            {
                Ok(ids) => picked.push(ids),
                // A prefix that only one side declares picks nothing on the other.
                Err(error) if error.code() == "XPST0081" => {
                    unbound.push(error);
                    picked.push(Vec::new());
                }
                Err(error) => return Err(error),
            }
        }
        if unbound.len() == documents.len() && !settings.has_embedded {
            unbound.pop().map_or(Ok(picked), Err)
        } else {
            Ok(picked)
        }
    };
    let picked = with(&|text| Expression::parse(text, &settings.namespaces))?;
    if is_nothing(&picked) {
        with(&|text| Expression::parse_in_any_namespace(text, &settings.namespaces))
    } else {
        Ok(picked)
    }
}

/// No axis leads into a template or a shadow root, but whoever starts a path with `//` means anywhere.
fn select_in_inner_trees(xpath: &str, document: &Document, parse: Parse) -> Result<Vec<NodeId>> {
    let anywhere: Vec<_> = branches(xpath).into_iter().filter(|it| it.trim_start().starts_with("//")).collect();
    let roots: Vec<_> = (1..document.len()).filter(|&id| document.kind(id).is_inner_tree()).collect();
    let (mut trees, mut ids) = (XPathTrees::default(), Vec::new());
    if anywhere.is_empty() || roots.is_empty() {
        return Ok(ids);
    }
    let (expression, tree) = (parse(&anywhere.join("|"))?, trees.add(document)?);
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
