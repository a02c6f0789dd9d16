//! The nodes of a doctype: itself, its entities with their children, and its notations.

use std::rc::Rc;

use super::{Reader, State, dtd, scanner::Scanner};
use crate::{
    base::error::Result,
    dom::{Event, Kind, NameParts, Step, name},
};

impl<'a> Reader<'a> {
    #[cold]
    pub(super) fn doctype(&mut self, event: &mut Event<'a>) -> Result<Step> {
        /// Bytes that entities may expand to: this many times the prolog's, and enough more for any small DTD.
        const GROWTH: usize = 4;
        const MIN_ALLOWANCE: usize = 1 << 16;
        let (cx, origin) = (self.scanner.cx, self.scanner.origin());
        let doctype = dtd::doctype(&mut self.scanner, self.is_standalone)?;
        self.dtd = Rc::new(doctype.dtd);
        // An entity that is never used must not fail the document, so these expansions have an allowance of their own.
        let mut allowance = self.scanner.at.saturating_mul(GROWTH).saturating_add(MIN_ALLOWANCE);
        for declared in doctype.declared {
            let mut node = Event::new(declared.kind, cx.name(NameParts::bare(declared.name)), None, declared.origin);
            node.details = declared.ids.system_id.or(declared.ids.public_id).map(|_| cx.details(declared.ids));
            self.queue.push_back(Some(node));
            if declared.kind == Kind::Entity {
                let text = self.dtd.entities.declared[declared.name].value.unwrap_or("");
                self.queue_entity_children(text, declared.origin, &mut allowance);
                self.queue.push_back(None);
            }
        }
        self.queue.push_back(None);
        event.set(Kind::Doctype, cx.name(NameParts::bare(doctype.name)), None, origin);
        event.details = Some(cx.details(doctype.details));
        Ok(Step::Node)
    }

    /// The replacement text as nodes, or as one text node if it cannot be parsed on its own.
    #[cold]
    fn queue_entity_children(&mut self, text: &'a str, origin: u32, allowance: &mut usize) {
        let queued = self.queue.len();
        if text.contains(['<', '&']) {
            let scanner = Scanner::new(self.scanner.cx, self.scanner.markup, text, *allowance);
            let mut reader = Reader { state: State::Content, is_speculative: true, ..Reader::over(scanner, true) };
            reader.dtd = self.dtd.clone();
            let mut event = Event::default();
            let outcome = loop {
                match reader.step(&mut event) {
                    Ok(Step::Node) => {
                        event.attributes.iter_mut().for_each(|attribute| attribute.origin = origin);
                        self.queue.push_back(Some(Event { origin, ..std::mem::take(&mut event) }));
                    }
                    Ok(Step::Close) => self.queue.push_back(None),
                    outcome => break outcome,
                }
            };
            *allowance = allowance.saturating_sub(reader.scanner.expanded);
            if outcome.is_ok() {
                return;
            }
            self.queue.truncate(queued);
        }
        if !text.is_empty() {
            self.queue.push_back(Some(Event::new(Kind::Text, &name::TEXT, Some(text.into()), origin)));
        }
    }
}
