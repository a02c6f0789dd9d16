// The public API. Every entry of the package exports this.

export { deepEqual } from './api/deep-equal.js';
export type { ComparisonOptions, DeepEqualOptions } from './api/deep-equal-options.js';
export {
  type Containment,
  contains,
  type Diff,
  type Difference,
  diff,
  type Place,
  type ReportOptions,
} from './api/diff.js';
export type { DiffOptions, Selection, Within } from './api/diff-options.js';
export { isEqualNode, isSameNode } from './api/equal.js';
export type { EqualOptions } from './api/equal-options.js';
export { DomeqError } from './api/errors.js';
export type { Input, LiveNode } from './api/input.js';
export {
  type HtmlOptions,
  html,
  type Markup,
  type MarkupOptions,
  type MarkupSource,
  type XmlOptions,
  xml,
} from './api/markup.js';
export type { LimitOptions, Limits } from './api/options.js';
export { type PlainNode, toPlain } from './api/plain.js';
export { type AnyPattern, any, type TemplateValue } from './api/template.js';
export { type SaveOptions, toMarkup, type WriteOptions } from './api/write.js';
export {
  type ComparisonOperator,
  compare,
  type EvaluateOptions,
  evaluate,
  type NodeSet,
  type XPathOperand,
  type XPathResultLike,
  type XPathValue,
} from './api/xpath.js';
export { type AtomicValue, type SequenceValue, type Xs, xs } from './api/xs.js';
export * from './tree/constants.js';
export { toTree } from './tree/node.js';
export type * from './tree/types.js';
