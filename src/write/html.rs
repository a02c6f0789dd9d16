//! Writes HTML. It follows the standard's serialization, and keeps what that would lose: a doctype's identifiers,
//! carriage returns, and a line feed at the start of `<pre>`.

use super::{
    layout::Indenter,
    output::{Output, at_node, unwritable},
    walk::{Visit, Walk},
};
use crate::{
    base::{
        error::{Error, Result},
        text::{escape, visible::quoted},
    },
    dom::{Document, Format, Kind, NodeId},
    parse::{encoding::canonical_name, html::noscript},
    rules::html::is_void,
};

/// What to do about the page's own word on its encoding.
#[derive(Clone, Copy)]
pub enum Charset<'l> {
    Kept,
    /// A `<meta>` that names another encoding names this one instead.
    Corrected(&'l str),
    /// As `Corrected`, and a `<meta>` is added as early as it can be.
    Added(&'l str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Syntax {
    Normal,
    Void,
    /// Its text has no references and no tags.
    Raw,
    /// The parser drops a line feed that follows the start tag.
    DropsLineFeed,
    /// Raw to the end of the input.
    Plaintext,
}

fn syntax(html_name: &str) -> Syntax {
    match html_name {
        _ if is_void(html_name) => Syntax::Void,
        "iframe" | "noembed" | "noframes" | "script" | "style" | "xmp" => Syntax::Raw,
        "listing" | "pre" | "textarea" => Syntax::DropsLineFeed,
        "plaintext" => Syntax::Plaintext,
        _ => Syntax::Normal,
    }
}

struct Writer<'d, 'a> {
    document: &'d Document<'a>,
    out: Output<'d>,
    charset: Charset<'d>,
    open: Vec<Syntax>,
    /// Where the last start tag ended.
    content_start: usize,
    is_in_plaintext: bool,
}

pub fn write<'d>(
    document: &'d Document,
    out: Output<'d>,
    mut layout: Indenter,
    charset: Charset<'d>,
) -> Result<String> {
    let mut writer = Writer { document, out, charset, open: Vec::new(), content_start: 0, is_in_plaintext: false };
    for visit in Walk::new(document, 0, false) {
        match visit {
            Visit::Enter(id) if layout.enter(id, &mut writer.out) => {
                writer.node(id).map_err(|error| at_node(error, document, id))?;
            }
            Visit::Leave(id) if !writer.is_in_plaintext => {
                layout.leave(id, &mut writer.out);
                if writer.open.pop() != Some(Syntax::Void) {
                    writer.out.raw("</").raw(&document.name(id).qualified()).raw(">");
                }
            }
            _ => {}
        }
    }
    Ok(writer.out.text)
}

fn unread_entity(entity: &str) -> Error {
    unwritable(format!("the entity {} was not read, and HTML has no references of its own making", quoted(entity)))
}

impl<'a> Writer<'_, 'a> {
    /// Its name if it is an HTML element, or would be read as one for want of a namespace. Else empty.
    fn html_name(&self, id: NodeId) -> &'a str {
        let name = self.document.name(id);
        let is_html = self.document.kind(id) == Kind::Element && (name.is_html() || name.namespace.is_none());
        if is_html { name.key() } else { "" }
    }

    fn node(&mut self, id: NodeId) -> Result<()> {
        let (kind, name, text) = (self.document.kind(id), self.document.name(id).node_name, self.document.text(id));
        if !matches!(kind, Kind::Doctype | Kind::Comment) && !matches!(self.html_name(id), "html" | "head") {
            self.add_charset();
        }
        match kind {
            Kind::Text | Kind::Cdata if text.is_empty() => {}
            _ if self.open.last() == Some(&Syntax::Void) => return Err(unwritable("a void element has no children")),
            Kind::Element => self.start_tag(id)?,
            Kind::Comment => _ = self.out.raw("<!--").verbatim(text)?.raw("-->"),
            Kind::ProcessingInstruction => {
                self.out.raw("<?").verbatim(name)?.raw(" ").verbatim(text)?.raw("?>");
            }
            Kind::EntityReference => return Err(unread_entity(name)),
            Kind::Doctype => self.doctype(id)?,
            _ => self.text(text)?,
        }
        Ok(())
    }

    fn doctype(&mut self, id: NodeId) -> Result<()> {
        self.out.doctype_start(self.document, id)?;
        // Only a malformed doctype forces quirks mode. A word after a system identifier would not.
        match self.document.details(id).filter(|it| it.forces_quirks) {
            Some(details) if details.system_id.is_some() => _ = self.out.text.pop(),
            Some(_) => _ = self.out.raw(" quirks"),
            None => {}
        }
        self.out.raw(">");
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<()> {
        let is_first = self.out.text.len() == self.content_start;
        match self.open.last() {
            Some(Syntax::Raw | Syntax::Plaintext) => self.out.verbatim(text),
            Some(Syntax::DropsLineFeed) if is_first && text.starts_with('\n') => {
                self.out.raw("\n").escaped(text, false)
            }
            _ => self.out.escaped(text, false),
        }
        .map(drop)
    }

    fn start_tag(&mut self, element: NodeId) -> Result<()> {
        let (document, html_name) = (self.document, self.html_name(element));
        if document.inner_tree(element, Kind::TemplateContent).and(document.children(element).next()).is_some() {
            return Err(unwritable("a template's children would be read as its content; put them there"));
        }
        self.out.raw("<").verbatim(&document.name(element).qualified())?;
        for attribute in document.attributes(element) {
            let (name, value) = (document.name(attribute).node_name, document.text(attribute));
            if let Some((_, entity, _)) = escape::split_reference(value) {
                return Err(unread_entity(entity));
            }
            let corrected = (html_name == "meta").then(|| self.corrected(element, name, value)).flatten();
            let written =
                self.out.raw(" ").verbatim(name)?.raw("=\"").escaped(corrected.as_deref().unwrap_or(value), true);
            written.map_err(|error| error.within(format!("in its attribute {}", quoted(name))))?.raw("\"");
        }
        self.content_start = self.out.raw(">").text.len();
        let is_raw = html_name == "noscript" && noscript::is_raw(document, element);
        self.open.push(if is_raw { Syntax::Raw } else { syntax(html_name) });
        self.is_in_plaintext |= syntax(html_name) == Syntax::Plaintext;
        if html_name == "head" {
            self.add_charset();
        }
        Ok(())
    }

    fn add_charset(&mut self) {
        if let Charset::Added(label) = self.charset {
            self.out.raw("<meta charset=\"").raw(label).raw("\">");
            self.charset = Charset::Corrected(label);
        }
    }

    /// The value that an attribute of a `<meta>` must have instead, if it names another encoding.
    fn corrected(&self, meta: NodeId, name: &str, value: &str) -> Option<String> {
        let (Charset::Corrected(label) | Charset::Added(label)) = self.charset else { return None };
        let start = match name {
            "charset" => 0,
            "content" if self.document.attribute(meta, "http-equiv")?.eq_ignore_ascii_case("content-type") => {
                let word = value.to_ascii_lowercase().find("charset")?;
                word + value[word..].find('=')? + 1
            }
            _ => return None,
        };
        let named = value[start..].split(';').next()?.trim_matches([' ', '"', '\'']);
        let is_true = canonical_name(named, Format::Html) == canonical_name(label, Format::Html);
        (!is_true).then(|| format!("{}{label}", &value[..start]))
    }
}
