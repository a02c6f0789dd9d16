//! HTML, on html5ever's tree builder, with scripting off as in `DOMParser`.

mod atoms;
mod budget;
mod doctype;
mod formatting;
mod opening;
mod references;
mod scope;
mod selected;
mod sink;
#[cfg(test)]
mod tests;
mod tokenizer;
mod tree;

use std::cell::Cell;

use html5ever::{
    QualName, expanded_name, local_name, ns,
    tokenizer::{TagKind, Token, TokenSink, TokenSinkResult, states::State},
    tree_builder::{TreeBuilder, TreeBuilderOpts, TreeSink, create_element},
};
pub use opening::{Opening, opening};
pub use references::named_character;

use self::{
    budget::Budget,
    scope::Block,
    sink::{Handle, Sink},
    tokenizer::{Mode, Tokenizer},
    tree::{HtmlTree, TreeReader},
};
use crate::{
    base::error::Result,
    dom::{Cx, Details, Kind, Markup, Shape, name},
};

/// The elements whose content is text up to their end tag, with scripting off.
pub const RAW_TEXT: [&str; 8] = ["script", "style", "textarea", "title", "xmp", "iframe", "noembed", "noframes"];

pub fn parse<'a>(
    cx: Cx<'a>,
    markup: &'a Markup<'a>,
    shape: Option<Shape>,
    context: Option<&str>,
) -> Result<TreeReader<'a>> {
    let is_fragment = match shape {
        Some(shape) => shape == Shape::Fragment,
        None => context.is_some() || !opening(markup.text()).is_document(),
    };
    let context = is_fragment.then(|| context_name(context));
    let (sink, builder_options) = (Sink::new(cx), TreeBuilderOpts { scripting_enabled: false, ..Default::default() });
    let builder = match context.clone() {
        Some(context) => {
            let context = create_element(&sink, context, Vec::new());
            TreeBuilder::new_for_fragment(sink, context, None, builder_options)
        }
        None => TreeBuilder::new(sink, builder_options),
    };
    let budget = Budget::new(markup, &builder.sink);
    let is_in_select = context.is_some_and(|name| name.expanded() == expanded_name!(html "select"));
    build(&builder, markup, &budget, is_in_select)?;
    if builder.sink.has_element(local_name!("selectedcontent")) {
        fill_selected_content(&builder.sink, markup, &budget)?;
    }
    let mut tree = builder.sink.finish();
    if is_fragment {
        unwrap_fragment(&mut tree);
    }
    tree.node(0).details = Some(cx.details(Details { is_html: Some(true), ..Details::default() }));
    Ok(TreeReader::new(tree, markup))
}

/// Feeds the tree builder every token. `is_in_select` tells that a `<select>` is the context.
#[inline(never)]
fn build(builder: &TreeBuilder<Handle, Sink>, markup: &Markup, budget: &Budget, is_in_select: bool) -> Result<()> {
    let (sink, refusal) = (&builder.sink, Cell::new(None));
    let new_atom = |name: &str, count| {
        let checked = markup.options().limits.check_names(count).map_err(|error| refusal.set(Some(error)));
        checked.ok().map(|()| sink.atoms.borrow_mut().add(name))
    };
    let is_in_foreign_content = || builder.adjusted_current_node_present_but_not_in_html_namespace();
    let mut tokenizer = Tokenizer::new(markup.text(), &new_atom);
    tokenizer.has_patterns = markup.has_patterns;
    tokenizer.mode = match builder.is_fragment().then(|| builder.tokenizer_state_for_context_elem(false)) {
        Some(State::RawData(kind)) => Mode::Raw(kind),
        Some(State::Plaintext) => Mode::Plaintext,
        _ => Mode::Data,
    };
    let mut uncounted = formatting::Uncounted::default();
    loop {
        let start = tokenizer.at;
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
        sink.bounds
            .set(tag.map_or(Block::Never, |tag| scope::bounds_for(tag, || sink.has_element(local_name!("select")))));
        sink.ends_integration_point.set(tag.is_some_and(scope::ends_integration_point));
        sink.start_tag.replace(start_tag);
        match builder.process_token(token, 1) {
            TokenSinkResult::RawData(kind) => tokenizer.mode = Mode::Raw(kind),
            TokenSinkResult::Plaintext => tokenizer.mode = Mode::Plaintext,
            _ => {}
        }
        budget.check(sink).map_err(|error| markup.place(error, start))?;
        if is_last {
            builder.end();
            return Ok(());
        }
    }
}

fn fill_selected_content(sink: &Sink, markup: &Markup, budget: &Budget) -> Result<()> {
    let copies = selected::copies_to_make(&sink.tree.borrow());
    for (option, target) in copies {
        let size = selected::copy_children(&mut sink.tree.borrow_mut(), option, target);
        sink.value_bytes.update(|bytes| bytes.saturating_add(size));
        let origin = sink.tree.borrow_mut().node(target).origin;
        budget.check(sink).map_err(|error| markup.place(error, origin as usize))?;
    }
    Ok(())
}

/// `td`, `svg`, or a foreign element as `svg g` or `math mi`.
fn context_name(context: Option<&str>) -> QualName {
    let context = context.unwrap_or("template").trim_ascii();
    let (language, local) = context.split_once(' ').unwrap_or((context, context));
    match language {
        "svg" => QualName::new(None, ns!(svg), local.into()),
        "math" => QualName::new(None, ns!(mathml), local.into()),
        _ => QualName::new(None, ns!(html), local.to_ascii_lowercase().into()),
    }
}

/// The builder puts a fragment's nodes in an `<html>` in the document.
fn unwrap_fragment(tree: &mut HtmlTree) {
    if let Some(wrapper) = tree.links.first(0) {
        tree.links.detach(wrapper);
        tree.links.move_children(wrapper, 0);
    }
    let root = tree.node(0);
    (root.kind, root.name) = (Kind::Fragment, &name::FRAGMENT);
}
