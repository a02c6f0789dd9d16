//! Where a value defines an id, or refers to one.

use std::ops::Range;

use crate::{
    base::text::chars,
    compare::model::{Flags, ItemId, Model},
    dom::Kind,
};

/// Attributes that hold ids, separated by spaces.
const REFERENCES: &str = "for form list headers itemref popovertarget commandfor interestfor anchor \
    aria-actions aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto \
    aria-labelledby aria-owns idref idrefs linkend linkends ref rid";

/// An item, and where ids are in its value.
pub struct Mentions {
    pub item: ItemId,
    pub is_definition: bool,
    spans: Vec<Range<usize>>,
}

pub fn mentions(model: &Model, id: ItemId) -> Option<Mentions> {
    let item = Some(model.item(id))
        .filter(|it| (it.is_a(Kind::Attribute) || it.is_a(Kind::Text)) && !it.is(Flags::PATTERN))?;
    let (document, value) = (model.document(id)?, item.value);
    let name = document.name(if item.is_a(Kind::Text) { document.parent(item.node)? } else { item.node });
    let span = |word: &str| {
        let start = word.as_ptr().addr() - value.as_ptr().addr();
        start..start + word.len()
    };
    let after_hashes =
        |is_end: fn(char) -> bool| value.split('#').skip(1).filter_map(move |rest| rest.split(is_end).next()).map(span);
    let is_definition = item.is_a(Kind::Attribute) && (name.key() == "id" || name.is_xml("id"));
    let spans = match name.key() {
        "style" if item.is_a(Kind::Text) => {
            after_hashes(|c| c.is_ascii() && !(c.is_ascii_alphanumeric() || c == '-' || c == '_')).collect()
        }
        _ if item.is_a(Kind::Text) => return None,
        _ if is_definition => Vec::from([span(value)]),
        other if REFERENCES.split(' ').any(|known| known == other) => chars::words(value).map(span).collect(),
        other
            if value.starts_with('#')
                && (other.ends_with("href") || other == "usemap" || other.starts_with("data-")) =>
        {
            Vec::from([span(&value[1..])])
        }
        _ => {
            let is_in_url =
                |it: &Range<usize>| value[..it.start - 1].trim_end_matches(['"', '\'', ' ']).ends_with("url(");
            after_hashes(|c| matches!(c, ')' | '"' | '\'' | ' ')).filter(is_in_url).collect()
        }
    };
    Some(Mentions { item: id, is_definition, spans }).filter(|it| !it.spans.is_empty())
}

impl Mentions {
    pub fn ids<'a>(&self, model: &Model<'a>) -> Vec<&'a str> {
        self.spans.iter().map(|span| &model.item(self.item).value[span.clone()]).collect()
    }

    pub fn rewrite<'a>(&self, model: &mut Model<'a>, rename: &dyn Fn(&'a str) -> Option<String>) {
        let (value, mut renamed, mut copied) = (model.item(self.item).value, String::new(), 0);
        for (span, new) in self.spans.iter().filter_map(|span| Some((span, rename(&value[span.clone()])?))) {
            renamed.extend([&value[copied..span.start], &new]);
            copied = span.end;
        }
        model.rewrite(self.item, model.cx.keep(renamed + &value[copied..]));
    }
}
