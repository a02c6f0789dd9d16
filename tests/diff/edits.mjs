// Random documents as plain trees, and single edits of every sort.
import { attribute, element, text } from '../support/nodes.mjs';

const WORDS = ['red', 'green', 'blue', 'one two', '12', 'naïve', 'a longer run of words'];
const BLOCKS = ['div', 'section', 'aside'];
const INLINES = ['b', 'i', 'span'];

const isElement = (node) => node.nodeType === 1;

function inline(random, depth) {
  return element(random.pick(INLINES), attributes(random), mixed(random, depth - 1));
}

function mixed(random, depth) {
  const words = () =>
    random.chance(0.7) ? [text(random.pick(['', ' ']) + random.pick(WORDS) + random.pick(['', ' ']))] : [];
  return [...words(), ...random.several(depth > 0 ? 3 : 0, () => [inline(random, depth), ...words()]).flat()];
}

function attributes(random) {
  return ['title', 'lang'].filter(() => random.chance(0.3)).map((name) => attribute(name, random.pick(WORDS)));
}

/** Blocks that hold blocks or text, with inline elements among the text if `isMixed`. */
export function randomDocument(random, isMixed, depth = 3) {
  const blocks = () => [0, ...random.several(4, () => 0)].map(() => randomDocument(random, isMixed, depth - 1));
  const children = depth === 3 || (depth > 0 && random.chance(0.5)) ? blocks() : mixed(random, isMixed ? 2 : 0);
  return element(random.pick(BLOCKS), attributes(random), children);
}

/** A copy in which blocks among blocks are on lines of their own. */
export function indented(node, margin = '\n') {
  if (
    !node.childNodes?.length ||
    !node.childNodes.every((child) => isElement(child) && ![...INLINES, 'em'].includes(child.nodeName))
  )
    return node;
  const inner = `${margin}  `;
  const lines = node.childNodes.flatMap((child) => [text(inner), indented(child, inner)]);
  return { ...node, childNodes: [...lines, text(margin)] };
}

function elementsOf(root) {
  const found = [root];
  for (const node of found) found.push(...node.childNodes.filter(isElement));
  return found;
}

const takeOut = (list, item) => list.splice(list.indexOf(item), 1)[0];
const putIn = (random, list, item) => list.splice(random.below(list.length + 1), 0, item);
const childElement = (random, node) => random.pick(node.childNodes.filter(isElement));

/** Each changes an element or what it holds, and gives nothing if it cannot. */
export const EDITS = {
  'change a text': (random, node) => {
    const found = random.pick(node.childNodes.filter((it) => it.nodeType === 3 && it.nodeValue.trim()));
    return found && Object.assign(found, { nodeValue: found.nodeValue.replace(/\S+/, random.pick(['$&s', 'other'])) });
  },
  'change an attribute': (random, node) => {
    const found = random.pick(node.attributes);
    return found && Object.assign(found, { nodeValue: 'other' });
  },
  'add an attribute': (_, node) => node.attributes.push(attribute('new', '1')),
  'remove an attribute': (random, node) => {
    const found = random.pick(node.attributes);
    return found && takeOut(node.attributes, found);
  },
  'rename an element': (_, node) => {
    return Object.assign(node, { nodeName: INLINES.includes(node.nodeName) ? 'em' : 'nav' });
  },
  'insert an element': (random, node) => {
    const sibling = childElement(random, node);
    const added =
      sibling && random.chance(0.5) ? structuredClone(sibling) : element(sibling?.nodeName ?? 'b', [], [text('new')]);
    return putIn(random, node.childNodes, added);
  },
  'remove an element': (random, node) => {
    const child = childElement(random, node);
    return child && takeOut(node.childNodes, child);
  },
  'move among siblings': (random, node) => {
    const child = childElement(random, node);
    return child && putIn(random, node.childNodes, takeOut(node.childNodes, child));
  },
  'move to another parent': (random, node, root) => {
    const child = childElement(random, node);
    if (!child) return undefined;
    takeOut(node.childNodes, child);
    const parent = random.pick(elementsOf(root));
    return putIn(random, parent.childNodes, child);
  },
};

/** A copy with that edit, if some element can take it. */
export function edited(random, tree, edit) {
  const copy = structuredClone(tree);
  const elements = elementsOf(copy);
  for (let tries = 0; tries < 200; tries++) {
    const node = random.pick(elements);
    if (edit(random, node, copy)) return copy;
  }
  return undefined;
}

export function shuffled(random, node) {
  if (!node.childNodes) return node;
  const childNodes = [];
  for (const child of node.childNodes) putIn(random, childNodes, shuffled(random, child));
  return { ...node, childNodes };
}
