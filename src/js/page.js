// @ts-check
// Collects what a node's page can add to its layout: ancestors, style sheets and computed styles. Rust interprets them.
import { isLive } from './dom.js';
import { property, typeOf } from './properties.js';

/** @typedef {import('./properties.js').AnyNode} AnyNode */

/** On the root of a plain tree that was copied from a page: `(properties) => ancestors`, nearest first, or nothing. */
const PAGE = Symbol.for('domeq.page');
/** On a plain element: its computed styles, or the live element that has them. */
const COMPUTED = Symbol.for('domeq.computedStyle');

/** @param {AnyNode} node */
const windowOf = (node) => property(property(node, 'ownerDocument') ?? node, 'defaultView');

/**
 * Libraries have a `getComputedStyle` too, but theirs knows no inheritance and few of the default styles.
 * @param {AnyNode} node
 * @param {string} properties
 */
export function hasComputedStyles(node, properties) {
  if (!isLive(node)) return Boolean(node[PAGE]?.(properties));
  const isNative = /^function compareDocumentPosition\(\) \{\s*\[native code]/;
  const isBrowser = isNative.test(String(property(node, 'compareDocumentPosition')));
  return isBrowser && property(node, 'isConnected') === true && Boolean(windowOf(node));
}

/**
 * @param {AnyNode} node
 * @param {string} properties
 * @returns {string[] | undefined}
 */
export function computedStyle(node, properties) {
  const element = node && !isLive(node) ? node[COMPUTED] : node;
  if (!element || Array.isArray(element)) return element && Array.from(element, String);
  const view = windowOf(element);
  const styles = [null, '::before', '::after'].map((pseudo) => view?.getComputedStyle(element, pseudo));
  // An element that is in no slot, or in a template, has none.
  if (!styles[0]?.display) return undefined;
  /** @param {CSSStyleDeclaration} style */
  const written = (style) => properties.replace(/\S+/g, (name) => `${name}:${style.getPropertyValue(name)};`);
  return styles.map((style, index) => (index > 0 && style.content === 'none' ? '' : written(style)));
}

/**
 * A plain tree of the node's ancestors, with a comment in its place at the very end. Nothing if that would add nothing.
 * @param {AnyNode} node
 * @param {boolean} withSheets
 * @param {string} properties Those that a copy of a page is to bring along with the ancestors.
 */
export function surroundings(node, withSheets, properties) {
  /** @type {AnyNode} */
  let inner = { nodeType: 8, nodeName: '#comment', nodeValue: '' };
  if (!isLive(node)) {
    for (const ancestor of node[PAGE]?.(properties) ?? []) inner = { ...ancestor, childNodes: [inner] };
    return inner.nodeType === 8 ? undefined : inner;
  }
  const seen = new Set();
  for (let at = node; at && !seen.has(at); ) {
    seen.add(at);
    if (at !== node && typeOf(at) === 1) inner = copyOf(at, inner);
    const parent = property(at, 'parentNode');
    const host = !parent && typeOf(at) === 11 ? property(at, 'host') : undefined;
    const sheets = withSheets && !parent ? sheetsIn(at, node) : [];
    if (host || sheets.length > 0) inner = { nodeType: 11, childNodes: [...sheets, inner] };
    at = parent ?? host;
  }
  return inner.nodeType === 8 ? undefined : inner;
}

/**
 * @param {AnyNode} element
 * @param {AnyNode} inner Its child, or its shadow root.
 */
function copyOf(element, inner) {
  /** @type {(node: AnyNode, nodeType: number) => AnyNode} */
  const named = (node, nodeType) => {
    const [nodeName, localName, namespaceURI] = ['nodeName', 'localName', 'namespaceURI'].map((it) =>
      property(node, it),
    );
    return { nodeType, nodeName: nodeName || property(node, 'name'), localName, namespaceURI };
  };
  const attributes = Array.from(property(element, 'attributes'), (it) => ({
    ...named(it, 2),
    nodeValue: String(property(it, 'value') ?? ''),
  }));
  const content = inner.nodeType === 11 ? { shadowRoot: inner } : { childNodes: [inner] };
  return { ...named(element, 1), attributes, ...content, [COMPUTED]: element };
}

/**
 * The sheets of a document or a shadow root as plain `<style>` elements, but for the text that `subject` holds itself.
 * @param {AnyNode} root
 * @param {AnyNode} subject
 */
function sheetsIn(root, subject) {
  /** @type {(tag: string) => AnyNode[]} */
  const all = (tag) => {
    const find = property(root, 'getElementsByTagName') ?? property(root, 'querySelectorAll');
    return Array.from(find?.call(root, tag) ?? []);
  };
  const found = [...all('link'), ...all('style')].map((element) => {
    const text = property(element, 'textContent') ?? '';
    // CSS-in-JS libraries insert their rules into the sheet of an empty element.
    if (!text.trim()) return styleElement(rulesOf(property(element, 'sheet')), element);
    return styleElement(property(subject, 'contains')?.call(subject, element) ? '' : text, element);
  });
  const adopted = Array.from(property(root, 'adoptedStyleSheets') ?? [], (sheet) => styleElement(rulesOf(sheet)));
  return [...found, ...adopted].filter((style) => style.childNodes[0].nodeValue);
}

/** @param {CSSStyleSheet | undefined} sheet */
function rulesOf(sheet) {
  try {
    return Array.from(sheet?.cssRules ?? [], (rule) => rule.cssText).join('\n');
  } catch {
    // A sheet from another origin cannot be read.
    return '';
  }
}

/** @type {(text: string, source?: AnyNode) => AnyNode} */
function styleElement(text, source) {
  const attributes = source ? copyOf(source, {}).attributes : [];
  return { nodeType: 1, nodeName: 'style', attributes, childNodes: [{ nodeType: 3, nodeValue: text }] };
}
