//! Trees that outlast a call and can be edited.

mod accessors;
mod attributes;
mod copy;
mod create;
mod forest;
mod handle;
mod index;
mod mutate;
mod navigate;
mod node;
mod snapshot;

pub use create::NewNode;
#[cfg(all(target_arch = "wasm32", feature = "js"))]
pub use forest::{Forest, Id};
pub use handle::TreeNode;
pub use mutate::Position;
pub use navigate::{Field, List, Relative};
