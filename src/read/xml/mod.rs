//! A pull parser for XML 1.0, fifth edition, with namespaces. It does not validate.
//!
//! It is our own because comparing needs all of the DOM: the crates at hand merge CDATA into text, drop the doctype,
//! or check only part of well-formedness. Values borrow from the input unless a reference changes them. Entities are
//! a stack of texts, not recursion.

mod declarations;
mod doctype;
mod dtd;
mod entities;
mod names;
mod scanner;
mod tags;

use std::{borrow::Cow, collections::VecDeque, rc::Rc};

use self::{
    dtd::Dtd,
    entities::Reference,
    names::{Names, SpellingId},
    scanner::{Scanner, malformed},
};
use super::{Markup, Shape};
use crate::{
    context::Cx,
    error::Result,
    limits::Limits,
    node::{Details, Event, Kind, NameParts, Source, Step, name},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Start,
    Prolog { has_doctype: bool },
    Content,
    InEmptyElement,
    Epilog,
    Done,
}

struct Open<'a> {
    written: &'a str,
    origin: u32,
    scope: usize,
}

pub struct Reader<'a> {
    scanner: Scanner<'a>,
    state: State,
    names: Names<'a>,
    dtd: Rc<Dtd<'a>>,
    open: Vec<Open<'a>>,
    /// Steps that are ready ahead of time. `None` is a close.
    queue: VecDeque<Option<Event<'a>>>,
    attribute_spellings: Vec<SpellingId>,
    expanded_seen_in_tag: Vec<usize>,
    /// How many have been read. It also numbers the present tag.
    nodes: usize,
    limits: Limits,
    is_fragment: bool,
    is_standalone: bool,
    keeps_references: bool,
    /// Whether this reads an entity that the document may never use, and so must not ask for anything external.
    is_trial: bool,
}

impl<'a> Source<'a> for Reader<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.step(event).map_err(|error| self.scanner.place(error))
    }
}

impl<'a> Reader<'a> {
    pub fn new(cx: Cx<'a>, markup: &'a Markup<'a>) -> Self {
        let (text, options) = (markup.text(), markup.options());
        let scanner = Scanner::new(cx, markup, text, options.limits.expansion_for(text.len()));
        Self::over(scanner, options.shape == Some(Shape::Fragment))
    }

    fn over(scanner: Scanner<'a>, is_fragment: bool) -> Self {
        let options = scanner.markup.options();
        Reader {
            names: Names::new(options.limits.effort_for(scanner.text.len())),
            scanner,
            state: State::Start,
            dtd: Rc::default(),
            open: Vec::with_capacity(16),
            queue: VecDeque::new(),
            attribute_spellings: Vec::new(),
            expanded_seen_in_tag: Vec::new(),
            nodes: 1,
            limits: options.limits,
            is_fragment,
            is_standalone: false,
            keeps_references: options.keep_entity_references,
            is_trial: false,
        }
    }

    #[inline(always)]
    fn step(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let step = match self.state {
            _ if !self.queue.is_empty() => self.dequeue(event),
            State::Content => self.content(event)?,
            State::InEmptyElement => return Ok(self.close_element()),
            State::Start => self.start(event)?,
            State::Prolog { .. } | State::Epilog => self.outside_root(event)?,
            State::Done => Step::Done,
        };
        if step == Step::Node {
            self.limits.check_nodes(self.nodes)?;
            self.nodes += 1;
        }
        Ok(step)
    }

    #[cold]
    fn dequeue(&mut self, event: &mut Event<'a>) -> Step {
        let Some(queued) = self.queue.pop_front().flatten() else { return Step::Close };
        *event = queued;
        Step::Node
    }

    #[inline(never)]
    fn start(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.is_standalone = self.scanner.declaration(!self.is_fragment)?;
        if self.is_fragment {
            self.state = State::Content;
            event.set(Kind::Fragment, &name::FRAGMENT, None, 0);
        } else {
            self.state = State::Prolog { has_doctype: false };
            event.set(Kind::Document, &name::DOCUMENT, None, 0);
        }
        event.details = Some(self.scanner.cx.details(Details { is_html: Some(false), ..Details::default() }));
        Ok(Step::Node)
    }

    /// `document ::= XMLDecl? Misc* (doctypedecl Misc*)? element Misc*`
    #[inline(never)]
    fn outside_root(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.scanner.skip_space();
        let is_after_root = self.state == State::Epilog;
        match (self.scanner.peek(), self.scanner.peek_at(1)) {
            (None, _) if is_after_root => Ok(self.finish()),
            (None, _) => Err(malformed("the document has no root element")),
            _ if self.state == (State::Prolog { has_doctype: false }) && self.scanner.sees("<!DOCTYPE") => {
                self.state = State::Prolog { has_doctype: true };
                self.doctype(event)
            }
            _ if self.scanner.sees("<![CDATA[") => Err(malformed("a CDATA section must be inside the root element")),
            (Some(b'<'), Some(b'!' | b'?' | b'/')) => self.content(event),
            (Some(b'<'), _) if is_after_root => {
                Err(malformed("a document has one root element; read it as a fragment to allow more"))
            }
            (Some(b'<'), _) => {
                self.state = State::Content;
                self.content(event)
            }
            _ => Err(malformed("text must be inside the root element")),
        }
    }

    fn finish(&mut self) -> Step {
        self.state = State::Done;
        if self.is_trial { Step::Done } else { Step::Close }
    }

    /// `content ::= CharData? ((element | Reference | CDSect | PI | Comment) CharData?)*`
    fn content(&mut self, event: &mut Event<'a>) -> Result<Step> {
        loop {
            let origin = self.scanner.origin();
            if self.scanner.peek() == Some(b'<') {
                return match self.scanner.peek_at(1) {
                    Some(b'/') => self.end_tag(),
                    Some(b'!' | b'?') => self.other_markup(event),
                    _ => self.start_tag(event),
                };
            }
            let text = self.scanner.take_until(*b"<&]");
            if self.scanner.peek() == Some(b'<') {
                return Ok(event.set(Kind::Text, &name::TEXT, Some(text.into()), origin));
            }
            if let Some(step) = self.rest_of_text(text.into(), origin, event)? {
                return Ok(step);
            }
        }
    }

    #[inline(never)]
    fn other_markup(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let (start, origin) = (self.scanner.at, self.scanner.origin());
        let (kind, name, data) = if self.scanner.sees("<?") {
            let (target, data) = self.scanner.instruction()?;
            (Kind::ProcessingInstruction, self.scanner.cx.name(NameParts::bare(target)), data)
        } else if self.scanner.sees("<!--") {
            (Kind::Comment, &name::COMMENT, self.scanner.comment()?)
        } else if self.scanner.eat("<![CDATA[") {
            (Kind::Cdata, &name::CDATA, self.scanner.take_through("]]>", "CDATA section", start)?)
        } else if self.scanner.sees("<!DOCTYPE") {
            return Err(malformed("a doctype can come only once, before a document's root element"));
        } else {
            return Err(malformed("\"<!\" must start <!--, <![CDATA[ or <!DOCTYPE, in these capitals"));
        };
        Ok(event.set(kind, name, Some(data.into()), origin))
    }

    /// Text that has references or reaches the end of an entity. Gives nothing if it turns out to be empty.
    #[inline(never)]
    fn rest_of_text(&mut self, mut text: Cow<'a, str>, origin: u32, event: &mut Event<'a>) -> Result<Option<Step>> {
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
                        Reference::Html(entity, characters) => (entity, Some(self.escaped(characters)), None),
                        Reference::Declared(entity, declared) if self.is_trial => (entity, declared.value, None),
                        Reference::Declared(entity, declared) => {
                            (entity, declared.text(&mut self.scanner)?, declared.system_id)
                        }
                        Reference::Unknown(entity) => (entity, None, None),
                    };
                    match replacement {
                        Some(replacement) if !self.keeps_references => {
                            self.scanner.enter(('&', entity), replacement, system_id, self.open.len())?;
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
    fn escaped(&self, characters: &'a str) -> &'a str {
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
                self.scanner.enter(('&', entity), replacement, system_id, self.open.len())?;
                if self.scanner.peek().is_none() {
                    self.queue.push_back(Some(Event::new(Kind::Text, &name::TEXT, Some("".into()), origin)));
                }
            }
            None => self.queue.push_back(None),
        }
        Ok(event.set(Kind::EntityReference, self.scanner.cx.name(NameParts::bare(entity)), None, origin))
    }

    /// How many elements and reference nodes are open.
    #[inline(always)]
    fn depth(&self) -> usize {
        self.open.len() + if self.keeps_references { self.scanner.frames.len() } else { 0 }
    }

    /// How many elements were open when the present entity began.
    #[inline(always)]
    fn entity_depth(&self) -> usize {
        self.scanner.frames.last().map_or(0, |frame| frame.depth)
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
