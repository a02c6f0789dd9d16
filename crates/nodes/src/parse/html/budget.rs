//! The limits, as they apply while HTML's tree is built.

use super::sink::Sink;
use crate::{
    base::{
        error::Result,
        limits::{self, Limits},
    },
    dom::Markup,
};

pub struct Budget {
    limits: Limits,
    size: usize,
    expansion: usize,
    steps: u64,
    /// A fragment is parsed with a context element and a root, which are not part of the result.
    extra_nodes: usize,
}

impl Budget {
    /// `sink` has seen no token yet.
    pub fn new(markup: &Markup, sink: &Sink) -> Self {
        let (limits, size) = (markup.options().limits, markup.text().len());
        let extra_nodes = sink.tree.borrow().nodes.len() - 1;
        Budget { limits, size, expansion: limits.expansion_for(size), steps: limits.step_limit_for(size), extra_nodes }
    }

    #[inline]
    pub fn check(&self, sink: &Sink) -> Result<()> {
        /// The bytes that a copied node adds to the expansion, as an entity reference does in XML.
        const BYTES_PER_NODE: usize = 8;
        /// The document, `<html>`, `<head>` and `<body>` need no markup.
        const IMPLIED_NODES: usize = 4;
        /// A null in a value becomes U+FFFD.
        const MOST_GROWTH: usize = 3;
        /// Nodes and attributes to reserve: more than most tokens add.
        const HEADROOM: usize = 64;
        let mut tree = sink.tree.borrow_mut();
        let nodes = tree.nodes.len() + tree.attributes.len() - self.extra_nodes;
        let depth = sink.deepest.get() as usize - usize::from(self.extra_nodes > 0);
        self.limits.check_depth(depth)?;
        self.limits.check_nodes(nodes)?;
        // Formatting elements that are left open are copied into each later block, so a small text can make a huge tree.
        let copied_nodes = nodes.saturating_sub(self.size + IMPLIED_NODES).saturating_mul(BYTES_PER_NODE);
        let copied_values = sink.value_bytes.get().saturating_sub(self.size.saturating_mul(MOST_GROWTH));
        if copied_nodes.max(copied_values) > self.expansion {
            return Err(limits::exceeded(
                "entityExpansion",
                self.expansion,
                "bytes of elements that the parser copies",
            ));
        }
        if sink.steps.get() > self.steps {
            return Err(limits::exceeded("entityExpansion", self.steps, "steps through deeply nested elements"));
        }
        tree.reserve(HEADROOM + depth, HEADROOM)
    }
}
