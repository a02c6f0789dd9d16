//! The namespaces in scope on an element, for QNames in values and for `inScopeNamespaces`.

use foldhash::HashMap;

use crate::{
    base::text::{chars, escape::QNAME},
    dom::{Document, Kind, NodeId, ns},
    rules::Options,
};

/// What one element binds. Elements that bind nothing new share their parent's.
#[derive(Default)]
struct Bindings<'a> {
    own: HashMap<&'a str, &'a str>,
    outer: Option<usize>,
}

/// Worked out only for the elements that are asked about, and their ancestors.
#[derive(Default)]
pub struct Scopes<'a> {
    scopes: Vec<Bindings<'a>>,
    of_node: HashMap<NodeId, usize>,
}

impl<'a> Scopes<'a> {
    fn chain(&self, scope: usize) -> impl Iterator<Item = &Bindings<'a>> {
        std::iter::successors(Some(&self.scopes[scope]), |scope| Some(&self.scopes[scope.outer?]))
    }

    fn find(&self, scope: usize, prefix: &str) -> Option<&'a str> {
        self.chain(scope).find_map(|scope| scope.own.get(prefix).copied())
    }

    fn scope(&mut self, document: &Document<'a>, id: NodeId) -> usize {
        if self.scopes.is_empty() {
            let inherited = document.details(0).into_iter().flat_map(|root| root.inherited.iter().rev());
            let declared =
                inherited.filter_map(|&(name, uri)| Some((name.strip_prefix("xmlns")?.trim_start_matches(':'), uri)));
            self.scopes.push(Bindings {
                own: [("", ""), ("xml", ns::XML)].into_iter().chain(declared).collect(),
                outer: None,
            });
        }
        let unknown: Vec<_> = document.lineage(id).take_while(|id| !self.of_node.contains_key(id)).collect();
        let mut scope = document.lineage(id).nth(unknown.len()).map_or(0, |known| self.of_node[&known]);
        for &node in unknown.iter().rev() {
            let mut own: HashMap<_, _> = bindings(document, node).collect();
            own.retain(|prefix, uri| self.find(scope, prefix) != Some(uri));
            if !own.is_empty() {
                self.scopes.push(Bindings { own, outer: Some(scope) });
                scope = self.scopes.len() - 1;
            }
            self.of_node.insert(node, scope);
        }
        scope
    }

    /// Resolves prefixes at a node. The empty prefix gives the default namespace, or the empty string.
    pub fn resolver(&mut self, document: &Document<'a>, id: NodeId) -> impl Fn(&str) -> Option<&'a str> {
        let scope = self.scope(document, id);
        move |prefix| self.find(scope, prefix).filter(|uri| prefix.is_empty() || !uri.is_empty())
    }

    /// A list of QNames with each prefix replaced by its namespace. What is no QName here stays as it is.
    #[cold]
    pub fn expand_qnames(&mut self, document: &Document<'a>, id: NodeId, value: &str, options: &Options) -> String {
        let resolve = self.resolver(document, id);
        let expand = |word: &str| {
            // Schemas and WSDL have keywords among their QNames, such as `##defined` and `#any`.
            if word.starts_with('#') {
                return Some(word.into());
            }
            let (prefix, local) = chars::split_qname(word)?;
            let local = if options.namespace_prefixes { word } else { local };
            let uri = resolve(prefix.unwrap_or(""))?;
            Some(format!("{QNAME}{{{}}}{local}", if options.ignores_namespace(uri) { "" } else { uri }))
        };
        chars::words(value)
            .map(expand)
            .collect::<Option<Vec<_>>>()
            .map_or_else(|| value.into(), |words| words.join(" "))
    }

    /// The bindings in scope, in a fixed order. Where the parents are compared too, those that differ from the
    /// parent's say as much, and their length does not grow with the depth.
    #[cold]
    pub fn describe(&mut self, document: &Document<'a>, element: NodeId, is_parent_compared: bool) -> String {
        let scope = self.scope(document, element);
        let outer = document.parent(element).filter(|_| is_parent_compared).map(|id| self.scope(document, id));
        let depth = outer.map_or(usize::MAX, |outer| usize::from(outer != scope));
        let mut all = HashMap::default();
        for (&prefix, &uri) in self.chain(scope).take(depth).flat_map(|scope| &scope.own) {
            all.entry(prefix).or_insert(uri);
        }
        let before = |prefix| outer.and_then(|outer| self.find(outer, prefix)).unwrap_or("");
        let changed = all.into_iter().filter(|&(prefix, uri)| prefix != "xml" && uri != before(prefix));
        let spelled: Vec<_> = changed.map(|(prefix, uri)| format!("{prefix}={uri:?}")).collect();
        let mut sorted: Vec<&str> = spelled.iter().map(String::as_str).collect();
        sorted.sort_unstable();
        sorted.join(" ")
    }
}

/// What a node declares. A tree that was built by hand may declare nothing, so names bind their prefixes too.
fn bindings<'a>(document: &Document<'a>, id: NodeId) -> impl Iterator<Item = (&'a str, &'a str)> {
    let of_attributes = document.attributes(id).filter_map(|attribute| {
        let name = document.name(attribute);
        name.declared_prefix().zip(document.value(attribute)).or(name.prefix.zip(name.namespace))
    });
    let name = document.name(id);
    let own = (document.kind(id) == Kind::Element).then(|| (name.prefix.unwrap_or(""), name.namespace.unwrap_or("")));
    of_attributes.chain(own)
}
