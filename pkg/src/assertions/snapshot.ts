// Copies a node out of a browser's page as a plain tree. It is sent as a flat list, since a nested one would need
// recursion to write and to read.
import type { PlainNode } from '../index.js';

type Link = 'childNodes' | 'content' | 'shadowRoot' | 'ancestor';
type Control = HTMLInputElement & HTMLOptionElement & Pick<HTMLSelectElement, 'selectedIndex'>;
type Row = [parent: number, link: Link, node: PlainNode, state?: object, styles?: string[]];

/** Where the core looks for a control's properties. It decides which of them count (src/js/form_state.rs). */
const CONTROL_STATE = Symbol.for('domeq.controlState');

/** Where it looks for an element's computed styles, and for the root's ancestors (src/js/page.js). */
const COMPUTED_STYLE = Symbol.for('domeq.computedStyle');
const PAGE = Symbol.for('domeq.page');

export interface SnapshotOptions {
  formState: boolean;
  /** The CSS properties to copy for each element. With them come the node's ancestors. */
  styles?: string;
  /** Take the element's whole document. */
  isDocument: boolean;
}

/**
 * Runs in the page, so it uses nothing from outside itself. Gives JSON, which keeps lone surrogates, or the number of
 * nodes found if that is not one.
 */
export function takeSnapshot(
  found: Node | Node[],
  { formState, styles, isDocument }: SnapshotOptions,
): string | number {
  const HTML = 'http://www.w3.org/1999/xhtml';
  const nodes = Array.isArray(found) ? found : [found];
  if (nodes.length !== 1) return nodes.length;

  // A custom element, a form's control or a document's image can override any property, and a page can replace `Node`.
  // So getters come from the browser's own prototypes, which are those that have a tag, and from the most basic first.
  const classes = new Map<object, Map<PropertyKey, (() => unknown) | undefined>>();
  const gettersOf = (prototype: object) => {
    const known = classes.get(prototype);
    if (known) return known;
    const getters = new Map<PropertyKey, (() => unknown) | undefined>();
    for (let at = prototype; at; at = Object.getPrototypeOf(at)) {
      if (!Object.hasOwn(at, Symbol.toStringTag)) continue;
      for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) getters.set(key, get);
    }
    classes.set(prototype, getters);
    return getters;
  };
  const read = <Type extends Node, Key extends keyof Type>(node: Type, key: Key) =>
    gettersOf(Object.getPrototypeOf(node)).get(key)?.call(node) as Type[Key];

  const namesOf = (node: Element | Attr) => ({
    localName: read(node, 'localName'),
    prefix: read(node, 'prefix'),
    namespaceURI: read(node, 'namespaceURI'),
  });

  const attributeOf = (attribute: Attr): PlainNode => ({
    nodeType: 2,
    nodeName: read(attribute, 'name'),
    ...namesOf(attribute),
    nodeValue: read(attribute, 'value'),
  });

  const owner = read(nodes[0], 'ownerDocument') ?? (nodes[0] as Document);
  // This and the two functions after it ask what src/js/dom.js asks of a live node.
  const probe = (name: string) => Document.prototype.createElement.call(owner, name) as HTMLInputElement;
  const hasScripting = () =>
    Object.assign(probe('noscript'), { textContent: '<' }).outerHTML === '<noscript><</noscript>';
  const initialValueOf = (attributes: PlainNode[]) => {
    const input = probe('input');
    for (const name of ['min', 'max', 'step', 'multiple', 'alpha', 'colorspace', 'value', 'type']) {
      const found = attributes.find(({ nodeName }) => nodeName === name);
      if (found) input.setAttribute(name, found.nodeValue ?? '');
    }
    return input.value;
  };

  const stateOf = (control: Control, { localName, attributes = [] }: PlainNode) => {
    const keys = ['type', 'value', 'checked', 'selected', 'selectedIndex'] as const;
    const state = Object.fromEntries(keys.map((key) => [key, read(control, key)]));
    return localName === 'input' ? { ...state, initialValue: initialValueOf(attributes) } : state;
  };

  const stylesOf = (element: Element, properties: string) => {
    const all = [null, '::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo));
    const written = (style: CSSStyleDeclaration, index: number) =>
      index > 0 && style.content === 'none'
        ? ''
        : properties.replace(/\S+/g, (it) => `${it}:${style.getPropertyValue(it)};`);
    return all[0].display ? all.map(written) : undefined;
  };

  const pending: [number, Link, Node][] = [[-1, 'childNodes', isDocument ? owner : nodes[0]]];
  const parentOf = (node: Node) => read(node, 'parentElement') ?? (read(node, 'parentNode') as ShadowRoot | null)?.host;
  for (let above = styles && parentOf(pending[0][2]); above; above = parentOf(above))
    pending.push([0, 'ancestor', above]);
  const rows: Row[] = [];
  for (const [parent, link, node] of pending) {
    const plain: PlainNode = { nodeType: read(node, 'nodeType'), nodeName: read(node, 'nodeName') };
    const index = rows.push([parent, link, plain]) - 1;
    if (plain.nodeType === 1) {
      const element = node as HTMLTemplateElement;
      Object.assign(plain, namesOf(element));
      plain.attributes = Array.from(read(element, 'attributes'), attributeOf);
      if (styles) rows[index][4] = stylesOf(element, styles);
      if (link === 'ancestor') continue;
      if (formState) rows[index][3] = stateOf(node as Control, plain);
      if (plain.localName === 'noscript' && plain.namespaceURI === HTML && hasScripting()) plain.scripting = true;
      const hasEmptiedNonce = plain.attributes.some(({ nodeName, nodeValue }) => nodeName === 'nonce' && !nodeValue);
      if (hasEmptiedNonce) plain.nonce = read(element, 'nonce') || undefined;
      const shadowRoot = read(element, 'shadowRoot');
      if (shadowRoot) pending.push([index, 'shadowRoot', shadowRoot]);
      const isTemplate = plain.namespaceURI === HTML && plain.localName === 'template';
      if (isTemplate) pending.push([index, 'content', read(element, 'content')]);
    } else if (plain.nodeType === 10) {
      for (const key of ['publicId', 'systemId'] as const) plain[key] = read(node as DocumentType, key);
      if (read(owner, 'compatMode') === 'BackCompat') plain.compatMode = 'BackCompat';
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

/** `ask` is told which styles the core needs, if it does. It gives whether the snapshot has them. */
export function treeOf(snapshot: string, ask: (styles: string) => boolean): PlainNode {
  const rows: Row[] = JSON.parse(snapshot);
  for (const [, , node, state, styles] of rows) {
    if (state || styles)
      Object.assign(node, { [CONTROL_STATE]: state ?? undefined, [COMPUTED_STYLE]: styles ?? undefined });
  }
  const ancestors: PlainNode[] = [];
  for (const [parentIndex, link, node] of rows.slice(1)) {
    const parent = rows[parentIndex][2];
    if (link === 'ancestor') {
      ancestors.push(node);
    } else if (link === 'childNodes') {
      parent.childNodes ??= [];
      parent.childNodes.push(node);
    } else {
      parent[link] = node;
    }
  }
  return Object.assign(rows[0][2], { [PAGE]: (styles: string) => (ask(styles) ? ancestors : undefined) });
}
