//! Every verdict, with the strict one from `domeq-nodes`. Later stages explain a verdict, and cannot change it.

pub mod align;
pub mod containment;
mod deep_equal;
pub mod embedded;
pub mod ids;
pub mod matching;
pub mod model;
pub mod operands;
pub mod sides;
pub mod variants;

pub use deep_equal::deep_equal;
pub use domeq_nodes::strict;
