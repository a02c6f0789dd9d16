//! The `form_state` option: a control's present state stands in for its attributes, or for its text.

use wasm_bindgen::JsValue;

use super::{strings, walk::Objects};
use crate::{
    base::error::Result,
    dom::{Attribute, Cx, Details, Event, Kind, NO_ORIGIN, NameParts, Reading, Source, Step, Stream, name, ns},
};

/// Gives a property of a control, or undefined if its state is not known.
pub type StateOf = fn(control: &JsValue, key: &str) -> Result<JsValue>;

/// The nodes of `source`, with the state of controls if `reading` asks for it.
pub fn apply<'a>(
    cx: Cx<'a>,
    objects: &'a Objects,
    reading: Reading,
    source: Stream<'a>,
    state_of: StateOf,
) -> Stream<'a> {
    if reading.form_state { Box::new(WithFormState { cx, objects, source, state_of, text_area: None }) } else { source }
}

struct WithFormState<'a> {
    cx: Cx<'a>,
    objects: &'a Objects,
    source: Stream<'a>,
    state_of: StateOf,
    /// Within a text area: its value, or the empty string once that was given.
    text_area: Option<String>,
}

impl<'a> Source<'a> for WithFormState<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        match self.text_area.take() {
            Some(value) if value.is_empty() => return self.skip_content(event),
            Some(value) => {
                self.text_area = Some(String::new());
                return Ok(event.set(Kind::Text, &name::TEXT, Some(value.into()), NO_ORIGIN));
            }
            None => {}
        }
        let step = self.source.read(event)?;
        if step == Step::Node && event.kind == Kind::Element && event.name.namespace == Some(ns::HTML) {
            self.apply_state(event)?;
        }
        Ok(step)
    }
}

impl<'a> WithFormState<'a> {
    fn apply_state(&mut self, element: &mut Event<'a>) -> Result<()> {
        let (objects, origin, state_of) = (self.objects, element.origin, self.state_of);
        let state = |key| state_of(&objects.at(origin), key);
        let attribute = match element.name.local {
            Some("option") => "selected",
            Some("input") => match state("type")?.as_string().as_deref() {
                Some("checkbox" | "radio") => "checked",
                // Their value is their attribute.
                Some("submit" | "reset" | "image") => return Ok(()),
                _ => "value",
            },
            Some("select") if state("selectedIndex")?.as_f64() == Some(-1.0) => {
                let details = Details { has_nothing_chosen: true, ..element.details.cloned().unwrap_or_default() };
                element.details = Some(self.cx.details(details));
                return Ok(());
            }
            Some("textarea") => {
                self.text_area = strings::from_js(&state("value")?);
                return Ok(());
            }
            _ => return Ok(()),
        };
        let value = match state(attribute)? {
            unknown if unknown.is_undefined() => return Ok(()),
            text if attribute == "value" => Some(strings::from_any(&text)?),
            flag => flag.is_truthy().then(String::new),
        };
        // A browser corrects the value that markup gives, as for a range or a date. Until the value is changed, the
        // attribute stands for it, so that a control equals its own markup.
        let written =
            element.attributes.iter().find(|it| it.name.is_plain(attribute)).and_then(|it| it.value.as_deref());
        let is_corrected = attribute == "value" && value.as_deref() != written.or(Some(""));
        if is_corrected && strings::from_js(&state("initialValue")?) == value {
            return Ok(());
        }
        element.attributes.retain(|it| !it.name.is_plain(attribute));
        if let Some(value) = value {
            let name = self.cx.name(NameParts { local: Some(attribute), ..NameParts::bare(attribute) });
            element.attributes.push(Attribute { name, value: Some(value.into()), origin, details: None });
        }
        Ok(())
    }

    /// Reads up to the end of the open element.
    fn skip_content(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let mut depth = 0;
        loop {
            match self.source.read(event)? {
                Step::Node => depth += usize::from(event.kind.is_container()),
                Step::Close if depth > 0 => depth -= 1,
                end => return Ok(end),
            }
        }
    }
}
