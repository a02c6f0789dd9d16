//! A few lines of markup that show a node. They are for reading, not for parsing.

use crate::{
    base::text::visible,
    dom::{
        Document, Kind, NodeId,
        holes::{self, Hole},
    },
    rules::html,
};

/// What fits on a line of a report.
pub const WIDTH: usize = 90;
/// Bytes of a value that are read: more than `visible::brief` can show, even if each character is an escape.
const LONGEST_READ: usize = 720;

/// Writes excerpts of this document.
pub struct Excerpts<'d, 'a>(pub &'d Document<'a>);

impl Excerpts<'_, '_> {
    /// A hole of a template, as it was written.
    pub fn hole(&self, number: usize) -> String {
        match self.0.markup().and_then(|markup| markup.holes.get(number)) {
            Some(Hole::Pattern(_, written)) => format!("${{{}}}", visible::brief(written)),
            _ => "${any}".into(),
        }
    }

    /// A value with its holes spelled out.
    pub fn spelled(&self, value: &str) -> String {
        holes::split(value)
            .flat_map(|(text, hole)| [text.into(), hole.map_or(String::new(), |it| self.hole(it))])
            .collect()
    }

    fn brief(&self, value: &str) -> String {
        let end = (0..=value.len().min(LONGEST_READ)).rfind(|&at| value.is_char_boundary(at)).unwrap_or(0);
        visible::brief(&self.spelled(&value[..end]))
    }

    pub fn name(&self, id: NodeId) -> String {
        visible::brief(&self.0.name(id).qualified())
    }

    pub fn attribute(&self, id: NodeId) -> String {
        format!("{}=\"{}\"", self.name(id), self.brief(self.0.text(id)).replace('"', "&quot;"))
    }

    pub fn start_tag(&self, id: NodeId) -> String {
        let mut tag = format!("<{}", self.name(id));
        for attribute in self.0.attributes(id).map(|attribute| self.attribute(attribute)) {
            let fits = tag.len() + attribute.len() <= WIDTH * 2 / 3 || !tag.contains(' ');
            tag.extend([" ", if fits { &attribute } else { "…" }]);
            if !fits {
                break;
            }
        }
        tag + ">"
    }

    /// What comes before and after a node's value or content.
    pub fn delimiters(&self, id: NodeId) -> (String, String) {
        let name = self.name(id);
        let (open, close) = match self.0.kind(id) {
            Kind::Element => return (self.start_tag(id), format!("</{name}>")),
            Kind::Attribute => (format!("{name}=\""), "\""),
            Kind::Namespace => (format!("xmlns{}{name}=\"", if name.is_empty() { "" } else { ":" }), "\""),
            Kind::Text => (String::new(), ""),
            Kind::Cdata => ("<![CDATA[".into(), "]]>"),
            Kind::Comment => ("<!--".into(), "-->"),
            Kind::ProcessingInstruction => (format!("<?{name} "), "?>"),
            Kind::EntityReference => (format!("&{name};"), ""),
            Kind::Doctype => (format!("<!DOCTYPE {name}"), ">"),
            Kind::Entity => (format!("<!ENTITY {name} \""), "\">"),
            Kind::Notation => (format!("<!NOTATION {name}"), ">"),
            kind => (format!("#{} ", kind.noun().replace(' ', "-")), ""),
        };
        (open, close.into())
    }

    pub fn content(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        self.0.content(id).filter(move |_| !matches!(self.0.kind(id), Kind::Doctype | Kind::EntityReference))
    }

    pub fn lacks_end_tag(&self, id: NodeId) -> bool {
        let name = self.0.name(id);
        name.is_html() && html::is_void(name.key()) && self.content(id).next().is_none()
    }

    /// A node on one line, cut short after about `width` characters.
    pub fn line(&self, id: NodeId, width: usize) -> String {
        let mut line = String::new();
        self.write(&mut line, id, width);
        line
    }

    /// Each level writes something, so `width` bounds the recursion.
    fn write(&self, line: &mut String, id: NodeId, width: usize) {
        let (open, close) = self.delimiters(id);
        line.push_str(&open);
        let value = self.brief(self.0.text(id));
        line.push_str(&if self.0.kind(id) == Kind::Text {
            value.replace('&', "&amp;").replace('<', "&lt;")
        } else {
            value
        });
        for child in self.content(id) {
            if line.len() >= width {
                line.push('…');
                break;
            }
            self.write(line, child, width);
        }
        if !self.lacks_end_tag(id) {
            line.push_str(&close);
        }
    }
}
