//! Writes XML.

use super::{
    layout::Indenter,
    namespaces::Scope,
    output::{Output, at_node, unwritable},
    walk::{Visit, Walk, has_doctype},
};
use crate::{
    base::{
        error::Result,
        text::{chars, escape, visible::quoted},
    },
    dom::{Document, Kind, NodeId},
};

struct Writer<'d, 'a> {
    document: &'d Document<'a>,
    out: Output<'d>,
    scope: Scope<'d, 'a>,
    has_doctype: bool,
    /// Where the last start tag ended.
    content_start: usize,
}

pub fn write<'d>(document: &'d Document, out: Output<'d>, mut layout: Indenter) -> Result<String> {
    let has_doctype = has_doctype(document);
    let mut writer = Writer { document, out, scope: Scope::new(document), has_doctype, content_start: 0 };
    for visit in Walk::new(document, 0, has_doctype) {
        match visit {
            Visit::Enter(id) if layout.enter(id, &mut writer.out) => {
                writer.node(id).map_err(|error| at_node(error, document, id))?;
            }
            Visit::Enter(_) => {}
            Visit::Leave(id) => {
                layout.leave(id, &mut writer.out);
                writer.end_tag(id);
            }
        }
    }
    Ok(writer.out.text)
}

fn forbid(text: &str, forbidden: &str) -> Result<()> {
    if text.contains(forbidden) { Err(unwritable(format!("it holds \"{forbidden}\""))) } else { Ok(()) }
}

impl Writer<'_, '_> {
    fn node(&mut self, id: NodeId) -> Result<()> {
        let (name, text) = (self.document.name(id).node_name, self.document.text(id));
        match self.document.kind(id) {
            Kind::Element => self.start_tag(id)?,
            Kind::Cdata => {
                forbid(text, "]]>")?;
                self.out.raw("<![CDATA[").verbatim(text)?.raw("]]>");
            }
            Kind::Comment if text.ends_with('-') => return Err(unwritable("it ends with \"-\"")),
            Kind::Comment => {
                forbid(text, "--")?;
                self.out.raw("<!--").verbatim(text)?.raw("-->");
            }
            Kind::ProcessingInstruction => self.instruction(name, text)?,
            Kind::EntityReference => self.reference(name)?,
            Kind::Doctype => {
                self.out.doctype_start(self.document, id)?;
                if let Some(subset) = self.document.details(id).and_then(|details| details.internal_subset) {
                    self.out.raw(" [").verbatim(subset)?.raw("]");
                }
                self.out.raw(">");
            }
            _ => _ = self.out.escaped(text, false)?,
        }
        Ok(())
    }

    fn instruction(&mut self, target: &str, data: &str) -> Result<()> {
        if !chars::is_ncname(target) || target.eq_ignore_ascii_case("xml") {
            return Err(unwritable(format!("{} is not a target that XML allows", quoted(target))));
        } else if data.starts_with(chars::is_space_char) {
            return Err(unwritable("the blank space at the start of its data would be lost"));
        }
        forbid(data, "?>")?;
        self.out.raw("<?").verbatim(target)?.raw(if data.is_empty() { "" } else { " " }).verbatim(data)?.raw("?>");
        Ok(())
    }

    fn reference(&mut self, entity: &str) -> Result<()> {
        if !self.has_doctype {
            let entity = quoted(entity);
            return Err(unwritable(format!(
                "the entity {entity} was not read, so it can be written only under a doctype"
            )));
        }
        self.out.raw("&").verbatim(entity)?.raw(";");
        Ok(())
    }

    fn start_tag(&mut self, element: NodeId) -> Result<()> {
        let tag = self.scope.enter(element)?;
        self.out.raw("<").verbatim(&self.document.name(element).qualified())?;
        for (prefix, namespace) in &tag.added {
            self.out.raw(if prefix.is_empty() { " xmlns" } else { " xmlns:" }).verbatim(prefix)?;
            self.attribute_value(namespace)?;
        }
        for (attribute, name) in self.document.attributes(element).zip(&tag.attribute_names) {
            self.out.raw(" ").verbatim(name)?;
            let written = self.attribute_value(self.document.text(attribute));
            written.map_err(|error| error.within(format!("in its attribute {}", quoted(name))))?;
        }
        self.content_start = self.out.raw(">").text.len();
        Ok(())
    }

    fn attribute_value(&mut self, mut value: &str) -> Result<()> {
        self.out.raw("=\"");
        while let Some((before, entity, rest)) = escape::split_reference(value) {
            self.out.escaped(before, true)?;
            self.reference(entity)?;
            value = rest;
        }
        self.out.escaped(value, true)?.raw("\"");
        Ok(())
    }

    fn end_tag(&mut self, element: NodeId) {
        self.scope.leave(element);
        if self.out.text.len() == self.content_start {
            self.out.text.pop();
            self.out.raw("/>");
        } else {
            self.out.raw("</").raw(&self.document.name(element).qualified()).raw(">");
        }
    }
}
