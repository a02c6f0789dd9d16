//! The entities that are being read, as a stack of texts, and what they may add to the document.

use super::scanner::Scanner;
use crate::base::{
    error::{Error, Result},
    limits,
    text::visible::brief,
};

/// An entity by its sigil (`&` or `%`) and name.
pub type EntityKey<'a> = (&'a str, &'a str);

/// The text to return to when an entity ends.
pub struct Frame<'a> {
    text: &'a str,
    at: usize,
    reference_at: usize,
    pub entity: EntityKey<'a>,
    /// How many elements were open when it began.
    pub depth: usize,
    /// Its system identifier, if it came from outside the document.
    system_id: Option<&'a str>,
    /// Whether it, or an entity around it, came from there.
    is_external: bool,
}

impl<'a> Scanner<'a> {
    /// Counts text that an entity or an attribute default adds towards the expansion limit.
    #[cold]
    pub fn charge(&mut self, bytes: usize) -> Result<()> {
        /// A fixed cost for each reference, so that repeated empty expansions reach the limit too.
        const OVERHEAD: usize = 8;
        self.expanded = self.expanded.saturating_add(bytes + OVERHEAD);
        if self.expanded > self.expansion_limit {
            return Err(limits::exceeded("entityExpansion", self.expansion_limit, "bytes from entities and defaults"));
        }
        Ok(())
    }

    /// Goes on in the text of an entity whose reference was just read.
    #[cold]
    pub fn enter(
        &mut self,
        entity: EntityKey<'a>,
        text: &'a str,
        system_id: Option<&'a str>,
        depth: usize,
    ) -> Result<()> {
        let reference_at = self.at.saturating_sub(entity.1.len() + 2);
        self.charge(text.len())?;
        self.markup.options().limits.check_depth(self.frames.len() + 1)?;
        if !self.active.insert(entity) {
            return Err(self.fail_at(reference_at, format!("{}{}; refers to itself", entity.0, brief(entity.1))));
        }
        let is_external = system_id.is_some() || self.is_external();
        self.frames.push(Frame { text: self.text, at: self.at, reference_at, entity, depth, system_id, is_external });
        (self.text, self.at) = (text, 0);
        if system_id.is_some() {
            self.declaration(false)?;
        }
        Ok(())
    }

    #[cold]
    pub fn leave(&mut self) {
        if let Some(frame) = self.frames.pop() {
            self.active.remove(&frame.entity);
            (self.text, self.at) = (frame.text, frame.at);
        }
    }

    pub fn is_external(&self) -> bool {
        self.frames.last().is_some_and(|frame| frame.is_external)
    }

    /// The offset in the document. Inside an entity it is that of the reference.
    #[inline(always)]
    pub fn origin(&self) -> u32 {
        self.frames.first().map_or(self.at, |frame| frame.reference_at) as u32
    }

    /// Places an error in the document or the external entity that is being read. In an internal entity, which has no
    /// lines of its own, it is placed at the reference.
    #[cold]
    pub fn place(&self, error: Error) -> Error {
        let error = match self.frames.last() {
            Some(&Frame { entity: (sigil, name), system_id: None, .. }) if error.location().is_none() => {
                error.within(format!("in {sigil}{};", brief(name)))
            }
            _ => error,
        };
        let (mut text, mut at) = (self.text, self.at);
        for frame in self.frames.iter().rev() {
            if let Some(system_id) = frame.system_id {
                return error.at(system_id, text, at);
            }
            (text, at) = (frame.text, frame.reference_at);
        }
        self.markup.place(error, at)
    }
}
