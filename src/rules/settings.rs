//! A rule set and its options, resolved to plain answers. A rule set is no more than the defaults in `Settings::new`.

use std::ops::Deref;

use super::{Annotation, NameTable, Options, Rules, Whitespace, names};
use crate::{
    base::{
        error::{Error, Result},
        spelling::option_name,
        text::visible::quoted,
    },
    dom::{Cx, Kind, Name, NameParts},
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
    pub promotes_numbers: bool,
    pub atomics: Comparing,
    pub collation: Collation,
    pub element_types: NameTable<Annotation>,
    pub attribute_types: NameTable<Annotation>,
    pub unordered_elements: NameTable<()>,
    pub ignored_attributes: NameTable<()>,
}

impl<'o> Deref for Settings<'o> {
    type Target = Options<'o>;

    fn deref(&self) -> &Options<'o> {
        self.options
    }
}

impl<'o> Settings<'o> {
    pub fn new<'a>(cx: Cx<'a>, options: &'o Options<'o>, default_rules: Rules) -> Result<Self> {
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
            promotes_numbers: rules == Xpath31,
            atomics: Comparing {
                implicit_timezone: Some(options.implicit_timezone),
                timezones: options.timezones,
                prefixes: options.namespace_prefixes,
                binaries_mix: rules != Xpath31,
            },
            collation: options.collation.as_deref().map_or(Ok(Collation::Codepoint), Collation::named)?,
            element_types: NameTable::default(),
            attribute_types: NameTable::default(),
            unordered_elements: NameTable::default(),
            ignored_attributes: NameTable::default(),
        };
        settings.add_types(cx).map_err(|error| error.within("types"))?;
        for name in &options.unordered_elements {
            let ids = names::expand(cx, name, true, &options.namespaces);
            settings
                .unordered_elements
                .insert(ids.map_err(|error| error.within(option_name("unorderedElements")))?, ());
        }
        if let Some(several) =
            options.ignore_classes.iter().find(|it| it.bytes().any(|byte| byte.is_ascii_whitespace()))
        {
            let error = Error::usage(format!("{} is not one class; give each as a name of its own", quoted(several)));
            return Err(error.within(option_name("ignoreClasses")));
        }
        // Any name also matches as it is written, so one that cannot be expanded is no error.
        for ids in options.ignore_attributes.iter().flat_map(|name| names::expand(cx, name, false, &options.namespaces))
        {
            settings.ignored_attributes.insert(ids, ());
        }
        Ok(settings)
    }

    fn add_types<'a>(&mut self, cx: Cx<'a>) -> Result<()> {
        for (name, written) in &self.options.types {
            let attribute = name.strip_prefix('@');
            let fits = |annotation: &Annotation| attribute.is_none() || matches!(annotation, Annotation::Simple(..));
            let annotation = Annotation::parse(written).filter(fits);
            let unknown = || Error::usage(format!("{} is not a type that {} can have", quoted(written), quoted(name)));
            let ids = names::expand(cx, attribute.unwrap_or(name), attribute.is_none(), &self.options.namespaces)?;
            let table = if attribute.is_some() { &mut self.attribute_types } else { &mut self.element_types };
            table.insert(ids, annotation.ok_or_else(unknown)?);
        }
        Ok(())
    }

    /// The same number for names that the rules find equal.
    #[inline(always)]
    pub fn name_id(&self, name: &Name) -> u32 {
        if self.is_level_3 { name.id } else { name.expanded }
    }

    /// Whether a list in an option names an attribute: as it is written, by its local name, or with its namespace.
    pub fn lists_attribute(&self, list: &[String], name: &NameParts) -> bool {
        let is_same = |a: &str, b: &str| a == b || self.html_attributes && a.eq_ignore_ascii_case(b);
        list.iter().any(|listed| {
            let prefixed =
                || listed.split_once(':').and_then(|it| Some((names::namespace_of(it.0, &self.namespaces)?, it.1)));
            match listed.strip_prefix("Q{").and_then(|rest| rest.split_once('}')).or_else(prefixed) {
                Some((uri, local)) => name.namespace.unwrap_or("") == uri && name.key() == local,
                None => is_same(listed, name.node_name) || is_same(listed, name.key()),
            }
        })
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
