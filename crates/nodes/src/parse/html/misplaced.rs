//! Keeps tags that are out of place, such as a `<td>` after a `<p>`, as elements where they are written.
//!
//! The tree builder is given such a tag again as an `<applet>`, which may stand anywhere and whose end tag closes all
//! that is in it. The sink gives the element its true name.

use html5ever::{
    LocalName, local_name,
    tokenizer::{Tag, TagKind, Token, TokenSink},
    tree_builder::TreeBuilder,
};

use super::sink::{Handle, Sink};

pub const SUBSTITUTE: LocalName = local_name!("applet");

/// How many open elements a tag may close. It keeps stray end tags from taking quadratic time.
const REACH: usize = 8;

#[derive(Default)]
pub struct Misplaced {
    /// Each with the number of tables that were open around it.
    open: Vec<(LocalName, usize)>,
    open_tables: usize,
}

/// A part of a table ends the open parts of its own level and the deeper ones.
fn table_level(name: &str) -> Option<u8> {
    match name {
        "caption" | "colgroup" | "tbody" | "tfoot" | "thead" => Some(0),
        "tr" => Some(1),
        "td" | "th" => Some(2),
        _ => None,
    }
}

impl Misplaced {
    /// To be called after the builder has had the tag.
    #[cold]
    pub fn follow(&mut self, builder: &TreeBuilder<Handle, Sink>, tag: Tag, is_lost: bool) {
        let (name, tables) = (tag.name.clone(), self.open_tables);
        let in_reach = self.open.iter().rev().take(REACH).take_while(|it| it.1 == tables);
        let ended = match (tag.kind, table_level(&name)) {
            (TagKind::EndTag, _) => in_reach.map(|it| &it.0).position(|it| *it == name).map_or(0, |at| at + 1),
            (_, level @ Some(_)) if is_lost => in_reach.take_while(|it| table_level(&it.0) >= level).count(),
            _ => 0,
        };
        (0..ended).for_each(|_| self.close(builder));
        if name == local_name!("table") {
            self.open_tables = if tag.kind == TagKind::StartTag { tables + 1 } else { tables.saturating_sub(1) };
        } else if is_lost {
            builder.sink.true_name.replace(Some(name.clone()));
            let _ = builder.process_token(Token::TagToken(Tag { name: SUBSTITUTE, ..tag }), 1);
            builder.sink.true_name.take();
            let is_void = matches!(name, local_name!("col") | local_name!("frame"));
            self.open.push((name, tables));
            if is_void {
                self.close(builder);
            }
        }
    }

    fn close(&mut self, builder: &TreeBuilder<Handle, Sink>) {
        let (kind, attrs) = (TagKind::EndTag, Vec::new());
        let tag = Tag { kind, name: SUBSTITUTE, self_closing: false, attrs, had_duplicate_attributes: false };
        let _ = builder.process_token(Token::TagToken(tag), 1);
        self.open.pop();
    }
}
