//! The boundary with JavaScript: the readers of its objects, and the functions that the npm package calls.

#![cfg_attr(not(feature = "js"), allow(dead_code, reason = "the npm package's functions use the rest"))]

#[cfg(feature = "js")]
mod api;
mod dom;
mod form_state;
#[cfg(feature = "js")]
mod heap;
mod live;
mod page;
mod plain;
mod reflect;
mod strings;
mod walk;

pub use live::LiveNode;
pub use plain::PlainTree;
