// Which object stands for which node of wasm memory, and for how long.
import { tagOf } from '../api/brand.js';
import { core } from '../api/core.js';
import { DomeqError } from '../api/errors.js';

type HandleClass<Class> = new (tree: Tree, id: number) => Class;

const abandoned = new FinalizationRegistry<number>((document) => core().treeDispose(document));

/** Its handles hold it and it holds them, so they are collected together. */
export class Tree {
  readonly handles = new Map<number, Handle>();
  isDisposed = false;

  constructor(readonly document: number) {
    abandoned.register(this, document, this);
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.handles.clear();
    abandoned.unregister(this);
    core().treeDispose(this.document);
  }
}

/** One node is always the same handle. The members are static so that a node shows only the DOM's. */
export class Handle {
  #tree: Tree;
  readonly #id: number;

  constructor(tree: Tree, id: number) {
    this.#tree = tree;
    this.#id = id;
    tree.handles.set(id, this);
  }

  static is(value: unknown): value is Handle {
    return typeof value === 'object' && value !== null && #id in value;
  }

  static treeOf(handle: Handle): Tree {
    return handle.#tree;
  }

  /** Ids are used again once their tree is freed, so wasm must get them from here alone. */
  static idOf(value: unknown): number {
    if (!Handle.is(value)) {
      throw new TypeError(`expected a TreeNode, not ${tagOf(value)}; copy other input with importNode() or toTree()`);
    }
    if (value.#tree.isDisposed) throw new DomeqError('INVALID_STATE_ERR', 'the tree of this node was disposed');
    return value.#id;
  }

  /** The handle of a node in the tree of `treeMember`. */
  static at<Class extends Handle>(treeMember: Class, id: number): Class {
    return (
      (treeMember.#tree.handles.get(id) as Class | undefined) ??
      new (treeMember.constructor as HandleClass<Class>)(treeMember.#tree, id)
    );
  }

  /** Follows nodes that have moved from one tree into that of `treeMember`. */
  static adopt(treeMember: Handle, from: Tree, ids: Uint32Array): void {
    for (const id of ids) {
      const handle = from.handles.get(id);
      if (!handle) continue;
      from.handles.delete(id);
      handle.#tree = treeMember.#tree;
      treeMember.#tree.handles.set(id, handle);
    }
  }
}
