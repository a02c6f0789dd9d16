//! What HTML's attributes mean, where two spellings give the same page.

use std::borrow::Cow;

use super::{
    controls,
    style::{self, Content},
    token_sets::{self, Tokens},
};
use crate::dom::{Document, Kind, NodeId, ns};

/// The elements on which an attribute counts by presence, from the standard's index and its obsolete features.
/// Empty means all.
fn boolean_on(attribute: &str) -> Option<&'static str> {
    Some(match attribute {
        "autofocus" | "hidden" | "inert" | "itemscope" => "",
        "allowfullscreen" => "iframe",
        "alpha" | "checked" | "webkitdirectory" => "input",
        "async" | "defer" | "nomodule" => "script",
        "autoplay" | "controls" | "loop" | "muted" | "playsinline" => "audio video",
        "compact" => "dir dl menu ol ul",
        "default" => "track",
        "disablepictureinpicture" | "disableremoteplayback" => "audio video",
        "disabled" => "button fieldset input link optgroup option select textarea",
        "formnovalidate" => "button input",
        "ismap" => "img",
        "multiple" => "input select",
        "nohref" => "area",
        "noresize" => "frame",
        "noshade" => "hr",
        "novalidate" => "form",
        "nowrap" => "td th",
        "open" => "details dialog",
        "readonly" => "input textarea",
        "required" => "input select textarea",
        "reversed" => "ol",
        "selected" => "option",
        "shadowrootclonable" | "shadowrootdelegatesfocus" | "shadowrootserializable" => "template",
        _ => return None,
    })
}

/// Whether an HTML element of this name has no end tag.
#[rustfmt::skip]
pub fn is_void(name: &str) -> bool {
    matches!(name, "area" | "base" | "basefont" | "bgsound" | "br" | "col" | "embed" | "frame" | "hr" | "img" | "input"
        | "keygen" | "link" | "meta" | "param" | "source" | "track" | "wbr")
}

/// The element's local name, if it is an HTML element. Some DOMs and plain trees leave the namespace out.
pub fn tag<'a>(document: &Document<'a>, id: NodeId) -> Option<&'a str> {
    let name = document.name(id);
    (document.kind(id) == Kind::Element && matches!(name.namespace, None | Some(ns::HTML))).then(|| name.key())
}

/// The form in which an attribute's value is compared, or nothing if it is as good as absent.
pub fn attribute_value<'a>(
    document: &Document<'a>,
    attribute: NodeId,
    value: &'a str,
    is_empty_value_none: bool,
) -> Option<Cow<'a, str>> {
    let name = document.name(attribute);
    let Some(element) = document.parent(attribute).filter(|_| name.namespace.is_none()) else {
        return Some(value.into());
    };
    let is_on = |elements: &str| {
        tag(document, element).is_some_and(|tag| elements.is_empty() || elements.split(' ').any(|it| it == tag))
    };
    let canonical = match name.key() {
        "class" => token_sets::canonical(value, Tokens::Names),
        "style" => style::canonical(value, Content::Declarations).into(),
        "value" if is_empty_value_none && is_on("input") && controls::is_empty_value_none(document, element) => {
            value.into()
        }
        "nonce" => return Some(document.details(element).and_then(|it| it.hidden_nonce).unwrap_or(value).into()),
        "hidden" if value.eq_ignore_ascii_case("until-found") => return Some("until-found".into()),
        other => {
            if let Some(tokens) = token_sets::of(document, attribute) {
                return Some(token_sets::canonical(value, tokens));
            }
            // On other elements, custom ones above all, only the standard's two spellings are sure to mean the same.
            let is_boolean = |elements| is_on(elements) || value.eq_ignore_ascii_case(other);
            return Some(if boolean_on(other).is_some_and(is_boolean) { "" } else { value }.into());
        }
    };
    Some(canonical).filter(|canonical| !canonical.is_empty())
}

/// Where a `style` element holds a style sheet.
pub const SHEET_NAMESPACES: [Option<&str>; 3] = [Some(ns::HTML), Some(ns::SVG), None];

/// Whether it is a `<style>` whose text is read as CSS. One with a `style` of its own may show that text too.
pub fn is_sheet(document: &Document, id: NodeId) -> bool {
    let name = document.name(id);
    document.kind(id) == Kind::Element
        && name.key() == "style"
        && SHEET_NAMESPACES.contains(&name.namespace)
        && document.attribute(id, "type").is_none_or(|it| it.is_empty() || it.eq_ignore_ascii_case("text/css"))
        && document.attribute(id, "style").is_none()
}

/// The content of a `<template shadowrootmode="open">`, which a browser makes its parent's shadow root.
pub fn declared_shadow_root(document: &Document, template: NodeId) -> Option<NodeId> {
    let content =
        document.inner_tree(template, Kind::TemplateContent).filter(|_| tag(document, template) == Some("template"))?;
    document
        .attribute(template, "shadowrootmode")
        .is_some_and(|mode| mode.eq_ignore_ascii_case("open"))
        .then_some(content)
}
