//! Whether two items match.
//!
//! For most options, two items match when they are in the same equivalence class. Under tolerance, patterns, `partial`,
//! a callback or numeric promotion, matching is not transitive, and it takes a search. That search is naturally
//! recursive, so it is written as `async` functions that suspend to ask about a pair of children; `run` keeps them on a
//! stack of its own.

mod bipartite;
mod candidates;
mod numerals;
mod ordered;
mod partners;
mod parts;
mod pattern;
mod quantities;
mod sketch;
mod svg_data;
pub mod tolerance;
mod value;

use std::{
    cell::{Cell, OnceCell, RefCell},
    future::poll_fn,
    pin::{Pin, pin},
    task::{Context, Poll, Waker},
};

use foldhash::HashMap;

use self::sketch::Sketch;
pub use self::{bipartite::is_optional, partners::Partners};
use crate::{
    base::error::Result,
    compare::model::{Flags, ItemId, ItemKind, Model},
};

/// An item of the expected side, and one of the actual side.
pub type Pair = (ItemId, ItemId);

type Task<'t> = Pin<Box<dyn Future<Output = Result<bool>> + 't>>;

pub struct Matcher<'m, 'a> {
    pub model: &'m Model<'a>,
    /// The pair that the suspended task needs compared, and the result that it reads when it resumes.
    question: Cell<Pair>,
    answer: Cell<bool>,
    memo: RefCell<HashMap<Pair, bool>>,
    sketches: OnceCell<Vec<Sketch>>,
}

/// Whether the two sides are equal under the rules.
pub fn sides_match(model: &Model) -> Result<bool> {
    let (expected, actual) = model.roots();
    Matcher::new(model).equal(expected, actual)
}

impl<'m, 'a> Matcher<'m, 'a> {
    pub fn new(model: &'m Model<'a>) -> Self {
        let (question, answer, memo, sketches) = Default::default();
        Matcher { model, question, answer, memo, sketches }
    }

    #[inline]
    pub fn equal(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        if !self.model.is_loose {
            return Ok(self.model.class(expected) == self.model.class(actual));
        }
        self.run(self.ask(expected, actual))
    }

    /// Drives a task to its end, answering each question that it asks.
    pub fn run<T>(&self, task: impl Future<Output = Result<T>>) -> Result<T> {
        let (mut task, mut context) = (pin!(task), Context::from_waker(Waker::noop()));
        loop {
            match task.as_mut().poll(&mut context) {
                Poll::Ready(outcome) => return outcome,
                Poll::Pending => self.answer_question()?,
            }
        }
    }

    #[inline(never)]
    fn answer_question(&self) -> Result<()> {
        /// Bounds the memory of a search that tries every pair.
        const MAX_MEMO_ENTRIES: usize = 1 << 20;
        let start =
            |(expected, actual)| -> (Pair, Task) { ((expected, actual), Box::pin(self.parts_match(expected, actual))) };
        let mut stack = vec![start(self.question.get())];
        while let Some((pair, task)) = stack.last_mut() {
            let Poll::Ready(answer) = task.as_mut().poll(&mut Context::from_waker(Waker::noop())) else {
                stack.push(start(self.question.get()));
                continue;
            };
            self.answer.set(answer?);
            let mut memo = self.memo.borrow_mut();
            if memo.len() == MAX_MEMO_ENTRIES {
                memo.clear();
            }
            memo.insert(self.memo_key(*pair), self.answer.get());
            stack.pop();
        }
        Ok(())
    }

    /// Items of one class match the same things, unless a callback, a pattern or `within` looks at the nodes behind them.
    fn memo_key(&self, (expected, actual): Pair) -> Pair {
        let model = self.model;
        let sees_nodes = model.settings.items_equal.is_some()
            || !model.settings.within.is_empty()
            || model.seen.has(Flags::PATTERN | Flags::TYPED);
        if sees_nodes { (expected, actual) } else { (model.class(expected), model.class(actual)) }
    }

    async fn ask(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        if let Some(answer) = self.quick_answer(expected, actual)? {
            return Ok(answer);
        }
        self.question.set((expected, actual));
        let mut is_asked = false;
        poll_fn(
            |_| if std::mem::replace(&mut is_asked, true) { Poll::Ready(Ok(self.answer.get())) } else { Poll::Pending },
        )
        .await
    }

    /// The answer, if it is known without comparing attributes and children.
    fn quick_answer(&self, expected: ItemId, actual: ItemId) -> Result<Option<bool>> {
        let model = self.model;
        let (e, a) = (model.item(expected), model.item(actual));
        if let Some(callback) = &model.settings.items_equal {
            let is_item = |id| match model.item(id).kind {
                ItemKind::Node(kind) => !kind.is_inner_tree(),
                ItemKind::Note | ItemKind::Sequence | ItemKind::Entry => false,
                _ => model.document(id).is_none(),
            };
            if is_item(expected)
                && is_item(actual)
                && let Some(answer) = callback(model.reference(expected), model.reference(actual))?
            {
                return Ok(Some(answer));
            }
        } else if !model.is_loose || model.class(expected) == model.class(actual) {
            return Ok(Some(model.class(expected) == model.class(actual)));
        }
        if e.key() != a.key() || !self.values_match(expected, actual)? {
            return Ok(Some(false));
        }
        if e.end == expected + 1 && a.end == actual + 1 && e.is(Flags::TYPED) == a.is(Flags::TYPED) {
            return Ok(Some(true));
        }
        Ok(self.memo.borrow().get(&self.memo_key((expected, actual))).copied())
    }
}
