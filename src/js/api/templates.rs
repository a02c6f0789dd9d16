//! The `xml` and `html` template tags, as markup with holes.

use wasm_bindgen::prelude::*;

use super::failure;
use crate::{
    base::error::Result,
    js::{reflect, strings},
    parse::{Pattern, Template},
};

/// `parts` are literal markup and the numbers of holes: 0 for `any`, and else from 1 in `holes`. A hole is a string,
/// or a RegExp as the package's `Hole` type has it.
pub fn template(parts: &JsValue, holes: &JsValue) -> Result<Template<'static>> {
    let mut template = Template::new();
    for part in reflect::copy_list(parts)?.iter() {
        template = match part.as_f64().map(|number| number as u32) {
            None => template.escaped_markup(&strings::from_js(&part).unwrap_or_default()),
            Some(0) => template.any(),
            Some(number) => {
                let hole = reflect::item(holes, number - 1)?;
                match strings::from_js(&hole) {
                    Some(text) => template.escaped_text(text),
                    None => template.pattern(pattern(&hole)?),
                }
            }
        };
    }
    Ok(template)
}

fn pattern(hole: &JsValue) -> Result<Pattern<'static>> {
    let (written, test) = (reflect::item(hole, 0)?, reflect::item(hole, 1)?);
    let test = move |text: &str, is_whole: bool| {
        Ok(failure::call(&test, &strings::to_js(text), &is_whole.into())?.is_truthy())
    };
    Ok(Pattern::escaped(strings::from_js(&written).unwrap_or_default(), Box::new(test)))
}
