//! Readers: from each kind of input to the one stream of nodes.

pub mod encoding;
pub mod html;
mod markup;
pub mod template;
pub mod xml;

pub use markup::{Content, Format, Markup, MarkupOptions, Resolver, Shape};
