//! One name of the option `keys`: an attribute or a child, or a path of children that leads to one.

use super::names::NameTable;
use crate::{
    base::error::Result,
    dom::{Document, Kind, Name, NodeId},
};

/// The elements and the attributes that one step of a path may be.
#[derive(Default)]
pub struct Step([NameTable<()>; 2]);

impl Step {
    pub fn takes(&self, document: &Document, id: NodeId) -> bool {
        match document.kind(id) {
            Kind::Element => self.0[0].has(document.name(id)),
            Kind::Attribute => self.0[1].has(document.name(id)),
            _ => false,
        }
    }
}

pub struct Key(pub Vec<Step>);

impl Key {
    pub fn new<'a>(written: &str, resolve: &dyn Fn(&str, Kind) -> Result<Vec<&'a Name<'a>>>) -> Result<Key> {
        let mut is_in_uri = false;
        let names = written.split(|c| {
            is_in_uri = c == '{' || is_in_uri && c != '}';
            c == '/' && !is_in_uri
        });
        let mut steps = Vec::new();
        for name in names.filter(|&name| name != ".") {
            let mut step = Step::default();
            step.0[1].insert(&resolve(name.strip_prefix('@').unwrap_or(name), Kind::Attribute)?, ());
            if !name.starts_with('@') {
                step.0[0].insert(&resolve(name, Kind::Element)?, ());
            }
            steps.push(step);
        }
        Ok(Key(steps))
    }

    /// Whether any element has this key.
    pub fn is_in(&self, document: &Document) -> bool {
        (0..document.len()).any(|id| {
            let mut lineage = document.lineage(id);
            self.0.iter().rev().all(|step| lineage.next().is_some_and(|id| step.takes(document, id)))
        })
    }
}
