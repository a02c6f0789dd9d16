//! Whether two nodes are equal, their children aside.

use super::StrictRules::{self, Dom3, Whatwg};
use crate::{
    base::text::scan,
    dom::{Attribute, Details, Event, Kind, Name},
};

#[inline(always)]
pub fn same(rules: StrictRules, a: &Event, b: &Event) -> bool {
    a.kind == b.kind
        && same_name(rules, a.kind, a.name, b.name)
        && same_value(rules, a.value.as_deref(), b.value.as_deref())
        && same_attributes(rules, &a.attributes, &b.attributes)
        && (a.kind != Kind::Doctype || doctype_strings(rules, a.details) == doctype_strings(rules, b.details))
}

/// DOM 3 compares `nodeName`, `localName`, `namespaceURI` and `prefix`. Browsers compare the namespace and the local
/// name, and the prefix of an element alone.
#[inline(always)]
fn same_name(rules: StrictRules, kind: Kind, a: &Name, b: &Name) -> bool {
    a.id == b.id || (rules == Whatwg && a.expanded == b.expanded && (kind == Kind::Attribute || a.prefix == b.prefix))
}

/// In DOM 3 null is not the empty string. A browser's nodes have no null data.
#[inline(always)]
fn same_value(rules: StrictRules, a: Option<&str>, b: Option<&str>) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => scan::same(a.as_bytes(), b.as_bytes()),
        (Some(only), None) | (None, Some(only)) => rules == Whatwg && only.is_empty(),
        (None, None) => true,
    }
}

/// The public identifier, the system identifier and the internal subset, as far as they count.
pub fn doctype_strings<'a>(rules: StrictRules, details: Option<&Details<'a>>) -> [Option<&'a str>; 3] {
    let [public, system, subset] = details.map_or([None; 3], |it| [it.public_id, it.system_id, it.internal_subset]);
    match rules {
        Dom3 => [public, system, subset],
        Whatwg => [public.filter(|id| !id.is_empty()), system.filter(|id| !id.is_empty()), None],
    }
}

/// In any order. Readers refuse two attributes with one expanded name, so one name finds at most one counterpart.
#[inline(always)]
fn same_attributes(rules: StrictRules, a: &[Attribute], b: &[Attribute]) -> bool {
    /// Up to here, searching is faster than sorting.
    const FEW: usize = 16;
    if a.len() != b.len() {
        return false;
    }
    if a.len() > FEW {
        return by_name(a).zip(by_name(b)).all(|(a, b)| same_attribute(rules, a, b));
    }
    let counterpart = |of: &Attribute| b.iter().find(|other| other.name.expanded == of.name.expanded);
    a.is_empty() || a.iter().all(|a| counterpart(a).is_some_and(|b| same_attribute(rules, a, b)))
}

#[inline(always)]
fn same_attribute(rules: StrictRules, a: &Attribute, b: &Attribute) -> bool {
    same_name(rules, Kind::Attribute, a.name, b.name) && same_value(rules, a.value.as_deref(), b.value.as_deref())
}

fn by_name<'s, 'a>(attributes: &'s [Attribute<'a>]) -> impl Iterator<Item = &'s Attribute<'a>> {
    let mut order: Vec<(u32, u32)> = attributes.iter().map(|attribute| attribute.name.expanded).zip(0..).collect();
    order.sort_unstable();
    order.into_iter().map(|(_, index)| &attributes[index as usize])
}
