//! CSS's cascade, for the properties that decide which white space shows.
//!
//! A rule that may or may not apply adds its value to those that the element may have, unless a rule that surely
//! applies beats it. Nothing is fetched, so `<link>` and `@import` bring no rules.

mod layers;
pub mod properties;
mod scope;
mod sheet;

use foldhash::HashMap;

pub use self::scope::is_style_element;
use self::{
    properties::{Declaration, Property, REVERT, Style},
    scope::RuleIndex,
};
use super::selector::{KnownTree, Match, Target};
use crate::dom::{Document, Kind, NodeId};

/// An element's own style, and those of its `::before` and `::after`.
pub type Styles = [Style; 3];

/// Where a declaration comes from, weakest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    OwnShadowRoot,
    Sheet,
    Attribute,
    ImportantSheet,
    ImportantAttribute,
    ImportantOwnShadowRoot,
    /// `::slotted()` and `::part()`, which are never sure.
    OtherTree,
}

/// A declaration that applies to an element, or may.
struct Candidate {
    /// The origin, the layer's rank, the specificity and the order.
    priority: (Origin, u32, u32, u32),
    /// Its place in [`Styles`].
    target: usize,
    style: Style,
    is_sure: bool,
}

/// The sheets of a document.
pub struct Cascade<'a> {
    page: KnownTree,
    given: &'a [String],
    reads_own_sheets: bool,
    /// By their root. Each is read when it is first needed.
    scopes: HashMap<NodeId, RuleIndex>,
}

impl<'a> Cascade<'a> {
    /// `given` are sheets that come before the document's own. The nodes before `first_known` are only the ancestors
    /// of that node.
    pub fn new(document: &Document, first_known: NodeId, given: &'a [String], reads_own_sheets: bool) -> Self {
        Cascade { page: KnownTree::new(document, first_known), given, reads_own_sheets, scopes: HashMap::default() }
    }

    fn gather(&mut self, document: &Document, element: NodeId, found: &mut Vec<Candidate>) {
        let own = self.page.scope_of(element);
        let inner = self.page.shadow_root_of(element);
        let host = document.parent(element).and_then(|parent| self.page.shadow_root_of(parent));
        let is_part = own != 0 && document.attribute(element, "part").is_some();
        // A part can be handed on from tree to tree.
        let outer = std::iter::successors(is_part.then_some(own), |&root| {
            document.parent(root).map(|above| self.page.scope_of(above))
        });
        let visits = [(Some(own), Target::Element), (inner, Target::Host), (host, Target::Slotted)];
        let visits: Vec<_> = visits.into_iter().chain(outer.skip(1).map(|root| (Some(root), Target::Part))).collect();
        for (root, role) in visits {
            let Some(root) = root else { continue };
            let (page, given) = (&self.page, if root == 0 { self.given } else { &[] });
            let scope = self
                .scopes
                .entry(root)
                .or_insert_with(|| RuleIndex::read(document, page, root, given, self.reads_own_sheets));
            for (order, rule) in scope.rules_for(document, element, role) {
                let matched = match role {
                    Target::Slotted | Target::Part => Match::Maybe,
                    _ => rule.selector.matches(document, page, element, root),
                };
                let Declaration { style, is_important } = rule.declaration;
                let origin = match (role, is_important) {
                    (Target::Slotted | Target::Part, _) => Origin::OtherTree,
                    (Target::Host, false) => Origin::OwnShadowRoot,
                    (Target::Host, true) => Origin::ImportantOwnShadowRoot,
                    (_, false) => Origin::Sheet,
                    (_, true) => Origin::ImportantSheet,
                };
                let rank = scope.ranks[rule.layer as usize];
                let priority = (origin, if is_important { !rank } else { rank }, rule.selector.specificity, order);
                let target = match rule.selector.target {
                    Target::Before => 1,
                    Target::After => 2,
                    _ => 0,
                };
                found.extend((matched != Match::No).then_some(Candidate {
                    priority,
                    target,
                    style,
                    is_sure: matched == Match::Yes,
                }));
            }
        }
    }
}

/// What the sheets, if there are any, and the `style` attribute declare. Where nothing surely is, it has `REVERT`.
pub fn declared(cascade: Option<&mut Cascade>, document: &Document, element: NodeId) -> Styles {
    let mut found = Vec::new();
    if let Some(cascade) = cascade.filter(|_| document.kind(element) == Kind::Element) {
        cascade.gather(document, element, &mut found);
    }
    add_attribute(document.attribute(element, "style").unwrap_or(""), 0, &mut found);
    winners(&found)
}

/// A browser's computed styles, each written as a `style` attribute.
pub fn computed(texts: &[String]) -> Styles {
    let mut found = Vec::new();
    texts.iter().enumerate().for_each(|(target, text)| add_attribute(text, target, &mut found));
    winners(&found)
}

fn add_attribute(text: &str, target: usize, found: &mut Vec<Candidate>) {
    if text.is_empty() {
        return;
    }
    for (Declaration { style, is_important }, order) in sheet::declarations(text).into_iter().zip(0..) {
        let origin = if is_important { Origin::ImportantAttribute } else { Origin::Attribute };
        found.push(Candidate { priority: (origin, 0, 0, order), target, style, is_sure: true });
    }
}

fn winners(found: &[Candidate]) -> Styles {
    let mut styles = [Style::REVERT; 3];
    for (target, style) in styles.iter_mut().enumerate().filter(|_| !found.is_empty()) {
        for property in Property::ALL {
            let declaring = || found.iter().filter(|it| it.target == target && it.style[property] != 0);
            let sure = declaring().filter(|it| it.is_sure).map(|it| it.priority).max();
            let possible = declaring().filter(|it| Some(it.priority) >= sure);
            style[property] =
                possible.fold(if sure.is_some() { 0 } else { REVERT }, |all, it| all | it.style[property]);
        }
    }
    styles
}
