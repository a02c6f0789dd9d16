// @ts-check
// The names of live nodes. Each is copied into wasm once for a traversal, and is a number after that.
import { property } from '../properties.js';

/** @typedef {import('../properties.js').AnyNode} AnyNode */
/** @typedef {[nodeName: string, localName: string | null, prefix: string | null, namespaceURI: string | null]} Parts */
/** @typedef {{ id: number, parts: Parts, lastOwner: number }} KnownName */

export const HTML = 'http://www.w3.org/1999/xhtml';
const XMLNS = 'http://www.w3.org/2000/xmlns/';
const XML = 'http://www.w3.org/XML/1998/namespace';
const XLINK = 'http://www.w3.org/1999/xlink';
/** Keeps a search short even if one prefix is bound to countless namespaces. */
const MOST_ALIKE = 8;

export class Names {
  /** @type {Parts[]} */
  #parts = [];
  /** @type {Map<string, KnownName[]>} */
  #byNodeName = new Map();
  /** @type {Map<string, KnownName>} */
  #unqualified = new Map();
  /** @type {InferredNames | undefined} */
  #inferred;

  /** @param {number} id */
  partsOf(id) {
    return this.#parts[id];
  }

  /**
   * The name of an attribute that has no namespace.
   * @param {string} name
   */
  unqualified(name) {
    let known = this.#unqualified.get(name);
    if (!known) {
      known = this.#add([name, name, null, null]);
      this.#unqualified.set(name, known);
    }
    return known;
  }

  /**
   * @param {AnyNode} element
   * @param {string} nodeName
   * @param {string | null} localName
   * @param {string | null | undefined} prefix
   * @param {string | null} namespace
   */
  ofElement(element, nodeName, localName, prefix, namespace) {
    if (prefix === undefined)
      return this.#find(...this.#infer(element).ofElement(element, nodeName, localName, namespace));
    return this.#find(nodeName, localName, prefix || null, namespace || null);
  }

  /**
   * @param {AnyNode} attribute
   * @param {AnyNode} owner
   */
  ofAttribute(attribute, owner) {
    const { name = attribute.nodeName, localName = null, prefix, namespaceURI } = attribute;
    /** @type {Parts} */
    const parts =
      namespaceURI === undefined
        ? this.#infer(owner ?? attribute).ofAttribute(name, owner)
        : [name, localName, prefix || null, namespaceURI || null];
    return parts[0] === parts[1] && !parts[2] && !parts[3] ? this.unqualified(name) : this.#find(...parts);
  }

  /** @type {(...parts: Parts) => KnownName} */
  #find(nodeName, localName, prefix, namespace) {
    const alike = this.#byNodeName.get(nodeName) ?? [];
    for (const known of alike) {
      if (known.parts[1] === localName && known.parts[2] === prefix && known.parts[3] === namespace) return known;
    }
    const name = this.#add([nodeName, localName, prefix, namespace]);
    this.#byNodeName.set(nodeName, [name, ...alike].slice(0, MOST_ALIKE));
    return name;
  }

  /** @param {Parts} parts */
  #add(parts) {
    return { id: this.#parts.push(parts) - 1, parts, lastOwner: 0 };
  }

  /** @param {AnyNode} node */
  #infer(node) {
    this.#inferred ??= new InferredNames(node);
    return this.#inferred;
  }
}

/** Names for a DOM that knows nothing of namespaces, such as linkedom: those that a parser would have given. */
class InferredNames {
  /** @type {Map<AnyNode, Map<string, string>>} Each element's prefixes, by the name that declares them. */
  #scopes = new Map();
  #isHtml;

  /** @param {AnyNode} node */
  constructor(node) {
    const document = property(node, 'ownerDocument');
    this.#isHtml = document && property(document, 'createElement')?.call(document, 'a').nodeName === 'A';
  }

  /**
   * @param {AnyNode} element
   * @param {string} nodeName
   * @param {string | null} localName
   * @param {string | null} [namespaceURI]
   * @returns {Parts}
   */
  ofElement(element, nodeName, localName, namespaceURI = null) {
    // Every element claims to be HTML, unless it was made as something else.
    if (namespaceURI && namespaceURI !== HTML) return [localName ?? nodeName, localName, null, namespaceURI];
    if (this.#isHtml) return [nodeName, localName, null, namespaceURI];
    const scope = this.#scope(element);
    return resolved(nodeName, scope) ?? [nodeName, localName, null, scope.get('xmlns') || null];
  }

  /**
   * @param {string} name
   * @param {AnyNode} owner
   * @returns {Parts}
   */
  ofAttribute(name, owner) {
    if (this.#isHtml && ((owner && property(owner, 'namespaceURI')) ?? HTML) === HTML) return [name, name, null, null];
    if (name === 'xmlns') return [name, name, null, XMLNS];
    return resolved(name, this.#isHtml ? FOREIGN_SCOPE : this.#scope(owner)) ?? [name, name, null, null];
  }

  /** @param {AnyNode} element */
  #scope(element) {
    const unknown = new Set();
    let above = element;
    while (above && !this.#scopes.has(above) && !unknown.has(above) && property(above, 'nodeType') === 1) {
      unknown.add(above);
      above = property(above, 'parentNode');
    }
    let scope = this.#scopes.get(above) ?? XML_SCOPE;
    for (const next of [...unknown].reverse()) {
      const declared = Array.from(property(next, 'attributes') ?? []).filter(({ name }) => /^xmlns(:|$)/.test(name));
      if (declared.length > 0) scope = new Map(scope);
      for (const { name, value } of declared) scope.set(name, value);
      this.#scopes.set(next, scope);
    }
    return scope;
  }
}

const XML_SCOPE = new Map(Object.entries({ 'xmlns:xml': XML, 'xmlns:xmlns': XMLNS }));
const FOREIGN_SCOPE = new Map(XML_SCOPE).set('xmlns:xlink', XLINK);

/**
 * @param {string} name
 * @param {Map<string, string>} scope
 * @returns {Parts | undefined} Nothing unless the name has a prefix that is declared.
 */
function resolved(name, scope) {
  const [, prefix, localName] = /^([^:]+):(.+)$/.exec(name) ?? [];
  const namespace = prefix && scope.get(`xmlns:${prefix}`);
  return namespace ? [name, localName, prefix, namespace] : undefined;
}
