// @ts-check
// Reads of JavaScript objects that would take many crossings from Rust, or that web-sys cannot make safely.
// Nothing here compares.

/** @typedef {any} AnyNode A node of any DOM, or a plain node. */

/** A flag on a `nodeType`, which live/gatherer.rs reads. */
export const GUARDED = 16;

/**
 * A property as the DOM defines it. A form's controls and a document's named images hide the real ones.
 * @param {AnyNode} node
 * @param {string} key
 */
export function property(node, key) {
  for (let type = Object.getPrototypeOf(node); type; type = Object.getPrototypeOf(type)) {
    const defined = Object.getOwnPropertyDescriptor(type, key);
    if (defined?.get) return defined.get.call(node);
    if (typeof defined?.value === 'function') return defined.value;
  }
  return node[key];
}

/** @type {(node: AnyNode, key: string) => any} */
const direct = (node, key) => node[key];

/**
 * The `nodeType`, plus GUARDED where properties must be read through `property`. 0 for what is not a node.
 * @param {AnyNode} node
 */
export function typeOf(node) {
  const type = node.nodeType;
  if (typeof type !== 'number') return (Number(property(node, 'nodeType')) & 15) | GUARDED;
  if (type !== (type & 15)) return 0;
  if (type !== 1) return type === 9 ? type | GUARDED : type;
  const name = node.localName;
  return name === 'form' || typeof name === 'object' ? type | GUARDED : type;
}

/**
 * linkedom's doctype has no `nextSibling`, which would hide the rest of the document.
 * @param {AnyNode} doctype
 */
export function afterDoctype(doctype) {
  if (doctype.nextSibling || !doctype.ownerDocument) return doctype.nextSibling;
  const children = Array.from(property(doctype.ownerDocument, 'childNodes'));
  return children.find((_, index) => children[index - 1] === doctype);
}

/** @type {WeakMap<object, AnyNode>} The parents of the plain nodes that `evaluate` returns. */
const parents = new WeakMap();

/** @param {AnyNode} node */
export function isLive(node) {
  return typeof node.cloneNode === 'function' || typeof property(node, 'cloneNode') === 'function';
}

/** @param {AnyNode} node */
export function parentOf(node) {
  if (!isLive(node)) return parents.get(node);
  const read = typeOf(node) & GUARDED ? property : direct;
  return read(node, typeOf(node) === 2 ? 'ownerElement' : 'parentNode') ?? undefined;
}

/**
 * Makes plain nodes of the flat list that Rust writes. Results of a query remember their parents, and are frozen
 * because they share one tree.
 * @param {string} json
 * @param {boolean} areResults
 */
export function linkPlainNodes(json, areResults) {
  const flat = JSON.parse(json);
  const nodes = [flat[2]];
  for (let at = 3; at < flat.length; at += 3) {
    const [parent, key, node] = [nodes[flat[at]], flat[at + 1], flat[at + 2]];
    if (parent[key]) parent[key].push(node);
    else parent[key] = node;
    if (areResults) parents.set(node, parent);
    nodes.push(node);
  }
  if (areResults) for (const node of nodes) Object.freeze(node);
  return nodes;
}

/**
 * The names and values of the namespace declarations and `xml:` attributes above a node, nearest first.
 * @param {AnyNode} node
 */
export function inheritedBy(node) {
  const found = [];
  const seen = new Set();
  for (let above = parentOf(node); above && !seen.has(above); above = parentOf(above)) {
    seen.add(above);
    if ((typeOf(above) & 15) !== 1) continue;
    const prefix = property(above, 'prefix');
    if (prefix !== undefined || !isLive(above))
      found.push(prefix ? `xmlns:${prefix}` : 'xmlns', property(above, 'namespaceURI') ?? '');
    for (const { nodeName, nodeValue, name = nodeName, value = nodeValue } of Array.from(
      property(above, 'attributes'),
    )) {
      if (/^xml(:|ns(:|$))/.test(name)) found.push(name, value ?? '');
    }
  }
  return found;
}

/** @param {AnyNode} node */
export function isInHtmlDocument(node) {
  const type = property(property(node, 'ownerDocument') ?? node, 'contentType');
  return typeof type === 'string' ? type === 'text/html' : undefined;
}

/**
 * @param {AnyNode} element
 * @param {string} nodeName
 * @param {string | undefined} namespace
 */
export function attributeNode(element, nodeName, namespace) {
  /** @param {AnyNode} it */
  const isIt = (it) =>
    (it.name ?? it.nodeName) === nodeName &&
    (it.namespaceURI === undefined || (it.namespaceURI || undefined) === namespace);
  return Array.from(property(element, 'attributes')).find(isIt);
}
