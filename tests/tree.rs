//! The tree and the writer, through the Rust API.
#![cfg(not(target_arch = "wasm32"))]

use domeq::{
    Content, EqualOptions, Field, Format, List, Markup, MarkupOptions, NewNode, Position, Result, TreeNode,
    WriteOptions, code, is_equal_node, to_markup,
};

fn root_of(source: &str) -> Result<TreeNode> {
    Ok(TreeNode::new(&Markup::xml(source)?)?.list(List::ChildNodes).remove(0))
}

#[test]
fn a_node_of_another_tree_must_be_imported() -> Result<()> {
    let (to, from) = (root_of("<a><b/></a>")?, root_of("<c d='e'/>")?);
    assert_eq!(to.insert(&from, Position::Last).unwrap_err().code(), code::WRONG_DOCUMENT_ERR);
    to.insert(&to.import(&from)?, Position::Before(&to.named_item("b").unwrap()))?;
    assert_eq!(to_markup(&to, &WriteOptions::default())?, r#"<a><c d="e"/><b/></a>"#);
    Ok(())
}

#[test]
fn any_string_comes_back_from_a_node() -> Result<()> {
    let text = root_of("<a/>")?.create(NewNode::Text("\u{FFFF}\u{E000}"))?;
    assert_eq!(text.field(Field::NodeValue).as_deref(), Some("\u{FFFF}\u{E000}"));
    Ok(())
}

#[test]
fn saved_bytes_are_those_of_encoding_rs() -> Result<()> {
    let root = root_of("<a>日本 é😀</a>")?;
    for label in ["Shift_JIS", "EUC-JP", "ISO-2022-JP", "GB18030", "BIG5", "windows-1252"] {
        let bytes = root.save(&WriteOptions::default(), Some(label))?;
        let read = Markup::new(Format::Xml, Content::Bytes(bytes.as_slice().into()), MarkupOptions::default())?;
        assert!(is_equal_node(&read, &root, EqualOptions::default())?, "{label}");
        let expected = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode("<a>日本 ").0;
        assert!(bytes.windows(expected.len()).any(|part| *part == *expected), "{label}");
    }
    Ok(())
}
