//! Paths and selections, which only the crate can ask for.

use super::{Expression, Paths, Value, XPathTrees};
use crate::dom::{Content, Context, Cx, Document, Format, Kind, Markup, MarkupOptions, NodeId, Reading, Subtree};

fn with_document<T>(format: Format, source: &str, work: impl for<'a> FnOnce(Cx<'a>, &Document<'a>) -> T) -> T {
    let options = MarkupOptions { keep_entity_references: true, ..MarkupOptions::default() };
    let markup = Markup::new(format, Content::Bytes(source.as_bytes().into()), options).unwrap();
    let cx = &Context::new();
    work(cx, &Document::read(cx, &markup, Reading::WHOLE).unwrap())
}

fn resolve(document: &Document, context: NodeId, path: &str) -> Vec<NodeId> {
    let (mut trees, expression) = (XPathTrees::default(), Expression::parse(path, &[]).unwrap());
    let context = trees.add(document).unwrap().node(context);
    let Value::Nodes(nodes) = expression.evaluate(&trees, context, &[]).unwrap() else { panic!("{path}") };
    nodes.iter().map(|node| node.0).collect()
}

/// Each node as the root of its own document, as a live node would be, with the paths resolved in the whole tree.
fn assert_paths_resolve<'a>(cx: Cx<'a>, document: &Document<'a>) {
    for root in 0..document.len() {
        let part = Document::from_source(cx, &mut Subtree::new(document, root), None).unwrap();
        let mut paths = Paths::new(&part, &["k".into(), "@p:k".into(), "b".into()]);
        for id in 0..part.len() {
            let path = paths.path(id);
            assert_eq!(resolve(document, root, &path), [root + id], "{path} from {root}");
            assert!(!path.contains(crate::base::text::visible::is_invisible), "{path}");
        }
    }
}

fn random_content(pieces: &[&str], tags: &[&str], attributes: &[&str], seed: u32) -> String {
    let mut state = seed.wrapping_mul(0x9E37_79B1);
    let mut below = |limit: usize| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) as usize % limit
    };
    let (mut source, mut open) = (String::new(), Vec::new());
    for _ in 0..40 {
        match below(3) {
            0 => {
                open.push(tags[below(tags.len())]);
                source += &format!("<{} {}>", open[open.len() - 1], attributes[below(attributes.len())]);
            }
            1 => source += pieces[below(pieces.len())],
            _ => source.extend(open.pop().map(|tag| format!("</{tag}>"))),
        }
    }
    source.extend(open.iter().rev().map(|tag| format!("</{tag}>")));
    source
}

#[test]
fn every_path_in_xml_resolves() {
    let pieces = ["x", "y", "<![CDATA[]]>", "<![CDATA[x]]>", "&e;", "&f;", "&unread;", "<!---->", "<?a?>", "<?b?>"];
    let tags = ["a", "A", "b", "p:a", "q:a", "p:b", "text", "a\u{200D}"];
    let attributes = [
        "",
        "id='1'",
        "id='2' k='1'",
        "k='x' p:k='x'",
        "q:k='x'",
        "id=\"'\"",
        "id='&quot;&apos;'",
        "id='&#10;'",
        "xmlns='u'",
        "xmlns=''",
        "xmlns:p='v' p:k='1' q:k='1'",
        "xml:lang='en'",
    ];
    let subset = r#"<!ENTITY e "x<a/>y"><!ENTITY f "&e;z"><!NOTATION e SYSTEM "n">"#;
    for seed in 0..25 {
        let content = random_content(&pieces, &tags, &attributes, seed);
        let source = format!("<!DOCTYPE r SYSTEM 'r' [{subset}]><r xmlns:p='u' xmlns:q='u'>{content}</r>");
        with_document(Format::Xml, &source, assert_paths_resolve);
    }
}

#[test]
fn every_path_in_html_resolves() {
    let tags = ["a", "b", "svg", "foreignObject", "template", "o:p", "x'\"", "x\u{1B}", "math"];
    let attributes = ["", "id=1", "k=1 @click :k", "xlink:href=x href=y", "xmlns=u xmlns:p=v", "p:k=1 \u{1} \u{2}"];
    for seed in 0..25 {
        let source = random_content(&["x", "<!---->"], &tags, &attributes, seed);
        with_document(Format::Html, &source, assert_paths_resolve);
    }
}

#[test]
fn paths_are_short() {
    let paths_of = |format, source, kind| {
        with_document(format, source, |_, document| {
            let mut paths = Paths::new(document, &["sku".into()]);
            let ids = (0..document.len()).filter(|&id| document.kind(id) == kind);
            ids.map(|id| paths.path(id)).collect::<Vec<_>>().join(" ")
        })
    };
    assert_eq!(
        paths_of(Format::Xml, "<r><a id='x'/><a id='y'/><a id='y'><sku>7</sku></a></r>", Kind::Element),
        "/r /r/a[@id='x'] /r/a[2] /r/a[sku='7'] /r/a[sku='7']/sku"
    );
    assert_eq!(
        paths_of(Format::Xml, "<p:r xmlns:p='u'><a/><p:a/><b xmlns='v'/></p:r>", Kind::Element),
        "/p:r /p:r/a /p:r/p:a /p:r/*:b"
    );
    assert_eq!(
        paths_of(Format::Html, "<template>x</template><svg>y</svg>", Kind::Text),
        "/template/template-content()/text() /*:svg/text()"
    );
}

#[test]
fn a_selected_text_is_its_whole_run() {
    with_document(Format::Xml, "<r><![CDATA[]]>a<![CDATA[b]]><i/>c</r>", |_, document| {
        let select = |xpath| Expression::parse(xpath, &[]).unwrap().select(document, 0);
        assert_eq!(select("//text()[1] | //namespace::*").unwrap(), [2, 3, 4]);
        assert_eq!(select("count(*)").unwrap_err().code(), "XPTY0004");
    });
}

#[test]
fn paths_among_many_siblings() {
    let items: String = (0..100_000).map(|number| format!("<a id='{}'/>", number % 60_000)).collect();
    with_document(Format::Xml, &format!("<r>{items}</r>"), |_, document| {
        let mut paths = Paths::new(document, &[]);
        for (number, id) in document.children(1).enumerate().step_by(100) {
            let is_unique = (40_000..60_000).contains(&number);
            let predicate = if is_unique { format!("@id='{number}'") } else { (number + 1).to_string() };
            assert_eq!(paths.path(id), format!("/r/a[{predicate}]"));
        }
    });
}
