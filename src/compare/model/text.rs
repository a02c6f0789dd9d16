//! Text: joining its pieces, and dropping the blank text that does not count.

use std::borrow::Cow;

use super::{Flags, builder::Builder};
use crate::{
    base::text::{chars, escape},
    dom::{Kind, NodeId, holes},
    rules::{Joining, Whitespace, selection::Mark},
};

/// Text that more may yet be joined to.
pub struct Run<'a> {
    first: NodeId,
    kind: Kind,
    value: Cow<'a, str>,
}

pub fn is_break(text: &str) -> bool {
    chars::is_blank(text) && text.bytes().any(|byte| byte == b'\n' || byte == b'\r')
}

impl<'a> Builder<'_, 'a> {
    #[inline(always)]
    pub fn text(&mut self, id: NodeId) {
        let kind = if self.settings.is_dom { self.document.kind(id) } else { Kind::Text };
        let value = self.document.text(id);
        let can_join = kind == Kind::Text && self.settings.joining != Joining::None;
        match &mut self.run {
            _ if can_join && value.is_empty() => {}
            Some(run) if can_join && run.kind == Kind::Text => escape::append(run.value.to_mut(), value),
            _ => {
                self.end_run();
                self.run = Some(Run { first: id, kind, value: value.into() });
            }
        }
    }

    #[inline(always)]
    pub fn end_run(&mut self) {
        if let Some(run) = self.run.take() {
            self.add_run(run);
        }
    }

    fn add_run(&mut self, Run { first, kind, mut value }: Run<'a>) {
        let is_blank = kind == Kind::Text && chars::is_blank(&value);
        if is_blank && self.drops_blank(&value) {
            return;
        }
        // An `any` on a line of its own stands for that whole line.
        if self.has_patterns && holes::is_only_any(&value) && value.contains('\n') && self.drops_indentation() {
            value = holes::ANY.into();
        }
        let is_optional =
            is_blank && self.settings.optional_breaks && self.model.is_adding_expected && is_break(&value);
        let item = self.push(kind, first, self.model.cx.keep(value));
        if is_optional && !self.frame().preserves_space && self.settings.whitespace != Whitespace::Rendered {
            self.model.flag(item, Flags::OPTIONAL);
        }
    }

    fn drops_indentation(&mut self) -> bool {
        let is_layout = !matches!(self.settings.whitespace, Whitespace::Preserve | Whitespace::Rendered);
        self.settings.optional_breaks || (is_layout && !self.frame().preserves_space)
    }

    #[inline(always)]
    fn drops_blank(&mut self, blank: &str) -> bool {
        let (is_element_only, preserves_space) = (self.frame().is_element_only, self.frame().preserves_space);
        match self.settings.whitespace {
            _ if is_element_only => true,
            _ if preserves_space => false,
            Whitespace::Strip | Whitespace::Normalize => true,
            Whitespace::Layout => is_break(blank) && !self.has_words(),
            Whitespace::Preserve | Whitespace::Rendered => false,
        }
    }

    /// Whether the present container has text of its own that is not blank.
    fn has_words(&mut self) -> bool {
        if let Some(known) = self.frame().has_words {
            return known;
        }
        let (document, content) = (self.document, self.frame().content.clone());
        let (mut id, mut found) = (content.start, false);
        while id < content.end && !found {
            let is_reference = document.kind(id) == Kind::EntityReference;
            let text = if document.kind(id).is_text() { document.text(id) } else { "" };
            let is_words = !(chars::is_blank(text) || self.has_patterns && holes::is_only_any(text));
            found = (is_words || is_reference && document.end(id) == id + 1) && !self.tree.marks.has(id, Mark::Ignored);
            id = if is_reference { id + 1 } else { document.end(id) };
        }
        *self.frame().has_words.insert(found)
    }
}
