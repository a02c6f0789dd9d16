// Strings must cross into wasm exactly, and memory must come back.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { deepEqual, html, isEqualNode, toPlain, xml } from 'domeq';
import { DOMS } from '../support/doms.mjs';
import { attribute, comment, element, text, toLive } from '../support/nodes.mjs';
import { DIFFERENT, EQUAL, verdicts } from '../support/verdicts.mjs';

const document = DOMS.jsdom.parseXml('<a/>');
const PLACES = {
  text: (value) => element('a', [], [text(value)]),
  comment,
  attribute: (value) => element('a', [attribute('b', value)]),
  namespace: (value) => element('a', [], [], `urn:${value}`),
};
const AWKWARD = ['\uD800', '\uD801', '\uDC00', '\uFFFD', '\uD800\uDC00', '\uDC00\uD800', '\uFEFFx', 'x', 'x\0'];

describe('lone surrogates, U+FFFD and a leading U+FEFF are data', () => {
  for (const [place, make] of Object.entries(PLACES)) {
    test(`in ${place}`, () => {
      for (const a of AWKWARD) {
        for (const b of AWKWARD) {
          const expected = a === b ? EQUAL : DIFFERENT;
          const live = toLive(document, make(b));
          for (const left of [make(a), toLive(document, make(a)), toPlain(make(a))]) {
            assert.deepEqual(verdicts(left, live), expected, JSON.stringify([a, b]));
          }
        }
      }
    });
  }
  test('in toPlain', () => {
    for (const value of AWKWARD) assert.equal(toPlain(document.createTextNode(value)).nodeValue, value);
  });
  test("in deepEqual's strings", () => {
    for (const a of AWKWARD) for (const b of AWKWARD) assert.equal(deepEqual(a, b), a === b);
  });
  test('in HTML', () => {
    assert.deepEqual(verdicts(html('<p>\uD800'), html('<p>\uD801')), DIFFERENT);
    assert.deepEqual(verdicts(html('<p>\uD800'), DOMS.jsdom.parseHtml('<p>\uD800').body.firstChild), EQUAL);
    assert.deepEqual(verdicts(html('<p>\uFEFFx'), html('<p>x')), DIFFERENT);
  });
  test('but XML has no place for a lone surrogate', () => {
    assert.throws(() => isEqualNode(xml('<a>\uD800</a>'), xml('<a>\uD801</a>')), { name: 'DomeqError' });
  });
});

test('0x80 in windows-1252 is the euro sign', () => {
  const bytes = (source) => Buffer.from(source, 'latin1');
  assert.ok(isEqualNode(xml(bytes('<?xml version="1.0" encoding="windows-1252"?><a>\x80</a>')), xml('<a>€</a>')));
  assert.ok(isEqualNode(html(bytes('<p>\x80'), { encoding: 'windows-1252' }), html('<p>€')));
});

test('markup may be an ArrayBuffer or a view into one', () => {
  const bytes = new TextEncoder().encode('--<a>é</a>--');
  assert.ok(isEqualNode(xml(bytes.subarray(2, -2)), xml('<a>é</a>')));
  assert.ok(isEqualNode(xml(bytes.slice(2, -2).buffer), xml('<a>é</a>')));
});

test('a synchronous loop of comparisons, failed ones too, does not grow wasm memory', async (t) => {
  const slim = await import('domeq/slim');
  const instantiate = t.mock.method(WebAssembly, 'instantiate');
  await slim.init(readFileSync(new URL(import.meta.resolve('domeq/domeq.wasm'))));
  const { memory } = (await instantiate.mock.calls[0].result).instance.exports;

  const source = `<a>${'<b c="d">some text</b>'.repeat(200)}</a>`;
  const plain = toPlain(xml(source));
  const loop = (rounds) => {
    for (let i = 0; i < rounds; i++) {
      assert.ok(slim.isEqualNode(xml(source), plain));
      assert.ok(slim.deepEqual(html(source), html(source)));
      assert.throws(() => slim.isEqualNode(xml(source), xml(`${source}<`)));
    }
    return memory.buffer.byteLength;
  };
  assert.equal(loop(20), loop(300));
});
