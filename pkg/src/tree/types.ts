// The types of a tree's nodes. One class stands behind them all; `nodeType` tells which members mean something.
import type { EqualOptions } from '../api/equal-options.js';
import type { Input } from '../api/input.js';
import type { SaveOptions } from '../api/write.js';

/** A node of a tree that lives in wasm memory. It narrows on `nodeType`. */
export type TreeNode =
  | TreeElement
  | TreeAttribute
  | TreeText
  | TreeCdata
  | TreeEntityReference
  | TreeEntity
  | TreeInstruction
  | TreeComment
  | TreeDocument
  | TreeDoctype
  | TreeFragment
  | TreeNotation
  | TreeNamespace;

/** A frozen array of nodes, as they were when it was asked for. */
export interface TreeList<Item = TreeNode> extends ReadonlyArray<Item> {
  item(index: number): Item | null;
  getNamedItem(name: string): Item | null;
  getNamedItemNS(namespace: string | null, localName: string): Item | null;
}

/** Empty where a project's TypeScript settings do not know `Symbol.dispose`. */
type Disposing = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? { [key in Key]: () => void }
  : object;

/** What every node has. */
export interface TreeNodeBase<Type extends number = number> extends Disposing {
  readonly nodeType: Type;
  readonly nodeName: string;
  readonly localName: string | null;
  readonly namespaceURI: string | null;
  prefix: string | null;
  nodeValue: string | null;
  textContent: string | null;
  /** From 1, or -1 if unknown. */
  readonly lineNumber: number;
  /** From 1, or -1 if unknown, as it is in HTML. */
  readonly columnNumber: number;

  /** Null only for a document. A tree with another root has an empty document of its own. */
  readonly ownerDocument: TreeDocument | null;
  readonly parentNode: TreeNode | null;
  readonly childNodes: TreeList;
  readonly firstChild: TreeNode | null;
  readonly lastChild: TreeNode | null;
  readonly previousSibling: TreeNode | null;
  readonly nextSibling: TreeNode | null;
  hasChildNodes(): boolean;
  /** The first child with this `nodeName`. */
  namedItem(name: string): TreeNode | null;
  firstChildElement(name?: string): TreeElement | null;
  lastChildElement(name?: string): TreeElement | null;
  previousSiblingElement(name?: string): TreeElement | null;
  nextSiblingElement(name?: string): TreeElement | null;

  /** Null but for an element. */
  readonly attributes: TreeList<TreeAttribute> | null;
  hasAttributes(): boolean;
  getAttribute(name: string): string | null;
  getAttributeNS(namespace: string | null, localName: string): string | null;

  appendChild<Node extends TreeNode>(node: Node): Node;
  /** With no `child`, appends. */
  insertBefore<Node extends TreeNode>(node: Node, child?: TreeNode | null): Node;
  /** With no `child`, appends. */
  insertAfter<Node extends TreeNode>(node: Node, child?: TreeNode | null): Node;
  replaceChild<Child extends TreeNode>(node: TreeNode, child: Child): Child;
  removeChild<Child extends TreeNode>(child: Child): Child;
  /** Deep unless told otherwise. A document's clone is a tree of its own. */
  cloneNode(deep?: boolean): this;
  /** Joins adjacent text and drops empty text, at any depth. */
  normalize(): void;

  isSameNode(other: Input | null | undefined): boolean;
  isEqualNode(other: Input | null | undefined, options?: EqualOptions): boolean;
  /** Its markup as bytes that declare their encoding. */
  save(options?: SaveOptions): Uint8Array;
  /** Frees the whole tree that the node is of. */
  dispose(): void;
}

interface Owned<Type extends number> extends TreeNodeBase<Type> {
  readonly ownerDocument: TreeDocument;
}

interface Valued<Type extends number> extends Owned<Type> {
  nodeValue: string;
  textContent: string;
}

interface Data<Type extends number> extends Valued<Type> {
  data: string;
}

interface Declared<Type extends number> extends Owned<Type> {
  readonly publicId: string | null;
  readonly systemId: string | null;
}

export interface TreeElement extends Owned<1> {
  readonly tagName: string;
  textContent: string;
  readonly attributes: TreeList<TreeAttribute>;
  /** Of an HTML template. */
  readonly content: TreeFragment | null;
  readonly shadowRoot: TreeFragment | null;
  hasAttribute(name: string): boolean;
  hasAttributeNS(namespace: string | null, localName: string): boolean;
  getAttributeNode(name: string): TreeAttribute | null;
  getAttributeNodeNS(namespace: string | null, localName: string): TreeAttribute | null;
  setAttribute(name: string, value: string): void;
  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void;
  /** Gives the attribute that it replaces. */
  setAttributeNode(attribute: TreeAttribute): TreeAttribute | null;
  setAttributeNodeNS(attribute: TreeAttribute): TreeAttribute | null;
  removeAttribute(name: string): void;
  removeAttributeNS(namespace: string | null, localName: string): void;
  removeAttributeNode(attribute: TreeAttribute): TreeAttribute;
}

export interface TreeAttribute extends Valued<2> {
  readonly name: string;
  value: string;
  readonly ownerElement: TreeElement | null;
}

export interface TreeText extends Data<3> {}
export interface TreeCdata extends Data<4> {}
/** It has no children if its entity was not read. */
export interface TreeEntityReference extends Owned<5> {}
export interface TreeEntity extends Declared<6> {}
export interface TreeInstruction extends Data<7> {
  readonly target: string;
}
export interface TreeComment extends Data<8> {}

/** Markup gives a document or a fragment, and either creates nodes for its tree. */
interface Creator {
  createElement(name: string): TreeElement;
  createElementNS(namespace: string | null, qualifiedName: string): TreeElement;
  createAttribute(name: string): TreeAttribute;
  createAttributeNS(namespace: string | null, qualifiedName: string): TreeAttribute;
  createTextNode(data: string): TreeText;
  createCDATASection(data: string): TreeCdata;
  createComment(data: string): TreeComment;
  createProcessingInstruction(target: string, data: string): TreeInstruction;
  createEntityReference(name: string): TreeEntityReference;
  createDocumentFragment(): TreeFragment;
  createDocumentType(name: string, publicId?: string | null, systemId?: string | null): TreeDoctype;
  /** A copy in this tree of any input but a document. Deep unless told otherwise. */
  importNode<Node extends TreeNode>(input: Node, deep?: boolean): Node;
  importNode(input: Input, deep?: boolean): TreeNode;
}

interface Decoded {
  /** The encoding of the bytes that the tree was read from, such as `'Shift_JIS'`, and else `'UTF-8'`. */
  readonly characterSet: string;
  /** DOM Level 3's name for `characterSet`. */
  readonly inputEncoding: string;
}

export interface TreeDocument extends TreeNodeBase<9>, Creator, Decoded {
  readonly contentType: 'text/html' | 'application/xml';
  readonly doctype: TreeDoctype | null;
  readonly documentElement: TreeElement | null;
}

export interface TreeDoctype extends Declared<10> {
  readonly name: string;
  readonly internalSubset: string | null;
  readonly entities: TreeList<TreeEntity>;
  readonly notations: TreeList<TreeNotation>;
}

export interface TreeFragment extends Owned<11>, Creator, Decoded {
  readonly doctype: null;
  readonly documentElement: null;
}

export interface TreeNotation extends Declared<12> {}
export interface TreeNamespace extends Valued<13> {}
