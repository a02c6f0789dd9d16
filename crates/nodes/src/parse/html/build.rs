//! The loop that feeds the tree builder every token.

use std::cell::Cell;

use html5ever::{
    local_name,
    tokenizer::{TagKind, Token, TokenSink, TokenSinkResult, states::State},
    tree_builder::{NodeOrText, TreeBuilder},
};

use super::{
    budget::Budget,
    formatting,
    losses::{Losses, Seen},
    misplaced::Misplaced,
    scope::{self, Block},
    sink::{Handle, Sink},
    tokenizer::{Mode, Tokenizer},
};
use crate::{
    base::error::Result,
    dom::{Cx, Details, Markup},
};

/// What to do about a token that the context has no place for.
pub enum OnLoss {
    /// As the standard says.
    Drop,
    Stop(Losses),
    Keep(Losses, Misplaced),
}

pub struct Build<'b, 'a> {
    pub cx: Cx<'a>,
    pub builder: &'b TreeBuilder<Handle, Sink<'a>>,
    pub markup: &'b Markup<'b>,
    pub budget: &'b Budget,
    /// Whether a `<select>` is the context.
    pub is_in_select: bool,
    pub scripting: bool,
}

impl Build<'_, '_> {
    /// False if it stopped at a loss.
    #[inline(never)]
    pub fn run(&self, mut on_loss: OnLoss) -> Result<bool> {
        let &Build { builder, markup, budget, is_in_select, scripting, .. } = self;
        let (sink, refusal) = (&builder.sink, Cell::new(None));
        let new_atom = |name: &str, count| {
            let checked = markup.options().limits.check_names(count).map_err(|error| refusal.set(Some(error)));
            checked.ok().map(|()| sink.atoms.borrow_mut().add(name))
        };
        let is_in_foreign_content = || builder.adjusted_current_node_present_but_not_in_html_namespace();
        let mut tokenizer = Tokenizer::new(markup.text(), &new_atom);
        tokenizer.has_patterns = markup.has_patterns;
        tokenizer.mode = match builder.is_fragment().then(|| builder.tokenizer_state_for_context_elem(scripting)) {
            Some(State::RawData(kind)) => Mode::Raw(kind),
            Some(State::Plaintext) => Mode::Plaintext,
            _ => Mode::Data,
        };
        let mut uncounted = formatting::Uncounted::default();
        loop {
            let (start, is_raw) = (tokenizer.at, !matches!(tokenizer.mode, Mode::Data));
            let Some(token) = tokenizer.next(is_in_foreign_content) else {
                refusal.take().map_or(Ok(()), |error| Err(markup.place(error, start)))?;
                continue;
            };
            let is_last = matches!(token, Token::EOFToken);
            let tag = if let Token::TagToken(tag) = &token { Some(tag) } else { None };
            let start_tag = tag.filter(|tag| tag.kind == TagKind::StartTag).map(|tag| tag.name.clone());
            // The standard ignores this tag, and html5ever does not.
            if is_in_select && start_tag == Some(local_name!("input")) && !is_in_foreign_content() {
                continue;
            }
            tag.inspect(|tag| uncounted.add(builder, tag));
            sink.origin.set(start as u32);
            sink.bounds.set(
                tag.map_or(Block::Never, |tag| scope::bounds_for(tag, || sink.has_element(local_name!("select")))),
            );
            sink.ends_integration_point.set(tag.is_some_and(scope::ends_integration_point));
            let is_noscript = start_tag == Some(local_name!("noscript"));
            sink.start_tag.replace(start_tag);
            sink.made.set(None);
            let copy = tag.filter(|_| matches!(on_loss, OnLoss::Keep(..))).cloned();
            let seen = match &on_loss {
                OnLoss::Drop => Seen::Other,
                OnLoss::Stop(losses) | OnLoss::Keep(losses, _) => losses.see(&token, is_raw),
            };
            match builder.process_token(token, 1) {
                TokenSinkResult::RawData(kind) => tokenizer.mode = Mode::Raw(kind),
                TokenSinkResult::Plaintext => tokenizer.mode = Mode::Plaintext,
                _ => {}
            }
            match &mut on_loss {
                OnLoss::Drop => {}
                OnLoss::Stop(losses) => {
                    if losses.is_lost(&seen, sink) {
                        return Ok(false);
                    }
                }
                OnLoss::Keep(losses, misplaced) => {
                    let is_lost = losses.is_lost(&seen, sink);
                    copy.into_iter().for_each(|tag| misplaced.follow(builder, tag, is_lost));
                }
            }
            if let Some(id) = sink.made.get().filter(|_| is_noscript) {
                tokenizer.at += self.open_noscript(id, &markup.text()[tokenizer.at..]);
            }
            budget.check(sink).map_err(|error| markup.place(error, start))?;
            if is_last {
                builder.end();
                return Ok(true);
            }
        }
    }

    /// Called after a `<noscript>` start tag. Gives the length of the content that it took as text.
    #[cold]
    fn open_noscript(&self, id: u32, rest: &str) -> usize {
        let sink = &self.builder.sink;
        let text = self.markup.noscripts.get().filter(|_| !self.scripting).and_then(|it| it.raw_content(rest));
        if !sink.tree.borrow_mut().node(id).name.is_html() {
            return 0;
        }
        if self.scripting || text.is_some() {
            sink.tree.borrow_mut().node(id).details =
                Some(self.cx.details(Details { scripting: true, ..Details::default() }));
        }
        text.inspect(|&text| sink.insert(id, NodeOrText::AppendText(text.into()), None)).map_or(0, str::len)
    }
}
