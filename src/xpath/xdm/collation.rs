//! Collations, by URI.

use crate::base::{
    error::{Error, Result},
    host::{self, UcaSettings},
    text::visible::quoted,
};

const FUNCTIONS: &str = "http://www.w3.org/2005/xpath-functions/collation/";
const UCA: &str = "http://www.w3.org/2013/collation/UCA";

pub enum Collation {
    Codepoint,
    AsciiCaseInsensitive,
    /// Strings are equal if `fn:lower-case` makes them so.
    UnicodeCaseInsensitive,
    /// The Unicode Collation Algorithm at its last level, where only canonically equivalent strings are equal.
    Identical,
    Uca(host::Collator),
}

impl Collation {
    pub fn named(uri: &str) -> Result<Collation> {
        let unsupported = |why: &str| Error::new("FOCH0002", format!("the collation {} {why}", quoted(uri)));
        match (uri.strip_prefix(FUNCTIONS), uri.split_once('?').unwrap_or((uri, ""))) {
            (Some("codepoint"), _) => Ok(Collation::Codepoint),
            (Some("html-ascii-case-insensitive"), _) => Ok(Collation::AsciiCaseInsensitive),
            (Some("unicode-case-insensitive"), _) => Ok(Collation::UnicodeCaseInsensitive),
            (_, (UCA, parameters)) => uca(parameters, &unsupported),
            _ => Err(unsupported("is not known")),
        }
    }
}

/// Functions and Operators, "The Unicode Collation Algorithm". What cannot be honoured is passed over, unless
/// `fallback=no`.
fn uca(parameters: &str, unsupported: &dyn Fn(&str) -> Error) -> Result<Collation> {
    let mut settings = UcaSettings::default();
    let (mut strength, mut has_case_level, mut may_fall_back, mut refused) = (3, false, true, None);
    let (mut alternate, mut max_variable) = ("non-ignorable", "punct");
    for parameter in parameters.split(';').filter(|parameter| !parameter.is_empty()) {
        match parameter.split_once('=').unwrap_or((parameter, "")) {
            ("fallback", value @ ("yes" | "no")) => may_fall_back = value == "yes",
            ("lang", language) if host::has_collator_for(language) => settings.language = Some(language),
            ("strength", "primary" | "1") => strength = 1,
            ("strength", "secondary" | "2") => strength = 2,
            ("strength", "tertiary" | "3") => strength = 3,
            ("strength", "quaternary" | "4") => strength = 4,
            ("strength", "identical" | "5") => strength = 5,
            ("caseLevel", value @ ("yes" | "no")) => has_case_level = value == "yes",
            ("numeric", value @ ("yes" | "no")) => settings.is_numeric = value == "yes",
            ("alternate", value @ ("non-ignorable" | "shifted" | "blanked")) => alternate = value,
            ("maxVariable", value @ ("space" | "punct")) => max_variable = value,
            // These change the order of strings, never which are equal.
            ("backwards" | "normalization", "yes" | "no") | ("caseFirst", "upper" | "lower") | ("reorder", _) => {}
            _ => refused = Some(parameter),
        }
    }
    if let Some(parameter) = refused.filter(|_| !may_fall_back) {
        return Err(unsupported(&format!("has the parameter {}, which cannot be honoured", quoted(parameter))));
    }
    if strength == 5 {
        return Ok(Collation::Identical);
    }
    // Shifted punctuation counts again at the fourth level.
    let ignores_variables = alternate == "blanked" || alternate == "shifted" && strength <= 3;
    settings.ignores_spaces = ignores_variables && max_variable == "space";
    settings.ignores_punctuation = ignores_variables && max_variable == "punct";
    settings.sensitivity = match (strength, has_case_level) {
        (1, false) => "base",
        (1, true) => "case",
        (2, false) => "accent",
        _ => "variant",
    };
    host::Collator::new(&settings)?.map(Collation::Uca).ok_or_else(|| unsupported("needs Intl.Collator"))
}
