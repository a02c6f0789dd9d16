//! Any bytes give a tree that equals itself, or an error that names its place.
//!
//! A form feed, which XML forbids, ends the document. What follows it is the text of every external entity.

#![no_main]

use domeq::{Content, EqualOptions, Error, Format, Limits, Markup, MarkupOptions, Shape, code, is_equal_node};

/// Small enough that a run which reaches one is still quick.
const LIMITS: Limits = Limits { depth: 64, size: 1 << 20, nodes: Some(5_000), entity_expansion: Some(20_000) };

fn read(data: &[u8], shape: Shape, keep_entity_references: bool) -> Result<(), Error> {
    let mut parts = data.splitn(2, |&byte| byte == b'\x0C');
    let (document, external) = (parts.next().unwrap_or_default(), parts.next());
    let options = MarkupOptions {
        shape: Some(shape),
        keep_entity_references,
        limits: LIMITS,
        resolve: Some(Box::new(move |_, _| Ok(external.map(|bytes| Content::Bytes(bytes.to_vec().into()))))),
        ..MarkupOptions::default()
    };
    let markup = Markup::new(Format::Xml, Content::Bytes(document.into()), options)?;
    let normalize = keep_entity_references;
    assert!(is_equal_node(&markup, &markup, EqualOptions { normalize, ..EqualOptions::default() })?);
    Ok(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let outcomes = [(Shape::Document, false), (Shape::Document, true), (Shape::Fragment, false)]
        .map(|(shape, keeps)| read(data, shape, keeps).err());
    for error in outcomes.iter().flatten() {
        assert!(error.location().is_some(), "no place: {error}");
        assert!(!error.to_string().contains(|c: char| c.is_control() && c != '\n'), "not printable: {error:?}");
    }
    // Keeping references changes how many nodes there are, but never whether a document is well-formed.
    let [expanded, kept, _] = outcomes.map(|error| error.map(|error| error.code()));
    assert!(expanded == kept || [expanded, kept].contains(&Some(code::LIMIT_EXCEEDED)), "{expanded:?}, {kept:?}");
});
