//! CSS text as a tree of component values, and those written out again with only their spacing and quotes made alike.

use cssparser::{ParseError, Parser, Token};

use super::MOST_NESTED_BLOCKS;

/// A token, or a block or a function with what is in it.
pub struct Component<'i> {
    pub token: Token<'i>,
    pub source: &'i str,
    /// What comes before it: nothing, a space, or `/**/`. A comment parts two tokens, but is not the space that
    /// `calc()` or a descendant combinator needs.
    pub gap: &'static str,
    pub inner: Vec<Component<'i>>,
}

/// The components of a text, and whether it is well formed: no bad string or URL, and brackets that pair up and do not
/// nest too deep.
pub fn read(text: &str) -> (Vec<Component<'_>>, bool) {
    let (mut parser, mut is_well_formed) = (Parser::new(text), !may_spell_mark(text));
    parser.set_nested_block_limit(MOST_NESTED_BLOCKS);
    (read_list(&mut parser, &mut is_well_formed), is_well_formed)
}

fn read_list<'i>(parser: &mut Parser<'i>, is_well_formed: &mut bool) -> Vec<Component<'i>> {
    let (mut list, mut gap) = (Vec::new(), "");
    loop {
        let start = parser.position();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else { return list };
        match token {
            Token::WhiteSpace(_) => gap = " ",
            Token::Comment(_) if gap.is_empty() => gap = "/**/",
            Token::Comment(_) => {}
            _ => {
                let mut inner = Vec::new();
                *is_well_formed &= !token.is_parse_error() && !matches!(token, Token::Delim('\\'));
                if brackets(&token).is_some() {
                    let inner_end = parser.parse_nested_block(|parser| {
                        inner = read_list(parser, is_well_formed);
                        Ok::<_, ParseError<()>>(parser.position())
                    });
                    *is_well_formed &= inner_end.is_ok_and(|end| end < parser.position());
                }
                list.push(Component { token, source: parser.slice_from(start), gap: std::mem::take(&mut gap), inner });
            }
        }
    }
}

fn brackets(token: &Token) -> Option<[char; 2]> {
    match token {
        Token::Function(_) | Token::ParenthesisBlock => Some(['(', ')']),
        Token::SquareBracketBlock => Some(['[', ']']),
        Token::CurlyBracketBlock => Some(['{', '}']),
        _ => None,
    }
}

impl Component<'_> {
    pub fn ident(&self) -> Option<&str> {
        if let Token::Ident(name) = &self.token { Some(name) } else { None }
    }

    /// Whether it is one of these identifiers, which spaces part, in any letter case.
    pub fn is_keyword(&self, keywords: &str) -> bool {
        self.ident().is_some_and(|name| keywords.split(' ').any(|it| it.eq_ignore_ascii_case(name)))
    }

    /// Whether it is this punctuation.
    pub fn is(&self, punctuation: &str) -> bool {
        self.source == punctuation
    }

    pub fn is_curly_block(&self) -> bool {
        matches!(self.token, Token::CurlyBracketBlock)
    }

    /// A function's name in lower case, or nothing for any other component.
    pub fn function(&self) -> String {
        if let Token::Function(name) = &self.token { folded(name) } else { String::new() }
    }

    /// Writes it with `write_inner` for what is in its brackets. Numbers are copied, as cssparser would round them.
    pub fn write_with(&self, out: &mut String, write_inner: &dyn Fn(&[Component], &mut String)) {
        let has_escape = || self.source.contains('\\');
        match &self.token {
            Token::Function(name) => write_name(name, out),
            Token::ParenthesisBlock | Token::SquareBracketBlock | Token::CurlyBracketBlock => {}
            Token::QuotedString(text) => write_string(text, out),
            Token::UnquotedUrl(url) => {
                out.push_str("url(");
                write_string(url, out);
                out.push(')');
            }
            Token::Ident(name) if has_escape() => write_name(name, out),
            Token::IDHash(name) if has_escape() => {
                out.push('#');
                write_name(name, out);
            }
            // An escape at its end would swallow a space that follows.
            _ if has_escape() => out.extend([self.source, "/**/"]),
            _ => out.push_str(self.source),
        }
        if let Some([open, close]) = brackets(&self.token) {
            out.push(open);
            write_inner(&self.inner, out);
            out.push(close);
        }
    }

    /// As [`Component::write_with`], for a function whose name has no letter case, or for parentheses.
    pub fn write_call(&self, out: &mut String, write_arguments: &dyn Fn(&[Component], &mut String)) {
        write_name(&self.function(), out);
        out.push('(');
        write_arguments(&self.inner, out);
        out.push(')');
    }

    pub fn write(&self, out: &mut String) {
        self.write_with(out, &write_tokens);
    }
}

/// A name that has no letter case, unless an author chose it.
pub fn folded(name: &str) -> String {
    if name.starts_with("--") { name.into() } else { name.to_ascii_lowercase() }
}

pub fn write_name(name: &str, out: &mut String) {
    let _ = cssparser::serialize_identifier(name, out);
}

pub fn write_string(text: &str, out: &mut String) {
    let _ = cssparser::serialize_string(text, out);
}

/// Whether a CSS escape in the text may stand for U+FFFF, which once decoded would start one of our own escapes.
fn may_spell_mark(text: &str) -> bool {
    let is_mark = |rest: &str| rest.trim_start_matches('0').get(..4).is_some_and(|it| it.eq_ignore_ascii_case("ffff"));
    text.split('\\').skip(1).any(is_mark)
}

/// Keeps every token, and every gap that could matter wherever the tokens end up.
pub fn write_tokens(list: &[Component], out: &mut String) {
    write_spaced(list, out, false);
}

/// As [`write_tokens`]. In math, `*` needs no spaces either.
pub fn write_spaced(list: &[Component], out: &mut String, is_math: bool) {
    let is_separator = |it: &Component| it.is(",") || it.is("/") || is_math && it.is("*");
    for (at, component) in list.iter().enumerate() {
        match list[..at].last() {
            Some(previous) if previous.is("/") && component.source.starts_with('*') => out.push(' '),
            Some(previous) if !is_separator(previous) && !is_separator(component) => out.push_str(component.gap),
            _ => {}
        }
        component.write_with(out, &|inner, out| write_spaced(inner, out, is_math));
    }
}
