//! Limits on the time and memory that one input may take.

use crate::base::error::{Error, Result, code};

/// Bounds on one input. Past one, reading fails with [`code::LIMIT_EXCEEDED`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits {
    /// How many levels of elements may nest.
    pub depth: usize,
    /// Bytes of markup, or bytes of names, text and values in a tree.
    pub size: usize,
    /// Nodes, attributes included. `None` is 20,000,000, or 5,000,000 for HTML markup.
    pub nodes: Option<usize>,
    /// Bytes that entities and attribute defaults may add. `None` is 4 MiB and ten times the input, the latter at
    /// most `size`.
    pub entity_expansion: Option<usize>,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { depth: 10_000, size: 256 << 20, nodes: None, entity_expansion: None }
    }
}

impl Limits {
    #[inline]
    #[doc(hidden)]
    pub fn most_nodes(&self) -> usize {
        self.nodes.unwrap_or(20_000_000)
    }

    /// A node of HTML takes several times as much time and memory to read as any other.
    #[doc(hidden)]
    pub fn for_html(self) -> Self {
        Limits { nodes: self.nodes.or(Some(5_000_000)), ..self }
    }

    #[doc(hidden)]
    pub fn expansion_for(&self, input_size: usize) -> usize {
        self.entity_expansion.unwrap_or(input_size.saturating_mul(10).min(self.size).saturating_add(4 << 20))
    }

    /// The most steps allowed in the parts of a parser that could take quadratic time.
    /// Real documents stay far below. A lower `entity_expansion` does not lower it, as such steps need no entities.
    #[doc(hidden)]
    pub fn step_limit_for(&self, input_size: usize) -> u64 {
        let usual = Limits::default().expansion_for(input_size);
        (self.entity_expansion.unwrap_or(0).max(usual) as u64).saturating_mul(32)
    }

    /// To be called for each new name. Every 65,536 names it checks the node limit, which stops a tag with endless
    /// attributes, and that there is memory for the name tables to double, since they abort when they cannot grow.
    #[inline]
    #[doc(hidden)]
    pub fn check_names(&self, names: usize) -> Result<()> {
        const BYTES_PER_NAME: usize = 256;
        if names % (1 << 16) == (1 << 16) - 1 {
            self.check_nodes(names)?;
            let mut room = Vec::<u8>::new();
            reserve(&mut room, names.saturating_mul(BYTES_PER_NAME))?;
            std::hint::black_box(room);
        }
        Ok(())
    }

    #[inline]
    #[doc(hidden)]
    pub fn check_depth(&self, depth: usize) -> Result<()> {
        if depth > self.depth { Err(exceeded("depth", self.depth, "levels of nesting")) } else { Ok(()) }
    }

    #[inline]
    #[doc(hidden)]
    pub fn check_size(&self, size: usize) -> Result<()> {
        if size > self.size { Err(exceeded("size", self.size, "bytes")) } else { Ok(()) }
    }

    #[inline]
    #[doc(hidden)]
    pub fn check_nodes(&self, nodes: usize) -> Result<()> {
        if nodes > self.most_nodes() { Err(exceeded("nodes", self.most_nodes(), "nodes")) } else { Ok(()) }
    }
}

#[cold]
pub fn exceeded(limit: &str, value: impl std::fmt::Display, unit: &str) -> Error {
    let limit = super::spelling::option_name(limit);
    Error::new(code::LIMIT_EXCEEDED, format!("more than {value} {unit}; raise limits.{limit} to allow it"))
}

/// As `Vec::reserve`, but gives an error where that would abort for lack of memory.
#[inline]
pub fn reserve<T>(vector: &mut Vec<T>, more: usize) -> Result<()> {
    vector.try_reserve(more).map_err(|_| {
        Error::new(code::LIMIT_EXCEEDED, "out of memory; lower limits.size or limits.nodes to refuse such input early")
    })
}

/// Appends so many zeros. Compiled for size, `resize` would go a byte at a time.
pub fn add_zeros(bytes: &mut Vec<u8>, count: usize) -> Result<()> {
    reserve(bytes, count)?;
    bytes.resize(bytes.len() + count, 0);
    Ok(())
}
