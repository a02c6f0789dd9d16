//! From sequences of XPath's values to items.

use foldhash::HashSet;

use super::{Flags, Item, ItemId, ItemKind, MarkedDocument, Model};
use crate::{
    base::error::{Error, Result},
    dom::NodeId,
    xpath::xdm::{Atomic, Comparing, Group, Sequence, Token, Value, number::Number},
};

/// The number that an item of that kind holds. Its value is a letter for the type, then the digits or the bits.
pub fn number_of(item: &Item) -> Number {
    let bits = || u64::from_str_radix(&item.value[1..], 16).unwrap_or(0);
    match item.value.as_bytes()[0] {
        b'f' => Number::Float(f32::from_bits(bits() as u32)),
        b'd' => Number::Double(f64::from_bits(bits())),
        _ => Number::Decimal(item.value[1..].into()),
    }
}

struct Open {
    item: ItemId,
    end: usize,
    keys: HashSet<u32>,
}

impl<'a> Model<'a> {
    /// Adds a side that is a sequence. `trees` gives, for each of its nodes in turn, the tree and the root in it.
    pub fn add_sequence(
        &mut self,
        sequence: &Sequence,
        mut trees: impl Iterator<Item = (&'a MarkedDocument<'a>, NodeId)>,
    ) -> Result<()> {
        let root = self.start_side(0);
        if self.settings.ordered == Some(false) {
            self.flag(root, Flags::UNORDERED);
        }
        let mut open = vec![Open { item: root, end: sequence.tokens.len(), keys: HashSet::default() }];
        let mut index = 0;
        while let Some(parent) = open.last_mut() {
            if index == parent.end {
                self.close(parent.item);
                open.pop();
                continue;
            }
            let at = index as NodeId;
            let container = match &sequence.tokens[index] {
                Token::Atomic(key) if self.item(parent.item).kind == ItemKind::Map => {
                    index += 1;
                    let name = self.key_name(key, &mut parent.keys)?;
                    let is_dropped = self.settings.ignore_empty_entries && sequence.end(index) == index + 1;
                    (!is_dropped).then(|| self.push(ItemKind::Entry, name, "", at))
                }
                Token::Atomic(atom) => {
                    self.push_atom(atom, at);
                    None
                }
                Token::Node(_) => {
                    if let Some((tree, node)) = trees.next() {
                        self.add_tree(tree, node..tree.document.end(node), index)?;
                    }
                    None
                }
                Token::Group(group, _) => Some(self.push_group(*group, at)),
            };
            open.extend(container.map(|item| Open { item, end: sequence.end(index), keys: HashSet::default() }));
            index += 1;
        }
        Ok(())
    }

    fn push_group(&mut self, group: Group, at: NodeId) -> ItemId {
        let kind = match group {
            Group::Array => ItemKind::Array,
            Group::Map => ItemKind::Map,
            Group::Sequence => ItemKind::Sequence,
        };
        let item = self.push(kind, 0, "", at);
        if group == Group::Map && !self.settings.map_order {
            self.flag(item, Flags::UNORDERED);
        }
        item
    }

    /// `op:same-key`: no collation, no promotion and no implicit time zone.
    fn key_name(&self, key: &Atomic, taken: &mut HashSet<u32>) -> Result<u32> {
        let comparing =
            Comparing { implicit_timezone: None, timezones: false, prefixes: false, ..self.settings.atomics };
        let name = self.cx.expanded_id(Some("\u{FFFF}key"), self.cx.keep(key.key(comparing)));
        taken
            .insert(name)
            .then_some(name)
            .ok_or_else(|| Error::new("XQDY0137", "a map has two keys that are the same key"))
    }

    pub(super) fn push_atom(&mut self, atom: &Atomic, node: NodeId) {
        let (kind, value) = match &atom.value {
            Value::String(text) => (ItemKind::String, self.cx.copy(text)),
            Value::Number(Number::Decimal(digits)) => (ItemKind::Number, self.cx.keep(format!("D{digits}"))),
            Value::Number(Number::Float(value)) => (ItemKind::Number, self.cx.keep(format!("f{:x}", value.to_bits()))),
            Value::Number(Number::Double(value)) => (ItemKind::Number, self.cx.keep(format!("d{:x}", value.to_bits()))),
            _ => (ItemKind::Atom, self.cx.keep(atom.key(self.settings.atomics))),
        };
        let name = if self.settings.type_annotations {
            self.cx.expanded_id(Some("\u{FFFF}type"), atom.of_type.name)
        } else {
            0
        };
        self.push(kind, name, value, node);
    }
}
