// Checks options against a description, so that a misspelled one is an error and never a silent default.
import { tagOf } from './brand.js';
import { withInherited } from './inherited.js';

export interface Check {
  /** Completes "must be …". */
  wanted: string;
  accepts(value: unknown, name: string): boolean;
}
export type Schema<Options> = Record<keyof Options, Check>;

const ofType = (type: string): Check => ({ wanted: `a ${type}`, accepts: (value) => typeof value === type });
export const isBoolean = ofType('boolean');
export const isString = ofType('string');
export const isFunction = ofType('function');
export const isRegExp: Check = { wanted: 'a RegExp', accepts: (value) => tagOf(value) === 'RegExp' };
export const isAmount: Check = {
  wanted: 'a number that is not negative',
  accepts: (value) => typeof value === 'number' && value >= 0,
};

export function oneOf(...values: string[]): Check {
  return {
    wanted: `one of ${values.map((value) => `'${value}'`).join(', ')}`,
    accepts: (value) => values.includes(value as string),
  };
}

export function either(...checks: Check[]): Check {
  return {
    wanted: checks.map((check) => check.wanted).join(' or '),
    accepts: (value, name) => checks.some((check) => check.accepts(value, name)),
  };
}

export function listOf(item: Check): Check {
  return {
    wanted: `an array, each item ${item.wanted}`,
    accepts: (value, name) => Array.isArray(value) && Array.from(value).every((each) => item.accepts(each, name)),
  };
}

export function recordOf(item: Check): Check {
  return {
    wanted: `an object, each value ${item.wanted}`,
    accepts: (value, name) =>
      tagOf(value) === 'Object' && Object.values(value as object).every((each) => item.accepts(each, name)),
  };
}

export function shapedAs(schema: Record<string, Check>): Check {
  return {
    wanted: `an object with ${Object.keys(schema).join(', ')}`,
    accepts: (value, name) => tagOf(value) === 'Object' && Boolean(checkOptions(name, value, schema)),
  };
}

function show(value: unknown): string {
  if (value === null) return 'null';
  return typeof value === 'string' ? JSON.stringify(value) : typeof value === 'object' ? tagOf(value) : String(value);
}

export function checkValue(name: string, value: unknown, check: Check): void {
  if (!check.accepts(value, name)) throw new TypeError(`${name} must be ${check.wanted}, not ${show(value)}`);
}

/** Returns the options to go on with, all of them own properties. `owner` is what messages say that they belong to. */
export function checkOptions<Options>(owner: string, options: Options, schema: Record<string, Check>): Options {
  if (options === undefined) return options;
  if (tagOf(options) !== 'Object') throw new TypeError(`${owner}: options must be an object, not ${show(options)}`);
  const own = withInherited(options, schema);
  for (const [key, value] of Object.entries(own as object)) {
    const check = Object.hasOwn(schema, key) ? schema[key] : undefined;
    if (!check)
      throw new TypeError(`${owner}: unknown option ${show(key)}; it takes ${Object.keys(schema).join(', ')}`);
    if (value !== undefined) checkValue(`${owner}: ${key}`, value, check);
  }
  return own;
}

/** Bounds on each input. Past one, a call throws a `DomeqError` with the code `LIMIT_EXCEEDED`. */
export interface Limits {
  /** Levels of nested elements. Default 10,000. */
  depth?: number;
  /** Bytes. Default 256 MiB. */
  size?: number;
  /** Nodes, attributes included. Default 20,000,000, or 5,000,000 for HTML markup. */
  nodes?: number;
  /** Bytes that entities and attribute defaults may add. Default 4 MiB plus ten times the input, up to `size`. */
  entityExpansion?: number;
}

export interface LimitOptions {
  limits?: Limits;
}

export const LIMIT_OPTIONS: Schema<LimitOptions> = {
  limits: shapedAs({ depth: isAmount, size: isAmount, nodes: isAmount, entityExpansion: isAmount }),
};
