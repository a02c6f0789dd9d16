//! From XML and HTML to the stream of nodes. The readers of live nodes and plain trees are in `js`.

pub mod encoding;
mod filled;
pub mod html;
mod markup;
mod node_count;
mod template;
pub mod xml;

pub use template::{Pattern, Template};
