// @ts-check
// Tells the kinds of value apart by shape, never by `instanceof`: they may come from any frame or package entry.
import { isNode } from '../properties.js';

const BRAND = Symbol.for('domeq.kind');

/**
 * The `Sort` of subject.rs.
 * @param {any} value
 */
export function sortOf(value) {
  if (typeof value !== 'object' || value === null) return 0;
  if (value[BRAND] === 'markup') return 1;
  return isNode(value) ? 2 : 0;
}

/** @param {unknown} value */
export function describe(value) {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (ArrayBuffer.isView(value) || 'byteLength' in value) return 'bytes';
  if ('then' in value) return 'a promise';
  return Symbol.iterator in value ? 'a list' : 'an object with no numeric nodeType';
}
