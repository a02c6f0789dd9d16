// What a TreeNode tells. Getters are on the prototype, as in a browser, so any reader of live nodes can read it.
import { Field, List, Relative } from '../../wasm/domeq.js';
import { core } from '../api/core.js';
import { call } from '../api/errors.js';
import * as types from './constants.js';
import { Handle } from './handle.js';
import { forgetList, list } from './lists.js';
import type { TreeList } from './types.js';

const { idOf } = Handle;

/** An argument as a string. Conversion can run a user's code, so it comes before any id is taken. */
export function text(name: string, value: unknown): string {
  if (value === undefined) throw new TypeError(`the argument ${name} is missing`);
  return String(value);
}

export const namespaceText = (namespace: unknown): string => String(namespace ?? '');

function found<Class extends Handle>(treeMember: Class, id: number | undefined): Class | null {
  return id === undefined ? null : Handle.at(treeMember, id);
}

function relative<Class extends Handle>(node: Class, which: Relative): Class | null {
  return found(node, core().treeRelative(idOf(node), which));
}

function elementFrom<Class extends Handle>(node: Class, start: Relative, name: string | undefined): Class | null {
  const wanted = name ? String(name) : undefined;
  return found(node, core().treeElementFrom(idOf(node), start, wanted));
}

function attribute<Class extends Handle>(node: Class, namespace: string | undefined, name: string): Class | null {
  return found(node, core().treeAttribute(idOf(node), namespace, name));
}

const field = (node: Handle, which: Field): string | null => core().treeField(idOf(node), which);

function setField(node: Handle, which: Field, value: string | null): void {
  const given = String(value ?? '');
  call((wasm) => wasm.treeSetField(idOf(node), which, given));
  if (which === Field.TextContent) forgetList(node, List.ChildNodes);
}

/** `value` for the kinds of node that have such a property, and undefined for the others. */
function onlyFor<Value>(node: TreeView, value: Value, ...nodeTypes: number[]): Value | undefined {
  return nodeTypes.includes(node.nodeType) ? value : undefined;
}

/** An encoding's name in the letter case of the Encoding Standard. */
function spelled(name: string): string {
  if (/^(windows-|x-|macintosh|gb18030)/.test(name)) return name;
  return { shift_jis: 'Shift_JIS', big5: 'Big5' }[name] ?? name.toUpperCase();
}

export class TreeView extends Handle {
  get nodeType(): number {
    return core().treeNodeType(idOf(this));
  }
  get nodeName(): string | null {
    return field(this, Field.NodeName);
  }
  get localName(): string | null {
    return field(this, Field.LocalName);
  }
  get namespaceURI(): string | null {
    return field(this, Field.NamespaceUri);
  }
  get prefix(): string | null {
    return field(this, Field.Prefix);
  }
  set prefix(value: string | null) {
    setField(this, Field.Prefix, value);
  }
  get nodeValue(): string | null {
    return field(this, Field.NodeValue);
  }
  set nodeValue(value: string | null) {
    setField(this, Field.NodeValue, value);
  }
  get textContent(): string | null {
    return field(this, Field.TextContent);
  }
  set textContent(value: string | null) {
    setField(this, Field.TextContent, value);
  }
  get tagName(): string | null | undefined {
    return onlyFor(this, this.nodeName, types.ELEMENT_NODE);
  }
  get name(): string | null | undefined {
    return onlyFor(this, this.nodeName, types.ATTRIBUTE_NODE, types.DOCUMENT_TYPE_NODE);
  }
  get target(): string | null | undefined {
    return onlyFor(this, this.nodeName, types.PROCESSING_INSTRUCTION_NODE);
  }
  get value(): string | null {
    return field(this, Field.NodeValue);
  }
  set value(value: string | null) {
    setField(this, Field.NodeValue, value);
  }
  get data(): string | null {
    return field(this, Field.NodeValue);
  }
  set data(value: string | null) {
    setField(this, Field.NodeValue, value);
  }
  get publicId(): string | null {
    return field(this, Field.PublicId);
  }
  get systemId(): string | null {
    return field(this, Field.SystemId);
  }
  get internalSubset(): string | null {
    return field(this, Field.InternalSubset);
  }
  get contentType(): string | null {
    return field(this, Field.ContentType);
  }
  get characterSet(): string | null {
    const name = field(this, Field.Encoding);
    return name && spelled(name);
  }
  get inputEncoding(): string | null {
    return this.characterSet;
  }
  get nonce(): string | null {
    return field(this, Field.Nonce);
  }
  get lineNumber(): number {
    return core().treePosition(idOf(this), false) || -1;
  }
  get columnNumber(): number {
    return core().treePosition(idOf(this), true) || -1;
  }

  get ownerDocument(): this | null {
    return relative(this, Relative.OwnerDocument);
  }
  get ownerElement(): this | null {
    return relative(this, Relative.OwnerElement);
  }
  get parentNode(): this | null {
    return relative(this, Relative.ParentNode);
  }
  get firstChild(): this | null {
    return relative(this, Relative.FirstChild);
  }
  get lastChild(): this | null {
    return relative(this, Relative.LastChild);
  }
  get previousSibling(): this | null {
    return relative(this, Relative.PreviousSibling);
  }
  get nextSibling(): this | null {
    return relative(this, Relative.NextSibling);
  }
  get doctype(): this | null {
    return relative(this, Relative.Doctype);
  }
  get content(): this | null {
    return relative(this, Relative.Content);
  }
  get shadowRoot(): this | null {
    return relative(this, Relative.ShadowRoot);
  }
  get documentElement(): this | null {
    return this.nodeType === types.DOCUMENT_NODE ? this.firstChildElement() : null;
  }
  get childNodes(): TreeList<TreeView> {
    return list(this, List.ChildNodes);
  }
  get attributes(): TreeList<TreeView> | null {
    return this.nodeType === types.ELEMENT_NODE ? list(this, List.Attributes) : null;
  }
  get entities(): TreeList<TreeView> {
    return list(this, List.Entities);
  }
  get notations(): TreeList<TreeView> {
    return list(this, List.Notations);
  }

  hasChildNodes(): boolean {
    return this.firstChild !== null;
  }
  namedItem(name: string): this | null {
    const wanted = text('name', name);
    return found(this, core().treeNamedItem(idOf(this), wanted));
  }
  firstChildElement(name?: string): this | null {
    return elementFrom(this, Relative.FirstChild, name);
  }
  lastChildElement(name?: string): this | null {
    return elementFrom(this, Relative.LastChild, name);
  }
  previousSiblingElement(name?: string): this | null {
    return elementFrom(this, Relative.PreviousSibling, name);
  }
  nextSiblingElement(name?: string): this | null {
    return elementFrom(this, Relative.NextSibling, name);
  }

  hasAttributes(): boolean {
    return Boolean(this.attributes?.length);
  }
  getAttributeNode(name: string): this | null {
    return attribute(this, undefined, text('name', name));
  }
  getAttributeNodeNS(namespace: string | null, localName: string): this | null {
    return attribute(this, namespaceText(namespace), text('localName', localName));
  }
  getAttribute(name: string): string | null {
    return this.getAttributeNode(name)?.nodeValue ?? null;
  }
  getAttributeNS(namespace: string | null, localName: string): string | null {
    return this.getAttributeNodeNS(namespace, localName)?.nodeValue ?? null;
  }
  hasAttribute(name: string): boolean {
    return this.getAttributeNode(name) !== null;
  }
  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return this.getAttributeNodeNS(namespace, localName) !== null;
  }
}
