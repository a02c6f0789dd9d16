//! The `style` attribute as a list of declarations, in an order that keeps only what could change the result.

mod target;

use cssparser::{ParseError, Parser, Token};

use self::target::Target;

/// Reading CSS recurses once for each level of brackets.
pub const MOST_NESTED_BLOCKS: u8 = 16;

pub struct Declaration {
    pub property: String,
    pub value: String,
}

impl Declaration {
    pub fn is_important(&self) -> bool {
        self.value.ends_with("!important")
    }
}

/// The declarations, without comments and needless space. Nothing if the text nests too deep to read.
pub fn declarations(style: &str) -> Option<Vec<Declaration>> {
    let mut parser = Parser::new(style);
    parser.set_nested_block_limit(MOST_NESTED_BLOCKS);
    let mut all = Vec::new();
    while !parser.is_exhausted() {
        let mut text = String::new();
        write_tokens(&mut parser, &mut text, true).ok()?;
        let (property, value) =
            text.split_once(':').map_or(("", &*text), |(property, value)| (property.trim_end(), value));
        let property = if property.starts_with("--") { property.into() } else { property.to_ascii_lowercase() };
        all.extend((!text.is_empty()).then(|| Declaration { property, value: value.trim_ascii_start().into() }));
    }
    Some(all)
}

/// Tokens are copied from the source, because cssparser would round numbers. Only quotes are made alike.
fn write_tokens(parser: &mut Parser, out: &mut String, is_top: bool) -> Result<(), ParseError<()>> {
    let (mut gap, mut needs_no_space) = ("", true);
    loop {
        let start = parser.position();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else { return Ok(()) };
        let is_separator = matches!(token, Token::Comma | Token::Delim('/' | '!'));
        match token {
            Token::Semicolon if is_top => return Ok(()),
            Token::WhiteSpace(_) | Token::Comment(_) => {
                // A comment parts two tokens, but is not the space that `calc()` needs.
                gap = if is_top || gap == " " || !matches!(token, Token::Comment(_)) { " " } else { "/**/" };
                continue;
            }
            _ if !needs_no_space && !is_separator => out.push_str(gap),
            _ => {}
        }
        match &token {
            Token::QuotedString(text) => _ = cssparser::serialize_string(text, out),
            Token::UnquotedUrl(url) => {
                out.push_str("url(");
                let _ = cssparser::serialize_string(url, out);
                out.push(')');
            }
            Token::Ident(word) if out.ends_with('!') => out.push_str(&word.to_ascii_lowercase()),
            _ => out.push_str(parser.slice_from(start)),
        }
        let closer = match token {
            Token::Function(_) | Token::ParenthesisBlock => Some(')'),
            Token::SquareBracketBlock => Some(']'),
            Token::CurlyBracketBlock => Some('}'),
            _ => None,
        };
        if let Some(closer) = closer {
            parser.parse_nested_block(|inner| write_tokens(inner, out, false))?;
            out.push(closer);
        }
        (gap, needs_no_space) = ("", is_separator);
    }
}

/// Each declaration goes just after the last one that it could override, and otherwise by name.
pub fn canonical(style: &str) -> String {
    /// Ordering looks at every pair. A longer list keeps its order.
    const MOST: usize = 400;
    let Some(all) = declarations(style) else { return style.into() };
    let spell = |it: &Declaration| {
        if it.property.is_empty() { it.value.clone() } else { format!("{}: {}", it.property, it.value) }
    };
    let targets: Vec<_> = all.iter().map(|declaration| Target::of(&declaration.property)).collect();
    let mut levels: Vec<usize> = Vec::new();
    for (index, target) in targets.iter().enumerate() {
        // What is no declaration may be a pattern's hole, which could stand for any.
        let is_rival = |other: &Declaration| {
            other.is_important() == all[index].is_important()
                || other.property.is_empty()
                || all[index].property.is_empty()
        };
        let overridden = (0..index).filter(|&earlier| is_rival(&all[earlier]) && target.overlaps(&targets[earlier]));
        levels.push(if all.len() > MOST { index } else { overridden.map(|it| levels[it] + 1).max().unwrap_or(0) });
    }
    let spelled: Vec<String> = all.iter().zip(levels).map(|(it, level)| format!("{level:010}{}", spell(it))).collect();
    let mut sorted: Vec<&str> = spelled.iter().map(String::as_str).collect();
    sorted.sort_unstable();
    sorted.iter().map(|declaration| &declaration[10..]).collect::<Vec<_>>().join("; ")
}
