//! The Rust examples of the docs. `examples.test.mjs` fails on one that is not here.

#[test]
fn xpath() -> Result<(), domeq::Error> {
    use domeq::{Comparison, Markup, XPathOptions, XPathValue, compare, evaluate};

    let order = Markup::xml("<order><price>4.50</price><price>12</price></order>")?;
    let prices = evaluate(&order, "//price", XPathOptions::default())?;
    assert!(compare(&prices, Comparison::Greater, &XPathValue::Number(10.0)));
    Ok(())
}
