// @ts-check
// Reads of nodes that would take many calls from Rust. Nothing here compares.
import { property, typeOf } from './properties.js';

/** @typedef {import('./properties.js').AnyNode} AnyNode */

/** @type {WeakMap<object, AnyNode>} The parents of the plain nodes that `evaluate` returns. */
const parents = new WeakMap();

/** @param {AnyNode} node */
export function isLive(node) {
  return typeof property(node, 'cloneNode') === 'function';
}

/** @param {AnyNode} node */
export function parentOf(node) {
  if (!isLive(node)) return parents.get(node);
  return property(node, typeOf(node) === 2 ? 'ownerElement' : 'parentNode') ?? undefined;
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

/** @param {AnyNode} attribute */
const nameOf = (attribute) => property(attribute, 'name') ?? property(attribute, 'nodeName');

/**
 * The names and values of the namespace declarations and `xml:` attributes above a node, nearest first.
 * @param {AnyNode} node
 */
export function inheritedBy(node) {
  const found = [];
  const seen = new Set();
  for (let above = parentOf(node); above && !seen.has(above); above = parentOf(above)) {
    seen.add(above);
    if (typeOf(above) !== 1) continue;
    const prefix = property(above, 'prefix');
    if (prefix !== undefined || !isLive(above))
      found.push(prefix ? `xmlns:${prefix}` : 'xmlns', property(above, 'namespaceURI') ?? '');
    for (const attribute of Array.from(property(above, 'attributes'))) {
      const name = nameOf(attribute);
      if (!/^xml(:|ns(:|$))/.test(name)) continue;
      found.push(name, property(attribute, 'value') ?? property(attribute, 'nodeValue') ?? '');
    }
  }
  return found;
}

/** @param {AnyNode} node */
export function isInHtmlDocument(node) {
  const type = property(property(node, 'ownerDocument') ?? node, 'contentType');
  return typeof type === 'string' ? type === 'text/html' : undefined;
}

/** @param {AnyNode} doctype */
export function isInQuirksMode(doctype) {
  const document = property(doctype, 'parentNode');
  return Boolean(document) && property(document, 'compatMode') === 'BackCompat';
}

/**
 * A new element of a node's document, which is never attached.
 * @param {AnyNode} node
 * @param {string} name
 */
function probeFor(node, name) {
  const document = property(node, 'ownerDocument') ?? node;
  return property(document, 'createElement')?.call(document, name);
}

/**
 * Whether scripting is on in a node's document. No property tells, but the way that it writes a `<noscript>` does.
 * @param {AnyNode} node
 */
export function hasScripting(node) {
  const probe = probeFor(node, 'noscript');
  if (typeof probe?.outerHTML !== 'string') return false;
  probe.textContent = '<';
  return probe.outerHTML === '<noscript><</noscript>';
}

/** The attributes that decide an input's value. The type comes after the limits that it applies to the value. */
const VALUE_ATTRIBUTES = ['min', 'max', 'step', 'multiple', 'alpha', 'colorspace', 'value', 'type'];

/**
 * A property of a control, or as `initialValue` the value that an input's attributes alone give it.
 * @param {AnyNode} control
 * @param {string} key
 */
export function controlState(control, key) {
  if (key !== 'initialValue') return property(control, key);
  const probe = probeFor(control, 'input');
  const getAttribute = property(control, 'getAttribute');
  // A browser's parser sets all the attributes at once. jsdom's corrects the value as each comes, so order matters.
  const isBrowser = /\[native code]/.test(String(getAttribute));
  for (const name of isBrowser ? VALUE_ATTRIBUTES : Array.from(property(control, 'attributes'), nameOf)) {
    const value = VALUE_ATTRIBUTES.includes(name) ? getAttribute.call(control, name) : null;
    if (value !== null) probe?.setAttribute(name, value);
  }
  return probe?.value;
}

/**
 * @param {AnyNode} element
 * @param {string} nodeName
 * @param {string | undefined} namespace
 */
export function attributeNode(element, nodeName, namespace) {
  /** @param {AnyNode} it */
  const isIt = (it) => {
    if (nameOf(it) !== nodeName) return false;
    const own = property(it, 'namespaceURI');
    return own === undefined || (own || undefined) === namespace;
  };
  return Array.from(property(element, 'attributes')).find(isIt);
}
