//! The four kinds of declaration in a DTD.

use super::{
    dtd::{Declared, DtdParser, normalize_tokens},
    entities::Entity,
};
use crate::{
    base::{error::Result, text::chars},
    dom::{Details, Kind},
};

impl<'a> DtdParser<'_, 'a> {
    /// `markupdecl ::= elementdecl | AttlistDecl | EntityDecl | NotationDecl | PI | Comment`
    pub fn markup_declaration(&mut self) -> Result<()> {
        let origin = self.scanner.origin();
        if self.scanner.sees("<!--") {
            return self.scanner.comment().map(drop);
        } else if self.scanner.sees("<?") {
            return self.scanner.instruction().map(drop);
        } else if self.scanner.eat("<!ELEMENT") {
            self.element_declaration()?;
        } else if self.scanner.eat("<!ATTLIST") {
            self.attribute_list()?;
        } else if self.scanner.eat("<!ENTITY") {
            self.entity_declaration(origin)?;
        } else if self.scanner.eat("<!NOTATION") {
            self.notation_declaration(origin)?;
        } else {
            return Err(self.scanner.expected("a declaration or the end of the DTD"));
        }
        self.space()?;
        self.scanner.expect(">")
    }

    /// `elementdecl ::= '<!ELEMENT' S Name S ('EMPTY' | 'ANY' | Mixed | children) S? '>'`
    fn element_declaration(&mut self) -> Result<()> {
        self.require_space()?;
        self.qname()?;
        self.require_space()?;
        if self.scanner.eat("EMPTY") || self.scanner.eat("ANY") {
            return Ok(());
        }
        self.scanner.expect("(")?;
        self.space()?;
        if self.scanner.eat("#PCDATA") { self.mixed_content() } else { self.element_content() }
    }

    /// `Mixed ::= '(' S? '#PCDATA' (S? '|' S? Name)* S? ')*' | '(' S? '#PCDATA' S? ')'`
    fn mixed_content(&mut self) -> Result<()> {
        let mut has_names = false;
        self.space()?;
        while self.scanner.eat("|") {
            self.space()?;
            self.qname()?;
            self.space()?;
            has_names = true;
        }
        if self.scanner.eat(")*") { Ok(()) } else { self.scanner.expect(if has_names { ")*" } else { ")" }) }
    }

    /// `cp ::= (Name | choice | seq) ('?' | '*' | '+')?`, where a choice is `(cp | cp …)` and a seq `(cp, cp …)`
    fn element_content(&mut self) -> Result<()> {
        let mut separators = vec![None];
        loop {
            while self.scanner.eat("(") {
                separators.push(None);
                self.space()?;
            }
            self.qname()?;
            loop {
                self.scanner.at += usize::from(matches!(self.scanner.peek(), Some(b'?' | b'*' | b'+')));
                let Some(separator) = separators.last_mut() else { return Ok(()) };
                self.space()?;
                match self.scanner.peek() {
                    Some(b')') => separators.pop(),
                    Some(next @ (b',' | b'|')) if *separator.get_or_insert(next) == next => break,
                    _ => return Err(self.scanner.expected("\")\" or this group's one kind of separator")),
                };
                self.scanner.at += 1;
            }
            self.scanner.at += 1;
            self.space()?;
        }
    }

    /// `AttlistDecl ::= '<!ATTLIST' S Name (S Name S AttType S DefaultDecl)* S? '>'`
    fn attribute_list(&mut self) -> Result<()> {
        self.require_space()?;
        let element = self.qname()?;
        while self.space()? && !self.scanner.sees(">") {
            let name = self.qname()?;
            self.require_space()?;
            let is_tokenized = self.attribute_type()?;
            self.require_space()?;
            let default = self.default_value(is_tokenized)?;
            let list = self.dtd.attribute_lists.entry(element).or_default();
            if self.is_applying && !list.is_tokenized.contains_key(name) {
                list.is_tokenized.insert(name, is_tokenized);
                list.defaults.extend(default.map(|value| (name, value)));
            }
        }
        Ok(())
    }

    /// `AttType ::= StringType | TokenizedType | EnumeratedType`. Tells whether it is other than CDATA.
    fn attribute_type(&mut self) -> Result<bool> {
        let start = self.scanner.at;
        match self.scanner.word() {
            "CDATA" => return Ok(false),
            "ID" | "IDREF" | "IDREFS" | "ENTITY" | "ENTITIES" | "NMTOKEN" | "NMTOKENS" => {}
            "NOTATION" => self.require_space().and_then(|()| self.enumeration(chars::is_ncname))?,
            "" => self.enumeration(|token| !token.is_empty() && token.chars().all(chars::is_name_char))?,
            _ => return Err(self.scanner.fail_at(start, "this is not a type of attribute")),
        }
        Ok(true)
    }

    /// `Enumeration ::= '(' S? Nmtoken (S? '|' S? Nmtoken)* S? ')'`
    fn enumeration(&mut self, is_valid: fn(&str) -> bool) -> Result<()> {
        self.scanner.expect("(")?;
        loop {
            self.space()?;
            let start = self.scanner.at;
            if !is_valid(self.scanner.word()) {
                self.scanner.at = start;
                return Err(self.scanner.expected("a name"));
            }
            self.space()?;
            if !self.scanner.eat("|") {
                return self.scanner.expect(")");
            }
        }
    }

    /// `DefaultDecl ::= '#REQUIRED' | '#IMPLIED' | (('#FIXED' S)? AttValue)`
    fn default_value(&mut self, is_tokenized: bool) -> Result<Option<&'a str>> {
        if self.scanner.eat("#REQUIRED") || self.scanner.eat("#IMPLIED") {
            return Ok(None);
        }
        if self.scanner.eat("#FIXED") {
            self.require_space()?;
        }
        let value = self.scanner.attribute_value(&self.dtd.entities)?;
        Ok(Some(self.scanner.cx.keep(if is_tokenized { normalize_tokens(value) } else { value })))
    }

    /// `EntityDecl ::= '<!ENTITY' S ('%' S)? Name S (EntityValue | ExternalID (S 'NDATA' S Name)?) S? '>'`
    fn entity_declaration(&mut self, origin: u32) -> Result<()> {
        self.require_space()?;
        let is_parameter = self.scanner.eat("%");
        if is_parameter {
            self.require_space()?;
        }
        let name = self.scanner.ncname()?;
        self.require_space()?;
        let (mut entity, mut ids) = (Entity::default(), Details::default());
        entity.is_only_for_dtd = self.is_standalone && !self.scanner.frames.is_empty();
        if matches!(self.scanner.peek(), Some(b'"' | b'\'')) {
            entity.value = Some(self.entity_value()?);
        } else {
            ids = self.external_id(false)?;
            (entity.public_id, entity.system_id) = (ids.public_id, ids.system_id);
            entity.is_unparsed = self.space()? && !is_parameter && self.scanner.eat("NDATA");
            if entity.is_unparsed {
                self.require_space()?;
                self.scanner.ncname()?;
            }
        }
        let table = if is_parameter { &mut self.parameters } else { &mut self.dtd.entities.declared };
        if self.is_applying && !table.contains_key(name) {
            table.insert(name, entity);
            self.declared.extend((!is_parameter).then_some(Declared { kind: Kind::Entity, name, ids, origin }));
        }
        Ok(())
    }

    /// `EntityValue ::= '"' ([^%&"] | PEReference | Reference)* '"' | "'" ([^%&'] | PEReference | Reference)* "'"`
    fn entity_value(&mut self) -> Result<&'a str> {
        let (level, start) = (self.scanner.frames.len(), self.scanner.at);
        let quote = self.scanner.open_quote()?;
        let mut value = String::new();
        loop {
            value.push_str(self.scanner.take_until([quote, b'%', b'&']));
            let is_in_entity = self.scanner.frames.len() > level;
            match self.scanner.peek() {
                None if is_in_entity => self.scanner.leave(),
                None => return Err(self.scanner.fail_at(start, "this entity value is never closed")),
                Some(b'%') => self.inner_parameter_reference()?,
                Some(b'&') if self.scanner.sees("&#") => value.push(self.scanner.character_reference()?),
                Some(b'&') => value.extend(["&", self.scanner.reference_name()?, ";"]),
                Some(_) => {
                    self.scanner.at += 1;
                    if !is_in_entity {
                        return Ok(self.scanner.cx.keep(value));
                    }
                    value.push(quote.into());
                }
            }
        }
    }

    /// `NotationDecl ::= '<!NOTATION' S Name S (ExternalID | PublicID) S? '>'`
    fn notation_declaration(&mut self, origin: u32) -> Result<()> {
        self.require_space()?;
        let name = self.scanner.ncname()?;
        self.require_space()?;
        let ids = self.external_id(true)?;
        if self.notations.insert(name) {
            self.declared.push(Declared { kind: Kind::Notation, name, ids, origin });
        }
        Ok(())
    }
}
