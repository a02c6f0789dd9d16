//! The prefixes of written XML, and the declarations that they need.

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use super::output::unwritable;
use crate::{
    base::{
        error::Result,
        text::{chars, visible::quoted},
    },
    dom::{Document, Name, NodeId, ns},
};

/// Empty for the default namespace.
type Prefix<'a> = Cow<'a, str>;

#[derive(Clone, Copy)]
struct Binding<'a> {
    /// Empty for no namespace.
    namespace: &'a str,
    /// The last element that declared or used it, which therefore cannot bind the prefix anew.
    used_by: Option<NodeId>,
}

/// The names in a start tag.
#[derive(Default)]
pub struct Tag<'a> {
    /// The declarations that the tree lacks.
    pub added: Vec<(Prefix<'a>, &'a str)>,
    /// In the order of the attributes.
    pub attribute_names: Vec<Cow<'a, str>>,
}

pub struct Scope<'d, 'a> {
    document: &'d Document<'a>,
    bindings: HashMap<Prefix<'a>, Binding<'a>>,
    shadowed: Vec<(NodeId, Prefix<'a>, Option<Binding<'a>>)>,
    /// For each namespace that needed a generated prefix such as `ns1`, its number.
    generated: HashMap<&'a str, usize>,
    last_generated: usize,
}

fn split(name: &str) -> Result<(Option<&str>, &str)> {
    chars::split_qname(name).ok_or_else(|| unwritable(format!("{} is not a name that XML allows", quoted(name))))
}

impl<'d, 'a> Scope<'d, 'a> {
    pub fn new(document: &'d Document<'a>) -> Self {
        let fixed = [("", ""), ("xml", ns::XML)];
        let bindings = fixed.map(|(prefix, namespace)| (prefix.into(), Binding { namespace, used_by: None }));
        let bindings = bindings.into_iter().collect();
        Scope { document, bindings, shadowed: Vec::new(), generated: HashMap::default(), last_generated: 0 }
    }

    pub fn enter(&mut self, element: NodeId) -> Result<Tag<'a>> {
        let (document, mut tag) = (self.document, Tag::default());
        for attribute in document.attributes(element) {
            if let Some(prefix) = document.name(attribute).declared_prefix() {
                self.bind(element, prefix.into(), document.text(attribute))?;
            }
        }
        let name = document.name(element);
        let written = name.qualified();
        match (split(&written)?.0, name.namespace.unwrap_or("")) {
            (Some(prefix), "") => _ = self.bound(prefix)?,
            (prefix, namespace) => {
                if !self.claim(element, prefix.unwrap_or(""), namespace, &mut tag)? {
                    let [own, declared] = [namespace, self.bound(prefix.unwrap_or(""))?].map(quoted);
                    return Err(unwritable(format!(
                        "its namespace is {own}, but its own attribute declares {declared}"
                    )));
                }
            }
        }
        let mut has_prefix_without_namespace = false;
        for attribute in document.attributes(element) {
            let name = document.name(attribute);
            has_prefix_without_namespace |= name.namespace.is_none() && name.node_name.contains(':');
            let written = self.attribute_name(element, name, &mut tag)?;
            tag.attribute_names.push(written);
            if name.is(ns::XSI, "type") {
                self.inherit(element, document.text(attribute), &mut tag)?;
            }
        }
        if has_prefix_without_namespace {
            self.check_prefixes_without_namespace(&tag)?;
        }
        Ok(tag)
    }

    pub fn leave(&mut self, element: NodeId) {
        while let Some((_, prefix, binding)) = self.shadowed.pop_if(|(by, ..)| *by == element) {
            match binding {
                Some(binding) => self.bindings.insert(prefix, binding),
                None => self.bindings.remove(&prefix),
            };
        }
    }

    fn bound(&self, prefix: &str) -> Result<&'a str> {
        let unbound = || unwritable(format!("the prefix {} is not bound to a namespace", quoted(prefix)));
        self.bindings.get(prefix).map(|binding| binding.namespace).ok_or_else(unbound)
    }

    fn bind(&mut self, element: NodeId, prefix: Prefix<'a>, namespace: &'a str) -> Result<()> {
        let is_reserved = prefix == "xmlns" || namespace == ns::XMLNS || (prefix == "xml") != (namespace == ns::XML);
        if is_reserved || namespace.is_empty() && !prefix.is_empty() {
            return Err(unwritable(format!("the prefix {} cannot be bound to {}", quoted(&prefix), quoted(namespace))));
        }
        let old = self.bindings.insert(prefix.clone(), Binding { namespace, used_by: Some(element) });
        self.shadowed.push((element, prefix, old));
        Ok(())
    }

    /// Makes a prefix stand for a namespace in this tag, unless it stands for another there already.
    fn claim(&mut self, element: NodeId, prefix: &str, namespace: &'a str, tag: &mut Tag<'a>) -> Result<bool> {
        match self.bindings.get_mut(prefix) {
            Some(binding) if binding.namespace == namespace => binding.used_by = Some(element),
            Some(binding) if binding.used_by == Some(element) => return Ok(false),
            _ => {
                self.bind(element, String::from(prefix).into(), namespace)?;
                tag.added.push((String::from(prefix).into(), namespace));
            }
        }
        Ok(true)
    }

    fn attribute_name(&mut self, element: NodeId, name: &Name<'a>, tag: &mut Tag<'a>) -> Result<Cow<'a, str>> {
        let (prefix, local) = split(name.node_name)?;
        let namespace = match name.namespace.filter(|_| name.declared_prefix().is_none()) {
            None => return Ok(name.node_name.into()),
            Some(ns::XML) => return Ok(format!("xml:{local}").into()),
            Some(namespace) => namespace,
        };
        if let Some(prefix) = prefix
            && self.claim(element, prefix, namespace, tag)?
        {
            return Ok(name.node_name.into());
        }
        let is_free = |prefix: &str| self.bindings.get(prefix).is_none_or(|binding| binding.namespace == namespace);
        let number = self.generated.entry(namespace).or_default();
        let prefix = loop {
            let prefix = format!("ns{number}");
            if *number > 0 && is_free(&prefix) {
                break prefix;
            }
            self.last_generated += 1;
            *number = self.last_generated;
        };
        self.claim(element, &prefix, namespace, tag)?;
        Ok(format!("{prefix}:{local}").into())
    }

    /// Declares the prefix in a QName value, if only the surroundings of the written tree do.
    fn inherit(&mut self, element: NodeId, value: &str, tag: &mut Tag<'a>) -> Result<()> {
        let prefix = chars::trim(value).split_once(':').map(|(prefix, _)| prefix);
        let Some(prefix) = prefix.filter(|&prefix| !self.bindings.contains_key(prefix)) else { return Ok(()) };
        let mut inherited = self.document.details(0).into_iter().flat_map(|details| &details.inherited);
        match inherited.find(|(name, _)| name.strip_prefix("xmlns:") == Some(prefix)) {
            Some(&(_, namespace)) if !namespace.is_empty() => self.claim(element, prefix, namespace, tag).map(drop),
            _ => Ok(()),
        }
    }

    /// An attribute in no namespace may have a colon in its name. It is then read with the namespace that is in scope.
    fn check_prefixes_without_namespace(&self, tag: &Tag<'a>) -> Result<()> {
        let mut seen = HashSet::default();
        for written in &tag.attribute_names {
            if let Some((prefix, local)) = written.split_once(':').filter(|&(prefix, _)| prefix != "xmlns")
                && !seen.insert((self.bound(prefix)?, local))
            {
                return Err(unwritable(format!("the attribute {} would be there twice", quoted(written))));
            }
        }
        Ok(())
    }
}
