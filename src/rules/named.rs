//! The options that name elements, attributes or namespaces, as tables.

use super::{
    Annotation, Options,
    keys::Key,
    names::{NameResolver, NameTable, Strictness},
    unmatched::Unmatched,
};
use crate::{
    base::{
        error::{Error, Result},
        spelling::option_name,
        text::visible::quoted,
    },
    dom::{Cx, Kind, Name, NameParts},
};

#[derive(Default)]
pub struct Named {
    pub element_types: NameTable<Annotation>,
    pub attribute_types: NameTable<Annotation>,
    pub unordered_elements: NameTable<()>,
    pub ignored_attributes: NameTable<()>,
    pub id_attributes: NameTable<()>,
    pub id_references: NameTable<()>,
    pub keys: Vec<Key>,
    /// For a name whose namespace is ignored: the id and the expanded id of its local name alone.
    pub local_names: NameTable<(u32, u32)>,
}

impl Options<'_> {
    /// Whether any option needs the documents' names.
    pub(super) fn has_names(&self) -> bool {
        let lists =
            [&self.unordered_elements, &self.ignore_attributes, &self.id_attributes, &self.id_references, &self.keys];
        lists.iter().any(|list| !list.is_empty()) || !self.types.is_empty() || self.ignores_any_namespace()
    }

    #[inline(always)]
    pub(crate) fn ignores_any_namespace(&self) -> bool {
        self.ignore_namespaces || !self.ignored_namespaces.is_empty()
    }

    pub(crate) fn ignores_namespace(&self, uri: &str) -> bool {
        self.ignore_namespaces || self.ignored_namespaces.iter().any(|it| it == uri)
    }
}

impl Named {
    pub fn new<'a>(
        cx: Cx<'a>,
        options: &Options,
        resolver: &NameResolver<'_, 'a>,
        unmatched: &Unmatched,
    ) -> Result<Named> {
        let mut named = Named::default();
        let (elements, attributes) = (&resolver.vocabulary.elements, &resolver.vocabulary.attributes);
        let all = || elements.iter().chain(attributes).filter(|name| name.declared_prefix().is_none());
        for name in all().filter(|name| name.namespace.is_some_and(|uri| options.ignores_namespace(uri))) {
            let local = cx.name(NameParts::unqualified(name.key()));
            named.local_names.insert(&[name], (local.id, local.expanded));
        }
        for uri in &options.ignored_namespaces {
            unmatched.note("ignoreNamespaces", uri, all().any(|name| name.namespace == Some(uri)));
        }
        let local_names = named.local_names.clone();
        let resolve = |option, written: &str, kind, strictness| {
            let found =
                resolver.resolve(written, kind, strictness).map_err(|error| error.within(option_name(option)))?;
            if !options.ignores_any_namespace() {
                return Ok(found);
            }
            // Names that compare as one must be treated alike.
            let id = |name: &Name| local_names.get(name).map_or(name.expanded, |it| it.1);
            let names = if kind == Kind::Element { elements } else { attributes };
            Ok(names.iter().filter(|name| found.iter().any(|it| id(it) == id(name))).copied().collect())
        };
        for (option, list, table, kind, strictness) in [
            (
                "unorderedElements",
                &options.unordered_elements,
                &mut named.unordered_elements,
                Kind::Element,
                Strictness::Strict,
            ),
            (
                "ignoreAttributes",
                &options.ignore_attributes,
                &mut named.ignored_attributes,
                Kind::Attribute,
                Strictness::Lenient,
            ),
            (
                "idAttributes",
                &options.id_attributes,
                &mut named.id_attributes,
                Kind::Attribute,
                Strictness::AnyNamespace,
            ),
            (
                "idReferences",
                &options.id_references,
                &mut named.id_references,
                Kind::Attribute,
                Strictness::AnyNamespace,
            ),
        ] {
            for written in list {
                let found = resolve(option, written, kind, strictness)?;
                unmatched.note(option, written, !found.is_empty());
                table.insert(&found, ());
            }
        }
        // A name beats a wildcard, whichever comes first.
        let (wild, exact) = (
            options.types.iter().filter(|it| it.0.contains('*')),
            options.types.iter().filter(|it| !it.0.contains('*')),
        );
        for (name, written) in wild.chain(exact) {
            let (kind, table) = match name.starts_with('@') {
                true => (Kind::Attribute, &mut named.attribute_types),
                false => (Kind::Element, &mut named.element_types),
            };
            let found = resolve("types", name.strip_prefix('@').unwrap_or(name), kind, Strictness::Strict)?;
            let annotation =
                Annotation::parse(written).filter(|it| kind == Kind::Element || matches!(it, Annotation::Simple(..)));
            let unknown =
                || Error::usage(format!("types: {} is not a type that {} can have", quoted(written), quoted(name)));
            table.insert(&found, annotation.ok_or_else(unknown)?);
            unmatched.note("types", name, !found.is_empty());
        }
        for written in &options.keys {
            named.keys.push(Key::new(written, &|name, kind| resolve("keys", name, kind, Strictness::AnyNamespace))?);
        }
        Ok(named)
    }
}
