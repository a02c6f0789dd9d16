//! The names and values of a run of nodes. They cross together, because a string's crossing costs more than its copy.

use std::vec;

use crate::{
    context::Cx,
    error::Result,
    js::{dom::Gatherer, strings},
    text::scan,
};

#[derive(Default)]
pub struct Batch<'a> {
    numbers: vec::IntoIter<u32>,
    values: vec::IntoIter<&'a str>,
}

impl<'a> Batch<'a> {
    /// Takes what was gathered since the last batch.
    pub fn take(cx: Cx<'a>, gatherer: &Gatherer) -> Result<Self> {
        let apart = gatherer.values();
        let mut values = split_at_nulls(cx.keep(strings::from_long_js(&apart.join("\0"))?));
        if values.len() != apart.length() as usize {
            // A value holds the separator.
            values = apart.iter().map(|value| cx.keep(strings::from_js(&value).unwrap_or_default())).collect();
        }
        Ok(Batch { numbers: gatherer.finish_batch().into_iter(), values: values.into_iter() })
    }

    pub fn number(&mut self) -> usize {
        self.numbers.next().unwrap_or_default() as usize
    }

    pub fn value(&mut self) -> &'a str {
        self.values.next().unwrap_or_default()
    }
}

fn split_at_nulls(text: &str) -> Vec<&str> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    while start <= text.len() {
        let end = scan::find_any(text.as_bytes(), start, [0]);
        pieces.push(&text[start..end]);
        start = end + 1;
    }
    pieces
}
