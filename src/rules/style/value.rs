//! A property's value in the one spelling that stands for all those with its meaning.

use cssparser::Token;

use super::{
    color,
    grammar::{self, COLORS, CSS_WIDE, Grammar, KEYWORDS, LENGTHS, REALS, STOPS},
    number::Decimal,
    shorthand,
    tokens::{self, Component},
};

pub fn write(property: &str, value: &[Component], out: &mut String) {
    // These hold tokens that are read later, or by rules of their own.
    if property.starts_with("--") || matches!(property, "initial-value" | "result") || !value.iter().all(is_ordinary) {
        return tokens::write_tokens(value, out);
    } else if property == "unicode-range" {
        let start = out.len();
        tokens::write_tokens(value, out);
        return out[start..].make_ascii_lowercase();
    }
    let is_css_wide = matches!(value, [only] if only.is_keyword(CSS_WIDE));
    let mut words = words(value, if is_css_wide { KEYWORDS } else { grammar::of_property(property) });
    shorthand::arrange(property, value, &mut words);
    join(&words, out);
}

/// Whether the spacing around it cannot matter.
fn is_ordinary(component: &Component) -> bool {
    component.is("/") || !matches!(component.token, Token::Delim(_) | Token::Colon | Token::CurlyBracketBlock)
}

fn join(words: &[String], out: &mut String) {
    let is_separator = |word: &str| word == "," || word == "/";
    for (at, word) in words.iter().enumerate() {
        if at > 0 && !is_separator(word) && !is_separator(&words[at - 1]) {
            out.push(' ');
        }
        out.push_str(word);
    }
}

/// One for each component.
fn words(list: &[Component], mut grammar: Grammar) -> Vec<String> {
    let mut words = Vec::new();
    for component in list {
        let mut word = String::new();
        write_component(component, grammar, &mut word);
        if grammar & STOPS != 0 && (component.is(",") || color::is_color(component)) {
            grammar |= LENGTHS;
        }
        words.push(word);
    }
    words
}

pub fn write_component(component: &Component, grammar: Grammar, out: &mut String) {
    if let Some(hex) = (grammar & COLORS != 0).then(|| color::hex(component)).flatten() {
        return out.push_str(&hex);
    }
    match &component.token {
        Token::Ident(name) if grammar & KEYWORDS != 0 => tokens::write_name(&tokens::folded(name), out),
        // In quirks mode a colour may be hex digits with no `#`, and they may look like a number.
        _ if grammar == KEYWORDS | COLORS && !matches!(component.token, Token::Function(_)) => component.write(out),
        Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. } => {
            match Decimal::split(component.source) {
                Some((number, unit)) => write_number(number, &unit.to_ascii_lowercase(), grammar, out),
                None => component.write(out),
            }
        }
        Token::Function(_) => {
            let name = component.function();
            component.write_call(out, &|arguments, out| match grammar::of_function(&name) {
                Some(grammar) if arguments.iter().all(is_ordinary) => join(&words(arguments, grammar), out),
                _ => tokens::write_spaced(arguments, out, grammar::is_math(&name)),
            });
        }
        _ => component.write(out),
    }
}

fn write_number(mut number: Decimal, mut unit: &str, grammar: Grammar, out: &mut String) {
    if number.is_zero() && grammar & LENGTHS != 0 && (unit.is_empty() || grammar::is_length_unit(unit)) {
        unit = "px";
    } else if unit == "s" {
        number.shift(3);
        unit = "ms";
    }
    let start = out.len();
    number.write(out);
    if unit.is_empty() && !number.is_integer && grammar & REALS == 0 && !out[start..].contains('.') {
        out.push_str(".0");
    }
    out.push_str(unit);
}
