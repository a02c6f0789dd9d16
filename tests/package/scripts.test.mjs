// What `npm start` and `npm run bench` run once the package is built.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { root } from '../../scripts/lib/process.mjs';

const node = (...args) => spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
const verdictsIn = (stdout) => stdout.match(/(equal|different)$/gm).map((word) => Number(word === 'equal'));

test('the examples show each way in which the rule sets part', () => {
  const { status, stdout, stderr } = node('examples/compare.mjs');
  assert.equal(status, 0, stderr);
  assert.deepEqual(verdictsIn(stdout).join('').match(/.../g), ['111', '011', '001', '000', '111']);
});

test("the example compares the user's files, and names one that is missing", () => {
  const order = 'examples/documents/order.xml';
  assert.deepEqual(verdictsIn(node('examples/compare.mjs', order, order).stdout), [1, 1, 1]);
  const { status, stderr } = node('examples/compare.mjs', order, 'missing.xml');
  assert.equal(status, 2);
  assert.match(stderr, /missing\.xml/);
});

test('the benchmark runs, and its contenders agree', () => {
  const { status, stdout, stderr } = node('benches/run.mjs', '--smoke');
  assert.equal(status, 0, stderr);
  assert.match(stdout, /xmldom.* ms/);
});
