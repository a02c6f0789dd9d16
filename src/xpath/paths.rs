//! For any node, a readable expression that selects just that node, with no namespaces given.
//!
//! A step never relies on what lies outside its parent, because a live element's path is evaluated within its page.
//! Siblings are indexed once for each parent, so many paths under one parent cost little more than one.

use std::{cell::OnceCell, fmt::Write, rc::Rc};

use foldhash::HashMap;

use super::{
    likely_keys::likely_keys,
    syntax::{Axis, KIND_TESTS, NamespaceTest, Test, takes_label},
    table::{hash, with_hash},
    tree::XPathTree,
};
use crate::{
    base::text::{chars, visible},
    dom::{Document, Kind, NodeId, ns},
};

/// A position reads better than a key or a name that is longer than this, in bytes.
const MAX_LITERAL_LENGTH: usize = 80;

/// The siblings that one node test selects.
struct Group {
    test: String,
    members: Vec<NodeId>,
    /// By [`Keys`], once needed: the hash of each value that a member has for a key, and the member.
    keys: [OnceCell<Vec<(u32, NodeId)>>; 2],
}

/// Which attributes and children may name an element.
#[derive(Clone, Copy, PartialEq)]
enum Keys {
    Given,
    GivenAndLikely,
}

/// Takes the key's name, the node that holds it, and a hash of its value.
type VisitKey<'v> = &'v mut dyn FnMut(&str, NodeId, u32);

pub struct Paths<'d, 'a> {
    tree: XPathTree<'d, 'a>,
    keys: Vec<String>,
    /// By parent and axis: the hash of each node's label in lower case, and the node.
    labels: HashMap<[u32; 2], Vec<(u32, NodeId)>>,
    /// By parent, axis, kind and name.
    groups: HashMap<[u32; 4], Rc<Group>>,
}

/// The text as an XPath literal, if that is short and shows all that it holds.
fn literal(text: &str) -> Option<String> {
    let quote = ['\'', '"'].into_iter().find(|&quote| !text.contains(quote))?;
    (text.len() <= MAX_LITERAL_LENGTH && !text.contains(visible::is_invisible)).then(|| format!("{quote}{text}{quote}"))
}

fn is_writable_name(name: &str) -> bool {
    chars::is_ncname(name) && literal(name).is_some()
}

/// `*:a` as `a`, and `@*:a` as `@a`. Any other `*:` is within a literal.
fn without_wildcard_prefix(test: &str) -> String {
    match test.split_once("*:") {
        Some((sign @ ("" | "@"), local)) => [sign, local].concat(),
        _ => test.into(),
    }
}

fn label_hash(label: &str) -> u32 {
    if label.bytes().any(|byte| byte.is_ascii_uppercase()) { hash(&label.to_ascii_lowercase()) } else { hash(label) }
}

impl<'d, 'a> Paths<'d, 'a> {
    /// `keys` are the names of attributes or child elements that identify an element, after `id`.
    pub fn new(document: &'d Document<'a>, keys: &[String]) -> Self {
        let mut all_keys = vec!["@id".into()];
        all_keys.extend_from_slice(keys);
        let (labels, groups) = Default::default();
        Paths { tree: XPathTree::new(document), keys: all_keys, labels, groups }
    }

    /// Absolute under a document or a fragment, and else relative to the root.
    pub fn path(&mut self, id: NodeId) -> String {
        self.write(id, false)
    }

    /// A path for people and not for `evaluate`: no name has `*:`, and a record goes by whatever looks like its key.
    pub fn plain_path(&mut self, id: NodeId) -> String {
        self.write(id, true)
    }

    fn write(&mut self, id: NodeId, is_plain: bool) -> String {
        let spelled = |test: &str| if is_plain { without_wildcard_prefix(test) } else { test.into() };
        // The likely keys cost far more to index, so they come second.
        let tried: &[Keys] = if is_plain { &[Keys::Given, Keys::GivenAndLikely] } else { &[Keys::Given] };
        let (mut lineage, mut at) = (Vec::new(), id);
        while at != 0 {
            lineage.push(at);
            at = self.last_step(at).0;
        }
        let is_absolute = matches!(
            self.tree.document.kind(0),
            Kind::Document | Kind::Fragment | Kind::TemplateContent | Kind::ShadowRoot
        );
        let mut path = String::from(if !is_absolute {
            "."
        } else if id == 0 {
            "/"
        } else {
            ""
        });
        for &step in lineage.iter().rev() {
            let group = self.group(step);
            path.push('/');
            path += &spelled(&group.test);
            if let Some((test, value)) = tried.iter().find_map(|&keys| self.key(step, &group, keys, id)) {
                let _ = write!(path, "[{}={value}]", spelled(&test));
            } else if group.members.len() > 1 {
                let _ = write!(path, "[{}]", group.members.partition_point(|&member| member <= step));
            }
        }
        path
    }

    /// The node that the last step to this one starts from, and the step's axis.
    fn last_step(&self, id: NodeId) -> (NodeId, Axis) {
        let (document, owner) = (self.tree.document, self.tree.link(id).owner);
        // Text at the start of an entity reference may continue text from before it.
        let may_start_outside = document.kind(id).is_text() && document.kind(owner) == Kind::EntityReference;
        if self.tree.is_child(id) && !may_start_outside {
            (owner, Axis::Child)
        } else if document.kind(id) == Kind::Attribute && document.name(id).declared_prefix().is_none() {
            (owner, Axis::Attribute)
        } else {
            (document.parent(id).unwrap_or(0), Axis::Dom)
        }
    }

    /// The node and those siblings that the shortest test for it selects too.
    fn group(&mut self, id: NodeId) -> Rc<Group> {
        let (document, (parent, axis)) = (self.tree.document, self.last_step(id));
        let kind = if document.kind(id) == Kind::Cdata { Kind::Text } else { document.kind(id) };
        let label = self.tree.label(id);
        let is_named = (kind == Kind::Element || takes_label(kind)) && literal(label).is_some();
        let group_key = [parent, axis as u32, kind as u32, if is_named { document.name(id).id } else { u32::MAX }];
        if let Some(group) = self.groups.get(&group_key) {
            return group.clone();
        }
        let tree = &self.tree;
        let labels = self.labels.entry([parent, axis as u32]).or_insert_with(|| {
            let mut labels = Vec::new();
            tree.walk(axis, tree.node(parent), &mut |(id, _)| {
                labels.push((label_hash(tree.label(id)), id));
                Some(())
            });
            labels.sort_unstable();
            labels
        });
        let candidates = if is_named { with_hash(labels, label_hash(label)) } else { labels };
        let (spelled, test) = match KIND_TESTS.iter().find(|it| (it.1, it.2) == (axis, kind)) {
            Some((name, ..)) => {
                let argument = literal(label).filter(|_| is_named).unwrap_or_default();
                (format!("{name}({argument})"), Test::Kind(kind, is_named.then(|| label.into())))
            }
            None => name_test(tree, id, candidates),
        };
        let mut members: Vec<_> = candidates.iter().map(|it| it.1).collect();
        members.retain(|&it| tree.passes(tree.node(it), axis, &test, &[]));
        members.sort_unstable();
        let group = Rc::new(Group { test: spelled, members, keys: Default::default() });
        self.groups.insert(group_key, group.clone());
        group
    }

    /// Visits, best key first, every attribute or child that a test for a key could select, with a hash of its value.
    /// A likely key that holds `target` is passed over, as it would only repeat the value there.
    fn each_key(&self, element: NodeId, group: &Group, keys: Keys, target: NodeId, visit: VisitKey) {
        let (tree, document) = (&self.tree, self.tree.document);
        let hash_of = |id, axis: Axis| hash(&tree.string_value(id)) ^ label_hash(tree.label(id)) ^ axis as u32;
        for key in &self.keys {
            let name = key.strip_prefix('@').unwrap_or(key);
            // `split_once` is slow when compiled for size, and this runs for every sibling.
            let local = name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..]);
            let axes: &[Axis] = if name == key { &[Axis::Attribute, Axis::Child] } else { &[Axis::Attribute] };
            for &axis in axes {
                tree.walk(axis, tree.node(element), &mut |(id, _)| {
                    let label = tree.label(id);
                    if label.eq_ignore_ascii_case(local) || label.eq_ignore_ascii_case(name) {
                        visit(name, id, hash_of(id, axis));
                    }
                    Some(())
                });
            }
        }
        if keys == Keys::Given {
            return;
        }
        for (_, id) in likely_keys(document, element, group.members.len() > 1) {
            let axis = if document.kind(id) == Kind::Attribute { Axis::Attribute } else { Axis::Child };
            if !(id..document.end(id)).contains(&target) {
                visit(&document.name(id).qualified(), id, hash_of(id, axis));
            }
        }
    }

    fn key_table<'g>(&self, group: &'g Group, keys: Keys) -> &'g [(u32, NodeId)] {
        group.keys[keys as usize].get_or_init(|| {
            let mut table = Vec::new();
            for &member in &group.members {
                self.each_key(member, group, keys, 0, &mut |_, _, hash| table.push((hash, member)));
            }
            table.sort_unstable();
            table.dedup();
            table
        })
    }

    /// A name test and a literal that are equal for this node alone in its group.
    fn key(&self, element: NodeId, group: &Group, keys: Keys, target: NodeId) -> Option<(String, String)> {
        let (document, mut predicate) = (self.tree.document, None);
        if document.kind(element) != Kind::Element {
            return None;
        }
        self.each_key(element, group, keys, target, &mut |key, id, hash| {
            let (name, is_element) = (document.name(id), document.kind(id) == Kind::Element);
            let is_key = name.qualified() == key || is_element && name.key() == key;
            if predicate.is_none()
                && is_key
                && (is_element || document.kind(id) == Kind::Attribute)
                && literal(name.key()).is_some()
                && with_hash(self.key_table(group, keys), hash).len() == 1
                && let Some(value) = literal(&self.tree.string_value(id)).filter(|value| value != "''")
            {
                predicate = Some((name_test(&self.tree, id, &[]).0, value));
            }
        });
        predicate
    }
}

/// The shortest test for the name of an element or an attribute, as text and parsed. `candidates` are the siblings that
/// may have its local name.
fn name_test(tree: &XPathTree, id: NodeId, candidates: &[(u32, NodeId)]) -> (String, Test) {
    let (document, name) = (tree.document, tree.document.name(id));
    let (axis, sign) = if document.kind(id) == Kind::Attribute { (Axis::Attribute, "@") } else { (Axis::Child, "") };
    let local = name.key();
    let test = |space| Test::Name(space, Some(local.into()));
    // An unbound prefix matches by namespace or by spelling, so use it only where both select the same siblings.
    let is_unambiguous = |&(prefix, uri): &(&str, &str)| {
        let mut alike = candidates.iter().map(|it| document.name(it.1)).filter(|other| other.key() == local);
        is_writable_name(prefix)
            && (prefix != "xml" || uri == ns::XML)
            && !tree.is_html_name(name)
            && alike.all(|other| (other.prefix == name.prefix) == (other.namespace == name.namespace))
    };
    match literal(local) {
        None => (format!("{sign}*"), Test::Name(NamespaceTest::Any, None)),
        Some(odd) if !chars::is_ncname(local) => (format!("{sign}*[local-name()={odd}]"), test(NamespaceTest::Any)),
        _ if tree.passes(tree.node(id), axis, &test(NamespaceTest::Unprefixed), &[]) => {
            (format!("{sign}{local}"), test(NamespaceTest::Unprefixed))
        }
        _ => match name.prefix.zip(name.namespace).filter(is_unambiguous) {
            Some((prefix, uri)) => (format!("{sign}{prefix}:{local}"), test(NamespaceTest::Uri(uri.into()))),
            None => (format!("{sign}*:{local}"), test(NamespaceTest::Any)),
        },
    }
}
