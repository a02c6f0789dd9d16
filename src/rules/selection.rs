//! Marks the nodes that the options' selections pick.

use super::{Selection, Settings, selector};
use crate::{
    error::Result,
    node::{Document, NodeId},
    xpath::Expression,
};

#[derive(Clone, Copy)]
pub enum Mark {
    Ignored = 1,
    ChildrenIgnored = 2,
    Unordered = 4,
    QName = 8,
}

/// For each node, its marks. Empty when there are no selections.
#[derive(Default)]
pub struct Marks(Vec<u8>);

impl Marks {
    pub fn new<const N: usize>(documents: [&Document; N], settings: &Settings) -> Result<[Marks; N]> {
        let mut all = documents.map(|_| Marks::default());
        for (option, selections, mark) in [
            ("ignore", &settings.ignore, Mark::Ignored),
            ("ignoreChildren", &settings.ignore_children, Mark::ChildrenIgnored),
            ("unordered", &settings.unordered_parents, Mark::Unordered),
            ("qnames", &settings.qnames, Mark::QName),
        ] {
            for selection in selections {
                let picked = documents.map(|document| select(selection, document, settings));
                // A prefix that only one side declares picks nothing on the other.
                let works_somewhere = picked.iter().any(Result::is_ok);
                for ((Marks(marks), document), picked) in all.iter_mut().zip(documents).zip(picked) {
                    marks.resize(document.len() as usize, 0);
                    match picked {
                        Ok(ids) => ids.into_iter().for_each(|id| marks[id as usize] |= mark as u8),
                        Err(error) if works_somewhere && error.code() == "XPST0081" => {}
                        Err(error) => return Err(error.within(option)),
                    }
                }
            }
        }
        Ok(all)
    }

    #[inline]
    pub fn has(&self, id: NodeId, mark: Mark) -> bool {
        self.0.get(id as usize).is_some_and(|marks| marks & mark as u8 != 0)
    }
}

fn select(selection: &Selection, document: &Document, settings: &Settings) -> Result<Vec<NodeId>> {
    match selection {
        Selection::Css(text) => selector::select(text, document, &settings.namespaces),
        Selection::Xpath(text) => Expression::parse(text, &settings.namespaces)?.select(document, 0),
    }
}
