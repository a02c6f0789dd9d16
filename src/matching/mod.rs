//! Whether two items match.
//!
//! For most options the classes say. Under tolerance, patterns, `partial`, a callback or numeric promotion, matching is
//! not transitive, and it takes a search. That search is naturally recursive, so it is written as `async` functions
//! that suspend to ask about a pair of children; `run` keeps them on a stack of its own.

mod bipartite;
mod candidates;
mod ordered;
mod pattern;
pub mod tolerance;
mod value;

use std::{
    cell::{Cell, OnceCell, RefCell},
    future::poll_fn,
    pin::{Pin, pin},
    task::{Context, Poll, Waker},
};

use foldhash::HashMap;

pub use self::bipartite::{Partners, is_dispensable};
use self::candidates::Sketch;
use crate::{
    error::Result,
    model::{Flags, ItemId, ItemKind, Model},
    node::Kind,
};

/// An item of the expected side, and one of the actual side.
pub type Pair = (ItemId, ItemId);

type Task<'t> = Pin<Box<dyn Future<Output = Result<bool>> + 't>>;

pub struct Matcher<'m, 'a> {
    pub model: &'m Model<'a>,
    question: Cell<Pair>,
    answer: Cell<bool>,
    known: RefCell<HashMap<Pair, bool>>,
    sketches: OnceCell<Vec<Sketch>>,
}

/// The verdict.
pub fn sides_match(model: &Model) -> Result<bool> {
    let (expected, actual) = model.roots();
    Matcher::new(model).equal(expected, actual)
}

impl<'m, 'a> Matcher<'m, 'a> {
    pub fn new(model: &'m Model<'a>) -> Self {
        let (question, answer, known, sketches) = Default::default();
        Matcher { model, question, answer, known, sketches }
    }

    #[inline]
    pub fn equal(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        if !self.model.is_loose {
            return Ok(self.model.class(expected) == self.model.class(actual));
        }
        self.run(self.ask(expected, actual))
    }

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
        const MOST_KNOWN: usize = 1 << 20;
        let start =
            |(expected, actual)| -> (Pair, Task) { ((expected, actual), Box::pin(self.parts_match(expected, actual))) };
        let mut stack = vec![start(self.question.get())];
        while let Some((pair, task)) = stack.last_mut() {
            let Poll::Ready(answer) = task.as_mut().poll(&mut Context::from_waker(Waker::noop())) else {
                stack.push(start(self.question.get()));
                continue;
            };
            self.answer.set(answer?);
            let mut known = self.known.borrow_mut();
            if known.len() == MOST_KNOWN {
                known.clear();
            }
            known.insert(self.memo_key(*pair), self.answer.get());
            stack.pop();
        }
        Ok(())
    }

    /// Items of one class match the same things, unless a callback or a pattern looks at the nodes behind them.
    fn memo_key(&self, (expected, actual): Pair) -> Pair {
        let model = self.model;
        let sees_nodes = model.settings.items_equal.is_some() || model.seen.has(Flags::PATTERN | Flags::TYPED);
        if sees_nodes { (expected, actual) } else { (model.class(expected), model.class(actual)) }
    }

    async fn ask(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        if let Some(answer) = self.at_once(expected, actual)? {
            return Ok(answer);
        }
        self.question.set((expected, actual));
        let mut is_asked = false;
        poll_fn(
            |_| if std::mem::replace(&mut is_asked, true) { Poll::Ready(Ok(self.answer.get())) } else { Poll::Pending },
        )
        .await
    }

    /// The answer, if it needs no look at the parts.
    fn at_once(&self, expected: ItemId, actual: ItemId) -> Result<Option<bool>> {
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
        Ok(self.known.borrow().get(&self.memo_key((expected, actual))).copied())
    }

    async fn parts_match(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let model = self.model;
        for pair in model.keyed_pairs(expected, actual) {
            let is_match = match pair {
                (Some(expected), Some(actual)) => self.ask(expected, actual).await?,
                (None, Some(further)) => self.may_be_further(further),
                (missing, None) => missing.is_some_and(|part| model.item(part).is(Flags::OPTIONAL)),
            };
            if !is_match {
                return Ok(false);
            }
        }
        self.children_match(expected, actual).await
    }

    pub async fn children_match(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let model = self.model;
        let (e, a) = (model.item(expected), model.item(actual));
        if e.is(Flags::TYPED) != a.is(Flags::TYPED) {
            return self.spellings_match(expected, actual);
        }
        let is_partial = model.settings.partial && !e.is(Flags::TYPED) && e.kind != ItemKind::Sequence;
        let (expected, actual) = (model.children(expected), model.children(actual));
        self.lists_match(&expected, &actual, !(e.flags | a.flags).has(Flags::UNORDERED), is_partial).await
    }

    pub async fn lists_match(
        &self,
        expected: &[ItemId],
        actual: &[ItemId],
        is_ordered: bool,
        is_partial: bool,
    ) -> Result<bool> {
        if is_ordered {
            self.match_in_order(expected, actual, is_partial).await
        } else {
            self.match_in_any_order(expected, actual, is_partial).await
        }
    }

    /// Whether the actual side may have this keyed part though the expected side lacks it.
    pub fn may_be_further(&self, part: ItemId) -> bool {
        let part = self.model.item(part);
        part.is(Flags::OPTIONAL) || (self.model.settings.partial && part.kind != ItemKind::Note)
    }

    /// When only one element has a typed value, both are compared by their text.
    fn spellings_match(&self, expected: ItemId, actual: ItemId) -> Result<bool> {
        let model = self.model;
        let spelling = |id| match (model.item(id), model.children(id).as_slice()) {
            (item, _) if item.is(Flags::TYPED) || item.is_a(Kind::Attribute) => Some(item.value),
            (_, []) => Some(""),
            (_, &[only]) => Some(model.item(only)).filter(|only| only.is_a(Kind::Text)).map(|only| only.value),
            _ => None,
        };
        match spelling(expected).zip(spelling(actual)) {
            Some((pattern, text)) if crate::read::template::has_holes(pattern) => self.fits(expected, pattern, text),
            texts => Ok(model.item(expected).is_a(Kind::Element) && texts.is_some_and(|(a, b)| a == b)),
        }
    }
}
