//! Writers: from a tree to text.

mod encode;
mod html;
#[cfg(all(target_arch = "wasm32", feature = "js"))]
pub mod json;
mod layout;
mod markup;
mod namespaces;
mod output;
#[cfg(all(target_arch = "wasm32", feature = "js"))]
pub mod plain;
mod verify;
mod walk;
mod xml;

#[cfg(all(target_arch = "wasm32", feature = "js"))]
pub use markup::string;
pub use markup::{Provenance, WriteOptions, bytes, to_markup};
