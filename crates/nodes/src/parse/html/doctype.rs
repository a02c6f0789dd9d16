//! The tokenizer's DOCTYPE states, and the mode that a doctype calls for.

use html5ever::{
    tendril::StrTendril,
    tokenizer::{Doctype, Token, TokenSink},
    tree_builder::TreeBuilder,
};

use super::sink::Sink;
use crate::dom::{Cx, Details};

/// Whether a well-formed doctype with this name and these identifiers puts a page in quirks mode.
#[cold]
pub fn implies_quirks(cx: Cx, name: &str, ids: &Details) -> bool {
    let [name, public_id, system_id] =
        [Some(name), ids.public_id, ids.system_id].map(|text| text.filter(|it| !it.is_empty()).map(Into::into));
    let builder = TreeBuilder::new(Sink::new(cx), Default::default());
    let _ = builder.process_token(Token::DoctypeToken(Doctype { name, public_id, system_id, force_quirks: false }), 1);
    builder.sink.is_quirks.get()
}

/// `text` is what stands between `<!doctype` and `>`, or the end of the input if it is not closed.
#[cold]
pub fn token(text: &str, is_closed: bool) -> Doctype {
    let mut doctype = Doctype::default();
    doctype.force_quirks = read(text, is_closed, &mut doctype).is_none();
    doctype
}

/// Gives nothing where the states force quirks mode.
#[cold]
fn read(text: &str, is_closed: bool, doctype: &mut Doctype) -> Option<()> {
    let text = text.trim_ascii_start();
    let name = text.split_ascii_whitespace().next()?;
    doctype.name = Some(name.to_ascii_lowercase().into());
    let mut rest = text[name.len()..].trim_ascii_start();
    if !rest.is_empty() {
        let (keyword, ids) = rest.split_at_checked("public".len())?;
        rest = ids.trim_ascii_start();
        let is_public = keyword.eq_ignore_ascii_case("public");
        if is_public {
            rest = identifier(rest, &mut doctype.public_id)?;
        }
        if keyword.eq_ignore_ascii_case("system") || (is_public && !rest.is_empty()) {
            rest = identifier(rest, &mut doctype.system_id)?;
        } else if !is_public {
            return None;
        }
    }
    (is_closed || !rest.is_empty()).then_some(())
}

/// Sets `id` to the quoted text, and gives what follows it if it is closed.
fn identifier<'t>(text: &'t str, id: &mut Option<StrTendril>) -> Option<&'t str> {
    let quote = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    *id = text[1..].split(quote).next().map(Into::into);
    Some(text[1..].split_once(quote)?.1.trim_ascii_start())
}
