// The public API. Every entry of the package exports this.
export { type EqualOptions, isEqualNode, isSameNode } from './equal.js';
export { DomeqError } from './errors.js';
export type { Input, LiveNode } from './input.js';
export {
  type HtmlOptions,
  html,
  type Markup,
  type MarkupOptions,
  type MarkupSource,
  type XmlOptions,
  xml,
} from './markup.js';
export type { LimitOptions, Limits } from './options.js';
export { type PlainNode, toPlain } from './plain.js';
export { toTree } from './tree.js';
export * from './tree-constants.js';
export type * from './tree-types.js';
export { type SaveOptions, toMarkup, type WriteOptions } from './write.js';
export {
  type ComparisonOperator,
  compare,
  type EvaluateOptions,
  evaluate,
  type NodeSet,
  type XPathOperand,
  type XPathResultLike,
  type XPathValue,
} from './xpath.js';
