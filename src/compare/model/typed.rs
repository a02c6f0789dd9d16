//! Typed nodes: their annotations, and their content as typed values.

use super::{Flags, ItemId, Note, builder::Builder};
use crate::{
    base::{
        error::{Error, Result, code},
        text::{chars, visible},
    },
    dom::{Kind, NodeId, holes, ns},
    rules::{Annotation, Occurrence, Whitespace, selection::Mark},
    xpath::{
        Paths,
        xdm::{Atomic, Value},
    },
};

impl<'a> Builder<'_, 'a> {
    /// Finds a node's type, and adds the notes that make it and the node's other properties count.
    #[inline(always)]
    pub fn annotate(&mut self, id: NodeId) -> Result<Option<Annotation>> {
        let settings = self.settings;
        let may_have_type = settings.xsi_type || !settings.types.is_empty() || self.document.has_types();
        let annotation = if may_have_type && !settings.is_dom { self.annotate_typed(id)? } else { None };
        if settings.node_properties {
            self.add_properties(id, annotation)?;
        }
        Ok(annotation.filter(|it| !matches!(it, Annotation::Mixed)))
    }

    #[cold]
    fn annotate_typed(&mut self, id: NodeId) -> Result<Option<Annotation>> {
        let is_element = self.document.kind(id) == Kind::Element;
        let table = if is_element { &self.settings.named.element_types } else { &self.settings.named.attribute_types };
        let annotation = self.own_annotation(id, is_element)?.or(table.get(self.document.name(id)));
        let Some(annotation) = annotation.filter(|it| !matches!(it, Annotation::Untyped)) else { return Ok(None) };
        if self.settings.type_annotations {
            let name = match annotation {
                Annotation::Simple(of_type, occurrence) => {
                    format!("xs:{}{}", of_type.name, if occurrence == Occurrence::One { "" } else { " list" })
                }
                complex => complex.variety().into(),
            };
            if name != "xs:untypedAtomic" {
                self.note(Note::Type, self.model.cx.keep(name), id);
            }
        }
        // XPath 3.1 tells every variety apart, and 4.0 only simple content from complex.
        let is_distinct = match annotation {
            Annotation::Simple(..) => true,
            Annotation::ElementOnly | Annotation::Empty => self.settings.complex_varieties,
            Annotation::Untyped | Annotation::Mixed => false,
        };
        if is_element && is_distinct && self.settings.type_variety != Some(false) {
            self.note(Note::Variety, annotation.variety(), id);
        }
        Ok(Some(annotation))
    }

    /// A plain node's `type`, or else an `xsi:type` that names a built-in type.
    fn own_annotation(&mut self, id: NodeId, is_element: bool) -> Result<Option<Annotation>> {
        if let Some(written) = self.document.details(id).and_then(|details| details.type_name) {
            let annotation = Annotation::parse(written).filter(|it| is_element || matches!(it, Annotation::Simple(..)));
            let message = || format!("{} is not a type that this node can have", visible::quoted(written));
            return annotation.map(Some).ok_or_else(|| self.at_node(id, Error::new(code::INVALID_TREE, message())));
        }
        let Some(written) = self.xsi(id, "type").filter(|_| self.settings.xsi_type) else { return Ok(None) };
        let name = chars::split_qname(written);
        let namespace = name.and_then(|(prefix, _)| self.scopes.resolver(self.document, id)(prefix.unwrap_or("")));
        let problem = |why| format!("the xsi:type {} {why}", visible::quoted(written));
        match name.zip(namespace) {
            Some(((_, local), ns::XS)) => {
                Annotation::parse(&format!("xs:{local}")).map(Some).ok_or_else(|| problem("is not built in"))
            }
            Some(_) => Ok(None),
            None => Err(problem("is not a QName whose prefix is bound")),
        }
        .map_err(|message| self.at_node(id, Error::new("FORG0001", message)))
    }

    fn xsi(&self, element: NodeId, local: &str) -> Option<&'a str> {
        let found = self.document.attributes(element).find(|&id| self.document.name(id).is(ns::XSI, local));
        found.map(|id| chars::trim(self.document.text(id)))
    }

    pub fn says_nil(&self, element: NodeId) -> bool {
        matches!(self.xsi(element, "nil"), Some("true" | "1"))
    }

    #[cold]
    fn at_node(&self, id: NodeId, error: Error) -> Error {
        let (kind, name) = (self.document.kind(id).noun(), visible::brief(&self.document.name(id).qualified()));
        let error = error
            .within(format!("the {kind} {name} at {}", visible::printable(&Paths::new(self.document, &[]).path(id))));
        match self.document.markup() {
            Some(markup) => markup.place(error, self.document.origin(id) as usize),
            None => error,
        }
    }

    /// Checks an element's content against its type. Simple content and QNames then replace the children.
    #[cold]
    pub fn typed_content(&mut self, item: ItemId, id: NodeId, annotation: Annotation) -> Result<()> {
        let document = self.document;
        let (mut has_elements, mut has_words, mut at) = (false, false, document.attributes(id).end);
        while at < document.end(id) {
            has_elements |= document.kind(at) == Kind::Element;
            has_words |= document.kind(at).is_text() && !chars::is_blank(document.text(at));
            at = if document.kind(at) == Kind::EntityReference { at + 1 } else { document.end(at) };
        }
        let misfit = match annotation {
            Annotation::Simple(..) | Annotation::Empty if has_elements => Some("child elements"),
            Annotation::ElementOnly | Annotation::Empty if has_words => Some("text"),
            _ => None,
        };
        if let Some(what) = misfit {
            let message = format!("it has {what}, which {} content cannot have", annotation.variety());
            return Err(self.at_node(id, Error::new("FORG0001", message)));
        }
        self.frame().is_element_only = matches!(annotation, Annotation::ElementOnly | Annotation::Empty);
        if has_elements || self.frame().is_element_only {
            return Ok(());
        }
        let text = self.model.cx.keep(document.string_value(id));
        if let Some(atoms) = self.typed_value(id, annotation, text)? {
            self.add_typed_value(item, id, text, &atoms);
            self.frame().next = document.end(id);
        } else if let Some(first) = document.children(id).next().filter(|_| self.tree.marks.has(id, Mark::QName)) {
            let expanded = self.scopes.expand_qnames(document, id, text, self.settings);
            if !expanded.is_empty() {
                self.push(Kind::Text, first, self.model.cx.keep(expanded));
            }
            self.frame().next = document.end(id);
        } else if matches!(annotation, Annotation::Simple(..)) && self.settings.typed_values == Some(false) {
            // The string value, whatever comments split it.
            let is_nothing = self.whitespace(id) == Whitespace::Normalize && chars::is_blank(text);
            if let Some(first) = document.children(id).next().filter(|_| !text.is_empty() && !is_nothing) {
                self.push(Kind::Text, first, text);
            }
            self.frame().next = document.end(id);
        }
        Ok(())
    }

    /// An untyped attribute compares as a string, so one whose typed value is a string needs no more than its value.
    #[cold]
    pub fn typed_attribute(&mut self, item: ItemId, id: NodeId, annotation: Annotation) -> Result<()> {
        let text = self.document.text(id);
        match self.typed_value(id, annotation, text)?.as_deref() {
            Some([Atomic { value: Value::String(string), .. }]) => {
                self.model.items[item as usize].value = self.model.cx.copy(string)
            }
            Some(atoms) => self.add_typed_value(item, id, text, atoms),
            None => {}
        }
        Ok(())
    }

    fn typed_value(&mut self, id: NodeId, annotation: Annotation, text: &str) -> Result<Option<Vec<Atomic>>> {
        let Annotation::Simple(of_type, occurrence) = annotation else { return Ok(None) };
        if self.has_patterns && holes::has_holes(text) {
            return Ok(None);
        }
        let is_nil = self.says_nil(id);
        let resolve = self.scopes.resolver(self.document, id);
        let parse = |text| Atomic::parse_as(of_type, text, &resolve);
        let atoms = match occurrence {
            _ if is_nil && text.is_empty() => Ok(Vec::new()),
            Occurrence::ZeroOrOne if chars::is_blank(text) => Ok(Vec::new()),
            Occurrence::One | Occurrence::ZeroOrOne => parse(text).map(|atom| vec![atom]),
            Occurrence::OneOrMore if chars::is_blank(text) => {
                Err(Error::new("FORG0001", "the list is empty, and must not be"))
            }
            Occurrence::OneOrMore | Occurrence::ZeroOrMore => chars::words(text).map(parse).collect(),
        };
        drop(resolve);
        Ok(Some(atoms.map_err(|error| self.at_node(id, error))?).filter(|_| self.settings.typed_values != Some(false)))
    }

    fn add_typed_value(&mut self, item: ItemId, id: NodeId, spelling: &'a str, atoms: &[Atomic]) {
        let own = &mut self.model.items[item as usize];
        own.value = spelling;
        // The items of a list keep their order even where children need not.
        own.flags.take(Flags::UNORDERED);
        self.model.flag(item, Flags::TYPED);
        atoms.iter().for_each(|atom| self.model.push_atom(atom, id));
    }
}
