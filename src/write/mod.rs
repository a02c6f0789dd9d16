//! Writers: from a tree to text.

#[cfg(all(target_arch = "wasm32", feature = "js"))]
pub mod json;
#[cfg(all(target_arch = "wasm32", feature = "js"))]
pub mod plain;
