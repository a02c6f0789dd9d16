// @ts-check
// Lays out deepEqual's arguments as one flat list, however deep they nest. The tags are those of values.rs.
import { isNode } from '../properties.js';

const BRAND = Symbol.for('domeq.kind');
const [LEAF, ARRAY, MAP, SEQUENCE, CYCLE, TOO_MANY, TOO_LONG] = [0, 1, 2, 3, 4, 5, 6];

/** @param {unknown} value */
export function tagOf(value) {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/**
 * Whether it is a node, markup or an `xs` value.
 * @param {any} value
 */
function isSingleItem(value) {
  return value[BRAND] !== undefined || isNode(value);
}

/**
 * An array, or a DOM's list of nodes.
 * @param {any} value
 */
function isList(value) {
  return (
    Array.isArray(value) ||
    (typeof value?.item === 'function' && typeof value.length === 'number' && !isSingleItem(value))
  );
}

/**
 * Asked before a list is copied, since one with gaps can have any length.
 * @type {(most: number, value: any) => boolean}
 */
const isLongerThan = (most, value) => isList(value) && value.length > most;

/**
 * What a value holds as an array, a map or a sequence. Other built-in objects keep their data out of sight, so they
 * are leaves, which Rust refuses; as maps they would all be equal.
 * @param {any} value
 * @returns {[tag: number, parts: unknown[]] | undefined}
 */
function partsOf(value) {
  if (value[BRAND] === 'sequence') return [SEQUENCE, value.items];
  if (isSingleItem(value)) return undefined;
  if (isList(value)) return [ARRAY, Array.from(value)];
  if (tagOf(value) === 'Map') return [MAP, [...value].flat()];
  return tagOf(value) === 'Object' ? [MAP, Object.entries(value).flat()] : undefined;
}

/**
 * An array, a map or a sequence. Its parts before `next` unfold to `count` values and `size` characters.
 * @typedef {{ tag: number, parts: unknown[], count: number, size: number, next: number }} Container
 */

/** @type {(tag: number, parts: unknown[]) => Container} */
const container = (tag, parts) => ({ tag, parts, count: 0, size: 0, next: 0 });

/**
 * Reads each array, map and sequence once, and counts what it would unfold to: a few that hold each other can stand
 * for any number of values. Gives the tag of a fault, if there is one.
 * @param {Container} root
 * @param {number} most Values.
 * @param {number} longest Characters.
 */
function measure(root, most, longest) {
  /** @type {Map<unknown, Container>} */
  const containers = new Map();
  const open = [root];
  let steps = 0;
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.count > most || steps > most) return TOO_MANY;
    if (top.size > longest) return TOO_LONG;
    if (top.next === top.parts.length) {
      open.pop();
      continue;
    }
    /** @type {any} */
    const value = top.parts[top.next];
    const isObject = typeof value === 'object' && value !== null;
    const known = isObject ? containers.get(value) : undefined;
    if (isObject && isLongerThan(most, value)) return TOO_MANY;
    const held = isObject && !known && partsOf(value);
    if (held) {
      const entered = container(...held);
      containers.set(value, entered);
      open.push(entered);
      steps++;
      continue;
    }
    if (known && known.next < known.parts.length) return CYCLE;
    const text = value?.[BRAND] === 'atomic' ? value.value : value;
    top.count += 1 + (known?.count ?? 0);
    top.size += known?.size ?? (typeof text === 'string' ? text.length : 0);
    top.next++;
  }
  return containers;
}

/**
 * Each token's tag, its value, and how many tokens it holds. Each member of an array and each value of a map is a
 * sequence. A sequence within a sequence is only its items.
 * @param {any} argument
 * @param {number} most
 * @param {number} longest
 */
export function flatten(argument, most, longest) {
  if (isLongerThan(most, argument)) return [TOO_MANY, undefined, 0];
  const root = container(SEQUENCE, isList(argument) ? Array.from(argument) : [argument]);
  const containers = measure(root, most, longest);
  if (typeof containers === 'number') return [containers, undefined, 0];
  /** @type {unknown[]} */
  const tokens = [];
  const open = [{ tag: SEQUENCE, at: -1, next: 0, parts: root.parts }];
  /** @type {(tag: number, value: unknown, parts: unknown[], isToken: boolean) => void} */
  const enter = (tag, value, parts, isToken) => {
    open.push({ tag, at: isToken ? tokens.push(tag, value, 0) - 1 : -1, next: 0, parts });
  };
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.next === top.parts.length) {
      if (top.at >= 0) tokens[top.at] = (tokens.length - 1 - top.at) / 3;
      open.pop();
      continue;
    }
    const value = top.parts[top.next++];
    if (top.tag === MAP && top.next % 2 === 1) tokens.push(LEAF, value, 0);
    else if (top.tag !== SEQUENCE) enter(SEQUENCE, undefined, [value], true);
    else if (value !== null && value !== undefined) {
      const held = typeof value === 'object' && containers.get(value);
      if (held) enter(held.tag, value, held.parts, held.tag !== SEQUENCE);
      else tokens.push(LEAF, value, 0);
    }
  }
  return tokens;
}

/**
 * The type, the lexical form and the namespace of a bigint, a Date or an `xs` value.
 * @param {any} value
 */
export function lexicalOf(value) {
  if (typeof value === 'bigint') return ['integer', String(value), ''];
  if (value?.[BRAND] === 'atomic') return [value.type, value.value, value.namespace ?? ''];
  if (tagOf(value) !== 'Date') return undefined;
  return ['dateTime', (value.toJSON() ?? 'Invalid Date').replace(/^\+?(-?)0{0,2}(\d{4})/, '$1$2'), ''];
}
