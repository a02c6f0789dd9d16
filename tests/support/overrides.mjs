// Nodes that override the DOM's properties. Runs in browsers too.
import { contains, deepEqual, diff, evaluate, html, isEqualNode, toMarkup, toTree } from 'domeq';

const KEYS = `attributes childNodes firstChild lastChild nextSibling parentNode ownerDocument localName nodeName tagName
  nodeType namespaceURI prefix nodeValue data content shadowRoot cloneNode getAttribute getAttributeNS getAttributeNames
  getAttributeNode hasAttributes`.split(/\s+/);
const VALUES = [null, []];

const source = (tag, k = '1', text = 'a', last = 'b') => `<div><${tag} k="${k}">${text}</${tag}><i>${last}</i></div>`;

/** What each function says of a tree. */
function readings(root, element, tag) {
  const others = [source(tag), source(tag, '2'), source(tag, '1', 'z'), source(tag, '1', 'a', 'z')];
  const verdicts = others.map((markup) => {
    const other = toTree(html(markup)).firstChild;
    return [isEqualNode(root, other), deepEqual(other, root), diff(other, root).equal];
  });
  return JSON.stringify([
    verdicts,
    toMarkup(root),
    toMarkup(element),
    contains(html(`<${tag} k="1">a</${tag}>`), root).count,
    evaluate(element, 'concat(name(..), name(following-sibling::*))'),
    evaluate(element, '@k').map((attribute) => attribute.value),
    deepEqual([element], [toTree(root).firstChild]),
  ]);
}

/**
 * Overrides each property in each way, and lists the cases that read otherwise than before. `refused` are those that
 * gave an INVALID_TREE.
 */
export function overrideEach({ document, customElements, HTMLElement }) {
  const [changed, refused] = [new Set(), new Set()];
  let count = 0;
  for (const key of KEYS) {
    for (const [way, value] of ['class', 'own', 'text'].flatMap((way) => VALUES.map((value) => [way, value]))) {
      const tag = `x-case${count++}`;
      class Custom extends HTMLElement {}
      customElements.define(tag, Custom);
      const root = document.createElement('div');
      const element = root.appendChild(document.createElement(tag));
      element.setAttribute('k', '1');
      const text = element.appendChild(document.createTextNode('a'));
      root.appendChild(document.createElement('i')).append('b');
      const before = readings(root, element, tag);
      if (!before.startsWith('[[[true,true,true],[false,false,false]')) throw new Error(before);
      const target = { class: Custom.prototype, own: element, text }[way];
      Object.defineProperty(target, key, { get: () => value, configurable: true });
      try {
        if (readings(root, element, tag) !== before) changed.add(`${way} ${key}`);
      } catch (error) {
        (error.code === 'INVALID_TREE' ? refused : changed).add(`${way} ${key}${error.code ? '' : `: ${error}`}`);
      }
    }
  }
  return { changed: [...changed], refused: [...refused] };
}
