// @ts-check
// The names, attributes and values of live nodes, for batch.rs. Nothing here compares.
// wasm-bindgen copies only the files that Rust names, and keeps their folders.
import { GUARDED, property, typeOf } from '../dom.js';
import { HTML } from './names.js';

/** @typedef {import('../dom.js').AnyNode} AnyNode */

// More flags on a `nodeType`, which gatherer.rs reads.
const MAY_HAVE_EXTRAS = 32;
const FILLS_BATCH = 64;
/** Bounds what is copied ahead of the check on `limits.size`. */
const BATCH_CHARACTERS = 1 << 18;

/** Gathers a node's name, attributes and value in one crossing. */
export class Gatherer {
  /** @type {string[]} The batch's text and attribute values. */
  values = [];
  /** @type {number[]} The batch's names: each element's, then how many attributes it has, then theirs. */
  #numbers = [];
  #characters = 0;
  #elements = 0;
  /** @type {boolean | undefined} */
  #isBrowser;

  /**
   * @param {import('./names.js').Names} names
   * @param {boolean} hidden
   * @param {boolean} formState
   */
  constructor(names, hidden, formState) {
    this.names = names;
    this.hidden = hidden;
    this.formState = formState;
  }

  /**
   * Adds a node to the batch, and gives its type with flags.
   * @param {AnyNode} node
   */
  gather(node) {
    let type = typeOf(node);
    const kind = type & ~GUARDED;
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
    this.#numbers.push(this.names.ofAttribute(attribute, owner).id);
    this.#addValue(attribute.value ?? attribute.nodeValue);
  }

  /**
   * @param {AnyNode} element
   * @param {boolean} isGuarded
   */
  #addElement(element, isGuarded) {
    const { nodeName, localName = null, prefix, namespaceURI } = isGuarded ? guardedNames(element) : element;
    const start = this.#numbers.push(this.names.ofElement(element, nodeName, localName, prefix, namespaceURI).id, 0);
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
    const owner = ++this.#elements;
    for (const nodeName of element.getAttributeNames()) {
      const value = element.getAttributeNS(null, nodeName);
      const name = this.names.unqualified(nodeName);
      if (value === null || name.lastOwner === owner) return false;
      name.lastOwner = owner;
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
    const { id } = this.names.unqualified(name);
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
