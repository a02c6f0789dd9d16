//! The part of `domeq` that runs for each node of an input. It is a crate of its own so that the wasm build can compile
//! it for speed, and the rest for size. Only what `domeq` exports again is a stable interface.

#[path = "../../../src/base/mod.rs"]
pub mod base;
#[path = "../../../src/dom/mod.rs"]
pub mod dom;
#[path = "../../../src/parse/mod.rs"]
pub mod parse;
#[path = "../../../src/compare/strict/mod.rs"]
pub mod strict;
