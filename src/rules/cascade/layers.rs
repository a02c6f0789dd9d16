//! The order of cascade layers.

use cssparser::{Parser, Token};
use foldhash::HashMap;

use crate::rules::style::MOST_NESTED_BLOCKS;

/// Layers are numbered from 1, as they are first named.
pub type Layer = u32;

#[derive(Default)]
pub struct Layers {
    by_name: HashMap<String, Layer>,
    parents: Vec<Layer>,
}

impl Layers {
    /// Holds the rules that are in no layer, and the outermost layers.
    pub const NONE: Layer = 0;

    /// The layer of a name such as `a.b` within `parent`. No name gives a new layer.
    pub fn declare(&mut self, parent: Layer, name: &str) -> Layer {
        let (mut parser, mut layer) = (Parser::new(name), None);
        for _ in 0..MOST_NESTED_BLOCKS {
            match parser.next() {
                Ok(Token::Ident(word)) => layer = Some(self.child(layer.unwrap_or(parent), word)),
                Ok(_) => {}
                Err(_) => break,
            }
        }
        layer.unwrap_or_else(|| self.child(parent, &format!("\0{}", self.parents.len())))
    }

    fn child(&mut self, parent: Layer, name: &str) -> Layer {
        *self.by_name.entry(format!("{parent} {name}")).or_insert_with(|| {
            self.parents.push(parent);
            self.parents.len() as Layer
        })
    }

    /// For each layer, a number that is higher if its normal rules win. Those of a layer beat those of its sublayers.
    pub fn ranks(&self) -> Vec<u32> {
        let mut sizes = vec![1; self.parents.len() + 1];
        for (index, &parent) in self.parents.iter().enumerate().rev() {
            sizes[parent as usize] += sizes[index + 1];
        }
        // A layer's sublayers take the ranks just below its own, in their order.
        let (mut ranks, mut next_free) = (vec![sizes[0]], vec![0]);
        for (&parent, size) in self.parents.iter().zip(&sizes[1..]) {
            let start = next_free[parent as usize];
            next_free[parent as usize] += size;
            next_free.push(start);
            ranks.push(start + size);
        }
        ranks
    }
}
