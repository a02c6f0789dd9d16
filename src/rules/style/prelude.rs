//! What comes before a rule's block: a selector, a keyframe's offsets, or an at-rule's condition.

use cssparser::Token;

use super::{
    grammar::{KEYWORDS, UNKNOWN},
    tokens::{self, Component},
    value,
};

/// A space is a combinator, except beside a comma or another combinator.
pub fn write_selector(list: &[Component], out: &mut String) {
    let is_combinator = |it: &Component| it.is(">") || it.is("+") || it.is("~");
    for (at, component) in list.iter().enumerate() {
        let before = &list[..at];
        out.push_str(match before.last() {
            Some(_) if component.is(",") => "",
            Some(previous) if previous.is(",") || is_combinator(previous) || is_combinator(component) => " ",
            Some(_) => component.gap,
            None => "",
        });
        let follows_colon = component.gap.is_empty() && before.last().is_some_and(|it| it.is(":"));
        match &component.token {
            Token::Ident(name) if follows_colon => {
                // The pseudo-elements of CSS 2 may have one colon or two.
                let colons = before.iter().rev().take_while(|it| it.is(":")).count();
                if colons == 1 && component.is_keyword("before after first-line first-letter") {
                    out.push(':');
                }
                tokens::write_name(&tokens::folded(name), out);
            }
            Token::SquareBracketBlock => component.write_with(out, &write_attribute_test),
            Token::Function(_) if component.function().starts_with("nth-") => component.write_call(out, &write_nth),
            Token::Function(_) | Token::ParenthesisBlock => component.write_call(out, &write_selector),
            _ => component.write(out),
        }
    }
}

/// `name operator (identifier | string) flag?`
fn write_attribute_test(list: &[Component], out: &mut String) {
    match list {
        [name, operator, Component { token: Token::Ident(value) | Token::QuotedString(value), .. }, flag @ ..]
            if name.ident().is_some() && matches!(operator.source, "=" | "~=" | "|=" | "^=" | "$=" | "*=") =>
        {
            name.write(out);
            operator.write(out);
            tokens::write_string(value, out);
            tokens::write_tokens(flag, out);
        }
        _ => tokens::write_tokens(list, out),
    }
}

/// `An+B (of selector)?`, where spaces may stand only around the sign of B.
fn write_nth(list: &[Component], out: &mut String) {
    let (step, selector) = list.split_at(list.iter().position(|it| it.is_keyword("of")).unwrap_or(list.len()));
    let start = out.len();
    for (at, component) in step.iter().enumerate() {
        let is_at_sign = out[start..].ends_with('n') && component.source.starts_with(['+', '-']);
        let is_after_sign = out[start..].ends_with("n+") || out[start..].ends_with("n-");
        out.push_str(if at == 0 || is_at_sign || is_after_sign { "" } else { component.gap });
        component.write(out);
    }
    match &out[start..] {
        "even" => out.replace_range(start.., "2n"),
        "odd" => out.replace_range(start.., "2n+1"),
        _ => {}
    }
    out.push_str(selector.first().map_or("", |of| of.gap));
    write_selector(selector, out);
}

pub fn write_keyframe_offsets(list: &[Component], out: &mut String) {
    for (at, component) in list.iter().enumerate() {
        out.push_str(if at == 0 || component.is(",") { "" } else { " " });
        match component {
            _ if component.is_keyword("from") => out.push_str("0%"),
            _ if component.is_keyword("to") => out.push_str("100%"),
            _ => value::write_component(component, UNKNOWN, out),
        }
    }
}

/// What follows the name of an at-rule.
pub fn write_at_rule(name: &str, list: &[Component], out: &mut String) {
    match (name, list) {
        ("media", _) => write_condition(list, out, true),
        ("supports" | "container", _) => write_condition(list, out, false),
        ("scope", _) => write_selector(list, out),
        ("import", [Component { token: Token::QuotedString(url), .. }, rest @ ..]) => {
            out.push_str("url(");
            tokens::write_string(url, out);
            out.push_str(if rest.is_empty() { ")" } else { ") " });
            write_condition(rest, out, false);
        }
        ("import", _) => write_condition(list, out, false),
        _ => tokens::write_tokens(list, out),
    }
}

fn write_condition(list: &[Component], out: &mut String, has_only_keywords: bool) {
    if let [Component { token: Token::Ident(name), .. }, colon, value @ ..] = list
        && colon.is(":")
    {
        let name = tokens::folded(name);
        tokens::write_name(&name, out);
        out.push_str(": ");
        return value::write(&name, value, out);
    }
    let is_sign = |it: &Component| matches!(it.token, Token::Delim(_));
    for (at, component) in list.iter().enumerate() {
        out.push_str(match list[..at].last() {
            // `> =` is not `>=`.
            Some(previous) if is_sign(previous) && is_sign(component) => component.gap,
            Some(_) if !component.is(",") => " ",
            _ => "",
        });
        if matches!(component.token, Token::ParenthesisBlock) || matches!(&*component.function(), "style" | "supports")
        {
            component.write_call(out, &|inner, out| write_condition(inner, out, has_only_keywords));
        } else {
            value::write_component(component, if has_only_keywords { KEYWORDS } else { UNKNOWN }, out);
        }
    }
}
