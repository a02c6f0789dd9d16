// toTree, and the edits of a TreeNode. Rust checks and makes them; this keeps handles and lists in step.
import { List, Placement, Relative } from '../../wasm/domeq.js';
import { core } from '../api/core.js';
import { isEqualNode, isSameNode } from '../api/equal.js';
import type { EqualOptions } from '../api/equal-options.js';
import { call } from '../api/errors.js';
import type { Input } from '../api/input.js';
import type { Markup } from '../api/markup.js';
import { checkOptions, LIMIT_OPTIONS, type LimitOptions } from '../api/options.js';
import type { PlainNode } from '../api/plain.js';
import { type SaveOptions, save } from '../api/write.js';
import * as types from './constants.js';
import { Handle, Tree } from './handle.js';
import { forgetList, noteAppended, noteRemoved } from './lists.js';
import { plainForms } from './plain-forms.js';
import type * as Public from './types.js';
import { namespaceText, TreeView, text } from './view.js';

const { idOf, treeOf } = Handle;

/** The handle of the root of a tree that was just made. */
function newRoot(root: number): TreeNode {
  return new TreeNode(new Tree(core().treeRelative(root, Relative.OwnerDocument) ?? root), root);
}

function create(treeMember: TreeNode, nodeType: number, first: string, more?: string, systemId?: string): TreeNode {
  const id = call((wasm) => wasm.treeCreate(idOf(treeMember), nodeType, first, more, systemId));
  return Handle.at(treeMember, id);
}

function insert(parent: TreeNode, node: TreeNode, placement: Placement, child: number | undefined): TreeNode {
  const [id, from, oldParent] = [idOf(node), treeOf(node), node.parentNode];
  const adopted = call((wasm) => wasm.treeInsert(idOf(parent), id, placement, child));
  Handle.adopt(parent, from, adopted);
  noteRemoved(oldParent, node);
  const isFragment = node.nodeType === types.DOCUMENT_FRAGMENT_NODE;
  if (isFragment) forgetList(node, List.ChildNodes);
  if (child === undefined && !isFragment) noteAppended(parent, node);
  else forgetList(parent, List.ChildNodes);
  return node;
}

function setAttribute(element: TreeNode, namespace: string | undefined, name: string, value: string): void {
  const isNew = call((wasm) => wasm.treeSetAttribute(idOf(element), namespace, name, value));
  if (isNew) forgetList(element, List.Attributes);
}

class TreeNode extends TreeView {
  appendChild(node: TreeNode): TreeNode {
    return this.insertBefore(node);
  }
  insertBefore(node: TreeNode, child?: TreeNode | null): TreeNode {
    return insert(this, node, Placement.Before, child == null ? undefined : idOf(child));
  }
  insertAfter(node: TreeNode, child?: TreeNode | null): TreeNode {
    return insert(this, node, Placement.After, child == null ? undefined : idOf(child));
  }
  replaceChild(node: TreeNode, child: TreeNode): TreeNode {
    insert(this, node, Placement.Replacing, idOf(child));
    return child;
  }
  removeChild(child: TreeNode): TreeNode {
    call((wasm) => wasm.treeRemoveChild(idOf(this), idOf(child)));
    noteRemoved(this, child);
    return child;
  }
  cloneNode(deep = true): TreeNode {
    const id = call((wasm) => wasm.treeClone(idOf(this), Boolean(deep)));
    return this.nodeType === types.DOCUMENT_NODE ? newRoot(id) : Handle.at(this, id);
  }
  importNode(input: Input, deep = true): TreeNode {
    const id = call((wasm) => wasm.treeImport(this, input));
    return deep ? Handle.at(this, id) : Handle.at(this, id).cloneNode(false);
  }
  normalize(): void {
    for (const parent of core().treeNormalize(idOf(this))) forgetList(Handle.at(this, parent), List.ChildNodes);
  }

  setAttribute(name: string, value: string): void {
    setAttribute(this, undefined, text('name', name), text('value', value));
  }
  setAttributeNS(namespace: string | null, name: string, value: string): void {
    setAttribute(this, namespaceText(namespace), text('name', name), text('value', value));
  }
  setAttributeNode(attribute: TreeNode): TreeNode | null {
    const replaced = core().treeAttributeWithSameName(idOf(this), idOf(attribute));
    const adopted = call((wasm) => wasm.treeSetAttributeNode(idOf(this), idOf(attribute)));
    Handle.adopt(this, treeOf(attribute), adopted);
    forgetList(this, List.Attributes);
    return replaced === undefined ? null : Handle.at(this, replaced);
  }
  setAttributeNodeNS(attribute: TreeNode): TreeNode | null {
    return this.setAttributeNode(attribute);
  }
  removeAttribute(name: string): void {
    const attribute = this.getAttributeNode(name);
    if (attribute) this.removeAttributeNode(attribute);
  }
  removeAttributeNS(namespace: string | null, localName: string): void {
    const attribute = this.getAttributeNodeNS(namespace, localName);
    if (attribute) this.removeAttributeNode(attribute);
  }
  removeAttributeNode(attribute: TreeNode): TreeNode {
    call((wasm) => wasm.treeRemoveAttribute(idOf(this), idOf(attribute)));
    forgetList(this, List.Attributes);
    return attribute;
  }

  createElement(name: string): TreeNode {
    return create(this, types.ELEMENT_NODE, text('name', name));
  }
  createElementNS(namespace: string | null, name: string): TreeNode {
    return create(this, types.ELEMENT_NODE, text('name', name), namespaceText(namespace));
  }
  createAttribute(name: string): TreeNode {
    return create(this, types.ATTRIBUTE_NODE, text('name', name));
  }
  createAttributeNS(namespace: string | null, name: string): TreeNode {
    return create(this, types.ATTRIBUTE_NODE, text('name', name), namespaceText(namespace));
  }
  createTextNode(data: string): TreeNode {
    return create(this, types.TEXT_NODE, text('data', data));
  }
  createCDATASection(data: string): TreeNode {
    return create(this, types.CDATA_SECTION_NODE, text('data', data));
  }
  createComment(data: string): TreeNode {
    return create(this, types.COMMENT_NODE, text('data', data));
  }
  createProcessingInstruction(target: string, data: string): TreeNode {
    return create(this, types.PROCESSING_INSTRUCTION_NODE, text('target', target), text('data', data));
  }
  createEntityReference(name: string): TreeNode {
    return create(this, types.ENTITY_REFERENCE_NODE, text('name', name));
  }
  createDocumentFragment(): TreeNode {
    return create(this, types.DOCUMENT_FRAGMENT_NODE, '');
  }
  createDocumentType(name: string, publicId?: string | null, systemId?: string | null): TreeNode {
    return create(this, types.DOCUMENT_TYPE_NODE, text('name', name), String(publicId ?? ''), String(systemId ?? ''));
  }

  isSameNode(other: Input | null | undefined): boolean {
    return isSameNode(this, other);
  }
  isEqualNode(other: Input | null | undefined, options?: EqualOptions): boolean {
    return isEqualNode(this, other, options);
  }
  save(options?: SaveOptions): Uint8Array {
    return save(this, options);
  }

  dispose(): void {
    treeOf(this).dispose();
  }
  // Where the symbol is missing, compilers of `using` fall back to this one.
  [Symbol.dispose ?? Symbol.for('Symbol.dispose')](): void {
    this.dispose();
  }
  // For another copy of the package, which reads this as a live node.
  [Symbol.for('domeq.plainForms')](): Map<TreeView, PlainNode> | undefined {
    return plainForms(this);
  }
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `TreeNode(${treeOf(this).isDisposed ? 'disposed' : JSON.stringify(this.nodeName)})`;
  }
}

let isConnected = false;

/** A copy of any input as a tree that can be inspected, edited and saved. */
export function toTree(input: Markup, options?: LimitOptions): Public.TreeDocument | Public.TreeFragment;
export function toTree(input: Input, options?: LimitOptions): Public.TreeNode;
export function toTree(input: Input, options?: LimitOptions): unknown {
  checkOptions('toTree', options, LIMIT_OPTIONS);
  if (!isConnected) core().treeConnect((value: unknown) => (Handle.is(value) ? idOf(value) : undefined), Handle.at);
  isConnected = true;
  return newRoot(call((wasm) => wasm.toTree(input, options?.limits)));
}
