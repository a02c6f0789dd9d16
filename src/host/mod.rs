//! What needs large tables: legacy encodings, collation, Unicode normalization and long numerals.
//!
//! In wasm the JavaScript host has them already, and our own would double the download. Native builds use crates.

#[cfg(not(target_arch = "wasm32"))]
mod native;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(not(target_arch = "wasm32"))]
pub use native::*;
#[cfg(target_arch = "wasm32")]
pub use wasm::*;
