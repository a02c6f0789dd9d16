//! Strings: how they are held, scanned and shown.

pub mod chars;
pub mod escape;
pub mod hash;
pub mod lines;
pub mod scan;
pub mod visible;
