//! Walks both sides down from the roots, into the pairs that do not match.

use foldhash::HashSet;

use super::{Edit, labels, renumbering};
use crate::{
    base::error::Result,
    base::text::chars,
    compare::{
        align::{Alignment, Surplus, likeness::likeness},
        matching::{Matcher, Pair},
        model::{Flags, ItemId, ItemKind, Model},
    },
    dom::{Kind, Name},
    rules::Whitespace,
};

#[derive(Clone, Copy)]
pub enum Found {
    /// Two paired items that differ, and are compared next.
    Pair(Pair),
    Edit(Edit),
    /// A change in rendered white space that another edit may have caused. Reported only if there is no other edit.
    SideEffect(Edit),
}

pub struct Walker<'m, 'a> {
    matcher: &'m Matcher<'m, 'a>,
    model: &'m Model<'a>,
    /// The results for the current pair, in document order.
    found: Vec<Found>,
    /// A namespace that changed is reported once, not for each name in it.
    changed_namespaces: HashSet<(Option<&'a str>, Option<&'a str>)>,
    surplus: Surplus,
    pub is_crude: bool,
}

impl<'m, 'a> Walker<'m, 'a> {
    pub fn new(matcher: &'m Matcher<'m, 'a>) -> Self {
        let (found, changed_namespaces, surplus, is_crude) = Default::default();
        Walker { matcher, model: matcher.model, found, changed_namespaces, surplus, is_crude }
    }

    /// Passes each result to `take`. False if `take` stopped the walk by returning false.
    pub fn walk(&mut self, take: &mut dyn FnMut(Found) -> bool) -> Result<bool> {
        self.visit(self.model.roots())?;
        let mut stack = std::mem::take(&mut self.found);
        while let Some(found) = stack.pop() {
            if !take(found) {
                return Ok(false);
            }
            if let Found::Pair(pair) = found {
                self.compare(pair)?;
                stack.extend(self.found.drain(..).rev());
            }
        }
        Ok(true)
    }

    fn visit(&mut self, pair: Pair) -> Result<()> {
        if !self.matcher.equal(pair.0, pair.1)? {
            self.found.push(Found::Pair(pair));
        }
        Ok(())
    }

    fn report(&mut self, edit: Edit) {
        // A pair of `unorderedPairs` is no node, so what happens to it happens to its parts.
        let model = self.model;
        let is_pair = |id| model.item(id).kind == ItemKind::Entry;
        match edit {
            Edit::Added(id) if is_pair(id) => self.found.extend(model.parts(id).map(|it| Found::Edit(Edit::Added(it)))),
            Edit::Removed(id) if is_pair(id) => {
                self.found.extend(model.parts(id).map(|it| Found::Edit(Edit::Removed(it))))
            }
            Edit::Replaced((e, a)) if is_pair(e) || is_pair(a) => {
                [Edit::Removed(e), Edit::Added(a)].into_iter().for_each(|it| self.report(it))
            }
            _ => self.found.push(Found::Edit(edit)),
        }
    }

    fn name(&self, id: ItemId) -> Option<&'a Name<'a>> {
        self.model.document(id).map(|document| document.name(self.model.item(id).node))
    }

    fn have_same_local_name(&self, (expected, actual): Pair) -> bool {
        self.name(expected).map(|name| name.key()) == self.name(actual).map(|name| name.key())
    }

    fn compare(&mut self, pair @ (expected, actual): Pair) -> Result<()> {
        /// Below this likeness, an element with another name counts as replaced, not renamed.
        const RENAMED: f32 = 0.3;
        let (matcher, e, a) = (self.matcher, self.model.item(expected), self.model.item(actual));
        let is_leaf = e.end == expected + 1 && a.end == actual + 1;
        let is_renamed = || {
            e.is_a(Kind::Attribute)
                || e.is_a(Kind::Element) && (is_leaf || likeness(self.model, expected, actual) >= RENAMED)
        };
        let is_wrapped = || e.is_a(Kind::Element) && (self.wraps(actual, expected) || self.wraps(expected, actual));
        let is_another = || !(self.have_same_local_name(pair) || is_renamed()) || is_wrapped();
        if e.kind != a.kind || e.name != a.name && is_another() {
            self.report(Edit::Replaced(pair));
            return Ok(());
        }
        if e.name != a.name {
            self.rename(pair);
        }
        let is_typed = (e.flags | a.flags).has(Flags::TYPED);
        let values_match = if is_typed {
            matcher.run(matcher.children_match(expected, actual))
        } else {
            matcher.values_match(expected, actual)
        };
        if !values_match? {
            self.report(Edit::Value(pair));
        }
        self.keyed_parts(pair)?;
        if !is_typed && !is_leaf {
            self.children(pair)?;
        }
        if self.found.is_empty() && e.name == a.name {
            self.report(Edit::Content(pair));
        }
        Ok(())
    }

    fn wraps(&self, outer: ItemId, inner: ItemId) -> bool {
        self.model.parts(outer).any(|part| self.model.class(part) == self.model.class(inner))
    }

    fn rename(&mut self, pair: Pair) {
        let is_repeat = self.name(pair.0).zip(self.name(pair.1)).is_some_and(|(e, a)| {
            e.key() == a.key()
                && e.namespace != a.namespace
                && !self.changed_namespaces.insert((e.namespace, a.namespace))
        });
        if !is_repeat {
            self.report(Edit::Name(pair));
        }
    }

    fn keyed_parts(&mut self, owners: Pair) -> Result<()> {
        /// Keeps an element with very many attributes linear.
        const MOST_TRIED: usize = 32;
        let model = self.model;
        let (mut removed, mut added) = (Vec::new(), Vec::new());
        for (expected, actual) in model.keyed_pairs(owners.0, owners.1) {
            let is_note = expected.or(actual).is_some_and(|id| model.item(id).kind == ItemKind::Note);
            match (expected, actual) {
                (Some(e), Some(a)) if !is_note => self.visit((e, a))?,
                (Some(e), Some(a)) if model.class(e) == model.class(a) => {}
                _ if is_note => self.report(Edit::Note(expected, actual, owners)),
                (_, Some(a)) => added.extend((!self.matcher.may_be_extra(a)).then_some(a)),
                _ => removed.extend(expected.filter(|&e| !model.item(e).is(Flags::OPTIONAL))),
            }
        }
        let is_swap = removed.len() == 1 && added.len() == 1;
        for expected in removed {
            let is_same_renamed = |&actual: &ItemId| {
                let (e, a) = (model.item(expected), model.item(actual));
                let is_same_value = e.is_a(Kind::Attribute) && e.kind == a.kind && e.value == a.value;
                is_same_value && (is_swap || self.have_same_local_name((expected, actual)))
            };
            match added.iter().take(MOST_TRIED).position(is_same_renamed) {
                Some(at) => self.found.push(Found::Pair((expected, added.swap_remove(at)))),
                None => self.report(Edit::Removed(expected)),
            }
        }
        added.into_iter().for_each(|id| self.report(Edit::Added(id)));
        Ok(())
    }

    fn children(&mut self, parents: Pair) -> Result<()> {
        let mut alignment = Alignment::new(self.matcher, &self.surplus, parents.0, parents.1)?;
        renumbering::pair_rows(&mut alignment)?;
        labels::pair_values(&mut alignment, parents.0);
        let unreported = alignment.align_texts()?;
        self.is_crude |= alignment.is_crude;
        let first_found = self.found.len();
        self.found.extend(unreported.resplit.map(|pair| Found::Edit(Edit::Resplit(pair))));
        let Alignment { expected, actual, partners, is_moved, is_ordered, .. } = &alignment;
        let mut next_actual = 0;
        let mut additions_before = |walker: &mut Self, end: usize| {
            let new = (next_actual..end).filter(|&at| partners.of_actual[at].is_none() && !unreported.actual[at]);
            new.for_each(|at| walker.report(Edit::Added(actual[at])));
            next_actual = next_actual.max(end);
        };
        for (at, &id) in expected.iter().enumerate() {
            match partners.of_expected[at].map(|other| other as usize) {
                Some(other) => {
                    if is_moved[at] {
                        self.report(Edit::Moved((id, actual[other])));
                    } else if *is_ordered {
                        additions_before(self, other);
                    }
                    self.visit((id, actual[other]))?;
                }
                None if unreported.expected[at] => {}
                None => self.report(Edit::Removed(id)),
            }
        }
        additions_before(self, actual.len());
        if matches!(self.model.settings.whitespace, Whitespace::Rendered | Whitespace::Layout) {
            self.mark_side_effects(parents, first_found);
        }
        Ok(())
    }

    /// Text that is written the same can still be laid out differently, because of an edit beside it. And a word among
    /// elements turns all the indentation there into text.
    fn mark_side_effects(&mut self, parents: Pair, first: usize) {
        let model = self.model;
        let as_space_edit = |found: &Found| {
            let edit = match *found {
                Found::Pair((e, a)) => {
                    (model.item(e).is_a(Kind::Text) && model.item(a).is_a(Kind::Text)).then_some(Edit::Value((e, a)))
                }
                Found::Edit(edit) | Found::SideEffect(edit) => Some(edit),
            };
            edit.filter(|edit| edit.is_only_space(model))
        };
        let written = |parent| -> Option<String> {
            let document = model.document(parent)?;
            let texts = document.children(model.item(parent).node).filter(|&child| document.kind(child).is_text());
            Some(texts.map(|child| document.text(child)).collect())
        };
        let follows = || {
            let Some((e, a)) = written(parents.0).zip(written(parents.1)) else { return false };
            e == a || model.settings.whitespace == Whitespace::Layout && chars::is_blank(&e) != chars::is_blank(&a)
        };
        if self.found[first..].iter().any(|found| as_space_edit(found).is_some()) && follows() {
            for found in &mut self.found[first..] {
                *found = as_space_edit(found).map_or(*found, Found::SideEffect);
            }
        }
    }
}
