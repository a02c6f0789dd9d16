//! The ids of both sides, numbered, and the values that mention them.

use std::{fmt::Write, ops::Range};

use foldhash::{HashMap, HashSet};

use super::{
    forms::generated_parts,
    mentions::{Mention, Role, mentions},
    renaming::Renaming,
};
use crate::{
    base::{error::Result, text::escape},
    compare::model::{ItemId, Model},
};

/// Starts what stands for an id in a rewritten value. No input can contain it.
const PLACEHOLDER: &str = "\u{FFFF}#";

/// An id of one side, or a generated part of ids.
#[derive(Default)]
pub struct Id<'a> {
    pub text: &'a str,
    /// Whether it may map to any other such id: its side defines it, or the caller's pattern matches it.
    pub is_free: bool,
    /// The same number for ids that differ only in their generated parts.
    pub shape: usize,
    pub parts: Vec<usize>,
    /// For a part: whether it is in an id that is not free. Then it has to map one to one itself.
    pub is_followed: bool,
}

/// An item whose value mentions ids that could be renamed.
pub struct Site<'a> {
    pub item: ItemId,
    pub role: Role,
    value: &'a str,
    spans: Vec<Range<usize>>,
    pub ids: Vec<usize>,
}

#[derive(Default)]
pub struct Table<'a> {
    pub ids: Vec<Id<'a>>,
    /// In the order of their items, so the expected side's come first.
    pub sites: Vec<Site<'a>>,
    pub expected_sites: usize,
    /// The shapes of the free ids.
    free_shapes: HashSet<usize>,
}

impl<'a> Table<'a> {
    pub fn new(model: &Model<'a>) -> Result<Self> {
        let (mut table, mut shapes, (_, actual)) = (Table::default(), HashMap::default(), model.roots());
        for items in [0..actual, actual..model.len()] {
            let first = table.ids.len();
            table.add_side(model, items);
            table.describe_ids(model, first, &mut shapes)?;
        }
        table.free_shapes = table.ids.iter().filter(|id| id.is_free).map(|id| id.shape).collect();
        // An id that can only map to itself is compared as the text that it is.
        let can_change = |id: &Id| !id.parts.is_empty() || table.free_shapes.contains(&id.shape);
        for site in &mut table.sites {
            let all = site.spans.drain(..).zip(site.ids.drain(..));
            (site.spans, site.ids) = all.filter(|&(_, id)| can_change(&table.ids[id])).unzip();
        }
        table.sites.retain(|site| !site.ids.is_empty());
        table.expected_sites = table.sites.partition_point(|site| site.item < actual);
        Ok(table)
    }

    fn add_side(&mut self, model: &Model<'a>, items: Range<ItemId>) {
        let found: Vec<_> = items.filter_map(|item| Some((item, mentions(model, item)?))).collect();
        let definitions = found.iter().filter(|(_, (role, _))| *role == Role::Definition);
        let defined: HashSet<_> = definitions.map(|&(item, _)| model.item(item).value).collect();
        let (mut numbers, has_pattern) = (HashMap::default(), model.settings.generated_ids_matching.is_some());
        for (item, (role, mentions)) in found {
            let mut site = Site { item, role, value: model.item(item).value, spans: Vec::new(), ids: Vec::new() };
            for Mention { span, id } in mentions.into_iter().filter(|it| !it.id.is_empty()) {
                // A browser looks for a fragment as it is written before it decodes it.
                let written = &site.value[span.clone()];
                let is_as_written = written == id || !written.contains('\\') && defined.contains(written);
                let number = self.number(&mut numbers, if is_as_written { written } else { model.cx.keep(id) });
                self.ids[number].is_free |= role == Role::Definition || has_pattern && role == Role::Reference;
                site.spans.push(span);
                site.ids.push(number);
            }
            self.sites.push(site);
        }
    }

    fn number(&mut self, numbers: &mut HashMap<&'a str, usize>, text: &'a str) -> usize {
        *numbers.entry(text).or_insert_with(|| {
            self.ids.push(Id { text, ..Id::default() });
            self.ids.len() - 1
        })
    }

    /// Applies the caller's pattern to one side's ids, and finds their parts and shapes.
    fn describe_ids(&mut self, model: &Model<'a>, first: usize, shapes: &mut HashMap<&'a str, usize>) -> Result<()> {
        let mut part_numbers = HashMap::default();
        for number in first..self.ids.len() {
            let (text, pattern) = (self.ids[number].text, model.settings.generated_ids_matching.as_ref());
            let is_eligible = pattern.map_or(Ok(true), |test| test(&escape::outer(text)))?;
            self.ids[number].is_free &= is_eligible;
            let spans = if is_eligible { generated_parts(text) } else { Vec::new() };
            for span in &spans {
                // Each component may have a counter of its own, so a bare number is known by what comes before it.
                let is_counter = text[span.clone()].starts_with(|c: char| c.is_ascii_digit());
                let part = self.number(&mut part_numbers, &text[if is_counter { 0 } else { span.start }..span.end]);
                self.ids[part].is_followed |= !self.ids[number].is_free;
                self.ids[number].parts.push(part);
            }
            let shape = if spans.is_empty() { text } else { model.cx.keep(replaced(text, &spans, &|_| None)) };
            let next = shapes.len();
            self.ids[number].shape = *shapes.entry(shape).or_insert(next);
        }
        Ok(())
    }

    pub fn site(&self, item: ItemId) -> Option<&Site<'a>> {
        self.sites.binary_search_by_key(&item, |site| site.item).ok().map(|at| &self.sites[at])
    }

    /// Writes each pair of ids alike. An id with no partner equals nothing.
    pub fn rename(&self, model: &mut Model<'a>, renaming: &Renaming) -> Result<()> {
        self.rewrite(model, &|id| Some(renaming.partner(id).map_or(id, |other| other.min(id))))
    }

    /// Writes each pair of ids alike, and masks the other ids, so that those that could become a pair are equal.
    pub fn mask(&self, model: &mut Model<'a>, renaming: &Renaming) -> Result<()> {
        self.rewrite(model, &|id| {
            let shape = Some(self.ids[id].shape).filter(|shape| !self.free_shapes.contains(shape));
            renaming.partner(id).map(|other| other.min(id)).or(shape.map(|shape| self.ids.len() + shape))
        })
    }

    fn rewrite(&self, model: &mut Model<'a>, label: &dyn Fn(usize) -> Option<usize>) -> Result<()> {
        for site in &self.sites {
            model.rewrite(site.item, model.cx.keep(replaced(site.value, &site.spans, &|at| label(site.ids[at]))));
        }
        model.reclassify()
    }
}

/// The text with a placeholder for each span. The label follows a `#`, so `tolerance` does not take it for a number.
fn replaced(text: &str, spans: &[Range<usize>], label: &dyn Fn(usize) -> Option<usize>) -> String {
    let (mut out, mut copied) = (String::new(), 0);
    for (at, span) in spans.iter().enumerate() {
        out.extend([&text[copied..span.start], PLACEHOLDER]);
        label(at).inspect(|label| _ = write!(out, "{label}"));
        out.push('|');
        copied = span.end;
    }
    out + &text[copied..]
}
