//! Sequences, held flat so that nothing recurses on how deep their arrays and maps are.

use super::Atomic;
use crate::dom::Input;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    /// Holds a sequence for each member.
    Array,
    /// Holds a key and then a sequence for each entry.
    Map,
    /// Holds items.
    Sequence,
}

#[derive(Debug)]
pub enum Token<'s> {
    Atomic(Atomic),
    Node(&'s dyn Input),
    /// A group, and how many of the tokens after it are in it.
    Group(Group, usize),
}

/// An XPath sequence: atomic values, nodes, arrays and maps.
#[derive(Debug, Default)]
pub struct Sequence<'s> {
    pub(crate) tokens: Vec<Token<'s>>,
}

impl<'s> Sequence<'s> {
    /// The empty sequence.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an atomic value.
    pub fn value(mut self, value: impl Into<Atomic>) -> Self {
        self.tokens.push(Token::Atomic(value.into()));
        self
    }

    /// Adds a node.
    pub fn node(mut self, node: &'s dyn Input) -> Self {
        self.tokens.push(Token::Node(node));
        self
    }

    /// Adds an array.
    pub fn array(self, members: impl IntoIterator<Item = Sequence<'s>>) -> Self {
        let content = members.into_iter().fold(Self::new(), |all, member| all.group(Group::Sequence, member));
        self.group(Group::Array, content)
    }

    /// Adds a map.
    pub fn map(self, entries: impl IntoIterator<Item = (Atomic, Sequence<'s>)>) -> Self {
        let add = |all: Self, (key, value)| all.value(key).group(Group::Sequence, value);
        self.group(Group::Map, entries.into_iter().fold(Self::new(), add))
    }

    fn group(mut self, group: Group, content: Self) -> Self {
        self.tokens.push(Token::Group(group, content.tokens.len()));
        self.tokens.extend(content.tokens);
        self
    }

    /// The first index past a token and what it holds.
    pub(crate) fn end(&self, index: usize) -> usize {
        index + 1 + if let Token::Group(_, length) = self.tokens[index] { length } else { 0 }
    }
}
