//! Text: joining its pieces, and dropping the blank text that does not count.

use std::borrow::Cow;

use super::{Flags, builder::Builder};
use crate::{
    base::text::{chars, escape},
    dom::{Kind, NodeId, holes},
    rules::{
        Joining, Whitespace,
        selection::Mark,
        whitespace::{Indentation, is_break},
    },
};

/// Text that more may yet be joined to.
pub struct TextRun<'a> {
    first: NodeId,
    kind: Kind,
    value: Cow<'a, str>,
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
                self.run = Some(TextRun { first: id, kind, value: value.into() });
            }
        }
    }

    #[inline(always)]
    pub fn end_run(&mut self) {
        if let Some(run) = self.run.take() {
            self.add_run(run);
        }
    }

    fn add_run(&mut self, TextRun { first, kind, mut value }: TextRun<'a>) {
        let whitespace = self.whitespace(first);
        let is_blank = kind == Kind::Text && chars::is_blank(&value);
        if is_blank && self.drops_blank(first, &value, whitespace)
            || value.trim_ascii_end().ends_with("*/") && self.is_empty_sheet(first, &value)
        {
            return;
        }
        // An `any` on a line of its own stands for that whole line.
        if self.has_patterns && holes::is_only_any(&value) && value.contains('\n') && self.drops_indentation(whitespace)
        {
            value = holes::ANY.into();
        }
        let is_optional =
            is_blank && self.settings.optional_breaks && self.model.is_adding_expected && is_break(&value);
        let item = self.push(kind, first, self.model.cx.keep(value));
        if is_optional && !self.frame().preserves_space && whitespace != Whitespace::Rendered {
            self.model.flag(item, Flags::OPTIONAL);
        }
    }

    #[inline(always)]
    pub fn whitespace(&self, id: NodeId) -> Whitespace {
        self.settings.whitespace_in(self.tree.marks.scope(id))
    }

    fn drops_indentation(&mut self, whitespace: Whitespace) -> bool {
        let is_layout = !matches!(whitespace, Whitespace::Preserve | Whitespace::Rendered);
        self.settings.optional_breaks || (is_layout && !self.frame().preserves_space)
    }

    #[inline(always)]
    fn drops_blank(&mut self, first: NodeId, blank: &str, whitespace: Whitespace) -> bool {
        let (is_element_only, preserves_space) = (self.frame().is_element_only, self.frame().preserves_space);
        match whitespace {
            _ if is_element_only => true,
            Whitespace::Normalize if !self.settings.keeps_emptied_text => true,
            _ if preserves_space => false,
            Whitespace::Strip | Whitespace::Normalize => true,
            Whitespace::Layout => self.indentation().includes(first, blank),
            Whitespace::Preserve | Whitespace::Rendered => false,
        }
    }

    #[inline(always)]
    fn indentation(&mut self) -> Indentation {
        self.frame().indentation.unwrap_or_else(|| self.find_indentation())
    }

    /// Mixed content reaches all the way down, so this also judges each open container that was not judged yet.
    fn find_indentation(&mut self) -> Indentation {
        let known = self.frames.iter().rposition(|frame| frame.indentation.is_some());
        let mut found = known.and_then(|at| self.frames[at].indentation).unwrap_or(Indentation::Breaks);
        for frame in &mut self.frames[known.map_or(0, |at| at + 1)..] {
            let parent = frame.item.map(|item| self.model.item(item).node);
            let is_ignored = |id| self.tree.marks.has(id, Mark::Ignored);
            found = match found.is_mixed() {
                true => Indentation::Mixed,
                false => Indentation::of(self.document, parent, frame.content.clone(), &is_ignored),
            };
            frame.indentation = Some(found);
        }
        found
    }
}
