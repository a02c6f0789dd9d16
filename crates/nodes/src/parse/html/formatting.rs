//! Counts the tree builder's searches of active formatting elements towards the step limit. The sink cannot see them.
//!
//! The builder compares each new formatting tag with every active one of its name, copying the attributes of both. It
//! keeps at most three that are alike, so only tags that differ in their attributes accumulate.

use std::cell::Cell;

use html5ever::{
    LocalName, local_name,
    tokenizer::{Tag, TagKind},
    tree_builder::{Tracer, TreeBuilder},
};

use super::sink::{Handle, Sink};

/// Copying an attribute takes as long as this many steps through the open elements.
const STEPS_PER_ATTRIBUTE: u64 = 32;

/// Counting walks all open elements, so it is done once for a batch of attributes, to amortize the walk.
const MIN_BATCH: u64 = 64;
const ELEMENTS_PER_ATTRIBUTE: u64 = 16;

/// The attributes of formatting tags that have not been counted yet.
#[derive(Default)]
pub struct Uncounted(u64);

impl Uncounted {
    #[inline]
    pub fn add(&mut self, builder: &TreeBuilder<Handle, Sink>, tag: &Tag) {
        if tag.kind == TagKind::StartTag && can_accumulate(&tag.name) {
            self.0 += tag.attrs.len() as u64;
            if self.0 > MIN_BATCH + u64::from(builder.sink.deepest.get()) / ELEMENTS_PER_ATTRIBUTE {
                let active = Active { name: &tag.name, count: Cell::new(0), last_id: Cell::new(0) };
                builder.trace_handles(&active);
                let copies = active.count.get() * std::mem::take(&mut self.0);
                builder.sink.steps.update(|steps| steps + copies * STEPS_PER_ATTRIBUTE);
            }
        }
    }
}

/// The formatting elements but `a` and `nobr`, which close the one before.
fn can_accumulate(name: &LocalName) -> bool {
    matches!(
        *name,
        local_name!("b")
            | local_name!("big")
            | local_name!("code")
            | local_name!("em")
            | local_name!("font")
            | local_name!("i")
            | local_name!("s")
            | local_name!("small")
            | local_name!("strike")
            | local_name!("strong")
            | local_name!("tt")
            | local_name!("u")
    )
}

/// Counts the active formatting elements of one name. They are traced after the open elements, so they begin where the
/// ids last stop rising.
struct Active<'t> {
    name: &'t LocalName,
    count: Cell<u64>,
    last_id: Cell<u32>,
}

impl Tracer for Active<'_> {
    type Handle = Handle;

    fn trace_handle(&self, element: &Handle) {
        if element.local == *self.name {
            let is_rising = self.last_id.replace(element.id) < element.id;
            self.count.update(|count| if is_rising { count + 1 } else { 1 });
        }
    }
}
