//! What counts in a comparison: the options, and the rule sets as their defaults.

mod annotation;
mod cascade;
pub mod controls;
mod debug;
pub mod html;
pub mod keys;
pub mod layout;
mod named;
mod names;
mod options;
mod picking;
pub mod qnames;
pub mod selection;
mod selector;
mod settings;
pub mod shadow;
pub mod style;
pub mod token_sets;
mod unmatched;
pub mod whitespace;
pub mod within;

pub use annotation::{Annotation, Occurrence};
#[cfg(target_arch = "wasm32")]
pub use cascade::properties::COMPUTED;
pub use options::{ItemRef, ItemsEqual, NormalizationForm, Options, Predicate, Rules, Selection, Whitespace};
pub use settings::{Joining, Settings};
