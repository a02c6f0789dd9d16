//! Entities, the references to them, and attribute values, which is where most references are.

use std::{borrow::Cow, cell::OnceCell};

use foldhash::HashMap;

use super::scanner::{Scanner, malformed};
use crate::{
    base::{
        error::Result,
        text::{chars, escape, visible::brief},
    },
    dom::{Format, Markup, MarkupOptions},
    parse::html,
};

#[derive(Default)]
pub struct Entity<'a> {
    /// The replacement text of an internal entity.
    pub value: Option<&'a str>,
    pub public_id: Option<&'a str>,
    pub system_id: Option<&'a str>,
    pub is_unparsed: bool,
    /// A standalone document may use only the entities that its internal subset declares directly.
    pub is_only_for_dtd: bool,
    pub resolved: OnceCell<Option<&'a str>>,
}

impl<'a> Entity<'a> {
    /// The replacement text, unless it is external and the caller's `resolve` does not give it.
    pub fn text(&self, scanner: &mut Scanner<'a>) -> Result<Option<&'a str>> {
        let options = scanner.markup.options();
        let (Some(system_id), Some(resolve)) = (self.system_id, &options.resolve) else { return Ok(self.value) };
        if let Some(&known) = self.resolved.get() {
            return Ok(known);
        }
        let mut text = None;
        if let Some(content) = resolve(system_id, self.public_id)? {
            let own_options =
                MarkupOptions { name: Some(system_id.into()), limits: options.limits, ..Default::default() };
            let entity = Markup::new(Format::Xml, content, own_options)?;
            if options.limits.entity_expansion.is_none() {
                scanner.expansion_limit = scanner.expansion_limit.saturating_add(entity.text().len());
            }
            text = Some(scanner.cx.copy(entity.text()));
        }
        Ok(*self.resolved.get_or_init(|| text))
    }
}

#[derive(Default)]
pub struct Entities<'a> {
    pub declared: HashMap<&'a str, Entity<'a>>,
    /// Whether a part of the DTD that a parser need not read could declare more.
    pub may_be_incomplete: bool,
    pub has_html_entities: bool,
}

/// What a reference stands for.
pub enum Reference<'e, 'a> {
    Char(char),
    /// Characters that have a name in HTML.
    Html(&'a str, &'static str),
    Declared(&'a str, &'e Entity<'a>),
    /// An entity that an unread DTD may declare.
    Unknown(&'a str),
}

impl<'a> Scanner<'a> {
    /// `CharRef ::= '&#' [0-9]+ ';' | '&#x' [0-9a-fA-F]+ ';'`
    pub fn character_reference(&mut self) -> Result<char> {
        let start = self.at;
        self.at += "&#".len();
        let radix = if self.eat("x") { 16 } else { 10 };
        let rest = self.rest();
        let digits = &rest[..rest.find(|c: char| !c.is_digit(radix)).unwrap_or(rest.len())];
        self.at += digits.len();
        if digits.is_empty() {
            return Err(self.expected("the number of a character"));
        }
        self.expect(";")?;
        let character = u32::from_str_radix(digits, radix).ok().and_then(char::from_u32).filter(|&c| chars::is_char(c));
        let written = &self.text[start..self.at];
        character.ok_or_else(|| self.fail_at(start, format!("{} is not a character that XML allows", brief(written))))
    }

    /// `EntityRef ::= '&' Name ';'` and `PEReference ::= '%' Name ';'`
    pub fn reference_name(&mut self) -> Result<&'a str> {
        let start = self.at;
        self.at += 1;
        let name = self.word();
        if chars::is_ncname(name) && self.eat(";") {
            return Ok(name);
        }
        let (sigil, escaped) = if self.text.as_bytes()[start] == b'&' { ('&', "&amp;") } else { ('%', "&#37;") };
        Err(self
            .fail_at(start, format!("\"{sigil}\" must start a reference such as {sigil}name; or be written {escaped}")))
    }

    /// `Reference ::= EntityRef | CharRef`
    pub fn reference<'e>(&mut self, entities: &'e Entities<'a>) -> Result<Reference<'e, 'a>> {
        if self.sees("&#") {
            return self.character_reference().map(Reference::Char);
        }
        for (written, predefined) in [("&amp;", '&'), ("&lt;", '<'), ("&gt;", '>'), ("&quot;", '"'), ("&apos;", '\'')] {
            if self.eat(written) {
                return Ok(Reference::Char(predefined));
            }
        }
        let start = self.at;
        let name = self.reference_name()?;
        let in_html = || html::named_character(&self.text[start + 1..self.at]).filter(|_| entities.has_html_entities);
        match entities.declared.get(name) {
            Some(entity) if entity.is_unparsed => {
                Err(self.fail_at(start, format!("&{}; is an unparsed entity, which has no text", brief(name))))
            }
            Some(entity) if entity.is_only_for_dtd && self.frames.first().is_none_or(|frame| frame.entity.0 == "&") => {
                let message = format!("a standalone document must declare &{}; in its internal subset", brief(name));
                Err(self.fail_at(start, message))
            }
            Some(entity) => Ok(Reference::Declared(name, entity)),
            None => match in_html() {
                Some(text) => Ok(Reference::Html(name, text)),
                None if entities.may_be_incomplete => Ok(Reference::Unknown(name)),
                None => Err(self.fail_at(start, format!("the entity &{}; is not declared", brief(name)))),
            },
        }
    }

    /// `AttValue ::= '"' ([^<&"] | Reference)* '"' | "'" ([^<&'] | Reference)* "'"`, normalized.
    #[inline(always)]
    pub fn attribute_value(&mut self, entities: &Entities<'a>) -> Result<Cow<'a, str>> {
        let quote = self.open_quote()?;
        let plain = self.take_until([quote, b'<', b'&', b'\n', b'\t', b'\r']);
        if self.peek() == Some(quote) {
            self.at += 1;
            return Ok(plain.into());
        }
        self.rest_of_attribute_value(entities, quote, plain).map(Cow::Owned)
    }

    fn rest_of_attribute_value(&mut self, entities: &Entities<'a>, quote: u8, start: &str) -> Result<String> {
        let (level, opened_at) = (self.frames.len(), self.at - start.len() - 1);
        let mut value = String::with_capacity(start.len() + 32);
        value.push_str(start);
        loop {
            let is_in_entity = self.frames.len() > level;
            match self.peek() {
                None if is_in_entity => self.leave(),
                None => return Err(self.fail_at(opened_at, "this attribute value is never closed")),
                Some(b'<') => {
                    return Err(malformed("an attribute value cannot hold \"<\"; write &lt; or close the quotes"));
                }
                Some(b'&') => match self.reference(entities)? {
                    Reference::Char(c) => value.push(c),
                    Reference::Html(_, text) => value.push_str(text),
                    Reference::Unknown(name) => escape::push_reference(&mut value, name),
                    Reference::Declared(name, Entity { value: Some(text), .. }) => {
                        self.enter(("&", name), text, None, 0)?
                    }
                    Reference::Declared(name, _) => {
                        let message =
                            format!("an attribute value cannot refer to the external entity &{};", brief(name));
                        return Err(self.fail_at(self.at - name.len() - 2, message));
                    }
                },
                Some(byte) => {
                    self.at += 1;
                    match byte {
                        _ if byte != quote => value.push(' '),
                        _ if is_in_entity => value.push(quote.into()),
                        _ => return Ok(value),
                    }
                }
            }
            value.push_str(self.take_until([quote, b'<', b'&', b'\n', b'\t', b'\r']));
        }
    }
}
