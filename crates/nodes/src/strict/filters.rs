//! Adapters that skip or normalize parts of a node stream.

use crate::{
    base::{error::Result, text::escape},
    dom::{Event, Kind, Source, Step, Stream},
};

/// Reads past the close of the container that was just read.
pub fn skip_content<'a>(source: &mut dyn Source<'a>) -> Result<()> {
    let (mut event, mut open) = (Event::default(), 1);
    while open > 0 {
        match source.read(&mut event)? {
            Step::Node => open += usize::from(event.kind.is_container()),
            Step::Close | Step::Done => open -= 1,
        }
    }
    Ok(())
}

/// The DOM's `normalize()`: adjacent text is joined, empty text is dropped, CDATA sections stay apart.
pub struct Normalized<'a> {
    source: Stream<'a>,
    /// What ended the last run of text.
    ahead: Option<Step>,
    ahead_event: Event<'a>,
}

impl<'a> Normalized<'a> {
    pub fn new(source: Stream<'a>) -> Self {
        Normalized { source, ahead: None, ahead_event: Event::default() }
    }
}

impl<'a> Source<'a> for Normalized<'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        loop {
            let step = match self.ahead.take() {
                Some(step) => {
                    std::mem::swap(event, &mut self.ahead_event);
                    step
                }
                None => self.source.read(event)?,
            };
            if step != Step::Node || event.kind != Kind::Text {
                return Ok(step);
            }
            while self.ahead.is_none() {
                match self.source.read(&mut self.ahead_event)? {
                    Step::Node if self.ahead_event.kind == Kind::Text => {
                        escape::append(event.value.get_or_insert_default().to_mut(), self.ahead_event.text());
                    }
                    other => self.ahead = Some(other),
                }
            }
            if !event.text().is_empty() {
                return Ok(Step::Node);
            }
        }
    }
}
