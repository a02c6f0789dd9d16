//! `evaluate` and `compare`. An operand or a variable arrives as a string, a number, a boolean or an array of nodes.

use js_sys::{Array, Map, WeakSet};
use typed_arena::Arena;
use wasm_bindgen::prelude::*;

use super::{JsResult, options::limits_from, subject::Subject};
use crate::{
    base::{error::Result, limits::Limits},
    dom::{Context, Cx, Document, Reading},
    js::{dom, strings},
    write::plain,
    xpath::{Comparison, Expression, Slot, Value, XPathNode, XPathTrees},
};

#[wasm_bindgen(module = "/src/js/api/xpath.js")]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_name = copies)]
    static COPIES: WeakSet;
    #[wasm_bindgen(js_name = namespaceNode)]
    fn namespace_node(prefix: &JsValue, uri: &JsValue) -> JsValue;
}

/// Up to this many nodes that are not text, a comparison reads each on its own and leaves their trees alone.
const FEW: usize = 16;

/// The top of a node's tree. `known` has those of the nodes that earlier searches passed.
fn top_of(node: &JsValue, known: &Map) -> Result<JsValue> {
    let (mut top, mut passed) = (node.clone(), Vec::new());
    loop {
        let parent = dom::parent_of(&top)?;
        if parent.is_undefined() {
            break;
        } else if known.has(&parent) {
            top = known.get(&parent);
            break;
        }
        // A stand-in until the top is known, so that the search ends even where parents form a cycle.
        known.set(&parent, node);
        passed.push(parent.clone());
        top = parent;
    }
    passed.iter().for_each(|parent| drop(known.set(parent, &top)));
    Ok(top)
}

/// The trees that one call has read.
struct Inputs<'d, 'a> {
    cx: Cx<'a>,
    limits: Limits,
    subject_store: &'a Arena<Subject>,
    document_store: &'d Arena<Document<'a>>,
    trees: XPathTrees<'d, 'a>,
    /// In the order of `trees`: what each tree was read from, and the value that it was made of.
    sources: Vec<(&'a Subject, JsValue)>,
}

impl Inputs<'_, '_> {
    /// Returns the root.
    fn read(&mut self, top: &JsValue, reading: Reading) -> Result<XPathNode> {
        let subject = &*self.subject_store.alloc(Subject::new(top, self.limits)?);
        let document = self.document_store.alloc(Document::read(self.cx, subject.input(), reading)?);
        self.sources.push((subject, top.clone()));
        Ok(self.trees.add(document)?.node(0))
    }

    /// Reads the whole tree of each node, once, and finds the nodes in them.
    fn locate(&mut self, nodes: &[JsValue]) -> Result<Vec<XPathNode>> {
        let (tops, tree_numbers) = (Map::new(), Map::new());
        let (mut found, mut below_top) = (Vec::new(), Vec::new());
        for (index, node) in nodes.iter().enumerate() {
            let top = top_of(node, &tops)?;
            let number = tree_numbers.get(&top).as_f64().map_or(self.sources.len(), |number| number as usize);
            if number == self.sources.len() {
                tree_numbers.set(&top, &(number as u32).into());
                self.read(&top, Reading { spelled_patterns: true, ..Reading::WHOLE })?;
            }
            found.push(self.trees.list[number].node(0));
            if top != *node {
                below_top.push((number as u32, index as u32));
            }
        }
        below_top.sort_unstable();
        for same_tree in below_top.chunk_by(|a, b| a.0 == b.0) {
            let number = same_tree[0].0 as usize;
            let wanted: Vec<_> = same_tree.iter().map(|it| nodes[it.1 as usize].clone()).collect();
            let ids = self.sources[number].0.ids_of(self.trees.list[number].document, &wanted)?;
            for (&(_, index), id) in same_tree.iter().zip(ids) {
                found[index as usize] = match id {
                    Some(id) => self.trees.list[number].node(id),
                    // Its parent does not count it as a node, as with xmldom's XML declaration.
                    None => self.read(&nodes[index as usize], Reading::WHOLE)?,
                };
            }
        }
        Ok(found)
    }

    /// Without `needs_trees`, only string values will be asked of the nodes.
    fn values(&mut self, given: &Array, needs_trees: bool) -> Result<Vec<Value<'static>>> {
        let nodes: Vec<_> = given.iter().filter_map(|it| it.dyn_into::<Array>().ok()).flatten().collect();
        nodes.iter().try_for_each(|node| Subject::check(node).map(drop))?;
        let mut reads_trees = needs_trees || nodes.len() > FEW;
        for node in &nodes {
            reads_trees = reads_trees || matches!(dom::type_of(node)?, 3 | 4);
        }
        let mut found = Vec::new();
        if reads_trees {
            found = self.locate(&nodes)?;
        } else {
            for node in &nodes {
                found.push(self.read(node, Reading::default())?);
            }
        }
        for node in found.iter_mut().filter(|_| !needs_trees) {
            *node = self.trees.standing_for(*node);
        }
        let mut found = found.into_iter();
        let value = |given: JsValue| match (given.dyn_ref::<Array>(), given.as_f64(), given.as_bool()) {
            (Some(set), ..) => Value::nodes(found.by_ref().take(set.length() as usize).collect()),
            (_, Some(number), _) => Value::Number(number),
            (.., Some(truth)) => Value::Boolean(truth),
            _ => Value::String(text(&given).into()),
        };
        Ok(given.iter().map(value).collect())
    }

    /// The caller's own nodes where there are any, and else nodes of one frozen copy of each tree.
    fn results(&self, nodes: &[XPathNode]) -> Result<Array> {
        let (results, mut copy) = (Array::new(), None::<(usize, Array)>);
        for (index, &node) in nodes.iter().enumerate() {
            let (tree, id, slot) = self.trees.find(node);
            let (subject, top) = &self.sources[tree.index];
            let own = match slot {
                Slot::Namespace(prefix, uri) => namespace_node(&strings::to_js(prefix), &strings::to_js(uri)),
                // The top node stands in for the root that is imagined above it.
                Slot::Above if nodes.get(index + 1) == Some(&tree.node(id)) => continue,
                _ if matches!(subject, Subject::Plain(_)) && COPIES.with(|it| it.has(top.unchecked_ref())) => {
                    subject.object_at(tree.document, id)?
                }
                _ => subject.node_at(tree.document, id)?,
            };
            if !own.is_undefined() {
                results.push(&own);
                continue;
            }
            let copied = match copy.take().filter(|copy| copy.0 == tree.index) {
                Some((_, copied)) => copied,
                None => {
                    let copied = dom::link_plain_nodes(&plain::flat_json(tree.document), true)?;
                    COPIES.with(|it| it.add(copied.get(0).unchecked_ref()));
                    copied
                }
            };
            results.push(&copied.get(id));
            copy = Some((tree.index, copied));
        }
        Ok(results)
    }
}

fn text(value: &JsValue) -> String {
    strings::from_js(value).unwrap_or_default()
}

fn with_inputs(limits: &JsValue, work: &mut dyn FnMut(&mut Inputs) -> Result<JsValue>) -> JsResult<JsValue> {
    let limits = limits_from(limits, Limits::default())?;
    let subject_store = &Arena::with_capacity(1);
    let cx = &Context::new();
    let document_store = &Arena::with_capacity(1);
    Ok(work(&mut Inputs {
        cx,
        limits,
        subject_store,
        document_store,
        trees: XPathTrees::default(),
        sources: Vec::new(),
    })?)
}

/// `values` holds the context node as a set of one, then the value of each variable in `names`. `namespaces` holds
/// prefixes and URIs in turn.
#[wasm_bindgen]
pub fn evaluate(
    xpath: &JsValue,
    namespaces: &Array,
    names: &Array,
    values: &Array,
    limits: &JsValue,
) -> JsResult<JsValue> {
    let pair = |index| (text(&namespaces.get(2 * index)), text(&namespaces.get(2 * index + 1)));
    let expression = Expression::parse(&text(xpath), &Vec::from_iter((0..namespaces.length() / 2).map(pair)))?;
    with_inputs(limits, &mut |inputs| {
        let mut values = inputs.values(values, true)?.into_iter();
        let Some(Value::Nodes(context)) = values.next() else { return Ok(JsValue::UNDEFINED) };
        let variables: Vec<_> = names.iter().map(|name| text(&name)).zip(values).collect();
        Ok(match expression.evaluate(&inputs.trees, context[0], &variables)? {
            Value::Nodes(nodes) => inputs.results(&nodes)?.into(),
            Value::String(text) => strings::to_js(&text),
            Value::Number(number) => number.into(),
            Value::Boolean(truth) => truth.into(),
        })
    })
}

/// `operator` counts through `=`, `!=`, `<`, `<=`, `>` and `>=`.
#[wasm_bindgen]
pub fn compare(operands: &Array, operator: usize, limits: &JsValue) -> JsResult<JsValue> {
    use Comparison::*;
    let comparison = [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual][operator];
    with_inputs(limits, &mut |inputs| {
        let values = inputs.values(operands, false)?;
        Ok(comparison.of_values(&inputs.trees, &values[0], &values[1]).into())
    })
}
