//! Values whose parts the DOM gives back in another order or number, or with other quotes.

use cssparser::Token;

use super::{
    color,
    grammar::{self, CSS_WIDE},
    tokens::{self, Component},
};

/// `words` has the spelling of each component of `value`. An invalid value stays invalid.
pub fn arrange(property: &str, value: &[Component], words: &mut Vec<String>) {
    if !value.iter().all(is_one_part) {
        return;
    }
    let is_list = value.iter().any(|it| it.is(",") || it.is("/"));
    match property {
        "margin" | "padding" | "inset" | "border-width" | "border-style" | "border-color" | "border-radius"
            if !is_list && words.len() <= 4 =>
        {
            drop_repeated_sides(words)
        }
        "gap" | "overflow" | "margin-block" | "margin-inline" | "padding-block" | "padding-inline"
            if !is_list && words.len() == 2 =>
        {
            drop_repeated_sides(words)
        }
        "border" | "border-top" | "border-right" | "border-bottom" | "border-left" | "outline" if !is_list => {
            let mut sorted: Vec<&str> = words.iter().map(String::as_str).collect();
            sorted.sort_unstable();
            *words = sorted.into_iter().map(String::from).collect();
        }
        "box-shadow" | "text-shadow" => each_item(value, words, arrange_shadow),
        "font-family" => each_item(value, words, quote_family),
        _ => {}
    }
}

/// False for `var()` and the like, which may stand for any number of parts, and for what must stand alone.
fn is_one_part(component: &Component) -> bool {
    match component.token {
        Token::Function(_) => grammar::is_math(&component.function()) || color::is_color(component),
        _ => !component.is_keyword(CSS_WIDE),
    }
}

/// Of top, right, bottom and left, a missing side is as the one opposite, and a missing right is as the top.
fn drop_repeated_sides(words: &mut Vec<String>) {
    while words.len() > 1 && words[words.len() - 1] == words[words.len().saturating_sub(3)] {
        words.pop();
    }
}

/// Changes the words of each item in a list with commas.
fn each_item(value: &[Component], words: &mut Vec<String>, change: fn(&[Component], &mut Vec<String>)) {
    let mut rest = std::mem::take(words).into_iter();
    for item in value.split(|it| it.is(",")) {
        let mut own = rest.by_ref().take(item.len()).collect();
        change(item, &mut own);
        words.append(&mut own);
        words.extend(rest.next());
    }
}

/// `<color>? && <length>{2,4} && inset?`, put in the order lengths, colour, `inset`.
fn arrange_shadow(shadow: &[Component], words: &mut Vec<String>) {
    let leading = shadow.iter().take_while(|it| color::is_color(it) || it.is_keyword("inset")).count();
    if leading < shadow.len() {
        let mut before = std::mem::take(words);
        *words = before.split_off(leading);
        words.append(&mut before);
        if let [.., inset, last] = &mut words[..]
            && inset == "inset"
            && (color::is_color(&shadow[leading.checked_sub(1).unwrap_or(shadow.len() - 1)]))
        {
            std::mem::swap(inset, last);
        }
    }
}

/// A family's name may be a string or identifiers. One with a hyphen may be a generic family that is new or a vendor's.
fn quote_family(family: &[Component], words: &mut Vec<String>) {
    const RESERVED: &str = "serif cursive fantasy monospace emoji math fangsong default";
    let is_name = |it: &Component| it.ident().is_some_and(|name| !name.contains(['-', ' ']));
    if family.first().is_some_and(|first| !first.is_keyword(RESERVED)) && family.iter().all(is_name) {
        let mut quoted = String::new();
        tokens::write_string(&family.iter().filter_map(Component::ident).collect::<Vec<_>>().join(" "), &mut quoted);
        *words = vec![quoted];
    }
}
