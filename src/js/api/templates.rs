//! The `xml` and `html` template tags, as markup with holes.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::failure;
use crate::{
    base::{
        error::Result,
        text::escape::{self, Piece},
    },
    dom::{Content, Format, Markup, MarkupOptions, holes::Hole},
    js::strings,
};

/// `parts` are literal text and the numbers of holes.
pub fn markup(
    format: Format,
    parts: &Array,
    holes: &Array,
    options: MarkupOptions<'static>,
) -> Result<Markup<'static>> {
    let holes: Vec<_> = [Hole::Any].into_iter().chain(holes.iter().map(hole)).collect();
    let (mut text, mut has_patterns) = (String::new(), false);
    for part in parts.iter() {
        match part.as_f64().map(|number| number as usize) {
            Some(number) => {
                has_patterns |= !matches!(holes.get(number), Some(Hole::Text(_)));
                escape::push(&mut text, Piece::Hole(number));
            }
            None => text.push_str(&strings::from_js(&part).unwrap_or_default()),
        }
    }
    let mut markup = Markup::new(format, Content::Escaped(text), options)?;
    (markup.holes, markup.has_patterns) = (holes, has_patterns);
    Ok(markup)
}

/// `given` is a string, or a RegExp as the package's `Hole` type has it.
fn hole(given: JsValue) -> Hole<'static> {
    if let Some(text) = strings::from_js(&given) {
        return Hole::Text(text);
    }
    let [written, test] = [0, 1].map(|index| given.unchecked_ref::<Array>().get(index));
    let test = move |text: &str, is_whole: bool| {
        Ok(failure::call(&test, &strings::to_js(text), &is_whole.into())?.is_truthy())
    };
    Hole::Pattern(Box::new(test), strings::from_js(&written).unwrap_or_default())
}
