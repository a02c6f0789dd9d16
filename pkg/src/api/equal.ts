// The DOM's two comparisons.
import { EQUAL_OPTIONS, type EqualOptions } from './equal-options.js';
import { call } from './errors.js';
import type { Input } from './input.js';
import { checkOptions, LIMIT_OPTIONS, type LimitOptions } from './options.js';

type MaybeInput = Input | null | undefined;

/** Whether both are there. One that is there must be a node even if the other is missing. */
function areBothThere(a: MaybeInput, b: MaybeInput): boolean {
  if (a != null && b != null) return true;
  const only = a ?? b;
  if (only != null) call((wasm) => wasm.isSameNode(only, only));
  return false;
}

/** The DOM's `isEqualNode`. False if either side is null. */
export function isEqualNode(a: MaybeInput, b: MaybeInput, options?: EqualOptions): boolean {
  const { rules, normalize = false, limits } = checkOptions('isEqualNode', options, EQUAL_OPTIONS) ?? {};
  return areBothThere(a, b) && call((wasm) => wasm.isEqualNode(a, b, rules === 'whatwg', normalize, limits));
}

/** Whether both are the very same node. False if either side is null. */
export function isSameNode(a: MaybeInput, b: MaybeInput, options?: LimitOptions): boolean {
  checkOptions('isSameNode', options, LIMIT_OPTIONS);
  return areBothThere(a, b) && call((wasm) => wasm.isSameNode(a, b));
}
