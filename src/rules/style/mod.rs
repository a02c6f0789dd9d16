//! CSS in a `style` attribute or a `<style>`, in one spelling for all those that mean the same.
//!
//! The DOM and minifiers respell CSS. A respelling is undone only where the grammar is sure, and so that what is
//! invalid stays invalid. Text that is not well formed stays as it is.

mod color;
mod grammar;
mod number;
mod order;
mod prelude;
mod shorthand;
mod statements;
mod target;
mod tokens;
mod value;

pub use self::statements::Content;
use self::statements::Reader;
use crate::dom::holes;

/// Reading CSS recurses once for each level of brackets.
pub const MOST_NESTED_BLOCKS: u8 = 16;

/// A declaration, a rule, or some tokens that are neither.
#[derive(Default)]
pub struct Statement<'i> {
    /// A declaration's property, or what comes before a rule's block.
    pub name: String,
    /// What follows the colon, or the whole of a statement that has no name.
    pub value: String,
    /// The source of a declaration's value, or of a rule's name.
    pub written: &'i str,
    pub block: Option<Vec<Statement<'i>>>,
    is_declaration: bool,
    is_important: bool,
}

impl Statement<'_> {
    pub fn write(&self, out: &mut String) {
        out.push_str(&self.name);
        if let Some(block) = &self.block {
            out.push_str(" { ");
            write(block, out);
            out.push_str(" }");
        } else {
            out.extend([if self.name.is_empty() { "" } else { ": " }, &self.value]);
        }
    }
}

fn write(statements: &[Statement], out: &mut String) {
    for (at, statement) in statements.iter().enumerate() {
        out.push_str(statements[..at].last().map_or("", |it| if it.block.is_some() { " " } else { "; " }));
        statement.write(out);
    }
}

/// The statements as far as they can be read, even if the text is not well formed.
pub fn statements(text: &str, content: Content) -> Vec<Statement<'_>> {
    Reader { text, keeps_spelling: &|_| false }.statements(&tokens::read(text).0, content)
}

/// Whether it has only white space and comments.
pub fn is_empty(text: &str) -> bool {
    cssparser::Parser::new(text).is_exhausted()
}

pub fn is_well_formed(text: &str) -> bool {
    tokens::read(text).1
}

fn respelled(text: &str, content: Content, keeps_spelling: &dyn Fn(&str) -> bool) -> String {
    let (components, true) = tokens::read(text) else { return text.into() };
    let mut out = String::new();
    write(&Reader { text, keeps_spelling }.statements(&components, content), &mut out);
    out
}

/// CSS that means the same as the text, and is the same for texts that differ only in spelling.
pub fn canonical(text: &str, content: Content) -> String {
    respelled(text, content, &|_| false)
}

/// The text with only its spacing, comments and quotes made alike.
pub fn respaced(text: &str) -> String {
    let (components, mut out) = (tokens::read(text).0, String::new());
    tokens::write_tokens(&components, &mut out);
    out
}

/// Two `style` attributes in the further forms that a pattern or a tolerance may have been meant for: canonical but
/// for the values that have a hole in `expected`, and canonical but for all values.
pub fn closer_to_source(expected: &str, actual: &str) -> [[String; 2]; 2] {
    let patterns = statements(expected, Content::Declarations);
    let has_hole = |name: &str| patterns.iter().any(|it| it.name == name && holes::has_holes(&it.value));
    let both = |keeps: &dyn Fn(&str) -> bool| [expected, actual].map(|it| respelled(it, Content::Declarations, keeps));
    [both(&has_hole), both(&|_| true)]
}
