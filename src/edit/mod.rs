//! Trees that outlast a call and can be edited.

mod accessors;
mod attributes;
mod copy;
mod create;
mod edit;
mod forest;
mod handle;
mod index;
mod navigate;
mod node;
mod snapshot;

pub use create::NewNode;
pub use edit::Position;
#[cfg(all(target_arch = "wasm32", feature = "js"))]
pub use forest::{Forest, Id};
pub use handle::TreeNode;
pub use navigate::{Field, List, Relative};
