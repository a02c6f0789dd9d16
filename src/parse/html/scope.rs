//! Names that open elements pass for in the tree builder, mainly to keep the most common deep nesting linear.
//!
//! Before it opens a block such as `<div>`, the tree builder looks through the open elements for a `<p>` to close,
//! up to one that bounds the scope. Each open block did the same when it was opened, so there is no such `<p>` beyond
//! it. While the builder handles such a tag, then, open blocks can pass for an element that bounds the scope.

use html5ever::{
    ExpandedName, LocalName, expanded_name, local_name, ns,
    tokenizer::{Tag, TagKind},
};

/// It bounds the scope, and means nothing else to the rules for the tags that look for a paragraph.
pub const BOUND: ExpandedName = expanded_name!(html "marquee");

/// What an `<annotation-xml>` that holds HTML passes for. Both should bound the scope; in html5ever only this does.
pub const INTEGRATION_POINT: ExpandedName = expanded_name!(svg "foreignObject");

/// Whether the tag looks for one of those two by name, so that each must be itself.
pub fn ends_integration_point(tag: &Tag) -> bool {
    tag.kind == TagKind::EndTag && matches!(tag.name, local_name!("annotation-xml") | local_name!("foreignobject"))
}

/// The kinds of block. A tag may take for a bound those from some kind up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub enum Block {
    No,
    /// A list item looks past it for the item before.
    Transparent,
    Opaque,
    /// Above every element's kind.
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

/// The least kind of block that can pass for a bound while this tag is handled.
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
