import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isEqualNode, toPlain, xml } from 'domeq';
import { throughJson, toXml } from '../support/nodes.mjs';
import { seeded } from '../support/random.mjs';
import { randomPairs } from '../support/trees.mjs';
import { EQUAL, verdicts } from '../support/verdicts.mjs';

const pairs = randomPairs(seeded(1), 1500);
const trees = pairs.slice(0, 500).map(([, mutated]) => mutated);
const show = (...nodes) => nodes.map(toXml).join('\n');

test('each rule set is reflexive', () => {
  for (const tree of trees) {
    assert.deepEqual(verdicts(tree, tree), EQUAL, show(tree));
    assert.deepEqual(verdicts(tree, throughJson(tree)), EQUAL, show(tree));
  }
});

test('each rule set is symmetric', () => {
  for (const [a, b] of pairs) assert.deepEqual(verdicts(a, b), verdicts(b, a), show(a, b));
});

test('dom3 implies whatwg implies xpath31, and neither converse holds', () => {
  const outcomes = new Set(pairs.map(([a, b]) => Object.values(verdicts(a, b)).map(Number).join('')));
  assert.deepEqual([...outcomes].sort(), ['000', '001', '011', '111']);
});

test('a tree equals itself after a trip through JSON, and a second trip changes nothing', () => {
  for (const tree of trees) {
    for (const input of [tree, xml(toXml(tree))]) {
      const copy = throughJson(toPlain(input));
      assert.deepEqual(verdicts(input, copy), EQUAL, show(tree));
      assert.deepEqual(throughJson(toPlain(copy)), copy);
    }
  }
});

test('markup gets the verdict of the normalized tree that it was written from', () => {
  for (const [a, b] of pairs) {
    for (const rules of ['dom3', 'whatwg']) {
      const expected = isEqualNode(a, b, { rules, normalize: true });
      assert.equal(isEqualNode(xml(toXml(a)), xml(toXml(b)), { rules }), expected, show(a, b));
      assert.equal(isEqualNode(a, xml(toXml(b)), { rules, normalize: true }), expected, show(a, b));
    }
  }
});
