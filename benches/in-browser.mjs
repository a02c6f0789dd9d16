// The rows that run in a page.
import { html, isEqualNode } from 'domeq';
import { measure } from './measure.mjs';

/** @param {string} text */
const parse = (text) => new DOMParser().parseFromString(text, 'text/html');

/**
 * isEqualNode as one would write it in JavaScript.
 * @param {Node} a
 * @param {Node} b
 */
function walk(a, b) {
  if (a.nodeType !== b.nodeType || a.nodeName !== b.nodeName || a.nodeValue !== b.nodeValue) return false;
  if (a.nodeType === Node.ELEMENT_NODE && !sameTags(/** @type {Element} */ (a), /** @type {Element} */ (b)))
    return false;
  let [x, y] = [a.firstChild, b.firstChild];
  for (; x && y; x = x.nextSibling, y = y.nextSibling) if (!walk(x, y)) return false;
  return x === y;
}

/**
 * @param {Element} a
 * @param {Element} b
 */
function sameTags(a, b) {
  if (a.localName !== b.localName || a.namespaceURI !== b.namespaceURI || a.prefix !== b.prefix) return false;
  const [own, others] = [a.attributes, b.attributes];
  if (own.length !== others.length) return false;
  for (let index = 0; index < own.length; index++) {
    const { namespaceURI, localName, prefix, value } = own[index];
    const other = others.getNamedItemNS(namespaceURI, localName);
    if (!other || other.prefix !== prefix || other.value !== value) return false;
  }
  return true;
}

/**
 * @param {string[]} pair
 * @param {boolean} smoke
 */
export function measureInPage([textA, textB], smoke) {
  const fromText = {
    domeq: () => isEqualNode(html(textA), html(textB)),
    'DOMParser, the built-in isEqualNode': () => parse(textA).isEqualNode(parse(textB)),
  };
  // The plain walk leaves Attr nodes behind, so it gets copies of its own.
  const [a, b, ownA, ownB, changed] = [textA, textB, textA, textB, textB].map((text) => parse(text).documentElement);
  changed.setAttribute('data-changed', '');
  const live = {
    domeq: () => isEqualNode(a, b),
    'a plain JavaScript walk': () => walk(ownA, ownB),
    'the built-in isEqualNode': () => a.isEqualNode(b),
    'domeq, with a difference at the root': () => !isEqualNode(a, changed),
  };
  // Only the first walk over a tree pays for the JavaScript objects of its nodes.
  let [newA, newB] = [a, b];
  const renew = () => {
    [newA, newB] = [textA, textB].map((text) => parse(text).documentElement);
  };
  const first = {
    domeq: () => isEqualNode(newA, newB),
    'a plain JavaScript walk': () => walk(newA, newB),
    'the built-in isEqualNode': () => newA.isEqualNode(newB),
  };
  const rows = [{ contenders: fromText }, { contenders: first, renew }, { contenders: live }];
  return rows.map((row) => measure({ verdict: true, ...row }, smoke));
}
