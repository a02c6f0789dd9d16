//! An option with its value, as a report names it to a Rust program, a JavaScript one or a shell.

use super::Edit;
use crate::{
    base::{
        spelling::Spelling,
        text::{chars, visible::printable},
    },
    compare::model::{ItemId, Model},
    dom::{Document, Kind, NodeId},
};

#[derive(Clone, PartialEq)]
pub struct Hint {
    pub option: &'static str,
    pub value: Value,
}

#[derive(Clone, PartialEq)]
pub enum Value {
    /// As JavaScript writes it, and as Rust does.
    Fixed(&'static str, &'static str),
    /// Made of XML names, as is a selector, so that neither holds a quote or anything else that a shell expands.
    Name(String),
    Selector(String),
}

impl Hint {
    pub const PARTIAL: Hint = Hint::on("partial");

    pub const fn new(option: &'static str, in_javascript: &'static str, in_rust: &'static str) -> Hint {
        Hint { option, value: Value::Fixed(in_javascript, in_rust) }
    }

    pub const fn on(option: &'static str) -> Hint {
        Hint::new(option, "true", "true")
    }

    /// Whether it selects nodes. That happens as the sides are read, so trying it means reading them again.
    pub fn selects(&self) -> bool {
        matches!(self.value, Value::Selector(_))
    }

    /// The option that leaves out the nodes of an edit, with all others of their name.
    pub fn overlooking(model: &Model, edit: Edit) -> Option<Hint> {
        match edit {
            // White space has milder options, or else shows on the page.
            _ if edit.is_only_space(model) => None,
            Edit::Added(id) | Edit::Removed(id) => Hint::leaving_out(model, id),
            Edit::Value((e, a)) => {
                Hint::leaving_out(model, e).filter(|it| Hint::leaving_out(model, a).as_ref() == Some(it))
            }
            _ => None,
        }
    }

    fn leaving_out(model: &Model, id: ItemId) -> Option<Hint> {
        let (document, node) = (model.document(id)?, model.item(id).node);
        let (option, element) = match document.kind(node) {
            kind if !model.item(id).is_a(kind) => return None,
            Kind::Attribute => {
                let name = document.name(node).node_name;
                let value = name.split(':').all(is_safe).then(|| Value::Name(name.into()))?;
                return Some(Hint { option: "ignoreAttributes", value });
            }
            Kind::Text => ("ignoreChildren", document.parent(node)?),
            _ => ("ignore", node),
        };
        let parent = document.parent(element).and_then(|parent| selector(document, parent));
        let value = Value::Selector(parent.map_or(String::new(), |it| it + " > ") + &selector(document, element)?);
        Some(Hint { option, value })
    }

    /// Such as `option comments: false`, or `flag --no-comments`.
    pub fn spelled(&self, spelling: Spelling) -> String {
        use {Spelling::*, Value::*};
        let name = spelling.name(self.option);
        let escaped = |text: &str| text.replace('\\', "\\\\");
        // Rust has one field for the flag and another for the selections.
        let suffix = if self.option == "unordered" { "_parents" } else { "" };
        let parts: &[&str] = match (spelling, &self.value) {
            (Rust, Fixed(_, value)) | (JavaScript, Fixed(value, _)) => &["option ", &name, ": ", value],
            (Rust, Name(text)) => &["option ", &name, ": vec![\"", text, "\".into()]"],
            (Rust, Selector(text)) => {
                &["option ", &name, suffix, ": vec![Selection::Css(\"", &escaped(text), "\".into())]"]
            }
            (JavaScript, Name(text) | Selector(text)) => &["option ", &name, ": '", &escaped(text), "'"],
            (Flag, Fixed("true", _)) => &["flag ", &name],
            (Flag, Fixed("false", _)) => &["flag --no", &name[1..]],
            (Flag, Fixed(value, _)) => &["flag ", &name, "=", value.trim_matches('\'')],
            (Flag, Selector(text)) if !is_safe(text) => &["flag ", &name, "='", text, "'"],
            (Flag, Name(text) | Selector(text)) => &["flag ", &name, "=", text],
        };
        parts.concat()
    }
}

fn is_safe(name: &str) -> bool {
    chars::is_ncname(name) && printable(name) == name
}

/// A CSS selector for the elements of this one's local name.
pub fn selector(document: &Document, element: NodeId) -> Option<String> {
    let name = document.name(element).key();
    (document.kind(element) == Kind::Element && is_safe(name)).then(|| name.replace('.', "\\."))
}
