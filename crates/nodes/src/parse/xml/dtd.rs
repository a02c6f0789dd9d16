//! The doctype and its declarations. All are checked; those that change the content are kept.

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use super::{
    entities::{Entities, Entity},
    scanner::{Scanner, malformed},
};
use crate::{
    base::{
        error::Result,
        text::{chars, visible::brief},
    },
    dom::{Details, Kind},
};

/// The doctypes under which browsers know HTML's entities (HTML, "Parsing XML documents").
const WITH_HTML_ENTITIES: [&str; 11] = [
    "-//W3C//DTD XHTML 1.0 Transitional//EN",
    "-//W3C//DTD XHTML 1.1//EN",
    "-//W3C//DTD XHTML 1.0 Strict//EN",
    "-//W3C//DTD XHTML 1.0 Frameset//EN",
    "-//W3C//DTD XHTML Basic 1.0//EN",
    "-//W3C//DTD XHTML 1.1 plus MathML 2.0//EN",
    "-//W3C//DTD XHTML 1.1 plus MathML 2.0 plus SVG 1.1//EN",
    "-//W3C//DTD MathML 2.0//EN",
    "-//WAPFORUM//DTD XHTML Mobile 1.0//EN",
    "-//WAPFORUM//DTD XHTML Mobile 1.1//EN",
    "-//WAPFORUM//DTD XHTML Mobile 1.2//EN",
];

/// The declarations that affect the content.
#[derive(Default)]
pub struct Dtd<'a> {
    pub entities: Entities<'a>,
    pub attribute_lists: HashMap<&'a str, AttributeList<'a>>,
}

#[derive(Default)]
pub struct AttributeList<'a> {
    /// For each declared attribute, whether its type is other than CDATA.
    pub is_tokenized: HashMap<&'a str, bool>,
    pub defaults: Vec<(&'a str, &'a str)>,
}

/// An entity or a notation, as the doctype node lists it.
pub struct Declared<'a> {
    pub kind: Kind,
    pub name: &'a str,
    pub ids: Details<'a>,
    pub origin: u32,
}

pub struct Doctype<'a> {
    pub name: &'a str,
    pub details: Details<'a>,
    pub declared: Vec<Declared<'a>>,
    pub dtd: Dtd<'a>,
}

pub struct DtdParser<'s, 'a> {
    pub scanner: &'s mut Scanner<'a>,
    pub dtd: Dtd<'a>,
    pub declared: Vec<Declared<'a>>,
    pub notations: HashSet<&'a str>,
    pub parameters: HashMap<&'a str, Entity<'a>>,
    pub is_standalone: bool,
    /// After a parameter entity that was not read, declarations are not applied: it may have overridden them.
    pub is_applying: bool,
    /// How many entities were open when the present declaration began.
    level: usize,
}

/// XML 3.3.3: a value of a type other than CDATA has no space at its ends, and one between its tokens.
pub fn normalize_tokens(value: Cow<'_, str>) -> Cow<'_, str> {
    if value.starts_with(' ') || value.ends_with(' ') || value.contains("  ") {
        return value.split(' ').filter(|token| !token.is_empty()).collect::<Vec<_>>().join(" ").into();
    }
    value
}

/// `doctypedecl ::= '<!DOCTYPE' S Name (S ExternalID)? S? ('[' intSubset ']' S?)? '>'`
pub fn doctype<'a>(scanner: &mut Scanner<'a>, is_standalone: bool) -> Result<Doctype<'a>> {
    scanner.expect("<!DOCTYPE")?;
    let (dtd, declared, notations, parameters) = Default::default();
    let mut parser =
        DtdParser { scanner, dtd, declared, notations, parameters, is_standalone, is_applying: true, level: 0 };
    parser.require_space()?;
    let name = parser.qname()?;
    let has_ids = parser.space()? && matches!(parser.scanner.peek(), Some(b'S' | b'P'));
    let mut details = if has_ids { parser.external_id(false)? } else { Details::default() };
    parser.dtd.entities.may_be_incomplete = has_ids && !is_standalone;
    parser.dtd.entities.has_html_entities = details.public_id.is_some_and(|id| WITH_HTML_ENTITIES.contains(&id));
    parser.space()?;
    if parser.scanner.eat("[") {
        let start = parser.scanner.at;
        parser.subset()?;
        details.internal_subset = Some(&parser.scanner.text[start..parser.scanner.at]).filter(|text| !text.is_empty());
        parser.scanner.expect("]")?;
        parser.scanner.skip_space();
    }
    let external = Entity { public_id: details.public_id, system_id: details.system_id, ..Entity::default() };
    if parser.scanner.sees(">")
        && let Some(text) = external.text(parser.scanner)?
    {
        parser.scanner.enter(("%", ""), text, external.system_id, 0)?;
        parser.subset()?;
    }
    parser.scanner.expect(">")?;
    Ok(Doctype { name, details, declared: parser.declared, dtd: parser.dtd })
}

impl<'a> DtdParser<'_, 'a> {
    /// `intSubset ::= (markupdecl | DeclSep)*`, or an external subset that has been entered.
    fn subset(&mut self) -> Result<()> {
        let is_internal = self.scanner.frames.is_empty();
        let mut open_sections = 0;
        loop {
            self.scanner.skip_space();
            self.level = self.scanner.frames.len();
            match self.scanner.peek() {
                None if self.level == 1 && open_sections > 0 => return Err(self.scanner.expected("\"]]>\"")),
                None if self.level > 0 => self.scanner.leave(),
                Some(b']') if self.level == 0 => return Ok(()),
                Some(b']') if open_sections > 0 && self.scanner.eat("]]>") => open_sections -= 1,
                Some(b'%') => self.parameter_reference().map(drop)?,
                _ if self.scanner.is_external() && self.scanner.eat("<![") => {
                    open_sections += self.conditional_section()?
                }
                _ => self.markup_declaration()?,
            }
            if !is_internal && self.scanner.frames.is_empty() {
                return Ok(());
            }
        }
    }

    /// Reads the start of an included section and gives 1, or the whole of an ignored one and gives 0.
    ///
    /// `conditionalSect ::= '<![' S? ('INCLUDE' S? '[' extSubsetDecl | 'IGNORE' S? '[' ignoreSectContents*) ']]>'`
    fn conditional_section(&mut self) -> Result<usize> {
        self.space()?;
        let is_included = self.scanner.eat("INCLUDE");
        if !is_included {
            self.scanner.expect("IGNORE")?;
        }
        self.space()?;
        self.scanner.expect("[")?;
        let mut ignored = usize::from(!is_included);
        while ignored > 0 {
            self.scanner.take_until(*b"<]");
            match self.scanner.peek() {
                None => return Err(self.scanner.expected("\"]]>\"")),
                _ if self.scanner.eat("<![") => ignored += 1,
                _ if self.scanner.eat("]]>") => ignored -= 1,
                _ => self.scanner.at += 1,
            }
        }
        Ok(is_included.into())
    }

    /// Enters the entity, and tells whether it could.
    pub fn parameter_reference(&mut self) -> Result<bool> {
        let start = self.scanner.at;
        let name = self.scanner.reference_name()?;
        self.dtd.entities.may_be_incomplete = !self.is_standalone;
        let entity = self.parameters.get(name);
        if entity.is_none() && self.is_standalone && self.scanner.frames.is_empty() {
            return Err(self.scanner.fail_at(start, format!("the entity %{}; is not declared", brief(name))));
        }
        let Some(text) = entity.map(|entity| entity.text(self.scanner)).transpose()?.flatten() else {
            self.is_applying = self.is_standalone;
            return Ok(false);
        };
        self.scanner.enter(("%", name), text, entity.and_then(|entity| entity.system_id), 0).map(|()| true)
    }

    /// Skips space within a declaration, and tells whether there was any. Outside the document, parameter entities
    /// can be there too, and their edges count as space.
    pub fn space(&mut self) -> Result<bool> {
        let mut is_spaced = false;
        loop {
            is_spaced |= self.scanner.skip_space();
            match self.scanner.peek() {
                None if self.scanner.frames.len() > self.level => self.scanner.leave(),
                Some(b'%') if !self.scanner.peek_at(1).is_some_and(chars::is_space) => {
                    self.inner_parameter_reference()?
                }
                _ => return Ok(is_spaced),
            }
            is_spaced = true;
        }
    }

    /// A parameter entity reference within a declaration, where it cannot be left unread (the constraint "PEs in Internal Subset").
    pub fn inner_parameter_reference(&mut self) -> Result<()> {
        let start = self.scanner.at;
        if !self.scanner.is_external() {
            return Err(malformed("in the internal subset, a parameter entity can be used only between declarations"));
        }
        if self.parameter_reference()? {
            return Ok(());
        }
        Err(self
            .scanner
            .fail_at(start, "this declaration needs a parameter entity that is not declared or not resolved"))
    }

    pub fn require_space(&mut self) -> Result<()> {
        if self.space()? { Ok(()) } else { Err(self.scanner.expected("a space")) }
    }

    pub fn qname(&mut self) -> Result<&'a str> {
        let word = self.scanner.word();
        super::names::split(self.scanner, word).map(|_| word)
    }

    /// `ExternalID ::= 'SYSTEM' S SystemLiteral | 'PUBLIC' S PubidLiteral S SystemLiteral`
    pub fn external_id(&mut self, is_system_optional: bool) -> Result<Details<'a>> {
        let mut ids = Details::default();
        if self.scanner.eat("PUBLIC") {
            self.require_space()?;
            let start = self.scanner.at + 1;
            let id = self.scanner.literal()?;
            if let Some(bad) = id.find(|c: char| !c.is_ascii_alphanumeric() && !" \r\n-'()+,./:=?;!*#@$_%".contains(c))
            {
                return Err(self.scanner.fail_at(start + bad, "a public identifier cannot hold this character"));
            }
            ids.public_id = Some(self.scanner.cx.keep(chars::collapse(id)));
            let is_spaced = self.space()?;
            if is_system_optional && self.scanner.sees(">") {
                return Ok(ids);
            } else if !is_spaced {
                return Err(self.scanner.expected("a space and a system identifier"));
            }
        } else if self.scanner.eat("SYSTEM") {
            self.require_space()?;
        } else {
            return Err(self.scanner.expected("SYSTEM or PUBLIC"));
        }
        ids.system_id = Some(self.scanner.literal()?);
        Ok(ids)
    }
}
