import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deepEqual, xs } from 'domeq';
import { needsData, readSuite } from '../support/data.mjs';
import { leaveToRules } from './checks.mjs';

const sequence = (items) => xs.sequence(items.map(item));

function item({ node, array, map, type, value, namespace }) {
  if (node) return node;
  if (array) return array.map(sequence);
  if (map) return new Map(map.map(([key, items]) => [item(key), sequence(items)]));
  return type === 'QName' ? xs.QName(namespace, value) : xs[type](value);
}

test("the W3C's deep-equal cases", needsData, () => {
  for (const { name, left, right, collation, equal } of readSuite('qt3-deep-equal')) {
    const [a, b] = [left.map(item), right.map(item)];
    assert.equal(deepEqual(a, b, collation), equal, name);
    assert.equal(deepEqual(b, a, collation), equal, `${name}, exchanged`);
    // A callback makes the engine search, where otherwise it compares classes.
    assert.equal(deepEqual(a, b, { collation, itemsEqual: leaveToRules }), equal, `${name}, by search`);
  }
});
