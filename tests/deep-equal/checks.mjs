import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { deepEqual } from 'domeq';

export const RULES = ['xpath31', 'xpath40'];

/** Asserts the verdict with either side first, under both rule sets unless the options name one. */
function verdictIs(expected) {
  return (a, b, options = {}) => {
    for (const rules of options.rules ? [options.rules] : RULES) {
      const given = { ...options, rules };
      if (deepEqual(a, b, given) !== expected || deepEqual(b, a, given) !== expected) {
        assert.fail(`Expected ${expected} for ${inspect([a, b, given], { depth: 6 })}`);
      }
    }
  };
}

export const same = verdictIs(true);
export const differ = verdictIs(false);

/** They are equal with the option and differ without it. */
export function sameOnlyWith(option, a, b, base = {}) {
  same(a, b, { ...base, ...option });
  differ(a, b, base);
}

export function differOnlyWith(option, a, b, base = {}) {
  differ(a, b, { ...base, ...option });
  same(a, b, base);
}

export const leaveToRules = () => undefined;
