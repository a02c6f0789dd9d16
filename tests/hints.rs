//! Messages name an option as a Rust program sets it.

use domeq::{Content, Format, Limits, Markup, MarkupOptions, Options, Result, Selection, diff};

fn report(expected: &str, actual: &str, options: &Options) -> Result<String> {
    Ok(diff(&Markup::xml(expected)?, &Markup::xml(actual)?, options)?.to_string())
}

#[test]
fn a_report_proposes_a_field_and_its_value() -> Result<()> {
    let found = report("<a> <b/></a>", "<a><b/></a>", &Options::default())?;
    assert!(found.ends_with("with the option whitespace: Some(Whitespace::Strip)."), "{found}");
    let found = report("<a>\u{E9}</a>", "<a>e\u{301}</a>", &Options::default())?;
    assert!(found.ends_with("with the option normalization_form: Some(NormalizationForm::Nfc)."), "{found}");
    Ok(())
}

#[test]
fn a_report_quotes_a_name_from_the_document() -> Result<()> {
    let rows = |row: &str| format!("<t>{}</t>", row.repeat(6));
    let found = report(&rows("<r n='a'/>"), &rows("<r n='b'/>"), &Options::default())?;
    assert!(found.ends_with(r#"with the option ignore_attributes: vec!["n".into()]."#), "{found}");
    let found = report(&rows("<r><a.b>x</a.b></r>"), &rows("<r><a.b>y</a.b></r>"), &Options::default())?;
    assert!(found.contains(r#"ignore_children: vec![Selection::Css("r > a\\.b".into())]"#), "{found}");
    Ok(())
}

#[test]
fn an_error_names_a_field() -> Result<()> {
    let options = Options { unordered_parents: vec![Selection::Css("[".into())], ..Options::default() };
    assert!(report("<a/>", "<a/>", &options).is_err_and(|it| it.to_string().starts_with("unordered_parents: ")));

    let limits = Limits { entity_expansion: Some(1), ..Limits::default() };
    let text = Content::Text("<!DOCTYPE a [<!ENTITY e 'long'>]><a>&e;</a>".into());
    let markup = Markup::new(Format::Xml, text, MarkupOptions { limits, ..MarkupOptions::default() })?;
    let refusal = diff(&markup, &markup, &Options::default());
    assert!(refusal.is_err_and(|it| it.to_string().contains("raise limits.entity_expansion")));
    Ok(())
}
