// XPath 1.0: expressions, and its comparison of node sets.

import type { TreeNode } from '../tree/types.js';
import { kindOf, tagOf } from './brand.js';
import { call } from './errors.js';
import type { Input, LiveNode } from './input.js';
import {
  type Check,
  checkOptions,
  checkValue,
  isString,
  LIMIT_OPTIONS,
  type LimitOptions,
  oneOf,
  recordOf,
  type Schema,
} from './options.js';
import type { PlainNode } from './plain.js';

/** What `document.evaluate` returns. */
export interface XPathResultLike {
  readonly resultType: number;
  readonly numberValue: number;
  readonly stringValue: string;
  readonly booleanValue: boolean;
  readonly singleNodeValue: LiveNode | null;
  readonly snapshotLength: number;
  snapshotItem(index: number): LiveNode | null;
  iterateNext(): LiveNode | null;
}

export type NodeSet = Input | ArrayLike<Input> | Iterable<Input> | XPathResultLike;
export type XPathOperand = NodeSet | string | number | boolean;
export type XPathValue<Node = PlainNode> = Node[] | string | number | boolean;

const OPERATORS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type ComparisonOperator = (typeof OPERATORS)[number];

export interface EvaluateOptions extends LimitOptions {
  /** URIs by prefix. `''` is for element names that have none. Any other prefix means what the tree binds it to. */
  namespaces?: Record<string, string>;
  /** Values by name, without the `$`. */
  variables?: Record<string, XPathOperand>;
}

const isOperator = oneOf(...OPERATORS);
const isOperand: Check = {
  wanted: 'a node, a list of nodes, a string, a number or a boolean',
  accepts: (value) => value !== null && /^(object|string|number|boolean)$/.test(typeof value),
};
const EVALUATE_OPTIONS: Schema<EvaluateOptions> = {
  ...LIMIT_OPTIONS,
  namespaces: recordOf(isString),
  variables: recordOf(isOperand),
};

/** An iterator can be read only once, and a second comparison must not find it empty. */
const drained = new WeakMap<object, unknown[]>();

function drain(iterator: object, read: () => unknown[]): unknown[] {
  const nodes = drained.get(iterator) ?? read();
  drained.set(iterator, nodes);
  return nodes;
}

/** `XPathResult`'s types. Each of the last two is followed by its ordered form, and 4 and 5 are the iterators. */
const [NUMBER, STRING, BOOLEAN, UNORDERED_NODE_SNAPSHOT, ANY_UNORDERED_NODE] = [1, 2, 3, 6, 8];

function fromResult(result: XPathResultLike): unknown {
  const type = result.resultType;
  if (type === NUMBER) return result.numberValue;
  if (type === STRING) return result.stringValue;
  if (type === BOOLEAN) return result.booleanValue;
  if (type >= ANY_UNORDERED_NODE) return result.singleNodeValue ? [result.singleNodeValue] : [];
  if (type >= UNORDERED_NODE_SNAPSHOT)
    return Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index));
  return drain(result, () => {
    const nodes = [];
    for (let node = result.iterateNext(); node; node = result.iterateNext()) nodes.push(node);
    return nodes;
  });
}

/** Ends at a gap, which the core refuses, so an object that only has a large `length` cannot fill the memory. */
function fromList(list: Partial<ArrayLike<unknown>>, length: number): unknown[] {
  const nodes = [];
  for (let index = 0; index < length; index++) {
    nodes.push(list[index]);
    if (nodes[index] === undefined) break;
  }
  return nodes;
}

/** Makes every kind of node set an array. The core checks what is in it. */
function flattened(operand: XPathOperand): unknown {
  if (typeof operand !== 'object') return operand;
  const shape = operand as Partial<PlainNode & XPathResultLike & ArrayLike<unknown> & Iterator<unknown>>;
  // A form and a select are lists too, and a form's control can hide its `nodeType`.
  const isNode = typeof shape.nodeType === 'number' || 'nodeType' in (Object.getPrototypeOf(operand) ?? {});
  if (isNode || kindOf(operand) || ArrayBuffer.isView(operand) || tagOf(operand) === 'String') return [operand];
  if (typeof shape.resultType === 'number') return fromResult(operand as XPathResultLike);
  // Read once: jsdom searches a collection for an element of that name each time.
  const { length } = shape;
  if (typeof length === 'number') return fromList(shape, length);
  if (!(Symbol.iterator in operand)) return [operand];
  return shape.next ? drain(operand, () => Array.from(operand)) : Array.from(operand);
}

/** XPath 1.0's comparison. With a node set, it is true when some node, or some pair of nodes, makes it true. */
export function compare(
  a: XPathOperand,
  operator: ComparisonOperator,
  b: XPathOperand,
  options?: LimitOptions,
): boolean {
  checkValue('compare: the left operand', a, isOperand);
  checkValue('compare: the operator', operator, isOperator);
  checkValue('compare: the right operand', b, isOperand);
  checkOptions('compare', options, LIMIT_OPTIONS);
  const operands = [a, b].map(flattened);
  return call((wasm) => wasm.compare(operands, OPERATORS.indexOf(operator), options?.limits));
}

/**
 * Evaluates an XPath 1.0 expression with `input` as the context node. A node set comes back in document order: the
 * caller's own nodes for live and `TreeNode` input, and frozen plain nodes for the rest.
 */
export function evaluate(input: TreeNode, xpath: string, options?: EvaluateOptions): XPathValue<TreeNode>;
export function evaluate<Node extends LiveNode = LiveNode>(
  input: LiveNode,
  xpath: string,
  options?: EvaluateOptions,
): XPathValue<Node>;
export function evaluate(input: Input, xpath: string, options?: EvaluateOptions): XPathValue;
export function evaluate(input: Input, xpath: string, options?: EvaluateOptions): XPathValue<unknown> {
  checkValue('evaluate: the expression', xpath, isString);
  const { namespaces = {}, variables = {}, limits } = checkOptions('evaluate', options, EVALUATE_OPTIONS) ?? {};
  const values = [[input], ...Object.values(variables).map(flattened)];
  return call((wasm) =>
    wasm.evaluate(xpath, Object.entries(namespaces).flat(), Object.keys(variables), values, limits),
  );
}
