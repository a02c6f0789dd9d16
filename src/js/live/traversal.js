// @ts-check
// Goes through a live tree in document order, a batch of nodes for each call from Rust. batch.rs reads the result.
import { checkedType, property, typeOf } from '../properties.js';
import { HTML } from './names.js';

/** @typedef {import('../properties.js').AnyNode} AnyNode */

/**
 * @typedef {object} Open A container whose end has not been reached.
 * @property {number} type
 * @property {[step: number, node: AnyNode][] | undefined} parts What it holds besides children, last first.
 * @property {AnyNode} nextChild
 */

const [ELEMENT, TEXT, INSTRUCTION, DOCUMENT, DOCTYPE] = [1, 3, 7, 9, 10];
/** A bit for each `nodeType` that `Kind::is_container` is true of. */
const CONTAINERS = (1 << 1) | (1 << 5) | (1 << 6) | (1 << 9) | (1 << 10) | (1 << 11);
/** The steps besides a `nodeType`, as in batch.rs. NOT_A_CHILD is added to a `nodeType`. */
const [CLOSE, TEMPLATE_CONTENT, SHADOW_ROOT, NOT_A_CHILD] = [16, 17, 18, 32];

export class Traversal {
  /** @type {Open[]} */
  #open = [];
  #root;

  /**
   * @param {AnyNode} root
   * @param {import('./gatherer.js').Gatherer} gatherer
   * @param {boolean} hidden Whether to enter template content and shadow roots.
   */
  constructor(root, gatherer, hidden) {
    this.#root = root;
    this.gatherer = gatherer;
    this.hidden = hidden;
  }

  /**
   * Gives the numbers of at most `size` steps, and none once the tree has ended.
   * @param {number} size
   */
  nextBatch(size) {
    const { gatherer } = this;
    gatherer.startBatch();
    if (this.#root) this.#visit(this.#root, NOT_A_CHILD);
    this.#root = undefined;
    for (let steps = 0; steps < size && this.#open.length > 0 && !gatherer.isFull(); steps++) this.#step();
    return gatherer.numbers;
  }

  #step() {
    const open = this.#open[this.#open.length - 1];
    const part = open.parts?.pop();
    if (part) return this.#visitPart(...part);
    while (open.type === DOCUMENT && open.nextChild && isOnlySyntax(open.nextChild)) {
      open.nextChild = property(open.nextChild, 'nextSibling');
    }
    if (open.nextChild) {
      open.nextChild = this.#visit(open.nextChild, 0);
    } else {
      this.#open.pop();
      this.gatherer.numbers.push(CLOSE);
    }
  }

  /** @type {(step: number, node: AnyNode) => void} */
  #visitPart(step, node) {
    if (step === NOT_A_CHILD) return void this.#visit(node, step);
    this.gatherer.addStep(step, node);
    this.#open.push({ type: step, parts: undefined, nextChild: property(node, 'firstChild') });
  }

  /**
   * Gives the next sibling of a child.
   * @param {AnyNode} node
   * @param {number} flag
   */
  #visit(node, flag) {
    const { gatherer } = this;
    const isGuarded = gatherer.overrides.has(node);
    const type = isGuarded ? typeOf(node) : checkedType(node.nodeType);
    gatherer.addStep(type | flag, node);
    if (type === ELEMENT) this.#enterElement(node, gatherer.addElement(node, isGuarded), isGuarded);
    else if ((1 << type) & CONTAINERS) this.#enterOther(node, type);
    else gatherer.addLeaf(node, type, isGuarded);
    if (flag) return undefined;
    if (type === DOCTYPE) return afterDoctype(node);
    return isGuarded ? property(node, 'nextSibling') : node.nextSibling;
  }

  /** @type {(element: AnyNode, name: import('./names.js').Parts, isGuarded: boolean) => void} */
  #enterElement(element, name, isGuarded) {
    /** @type {Open['parts']} */
    let parts;
    let nextChild = isGuarded ? property(element, 'firstChild') : element.firstChild;
    if (this.hidden && name[3] === HTML) {
      const shadowRoot = isGuarded ? property(element, 'shadowRoot') : element.shadowRoot;
      if (isObject(shadowRoot)) parts = [[SHADOW_ROOT, shadowRoot]];
    }
    const content = name[1] === 'template' && name[3] === HTML && property(element, 'content');
    if (isObject(content)) {
      if (this.hidden) parts = [...(parts ?? []), [TEMPLATE_CONTENT, content]];
      const mayMirror = nextChild && property(content, 'firstChild') && !this.gatherer.isBrowser(element);
      if (mayMirror && listsContentAsChildren(element)) nextChild = undefined;
    }
    this.#open.push({ type: ELEMENT, parts, nextChild });
  }

  /** @type {(node: AnyNode, type: number) => void} */
  #enterOther(node, type) {
    if (type === DOCTYPE) this.#open.push({ type, parts: declarationsOf(node), nextChild: undefined });
    else this.#open.push({ type, parts: undefined, nextChild: property(node, 'firstChild') });
  }
}

/** @param {unknown} value */
const isObject = (value) => typeof value === 'object' && value !== null;

/** @type {(doctype: AnyNode) => Open['parts']} */
function declarationsOf(doctype) {
  const lists = ['entities', 'notations'].map((key) => property(doctype, key)).filter(isObject);
  const nodes = lists.flatMap((list) => Array.from(/** @type {any} */ (list)).filter(isObject));
  return nodes.reverse().map((node) => [NOT_A_CHILD, node]);
}

/**
 * linkedom's doctype has no `nextSibling`, which would hide the rest of the document.
 * @param {AnyNode} doctype
 */
function afterDoctype(doctype) {
  const [next, document] = [property(doctype, 'nextSibling'), property(doctype, 'ownerDocument')];
  if (next || !document) return next;
  const children = Array.from(property(document, 'childNodes'));
  return children.find((_, index) => children[index - 1] === doctype);
}

/**
 * xmldom keeps the XML declaration and the blank text under a document as nodes.
 * @param {AnyNode} child
 */
function isOnlySyntax(child) {
  const type = typeOf(child);
  if (type === TEXT) return !/[^ \t\r\n]/.test(property(child, 'data') ?? property(child, 'nodeValue') ?? '');
  return type === INSTRUCTION && property(child, 'nodeName') === 'xml';
}

/** @param {AnyNode} template */
function listsContentAsChildren(template) {
  const probe = property(template, 'cloneNode').call(template, false);
  probe.innerHTML = 'x';
  return Boolean(property(probe, 'firstChild'));
}
