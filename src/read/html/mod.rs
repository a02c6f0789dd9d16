//! HTML, on html5ever's tree builder, with scripting off as in `DOMParser`.

mod references;
mod sink;
mod tokenizer;
mod tree;

use html5ever::{
    QualName, local_name, ns,
    tokenizer::{TagKind, Token, TokenSink, TokenSinkResult, states::State},
    tree_builder::{TreeBuilder, TreeBuilderOpts, TreeSink, create_element},
};
pub use references::named_character;

use self::{
    sink::{Handle, Sink},
    tokenizer::{Mode, Tokenizer},
    tree::{Tree, TreeReader},
};
use super::{Markup, Shape};
use crate::{
    context::Cx,
    error::Result,
    limits,
    node::{Details, Kind, name},
};

pub fn parse<'a>(cx: Cx<'a>, markup: &'a Markup<'a>) -> Result<TreeReader<'a>> {
    let options = markup.options();
    let is_fragment = match options.shape {
        Some(shape) => shape == Shape::Fragment,
        None => options.context.is_some() || !starts_like_document(markup.text()),
    };
    let mut tokenizer = Tokenizer::new(markup.text());
    let (sink, builder_options) = (Sink::new(cx), TreeBuilderOpts { scripting_enabled: false, ..Default::default() });
    let builder = if is_fragment {
        let context = create_element(&sink, context_name(options.context.as_deref()), Vec::new());
        let builder = TreeBuilder::new_for_fragment(sink, context, None, builder_options);
        tokenizer.mode = match builder.tokenizer_state_for_context_elem(false) {
            State::RawData(kind) => Mode::Raw(kind),
            State::Plaintext => Mode::Plaintext,
            _ => Mode::Data,
        };
        builder
    } else {
        TreeBuilder::new(sink, builder_options)
    };
    build(&mut tokenizer, &builder, markup)?;
    let mut tree = builder.sink.finish();
    if is_fragment {
        unwrap_fragment(&mut tree);
    }
    tree.node(0).details = Some(cx.details(Details { is_html: Some(true), ..Details::default() }));
    Ok(TreeReader::new(tree, markup))
}

fn build(tokenizer: &mut Tokenizer, builder: &TreeBuilder<Handle, Sink>, markup: &Markup) -> Result<()> {
    loop {
        let start = tokenizer.at;
        let Some(token) = tokenizer.next(|| builder.adjusted_current_node_present_but_not_in_html_namespace()) else {
            continue;
        };
        let is_last = matches!(token, Token::EOFToken);
        builder.sink.origin.set(start as u32);
        builder.sink.start_tag.replace(match &token {
            Token::TagToken(tag) if tag.kind == TagKind::StartTag => Some(tag.name.clone()),
            _ => None,
        });
        match builder.process_token(token, 1) {
            TokenSinkResult::RawData(kind) => tokenizer.mode = Mode::Raw(kind),
            TokenSinkResult::Plaintext => tokenizer.mode = Mode::Plaintext,
            _ => {}
        }
        check_limits(&builder.sink, builder.is_fragment(), markup).map_err(|error| markup.place(error, start))?;
        if is_last {
            builder.end();
            return Ok(());
        }
    }
}

fn check_limits(sink: &Sink, is_fragment: bool, markup: &Markup) -> Result<()> {
    let (limits, size) = (&markup.options().limits, markup.text().len());
    // A fragment is parsed with a context element, its content and a root, which are not part of the result.
    let (extra_nodes, extra_depth) = if is_fragment { (3, 1) } else { (0, 0) };
    let tree = sink.tree.borrow();
    let nodes = (tree.nodes.len() + tree.attributes.len()).saturating_sub(extra_nodes);
    limits.check_depth((sink.deepest.get() as usize).saturating_sub(extra_depth))?;
    limits.check_nodes(nodes)?;
    // Formatting elements that are left open are copied into each later block, so a small text can make a huge tree.
    if nodes > size && (nodes - size) * 8 > limits.expansion_for(size).max(64) {
        return Err(limits::exceeded("entityExpansion", limits.expansion_for(size), "bytes of reopened elements"));
    }
    Ok(())
}

/// Whether the first tag is a doctype, `<html>`, `<head>` or `<body>`.
fn starts_like_document(text: &str) -> bool {
    /// Saves the tokenizer from copying a whole page to look at its start.
    const USUALLY_ENOUGH: usize = 1024;
    let first_tag = |text| {
        let mut tokenizer = Tokenizer::new(text);
        loop {
            match tokenizer.next(|| false) {
                Some(Token::DoctypeToken(_)) => return Some(true),
                Some(Token::TagToken(tag)) => return Some(matches!(&*tag.name, "html" | "head" | "body")),
                Some(Token::EOFToken) => return None,
                _ => {}
            }
        }
    };
    text.get(..USUALLY_ENOUGH).and_then(first_tag).or_else(|| first_tag(text)).unwrap_or(false)
}

/// `td`, `svg`, or a foreign element as `svg g` or `math mi`.
fn context_name(context: Option<&str>) -> QualName {
    let context = context.map_or(local_name!("template").to_string(), |name| name.trim_ascii().into());
    let (language, local) = context.split_once(' ').unwrap_or((&context, &context));
    match language {
        "svg" => QualName::new(None, ns!(svg), local.into()),
        "math" => QualName::new(None, ns!(mathml), local.into()),
        _ => QualName::new(None, ns!(html), local.to_ascii_lowercase().into()),
    }
}

/// The builder puts a fragment's nodes in an `<html>` in the document.
fn unwrap_fragment(tree: &mut Tree) {
    if let Some(wrapper) = tree.links.first(0) {
        tree.links.detach(wrapper);
        while let Some(child) = tree.links.first(wrapper) {
            tree.links.insert(0, child, None);
        }
    }
    let root = tree.node(0);
    (root.kind, root.name) = (Kind::Fragment, &name::FRAGMENT);
}
