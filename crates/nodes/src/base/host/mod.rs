//! What needs large tables: legacy encodings, collation, letter case, Unicode normalization and long numerals.
//!
//! In wasm the JavaScript host has them already, and our own would double the download. Native builds use crates.

#[cfg(target_arch = "wasm32")]
mod exceptions;
#[cfg(not(target_arch = "wasm32"))]
mod native;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(not(target_arch = "wasm32"))]
pub use native::*;
#[cfg(target_arch = "wasm32")]
pub use wasm::*;

/// The Unicode Collation Algorithm's parameters, as far as `Intl.Collator` has them.
#[derive(Debug, Default)]
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only a JavaScript host has a collator"))]
pub struct UcaSettings<'u> {
    pub language: Option<&'u str>,
    pub sensitivity: &'static str,
    pub is_numeric: bool,
    pub ignores_spaces: bool,
    /// Spaces too.
    pub ignores_punctuation: bool,
}
