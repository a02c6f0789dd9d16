// The live reader sends the strings of many nodes across together. No value may land on another node.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isEqualNode, toPlain } from 'domeq';
import { Document } from 'slimdom';

function list(values) {
  const document = new Document();
  const root = document.createElement('list');
  for (const value of values) {
    const item = root.appendChild(document.createElement('item'));
    item.setAttribute('a', value);
    item.appendChild(document.createTextNode(value));
  }
  return root;
}

const valuesOf = (root) =>
  toPlain(root).childNodes.map((it) => [it.attributes[0].nodeValue, it.childNodes[0].nodeValue]);

test('every value arrives whole, wherever an awkward one lies', () => {
  const edges = ['\x7F\x80\u07FF\u0800\uD7FF\uE000\uFFFD\uFFFE', '😀', '\uD800', '\uDC00', '\uFFFF'];
  for (const awkward of ['', '\0', 'a\0b', ...edges, '語'.repeat(256), '語'.repeat(257), 'x'.repeat(300_000)]) {
    for (const place of [0, 4, 5, 6, 15, 16, 700]) {
      const values = Array.from({ length: 701 }, (_, at) => (at === place ? awkward : `v${at}`));
      assert.deepEqual(
        valuesOf(list(values)),
        values.map((value) => [value, value]),
      );
    }
  }
});

test('a null that moves from one value to the next is a difference', () => {
  assert.equal(isEqualNode(list(['a\0', 'b']), list(['a', '\0b'])), false);
  assert.equal(isEqualNode(list(['a\0', 'b']), list(['a\0', 'b'])), true);
});
