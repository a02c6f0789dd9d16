//! What counts in a comparison: the options, and the rule sets as their defaults.

mod annotation;
mod debug;
pub mod display;
pub mod html;
mod names;
mod options;
pub mod selection;
mod selector;
mod settings;
pub mod style;
pub mod token_sets;
pub mod whitespace;

pub use annotation::{Annotation, Occurrence};
pub use names::NameTable;
pub use options::{ItemRef, ItemsEqual, NormalizationForm, Options, Predicate, Rules, Selection, Whitespace};
pub use settings::{Joining, Settings};
