//! A pull parser for XML 1.0, fifth edition, with namespaces. It does not validate.
//!
//! It is our own because comparing needs all of the DOM: the crates at hand merge CDATA into text, drop the doctype,
//! or check only part of well-formedness. Values borrow from the input unless a reference changes them. Entities are
//! a stack of texts, not recursion.

mod declarations;
mod doctype;
mod dtd;
mod entities;
mod frames;
mod names;
mod prolog;
mod scanner;
mod tags;
mod text;

use std::{collections::VecDeque, rc::Rc};

use self::{
    dtd::Dtd,
    names::{Names, SpellingId},
    scanner::{Scanner, malformed},
};
use crate::{
    base::{error::Result, limits::Limits},
    dom::{Cx, Event, Kind, Markup, NameParts, Shape, Source, Step, name},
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

/// An element whose end tag is still to come.
struct Open<'a> {
    written: &'a str,
    origin: u32,
    /// The namespaces to go back to at its end.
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
    /// The names of the present tag's attributes, in order.
    attribute_spellings: Vec<SpellingId>,
    /// For each expanded name, the last tag that had it as a prefixed attribute.
    expanded_seen_in_tag: Vec<usize>,
    /// How many nodes have been read. It also numbers the present tag.
    nodes: usize,
    limits: Limits,
    is_fragment: bool,
    is_standalone: bool,
    keeps_references: bool,
    /// Whether this reads an entity that the document may never use, and so must not ask for anything external.
    is_speculative: bool,
}

impl<'a> Source<'a> for Reader<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        self.step(event).map_err(|error| self.scanner.place(error))
    }
}

impl<'a> Reader<'a> {
    pub fn new(cx: Cx<'a>, markup: &'a Markup<'a>, shape: Option<Shape>) -> Self {
        let (text, options) = (markup.text(), markup.options());
        let scanner = Scanner::new(cx, markup, text, options.limits.expansion_for(text.len()));
        Self::over(scanner, shape == Some(Shape::Fragment))
    }

    fn over(scanner: Scanner<'a>, is_fragment: bool) -> Self {
        let options = scanner.markup.options();
        Reader {
            names: Names::new(options.limits.step_limit_for(scanner.text.len())),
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
            is_speculative: false,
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

    /// A speculative reader has no document or fragment to close.
    fn finish(&mut self) -> Step {
        self.state = State::Done;
        if self.is_speculative { Step::Done } else { Step::Close }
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
}

/// Whether the text starts with an XML declaration or a doctype, which only a document can have.
pub fn has_prolog(mut text: &str) -> bool {
    loop {
        text = text.trim_ascii_start();
        let is_declaration =
            text.strip_prefix("<?xml").is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_whitespace()));
        if is_declaration || text.starts_with("<!DOCTYPE") {
            return true;
        }
        let after = |start, end| Some(text.strip_prefix(start)?.split_once(end)?.1);
        let Some(rest) = after("<!--", "-->").or_else(|| after("<?", "?>")) else { return false };
        text = rest;
    }
}
