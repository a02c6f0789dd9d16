// Runs a pair of documents as every kind of input.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkedDiff } from './checks.mjs';
import { canHold, INPUTS, MIXES } from './inputs.mjs';

export function checkEveryInput({ format, expected, actual, options, equal, differences }) {
  for (const [first, second] of MIXES) {
    if (!canHold(first, format, expected) || !canHold(second, format, actual)) continue;
    const found = checkedDiff(INPUTS[first](format, expected), INPUTS[second](format, actual), options);
    const about = `${first} ${expected}\n${second} ${actual}\n${found}`;
    assert.equal(found.equal, equal, about);
    if (differences !== undefined) assert.equal(found.differences.length, differences, about);
  }
}

/** Each row is `[why, expected, actual, the number of differences]`. */
export function table(format, options, rows) {
  for (const [why, expected, actual, differences] of rows) {
    test(why, () => checkEveryInput({ format, expected, actual, options, equal: differences === 0, differences }));
  }
}
