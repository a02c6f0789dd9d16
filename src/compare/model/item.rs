//! One node or value, as the rules see it.

use std::ops::{BitOr, BitOrAssign};

use crate::{
    base::text::chars,
    dom::{Kind, NodeId},
};

pub type ItemId = u32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ItemKind {
    /// A property of a node that counts under the present options. Its name is a [`Note`].
    Note,
    Node(Kind),
    Sequence,
    Array,
    Map,
    /// Of a map, where its name stands for its key. Or a pair of siblings, which are its children.
    Entry,
    String,
    Number,
    /// Any other atomic value.
    Atom,
}

#[derive(Debug, Clone, Copy)]
pub enum Note {
    Prefix,
    Namespaces,
    Type,
    Variety,
    PublicId,
    SystemId,
    InternalSubset,
    Mode,
    BaseUri,
    IsId,
    IsIdrefs,
    Nilled,
}

impl Note {
    /// What messages call the note that has this number.
    pub fn noun(number: u32) -> &'static str {
        const NOUNS: [&str; 12] = [
            "prefix",
            "namespaces in scope",
            "type",
            "kind of content",
            "public identifier",
            "system identifier",
            "internal subset",
            "rendering mode",
            "base URI",
            "is-id property",
            "is-idrefs property",
            "nilled property",
        ];
        NOUNS[number as usize]
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Flags(u16);

impl Flags {
    pub const NONE: Flags = Flags(0);
    /// It is found by its kind and name, not by its place. Such parts come first, sorted.
    pub const KEYED: Flags = Flags(1);
    /// Its children may come in any order.
    pub const UNORDERED: Flags = Flags(1 << 1);
    /// The other side need not have it.
    pub const OPTIONAL: Flags = Flags(1 << 2);
    /// Its value is null.
    pub const NULL: Flags = Flags(1 << 3);
    /// Its children are its typed value. Its own value is only the spelling.
    pub const TYPED: Flags = Flags(1 << 4);
    /// Its value has holes.
    pub const PATTERN: Flags = Flags(1 << 5);
    /// Its value is a set of classes.
    pub const CLASSES: Flags = Flags(1 << 6);
    /// It is about to be removed.
    pub const DROPPED: Flags = Flags(1 << 7);
    /// Under `partial`, expected text that starts or ends a rendered line.
    pub const STARTS_LINE: Flags = Flags(1 << 8);
    pub const ENDS_LINE: Flags = Flags(1 << 9);
    /// In `Model::spacing`, text whose runs of white space were collapsed.
    pub const COLLAPSED: Flags = Flags(1 << 10);

    /// Whether it has any of `flags`.
    #[inline(always)]
    pub fn has(self, flags: Flags) -> bool {
        self.0 & flags.0 != 0
    }

    /// Removes `flags`, and gives those of them that it had.
    pub fn take(&mut self, flags: Flags) -> Flags {
        let taken = self.0 & flags.0;
        self.0 ^= taken;
        Flags(taken)
    }
}

impl BitOr for Flags {
    type Output = Flags;

    fn bitor(self, other: Flags) -> Flags {
        Flags(self.0 | other.0)
    }
}

impl BitOrAssign for Flags {
    fn bitor_assign(&mut self, other: Flags) {
        self.0 |= other.0;
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Item<'a> {
    pub kind: ItemKind,
    pub flags: Flags,
    /// The same for names that the rules find equal.
    pub name: u32,
    pub value: &'a str,
    /// The node that it came from, the first if several. For a value in a sequence, its place there.
    pub node: NodeId,
    /// The first id past its parts.
    pub end: ItemId,
}

impl Item<'_> {
    #[inline(always)]
    pub fn is(&self, flags: Flags) -> bool {
        self.flags.has(flags)
    }

    #[inline(always)]
    pub fn is_a(&self, kind: Kind) -> bool {
        self.kind == ItemKind::Node(kind)
    }

    pub fn is_blank(&self) -> bool {
        self.is_a(Kind::Text) && chars::is_blank(self.value)
    }

    /// Whether its value is text or a string, which collations, normalization and tolerance apply to.
    pub fn has_string(&self) -> bool {
        use Kind::*;
        matches!(
            self.kind,
            ItemKind::String | ItemKind::Node(Attribute | Text | Cdata | Comment | ProcessingInstruction)
        )
    }

    /// Its kind and name as one number, by which keyed parts are sorted.
    #[inline(always)]
    pub fn key(&self) -> u64 {
        let kind = match self.kind {
            ItemKind::Note => 0,
            ItemKind::Node(kind) => kind as u64,
            ItemKind::Sequence => 16,
            ItemKind::Array => 17,
            ItemKind::Map => 18,
            ItemKind::Entry => 19,
            ItemKind::String => 20,
            ItemKind::Number => 21,
            ItemKind::Atom => 22,
        };
        kind << 32 | u64::from(self.name)
    }
}
