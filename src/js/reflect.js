// @ts-check
// Reads of a caller's objects, any of which can run a getter or a Proxy's trap. See reflect.rs.

/** @type {(object: any, key: string | number) => unknown} */
export const get = (object, key) => object[key];

/** @type {(value: unknown) => number | undefined} */
export const arrayLength = (value) => (Array.isArray(value) ? value.length >>> 0 : undefined);

/** @type {(list: any) => unknown[]} */
export const copyList = (list) => Array.from(list);

/** @type {(object: any, keys: string) => object} */
export function copyFields(object, keys) {
  const copy = Object.create(null);
  for (const key of keys.split(' ')) copy[key] = object[key];
  return copy;
}

/** @type {(bytes: Uint8Array) => Uint8Array} */
export function plainBytes(bytes) {
  /** @type {(key: string) => any} */
  const read = (key) => Reflect.get(Uint8Array.prototype, key, bytes);
  const length = read('byteLength');
  // A detached buffer has no bytes, and allows no view.
  return length === 0 ? new Uint8Array() : new Uint8Array(read('buffer'), read('byteOffset'), length);
}
