//! Nodes as every reader yields them, and the arenas that hold them when a stream is not enough.

mod document;
mod kind;
mod links;
pub mod name;
mod stream;
mod subtree;

pub use document::{Document, NodeId};
pub use kind::Kind;
pub use links::Links;
pub use name::{Name, NameParts, ns};
pub use stream::{Attribute, Details, Event, Input, NO_ORIGIN, Reading, Source, Step, Stream, drain};
pub use subtree::Subtree;
