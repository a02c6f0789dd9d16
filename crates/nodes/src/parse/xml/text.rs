//! Text with references in it, which may run into and out of entities.

use std::borrow::Cow;

use super::{Reader, entities::Reference, scanner::malformed};
use crate::{
    base::error::Result,
    dom::{Event, Kind, NameParts, Step, name},
};

impl<'a> Reader<'a> {
    /// Text that has references or reaches the end of an entity. Gives nothing if it turns out to be empty.
    #[inline(never)]
    pub(super) fn rest_of_text(
        &mut self,
        mut text: Cow<'a, str>,
        origin: u32,
        event: &mut Event<'a>,
    ) -> Result<Option<Step>> {
        let dtd = self.dtd.clone();
        loop {
            let start = self.scanner.at;
            match self.scanner.peek() {
                Some(b'<') => break,
                Some(b']') if self.scanner.sees("]]>") => {
                    return Err(malformed("text cannot hold \"]]>\"; write ]]&gt;"));
                }
                Some(b']') => {
                    self.scanner.at += 1;
                    text.to_mut().push(']');
                }
                Some(_) => {
                    let (entity, replacement, system_id) = match self.scanner.reference(&dtd.entities)? {
                        Reference::Char(c) => {
                            text.to_mut().push(c);
                            text.to_mut().push_str(self.scanner.take_until(*b"<&]"));
                            continue;
                        }
                        Reference::Html(entity, characters) => {
                            (entity, Some(self.as_replacement_text(characters)), None)
                        }
                        Reference::Declared(entity, declared) if self.is_speculative => (entity, declared.value, None),
                        Reference::Declared(entity, declared) => {
                            (entity, declared.text(&mut self.scanner)?, declared.system_id)
                        }
                        Reference::Unknown(entity) => (entity, None, None),
                    };
                    match replacement {
                        Some(replacement) if !self.keeps_references => {
                            self.scanner.enter(("&", entity), replacement, system_id, self.open.len())?;
                        }
                        _ if text.is_empty() => {
                            return self.reference_node(entity, replacement, system_id, origin, event).map(Some);
                        }
                        _ => break self.scanner.at = start,
                    }
                }
                None if !text.is_empty() && (self.keeps_references || self.scanner.frames.is_empty()) => break,
                None => {
                    if let Some(step) = self.end_of_text()? {
                        return Ok(Some(step));
                    }
                }
            }
            match self.scanner.take_until(*b"<&]") {
                more if text.is_empty() => text = more.into(),
                more => text.to_mut().push_str(more),
            }
        }
        Ok((!text.is_empty()).then(|| event.set(Kind::Text, &name::TEXT, Some(text), origin)))
    }

    /// Characters as the replacement text that gives them.
    #[cold]
    fn as_replacement_text(&self, characters: &'a str) -> &'a str {
        match characters.as_bytes() {
            [b'<' | b'&', ..] => self.scanner.cx.keep(characters.replace('&', "&amp;").replace('<', "&lt;")),
            _ => characters,
        }
    }

    /// A reference to an entity that was not read has no children. One that was read has at least an empty text.
    #[cold]
    fn reference_node(
        &mut self,
        entity: &'a str,
        replacement: Option<&'a str>,
        system_id: Option<&'a str>,
        origin: u32,
        event: &mut Event<'a>,
    ) -> Result<Step> {
        match replacement {
            Some(replacement) => {
                self.limits.check_depth(self.depth() + 1)?;
                self.scanner.enter(("&", entity), replacement, system_id, self.open.len())?;
                if self.scanner.peek().is_none() {
                    self.queue.push_back(Some(Event::new(Kind::Text, &name::TEXT, Some("".into()), origin)));
                }
            }
            None => self.queue.push_back(None),
        }
        Ok(event.set(Kind::EntityReference, self.scanner.cx.name(NameParts::bare(entity)), None, origin))
    }

    /// The end of an entity or of the input. Whatever was opened in it must have been closed.
    #[cold]
    fn end_of_text(&mut self) -> Result<Option<Step>> {
        if let Some(open) = self.open.last().filter(|_| self.open.len() > self.entity_depth()) {
            return Err(malformed(format!("{}, is never closed", self.describe(open))));
        }
        if self.scanner.frames.is_empty() {
            return Ok(Some(self.finish()));
        }
        self.scanner.leave();
        Ok(self.keeps_references.then_some(Step::Close))
    }
}
