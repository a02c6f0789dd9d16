// @ts-check
// Lays out deepEqual's arguments as one flat list, however deep they nest. The tags are those of values.rs.

const BRAND = Symbol.for('domeq.kind');
const [LEAF, ARRAY, MAP, SEQUENCE, CYCLE, TOO_MANY] = [0, 1, 2, 3, 4, 5];

/** @param {unknown} value */
export function tagOf(value) {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/**
 * Whether it is a node, markup or an `xs` value.
 * @param {any} value
 */
function isWhole(value) {
  const hidesNodeType = typeof value.nodeType === 'object' && 'nodeType' in (Object.getPrototypeOf(value) ?? {});
  return value[BRAND] !== undefined || typeof value.nodeType === 'number' || hidesNodeType;
}

/**
 * An array, or a DOM's list of nodes.
 * @param {any} value
 */
function isList(value) {
  return (
    Array.isArray(value) || (typeof value?.item === 'function' && typeof value.length === 'number' && !isWhole(value))
  );
}

/**
 * What a value holds as an array or a map. Other built-in objects keep their data out of sight, so they are leaves,
 * which Rust refuses; as maps they would all be equal.
 * @param {any} value
 * @returns {[tag: number, parts: unknown[]] | undefined}
 */
function partsOf(value) {
  if (typeof value !== 'object' || value === null || isWhole(value)) return undefined;
  if (isList(value)) return [ARRAY, Array.from(value)];
  if (tagOf(value) === 'Map') return [MAP, [...value].flat()];
  return tagOf(value) === 'Object' ? [MAP, Object.entries(value).flat()] : undefined;
}

/**
 * Each token's tag, its value, and how many tokens it holds.
 * @param {unknown} argument
 * @param {number} most
 */
export function flatten(argument, most) {
  /** @type {unknown[]} */
  const tokens = [];
  const open = [
    { tag: SEQUENCE, at: -1, next: 0, value: {}, parts: isList(argument) ? Array.from(argument) : [argument] },
  ];
  const inside = new Set();
  /** @type {(tag: number, value: any, parts: unknown[], isToken?: boolean) => void} */
  const enter = (tag, value, parts, isToken = true) => {
    open.push({ tag, at: isToken ? tokens.push(tag, value, 0) - 1 : -1, next: 0, value, parts });
    inside.add(value);
  };
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.next === top.parts.length) {
      if (top.at >= 0) tokens[top.at] = (tokens.length - 1 - top.at) / 3;
      inside.delete(top.value);
      open.pop();
      continue;
    }
    /** @type {any} */
    const value = top.parts[top.next++];
    if (inside.has(value)) return [CYCLE, value, 0];
    if (tokens.length / 3 > most) return [TOO_MANY, value, 0];
    if (top.tag === MAP && top.next % 2 === 1) tokens.push(LEAF, value, 0);
    else if (top.tag !== SEQUENCE) enter(SEQUENCE, {}, [value]);
    else if (value?.[BRAND] === 'sequence') enter(SEQUENCE, value, value.items, false);
    else if (value !== null && value !== undefined) {
      const held = partsOf(value);
      if (held) enter(held[0], value, held[1]);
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
