//! A change in markup that a text holds. The text as it is written would show its respellings too.

use super::describe::{Account, Describer};
use crate::{
    compare::{embedded, matching::Pair},
    diff::Edits,
};

impl Describer<'_, '_> {
    /// Nothing unless both texts are embedded markup.
    pub fn embedded_change(&self, pair: Pair) -> Option<Account> {
        /// Keeps one difference to a screen.
        const MOST_SHOWN: usize = 10;
        let mut account = None;
        let read = embedded::with_sides(self.model, pair, &mut |sides, settings| {
            let (model, edits) = Edits::between(sides, settings)?;
            let (mut inner, mut lines) = (Describer::new(&model, sides.documents()), Vec::new());
            for &edit in edits.list.iter().take(MOST_SHOWN) {
                let (difference, shown) = inner.describe(edit);
                lines.push((' ', difference.message + ":"));
                lines.extend(shown);
            }
            let rest = edits.list.len().saturating_sub(MOST_SHOWN);
            lines.extend((rest > 0).then(|| (' ', format!("… and {rest} more."))));
            account = Some(Account::new(format!("the markup in {} changed", self.subject(pair.0)), lines));
            Ok(())
        });
        read.ok().and(account)
    }
}
