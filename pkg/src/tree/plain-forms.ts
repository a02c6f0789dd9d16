// What another copy of the package needs to read a TreeNode whole. It sees only a live node, with the DOM's properties.
import type { Input } from '../api/input.js';
import { type PlainNode, toPlain } from '../api/plain.js';
import { ATTRIBUTE_NODE } from './constants.js';
import type { TreeView } from './view.js';

/** Whether it has a type annotation or a mode of parsing, or is an attribute that refers to an unread entity. */
const hasMoreThanDom = (plain: PlainNode): boolean =>
  (plain.type ?? plain.compatMode ?? plain.scripting) !== undefined ||
  (plain.nodeType === ATTRIBUTE_NODE && plain.childNodes !== undefined);

/** The nodes of a subtree that the DOM's properties do not tell in full, each with its plain form. */
export function plainForms(root: TreeView): Map<TreeView, PlainNode> | undefined {
  const forms = new Map<TreeView, PlainNode>();
  // The reader applies its caller's limits.
  const limits = { depth: Infinity, size: Infinity, nodes: Infinity };
  const open: [TreeView | null | undefined, PlainNode | undefined][] = [
    [root, toPlain(root as unknown as Input, { limits })],
  ];
  for (let next = open.pop(); next; next = open.pop()) {
    const [node, plain] = next;
    if (!node || !plain) continue;
    if (hasMoreThanDom(plain) || plain.attributes?.some(hasMoreThanDom)) forms.set(node, plain);
    for (const key of ['content', 'shadowRoot'] as const) if (plain[key]) open.push([node[key], plain[key]]);
    for (const key of ['childNodes', 'entities'] as const) {
      for (const [index, part] of plain[key]?.entries() ?? []) open.push([node[key][index], part]);
    }
  }
  return forms.size > 0 ? forms : undefined;
}
