//! How much one input may ask of us.

use crate::error::{Error, Result, code};

/// Bounds on one input. Past one, reading fails with [`code::LIMIT_EXCEEDED`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits {
    /// How many levels of elements may nest.
    pub depth: usize,
    /// Bytes of markup, or bytes of text and values in a tree.
    pub size: usize,
    /// Nodes, attributes included.
    pub nodes: usize,
    /// Bytes that entities and attribute defaults may add. `None` is 4 MiB and ten times the input.
    pub entity_expansion: Option<usize>,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { depth: 10_000, size: 256 << 20, nodes: 20_000_000, entity_expansion: None }
    }
}

impl Limits {
    pub(crate) fn expansion_for(&self, input_size: usize) -> usize {
        self.entity_expansion.unwrap_or(input_size.saturating_mul(10).saturating_add(4 << 20))
    }

    #[inline]
    pub(crate) fn check_depth(&self, depth: usize) -> Result<()> {
        if depth > self.depth { Err(exceeded("depth", self.depth, "levels of nesting")) } else { Ok(()) }
    }

    #[inline]
    pub(crate) fn check_size(&self, size: usize) -> Result<()> {
        if size > self.size { Err(exceeded("size", self.size, "bytes")) } else { Ok(()) }
    }

    #[inline]
    pub(crate) fn check_nodes(&self, nodes: usize) -> Result<()> {
        if nodes > self.nodes { Err(exceeded("nodes", self.nodes, "nodes")) } else { Ok(()) }
    }
}

#[cold]
pub(crate) fn exceeded(limit: &str, value: usize, unit: &str) -> Error {
    Error::new(code::LIMIT_EXCEEDED, format!("more than {value} {unit}; raise limits.{limit} to allow it"))
}

/// Makes room in a vector that grows with the input. Left to itself it would abort when memory runs out.
#[inline]
pub(crate) fn reserve<T>(vector: &mut Vec<T>, more: usize) -> Result<()> {
    vector.try_reserve(more).map_err(|_| {
        Error::new(code::LIMIT_EXCEEDED, "out of memory; lower limits.size or limits.nodes to refuse such input early")
    })
}
