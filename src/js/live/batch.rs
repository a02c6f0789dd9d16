//! The names and values of a run of nodes. They cross together, because a string's crossing costs more than its copy.

use std::vec;

use super::gatherer::Gatherer;
use crate::{base::error::Result, dom::Cx, js::strings};

#[derive(Default)]
pub struct Batch<'a> {
    numbers: vec::IntoIter<u32>,
    values: vec::IntoIter<&'a str>,
}

impl<'a> Batch<'a> {
    /// Takes what was gathered since the last batch.
    pub fn take(cx: Cx<'a>, gatherer: &Gatherer) -> Result<Self> {
        let values = strings::all_from_js(cx, &gatherer.values())?;
        Ok(Batch { numbers: gatherer.finish_batch().into_iter(), values: values.into_iter() })
    }

    pub fn number(&mut self) -> usize {
        self.numbers.next().unwrap_or_default() as usize
    }

    pub fn value(&mut self) -> &'a str {
        self.values.next().unwrap_or_default()
    }
}
