//! Reads the markup of a template, and fills its holes.

use std::borrow::Cow;

use crate::{
    base::error::{Error, Result},
    dom::{
        Cx, Details, Event, Format, Kind, Markup, Name, Source, Step, Stream,
        holes::{Filling, fill, has_holes},
    },
};

/// A template's nodes, with their holes filled. XML's parser fills namespaces itself, since it must check them.
pub struct Filled<'a> {
    pub cx: Cx<'a>,
    pub markup: &'a Markup<'a>,
    pub source: Stream<'a>,
    pub filling: Filling,
}

impl<'a> Filled<'a> {
    fn fill(&self, value: &mut Option<Cow<str>>) {
        value.iter_mut().for_each(|value| fill(value, &self.markup.holes, self.filling));
    }

    fn check_name(&self, name: &Name, origin: u32) -> Result<()> {
        if has_holes(name.node_name) || name.namespace.is_some_and(has_holes) {
            let message = "a template can fill text and attribute values, but not a name";
            return Err(self.markup.place(Error::usage(message), origin as usize));
        }
        Ok(())
    }

    /// Those of a doctype, an entity or a notation.
    fn filled_details(&self, details: &Details<'a>) -> &'a Details<'a> {
        let mut details = details.clone();
        for (string, filling) in [
            (&mut details.public_id, self.filling),
            (&mut details.system_id, self.filling),
            (&mut details.internal_subset, Filling::Subset),
        ] {
            let Some(mut value) = string.map(Cow::Borrowed) else { continue };
            fill(&mut value, &self.markup.holes, filling);
            // In HTML an empty identifier is none.
            *string = Some(self.cx.keep(value)).filter(|it| !it.is_empty() || self.markup.format() == Format::Xml);
        }
        self.cx.details(details)
    }
}

impl<'a> Source<'a> for Filled<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        loop {
            let step = self.source.read(event)?;
            if step != Step::Node {
                return Ok(step);
            }
            let had_text = !event.text().is_empty();
            self.check_name(event.name, event.origin)?;
            self.fill(&mut event.value);
            event.details = event.details.map(|details| self.filled_details(details));
            for attribute in &mut event.attributes {
                self.check_name(attribute.name, attribute.origin)?;
                self.fill(&mut attribute.value);
            }
            // Text that was only empty strings is no node.
            if !(event.kind == Kind::Text && had_text && event.text().is_empty()) {
                return Ok(step);
            }
        }
    }
}
