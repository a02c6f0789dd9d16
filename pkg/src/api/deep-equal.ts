// XPath's deep-equal.
import { DEEP_EQUAL_OPTIONS, type DeepEqualOptions, flatOptions } from './deep-equal-options.js';
import { call } from './errors.js';
import { checkOptions } from './options.js';

/**
 * XPath's `deep-equal`. The outermost array is the sequence, any other value a sequence of one, and null the empty
 * sequence. A string in place of the options is the URI of a collation.
 */
export function deepEqual(a: unknown, b: unknown, options?: string | DeepEqualOptions): boolean {
  const given = checkOptions(
    'deepEqual',
    typeof options === 'string' ? { collation: options } : options,
    DEEP_EQUAL_OPTIONS,
  );
  return call((wasm) => wasm.deepEqual(a, b, given && flatOptions(given), given?.limits));
}
