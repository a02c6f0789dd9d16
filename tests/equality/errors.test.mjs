// Bad input is refused with its cause and place, and the module works afterwards.
import assert from 'node:assert/strict';
import { afterEach, describe, test } from 'node:test';
import { DomeqError, deepEqual, html, isEqualNode, isSameNode, toPlain, xml } from 'domeq';
import { DOMS } from '../support/doms.mjs';
import { attribute, element, text } from '../support/nodes.mjs';

const good = xml('<a/>');

function assertRefused(call, expected) {
  assert.throws(call, DomeqError);
  assert.throws(call, { code: /./, ...expected });
}

afterEach(() => {
  assert.equal(isEqualNode(good, xml('<a></a>')), true);
  assert.equal(isEqualNode(good, xml('<b/>')), false);
});

describe('malformed XML', () => {
  for (const [source, line, message] of [
    ['', 1, /element/],
    ['<a>\n  <b>\n</a>', 3, /\bb\b/],
    ['<a>\n<b key="1" key="2"/></a>', 2, /key/],
    ['<a>\r\n\r\n&missing;</a>', 3, /missing/],
    ['<a><pre:b/></a>', 1, /pre/],
    ['<a/>\n<b/>', 2, /element/],
  ]) {
    test(JSON.stringify(source), () => {
      const bad = () => xml(source, { name: 'bad.xml' });
      const expected = { source: 'bad.xml', line, message };
      assertRefused(() => toPlain(bad()), expected);
      assertRefused(() => isEqualNode(bad(), bad()), expected);
      assertRefused(() => deepEqual(bad(), bad()), expected);
    });
  }

  test('columns count characters from 1', () => {
    assertRefused(() => toPlain(xml('<a>\néé\u0001</a>')), { line: 2, column: 3 });
  });
  test('is refused even when the trees differ before the fault', () => {
    assertRefused(() => isEqualNode(good, xml('<b><c></b>')), { line: 1 });
    assertRefused(() => deepEqual(xml('<b><c></b>'), good), { line: 1 });
  });
  test('bytes that are not in the declared encoding', () => {
    assertRefused(() => toPlain(xml(Buffer.from('<a>\xFF</a>', 'latin1'))), { message: /UTF-8/i });
  });
});

describe('a malformed plain tree', () => {
  const inside = (child) => element('a', [], [text('x'), child]);
  for (const [title, tree, message] of [
    ['an unknown nodeType', inside({ nodeType: 99 }), /childNodes\[1\].*nodeType/],
    ['a missing nodeType', inside({ nodeName: 'b' }), /(?=.*nodeType)(?=.*childNodes\[1\])/s],
    ['a child that is null', inside(null), /childNodes\[1\]/],
    ['a value that is no string', inside(text(1)), /nodeValue/],
    ['children that are no array', { ...element('a'), childNodes: 'x' }, /childNodes/],
    ['text among the attributes', element('a', [text('x')]), /attributes\[0\]/],
    ['a repeated attribute', element('a', [attribute('key', '1'), attribute('key', '2')]), /key/],
    ['a later format version', { ...element('a'), domeq: 2 }, /version/],
  ]) {
    test(title, () => {
      assertRefused(() => toPlain(tree), { message });
      assertRefused(() => isEqualNode(tree, structuredClone(tree)), { message });
    });
  }

  test('a cycle', () => {
    const cyclic = element('a');
    cyclic.childNodes.push(cyclic);
    assertRefused(() => isEqualNode(cyclic, { ...cyclic }));
  });
});

describe('a wrong argument', () => {
  for (const [call, message] of [
    [() => isEqualNode('<a/>', good), /xml\(\).*html\(\)/],
    [() => isSameNode(good, '<a/>'), /xml\(\).*html\(\)/],
    [() => toPlain('<a/>'), /xml\(\).*html\(\)/],
    [() => isEqualNode(good, 1), /node/i],
    [() => isEqualNode(good, good, { rules: 'dom4' }), /rules/],
    [() => isEqualNode(good, good, { normalise: true }), /normalise/],
    [() => isEqualNode(good, good, { normalize: 'yes' }), /normalize/],
    [() => xml(1), /source|string/],
    [() => toPlain(html('', { contxt: 'tr' })), /contxt/],
  ]) {
    test(String(call).slice(6), () => assert.throws(call, { name: 'TypeError', message }));
  }
});

test("an exception from a node's getter comes back as the same value, however often", () => {
  const thrown = new Error('from a getter');
  const fault = {
    get() {
      throw thrown;
    },
  };
  const live = DOMS.slimdom.parseXml('<a>x</a>');
  Object.defineProperties(live.documentElement.firstChild, { data: fault, nodeValue: fault });
  const plain = element('a', [], [Object.defineProperty(text('x'), 'nodeValue', fault)]);
  // An exception that unwinds through wasm leaks its stack, which only shows after many calls.
  for (let i = 0; i < 5000; i++) {
    assert.throws(
      () => isEqualNode(i % 2 ? live : plain, xml('<a>x</a>')),
      (error) => error === thrown,
    );
  }
});
