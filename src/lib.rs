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
//! Every function takes any [`Input`] on either side: [`Markup`], a [`TreeNode`], and in wasm also live DOM nodes and
//! plain trees.
//!
//! | To | Call |
//! |---|---|
//! | compare as the DOM does | [`is_equal_node`] |
//! | compare nodes and values as XPath does | [`deep_equal()`] |
//! | find the differences | [`diff()`], [`contains`] |
//! | leave parts of the expected side open | [`Template`], [`Pattern`] |
//! | select nodes, and compare sets of them | [`evaluate`], [`compare`] |
//! | edit and write a tree | [`TreeNode`], [`to_markup`] |
//!
//! # Values and typed nodes
//!
//! [`deep_equal()`] takes two [`Sequence`]s, of nodes, [`Atomic`] values, arrays and maps.
//!
//! ```
//! use domeq::{Atomic, Markup, Options, Sequence, deep_equal};
//!
//! let (a, b) = (Markup::xml("<price>21.50</price>")?, Markup::xml("<price>21.5</price>")?);
//! let a = Sequence::new().node(&a).value(Atomic::parse("duration", "PT24H")?);
//! let b = Sequence::new().node(&b).value(Atomic::parse("duration", "P1D")?);
//! assert!(!deep_equal(&a, &b, &Options::default())?);
//!
//! let typed = Options { types: vec![("price".into(), "xs:decimal".into())], ..Options::default() };
//! assert!(deep_equal(&a, &b, &typed)?);
//! # Ok::<(), domeq::Error>(())
//! ```
//!
//! The UCA collations need a JavaScript host. Elsewhere they fail with FOCH0002, unless `strength=identical`.
//!
//! # Differences
//!
//! [`diff()`] takes the same [`Options`]. A [`Diff`] lists the edits, and displays as a report.
//!
//! ```
//! use domeq::{DifferenceKind, Markup, Options, diff};
//!
//! let expected = Markup::xml(r#"<order at="09:00"><count>2</count></order>"#)?;
//! let actual = Markup::xml(r#"<order at="09:05"><count>3</count></order>"#)?;
//! let options = Options { ignore_attributes: vec!["at".into()], ..Options::default() };
//! let found = diff(&expected, &actual, &options)?;
//! assert!(!found.equal);
//! assert_eq!(found.differences.len(), 1);
//! assert_eq!(found.differences[0].kind, DifferenceKind::Changed);
//! println!("{found}");
//! # Ok::<(), domeq::Error>(())
//! ```
//!
//! # Errors
//!
//! Bad data, and input past the [`Limits`], give an [`Error`] with a [`code`] and, for markup, a [`Location`].

#![warn(missing_docs, missing_debug_implementations)]

mod compare;
mod diff;
mod edit;
#[cfg(target_arch = "wasm32")]
mod js;
mod report;
mod rules;
mod write;
mod xpath;

use domeq_nodes::{base, dom, parse};

pub use base::{
    error::{Error, Location, Result, code},
    limits::Limits,
};
pub use compare::{
    deep_equal,
    strict::{EqualOptions, StrictRules, is_equal_node},
};
pub use dom::{Content, Format, Input, Kind, Markup, MarkupOptions, Resolver, Shape};
pub use edit::{Field, List, NewNode, Position, Relative, TreeNode};
#[cfg(target_arch = "wasm32")]
pub use js::{LiveNode, PlainTree};
pub use parse::{Pattern, Template};
pub use report::{Containment, Diff, Difference, DifferenceKind, Place, contains, diff};
pub use rules::{
    ItemRef, ItemsEqual, NormalizationForm, Options, Predicate, Rules, Selection, Whitespace, within::Within,
};
pub use write::{WriteOptions, to_markup};
pub use xpath::{
    Comparison, SelectedNode, XPathOptions, XPathValue, compare, evaluate,
    xdm::{Atomic, Sequence},
};
