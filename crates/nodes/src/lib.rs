//! The part of `domeq` that runs for each node of an input. It is a crate of its own so that the wasm build can compile
//! it for speed, and the rest for size. Only what `domeq` exports again is a stable interface.

#![allow(clippy::new_without_default, clippy::len_without_is_empty, reason = "these types are public only to `domeq`")]

pub mod base;
pub mod dom;
pub mod parse;
pub mod strict;
