//! Edits that have a before and an after: of a value, a name or a note.

use super::{
    contrast::SHORT,
    describe::{Account, Describer},
    style::unstyled,
};
use crate::{
    base::text::{
        escape,
        visible::{brief, quoted},
    },
    compare::{
        matching::Pair,
        model::{Flags, ItemId, Note},
    },
    dom::{Kind, Name},
    rules::style as css,
};

type Values = [Option<String>; 2];

/// The part in which two names differ, and that part of each.
fn differing_part([e, a]: [&Name; 2]) -> (&'static str, Values) {
    let of_both = |part: &dyn Fn(&Name) -> Option<String>| [part(e), part(a)];
    if e.qualified() != a.qualified() && (e.key() != a.key() || e.namespace == a.namespace) {
        ("name", of_both(&|it| Some(it.qualified().into_owned())))
    } else if e.namespace != a.namespace {
        ("namespace", of_both(&|it| Some(it.namespace.unwrap_or("").into())))
    } else if e.node_name != a.node_name {
        ("name", of_both(&|it| Some(it.node_name.into())))
    } else if e.local != a.local {
        ("localName", of_both(&|it| it.local.map(String::from)))
    } else {
        ("prefix", of_both(&|it| it.prefix.map(String::from)))
    }
}

impl Describer<'_, '_> {
    /// `frame` puts a side's value in the markup around it.
    fn change(&self, subject: &str, values: &Values, frame: &dyn Fn(usize, &str) -> String) -> Account {
        let shown = self.contrast(values[0].as_deref().unwrap_or(""), values[1].as_deref().unwrap_or(""));
        let in_words = |side: usize| match values[side] {
            Some(_) => format!("\"{}\"", unstyled(&shown[side])),
            None => "none".into(),
        };
        let line = |side: usize| if values[side].is_some() { frame(side, &shown[side]) } else { "(none)".into() };
        let mut message = format!("{subject} changed");
        if shown.iter().all(|it| it.chars().count() <= 2 * SHORT) {
            message += &format!(" from {} to {}", in_words(0), in_words(1));
        }
        Account::new(message, vec![('-', line(0)), ('+', line(1))])
    }

    pub fn value_change(&self, pair @ (expected, actual): Pair) -> Account {
        let (model, subject) = (self.model, self.subject(expected));
        let frame = |side: usize, value: &str| self.in_context([expected, actual][side], value);
        let values = [expected, actual].map(|id| (!model.item(id).is(Flags::NULL)).then(|| self.value(id)));
        if values[0] != values[1] {
            if let Some(account) = self.css_change(pair) {
                return account;
            }
            let mut account = self.change(&subject, &values, &frame);
            if self.css_content(expected).is_some() && !values.iter().flatten().all(|it| css::is_well_formed(it)) {
                account.message += ", and is compared as text since its CSS is not well formed";
            }
            return match self.class_change(pair) {
                Some(words) => Account { message: format!("{subject} {words}"), ..account },
                None => account,
            };
        }
        // Spelled alike, so the difference is in what they mean: a prefix, an id, a type or an unread entity.
        let meanings = [expected, actual].map(|id| self.meaning(id));
        if meanings[0] != meanings[1] && meanings.iter().all(Option::is_some) {
            return self.change(&subject, &meanings, &frame);
        }
        let is_renamed_id = model.item(expected).value != model.item(actual).value;
        let why = if is_renamed_id { "refers to another element, or to none" } else { "does not match" };
        Account::new(format!("{subject} {why}"), self.shown(actual, ' '))
    }

    /// Among many classes in any order, the eye cannot find the ones that came or went.
    fn class_change(&self, (expected, actual): Pair) -> Option<String> {
        /// Of both sides together. Fewer are seen at a glance, and more are too costly to compare pair by pair.
        const MANY: std::ops::Range<usize> = 7..400;
        let (e, a) = (self.model.item(expected), self.model.item(actual));
        let count = e.value.split(' ').count() + a.value.split(' ').count();
        if !e.is(Flags::CLASSES) || e.is(Flags::PATTERN) || !MANY.contains(&count) {
            return None;
        }
        let only_in = |one: &str, other: &str| {
            let lacks = |class: &&str| !other.split_ascii_whitespace().any(|it| it == *class);
            one.split_ascii_whitespace().filter(lacks).collect::<Vec<_>>().join(" ")
        };
        let (lost, gained) = (only_in(e.value, a.value), only_in(a.value, e.value));
        Some(match (lost.is_empty(), gained.is_empty() || self.model.settings.partial) {
            (true, _) => format!("gained {}", quoted(&gained)),
            (_, true) => format!("lost {}", quoted(&lost)),
            _ => format!("lost {} and gained {}", quoted(&lost), quoted(&gained)),
        })
    }

    /// The value with its prefixes expanded.
    fn meaning(&self, id: ItemId) -> Option<String> {
        let value = self.model.item(id).value;
        let mut atoms = self.model.children(id).into_iter().map(|atom| self.model.item(atom).value);
        // A typed QName has the key that `Atomic::key` gives it, and any other is marked by `model::namespaces`.
        match atoms.find(|key| key.starts_with('q')).and_then(|key| key.splitn(3, ' ').nth(2)) {
            Some(uri) => Some(format!("{value} in {uri}")),
            None => value.contains(escape::QNAME).then(|| value.into()),
        }
    }

    pub fn name_change(&self, (expected, actual): Pair) -> Account {
        let items = [expected, actual];
        let names = items.map(|id| self.source(id)).map(|(excerpts, node)| excerpts.0.name(node));
        let (part, values) = differing_part(names);
        let written = |side: usize, name: &str, declaration: &str| match self.model.item(expected).is_a(Kind::Element) {
            true => format!("<{name}{declaration}>"),
            false => format!("{name}={}{declaration}", quoted(&self.value(items[side]))),
        };
        let frame = |side: usize, value: &str| match part {
            "name" => written(side, value, ""),
            "namespace" => {
                let prefix = names[side].prefix.map_or(String::new(), |it| format!(":{}", brief(it)));
                written(side, &brief(&names[side].qualified()), &format!(" xmlns{prefix}=\"{value}\""))
            }
            _ => format!("{part}: {value}"),
        };
        let account = self.change(&format!("the {part} of {}", self.subject(expected)), &values, &frame);
        Account { values, ..account }
    }

    pub fn note_change(&self, notes: [Option<ItemId>; 2], owner: ItemId) -> Account {
        let noun = Note::noun(self.model.item(notes[0].or(notes[1]).unwrap_or(0)).name);
        let values = notes.map(|note| note.map(|note| self.model.item(note).value.into()));
        let subject = format!("the {noun} of {}", self.subject(owner));
        let account = self.change(&subject, &values, &|_, value| format!("{noun}: \"{value}\""));
        Account { values: values.map(|value| value.or(Some(String::new()))), ..account }
    }
}
