// @ts-check
// Collects the names, attributes and values of live nodes into a batch, for batch.rs. Nothing here compares.
// wasm-bindgen copies only the files that Rust names, and keeps their folders.
import { Overrides, property } from '../properties.js';

/** @typedef {import('../properties.js').AnyNode} AnyNode */

/** Bounds what is copied ahead of the check on `limits.size`. */
const BATCH_CHARACTERS = 1 << 18;

export class Gatherer {
  /** @type {number[]} Each step. After an element's: its name, how many attributes it has, then their names. */
  numbers = [];
  /** @type {string[]} Text and attribute values. */
  values = [];
  /** @type {AnyNode[]} The node of each step that has one. */
  nodes = [];
  overrides = new Overrides();
  #characters = 0;
  #elements = 0;
  /** @type {boolean | undefined} */
  #isBrowser;

  /** @param {import('./names.js').Names} names */
  constructor(names) {
    this.names = names;
  }

  startBatch() {
    [this.numbers, this.values, this.nodes, this.#characters] = [[], [], [], 0];
  }

  isFull() {
    return this.#characters > BATCH_CHARACTERS;
  }

  /** @param {AnyNode} element */
  isBrowser(element) {
    this.#isBrowser ??= /\{\s*\[native code]/.test(String(property(element, 'getAttributeNames')));
    return this.#isBrowser;
  }

  /** @type {(step: number, node: AnyNode) => void} */
  addStep(step, node) {
    this.numbers.push(step);
    this.nodes.push(node);
  }

  /** @type {(node: AnyNode, type: number, isGuarded: boolean) => void} Rust asks for the rarer kinds itself. */
  addLeaf(node, type, isGuarded) {
    if (type === 2) this.#addAttribute(node, property(node, 'ownerElement'));
    if (type !== 3 && type !== 4 && type !== 8) return;
    this.#addValue(isGuarded ? (property(node, 'data') ?? property(node, 'nodeValue')) : (node.nodeValue ?? node.data));
  }

  /**
   * Gives its name.
   * @param {AnyNode} element
   * @param {boolean} isGuarded Whether it overrides a property of the DOM.
   */
  addElement(element, isGuarded) {
    const { nodeName, localName = null, prefix, namespaceURI } = isGuarded ? copyOf(element, ELEMENT_KEYS) : element;
    const name = this.names.ofElement(element, nodeName, localName, prefix, namespaceURI);
    const start = this.numbers.push(name.id, 0);
    if (isGuarded || !this.isBrowser(element) || !this.#addSimpleAttributes(element)) {
      const attributes = isGuarded ? property(element, 'attributes') : element.attributes;
      for (let index = 0, count = attributes?.length ?? 0; index < count; index++) {
        this.#addAttribute(attributes[index], element);
      }
    }
    this.numbers[start - 1] = this.numbers.length - start;
    return name.parts;
  }

  /** @param {unknown} value */
  #addValue(value) {
    const text = typeof value === 'string' ? value : String(value ?? '');
    this.#characters += text.length;
    this.values.push(text);
  }

  /** @type {(node: AnyNode, owner: AnyNode) => void} */
  #addAttribute(node, owner) {
    const attribute = this.overrides.has(node) ? copyOf(node, ATTRIBUTE_KEYS) : node;
    this.numbers.push(this.names.ofAttribute(attribute, owner).id);
    this.#addValue(attribute.value ?? attribute.nodeValue);
  }

  /**
   * Avoids `attributes`, which makes a browser create a node for each. Adds nothing if an attribute has a namespace.
   * Only a browser's `getAttributeNS` is exact enough to tell.
   * @param {AnyNode} element
   */
  #addSimpleAttributes(element) {
    const [numbers, values, owner] = [this.numbers.length, this.values.length, ++this.#elements];
    for (const nodeName of element.getAttributeNames()) {
      const value = element.getAttributeNS(null, nodeName);
      const name = this.names.unqualified(nodeName);
      if (value === null || name.lastOwner === owner) {
        [this.numbers.length, this.values.length] = [numbers, values];
        return false;
      }
      name.lastOwner = owner;
      this.numbers.push(name.id);
      this.#addValue(value);
    }
    return true;
  }
}

const ELEMENT_KEYS = ['nodeName', 'localName', 'prefix', 'namespaceURI'];
const ATTRIBUTE_KEYS = [...ELEMENT_KEYS, 'name', 'value', 'nodeValue', 'ownerDocument'];

/** @type {(node: AnyNode, keys: string[]) => AnyNode} */
const copyOf = (node, keys) => Object.fromEntries(keys.map((key) => [key, property(node, key)]));
