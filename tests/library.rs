//! What a Rust program expects of the crate: errors that cross threads, `Debug`, navigation and patterns.
#![cfg(not(target_arch = "wasm32"))]

use std::{rc::Rc, thread};

use domeq::{
    EqualOptions, Error, Format, Markup, MarkupOptions, Options, Pattern, Result, Sequence, Shape, Template, TreeNode,
    XPathOptions, XPathValue, code, contains, diff, is_equal_node,
};

#[test]
fn an_error_can_be_boxed_and_sent() {
    let error = thread::spawn(|| TreeNode::new(&Markup::xml("<a>")?).map(drop)).join().unwrap().unwrap_err();
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert_eq!(boxed.downcast_ref::<Error>().map(Error::code), Some(code::MALFORMED_XML));
}

#[test]
fn a_cause_that_is_not_send_stays_with_its_thread() {
    let cause = Rc::new(7);
    drop(Error::from_callback(cause.clone()));
    assert_eq!(Rc::strong_count(&cause), 1);

    let [returned, taken, dropped] = [(); 3].map(|()| Error::from_callback(cause.clone()));
    let elsewhere = thread::spawn(move || {
        assert!(format!("{dropped:?}").contains("CALLBACK"));
        drop(dropped);
        assert!(taken.into_cause().is_none());
        returned
    });
    let returned = elsewhere.join().unwrap();
    assert_eq!(Rc::strong_count(&cause), 4, "the other thread must not touch the count");
    assert_eq!(returned.into_cause().unwrap().downcast_ref(), Some(&cause));
}

#[test]
fn options_and_inputs_are_debug() -> Result<()> {
    let options =
        Options { keys: vec!["id".into()], generated_ids_matching: Some(Rc::new(|_| Ok(true))), ..Options::default() };
    let shown = format!("{options:?}");
    assert!(shown.contains(r#"keys: ["id"]"#) && shown.contains("generated_ids_matching: Some(..)"), "{shown}");
    assert!(format!("{:?}", MarkupOptions::default()).contains("resolve: None"));
    let markup = Markup::xml("<a/>")?;
    assert!(format!("{:?}", Sequence::new().node(&markup)).contains("format: Xml"));
    let options = XPathOptions { variables: &[("v", XPathValue::Nodes(vec![&markup]))], ..Default::default() };
    assert!(format!("{options:?}").contains("format: Xml"));
    assert_eq!(format!("{:?}", Template::new().markup("<a>").any()), r#"Template("<a>${any}")"#);
    Ok(())
}

#[test]
fn a_tree_node_has_the_properties_of_the_dom() -> Result<()> {
    let document = TreeNode::new(&Markup::xml("<!--c--><p:a xmlns:p='u' p:k='1'>x<b/>y<c>z</c></p:a>")?)?;
    let root = document.document_element().unwrap();
    let names = |nodes: Vec<TreeNode>| nodes.iter().map(TreeNode::node_name).collect::<Vec<_>>().join(" ");
    assert_eq!(names(root.child_nodes()), "#text b #text c");
    assert_eq!(names(root.children()), "b c");
    assert_eq!(names(root.attributes()), "xmlns:p p:k");
    assert_eq!([root.prefix(), root.local_name(), root.namespace_uri()].map(Option::unwrap), ["p", "a", "u"]);
    assert_eq!((root.node_type(), root.node_value(), root.text_content()), (1, None, Some("xyz".into())));
    assert_eq!(root.get_attribute_ns(Some("u"), "k").as_deref(), Some("1"));
    assert_eq!(root.previous_sibling(), document.first_child());
    assert_eq!(root.first_child().unwrap().next_sibling(), root.first_element_child());
    assert_eq!(root.last_child().unwrap().previous_element_sibling(), root.first_element_child());
    assert_eq!((root.parent(), root.document_element()), (Some(document), None));
    let attribute = root.attribute("p:k").unwrap();
    assert_eq!((attribute.parent_node(), attribute.owner_element()), (None, Some(root)));
    Ok(())
}

fn digits() -> Pattern<'static> {
    Pattern::new("digits", |text| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()))
}

#[test]
fn a_pattern_must_match_the_whole_of_its_hole() -> Result<()> {
    let expected = Template::new().markup("<a>No. ").pattern(digits()).markup(" of ").any().markup("</a>").xml()?;
    let against = |actual| diff(&expected, &Markup::xml(actual)?, &Options::default());
    assert!(against("<a>No. 12 of many</a>")?.equal);
    let found = against("<a>No. 12b of many</a>")?;
    assert!(!found.equal && found.to_string().contains("${digits}"), "{found}");
    assert_eq!(is_equal_node(&expected, &expected, EqualOptions::default()).unwrap_err().code(), code::USAGE);

    let item = Template::new().markup("<li>").pattern(digits()).markup("</li>").html()?;
    assert_eq!(contains(&item, &Markup::html("<ul><li>1<li>b<li>3</ul>")?, &Options::default())?.count, 2);
    Ok(())
}

#[test]
fn text_in_a_template_stays_text() -> Result<()> {
    let options = MarkupOptions { shape: Some(Shape::Fragment), ..Default::default() };
    let template = Template::new().text("<b>&\u{FFFF}\u{10000}").into_markup(Format::Xml, options)?;
    assert_eq!(TreeNode::new(&template)?.text_content().as_deref(), Some("<b>&\u{FFFF}\u{10000}"));
    Ok(())
}

#[test]
fn the_error_of_a_pattern_reaches_the_caller() -> Result<()> {
    let failing = Pattern::fallible("failing", |_| Err(Error::from_callback("why")));
    let expected = Template::new().markup("<a>").pattern(failing).markup("</a>").xml()?;
    let error = diff(&expected, &Markup::xml("<a>x</a>")?, &Options::default()).unwrap_err();
    assert_eq!(error.into_cause().unwrap().downcast_ref(), Some(&"why"));
    Ok(())
}
