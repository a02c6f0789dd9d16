// A TreeNode's lists. They are kept until an edit changes them, so that indexing one in a loop is linear.
import { List } from '../../wasm/domeq.js';
import { core } from '../api/core.js';
import { Handle } from './handle.js';
import type { TreeList } from './types.js';

type Item = Handle & Record<'nodeName' | 'localName' | 'namespaceURI', string | null>;
type Items = readonly Item[];

interface Kept {
  items: Item[];
  /** The frozen copy that was handed out since the last edit. */
  shown?: Items | undefined;
}

const lists = new WeakMap<Handle, Kept[]>();

const LIST_METHODS: PropertyDescriptorMap = {
  item: {
    value(this: Items, index: number) {
      return this[index] ?? null;
    },
  },
  getNamedItem: {
    value(this: Items, name: string) {
      return this.find((node) => node.nodeName === name) ?? null;
    },
  },
  getNamedItemNS: {
    value(this: Items, namespace: string | null, localName: string) {
      return this.find((node) => node.localName === localName && node.namespaceURI === (namespace || null)) ?? null;
    },
  },
};

export function list<Node extends Item>(node: Node, which: List): TreeList<Node> {
  const [id, known] = [Handle.idOf(node), lists.get(node) ?? []];
  lists.set(node, known);
  known[which] ??= { items: Array.from(core().treeList(id, which), (item) => Handle.at(node, item)) };
  const kept = known[which];
  kept.shown ??= Object.freeze(Object.defineProperties(kept.items.slice(), LIST_METHODS));
  return kept.shown as TreeList<Node>;
}

export function forgetList(node: Handle | null, which: List): void {
  if (node) delete lists.get(node)?.[which];
}

/** A loop that reads `childNodes` between edits gets a copy of the last list, which is far quicker than a new one. */
function editChildren(parent: Handle | null, edit: (items: Item[]) => void): void {
  const kept = parent && lists.get(parent)?.[List.ChildNodes];
  if (kept?.shown) {
    kept.shown = undefined;
    edit(kept.items);
  } else {
    forgetList(parent, List.ChildNodes);
  }
}

export function noteRemoved(parent: Handle | null, child: Item): void {
  editChildren(parent, (items) => items.splice(items.indexOf(child), 1));
}

export function noteAppended(parent: Handle, child: Item): void {
  editChildren(parent, (items) => items.push(child));
}
