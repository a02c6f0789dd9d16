//! Splits CSS into rules and declarations where CSS Syntax does. Nothing invalid is dropped or repaired.

use cssparser::Token;

use super::{
    Statement, grammar, order, prelude,
    tokens::{self, Component},
    value,
};
use crate::base::text::escape;

/// What a text or a block holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Sheet,
    /// Rules alone. A stray `;` is part of the next selector.
    Rules,
    Keyframes,
    /// Declarations and nested rules.
    Nested,
    /// Declarations alone, as in a `style` attribute or `@font-face`.
    Declarations,
}

pub struct Reader<'i, 'k> {
    pub text: &'i str,
    /// Picks the properties whose values keep their spelling, but for spacing and quotes.
    pub keeps_spelling: &'k dyn Fn(&str) -> bool,
}

fn is_custom_property(list: &[Component]) -> bool {
    matches!(list, [name, colon, ..] if colon.is(":") && name.ident().is_some_and(|it| it.starts_with("--")))
}

impl<'i> Reader<'i, '_> {
    /// The recursion is as deep as the blocks, which `tokens::read` bounds.
    pub fn statements(&self, mut list: &[Component], content: Content) -> Vec<Statement<'i>> {
        let mut all = Vec::new();
        let has_declarations = matches!(content, Content::Nested | Content::Declarations);
        while let [first, rest @ ..] = list {
            let is_html_comment = content == Content::Sheet && matches!(first.token, Token::CDO | Token::CDC);
            if is_html_comment || has_declarations && first.is(";") {
                list = rest;
                continue;
            }
            let is_at_rule = matches!(first.token, Token::AtKeyword(_));
            let has_block_as_value = is_custom_property(list)
                || matches!(rest, [colon, block, ..] if colon.is(":") && block.is_curly_block());
            let ends_at_semicolon = is_at_rule || has_declarations;
            let ends_at_block = is_at_rule || !has_declarations || content == Content::Nested && !has_block_as_value;
            let is_end = |it: &Component| ends_at_semicolon && it.is(";") || ends_at_block && it.is_curly_block();
            let (head, rest) = list.split_at(list.iter().position(is_end).unwrap_or(list.len()));
            all.push(match rest.first().filter(|it| it.is_curly_block()) {
                None if has_declarations && !is_at_rule => self.declaration(head),
                block => self.rule(head, block, content),
            });
            list = rest.get(1..).unwrap_or_default();
        }
        if has_declarations { order::sorted(all) } else { all }
    }

    /// The text that some components came from.
    fn source(&self, list: &[Component]) -> &'i str {
        let offset = |it: &Component| it.source.as_ptr().addr() - self.text.as_ptr().addr();
        list.first().zip(list.last()).map_or("", |(a, b)| &self.text[offset(a)..offset(b) + b.source.len()])
    }

    fn declaration(&self, list: &[Component]) -> Statement<'i> {
        let (name, whole_value) = match list.iter().position(|it| it.is(":")) {
            Some(colon) if colon > 0 => (&list[..colon], &list[colon + 1..]),
            _ => (&[][..], list),
        };
        let mut statement = Statement { written: self.source(whole_value), ..Statement::default() };
        let value = match whole_value {
            [value @ .., bang, word] if bang.is("!") && word.is_keyword("important") => value,
            value => value,
        };
        if let [Component { token: Token::Ident(property), .. }] = name {
            tokens::write_name(&tokens::folded(property), &mut statement.name);
            statement.is_declaration = true;
        } else {
            tokens::write_tokens(name, &mut statement.name);
        }
        // A template's hole may be any part of a token.
        if statement.is_declaration && !escape::has_mark(statement.written) && !(self.keeps_spelling)(&statement.name) {
            value::write(&statement.name, value, &mut statement.value);
        } else {
            tokens::write_tokens(value, &mut statement.value);
        }
        statement.is_important = value.len() < whole_value.len();
        statement.value.push_str(if statement.is_important { " !important" } else { "" });
        statement
    }

    fn rule(&self, head: &[Component], block: Option<&Component>, outer: Content) -> Statement<'i> {
        let mut text = String::new();
        let content = match head {
            [Component { token: Token::AtKeyword(name), .. }, rest @ ..] => {
                let name = tokens::folded(name);
                text.push('@');
                tokens::write_name(&name, &mut text);
                text.push_str(if rest.is_empty() { "" } else { " " });
                prelude::write_at_rule(&name, rest, &mut text);
                at_rule_content(&name, outer)
            }
            // Within `@scope` these may be declarations.
            _ if block.is_none() || is_custom_property(head) || head.iter().any(|it| it.is(";")) => {
                tokens::write_tokens(head, &mut text);
                None
            }
            _ if outer == Content::Keyframes => {
                prelude::write_keyframe_offsets(head, &mut text);
                Some(Content::Declarations)
            }
            _ => {
                prelude::write_selector(head, &mut text);
                Some(Content::Nested)
            }
        };
        let written = self.source(head);
        let Some(block) = block else { return Statement { value: text, written, ..Statement::default() } };
        let inner = content.map_or_else(|| self.unread(&block.inner), |it| self.statements(&block.inner, it));
        Statement { name: text, written, block: Some(inner), ..Statement::default() }
    }

    /// The content of a block whose grammar is unknown, as one statement.
    fn unread(&self, list: &[Component]) -> Vec<Statement<'i>> {
        let mut value = String::new();
        tokens::write_tokens(list, &mut value);
        vec![Statement { value, written: self.source(list), ..Statement::default() }]
    }
}

fn at_rule_content(name: &str, outer: Content) -> Option<Content> {
    match grammar::unprefixed(name) {
        "media" | "supports" | "container" | "layer" | "scope" | "starting-style" => {
            Some(if outer == Content::Nested { Content::Nested } else { Content::Rules })
        }
        "keyframes" => Some(Content::Keyframes),
        "font-face"
        | "property"
        | "page"
        | "counter-style"
        | "font-palette-values"
        | "position-try"
        | "view-transition" => Some(Content::Declarations),
        _ => None,
    }
}
