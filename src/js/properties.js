// @ts-check
// A node's properties as its DOM defines them. A custom element, a subclass, an own property, a form's control or a
// document's image can override any of them, and what it gives in their place says nothing of the tree.

/** @typedef {any} AnyNode A node of any DOM, or a plain node. */

/**
 * @typedef {object} Interface What the DOM itself defines for the nodes of one class.
 * @property {any} base The DOM's prototype. Those between it and the node may be a user's.
 * @property {boolean} isKnown False if no such prototype was recognized, so that `base` is just the node's.
 * @property {string[]} defined The keys that a traversal reads, where `base` has a getter or a method.
 * @property {string[]} stored The other keys, whose values some libraries keep on the node itself.
 * @property {boolean} lacksNamespaces As linkedom's elements do.
 */

const LINKS = ['nodeType', 'firstChild', 'nextSibling'];
const NAMES = ['nodeName', 'localName', 'prefix', 'namespaceURI'];
const BROWSER_METHODS = ['getAttributeNames', 'getAttributeNS'];
const TEXT_KEYS = ['nodeType', 'nextSibling', 'nodeValue', 'data'];
const OTHER_KEYS = [...LINKS, ...NAMES, 'name', 'value', 'nodeValue', 'data'];
/** @type {[method: string, keys: string[]][]} Element, CharacterData, Document and DocumentFragment. */
const INTERFACES = [
  ['getAttributeNode', [...LINKS, ...NAMES, 'attributes', 'shadowRoot', ...BROWSER_METHODS]],
  ['appendData', TEXT_KEYS],
  ['createTextNode', LINKS],
  ['getElementById', LINKS],
];
const OWNERS = ['parentNode', 'ownerDocument'];

/** @type {(this: object, key: string) => (() => unknown) | undefined} */
const lookupGetter = /** @type {any} */ (Object.prototype).__lookupGetter__;
/** @type {(base: any, key: string) => boolean} */
const defines = (base, key) => Boolean(lookupGetter.call(base, key)) || typeof base[key] === 'function';
/** @type {(node: AnyNode) => object} */
const prototypeOf = (node) => Object.getPrototypeOf(node) ?? Object.prototype;

/** @param {object | null} start @returns {object[]} It and its prototypes, the most basic first. */
function chainOf(start) {
  /** A Proxy can make up prototypes without end. */
  const LONGEST = 1000;
  const chain = [];
  for (let at = start; at && chain.length < LONGEST; at = Object.getPrototypeOf(at)) chain.push(at);
  return chain.reverse();
}

/** @type {WeakMap<object, Interface>} */
const interfaces = new WeakMap();

/** @param {object} prototype */
function interfaceOf(prototype) {
  let found = interfaces.get(prototype);
  if (!found) {
    found = findInterface(prototype);
    interfaces.set(prototype, found);
  }
  return found;
}

/**
 * Each interface is recognized by a method of its own, since no global class is at hand for a node of any DOM.
 * @param {object} prototype
 * @returns {Interface}
 */
function findInterface(prototype) {
  const chain = chainOf(prototype);
  for (const [method, keys] of INTERFACES) {
    const at = chain.findIndex((it) => Object.hasOwn(it, method));
    if (at < 0) continue;
    const lacksNamespaces = keys.includes('prefix') && defines(chain[at], 'namespaceURI') && !('prefix' in chain[at]);
    // There the namespace comes from the next class, HTMLElement or SVGElement.
    const base = (lacksNamespaces && chain[at + 1]) || chain[at];
    const defined = keys.filter((key) => defines(base, key) || (lacksNamespaces && key === 'prefix'));
    // A library may leave `nodeType` to Text, Comment and their like.
    const stored = keys.filter((key) => !defined.includes(key) && !(keys === TEXT_KEYS && key === 'nodeType'));
    if (lacksNamespaces) stored.push('ownerDocument');
    // In a DOM that keeps its state private, `nodeValue` does not go through `data`. The methods are used in browsers.
    const unused = defined.includes('nodeType') && stored.length === 0 ? ['data'] : BROWSER_METHODS;
    const [shadowable, replaceable] = [defined, stored].map((list) => list.filter((key) => !unused.includes(key)));
    return { base, isKnown: true, defined: shadowable, stored: replaceable, lacksNamespaces };
  }
  const defined = OTHER_KEYS.filter((key) => defines(prototype, key));
  return { base: prototype, isKnown: false, defined, stored: [], lacksNamespaces: false };
}

/** @type {(start: object, base: object, key: string) => boolean} Whether `start` or a prototype before `base` has it. */
function overrides(start, base, key) {
  for (let at = start; at && at !== base; at = Object.getPrototypeOf(at)) if (Object.hasOwn(at, key)) return true;
  return false;
}

/** @param {string} key */
function overriddenError(key) {
  const error = new Error(`a node overrides ${key}, and its DOM keeps the true value nowhere else`);
  // By this key base/host/exceptions.rs tells our own errors from the caller's.
  return Object.assign(error, { [Symbol.for('domeq.unreadable')]: error.message });
}

/**
 * @param {AnyNode} node
 * @param {string} key
 */
export function property(node, key) {
  const prototype = prototypeOf(node);
  const { base, isKnown, stored, lacksNamespaces } = interfaceOf(prototype);
  if (lacksNamespaces && key === 'prefix') return undefined;
  // linkedom works it out from these two, so they must not be overridden.
  if (lacksNamespaces && key === 'nodeName') for (const part of ['localName', 'ownerDocument']) property(node, part);
  if (defines(base, key)) {
    // The node's own getter runs, so that an exception from it is not lost. Only its result is not believed.
    const value = overrides(prototype, base, key) && !Object.hasOwn(node, key) ? undefined : node[key];
    return overrides(node, base, key) ? Reflect.get(base, key, node) : value;
  }
  if (!isKnown || (key === 'nodeType' && !stored.includes(key))) return node[key];
  if (stored.includes(key) || OWNERS.includes(key)) {
    const value = node[key];
    if (lookupGetter.call(node, key) || (lacksNamespaces && key === 'nodeType' && value !== 1)) {
      throw overriddenError(key);
    }
    return value;
  }
  // Such as a template's `content`. The DOM's class comes before any that extends it.
  const definer = chainOf(prototype).find((it) => Object.hasOwn(it, key));
  return definer && defines(definer, key) ? Reflect.get(definer, key, node) : node[key];
}

/** Tells the few nodes that must be read through `property` from those that can be read directly, which is faster. */
export class Overrides {
  /** @type {Map<object, Interface | null>} Null for a class that overrides something. It lasts for one traversal. */
  #classes = new Map();

  /** @param {AnyNode} node */
  has(node) {
    const prototype = prototypeOf(node);
    let known = this.#classes.get(prototype);
    if (known === undefined) {
      const found = interfaceOf(prototype);
      const isOverridden =
        found.defined.some((key) => overrides(prototype, found.base, key)) ||
        found.stored.some((key) => lookupGetter.call(prototype, key));
      known = isOverridden ? null : found;
      this.#classes.set(prototype, known);
    }
    if (known === null || (known.lacksNamespaces && node.nodeType !== 1)) return true;
    for (const key of known.defined) if (Object.hasOwn(node, key)) return true;
    for (const key of known.stored) if (Object.getOwnPropertyDescriptor(node, key)?.get) return true;
    return false;
  }
}

/** @param {unknown} nodeType @returns {number} 0 for what is not a type. */
export const checkedType = (nodeType) => (typeof nodeType === 'number' && nodeType === (nodeType & 15) ? nodeType : 0);

/** @param {AnyNode} node */
export function typeOf(node) {
  return checkedType(property(node, 'nodeType'));
}

/** @param {object} value */
export const isNode = (value) => typeof property(value, 'nodeType') === 'number';
