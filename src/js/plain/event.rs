//! The slow path: reads a plain node property by property, with an error for each fault.

use std::borrow::Cow;

use wasm_bindgen::JsValue;

use super::{
    fields::{List, PlainNode, parse, refuse_synonyms},
    name,
};
use crate::{
    base::{
        error::{Error, Result},
        text::escape,
    },
    dom::{Attribute, Details, Event, Kind, Name},
    js::{
        reflect::Raw,
        walk::{Walk, invalid},
    },
    parse::html,
};

impl<'a> Walk<'a> {
    /// Reads a node again from its plain form, but for its content.
    pub fn reread(&self, object: &JsValue, event: &mut Event<'a>) -> Result<()> {
        let (kind, mut node) = parse(object)?;
        self.fill(kind, object, &mut node, event)
    }

    /// The event keeps its origin.
    pub(super) fn fill(&self, kind: Kind, object: &JsValue, node: &mut PlainNode, event: &mut Event<'a>) -> Result<()> {
        event.set(kind, self.name(kind, node)?, self.value(kind, object, node)?, event.origin);
        event.details = self.details(kind, object, node)?;
        std::mem::take(&mut node.attributes).list("attributes")?.map_or(Ok(()), |list| self.attributes(list, event))
    }

    fn attributes(&self, list: List, element: &mut Event<'a>) -> Result<()> {
        if element.kind != Kind::Element {
            return Err(invalid("only an element can have attributes"));
        }
        self.objects.limits.check_nodes(self.nodes.saturating_add(list.length as usize))?;
        for (index, object) in list.enumerate() {
            let object = object?;
            let attribute = parse(&object).and_then(|(kind, mut node)| {
                if kind != Kind::Attribute {
                    return Err(invalid("nodeType must be 2"));
                }
                let (name, value) = (self.name(kind, &node)?, self.value(kind, &object, &mut node)?);
                Ok(Attribute { name, value, origin: element.origin, details: self.details(kind, &object, &node)? })
            });
            element.attributes.push(attribute.map_err(|error| error.within(format!("attributes[{index}]")))?);
        }
        Ok(())
    }

    fn name(&self, kind: Kind, node: &PlainNode) -> Result<&'a Name<'a>> {
        if let Some(fixed) = kind.fixed_name() {
            return Ok(fixed);
        }
        let fields = [&node.node_name, &node.local_name, &node.prefix, &node.namespace];
        let texts = [
            fields[0].text("nodeName")?,
            fields[1].text("localName")?,
            fields[2].text("prefix")?,
            fields[3].text("namespaceURI")?,
        ];
        let written = [0, 1, 2, 3].map(|at| (!fields[at].is_missing()).then_some(texts[at].as_deref()));
        name::complete(self.cx, kind, written)
            .ok_or_else(|| invalid(format!("a node of type {} needs a nodeName", kind as u8)))
    }

    fn value(&self, kind: Kind, object: &JsValue, node: &mut PlainNode) -> Result<Option<Cow<'a, str>>> {
        let mut value = node.node_value.text("nodeValue")?;
        if kind.is_container() || kind == Kind::Notation {
            return match value.as_deref() {
                None | Some("") => Ok(None),
                Some(_) => Err(invalid(format!("a node of type {} cannot have a nodeValue", kind as u8))),
            };
        }
        if kind == Kind::Attribute
            && let Some(children) = std::mem::take(&mut node.child_nodes).list("childNodes")?
        {
            let (spelled, has_reference) = attribute_children(children)?;
            if value.is_none() || has_reference && value.as_deref().map(escape::outer) == Some(escape::outer(&spelled))
            {
                value = Some(spelled);
            }
        } else if kind == Kind::Namespace && value.is_none() {
            value = node.namespace.text("namespaceURI")?;
        }
        if value.is_none() {
            refuse_synonyms(object, "nodeValue", &["data", "value", "textContent"])?;
        }
        Ok(value.or_else(|| node.node_value.is_missing().then(String::new)).map(Into::into))
    }

    fn details(&self, kind: Kind, object: &JsValue, node: &PlainNode) -> Result<Option<&'a Details<'a>>> {
        let has_ids = matches!(kind, Kind::Doctype | Kind::Entity | Kind::Notation);
        if !has_ids && node.type_name.is_nothing() && node.nonce.is_nothing() && node.scripting.is_nothing() {
            return Ok(None);
        }
        let text = |key| Ok::<_, Error>(Raw::of(object, key)?.text(key)?.map(|text| self.cx.keep(text)));
        let (type_name, hidden_nonce) = (text("type")?, text("nonce")?);
        let (public_id, system_id, internal_subset) = (text("publicId")?, text("systemId")?, text("internalSubset")?);
        let mut details =
            Details { public_id, system_id, internal_subset, type_name, hidden_nonce, ..Details::default() };
        details.scripting = kind == Kind::Element && node.scripting.0.as_bool() == Some(true);
        details.forces_quirks = kind == Kind::Doctype
            && text("compatMode")? == Some("BackCompat")
            && !html::implies_quirks(self.cx, self.name(kind, node)?.node_name, &details);
        Ok(Some(self.cx.details(details)))
    }
}

/// The value that DOM 3's children of an attribute spell, and whether it refers to an entity that was not read.
fn attribute_children(children: List) -> Result<(String, bool)> {
    /// Entities do not nest this deep; objects that hold themselves do.
    const MOST_NODES: usize = 100_000;
    let (mut value, mut has_reference, mut open) = (String::new(), false, vec![children]);
    for _ in 0..MOST_NODES {
        let Some(list) = open.last_mut() else { return Ok((value, has_reference)) };
        match list.next().map(|child| parse(&child?)).transpose()? {
            None => drop(open.pop()),
            Some((Kind::Text, text)) => {
                escape::append(&mut value, &text.node_value.text("nodeValue")?.unwrap_or_default())
            }
            Some((Kind::EntityReference, reference)) => match reference.child_nodes.list("childNodes")? {
                Some(children) => open.push(children),
                None => {
                    escape::push_reference(&mut value, &reference.node_name.text("nodeName")?.unwrap_or_default());
                    has_reference = true;
                }
            },
            Some(_) => return Err(invalid("an attribute's children must be text or entity references")),
        }
    }
    Err(invalid("an attribute has too many children"))
}
