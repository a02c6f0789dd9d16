//! Nodes as every reader yields them, the arenas that hold them when a stream is not enough, and their inputs.

mod context;
mod document;
pub mod holes;
mod kind;
mod links;
mod markup;
pub mod name;
mod page;
mod stream;
mod subtree;

pub use context::{Context, Cx};
pub use document::{Document, NodeId};
pub use kind::Kind;
pub use links::Links;
pub use markup::{Content, Format, Markup, MarkupOptions, Noscripts, Resolver, Shape};
pub use name::{Name, NameParts, ns};
pub use page::Page;
pub use stream::{Attribute, Details, Event, Input, NO_ORIGIN, ParseAs, Reading, Source, Step, Stream, drain};
pub use subtree::Subtree;
