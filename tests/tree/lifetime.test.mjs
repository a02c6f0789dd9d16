import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { evaluate, isEqualNode, isSameNode, toMarkup, toTree, xml } from 'domeq';

const DISPOSED = { name: 'DomeqError', code: 'INVALID_STATE_ERR', message: /disposed/ };
const BULKY = xml(`<a>${`<b c="d">${'x'.repeat(1000)}</b>`.repeat(500)}</a>`);

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

/** Wasm memory counts as external. */
function externalMegabytes() {
  collect();
  return process.memoryUsage().external / 2 ** 20;
}

test('use after dispose is a clear error', () => {
  const document = toTree(xml('<a b="c"/>'));
  const [root, loose, clone] = [document.firstChild, document.createComment(''), document.cloneNode()];
  root[Symbol.dispose]();
  document.dispose();
  for (const use of [
    () => root.nodeType,
    () => loose.nodeValue,
    () => document.childNodes,
    () => root.save(),
    () => clone.firstChild.appendChild(loose),
    () => isEqualNode(clone, document),
    () => isSameNode(root, root),
    () => evaluate(root, '.'),
    () => toTree(root),
  ]) {
    assert.throws(use, DISPOSED, String(use));
  }
  assert.equal(toMarkup(clone), '<a b="c"/>');
});

test('a callback may dispose a tree that is being compared', () => {
  const tree = toTree(xml('<!DOCTYPE a SYSTEM "a"><a/>'));
  assert.ok(isEqualNode(tree, xml('<!DOCTYPE a SYSTEM "a"><a/>', { resolve: () => tree.dispose() })));
  assert.throws(() => tree.firstChild, DISPOSED);
});

test('memory stays flat when trees are disposed', () => {
  const kept = toTree(BULKY);
  const before = externalMegabytes();
  for (let round = 0; round < 150; round++) toTree(BULKY).dispose();
  assert.ok(externalMegabytes() - before < 20);
  assert.ok(isEqualNode(kept, BULKY));
});

test('trees that nothing refers to are freed', async () => {
  const kept = toTree(BULKY).firstChild.lastChild;
  const before = externalMegabytes();
  for (let round = 0; round < 15; round++) {
    for (let count = 0; count < 10; count++) toTree(BULKY);
    collect();
    await setImmediate();
  }
  assert.ok(externalMegabytes() - before < 40);
  assert.ok(isEqualNode(kept.ownerDocument, BULKY));
});

test('depth 500,000 is cloned, edited, written and freed', () => {
  const source = `${'<a>'.repeat(500_000)}x${'</a>'.repeat(500_000)}`;
  const tree = toTree(xml(source, { limits: { depth: 500_000 } }));
  const clone = tree.cloneNode();
  clone.normalize();
  assert.equal(clone.firstChild.textContent, 'x');
  assert.ok(toMarkup(clone) === source);
  assert.throws(() => isEqualNode(tree, clone, { limits: { depth: 9 } }), { code: 'LIMIT_EXCEEDED' });
  for (const each of [tree, clone]) each.dispose();
});

test('a tree may outgrow a low limit that it was read under', () => {
  const root = toTree(xml('<a/>'), { limits: { depth: 1 } }).firstChild;
  root.appendChild(root.cloneNode());
  assert.equal(toMarkup(root), '<a><a/></a>');
});
