//! From a tree to markup, as a string or as bytes.
//!
//! The writers check for the faults that they can explain clearly. Then the text is parsed again and compared with the
//! tree, since no list of rules could cover all that HTML's parser or a DTD would change.

use super::{
    encode::Encoder,
    html::{self, Charset},
    layout::Indenter,
    output::{Output, unwritable},
    verify, xml,
};
use crate::{
    base::{
        error::{Error, Result, code},
        text::{escape, visible::quoted},
    },
    dom::{Context, Document, Format, Input, Kind, Markup, Reading},
    parse::encoding,
};

/// How to write markup.
#[derive(Debug, Clone, Default)]
pub struct WriteOptions {
    /// One level of indentation, of spaces or tabs. If empty, no blank space is added or removed.
    pub indent: String,
    /// By default, the language of the tree's document.
    pub format: Option<Format>,
}

/// The encoding and the XML declaration of the markup that a tree was parsed from.
#[derive(Debug, Clone, Default)]
pub struct Provenance {
    pub encoding: Option<String>,
    has_declaration: bool,
    is_standalone: bool,
}

impl Provenance {
    pub fn of(markup: &Markup) -> Self {
        let declaration = markup.text().trim_ascii_start().strip_prefix("<?xml");
        let declaration =
            declaration.filter(|rest| rest.starts_with([' ', '\t', '\n'])).and_then(|it| it.split_once('>'));
        let standalone = declaration.and_then(|(declaration, _)| declaration.split_once("standalone"));
        Provenance {
            encoding: markup.encoding().map(String::from),
            has_declaration: declaration.is_some(),
            is_standalone: standalone.is_some_and(|(_, value)| value.contains("yes")),
        }
    }

    fn declaration(&self, encoding: Option<&str>) -> String {
        let encoding = encoding.map(|label| format!(" encoding=\"{label}\"")).unwrap_or_default();
        let standalone = if self.is_standalone { " standalone=\"yes\"" } else { "" };
        format!("<?xml version=\"1.0\"{encoding}{standalone}?>\n")
    }
}

/// Writes any input as XML or HTML that reads back as the same tree. Fails with [`code::UNWRITABLE`] if there is no
/// such markup.
pub fn to_markup(input: &dyn Input, options: &WriteOptions) -> Result<String> {
    let cx = &Context::new();
    let provenance = input.as_markup().map(Provenance::of).unwrap_or_default();
    let text = string(&Document::read(cx, input, Reading::WHOLE)?, options, &provenance)?;
    Ok(if escape::has_mark(&text) { escape::outer(&text).into() } else { text })
}

/// A tree and the language to write it in, once both are checked.
struct Job<'j, 'a> {
    document: &'j Document<'a>,
    format: Format,
}

impl<'j, 'a> Job<'j, 'a> {
    fn new(document: &'j Document<'a>, options: &WriteOptions) -> Result<Self> {
        if !options.indent.bytes().all(|byte| matches!(byte, b' ' | b'\t')) {
            return Err(Error::usage("indent must hold only spaces and tabs"));
        }
        if let kind @ (Kind::Attribute | Kind::Entity | Kind::Notation | Kind::Namespace) = document.kind(0) {
            return Err(unwritable(format!("a lone {} has no markup", kind.noun())));
        }
        let own_format = if document.is_html() { Format::Html } else { Format::Xml };
        Ok(Job { document, format: options.format.unwrap_or(own_format) })
    }

    fn write(&self, start: &str, indent: &str, encoder: Option<&Encoder>, charset: Charset) -> Result<String> {
        let (out, layout) =
            (Output::new(start, self.format, encoder), Indenter::new(self.document, self.format, indent));
        match self.format {
            Format::Xml => xml::write(self.document, out, layout),
            Format::Html => html::write(self.document, out, layout, charset),
        }
    }

    /// The text with nothing added for layout or encoding, once it is known to read back as the tree.
    fn verified(&self, start: &str) -> Result<String> {
        let text = self.write(start, "", None, Charset::Kept)?;
        verify::reads_back(self.document, self.format, &text)?;
        Ok(text)
    }
}

/// The markup as a string, escaped as in `base::text::escape`.
pub fn string(document: &Document, options: &WriteOptions, provenance: &Provenance) -> Result<String> {
    let job = Job::new(document, options)?;
    // A string needs no declaration, but `standalone` decides whether a DTD counts past a parameter entity.
    let has_parameters = |id| document.details(id).and_then(|it| it.internal_subset).is_some_and(|it| it.contains('%'));
    let is_declared = job.format == Format::Xml && provenance.is_standalone && document.children(0).any(has_parameters);
    let start = if is_declared { provenance.declaration(None) } else { String::new() };
    let text = job.verified(&start)?;
    if options.indent.is_empty() { Ok(text) } else { job.write(&start, &options.indent, None, Charset::Kept) }
}

/// The markup as bytes that tell a reader their encoding.
pub fn bytes(
    document: &Document,
    options: &WriteOptions,
    provenance: &Provenance,
    asked: Option<&str>,
) -> Result<Vec<u8>> {
    let job = Job::new(document, options)?;
    let label = asked.or(provenance.encoding.as_deref()).unwrap_or("utf-8");
    let unknown =
        || Error::new(code::INVALID_ENCODING, format!("the encoding {} is not one that we can write", quoted(label)));
    // XML's names, because they keep ASCII and Latin-1 apart from windows-1252.
    let encoder = Encoder::new(encoding::canonical_name(label, Format::Xml).ok_or_else(unknown)?);
    let (label, is_document) = (encoder.label(), document.kind(0) == Kind::Document);
    let is_declared = label != "UTF-8" || is_document && (provenance.has_declaration || asked.is_some());
    let start = match job.format {
        Format::Xml if is_document && is_declared => provenance.declaration(Some(&label)),
        Format::Xml if is_declared => Provenance::default().declaration(Some(&label)).trim_end().into(),
        _ => String::new(),
    };
    job.verified(if is_document { &start } else { "" })?;
    // A `<meta>` is added only if the bytes would be misread without it.
    let attempts: &[Charset] = match job.format {
        Format::Html if label != "UTF-16" => &[Charset::Corrected(&label), Charset::Added(&label)],
        _ => &[Charset::Kept],
    };
    for &charset in attempts {
        let text = job.write(&start, &options.indent, Some(&encoder), charset)?;
        let text = escape::outer(&text);
        let bytes = encoder.encode(&text);
        if encoding::decode(bytes.as_slice().into(), job.format, None, "").is_ok_and(|read| read.text == text) {
            return Ok(bytes);
        }
    }
    Err(unwritable(format!("the markup would not read back the same from {label}; save it as UTF-8 or UTF-16")))
}
