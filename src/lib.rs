//! Tells whether two DOM, HTML or XML trees are equal, and where they differ.
//!
//! ```
//! use domeq::{EqualOptions, Markup, is_equal_node};
//!
//! let a = Markup::xml(r#"<point x="1" y="2"/>"#)?;
//! let b = Markup::xml("<point y='2' x='1'></point>")?;
//! assert!(is_equal_node(&a, &b, EqualOptions::default())?);
//! # Ok::<(), domeq::Error>(())
//! ```
//!
//! Every function takes any [`Input`] on either side. In wasm, that includes live DOM nodes and plain trees.

#![warn(missing_docs)]

mod context;
mod deep_equal;
mod diff;
mod error;
mod host;
#[cfg(target_arch = "wasm32")]
mod js;
mod limits;
mod matching;
mod model;
mod node;
mod read;
mod report;
mod rules;
mod strict;
mod text;
mod tree;
mod write;
mod xdm;
mod xpath;

pub use deep_equal::deep_equal;
pub use diff::{Containment, Diff, Difference, DifferenceKind, Place, contains, diff};
pub use error::{Error, Location, Result, code};
#[cfg(target_arch = "wasm32")]
pub use js::{LiveNode, PlainTree};
pub use limits::Limits;
pub use node::{Input, Kind};
pub use read::{Content, Format, Markup, MarkupOptions, Resolver, Shape};
pub use rules::{ItemRef, ItemsEqual, NormalizationForm, Options, Predicate, Rules, Selection, Whitespace};
pub use strict::{EqualOptions, StrictRules, is_equal_node};
pub use tree::{Field, List, NewNode, Position, Relative, TreeNode};
pub use write::{WriteOptions, to_markup};
pub use xdm::{Atomic, Sequence};
pub use xpath::{Comparison, SelectedNode, XPathOptions, XPathValue, compare, evaluate};
