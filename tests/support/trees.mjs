// Random plain trees and small edits of them. The alphabets are small, so that near misses are common.
// Text nodes may be empty or adjacent. Runs in browsers too.
import { attribute, cdata, comment, element, instruction, text, throughJson, XMLNS } from './nodes.mjs';

const NAMESPACES = { p: 'urn:one', q: 'urn:one', r: 'urn:two' };
const NAMES = ['a', 'b', 'A', 'p:a', 'q:a', 'r:a', 'p:b'];
const VALUES = ['', 'x', 'y', 'xy', ' ', '\n  ', 'x y', '1', '1.0', '<&"', 'é', 'e\u0301', '日本', '😀', '\uFFFD'];

const namespaceOf = (name) => (name.includes(':') ? NAMESPACES[name[0]] : null);
const expandedName = ({ nodeName, namespaceURI }) => `{${namespaceURI}}${nodeName.split(':').at(-1)}`;

function addAttribute(random, owner) {
  const name = random.pick(NAMES);
  const added = attribute(name, random.pick(VALUES), namespaceOf(name));
  if (owner.attributes.every((other) => expandedName(other) !== expandedName(added))) owner.attributes.push(added);
}

function randomElement(random, depth) {
  const name = random.pick(NAMES);
  const children = random.several(4, () => randomNode(random, depth - 1));
  const node = element(name, [], children, namespaceOf(name));
  random.several(3, () => addAttribute(random, node));
  return node;
}

function randomNode(random, depth) {
  if (depth > 0 && random.chance(0.5)) return randomElement(random, depth);
  if (random.chance(0.1)) return instruction(random.pick(['go', 'stop']), random.pick(['', 'x', 'x y']));
  return random.pick([text, text, text, cdata, comment])(random.pick(VALUES));
}

/** An element that declares every prefix used below it. */
export function randomTree(random, depth = 3) {
  const declarations = Object.entries(NAMESPACES).map(([prefix, uri]) => attribute(`xmlns:${prefix}`, uri, XMLNS));
  return element('root', declarations, [randomElement(random, depth - 1), randomNode(random, depth - 1)]);
}

const descendants = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...descendants(child)]);

function swapPrefix(node) {
  node.nodeName = node.nodeName.replace(/^[pq]:/, (prefix) => (prefix === 'p:' ? 'q:' : 'p:'));
}

/** Each edits one element. Some always change the tree, some only under some rules, some never. */
const EDITS = [
  (node) => node.attributes.reverse(),
  (node) => node.attributes.pop(),
  (node) => node.attributes.forEach(swapPrefix),
  (node) => node.childNodes.reverse(),
  (node) => node.childNodes.pop(),
  (node) => node.childNodes.push(comment('x')),
  (node) => node.childNodes.push(text('')),
  (node) => swapPrefix(node),
  (node, random) => addAttribute(random, node),
  (node, random) => node.childNodes.unshift(randomNode(random, 1)),
  (node, random) => {
    const nodeName = random.pick(NAMES);
    Object.assign(node, { nodeName, namespaceURI: namespaceOf(nodeName) });
  },
  (node, random) => {
    const leaf = random.pick([...node.attributes, ...node.childNodes.filter(({ nodeType }) => nodeType === 3)]);
    if (leaf) leaf.nodeValue = random.pick(VALUES);
  },
  (node) => {
    node.childNodes = node.childNodes.map((child) => (child.nodeType === 3 ? cdata(child.nodeValue) : child));
  },
  (node) => {
    node.childNodes = node.childNodes.flatMap((child) =>
      child.nodeType === 3 ? [...child.nodeValue].map(text) : child,
    );
  },
  (node) => {
    const [first, second] = node.childNodes;
    if (first?.nodeType === 1 && second) first.childNodes.push(...node.childNodes.splice(1, 1));
  },
];

/** A copy of a tree from `randomTree` with one small edit, which may leave it equal. */
export function mutate(random, tree) {
  const copy = throughJson(tree);
  random.pick(EDITS)(random.pick(descendants(copy).filter(({ nodeType }) => nodeType === 1)), random);
  return copy;
}

export function randomPairs(random, count) {
  return Array.from({ length: count }, () => {
    const tree = randomTree(random);
    return [tree, mutate(random, tree)];
  });
}
