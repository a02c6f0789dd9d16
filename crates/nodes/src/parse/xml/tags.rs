//! Start tags and end tags.

use super::{Open, Reader, State, dtd::normalize_tokens, names::SpellingId, scanner::malformed};
use crate::{
    base::{
        error::{Error, Result},
        text::{lines, visible::brief},
    },
    dom::{
        Attribute, Event, Kind, Step,
        holes::{self, Filling},
        name,
    },
};

impl<'a> Reader<'a> {
    /// `STag ::= '<' Name (S Attribute)* S? '>'` and `EmptyElemTag ::= '<' Name (S Attribute)* S? '/>'`
    #[inline(always)]
    pub(super) fn start_tag(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let (start, origin, scope) = (self.scanner.at, self.scanner.origin(), self.names.scope());
        self.limits.check_depth(self.depth() + 1)?;
        self.scanner.at += 1;
        let spelling = self.names.read(&mut self.scanner)?;
        // `TEXT` stands in for each name until the tag's declarations are known.
        event.set(Kind::Element, &name::TEXT, None, origin);
        self.attribute_spellings.clear();
        loop {
            let is_spaced = self.scanner.skip_space();
            match self.scanner.peek() {
                Some(b'>') => break self.scanner.at += 1,
                Some(b'/') => {
                    self.state = State::InEmptyElement;
                    break self.scanner.expect("/>")?;
                }
                Some(_) if is_spaced => self.attribute(event)?,
                _ => return Err(self.scanner.expected("a space, \">\" or \"/>\"")),
            }
        }
        // What can still fail is a fault of the whole tag, and is placed at its start.
        let end = std::mem::replace(&mut self.scanner.at, start);
        let written = self.names.spellings[spelling].written;
        if !self.dtd.attribute_lists.is_empty() {
            self.apply_attribute_list(written, event)?;
        }
        if !event.attributes.is_empty() {
            self.name_attributes(event)?;
        }
        event.name = self.names.element(self.scanner.cx, spelling)?;
        self.scanner.at = end;
        self.open.push(Open { written, origin, scope });
        self.nodes += event.attributes.len();
        Ok(Step::Node)
    }

    /// `Attribute ::= Name Eq AttValue`. Its name waits for the tag's namespace declarations.
    #[inline(always)]
    fn attribute(&mut self, event: &mut Event<'a>) -> Result<()> {
        let (start, origin) = (self.scanner.at, self.scanner.origin());
        let spelling = self.names.read(&mut self.scanner)?;
        if !self.note_attribute(spelling) {
            let written = brief(self.names.spellings[spelling].written);
            return Err(self.scanner.fail_at(start, format!("the attribute {written} is given twice")));
        }
        if !self.scanner.eat("=") || !matches!(self.scanner.peek(), Some(b'"' | b'\'')) {
            self.scanner.at = start + self.names.spellings[spelling].written.len();
            self.scanner.equals()?;
        }
        let value = Some(self.scanner.attribute_value(&self.dtd.entities)?);
        event.attributes.push(Attribute { name: &name::TEXT, value, origin, details: None });
        Ok(())
    }

    /// Adds a spelling to those of the present tag, unless it is among them.
    #[inline(always)]
    fn note_attribute(&mut self, spelling: SpellingId) -> bool {
        let is_new = std::mem::replace(&mut self.names.spellings[spelling].seen_in_tag, self.nodes) != self.nodes;
        if is_new {
            self.attribute_spellings.push(spelling);
        }
        is_new
    }

    /// Normalizes by declared type, and adds the defaults of attributes that the tag lacks.
    #[cold]
    fn apply_attribute_list(&mut self, element: &str, event: &mut Event<'a>) -> Result<()> {
        let dtd = self.dtd.clone();
        let Some(list) = dtd.attribute_lists.get(element) else { return Ok(()) };
        for (attribute, &spelling) in event.attributes.iter_mut().zip(&self.attribute_spellings) {
            if list.is_tokenized.get(self.names.spellings[spelling].written) == Some(&true) {
                attribute.value = attribute.value.take().map(normalize_tokens);
            }
        }
        for &(written, value) in &list.defaults {
            let spelling = self.names.spelling(&mut self.scanner, written)?;
            if self.note_attribute(spelling) {
                self.scanner.charge(written.len() + value.len())?;
                let (value, origin) = (Some(value.into()), event.origin);
                event.attributes.push(Attribute { name: &name::TEXT, value, origin, details: None });
            }
        }
        Ok(())
    }

    /// Binds what the tag declares, then resolves its attributes and checks the constraint "Attributes Unique".
    #[inline(always)]
    fn name_attributes(&mut self, event: &mut Event<'a>) -> Result<()> {
        let cx = self.scanner.cx;
        for (attribute, &spelling) in event.attributes.iter().zip(&self.attribute_spellings) {
            if self.names.is_declaration(spelling) {
                let (mut uri, holes) = (attribute.value.clone().unwrap_or_default(), &self.scanner.markup.holes);
                if !holes.is_empty() {
                    holes::fill(&mut uri, holes, Filling::Strings);
                }
                self.names.declare(spelling, cx.keep(uri))?;
            }
        }
        for (attribute, &spelling) in event.attributes.iter_mut().zip(&self.attribute_spellings) {
            attribute.name = self.names.attribute(cx, spelling)?;
            if attribute.name.prefix.is_some() {
                let expanded = attribute.name.expanded as usize;
                if expanded >= self.expanded_seen_in_tag.len() {
                    self.expanded_seen_in_tag.resize(expanded + 1, 0);
                }
                if std::mem::replace(&mut self.expanded_seen_in_tag[expanded], self.nodes) == self.nodes {
                    let written = brief(attribute.name.node_name);
                    return Err(malformed(format!("the attribute {written} is given twice, under two prefixes")));
                }
            }
        }
        Ok(())
    }

    /// `ETag ::= '</' Name S? '>'`
    #[inline(always)]
    pub(super) fn end_tag(&mut self) -> Result<Step> {
        let start = self.scanner.at;
        self.scanner.at += "</".len();
        let is_expected = self.open.len() > self.entity_depth()
            && self.open.last().is_some_and(|open| self.scanner.eat(open.written));
        if !(is_expected && (self.scanner.eat(">") || self.scanner.skip_space() && self.scanner.eat(">"))) {
            return Err(self.wrong_end_tag(start));
        }
        Ok(self.close_element())
    }

    #[inline(always)]
    pub(super) fn close_element(&mut self) -> Step {
        if let Some(open) = self.open.pop() {
            self.names.restore(open.scope);
        }
        self.state = if self.open.is_empty() && !self.is_fragment { State::Epilog } else { State::Content };
        Step::Close
    }

    #[cold]
    fn wrong_end_tag(&mut self, start: usize) -> Error {
        self.scanner.at = start + "</".len();
        let found = match self.scanner.name() {
            Ok(found) => found,
            Err(error) => return error,
        };
        let message = match self.open.last().filter(|_| self.open.len() > self.entity_depth()) {
            Some(open) if open.written == found => {
                self.scanner.skip_space();
                return self.scanner.expected("\">\"");
            }
            Some(open) => format!("the end tag </{}> does not match {}", brief(found), self.describe(open)),
            None => format!("the end tag </{}> has no start tag", brief(found)),
        };
        self.scanner.fail_at(start, message)
    }

    #[cold]
    pub(super) fn describe(&self, open: &Open) -> String {
        let (line, column) = lines::position(self.scanner.markup.text(), open.origin as usize);
        format!("<{}>, opened at line {line}, column {column}", brief(open.written))
    }
}
