//! HTML, on html5ever's tree builder.

mod atoms;
mod budget;
mod build;
mod doctype;
mod formatting;
mod losses;
mod misplaced;
pub mod noscript;
mod opening;
mod references;
mod scope;
mod selected;
mod sink;
#[cfg(test)]
mod tests;
mod tokenizer;
mod tree;

pub use doctype::implies_quirks;
use html5ever::{
    QualName, expanded_name, local_name, ns,
    tree_builder::{TreeBuilder, TreeBuilderOpts, TreeSink, create_element},
};
pub use opening::{Opening, opening};
pub use references::named_character;

use self::{
    budget::Budget,
    build::{Build, OnLoss},
    losses::Losses,
    sink::Sink,
    tree::{HtmlTree, TreeReader},
};
use crate::{
    base::error::Result,
    dom::{Cx, Details, Kind, Markup, Shape, name},
};

/// The elements whose content is text up to their end tag, with scripting off.
pub const RAW_TEXT: [&str; 8] = ["script", "style", "textarea", "title", "xmp", "iframe", "noembed", "noframes"];

/// With no shape and no context, markup that does not start like a document is read in the first context that drops
/// none of it. A wrong guess is given up at the first token that it drops.
pub fn parse<'a>(
    cx: Cx<'a>,
    markup: &'a Markup<'a>,
    shape: Option<Shape>,
    context: Option<&str>,
) -> Result<TreeReader<'a>> {
    let read = |context, on_loss| parse_in(cx, markup, context, on_loss);
    let first = (shape.is_none() && context.is_none()).then(|| opening(markup.text()));
    let guesses: &[Option<&str>] = match first {
        Some(Opening::Content) => &[Some("template"), None],
        Some(Opening::TablePart) => &[Some("template"), Some("tbody"), Some("table")],
        _ => &[],
    };
    for &context in guesses {
        let losses = Losses::new(context.is_none(), context.is_some() && first == Some(Opening::Content));
        if let (tree, true) = read(context, OnLoss::Stop(losses))? {
            return Ok(TreeReader::new(tree, markup));
        }
    }
    let (tree, _) = match (shape, first) {
        (Some(Shape::Document), _) | (_, Some(Opening::Page | Opening::PagePart)) => read(None, OnLoss::Drop),
        (_, None) => read(context.or(Some("template")), OnLoss::Drop),
        _ => read(Some("body"), OnLoss::Keep(Losses::default(), Default::default())),
    }?;
    Ok(TreeReader::new(tree, markup))
}

/// A fragment in that context, or with none a document, and whether it was read to its end.
fn parse_in<'a>(cx: Cx<'a>, markup: &Markup, context: Option<&str>, on_loss: OnLoss) -> Result<(HtmlTree<'a>, bool)> {
    let (context, noscripts) = (context.map(context_name), markup.noscripts.get());
    let scripting = markup.options().scripting.unwrap_or(noscripts.is_some_and(|it| it.all_are_raw()));
    let (sink, builder_options) =
        (Sink::new(cx), TreeBuilderOpts { scripting_enabled: scripting, ..Default::default() });
    let builder = match context.clone() {
        Some(context) => {
            let context = create_element(&sink, context, Vec::new());
            TreeBuilder::new_for_fragment(sink, context, None, builder_options)
        }
        None => TreeBuilder::new(sink, builder_options),
    };
    let budget = Budget::new(markup, &builder.sink);
    let is_in_select = context.as_ref().is_some_and(|name| name.expanded() == expanded_name!(html "select"));
    if !(Build { cx, builder: &builder, markup, budget: &budget, is_in_select, scripting }).run(on_loss)? {
        return Ok((HtmlTree::default(), false));
    }
    if builder.sink.has_element(local_name!("selectedcontent")) {
        fill_selected_content(&builder.sink, markup, &budget)?;
    }
    let is_quirks = builder.sink.is_quirks.get();
    let mut tree = builder.sink.finish();
    if context.is_some() {
        unwrap_fragment(&mut tree);
    } else if is_quirks {
        note_forced_quirks(cx, &mut tree);
    }
    tree.node(0).details = Some(cx.details(Details { is_html: Some(true), ..Details::default() }));
    Ok((tree, true))
}

fn note_forced_quirks<'a>(cx: Cx<'a>, tree: &mut HtmlTree<'a>) {
    if let Some(doctype) = tree.nodes.iter_mut().find(|node| node.kind == Kind::Doctype) {
        let details = doctype.details.cloned().unwrap_or_default();
        let forces_quirks = !implies_quirks(cx, doctype.name.node_name, &details);
        doctype.details = Some(cx.details(Details { forces_quirks, ..details }));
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
fn context_name(context: &str) -> QualName {
    let context = context.trim_ascii();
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
