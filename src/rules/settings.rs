//! A rule set and its options, resolved to plain answers. A rule set is no more than the defaults in `Settings::resolve`.

use std::ops::Deref;

use super::{
    Options, Rules, Whitespace,
    named::Named,
    names::{NameResolver, Vocabulary},
    unmatched::Unmatched,
};
use crate::{
    base::{
        error::{Error, Result},
        spelling::option_name,
        text::visible::quoted,
    },
    dom::{Cx, Document, Kind, Name},
    xpath::xdm::{Comparing, collation::Collation},
};

/// Which pieces of text are one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Joining {
    None,
    /// Those with nothing between them.
    Adjacent,
    /// Those with nothing that counts between them.
    AcrossSkipped,
}

pub struct Settings<'o> {
    pub options: &'o Options<'o>,
    /// For naming the rule set. Whatever compares asks the flags below instead.
    pub rules: Rules,
    /// DOM Level 3's detail: a name's prefix and capitals, null against the empty string, and a doctype's subset.
    pub is_level_3: bool,
    /// Whether an element's prefix counts.
    pub element_prefixes: bool,
    /// HTML's meaning of `class`, `style`, boolean attributes and the like. Their names have no letter case.
    pub html_attributes: bool,
    /// Whether `<template shadowrootmode>` stands for a shadow root.
    pub declared_shadow_roots: bool,
    /// Whether mixed, element-only and empty content differ from each other.
    pub complex_varieties: bool,
    /// The DOM's rules: CDATA sections, entity references, namespace declarations and fragments are what they are.
    pub is_dom: bool,
    pub joining: Joining,
    pub whitespace: Whitespace,
    pub comments: bool,
    pub instructions: bool,
    pub doctypes: bool,
    /// Template content, and shadow roots where the expected side has one.
    pub inner_trees: bool,
    pub xsi_type_is_qname: bool,
    /// Whether the references in XML Schema and WSDL documents are QNames.
    pub schema_qnames: bool,
    /// Whether any of the base URI, `is-id`, `is-idrefs` and `nilled` counts.
    pub node_properties: bool,
    /// XPath's `normalize` keeps a blank text node under `xml:space="preserve"`, though nothing is left of its value.
    pub keeps_emptied_text: bool,
    pub promotes_numbers: bool,
    pub atomics: Comparing,
    pub collation: Collation,
    pub(super) collations_within: Vec<Collation>,
    /// Whether other documents, embedded in these or around them, are compared under the same options.
    pub(super) has_embedded: bool,
    pub named: Named,
    pub unmatched: Unmatched,
}

impl<'o> Deref for Settings<'o> {
    type Target = Options<'o>;

    fn deref(&self) -> &Options<'o> {
        self.options
    }
}

impl<'o> Settings<'o> {
    pub fn new<'a>(
        cx: Cx<'a>,
        options: &'o Options<'o>,
        default_rules: Rules,
        documents: &[&Document<'a>],
    ) -> Result<Self> {
        let has_embedded = options.within.iter().any(|entry| entry.embedded.is_some());
        Self::resolve(cx, options, default_rules, documents, has_embedded)
    }

    /// For markup that is embedded in the compared trees.
    pub fn for_embedded<'a>(cx: Cx<'a>, options: &'o Options<'o>, documents: &[&Document<'a>]) -> Result<Self> {
        Self::resolve(cx, options, Rules::Xml, documents, true)
    }

    fn resolve<'a>(
        cx: Cx<'a>,
        options: &'o Options<'o>,
        default_rules: Rules,
        documents: &[&Document<'a>],
        has_embedded: bool,
    ) -> Result<Self> {
        u16::try_from(options.within.len()).map_err(|_| Error::usage("within: there are too many entries"))?;
        let collation = |uri: &Option<String>| uri.as_deref().map_or(Ok(Collation::Codepoint), Collation::named);
        use Rules::*;
        let rules = options.rules.unwrap_or(default_rules);
        let is_dom = matches!(rules, Dom3 | Whatwg);
        let mut settings = Settings {
            options,
            rules,
            is_dom,
            is_level_3: rules == Dom3,
            element_prefixes: options.namespace_prefixes || rules == Whatwg,
            html_attributes: rules == Html,
            declared_shadow_roots: rules == Html,
            complex_varieties: rules == Xpath31,
            joining: match rules {
                Dom3 | Whatwg if options.comments == Some(false) => Joining::AcrossSkipped,
                Dom3 | Whatwg if !options.normalize => Joining::None,
                Dom3 | Whatwg | Xpath31 => Joining::Adjacent,
                Xpath40 | Xml | Html => Joining::AcrossSkipped,
            },
            whitespace: options.whitespace.unwrap_or(match rules {
                Xml => Whitespace::Layout,
                Html => Whitespace::Rendered,
                _ => Whitespace::Preserve,
            }),
            comments: options.comments.unwrap_or(is_dom),
            instructions: options.processing_instructions.unwrap_or(!matches!(rules, Xpath31 | Xpath40)),
            doctypes: is_dom || rules == Html,
            inner_trees: matches!(rules, Xml | Html),
            xsi_type_is_qname: rules == Xml || options.xsi_type,
            schema_qnames: rules == Xml,
            node_properties: options.base_uri
                || options.id_property
                || options.idrefs_property
                || options.nilled_property,
            keeps_emptied_text: matches!(rules, Xpath31 | Xpath40),
            promotes_numbers: rules == Xpath31,
            atomics: Comparing {
                implicit_timezone: Some(options.implicit_timezone),
                timezones: options.timezones,
                prefixes: options.namespace_prefixes,
                binaries_mix: rules != Xpath31,
            },
            collation: collation(&options.collation)?,
            collations_within: options.within.iter().map(|entry| collation(&entry.collation)).collect::<Result<_>>()?,
            has_embedded,
            named: Named::default(),
            unmatched: Unmatched::default(),
        };
        if let Some(several) =
            options.ignore_classes.iter().find(|it| it.bytes().any(|byte| byte.is_ascii_whitespace()))
        {
            let error = Error::usage(format!("{} is not one class; give each as a name of its own", quoted(several)));
            return Err(error.within(option_name("ignoreClasses")));
        }
        if options.has_names() {
            let resolver = settings.resolver(documents);
            settings.named = Named::new(cx, options, &resolver, &settings.unmatched)?;
        }
        for (key, written) in settings.named.keys.iter().zip(&options.keys) {
            settings.unmatched.note("keys", written, documents.iter().any(|document| key.is_in(document)));
        }
        for class in &options.ignore_classes {
            let is_in = |document: &&Document| {
                let lists = (0..document.len()).filter(|&id| document.name(id).is_plain("class"));
                lists.flat_map(|id| document.text(id).split_ascii_whitespace()).any(|it| it == class)
            };
            settings.unmatched.note("ignoreClasses", class, documents.iter().any(is_in));
        }
        Ok(settings)
    }

    pub(super) fn resolver<'a>(&self, documents: &[&Document<'a>]) -> NameResolver<'o, 'a> {
        let (vocabulary, namespaces) = (Vocabulary::of(documents), &self.options.namespaces[..]);
        NameResolver { vocabulary, namespaces, is_html: self.html_attributes, has_embedded: self.has_embedded }
    }

    /// The same number for names that the rules find equal.
    #[inline(always)]
    pub fn name_id(&self, name: &Name) -> u32 {
        let (id, expanded) = self.named.local_names.get(name).unwrap_or((name.id, name.expanded));
        if self.is_level_3 { id } else { expanded }
    }

    #[inline(always)]
    pub fn ignores_classes(&self) -> bool {
        !self.ignore_classes.is_empty() || self.ignore_classes_matching.is_some()
    }

    /// Whether children of this kind do not count.
    #[inline]
    pub fn skips(&self, kind: Kind) -> bool {
        match kind {
            Kind::Comment => !self.comments,
            Kind::ProcessingInstruction => !self.instructions,
            Kind::Doctype => !self.doctypes,
            _ => false,
        }
    }
}
