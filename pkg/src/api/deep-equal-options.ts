// The options of deepEqual(), most of which diff() shares: their types, checks, and the flat form that the wasm reads.
import { kindOf } from './brand.js';
import {
  type Check,
  either,
  isBoolean,
  isFunction,
  isString,
  LIMIT_OPTIONS,
  type LimitOptions,
  listOf,
  oneOf,
  recordOf,
  type Schema,
} from './options.js';
import type { AtomicValue } from './xs.js';

/** The options that `deepEqual` and `diff` share. */
export interface ComparisonOptions extends LimitOptions {
  whitespace?: 'preserve' | 'layout' | 'rendered' | 'strip' | 'normalize';
  /** The URI of a collation for text, comments and values. */
  collation?: string;
  normalizationForm?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD';
  /** For dates and times that have none, in minutes east of UTC. Default 0. */
  implicitTimezone?: number;
  /** Types by name, such as `{ price: 'xs:decimal', '@on': 'xs:date', order: 'element-only' }`. */
  types?: Record<string, string>;
  /** `xsi:type` gives an element its type. */
  xsiType?: boolean;
  /** Prefixes for the names, selectors and XPath in these options. */
  namespaces?: Record<string, string>;
  comments?: boolean;
  processingInstructions?: boolean;
  namespacePrefixes?: boolean;
  inScopeNamespaces?: boolean;
  /** False lets the items of the outermost sequence come in any order. */
  ordered?: boolean;
  /** Names of elements whose children may come in any order, as strings or from `xs.QName`. */
  unorderedElements?: readonly (string | AtomicValue)[];
  /** The same instant in two time zones differs. */
  timezones?: boolean;
  typeAnnotations?: boolean;
  /** Default true. */
  typeVariety?: boolean;
  /** Default true. */
  typedValues?: boolean;
  /** The base URI that `xml:base` gives a node counts. */
  baseUri?: boolean;
  /** Whether a node is an ID, by its type or by the DTD, counts. */
  idProperty?: boolean;
  /** Whether a node is an IDREF, or a list of them, counts. */
  idrefsProperty?: boolean;
  /** Whether a typed element is nilled by `xsi:nil` counts. */
  nilledProperty?: boolean;
  mapOrder?: boolean;
  ignoreEmptyEntries?: boolean;
  /** Is asked first about each pair of values and nodes. Nothing leaves the pair to the rules. */
  // biome-ignore lint/suspicious/noExplicitAny: callers know what their own items are.
  itemsEqual?: (a: any, b: any) => boolean | null | undefined;
}

export interface DeepEqualOptions extends ComparisonOptions {
  /** Default `'xpath31'`. */
  rules?: 'xpath31' | 'xpath40' | 'xml' | 'html';
}

const isQName: Check = {
  wanted: 'an xs.QName',
  accepts: (value) => kindOf(value) === 'atomic' && (value as AtomicValue).type === 'QName',
};

export const COMPARISON_OPTIONS: Schema<ComparisonOptions> = {
  ...LIMIT_OPTIONS,
  whitespace: oneOf('preserve', 'layout', 'rendered', 'strip', 'normalize'),
  collation: isString,
  normalizationForm: oneOf('NFC', 'NFD', 'NFKC', 'NFKD'),
  implicitTimezone: {
    wanted: 'a whole number of minutes from -840 to 840',
    accepts: (value) => Number.isInteger(value) && Math.abs(value as number) <= 840,
  },
  types: recordOf(isString),
  xsiType: isBoolean,
  namespaces: recordOf(isString),
  comments: isBoolean,
  processingInstructions: isBoolean,
  namespacePrefixes: isBoolean,
  inScopeNamespaces: isBoolean,
  ordered: isBoolean,
  unorderedElements: listOf(either(isString, isQName)),
  timezones: isBoolean,
  typeAnnotations: isBoolean,
  typeVariety: isBoolean,
  typedValues: isBoolean,
  baseUri: isBoolean,
  idProperty: isBoolean,
  idrefsProperty: isBoolean,
  nilledProperty: isBoolean,
  mapOrder: isBoolean,
  ignoreEmptyEntries: isBoolean,
  itemsEqual: isFunction,
};

export const DEEP_EQUAL_OPTIONS: Schema<DeepEqualOptions> = {
  ...COMPARISON_OPTIONS,
  rules: oneOf('xpath31', 'xpath40', 'xml', 'html'),
};

/** The options as the wasm module reads them. */
export function flatOptions(options: ComparisonOptions): object {
  const flat = (record = {}) => Object.entries(record).flat();
  const unorderedElements = options.unorderedElements?.map((name) =>
    typeof name === 'string' ? name : `Q{${name.namespace}}${name.value.split(':').at(-1)}`,
  );
  return { ...options, types: flat(options.types), namespaces: flat(options.namespaces), unorderedElements };
}
