// @ts-check
// The values that `evaluate` makes.

/** @type {WeakSet<object>} The roots of the frozen copies, whose nodes a later call gives back as they are. */
export const copies = new WeakSet();

/**
 * No DOM has namespace nodes, so they are plain whatever the input.
 * @param {string} prefix
 * @param {string} uri
 */
export function namespaceNode(prefix, uri) {
  return Object.freeze({ nodeType: 13, nodeName: prefix, localName: prefix, nodeValue: uri });
}
