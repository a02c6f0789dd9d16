//! Text that holds markup, and is compared as the tree that it spells.
//!
//! All such texts of a comparison are parsed into one model of their own, and each is replaced by its class there. So
//! equal markup has equal text, in linear time. Where classes do not settle it, two texts are compared on demand.

use super::{
    matching::Pair,
    model::{Flags, ItemId, MarkedDocument, Model},
    operands::Operands,
    sides::Sides,
    variants::Variant,
};
use crate::{
    base::{
        error::{Result, code},
        text::{chars, escape},
    },
    dom::{Content, Context, Document, Format, Kind, Markup, MarkupOptions, Reading, Shape},
    parse::xml,
    rules::{Options, Rules, Settings, within::Scope},
};

/// Starts the text that stands for some markup. No input can hold it.
const MARK: &str = "\u{FFFF}<";

pub fn is_embedded(value: &str) -> bool {
    value.starts_with(MARK)
}

/// The options for the markup in a scope: those of the comparison, with that language's rules. Markup that is embedded
/// in it is only text, so nothing recurses.
fn options_in<'o>(settings: &Settings<'o>, scope: Scope, format: Format) -> Options<'o> {
    let mut options = settings.options.clone();
    options.within.iter_mut().for_each(|entry| entry.embedded = None);
    Options {
        rules: Some(if format == Format::Html { Rules::Html } else { Rules::Xml }),
        tolerance: settings.tolerance_between([scope; 2]),
        whitespace: settings.own_whitespace(scope).or(options.whitespace),
        collation: settings.collation_uri(scope).cloned(),
        items_equal: None,
        adapt_markup: false,
        ..options
    }
}

fn markup(text: &str, format: Format) -> Result<Markup<'static>> {
    let shape = (format == Format::Xml && !xml::has_prolog(text)).then_some(Shape::Fragment);
    Markup::new(format, Content::Escaped(chars::trim(text).into()), MarkupOptions { shape, ..MarkupOptions::default() })
}

/// Text that is not well-formed stays text.
fn unless_malformed<T>(read: Result<T>) -> Result<Option<T>> {
    read.map(Some).or_else(|error| if error.code() == code::MALFORMED_XML { Ok(None) } else { Err(error) })
}

/// Replaces each embedded text by its class. Tells whether texts of different classes may still match.
pub fn canonicalize(model: &mut Model) -> Result<bool> {
    let (settings, mut is_loose) = (model.settings, false);
    if settings.within.iter().all(|entry| entry.embedded.is_none()) {
        return Ok(false);
    }
    let mut groups: Vec<(Scope, Format, Vec<ItemId>)> = Vec::new();
    for id in 0..model.len() {
        let (item, scope) = (model.item(id), model.scope(id));
        let is_text = [Kind::Text, Kind::Cdata, Kind::Attribute].into_iter().any(|kind| item.is_a(kind));
        let is_literal = !item.is(Flags::PATTERN | Flags::TYPED) && !item.value.contains(escape::REFERENCE);
        let Some(format) = settings.embedded_in(scope).filter(|_| is_text && is_literal) else { continue };
        match groups.iter_mut().find(|group| group.0 == scope) {
            Some(group) => group.2.push(id),
            None => groups.push((scope, format, vec![id])),
        }
    }
    for (number, (scope, format, ids)) in groups.into_iter().enumerate() {
        let options = options_in(settings, scope, format);
        let mut sources = Vec::new();
        for id in ids {
            sources.extend(unless_malformed(markup(model.item(id).value, format))?.map(|source| (id, source)));
        }
        let cx = &Context::new();
        let (mut read, mut documents) = (Vec::new(), Vec::new());
        for (id, source) in &sources {
            if let Some(document) = unless_malformed(Document::read(cx, source, Reading::WHOLE))? {
                read.push(*id);
                documents.push(document);
            }
        }
        let inner = Settings::for_embedded(cx, &options, &documents.iter().collect::<Vec<_>>())?;
        let trees = MarkedDocument::all(documents, &inner)?;
        settings.unmatched.include(&inner.unmatched);
        let mut pool = Model::new(cx, &inner, Variant::default());
        pool.add_each(&trees)?;
        for (id, root) in read.into_iter().zip(pool.parts(0)) {
            model.rewrite(id, model.cx.keep(format!("{MARK}{number} {}", pool.class(root))));
        }
        is_loose |= pool.is_loose || options.generated_ids || options.generated_ids_matching.is_some();
    }
    Ok(is_loose)
}

/// Whether two embedded texts of different classes match.
pub fn texts_match(model: &Model, pair: Pair) -> Result<bool> {
    let mut are_equal = false;
    if model.has_loose_embedded {
        with_sides(model, pair, &mut |sides, settings| sides.are_equal(settings).map(|it| are_equal = it.0))?;
    }
    Ok(are_equal)
}

pub type Visit<'v> = &'v mut dyn for<'a> FnMut(&Sides<'a>, &'a Settings<'a>) -> Result<()>;

/// Reads two texts as the sides of a comparison of their own. Does nothing unless both are embedded markup.
pub fn with_sides(model: &Model, (expected, actual): Pair, visit: Visit) -> Result<()> {
    let (scope, texts) = (model.scope(expected), [expected, actual].map(|id| model.original(id)));
    let are_both = is_embedded(model.item(expected).value) && is_embedded(model.item(actual).value);
    let Some(format) = model.settings.embedded_in(scope).filter(|_| are_both) else { return Ok(()) };
    let (options, sources) =
        (options_in(model.settings, scope, format), [markup(texts[0], format)?, markup(texts[1], format)?]);
    let cx = &Context::new();
    let documents =
        vec![Document::read(cx, &sources[0], Reading::WHOLE)?, Document::read(cx, &sources[1], Reading::WHOLE)?];
    let settings = Settings::for_embedded(cx, &options, &[&documents[0], &documents[1]])?;
    let operands = Operands::marked(documents, settings)?;
    visit(&Sides::whole(cx, &operands), &operands.settings)
}
