//! Reads the two sides of a comparison, and decides what markup stands for beside the other side.

use super::model::MarkedDocument;
use crate::{
    base::error::Result,
    dom::{Cx, Document, Format, Input, Kind, Markup, NodeId, ParseAs, Reading, ns},
    parse::{
        html::{self, Opening},
        xml,
    },
    rules::{Options, Rules, Settings},
};

/// The namespaces that the HTML parser gives to what is in these elements.
const FOREIGN_ROOTS: [(&str, &str); 2] = [(ns::SVG, "svg"), (ns::MATHML, "math")];

/// One side, before it is read.
#[derive(Clone, Copy)]
struct Operand<'a> {
    cx: Cx<'a>,
    input: &'a dyn Input,
    reading: Reading,
}

/// The trees of a comparison, and the settings that they decide.
pub struct Operands<'a> {
    pub settings: Settings<'a>,
    /// What the expected side can stand for: one tree, or in a search up to three.
    pub expected: Vec<MarkedDocument<'a>>,
    pub actual: MarkedDocument<'a>,
}

impl<'a> Operands<'a> {
    pub fn for_equality(cx: Cx<'a>, inputs: [&'a dyn Input; 2], options: &'a Options) -> Result<Self> {
        let [expected, actual] = Operand::pair(cx, inputs, options);
        if !options.adapt_markup {
            return Self::new(cx, vec![expected.read(None)?, actual.read(None)?], options);
        }
        let [is_expected_markup, is_actual_markup] = inputs.map(|input| input.as_markup().is_some());
        // The side that adapts is read last. Of two that could, that is the XML.
        let is_actual_first =
            expected.adaptable().is_some() && (actual.adaptable().is_none() || actual.opening().is_some());
        let (wanted, found) = if is_actual_first {
            let found = actual.read_beside(None, is_expected_markup)?;
            (expected.read_beside(Some(&found), is_actual_markup)?, found)
        } else {
            let wanted = expected.read_beside(None, is_actual_markup)?;
            let found = actual.read_beside(Some(&wanted), is_expected_markup)?;
            (wanted, found)
        };
        if expected.opening() != Some(Opening::Content) || found.kind(0) != Kind::Document {
            return Self::new(cx, vec![wanted, found], options);
        }
        // The expected HTML is only the content of a page, so it says nothing of the doctype.
        let mut operands = Self::new(cx, vec![expected.read(Some(ParseAs::Document))?, found], options)?;
        let page = &operands.actual.document;
        let doctype = page.children(0).find(|&id| page.kind(id) == Kind::Doctype);
        doctype.inspect(|&id| operands.actual.ignore(id));
        Ok(operands)
    }

    /// HTML such as `<circle>` or `<a>` means one thing in a page and another in SVG or MathML, so each is looked for.
    pub fn for_search(cx: Cx<'a>, inputs: [&'a dyn Input; 2], options: &'a Options) -> Result<Self> {
        let [expected, actual] = Operand::pair(cx, inputs, options);
        let mut documents = vec![expected.read(expected.as_xml_content())?];
        let is_content = expected.opening().is_some() && documents[0].kind(0) == Kind::Fragment;
        if is_content && first_namespace(&documents[0]) == Some(ns::HTML) {
            for (namespace, root) in FOREIGN_ROOTS {
                let foreign = expected.read(Some(ParseAs::ContentOf(root)))?;
                documents.extend((first_namespace(&foreign) == Some(namespace)).then_some(foreign));
            }
        }
        documents.push(actual.read(None)?);
        Self::new(cx, documents, options)
    }

    pub fn documents(&self) -> Vec<&Document<'a>> {
        self.expected.iter().chain([&self.actual]).map(|tree| &tree.document).collect()
    }

    fn new(cx: Cx<'a>, documents: Vec<Document<'a>>, options: &'a Options) -> Result<Self> {
        let default_rules = if documents.iter().any(Document::is_html) { Rules::Html } else { Rules::Xml };
        let settings = Settings::new(cx, options, default_rules, &documents.iter().collect::<Vec<_>>())?;
        Self::marked(documents, settings)
    }

    /// The actual side comes last.
    pub fn marked(documents: Vec<Document<'a>>, settings: Settings<'a>) -> Result<Self> {
        let mut expected = MarkedDocument::all(documents, &settings)?;
        Ok(Operands { settings, actual: expected.remove(expected.len() - 1), expected })
    }
}

impl<'a> Operand<'a> {
    fn pair(cx: Cx<'a>, [expected, actual]: [&'a dyn Input; 2], options: &Options) -> [Self; 2] {
        let reading = Reading { form_state: options.form_state, ..Reading::WHOLE };
        [
            Operand { cx, input: expected, reading: Reading { patterns: true, ..reading } },
            Operand { cx, input: actual, reading },
        ]
    }

    fn read(self, parse_as: Option<ParseAs>) -> Result<Document<'a>> {
        Document::read(self.cx, self.input, Reading { parse_as, ..self.reading })
    }

    /// Reads it so that it can match the other side, if that has been read.
    fn read_beside(self, other: Option<&Document>, is_other_markup: bool) -> Result<Document<'a>> {
        let parse_as = other.and_then(|other| match self.adaptable()?.format() {
            Format::Xml => self.as_xml_content().filter(|_| other.kind(0) == Kind::Fragment),
            Format::Html => foreign_context(other).map(ParseAs::ContentOf),
        });
        let mut document = self.read(parse_as)?;
        // Markup always has a document or a fragment around its text, so a lone text node needs one too.
        if is_other_markup && document.kind(0).is_text() {
            document.wrap_in_fragment();
        }
        Ok(document)
    }

    fn adaptable(self) -> Option<&'a Markup<'a>> {
        self.input.as_markup().filter(|markup| markup.is_adaptable())
    }

    /// Nothing unless it is HTML that may be parsed as we see fit.
    fn opening(self) -> Option<Opening> {
        self.adaptable().filter(|it| it.format() == Format::Html).map(|it| html::opening(it.text()))
    }

    /// XML may hold text and several elements, unless it has a prolog.
    fn as_xml_content(self) -> Option<ParseAs> {
        self.adaptable()
            .filter(|it| it.format() == Format::Xml && !xml::has_prolog(it.text()))
            .map(|_| ParseAs::Fragment)
    }
}

/// The root if it is an element, and else its first child that is.
pub fn first_element(document: &Document) -> Option<NodeId> {
    std::iter::once(0).chain(document.children(0)).find(|&id| document.kind(id) == Kind::Element)
}

fn first_namespace<'a>(document: &Document<'a>) -> Option<&'a str> {
    document.name(first_element(document)?).namespace
}

/// The element that a node's markup must be parsed in. An `<svg>` or a `<math>` needs none.
fn foreign_context(node: &Document) -> Option<&'static str> {
    let first = first_element(node).filter(|_| node.markup().is_none() && node.kind(0) != Kind::Document)?;
    let (_, root) = FOREIGN_ROOTS.into_iter().find(|it| node.name(first).namespace == Some(it.0))?;
    (node.name(first).key() != root).then_some(root)
}
