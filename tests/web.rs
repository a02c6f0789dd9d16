//! The reader of live nodes in a real browser, with the browser's own `isEqualNode` as the oracle.
#![cfg(target_arch = "wasm32")]

use domeq::{EqualOptions, LiveNode, Markup, StrictRules, is_equal_node};
use wasm_bindgen::JsCast;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{Document, DomParser, Element, Node, SupportedType, XmlSerializer};

wasm_bindgen_test_configure!(run_in_browser);

const XHTML: Option<&str> = Some("http://www.w3.org/1999/xhtml");
const NAMES: &[(Option<&str>, &str)] = &[
    (None, "a"),
    (None, "b"),
    (None, "A"),
    (XHTML, "a"),
    (XHTML, "A"),
    (XHTML, "template"),
    (Some("urn:one"), "a"),
    (Some("urn:one"), "p:a"),
    (Some("urn:one"), "q:a"),
    (Some("urn:two"), "p:a"),
];
const VALUES: &[&str] = &["", "x", "y", "xy", " ", "<&", "é", "e\u{301}", "😀", "\u{FFFD}", "\u{FEFF}x", "\0"];

fn options(rules: StrictRules, normalize: bool) -> EqualOptions {
    EqualOptions { rules, normalize }
}

fn live(node: &Node) -> LiveNode {
    LiveNode::new(node.clone())
}

fn parse(source: &str, format: SupportedType) -> Document {
    DomParser::new().unwrap().parse_from_string(source, format).unwrap()
}

fn show(node: &Node) -> String {
    XmlSerializer::new().unwrap().serialize_to_string(node).unwrap()
}

/// Makes and edits random trees, from small alphabets so that near misses are common.
struct Generator {
    state: u64,
    xml: Document,
    html: Document,
}

impl Generator {
    fn new(seed: u64) -> Self {
        Self { state: seed, xml: Document::new().unwrap(), html: parse("", SupportedType::TextHtml) }
    }

    fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % limit
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    fn set_attribute(&mut self, element: &Element) {
        let (namespace, name) = self.pick(NAMES);
        element.set_attribute_ns(namespace, name, self.pick(VALUES)).unwrap();
    }

    fn element(&mut self, depth: usize) -> Element {
        let (namespace, name) = self.pick(NAMES);
        let element = self.xml.create_element_ns(namespace, name).unwrap();
        for _ in 0..self.below(4) {
            self.set_attribute(&element);
        }
        for _ in 0..self.below(5) {
            element.append_child(&self.node(depth - 1)).unwrap();
        }
        element
    }

    fn node(&mut self, depth: usize) -> Node {
        let value = self.pick(VALUES);
        match self.below(if depth == 0 { 5 } else { 9 }) {
            0 | 1 => self.xml.create_text_node(value).into(),
            2 => self.xml.create_cdata_section(value).unwrap().into(),
            3 => self.xml.create_comment(value).into(),
            4 => {
                let target = self.pick(&["go", "stop"]);
                self.xml.create_processing_instruction(target, value).unwrap().into()
            }
            _ => self.element(depth).into(),
        }
    }

    /// A copy with one small edit, which may leave it equal.
    fn mutated(&mut self, tree: &Node) -> Node {
        let copy = tree.clone_node_with_deep(true).unwrap();
        if self.below(4) == 0 {
            // An HTML document gives its elements' nodeName another letter case.
            self.html.adopt_node(&copy).unwrap();
        }
        let mut node = copy.clone();
        while node.has_child_nodes() && self.below(3) > 0 {
            let children = node.child_nodes();
            node = children.item(self.below(children.length() as usize) as u32).unwrap();
        }
        match node.dyn_ref::<Element>() {
            Some(element) => self.edit_element(element),
            None => self.edit_leaf(&node),
        }
        copy
    }

    fn edit_element(&mut self, element: &Element) {
        match (self.below(7), element.attributes().item(0), element.first_child()) {
            (edit @ 0..=2, Some(attribute), _) => {
                let (namespace, mut name) = (attribute.namespace_uri(), attribute.name());
                element.remove_attribute_node(&attribute).unwrap();
                if edit == 1 && namespace.is_some() {
                    name = format!("other:{}", attribute.local_name());
                }
                if edit != 2 {
                    element.set_attribute_ns(namespace.as_deref(), &name, &attribute.value()).unwrap();
                }
            }
            (3, _, Some(child)) => drop(element.append_child(&child).unwrap()),
            (4, _, Some(child)) => drop(element.replace_child(&self.node(1), &child).unwrap()),
            (5, _, _) => drop(element.append_child(&self.node(1)).unwrap()),
            _ => self.set_attribute(element),
        }
    }

    fn edit_leaf(&mut self, leaf: &Node) {
        let parent = leaf.parent_node().unwrap();
        match (self.below(4), leaf.previous_sibling()) {
            (0, Some(before)) if before.node_type() == Node::ELEMENT_NODE => drop(before.append_child(leaf).unwrap()),
            (1, _) => drop(parent.insert_before(&self.xml.create_text_node(""), Some(leaf)).unwrap()),
            (2, _) => drop(parent.remove_child(leaf).unwrap()),
            _ => leaf.set_node_value(Some(self.pick(VALUES))),
        }
    }
}

fn agree_with_the_browser(seed: u64, pairs: usize, normalize: bool) {
    let mut generator = Generator::new(seed);
    let mut equal_pairs = 0;
    for pair in 0..pairs {
        let a: Node = generator.element(3).into();
        let b = generator.mutated(&a);
        let ours = is_equal_node(&live(&a), &live(&b), options(StrictRules::Whatwg, normalize)).unwrap();
        if normalize {
            a.normalize();
            b.normalize();
        }
        assert_eq!(ours, a.is_equal_node(Some(&b)), "pair {pair}:\n{}\n{}", show(&a), show(&b));
        equal_pairs += usize::from(ours);
    }
    assert!((pairs / 20..pairs / 2).contains(&equal_pairs), "{equal_pairs} of {pairs} are equal: a lopsided sample");
}

#[wasm_bindgen_test]
fn whatwg_agrees_with_the_browser_on_random_trees() {
    agree_with_the_browser(1, 5000, false);
}

#[wasm_bindgen_test]
fn normalize_agrees_with_the_browser_on_random_trees() {
    agree_with_the_browser(2, 2000, true);
}

#[wasm_bindgen_test]
fn a_parsed_xml_document_equals_its_markup() {
    let source = r#"<!DOCTYPE r><?go on?><r xmlns="urn:d" xmlns:p="urn:p" p:a="1">x<![CDATA[y]]><!--z--><p:e/></r>"#;
    let document = live(&parse(source, SupportedType::ApplicationXml));
    let equals = |text: &str| is_equal_node(&document, &Markup::xml(text).unwrap(), options(StrictRules::Dom3, false));
    assert!(equals(source).unwrap());
    assert!(!equals(&source.replace("[y]", "[Y]")).unwrap());
}

#[wasm_bindgen_test]
fn a_parsed_html_document_equals_its_markup() {
    let source = "<!doctype html><title>t</title><table><td class=a>1</table><svg viewbox='0 0 1 1'><a xlink:href=x>";
    let document = live(&parse(source, SupportedType::TextHtml));
    let equals = |text: &str| is_equal_node(&document, &Markup::html(text).unwrap(), options(StrictRules::Dom3, false));
    assert!(equals(source).unwrap());
    assert!(!equals(&source.replace("class=a", "class=b")).unwrap());
}
