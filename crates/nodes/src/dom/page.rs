//! The page that a live node is part of, which can change how it is laid out.

use super::{Cx, Document};
use crate::base::error::Result;

pub trait Page {
    /// The node's ancestors, and last a comment in its place. `with_sheets` adds the page's sheets, as `<style>`.
    fn surroundings<'a>(&'a self, cx: Cx<'a>, with_sheets: bool) -> Result<Option<Document<'a>>>;

    /// Whether a browser has laid the node out, and can be asked for computed styles.
    fn has_computed_styles(&self) -> Result<bool>;

    /// Those of an element, its `::before` and its `::after`, each written as a `style` attribute.
    fn computed_style(&self, origin: u32, is_ancestor: bool) -> Result<Option<Vec<String>>>;
}
