//! The edits that make one side the other.

use super::{
    moves,
    walk::{Found, Walker},
};
use crate::{
    base::{error::Result, text::chars},
    compare::{
        align::likeness::likeness,
        matching::{Matcher, Pair},
        model::{ItemId, Model},
        sides::Sides,
        variants,
    },
    rules::Settings,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edit {
    Added(ItemId),
    Removed(ItemId),
    Moved(Pair),
    Value(Pair),
    Name(Pair),
    /// A note that one side or both have, and the nodes that it is about.
    Note(Option<ItemId>, Option<ItemId>, Pair),
    /// Another node is in its place.
    Replaced(Pair),
    /// The same text, in other pieces.
    Resplit(Pair),
    /// The content does not match, and no one part of it is to blame.
    Content(Pair),
}

impl Edit {
    /// The item that it is about, on the actual side if that has one.
    pub fn item(self) -> ItemId {
        use Edit::*;
        match self {
            Added(id) | Removed(id) => id,
            Moved(pair)
            | Value(pair)
            | Name(pair)
            | Note(_, _, pair)
            | Replaced(pair)
            | Resplit(pair)
            | Content(pair) => pair.1,
        }
    }

    pub fn is_only_space(self, model: &Model) -> bool {
        let words = |id| model.item(id).value.bytes().filter(|&byte| !chars::is_space(byte));
        match self {
            Edit::Added(id) | Edit::Removed(id) => model.item(id).is_blank(),
            Edit::Value((expected, actual)) => words(expected).eq(words(actual)),
            _ => false,
        }
    }
}

pub struct Edits {
    pub list: Vec<Edit>,
    pub is_truncated: bool,
    pub is_crude: bool,
}

impl Edits {
    /// The edits between two sides, in the variant of their layout that decides.
    pub fn between<'a>(sides: &Sides<'a>, settings: &'a Settings<'a>) -> Result<(Model<'a>, Edits)> {
        const DEFAULT_MAX_DIFFERENCES: usize = 1000;
        let most = settings.max_differences.unwrap_or(DEFAULT_MAX_DIFFERENCES);
        let measure = |model: &Model| Edits::find(model, most).map(|edits| (edits.list.len(), edits));
        let (_, edits, model) = variants::decide(&|variant| sides.model(settings, variant), &measure, most.max(1))?;
        Ok((model, edits))
    }

    /// At most `most` edits. There is at least one exactly when the sides do not match.
    pub fn find(model: &Model, most: usize) -> Result<Edits> {
        let (matcher, most) = (Matcher::new(model), most.max(1));
        let (mut walker, mut list, mut side_effects) = (Walker::new(&matcher), Vec::new(), Vec::new());
        // A removal and an addition can turn out to be one move, so twice as many are gathered.
        let is_complete = walker.walk(&mut |found| {
            match found {
                Found::Edit(edit) => list.push(edit),
                Found::SideEffect(edit) => side_effects.push(edit),
                Found::Pair(_) => {}
            }
            list.len() <= most.saturating_mul(2)
        })?;
        let mut list = if list.is_empty() { side_effects } else { moves::join(model, list) };
        let (expected, actual) = model.roots();
        if list.is_empty() && !matcher.equal(expected, actual)? {
            list.push(Edit::Content((expected, actual)));
        }
        let is_truncated = !is_complete || list.len() > most;
        list.truncate(most);
        Ok(Edits { list, is_truncated, is_crude: walker.is_crude })
    }

    /// How far apart the sides are: the items that the edits touch, and less for values that are alike.
    pub fn weight(&self, model: &Model) -> f32 {
        let size = |id| (model.item(id).end - id) as f32;
        let weight = |edit: &Edit| match *edit {
            Edit::Added(id) | Edit::Removed(id) => size(id),
            Edit::Replaced((expected, actual)) => size(expected).max(size(actual)),
            Edit::Value((expected, actual)) => 1.0 - likeness(model, expected, actual) / 2.0,
            _ => 1.0,
        };
        self.list.iter().map(weight).sum()
    }
}
