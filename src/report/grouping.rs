//! Which edits share a block of the report: a run of adjacent siblings, or one change that is repeated.

use foldhash::HashMap;

use super::{describe::Describer, excerpt::Excerpts};
use crate::{
    base::{
        spelling::Spelling,
        text::{chars, hash},
    },
    compare::model::ItemId,
    diff::{Edit, Hint, hints::MANY, renumbering::numbered},
    dom::Kind,
    report::Difference,
};

/// Edits by their indices.
pub struct Group {
    pub members: Vec<u32>,
    pub is_repeat: bool,
}

impl Describer<'_, '_> {
    /// In the order of their first edits.
    pub fn groups(&mut self, edits: &[Edit], differences: &[Difference]) -> Vec<Group> {
        let mut groups = Vec::<Group>::new();
        for at in 0..edits.len() {
            match groups.last_mut() {
                Some(run) if self.continues(edits[at - 1], edits[at]) => run.members.push(at as u32),
                _ => groups.push(Group { members: vec![at as u32], is_repeat: false }),
            }
        }
        if groups.len() < MANY {
            return groups;
        }
        let (mut signatures, mut alike) = (Vec::new(), HashMap::<u32, Vec<u32>>::default());
        let hash = |signature: &str| hash::finish(hash::text(0, signature));
        for (group, number) in groups.iter().zip(0..) {
            let at = group.members[0] as usize;
            let signature = self.signature(edits[at], &differences[at].message).filter(|_| group.members.len() == 1);
            signature.iter().for_each(|it| alike.entry(hash(it)).or_default().push(number));
            signatures.push(signature);
        }
        for (first, signature) in signatures.iter().enumerate() {
            let mut same =
                signature.as_ref().and_then(|it| alike.get_mut(&hash(it))).map(std::mem::take).unwrap_or_default();
            same.retain(|&other| signatures[other as usize] == *signature);
            if same.len() >= MANY {
                let members = same.iter().filter_map(|&other| groups[other as usize].members.pop()).collect();
                groups[first] = Group { members, is_repeat: true };
            }
        }
        groups.retain(|group| !group.members.is_empty());
        groups
    }

    fn continues(&self, previous: Edit, edit: Edit) -> bool {
        match (previous, edit) {
            (Edit::Added(a), Edit::Added(b)) | (Edit::Removed(a), Edit::Removed(b)) => self.are_adjacent(a, b),
            (Edit::Moved(a), Edit::Moved(b)) => self.are_adjacent(a.0, b.0) && self.are_adjacent(a.1, b.1),
            _ => false,
        }
    }

    /// Whether they are siblings that are shown whole, with only white space and comments between them.
    fn are_adjacent(&self, first: ItemId, second: ItemId) -> bool {
        let ((Excerpts(document), a), (_, b)) = (self.source(first), self.source(second));
        let is_filler = |id| match document.kind(id) {
            Kind::Text => chars::is_blank(document.text(id)),
            kind => kind == Kind::Comment,
        };
        !(self.is_framed(first) || self.is_framed(second))
            && a < b
            && document.parent(a) == document.parent(b)
            && (document.end(a)..b).all(is_filler)
    }

    /// The same for two edits when they make the same change to nodes of the same name.
    fn signature(&mut self, edit: Edit, message: &str) -> Option<String> {
        let (model, id) = (self.model, edit.item());
        let change = match edit {
            Edit::Name(_) => message.into(),
            Edit::Added(_) | Edit::Removed(_) => format!("{} {}", matches!(edit, Edit::Added(_)), model.class(id)),
            Edit::Value(pair) | Edit::Replaced(pair) => match self.shift(edit) {
                Some(shift) => shift,
                None => format!("{} {}", model.class(pair.0), model.class(pair.1)),
            },
            _ => return None,
        };
        // A label, or the name that an element gives its text, makes it a setting of its own.
        let (Excerpts(document), node) = self.source(id);
        let holder = document.parent(node).filter(|_| model.item(id).is_a(Kind::Text));
        let own_name = holder.and_then(|it| ["id", "name", "key"].iter().find_map(|key| document.attribute(it, key)));
        let option = Hint::overlooking(model, edit).map_or(String::new(), |it| it.spelled(Spelling::Flag));
        let subject = if model.item(id).is_a(Kind::Attribute) { self.noun(id) } else { self.subject(id) };
        let labels = self.labels(id);
        let label = labels.rsplit(" > ").next().unwrap_or("");
        Some([&change, &subject, &option, label, own_name.unwrap_or("")].join("\n"))
    }

    /// By how much a value that was renumbered went up or down: `+1` from `B9` to `B10`.
    pub fn shift(&self, edit: Edit) -> Option<String> {
        let Edit::Value((expected, actual)) = edit else { return None };
        let (from, to) = (numbered(self.model.original(expected))?, numbered(self.model.original(actual))?);
        let sign = if to.1 > from.1 { '+' } else { '-' };
        (from.0 == to.0 && from.1 != to.1).then(|| format!("{sign}{}", to.1.abs_diff(from.1)))
    }
}
