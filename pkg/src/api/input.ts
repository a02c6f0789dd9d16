// What every function takes as a tree.
import type { Markup } from './markup.js';
import type { PlainNode } from './plain.js';

/** A node of a browser's DOM or of a DOM library, as far as they all agree. */
export interface LiveNode {
  readonly nodeType: number;
  cloneNode(deep?: boolean): unknown;
}

export type Input = LiveNode | Markup | PlainNode;
