/* tslint:disable */
/* eslint-disable */

/**
 * A string that a node has.
 */
export enum Field {
    NodeName = 0,
    LocalName = 1,
    Prefix = 2,
    NamespaceUri = 3,
    NodeValue = 4,
    TextContent = 5,
    PublicId = 6,
    SystemId = 7,
    InternalSubset = 8,
    ContentType = 9,
    /**
     * Of a document or a fragment: the encoding of the bytes that its tree was read from, in lower case.
     */
    Encoding = 10,
    /**
     * The value of a `nonce` attribute that a browser had emptied.
     */
    Nonce = 11,
}

/**
 * A list of nodes that a node has.
 */
export enum List {
    ChildNodes = 0,
    Attributes = 1,
    Entities = 2,
    Notations = 3,
}

export enum Placement {
    Before = 0,
    After = 1,
    Replacing = 2,
}

/**
 * A related node.
 */
export enum Relative {
    ParentNode = 0,
    FirstChild = 1,
    LastChild = 2,
    PreviousSibling = 3,
    NextSibling = 4,
    OwnerDocument = 5,
    OwnerElement = 6,
    Doctype = 7,
    Content = 8,
    ShadowRoot = 9,
}

/**
 * Fails if an `xs` value is not valid.
 */
export function checkAtomic(value: any): void;

/**
 * `operator` counts through `=`, `!=`, `<`, `<=`, `>` and `>=`.
 */
export function compare(operands: Array<any>, operator: number, limits: any): any;

export function deepEqual(a: any, b: any, options: any, limits: any): boolean;

/**
 * Gives the outcome as JSON, and then the caller's node, if there is one, for each side of each difference.
 */
export function diff(expected: any, actual: any, options: any, limits: any, is_search: boolean): Array<any>;

/**
 * `values` holds the context node as a set of one, then the value of each variable in `names`. `namespaces` holds
 * prefixes and URIs in turn.
 */
export function evaluate(xpath: any, namespaces: Array<any>, names: Array<any>, values: Array<any>, limits: any): any;

export function isEqualNode(a: any, b: any, is_whatwg: boolean, normalize: boolean, limits: any): boolean;

export function isSameNode(a: any, b: any): boolean;

export function save(input: any, indent: string, is_html: boolean | null | undefined, limits: any, encoding?: string | null): Uint8Array;

export function showReport(report: string, is_coloured: boolean, most: number, names_flags: boolean): string;

export function toMarkup(input: any, indent: string, is_html: boolean | null | undefined, limits: any): any;

export function toPlain(input: any, limits: any): any;

export function toTree(input: any, limits: any): number;

/**
 * An undefined namespace makes `name` a qualified name.
 */
export function treeAttribute(id: number, namespace: any, name: any): number | undefined;

export function treeAttributeWithSameName(id: number, attribute: number): number | undefined;

export function treeClone(id: number, is_deep: boolean): number;

export function treeConnect(id_of: any, node_at: any): void;

/**
 * `more` is a namespace, an instruction's data or a public identifier.
 */
export function treeCreate(tree_member: number, node_type: number, first: any, more: any, system_id: any): number;

export function treeDispose(document: number): void;

export function treeElementFrom(id: number, start: Relative, name: any): number | undefined;

export function treeField(id: number, field: Field): any;

/**
 * `tree_member` is a handle, because reading the input may run code that disposes its tree.
 */
export function treeImport(tree_member: any, input: any): number;

/**
 * Gives the nodes that came from another tree.
 */
export function treeInsert(parent: number, node: number, placement: Placement, child?: number | null): Uint32Array;

export function treeList(id: number, list: List): Uint32Array;

export function treeNamedItem(id: number, name: any): number | undefined;

export function treeNodeType(id: number): number;

/**
 * Gives the nodes whose children changed.
 */
export function treeNormalize(id: number): Uint32Array;

export function treePosition(id: number, is_column: boolean): number;

export function treeRelative(id: number, relative: Relative): number | undefined;

export function treeRemoveAttribute(id: number, attribute: number): void;

export function treeRemoveChild(parent: number, child: number): void;

/**
 * Tells whether the attribute is new.
 */
export function treeSetAttribute(id: number, namespace: any, name: any, value: any): boolean;

export function treeSetAttributeNode(id: number, attribute: number): Uint32Array;

export function treeSetField(id: number, field: Field, value: any): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly checkAtomic: (a: number) => [number, number];
    readonly compare: (a: number, b: number, c: number) => [number, number, number];
    readonly deepEqual: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly diff: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly evaluate: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly isEqualNode: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly isSameNode: (a: number, b: number) => [number, number, number];
    readonly save: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number, number, number];
    readonly showReport: (a: number, b: number, c: number, d: number, e: number) => [number, number];
    readonly toMarkup: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly toPlain: (a: number, b: number) => [number, number, number];
    readonly toTree: (a: number, b: number) => [number, number, number];
    readonly treeAttribute: (a: number, b: number, c: number) => number;
    readonly treeAttributeWithSameName: (a: number, b: number) => number;
    readonly treeClone: (a: number, b: number) => [number, number, number];
    readonly treeConnect: (a: number, b: number) => void;
    readonly treeCreate: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly treeDispose: (a: number) => void;
    readonly treeElementFrom: (a: number, b: number, c: number) => number;
    readonly treeField: (a: number, b: number) => number;
    readonly treeImport: (a: number, b: number) => [number, number, number];
    readonly treeInsert: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly treeList: (a: number, b: number) => [number, number];
    readonly treeNamedItem: (a: number, b: number) => number;
    readonly treeNodeType: (a: number) => number;
    readonly treeNormalize: (a: number) => [number, number];
    readonly treePosition: (a: number, b: number) => number;
    readonly treeRelative: (a: number, b: number) => number;
    readonly treeRemoveAttribute: (a: number, b: number) => [number, number];
    readonly treeRemoveChild: (a: number, b: number) => [number, number];
    readonly treeSetAttribute: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly treeSetAttributeNode: (a: number, b: number) => [number, number, number, number];
    readonly treeSetField: (a: number, b: number, c: number) => [number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
