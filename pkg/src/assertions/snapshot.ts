// Copies a node out of a browser's page as a plain tree. It crosses as a flat list, since a nested one would need
// recursion to write and to read.
import type { PlainNode } from '../index.js';

type Link = 'childNodes' | 'content' | 'shadowRoot';
type Row = [parent: number, link: Link, node: PlainNode];

export interface SnapshotOptions {
  formState: boolean;
  /** Take the element's whole document. */
  isDocument: boolean;
}

/**
 * Runs in the page, so it uses nothing from outside itself. Gives JSON, which keeps lone surrogates, or the number of
 * nodes found if that is not one.
 */
export function takeSnapshot(found: Node | Node[], { formState, isDocument }: SnapshotOptions): string | number {
  const HTML = 'http://www.w3.org/1999/xhtml';
  const nodes = Array.isArray(found) ? found : [found];
  if (nodes.length !== 1) return nodes.length;

  // A form's controls and a document's named images hide the node's own properties, but not its prototype's.
  const read = <Type extends Node, Key extends keyof Type>(node: Type, key: Key): Type[Key] =>
    Reflect.get(Object.getPrototypeOf(node), key, node);

  const namesOf = (node: Element | Attr) => ({
    localName: read(node, 'localName'),
    prefix: read(node, 'prefix'),
    namespaceURI: read(node, 'namespaceURI'),
  });

  /** The attribute that a control's state stands in for, with false for none, as in the crate's gatherer.js. */
  const stateOf = (
    control: HTMLInputElement & HTMLOptionElement,
    tag: unknown,
  ): [string, string | false] | undefined => {
    if (tag === 'option') return ['selected', control.selected && ''];
    if (tag !== 'input') return undefined;
    return /^(checkbox|radio)$/.test(control.type) ? ['checked', control.checked && ''] : ['value', control.value];
  };

  const attributesOf = (element: Element, tag: unknown): PlainNode[] => {
    const state = formState ? stateOf(element as HTMLInputElement & HTMLOptionElement, tag) : undefined;
    const attributes: PlainNode[] = Array.from(read(element, 'attributes'))
      .filter((attribute) => attribute.namespaceURI !== null || attribute.name !== state?.[0])
      .map((attribute) => ({
        nodeType: 2,
        nodeName: attribute.name,
        ...namesOf(attribute),
        nodeValue: attribute.value,
      }));
    if (state && state[1] !== false) attributes.push({ nodeType: 2, nodeName: state[0], nodeValue: state[1] });
    return attributes;
  };

  const owner = read(nodes[0], 'ownerDocument') ?? (nodes[0] as Document);
  const pending: [number, Link, Node][] = [[-1, 'childNodes', isDocument ? owner : nodes[0]]];
  const rows: Row[] = [];
  for (const [parent, link, node] of pending) {
    const plain: PlainNode = { nodeType: read(node, 'nodeType'), nodeName: read(node, 'nodeName') };
    const index = rows.push([parent, link, plain]) - 1;
    if (plain.nodeType === 1) {
      const element = node as HTMLTemplateElement & HTMLTextAreaElement;
      Object.assign(plain, namesOf(element));
      const tag = plain.namespaceURI === HTML && plain.localName;
      plain.attributes = attributesOf(element, tag);
      const hasEmptiedNonce = plain.attributes.some(({ nodeName, nodeValue }) => nodeName === 'nonce' && !nodeValue);
      if (hasEmptiedNonce) plain.nonce = read(element, 'nonce') || undefined;
      const shadowRoot = read(element, 'shadowRoot');
      if (shadowRoot) pending.push([index, 'shadowRoot', shadowRoot]);
      if (tag === 'template') pending.push([index, 'content', element.content]);
      if (tag === 'textarea' && formState) {
        if (element.value) rows.push([index, 'childNodes', { nodeType: 3, nodeValue: element.value }]);
        continue;
      }
    } else if (plain.nodeType === 10) {
      const { publicId, systemId } = node as DocumentType;
      Object.assign(plain, { publicId, systemId });
    } else {
      if (plain.nodeType === 2) Object.assign(plain, namesOf(node as Attr));
      plain.nodeValue = read(node, 'nodeValue');
    }
    for (let child = read(node, 'firstChild'); child; child = read(child, 'nextSibling')) {
      pending.push([index, 'childNodes', child]);
    }
  }
  rows[0][2].contentType = read(owner, 'contentType');
  return JSON.stringify(rows);
}

export function treeOf(snapshot: string): PlainNode {
  const rows: Row[] = JSON.parse(snapshot);
  for (const [parentIndex, link, node] of rows.slice(1)) {
    const parent = rows[parentIndex][2];
    if (link === 'childNodes') {
      parent.childNodes ??= [];
      parent.childNodes.push(node);
    } else {
      parent[link] = node;
    }
  }
  return rows[0][2];
}
