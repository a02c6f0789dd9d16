//! `isEqualNode`: two streams walked in step, with no tree, up to the first difference.

mod filters;
pub mod node;

use self::filters::{Normalized, skip_content};
use crate::{
    base::error::Result,
    dom::{Context, Cx, Document, Event, Input, Kind, Reading, Source, Step, Subtree, drain},
};

/// The two definitions of `isEqualNode`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum StrictRules {
    /// DOM Level 3 Core.
    #[default]
    Dom3,
    /// What browsers do: an attribute's prefix, the capitals of an HTML name and a doctype's subset do not count.
    Whatwg,
}

/// Options of [`is_equal_node`].
#[derive(Debug, Clone, Copy, Default)]
pub struct EqualOptions {
    /// Which definition to follow.
    pub rules: StrictRules,
    /// Compare as if adjacent text had been joined and empty text dropped.
    pub normalize: bool,
}

/// The DOM's `isEqualNode`. Fails if either input is malformed, even past the first difference.
pub fn is_equal_node(a: &dyn Input, b: &dyn Input, options: EqualOptions) -> Result<bool> {
    let cx = &Context::new();
    let (mut a, mut b) = (Side::open(cx, a, options)?, Side::open(cx, b, options)?);
    if a.first.kind != b.first.kind {
        a.unwrap_root(cx, &b.first, options)?;
        b.unwrap_root(cx, &a.first, options)?;
    }
    let is_equal = same_trees(options.rules, (&mut *a.source, &mut a.first), (&mut *b.source, &mut b.first))?;
    for side in [&mut a, &mut b] {
        if side.input.can_be_malformed() {
            drain(&mut *side.source)?;
        }
    }
    Ok(is_equal)
}

struct Side<'a> {
    input: &'a dyn Input,
    source: Box<dyn Source<'a> + 'a>,
    first: Event<'a>,
}

impl<'a> Side<'a> {
    fn open(cx: Cx<'a>, input: &'a dyn Input, options: EqualOptions) -> Result<Self> {
        Self::start(input, input.open(cx, Reading::default())?, options)
    }

    fn start(input: &'a dyn Input, mut source: Box<dyn Source<'a> + 'a>, options: EqualOptions) -> Result<Self> {
        let mut first = Event::default();
        source.read(&mut first)?;
        let source = if options.normalize { Box::new(Normalized::new(source)) } else { source };
        Ok(Side { input, source, first })
    }

    /// If this side is markup and `other` is an element, compares the only element of the markup in place of the whole.
    #[cold]
    fn unwrap_root(&mut self, cx: Cx<'a>, other: &Event<'a>, options: EqualOptions) -> Result<()> {
        if let (Some(markup), Kind::Element) = (self.input.as_markup(), other.kind) {
            let document = Document::from_source(cx, &mut Resumed(Some(&self.first), &mut *self.source), Some(markup))?;
            let root = document.counterpart((other.kind, other.name), |_| false);
            *self = Self::start(self.input, Box::new(Subtree::new(document, root)), options)?;
        }
        Ok(())
    }
}

/// A stream whose first node was read already.
struct Resumed<'s, 'a>(Option<&'s Event<'a>>, &'s mut dyn Source<'a>);

impl<'a> Source<'a> for Resumed<'_, 'a> {
    fn read(&mut self, event: &mut Event<'a>) -> Result<Step> {
        let Some(first) = self.0.take() else { return self.1.read(event) };
        event.clone_from(first);
        Ok(Step::Node)
    }
}

/// A stream, and the node that was last read from it.
type Walk<'w, 'a> = (&'w mut dyn Source<'a>, &'w mut Event<'a>);

#[inline(never)]
fn same_trees<'a>(rules: StrictRules, (a, at_a): Walk<'_, 'a>, (b, at_b): Walk<'_, 'a>) -> Result<bool> {
    loop {
        if !node::same(rules, at_a, at_b) {
            return Ok(false);
        }
        if at_a.kind == Kind::Doctype && !same_declarations(rules, a, b)? {
            return Ok(false);
        }
        loop {
            match (next(a, at_a)?, next(b, at_b)?) {
                (Step::Node, Step::Node) => break,
                (Step::Close, Step::Close) => {}
                steps => return Ok(steps == (Step::Done, Step::Done)),
            }
        }
    }
}

/// Template content and shadow roots are not children, so neither definition sees them.
#[inline(always)]
fn next<'a>(source: &mut dyn Source<'a>, event: &mut Event<'a>) -> Result<Step> {
    loop {
        match source.read(event)? {
            Step::Node if event.kind.is_inner_tree() => skip_content(source)?,
            step => return Ok(step),
        }
    }
}

/// Reads both doctypes to their ends. Their entities and notations may come in any order.
#[cold]
fn same_declarations<'a>(rules: StrictRules, a: &mut dyn Source<'a>, b: &mut dyn Source<'a>) -> Result<bool> {
    let (a, b) = (declarations(a)?, declarations(b)?);
    let same_step = |(a, b): (&Option<Event<'a>>, &Option<Event<'a>>)| match (a, b) {
        (Some(a), Some(b)) => node::same(rules, a, b),
        _ => a.is_none() && b.is_none(),
    };
    Ok(rules == StrictRules::Whatwg || (a.len() == b.len() && a.iter().zip(&b).all(same_step)))
}

/// The steps of a doctype's content, `None` being a close, with the declarations sorted by name.
#[cold]
fn declarations<'a>(source: &mut dyn Source<'a>) -> Result<Vec<Option<Event<'a>>>> {
    let (mut steps, mut sorted) = (Vec::new(), Vec::new());
    let mut event = Event::default();
    while next(source, &mut event)? == Step::Node {
        let (key, start) = (event.name.id * 2 + u32::from(event.kind == Kind::Entity), steps.len());
        let mut open = usize::from(event.kind.is_container());
        steps.push(Some(event.clone()));
        while open > 0 {
            let is_node = next(source, &mut event)? == Step::Node;
            open = if is_node { open + usize::from(event.kind.is_container()) } else { open - 1 };
            steps.push(is_node.then(|| event.clone()));
        }
        sorted.extend((start..steps.len()).map(|step| (key, step as u32)));
    }
    sorted.sort_unstable();
    Ok(sorted.into_iter().map(|(_, step)| steps[step as usize].take()).collect())
}
