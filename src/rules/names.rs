//! Names in options. All are resolved here, against the names that the compared documents hold.
//!
//! A name is `local`, `prefix:local` or `Q{uri}local`. `*` may stand for the local name or for the prefix.

use crate::{
    base::{
        error::{Error, Result},
        text::{chars, visible::quoted},
    },
    dom::{Document, Kind, Name, ns},
};

/// What an option says of elements or of attributes, by the id of their name.
#[derive(Clone)]
pub struct NameTable<T>(Vec<Option<T>>);

impl<T> Default for NameTable<T> {
    fn default() -> Self {
        NameTable(Vec::new())
    }
}

impl<T: Copy> NameTable<T> {
    pub fn insert(&mut self, names: &[&Name], value: T) {
        for name in names {
            self.0.resize(self.0.len().max(name.id as usize + 1), None);
            self.0[name.id as usize] = Some(value);
        }
    }

    #[inline(always)]
    pub fn get(&self, name: &Name) -> Option<T> {
        self.0.get(name.id as usize).copied().flatten()
    }

    #[inline(always)]
    pub fn has(&self, name: &Name) -> bool {
        self.get(name).is_some()
    }
}

pub fn namespace_of<'n>(prefix: &str, namespaces: &'n [(String, String)]) -> Option<&'n str> {
    let given = namespaces.iter().find(|(known, _)| known == prefix).map(|(_, uri)| uri.as_str());
    given.or([("xml", ns::XML), ("xs", ns::XS), ("xsi", ns::XSI)].iter().find(|it| it.0 == prefix).map(|it| it.1))
}

/// How an option reads a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strictness {
    /// It must be a name, and its prefix must be bound.
    Strict,
    /// It also matches as it is written, as HTML's `v-on:click` must.
    Lenient,
    /// As `Lenient`, and a bare name matches in every namespace at once.
    AnyNamespace,
}

/// The names in the documents of one comparison.
#[derive(Default)]
pub struct Vocabulary<'a> {
    pub elements: Vec<&'a Name<'a>>,
    pub attributes: Vec<&'a Name<'a>>,
    /// Each prefix that the documents bind, with its namespace.
    pub bindings: Vec<(&'a str, &'a str)>,
}

impl<'a> Vocabulary<'a> {
    pub fn of(documents: &[&Document<'a>]) -> Self {
        let (mut all, mut seen) = (Vocabulary::default(), [NameTable::default(), NameTable::default()]);
        let mut bindings = foldhash::HashMap::<&str, &str>::default();
        // A prefix that is bound to several namespaces gets none here, and matches as it is written.
        let mut bind = |prefix, uri| {
            let known = bindings.entry(prefix).or_insert(uri);
            *known = if *known == uri { uri } else { "" };
        };
        for document in documents {
            let inherited = document.details(0).into_iter().flat_map(|root| &root.inherited);
            inherited
                .filter_map(|&(name, uri)| Some((name.strip_prefix("xmlns:")?, uri)))
                .for_each(|it| bind(it.0, it.1));
            for id in 0..document.len() {
                let (name, kind) = (document.name(id), document.kind(id));
                let (list, seen) = match kind {
                    Kind::Element => (&mut all.elements, &mut seen[0]),
                    Kind::Attribute => (&mut all.attributes, &mut seen[1]),
                    _ => continue,
                };
                if let Some(prefix) = name.declared_prefix().filter(|it| kind == Kind::Attribute && !it.is_empty()) {
                    bind(prefix, document.text(id));
                }
                if !seen.has(name) {
                    seen.insert(&[name], ());
                    list.push(name);
                    name.prefix.zip(name.namespace).inspect(|it| bind(it.0, it.1));
                }
            }
        }
        all.bindings = bindings.into_iter().collect();
        all
    }
}

/// Resolves the names of one comparison.
pub struct NameResolver<'r, 'a> {
    pub vocabulary: Vocabulary<'a>,
    pub namespaces: &'r [(String, String)],
    /// Whether an attribute's name has no letter case.
    pub is_html: bool,
    /// Whether a prefix may be bound only in markup that is embedded in these documents.
    pub has_embedded: bool,
}

impl<'a> NameResolver<'_, 'a> {
    /// The names of elements or of attributes that `written` stands for.
    pub fn resolve(&self, written: &str, kind: Kind, strictness: Strictness) -> Result<Vec<&'a Name<'a>>> {
        let (is_element, is_strict) = (kind == Kind::Element, strictness == Strictness::Strict);
        let names = if is_element { &self.vocabulary.elements } else { &self.vocabulary.attributes };
        let is_same = |a: &str, b: &str| a == b || self.is_html && !is_strict && a.eq_ignore_ascii_case(b);
        let (uri, rest) = match written.strip_prefix("Q{").and_then(|rest| rest.split_once('}')) {
            Some((uri, local)) => (Some(uri), local),
            None => (None, written),
        };
        let (prefix, local) =
            rest.split_once(':').filter(|_| uri.is_none()).map_or((None, rest), |it| (Some(it.0), it.1));
        if is_strict && ![prefix.unwrap_or("*"), local].iter().all(|&part| part == "*" || chars::is_ncname(part)) {
            return Err(Error::usage(format!(
                "{} is not a name: write local, prefix:local or Q{{uri}}local",
                quoted(written)
            )));
        }
        let those = |is_in_namespace: &dyn Fn(&Name) -> bool| {
            let is_named =
                |name: &Name| (local == "*" || is_same(local, name.key())) && name.declared_prefix().is_none();
            let is_as_written = |name: &Name| match local {
                _ if is_strict => false,
                "*" => prefix.is_some() && name.node_name.starts_with(&written[..written.len() - 1]),
                _ => is_same(written, name.node_name),
            };
            let found = names.iter().filter(|name| is_named(name) && is_in_namespace(name) || is_as_written(name));
            found.copied().collect::<Vec<_>>()
        };
        let within = |uri: &str| those(&|name| name.namespace.unwrap_or("") == uri);
        Ok(match (uri, prefix) {
            (Some(uri), _) => within(uri),
            (_, Some("*")) => those(&|_| true),
            (_, Some(prefix)) => match (namespace_of(prefix, self.namespaces), self.bound(prefix)) {
                (Some(uri), _) => within(uri),
                (None, Some("")) => those(&|name| name.prefix == Some(prefix)),
                (None, Some(uri)) => within(uri),
                (None, None) if !is_strict || self.has_embedded => those(&|_| false),
                (None, None) => {
                    let message =
                        format!("the prefix of {} is not in the namespaces option or the documents", quoted(written));
                    return Err(Error::usage(message));
                }
            },
            (None, None) => {
                let usual = namespace_of("", self.namespaces).filter(|_| is_element).unwrap_or("");
                let near = those(&|name| name.namespace.unwrap_or("") == usual || is_element && name.is_html());
                let is_enough = !near.is_empty() && local != "*" && strictness != Strictness::AnyNamespace;
                if is_enough { near } else { those(&|_| true) }
            }
        })
    }

    /// The namespace that the documents bind a prefix to. Empty if they bind it to several.
    fn bound(&self, prefix: &str) -> Option<&'a str> {
        self.vocabulary.bindings.iter().find(|it| it.0 == prefix).map(|it| it.1)
    }
}
