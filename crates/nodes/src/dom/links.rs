//! The parent, child and sibling links of a mutable tree, by node id. The nodes' data is kept elsewhere.

use crate::base::{error::Result, limits};

const NONE: u32 = u32::MAX;

#[derive(Debug, Clone, Copy)]
struct Link {
    parent: u32,
    previous: u32,
    next: u32,
    first: u32,
    last: u32,
}

const UNLINKED: Link = Link { parent: NONE, previous: NONE, next: NONE, first: NONE, last: NONE };

#[derive(Debug, Default)]
pub struct Links(Vec<Link>);

fn known(id: u32) -> Option<u32> {
    (id != NONE).then_some(id)
}

impl Links {
    /// Adds a node with no relatives. Ids count up from 0.
    pub fn add(&mut self) -> u32 {
        self.0.push(UNLINKED);
        self.0.len() as u32 - 1
    }

    pub fn reserve(&mut self, more: usize) -> Result<()> {
        limits::reserve(&mut self.0, more)
    }

    fn at(&mut self, id: u32) -> &mut Link {
        &mut self.0[id as usize]
    }

    pub fn parent(&self, id: u32) -> Option<u32> {
        known(self.0[id as usize].parent)
    }

    pub fn previous(&self, id: u32) -> Option<u32> {
        known(self.0[id as usize].previous)
    }

    pub fn next(&self, id: u32) -> Option<u32> {
        known(self.0[id as usize].next)
    }

    pub fn first(&self, id: u32) -> Option<u32> {
        known(self.0[id as usize].first)
    }

    pub fn last(&self, id: u32) -> Option<u32> {
        known(self.0[id as usize].last)
    }

    pub fn children(&self, id: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(self.first(id), |&child| self.next(child))
    }

    pub fn detach(&mut self, id: u32) {
        let Link { parent, previous, next, first, last } = *self.at(id);
        if parent != NONE {
            *if previous == NONE { &mut self.at(parent).first } else { &mut self.at(previous).next } = next;
            *if next == NONE { &mut self.at(parent).last } else { &mut self.at(next).previous } = previous;
            *self.at(id) = Link { first, last, ..UNLINKED };
        }
    }

    /// Moves `id` into `parent`, before a child of it other than `id`, or else to the end.
    pub fn insert(&mut self, parent: u32, id: u32, before: Option<u32>) {
        self.detach(id);
        let next = before.unwrap_or(NONE);
        let backward = if next == NONE { &mut self.at(parent).last } else { &mut self.at(next).previous };
        let previous = std::mem::replace(backward, id);
        *if previous == NONE { &mut self.at(parent).first } else { &mut self.at(previous).next } = id;
        let link = self.at(id);
        (link.parent, link.previous, link.next) = (parent, previous, next);
    }

    /// Moves all the children of `from` to the end of `to`.
    pub fn move_children(&mut self, from: u32, to: u32) {
        while let Some(child) = self.first(from) {
            self.insert(to, child, None);
        }
    }
}
