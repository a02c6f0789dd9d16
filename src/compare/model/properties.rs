//! The properties that XPath's data model gives a node, as notes: its base URI, `is-id`, `is-idrefs` and `nilled`.

use super::{Note, builder::Builder};
use crate::{
    base::{
        error::{Error, Result, code},
        text::chars,
    },
    dom::{Kind, NodeId},
    rules::{Annotation, Occurrence},
    xpath::{AttributeTypes, xdm::uri},
};

/// What is kept between the nodes of one tree.
#[derive(Default)]
pub struct Properties<'a> {
    /// Each open element that sets a base URI: the first id past it, and that URI.
    bases: Vec<(NodeId, &'a str)>,
    resolved_bytes: usize,
    declared: Option<AttributeTypes<'a>>,
}

impl<'a> Builder<'_, 'a> {
    /// `annotation` is nothing for an untyped node.
    #[cold]
    pub fn add_properties(&mut self, id: NodeId, annotation: Option<Annotation>) -> Result<()> {
        let (settings, document) = (self.settings, self.document);
        self.add_base_uri(id)?;
        let declared = self.declared_type(id);
        // A list is an id if it has one item, and a reference if it has any.
        let items = |wanted| match annotation {
            Some(Annotation::Simple(of_type, occurrence)) if of_type.name == wanted => {
                let count = chars::words(&document.string_value(id)).count();
                if occurrence == Occurrence::One { count.min(1) } else { count }
            }
            _ => 0,
        };
        if settings.id_property && (declared == "ID" || items("ID") == 1) {
            self.note(Note::IsId, "true", id);
        }
        if settings.idrefs_property && (matches!(declared, "IDREF" | "IDREFS") || items("IDREF") > 0) {
            self.note(Note::IsIdrefs, "true", id);
        }
        // Only validation makes an element nilled, so an untyped one never is.
        if settings.nilled_property && annotation.is_some() && self.says_nil(id) && document.string_value(id).is_empty()
        {
            let has_elements = document.children(id).any(|child| document.kind(child) == Kind::Element);
            if !has_elements {
                self.note(Note::Nilled, "true", id);
            }
        }
        Ok(())
    }

    /// An attribute's type in the internal subset, or the empty string.
    fn declared_type(&mut self, id: NodeId) -> &'a str {
        let (document, name) = (self.document, self.document.name(id));
        match document.parent(id) {
            _ if document.kind(id) != Kind::Attribute => "",
            _ if name.is_xml("id") => "ID",
            Some(element) => {
                let declared = self.properties.declared.get_or_insert_with(|| AttributeTypes::of(document));
                declared.get(document.name(element).node_name, name.node_name)
            }
            None => "",
        }
    }

    /// Within the given nodes, parents are compared too. So there only a base URI that is not the parent's needs a note.
    #[cold]
    pub fn add_base_uri(&mut self, id: NodeId) -> Result<()> {
        if !self.settings.base_uri {
            return Ok(());
        }
        let document = self.document;
        while self.properties.bases.pop_if(|(end, _)| *end <= id).is_some() {}
        let outer = self.properties.bases.last().map_or("", |&(_, base)| base);
        let mut references = Vec::new();
        let is_given = self.frames.len() == 1 && document.parent(id) == document.parent(self.frames[0].content.start);
        for node in document.lineage(id).take(if is_given { usize::MAX } else { 1 }) {
            let attribute = document.attributes(node).find(|&it| document.name(it).is_xml("base"));
            references.extend(attribute.map(|it| document.text(it)));
        }
        for &(name, value) in document.details(0).filter(|_| is_given).map_or(&[][..], |root| &root.inherited) {
            references.extend((name == "xml:base").then_some(value));
        }
        let mut base = outer;
        for reference in references.into_iter().rev() {
            base = self.resolve(base, reference)?;
        }
        if base != outer {
            self.properties.bases.push((document.end(id), base));
            self.note(Note::BaseUri, base, id);
        }
        Ok(())
    }

    fn resolve(&mut self, base: &str, reference: &str) -> Result<&'a str> {
        /// Each relative `xml:base` repeats those above it, so the total can grow with the square of the depth.
        const MOST_BYTES: usize = 100_000_000;
        self.properties.resolved_bytes += base.len();
        if self.properties.resolved_bytes > MOST_BYTES {
            return Err(Error::new(code::LIMIT_EXCEEDED, "the base URIs that xml:base gives take more than 100 MB"));
        }
        Ok(self.model.cx.keep(uri::resolve(base, chars::trim(reference))))
    }
}
