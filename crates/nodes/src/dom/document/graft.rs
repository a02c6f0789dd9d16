//! Puts a tree inside another.

use super::{Document, Record};
use crate::{
    base::{error::Result, limits},
    dom::{Kind, NO_ORIGIN, NameParts, name, ns},
};

impl<'a> Document<'a> {
    /// Puts a tree that is one leaf in a fragment.
    pub fn wrap_in_fragment(&mut self) {
        let (kind, name) = (Kind::Fragment, &name::FRAGMENT);
        self.records[0].end = 2;
        self.records.insert(0, Record { kind, name, value: None, parent: 0, end: 2, origin: NO_ORIGIN });
    }

    /// The `<html>` and `<body>` that a tree would be shown in, and last a comment in its place. Nothing for a page.
    pub fn page_for(content: &Document<'a>) -> Option<Self> {
        let ancestors: &[_] = match (content.kind(0), content.name(0).key()) {
            (Kind::Document, _) | (Kind::Element, "html") => return None,
            (Kind::Element, "head" | "body") => &[("HTML", "html")],
            _ => &[("HTML", "html"), ("BODY", "body")],
        };
        let mut page = Document::empty(content.cx, None);
        for &(node_name, local) in ancestors {
            let name =
                content.cx.name(NameParts { node_name, local: Some(local), prefix: None, namespace: Some(ns::HTML) });
            page.push(Kind::Element, name, None, page.len().saturating_sub(1), NO_ORIGIN, None);
        }
        page.push(Kind::Comment, &name::COMMENT, None, page.len() - 1, NO_ORIGIN, None);
        let end = page.len();
        page.records.iter_mut().for_each(|record| record.end = end);
        Some(page)
    }

    /// This tree with a copy of `inner` in the place of its last node. The copy has no details.
    pub fn with_last_replaced(mut self, inner: &Document<'a>) -> Result<Self> {
        let offset = self.len() - 1;
        let ancestors: Vec<_> = self.lineage(offset).skip(1).collect();
        self.records.pop();
        limits::reserve(&mut self.records, inner.records.len())?;
        self.records.extend(inner.records.iter().map(|it| Record {
            parent: it.parent + offset,
            end: it.end + offset,
            ..*it
        }));
        self.records[offset as usize].parent = ancestors.first().copied().unwrap_or(0);
        ancestors.into_iter().for_each(|id| self.records[id as usize].end = offset + inner.len());
        Ok(self)
    }
}
