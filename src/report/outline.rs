//! A node with all its values, on indented lines. A huge one is cut short, and says how much is left out.

use std::fmt::Write;

use super::excerpt::{Excerpts, WIDTH};
use crate::{
    base::text::{chars, visible::printable},
    dom::{Kind, NodeId},
};

/// Enough for an invoice's line or a POM's plugin.
const MOST_LINES: usize = 120;
const MOST_BYTES: usize = 10_000;
/// Enough for a paragraph of text, or an icon's path.
const LONGEST_VALUE: usize = 1000;

fn left_out(count: usize, noun: &str) -> String {
    format!("… ({count} more {noun}{})", if count == 1 { "" } else { "s" })
}

impl Excerpts<'_, '_> {
    pub fn long_value(&self, value: &str) -> String {
        let end = value.char_indices().nth(LONGEST_VALUE).map_or(value.len(), |it| it.0);
        let rest = value[end..].chars().count();
        printable(&self.spelled(&value[..end])) + &if rest > 0 { left_out(rest, "character") } else { String::new() }
    }

    /// A node's start and its own value, with every attribute.
    fn opening(&self, id: NodeId) -> String {
        let (document, value) = (self.0, self.long_value(self.0.text(id)));
        match document.kind(id) {
            Kind::Element => {}
            Kind::Text => return value.replace('&', "&amp;").replace('<', "&lt;"),
            _ => return self.delimiters(id).0 + &value,
        }
        let (mut tag, attributes) = (format!("<{}", self.name(id)), document.attributes(id));
        for attribute in attributes.clone() {
            if tag.len() > 2 * LONGEST_VALUE {
                tag.extend([" ", &left_out((attributes.end - attribute) as usize, "attribute")]);
                break;
            }
            let value = self.long_value(document.text(attribute)).replace('"', "&quot;");
            let _ = write!(tag, " {}=\"{value}\"", self.name(attribute));
        }
        tag + ">"
    }

    fn closing(&self, id: NodeId) -> String {
        if self.lacks_end_tag(id) { String::new() } else { self.delimiters(id).1 }
    }

    /// The node on one line, if it is short or holds just one value.
    fn one_line(&self, id: NodeId) -> Option<String> {
        let mut content = self.content(id);
        match (content.next(), content.next()) {
            (None, _) => Some(self.opening(id) + &self.closing(id)),
            (Some(only), None) if !self.0.kind(only).is_container() => {
                Some(self.opening(id) + &self.opening(only) + &self.closing(only) + &self.closing(id))
            }
            _ => Some(self.line(id, WIDTH)).filter(|it| it.len() <= WIDTH && !it.contains("\\n") && !it.contains('…')),
        }
    }

    pub fn lines(&self, root: NodeId) -> Vec<String> {
        let (document, mut lines, mut bytes) = (self.0, Vec::new(), 0);
        let is_shown = |id| !(document.kind(id) == Kind::Text && chars::is_blank(document.text(id)));
        let (mut open, mut at, end) = (Vec::new(), root, document.end(root));
        while at < end {
            let (indent, mut next) = ("  ".repeat(open.len()), document.end(at));
            if at == root || is_shown(at) {
                let line = if lines.len() + open.len() >= MOST_LINES || bytes >= MOST_BYTES {
                    next = end;
                    left_out(
                        (at..end).filter(|&id| is_shown(id) && document.kind(id) != Kind::Attribute).count(),
                        "node",
                    )
                } else if let Some(line) = self.one_line(at) {
                    line
                } else {
                    open.push(at);
                    next = document.attributes(at).end;
                    self.opening(at)
                };
                bytes += line.len();
                lines.push(indent + &line);
            }
            at = next;
            while let Some(done) = open.pop_if(|it| document.end(*it) <= at) {
                let close = self.closing(done);
                lines.extend((!close.is_empty()).then(|| "  ".repeat(open.len()) + &close));
            }
        }
        lines
    }
}
