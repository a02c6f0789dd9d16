//! Substitute names that the tree builder is given for open elements, mainly to keep deep nesting of blocks linear.
//!
//! Before it opens a block such as `<div>`, the tree builder looks through the open elements for a `<p>` to close,
//! up to one that bounds the scope. Each open block did the same when it was opened, so there is no such `<p>` beyond
//! it. While the builder handles such a tag, then, open blocks can be reported as scope boundaries, which ends the
//! search at once.

use html5ever::{
    ExpandedName, LocalName, expanded_name, local_name, ns,
    tokenizer::{Tag, TagKind},
};

/// The substitute for a block: a scope boundary that the tags which search for a `<p>` have no other rule for.
pub const BOUND: ExpandedName = expanded_name!(html "marquee");

/// The substitute for an `<annotation-xml>` that holds HTML, which html5ever fails to treat as a scope boundary.
pub const INTEGRATION_POINT: ExpandedName = expanded_name!(svg "foreignObject");

/// True for the end tag of either element, which must see their real names.
pub fn ends_integration_point(tag: &Tag) -> bool {
    tag.kind == TagKind::EndTag && matches!(tag.name, local_name!("annotation-xml") | local_name!("foreignobject"))
}

/// The kinds of block, in order. For each tag, the blocks from some kind upward count as scope boundaries.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub enum Block {
    No,
    /// A list item's search for the previous item goes on past it.
    Transparent,
    Opaque,
    /// No element has this kind, so as a threshold it turns substitution off.
    #[default]
    Never,
}

/// The kind of an HTML element.
pub fn block(name: &LocalName) -> Block {
    match *name {
        local_name!("div") | local_name!("address") => Block::Transparent,
        local_name!("article")
        | local_name!("aside")
        | local_name!("blockquote")
        | local_name!("center")
        | local_name!("details")
        | local_name!("dl")
        | local_name!("fieldset")
        | local_name!("figure")
        | local_name!("footer")
        | local_name!("header")
        | local_name!("main")
        | local_name!("menu")
        | local_name!("nav")
        | local_name!("ol")
        | local_name!("pre")
        | local_name!("section")
        | local_name!("summary")
        | local_name!("ul") => Block::Opaque,
        _ => Block::No,
    }
}

/// The lowest kind of block that counts as a scope boundary while this tag is handled.
pub fn bounds_for(tag: &Tag, has_seen_select: impl Fn() -> bool) -> Block {
    match tag.name {
        local_name!("p") => Block::Transparent,
        _ if tag.kind == TagKind::EndTag => Block::Never,
        // It also looks for a `<select>`, which an open block does not rule out.
        local_name!("hr") if !has_seen_select() => Block::Transparent,
        local_name!("li") | local_name!("dd") | local_name!("dt") => Block::Opaque,
        local_name!("h1")
        | local_name!("h2")
        | local_name!("h3")
        | local_name!("h4")
        | local_name!("h5")
        | local_name!("h6") => Block::Transparent,
        _ if block(&tag.name) != Block::No => Block::Transparent,
        _ => Block::Never,
    }
}
