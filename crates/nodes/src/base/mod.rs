//! What every other folder needs: errors, limits, strings, and what the host does for us.

pub mod error;
pub mod host;
pub mod limits;
pub mod spelling;
pub mod text;
