//! The options of `deep_equal` and `diff`.

use std::rc::Rc;

use super::within::Within;
use crate::base::error::Result;

/// A rule set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rules {
    /// DOM Level 3's `isEqualNode`.
    Dom3,
    /// Browsers' `isEqualNode`.
    Whatwg,
    /// `fn:deep-equal` of XPath 2.0 to 3.1.
    Xpath31,
    /// `fn:deep-equal` of the XPath 4.0 draft.
    Xpath40,
    /// The same data.
    Xml,
    /// The same page.
    Html,
}

impl Rules {
    /// Every rule set.
    pub const ALL: [Rules; 6] = [Rules::Dom3, Rules::Whatwg, Rules::Xpath31, Rules::Xpath40, Rules::Xml, Rules::Html];

    /// Its name in JavaScript and in reports.
    pub fn name(self) -> &'static str {
        ["dom3", "whatwg", "xpath31", "xpath40", "xml", "html"][self as usize]
    }
}

/// Which white space counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Whitespace {
    /// All of it.
    Preserve,
    /// Not indentation: blank text between elements, outside mixed content.
    Layout,
    /// As a browser lays it out.
    Rendered,
    /// Not blank text.
    Strip,
    /// Not blank text, and every string is trimmed and collapsed.
    Normalize,
}

/// A Unicode normalization form.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "Unicode's own names")]
pub enum NormalizationForm {
    Nfc,
    Nfd,
    Nfkc,
    Nfkd,
}

/// Picks nodes on each side.
#[derive(Debug, Clone)]
pub enum Selection {
    /// A CSS selector.
    Css(String),
    /// An XPath 1.0 expression.
    Xpath(String),
}

/// A test of a string, such as a regular expression.
pub type Predicate<'s> = Rc<dyn Fn(&str) -> Result<bool> + 's>;

/// An item that is being compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ItemRef<'t> {
    /// Its place in its sequence, counting arrays, maps, their members and keys as they come. 0 in a `diff`.
    pub index: usize,
    /// If that is a node, which node within it: 0 for itself, then in document order, attributes included.
    pub node: Option<u32>,
    /// The text that is compared, if it is not just that text node's: it may be joined from several nodes.
    pub text: Option<&'t str>,
}

/// Decides whether two items are equal, or gives `None` to leave it to the rules.
pub type ItemsEqual<'s> = Rc<dyn Fn(ItemRef, ItemRef) -> Result<Option<bool>> + 's>;

/// How to compare. What is left at its default follows the rule set.
#[derive(Default, Clone)]
pub struct Options<'s> {
    /// By default `Xpath31` in `deep_equal`. In `diff`, `Html` if a side is HTML and else `Xml`.
    pub rules: Option<Rules>,
    /// Which white space counts.
    pub whitespace: Option<Whitespace>,
    /// Under the DOM's rules, compare as if adjacent text had been joined and empty text dropped.
    pub normalize: bool,
    /// The URI of the collation for text and values.
    pub collation: Option<String>,
    /// The form that strings are put in first.
    pub normalization_form: Option<NormalizationForm>,
    /// For dates and times that have none, in minutes east of UTC.
    pub implicit_timezone: i32,
    /// Whether comments count.
    pub comments: Option<bool>,
    /// Whether processing instructions count.
    pub processing_instructions: Option<bool>,
    /// Whether prefixes count.
    pub namespace_prefixes: bool,
    /// Whether the namespaces in scope on each element count.
    pub in_scope_namespaces: bool,
    /// Prefixes and their namespaces, for names, selectors and XPath in these options.
    pub namespaces: Vec<(String, String)>,
    /// Whether the order of the outermost sequence counts. By default it does.
    pub ordered: Option<bool>,
    /// Names of elements whose children may come in any order.
    pub unordered_elements: Vec<String>,
    /// Whether equal instants in different time zones differ.
    pub timezones: bool,
    /// Names of elements and `@attributes`, and their types.
    pub types: Vec<(String, String)>,
    /// Whether `xsi:type` gives an element its type.
    pub xsi_type: bool,
    /// Whether the names of types count.
    pub type_annotations: bool,
    /// Whether simple, empty, element-only and mixed content differ. By default they do.
    pub type_variety: Option<bool>,
    /// Whether typed nodes compare by value. By default they do.
    pub typed_values: Option<bool>,
    /// Whether the base URI that `xml:base` gives a node counts.
    pub base_uri: bool,
    /// Whether it counts that a node is an ID, by its type or by the DTD.
    pub id_property: bool,
    /// Whether it counts that a node is an IDREF or a list of them.
    pub idrefs_property: bool,
    /// Whether it counts that a typed element is nilled by `xsi:nil`.
    pub nilled_property: bool,
    /// Whether the order of a map's entries counts.
    pub map_order: bool,
    /// Whether a map's entry whose value is the empty sequence is no entry.
    pub ignore_empty_entries: bool,
    /// Is asked first about every pair of items.
    pub items_equal: Option<ItemsEqual<'s>>,
    /// Nodes that do not count.
    pub ignore: Vec<Selection>,
    /// Nodes whose content does not count.
    pub ignore_children: Vec<Selection>,
    /// Names of attributes that do not count.
    pub ignore_attributes: Vec<String>,
    /// Picks more attributes that do not count, by name.
    pub ignore_attributes_matching: Option<Predicate<'s>>,
    /// Single classes that do not count.
    pub ignore_classes: Vec<String>,
    /// Picks more classes that do not count.
    pub ignore_classes_matching: Option<Predicate<'s>>,
    /// Whether all children may come in any order.
    pub unordered: bool,
    /// Parents whose children may come in any order.
    pub unordered_parents: Vec<Selection>,
    /// Parents whose child elements are key, value, key, value, with the pairs in any order.
    pub unordered_pairs: Vec<Selection>,
    /// Options for some nodes.
    pub within: Vec<Within>,
    /// Whether all names compare by their local name.
    pub ignore_namespaces: bool,
    /// The namespaces whose names do.
    pub ignored_namespaces: Vec<String>,
    /// Names of attributes or children, or paths such as `Doc/No`. Those that a sibling has identify it together.
    pub keys: Vec<String>,
    /// How much numbers may differ.
    pub tolerance: Option<f64>,
    /// Attributes and elements whose values are QNames.
    pub qnames: Vec<Selection>,
    /// Whether ids may differ, if they map one to one and references follow.
    pub generated_ids: bool,
    /// Narrows `generated_ids` to those that pass.
    pub generated_ids_matching: Option<Predicate<'s>>,
    /// Names of further attributes that hold an id, under `generated_ids`.
    pub id_attributes: Vec<String>,
    /// Names of further attributes that refer to ids, under `generated_ids`.
    pub id_references: Vec<String>,
    /// Whether shadow roots count everywhere, and not only where the expected side has one.
    pub shadow_roots: bool,
    /// Whether a control's present state stands in for its attributes.
    pub form_state: bool,
    /// Whether the actual side may have further attributes, classes and children.
    pub partial: bool,
    /// Whether blank text with a line break, on the expected side, matches a space or nothing.
    pub optional_breaks: bool,
    /// CSS that applies to both sides under [`Whitespace::Rendered`], before their own `<style>`.
    pub style_sheets: Vec<String>,
    /// Whether a side's own `<style>` elements, and a live node's computed styles, go unread.
    pub ignore_own_styles: bool,
    /// Whether markup is parsed so that it can stand for the other side, as `<circle>` must beside an SVG node.
    pub adapt_markup: bool,
    /// How many differences to report. By default 1,000.
    pub max_differences: Option<usize>,
}
