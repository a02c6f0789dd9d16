// @ts-check
// The names, attributes and values of live nodes, for batch.rs. Nothing here compares.
// wasm-bindgen copies only the files that Rust names, and keeps their folders.
import { property, typeOf } from '../dom.js';

/** @typedef {import('../dom.js').AnyNode} AnyNode */
/** @typedef {[nodeName: string, localName: string | null, prefix: string | null, namespaceURI: string | null]} Parts */
/** @typedef {{ id: number, parts: Parts, seenIn: number }} KnownName */

const HTML = 'http://www.w3.org/1999/xhtml';
const XMLNS = 'http://www.w3.org/2000/xmlns/';
const XML = 'http://www.w3.org/XML/1998/namespace';
const XLINK = 'http://www.w3.org/1999/xlink';
// More flags on a `nodeType`, which dom.rs reads.
const MAY_HAVE_EXTRAS = 32;
const FILLS_BATCH = 64;
// A batch is joined into one string, and those have a greatest length.
const BATCH_CHARACTERS = 1 << 18;

/** Names for a DOM that knows nothing of namespaces, such as linkedom: those that a parser would have given. */
class InferredNames {
  /** @type {Map<AnyNode, Map<string, string>>} Each element's prefixes, by the name that declares them. */
  #scopes = new Map();
  #isHtml;

  /** @param {AnyNode} node */
  constructor(node) {
    this.#isHtml = node.ownerDocument?.createElement?.('a').nodeName === 'A';
  }

  /**
   * @param {AnyNode} element
   * @returns {Parts}
   */
  ofElement(element) {
    const { nodeName, localName = null, namespaceURI = null } = element;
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
    if (this.#isHtml && (owner?.namespaceURI ?? HTML) === HTML) return [name, name, null, null];
    if (name === 'xmlns') return [name, name, null, XMLNS];
    return resolved(name, this.#isHtml ? FOREIGN_SCOPE : this.#scope(owner)) ?? [name, name, null, null];
  }

  /** @param {AnyNode} element */
  #scope(element) {
    const unknown = new Set();
    let above = element;
    for (; above?.nodeType === 1 && !this.#scopes.has(above) && !unknown.has(above); above = above.parentNode) {
      unknown.add(above);
    }
    let scope = this.#scopes.get(above) ?? XML_SCOPE;
    for (const next of [...unknown].reverse()) {
      const declared = Array.from(next.attributes ?? []).filter(({ name }) => /^xmlns(:|$)/.test(name));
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

/** Gathers a node's name, attributes and value in one crossing. Names cross once a walk, and as numbers after that. */
export class Gatherer {
  /** @type {Parts[]} */
  names = [];
  /** @type {string[]} The batch's text and attribute values. */
  values = [];
  /** @type {number[]} The batch's names: each element's, then how many attributes it has, then theirs. */
  #numbers = [];
  #characters = 0;
  /** @type {Map<string, KnownName[]>} */
  #byNodeName = new Map();
  #elements = 0;
  /** @type {boolean | undefined} */
  #isBrowser;
  /** @type {InferredNames | undefined} */
  #inferred;

  /**
   * @param {boolean} hidden
   * @param {boolean} formState
   */
  constructor(hidden, formState) {
    this.hidden = hidden;
    this.formState = formState;
  }

  /**
   * Adds a node to the batch, and gives its type with flags.
   * @param {AnyNode} node
   */
  gather(node) {
    let type = typeOf(node);
    const kind = type & 15;
    if (kind === 1) type |= this.#addElement(node, type !== kind);
    else if (kind === 3 || kind === 4 || kind === 8) this.#addValue(node.nodeValue ?? node.data);
    else if (kind === 2) this.#addAttribute(node, node.ownerElement);
    return this.#characters > BATCH_CHARACTERS ? type | FILLS_BATCH : type;
  }

  finishBatch() {
    const numbers = this.#numbers;
    [this.#numbers, this.values, this.#characters] = [[], [], 0];
    return numbers;
  }

  /** @type {(...parts: Parts) => KnownName} */
  #name(nodeName, localName, prefix, namespaceURI) {
    let alike = this.#byNodeName.get(nodeName);
    if (!alike) {
      alike = [];
      this.#byNodeName.set(nodeName, alike);
    }
    for (const known of alike) {
      if (known.parts[1] === localName && known.parts[2] === prefix && known.parts[3] === namespaceURI) return known;
    }
    /** @type {Parts} */
    const parts = [nodeName, localName, prefix, namespaceURI];
    const name = { id: this.names.push(parts) - 1, parts, seenIn: 0 };
    // The search stays short even if one prefix is bound to countless namespaces.
    if (alike.unshift(name) > 8) alike.pop();
    return name;
  }

  /** @param {AnyNode} node */
  #infer(node) {
    this.#inferred ??= new InferredNames(node);
    return this.#inferred;
  }

  /** @param {unknown} value */
  #addValue(value) {
    const text = typeof value === 'string' ? value : String(value ?? '');
    this.#characters += text.length;
    this.values.push(text);
  }

  /**
   * @param {AnyNode} attribute
   * @param {AnyNode} owner
   */
  #addAttribute(attribute, owner) {
    const { name = attribute.nodeName, localName = null, prefix, namespaceURI } = attribute;
    const known =
      namespaceURI === undefined
        ? this.#name(...this.#infer(owner ?? attribute).ofAttribute(name, owner))
        : this.#name(name, localName, prefix || null, namespaceURI || null);
    this.#numbers.push(known.id);
    this.#addValue(attribute.value ?? attribute.nodeValue);
  }

  /**
   * @param {AnyNode} element
   * @param {boolean} isGuarded
   */
  #addElement(element, isGuarded) {
    const { nodeName, localName = null, prefix, namespaceURI } = isGuarded ? guardedNames(element) : element;
    const name =
      prefix === undefined
        ? this.#name(...this.#infer(element).ofElement(element))
        : this.#name(nodeName, localName, prefix || null, namespaceURI || null);
    const start = this.#numbers.push(name.id, 0);
    if (isGuarded || !this.#addSimpleAttributes(element)) {
      this.#removeAttributes(start, this.#numbers.length - start);
      const attributes = isGuarded ? property(element, 'attributes') : element.attributes;
      for (let index = 0, count = attributes?.length ?? 0; index < count; index++) {
        this.#addAttribute(attributes[index], element);
      }
    }
    if (this.formState && namespaceURI === HTML) this.#applyFormState(element, localName, start);
    this.#numbers[start - 1] = this.#numbers.length - start;
    const isHost = this.hidden && namespaceURI === HTML && element.shadowRoot;
    return isHost || localName === 'template' || localName === 'textarea' ? MAY_HAVE_EXTRAS : 0;
  }

  /**
   * Of the last element, whose attributes end both lists.
   * @param {number} at
   * @param {number} count
   */
  #removeAttributes(at, count) {
    if (count === 0) return;
    this.values.splice(at - this.#numbers.length, count);
    this.#numbers.splice(at, count);
  }

  /**
   * Avoids `attributes`, which makes a browser create a node for each. Gives up at an attribute that has a namespace.
   * Only a browser's `getAttributeNS` is exact enough to tell.
   * @param {AnyNode} element
   */
  #addSimpleAttributes(element) {
    this.#isBrowser ??= /\{\s*\[native code]/.test(String(element.getAttributeNames));
    if (!this.#isBrowser) return false;
    this.#elements++;
    for (const nodeName of element.getAttributeNames()) {
      const value = element.getAttributeNS(null, nodeName);
      const name = this.#name(nodeName, nodeName, null, null);
      if (value === null || name.seenIn === this.#elements) return false;
      name.seenIn = this.#elements;
      this.#numbers.push(name.id);
      this.#addValue(value);
    }
    return true;
  }

  /**
   * @param {AnyNode} control
   * @param {string} localName
   * @param {number} start Where its attributes' names start.
   */
  #applyFormState(control, localName, start) {
    const [name, state] = formStateOf(control, localName);
    if (state === undefined) return;
    const { id } = this.#name(name, name, null, null);
    const at = this.#numbers.indexOf(id, start);
    if (at >= 0) this.#removeAttributes(at, 1);
    if (state === false) return;
    this.#numbers.push(id);
    this.#addValue(state);
  }

  /**
   * What a special element has besides its children: template content, a shadow root, and text in place of children.
   * @param {AnyNode} element
   */
  extras(element) {
    const isHtml = element.namespaceURI === HTML;
    const content = isHtml && element.localName === 'template' ? element.content : undefined;
    const text = this.formState && isHtml && element.localName === 'textarea' ? element.value : undefined;
    const shadowRoot = property(element, 'shadowRoot');
    // Some DOMs also list a template's content as its children.
    const mirrors = content?.firstChild && element.firstChild && !this.#isBrowser && mirrorsContent(element);
    return [this.hidden ? content : undefined, this.hidden ? shadowRoot : undefined, mirrors ? '' : text];
  }
}

/**
 * The attribute that a control's state stands in for, and its value. False removes it. A DOM without the state leaves it.
 * @param {AnyNode} control
 * @param {string} localName
 * @returns {[name: string, state?: string | false]}
 */
function formStateOf(control, localName) {
  if (localName === 'option') return ['selected', control.selected && ''];
  if (localName !== 'input') return [''];
  return /^(checkbox|radio)$/.test(control.type) ? ['checked', control.checked && ''] : ['value', control.value];
}

/** @param {AnyNode} template */
function mirrorsContent(template) {
  const probe = template.cloneNode(false);
  probe.innerHTML = 'x';
  return Boolean(probe.firstChild);
}

/** @param {AnyNode} form */
function guardedNames(form) {
  const keys = ['nodeName', 'localName', 'prefix', 'namespaceURI'];
  return Object.fromEntries(keys.map((key) => [key, property(form, key)]));
}
