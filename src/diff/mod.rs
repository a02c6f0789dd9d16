//! The edits between two sides. The verdict comes from `compare`; this stage only explains it.

mod edits;
mod hint;
pub mod hints;
pub mod labels;
mod moves;
pub mod renumbering;
mod walk;

pub use edits::{Edit, Edits};
pub use hint::Hint;
