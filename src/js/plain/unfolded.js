// @ts-check
// Measures a plain tree in which objects may be shared, without unfolding it.

/** Remembering an object costs more than counting a subtree smaller than this again. */
const WORTH_REMEMBERING = 32;
/** A cycle reaches any depth, so the many nodes above this one need no mark. */
const MARKED_DEPTH = 8;
const OPEN = -1;

/** @param {any} node */
function partsOf({ childNodes, entities, notations, content, shadowRoot }) {
  const children = Array.isArray(childNodes) ? childNodes : [];
  if (!(entities ?? notations ?? content ?? shadowRoot)) return children;
  return children.concat(entities ?? [], notations ?? [], content ?? [], shadowRoot ?? []);
}

/** @param {any} node */
const ownSize = (node) => 1 + (Array.isArray(node?.attributes) ? node.attributes.length : 0);

/**
 * How many nodes it unfolds to, or -1 if it holds itself. Past `most` it may stop counting.
 * @param {object} root
 * @param {number} most
 */
export function unfoldedSize(root, most) {
  /** @type {Map<unknown, number>} */
  const sizes = new Map();
  const open = [{ node: root, parts: partsOf(root), next: 0, size: ownSize(root) }];
  let steps = 0;
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.next === top.parts.length) {
      open.pop();
      const parent = open.at(-1);
      if (!parent) return top.size;
      parent.size += top.size;
      if (top.size >= WORTH_REMEMBERING || open.length >= MARKED_DEPTH) sizes.set(top.node, top.size);
      continue;
    }
    if (++steps > most) return steps;
    const node = top.parts[top.next++];
    const parts = partsOf(node ?? {});
    const size = parts.length === 0 ? ownSize(node) : sizes.get(node);
    if (size === OPEN) return OPEN;
    if (size === undefined) {
      if (open.length >= MARKED_DEPTH) sizes.set(node, OPEN);
      open.push({ node, parts, next: 0, size: ownSize(node) });
    } else {
      top.size += size;
    }
  }
  return 0;
}
