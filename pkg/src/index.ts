// The public API. Every entry of the package exports this.

export { deepEqual } from './deep-equal.js';
export type { ComparisonOptions, DeepEqualOptions } from './deep-equal-options.js';
export {
  type Containment,
  contains,
  type Diff,
  type Difference,
  diff,
  type Place,
  type ReportOptions,
} from './diff.js';
export type { DiffOptions, Selection } from './diff-options.js';
export { isEqualNode, isSameNode } from './equal.js';
export type { EqualOptions } from './equal-options.js';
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
export { type AnyPattern, any, type TemplateValue } from './template.js';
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
export { type AtomicValue, type SequenceValue, type Xs, xs } from './xs.js';
