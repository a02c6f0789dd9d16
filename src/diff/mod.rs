//! The edits between two sides. The verdict comes from `compare`; this stage only explains it.

mod edits;
pub mod hints;
mod moves;
mod walk;

pub use edits::{Edit, Edits};
