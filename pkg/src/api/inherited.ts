// Options are listed and spread on their way to the wasm, and either would miss one that the object only inherits.
import { tagOf } from './brand.js';

/** The `Object.prototype` of any realm, or the end of a chain that has none. */
const isBase = (prototype: object | null): boolean => prototype === null || Object.hasOwn(prototype, 'hasOwnProperty');

/** The options that are functions. A class's other methods are its own business. */
const CALLBACKS = ['itemsEqual', 'resolve'];

/**
 * Makes the `known` options that come from a prototype or a class the object's own. Whatever else it inherits is left
 * unread. A plain object is not copied.
 */
export function withInherited<Options>(options: Options, known: object): Options {
  if (tagOf(options) !== 'Object' || isBase(Object.getPrototypeOf(options))) return options;
  const entries: [string, unknown][] = [];
  for (let holder = options as object; !isBase(holder); holder = Object.getPrototypeOf(holder)) {
    for (const [key, { enumerable, get, value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const isListed = holder === options && enumerable;
      if (!isListed && !Object.hasOwn(known, key)) continue;
      if (enumerable || get) entries.push([key, options[key as keyof Options]]);
      else if (CALLBACKS.includes(key)) entries.push([key, value?.bind?.(options) ?? value]);
    }
  }
  // The nearest definition wins.
  return Object.fromEntries(entries.reverse()) as Options;
}
