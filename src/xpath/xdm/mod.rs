//! XPath's values: atomic values of every built-in type, and sequences of them, of nodes, of arrays and of maps.

mod atomic;
mod binary;
mod calendar;
pub mod collation;
pub mod float;
pub mod number;
mod sequence;
pub mod types;
pub mod uri;

pub use atomic::{Atomic, Comparing, Value};
pub use sequence::{Group, Sequence, Token};
