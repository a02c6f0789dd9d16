//! Notices when the tree builder drops a part of the source that it would keep in another context.

use html5ever::{
    LocalName, local_name,
    tokenizer::{TagKind, Token},
};

use super::sink::Sink;

/// What matters here of a token, which the tree builder consumes.
pub enum Seen {
    Start(LocalName),
    End(LocalName),
    Doctype,
    Words,
    Other,
}

#[derive(Default)]
pub struct Losses {
    is_document: bool,
    /// Whether a doctype shows that the source is a document.
    doctype_counts: bool,
    /// What a `<template>` drops, it drops in every context.
    open_templates: usize,
    /// After a `<frameset>`, or a `<col>` at the top of a fragment, the builder drops text.
    drops_text: bool,
}

impl Losses {
    pub fn new(is_document: bool, doctype_counts: bool) -> Self {
        Losses { is_document, doctype_counts, ..Losses::default() }
    }

    #[inline]
    pub fn see(&self, token: &Token, is_raw: bool) -> Seen {
        match token {
            Token::TagToken(tag) if tag.kind == TagKind::StartTag => Seen::Start(tag.name.clone()),
            Token::TagToken(tag) => Seen::End(tag.name.clone()),
            Token::DoctypeToken(_) => Seen::Doctype,
            Token::CharacterTokens(text) if self.drops_text && !is_raw && !text.trim_ascii().is_empty() => Seen::Words,
            _ => Seen::Other,
        }
    }

    /// Whether the token that the builder just had is lost. To be called for each.
    #[inline]
    pub fn is_lost(&mut self, seen: &Seen, sink: &Sink) -> bool {
        let (made, is_html) = (sink.made.get(), |id| sink.tree.borrow_mut().node(id).name.is_html());
        match *seen {
            Seen::Start(local_name!("template")) if made.is_some_and(is_html) => self.open_templates += 1,
            Seen::End(local_name!("template")) => self.open_templates = self.open_templates.saturating_sub(1),
            _ if self.open_templates > 0 => {}
            Seen::Start(ref name) => return self.is_tag_lost(name, made, sink),
            Seen::Doctype => return self.doctype_counts,
            Seen::Words => return true,
            _ => {}
        }
        false
    }

    #[inline]
    fn is_tag_lost(&mut self, name: &LocalName, made: Option<u32>, sink: &Sink) -> bool {
        match (name, made) {
            (&local_name!("col"), Some(id)) if !self.is_document => {
                // The first level is the `<html>` that the builder puts around a fragment.
                self.drops_text |= sink.tree.borrow_mut().node(id).depth == 2;
                false
            }
            (&local_name!("frameset"), Some(_)) if self.is_document && sink.has_element(name.clone()) => {
                self.drops_text = true;
                // It takes the place of the body.
                sink.has_element(local_name!("body"))
            }
            (_, Some(_)) => false,
            (&local_name!("html") | &local_name!("head") | &local_name!("body"), _) => !self.is_document,
            // No context lets these nest.
            (&local_name!("form") | &local_name!("select"), _) => !sink.has_element(name.clone()),
            _ => true,
        }
    }
}
