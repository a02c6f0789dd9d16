import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { deepEqual, html, toPlain, xml, xs } from 'domeq';
import { element } from '../support/nodes.mjs';
import { differ, leaveToRules, same } from './checks.mjs';

const [IN_31, IN_40] = [{ rules: 'xpath31' }, { rules: 'xpath40' }];
const keyed = (key, value = 0) => new Map([[key, value]]);

describe('sequences', () => {
  test('are compared item by item', () => {
    same([], null);
    same(1, [1]);
    same([1, null, xs.sequence([2, xs.sequence([3])])], [1, 2, 3]);
    differ([1, 'ABC'], [1, 'ABCD']);
    differ([1, 2], [2, 1]);
    differ([1], [1, 1]);
    differ([], '');
  });

  test('values that cannot be compared are unequal', () => {
    const ones = [1, '1', true, xs.hexBinary('01'), xs.gYear('0001'), xs.date('0001-01-01'), xs.gYearMonth('0001-01')];
    ones.push(xs.dateTime('0001-01-01T00:00:00'), xs.duration('PT1S'), xs.QName('', 'a'), xs.NOTATION('', 'a'), 'a');
    ones.push([1], { 1: 1 }, [], {}, { nodeType: 3, nodeValue: '1' }, { nodeType: 8, nodeValue: '1' });
    for (const a of ones) for (const b of ones) (a === b ? same : differ)([a], [b]);
  });

  test('what XPath has no value for is a TypeError', () => {
    for (const value of [Symbol('a'), () => {}, /a/, new Set(), new Uint8Array(1), Promise.resolve(), keyed({})]) {
      assert.throws(() => deepEqual([value], [value]), TypeError);
    }
  });
});

describe('atomic values of different types', () => {
  test('strings, URIs and untyped values are strings', () => {
    same(['a', 'a', 'a'], [xs.anyURI('a'), xs.untypedAtomic('a'), xs.NCName('a')]);
    differ(xs.untypedAtomic('1'), 1);
  });

  test('numbers', () => {
    same([1, 0.5, 0, Number.NaN, 2 ** 80], [xs.byte(1), xs.decimal('.5'), -0, xs.float('NaN'), 2n ** 80n]);
    same(2 ** -40, xs.decimal(`0.${String(5n ** 40n).padStart(40, '0')}`));
    differ(xs.float('0.1'), 0.1);
    differ(2n ** 53n, 2n ** 53n + 1n);
  });

  test('3.1 rounds a decimal to the other type, and 4.0 does not', () => {
    for (const [a, b] of [
      [xs.decimal('0.1'), 0.1],
      [xs.decimal('0.1'), xs.float('0.1')],
      [2n ** 53n + 1n, 2 ** 53],
      [16_777_217n, xs.float('16777216')],
    ]) {
      same(a, b, IN_31);
      differ(a, b, IN_40);
    }
    differ([0.1, xs.decimal('0.1')], [0.1, xs.decimal('0.10000000000000000001')]);
  });

  test('durations, dates and binaries', () => {
    same(xs.yearMonthDuration('P0Y'), xs.dayTimeDuration('PT0S'));
    differ(xs.yearMonthDuration('P1M'), xs.dayTimeDuration('P30D'));
    same(new Date(0), xs.dateTimeStamp('1970-01-01T01:00:00+01:00'));
    differ(xs.hexBinary('4142'), xs.base64Binary('QUI='), IN_31);
    same(xs.hexBinary('4142'), xs.base64Binary('QUI='), IN_40);
  });
});

describe('arrays and maps', () => {
  test("an array's members are sequences", () => {
    same([[1, null, xs.sequence([2])]], [[1n, xs.sequence([]), 2]]);
    differ([[1, 2]], [[xs.sequence([1, 2])]]);
    differ([[[1, 2]]], [[xs.sequence([1, 2])]]);
    differ([[null]], [[]]);
    differ([[1, 2]], [[2, 1]]);
  });

  test("a map's entries come in any order", () => {
    same({ a: 1, b: [2] }, keyed('b', [2]).set(xs.anyURI('a'), 1n));
    differ({ a: 1, b: 2 }, { a: 2, b: 1 });
    differ({ a: null }, {});
    differ({ a: [1] }, { a: 1 });
    differ(JSON.parse('{"__proto__":1}'), {});
  });

  test('keys are the same without rounding or an implicit time zone', () => {
    same(keyed(1), keyed(xs.decimal('1.0')));
    same(keyed(Number.NaN), keyed(xs.float('NaN')));
    same(keyed(xs.time('01:00:00+01:00')), keyed(xs.time('00:00:00Z')));
    differ(keyed(0.1), keyed(xs.decimal('0.1')));
    differ(keyed(xs.time('00:00:00')), keyed(xs.time('00:00:00Z')));
    differ(keyed(1), { 1: 0 });
    assert.throws(() => deepEqual(keyed(1).set(1n, 0), {}), { code: 'XQDY0137' });
  });

  test('they nest to any depth', () => {
    const nested = (leaf) => Array.from({ length: 15_000 }).reduce((inner) => ({ a: [xs.sequence([inner])] }), leaf);
    const [one, alsoOne, two] = [nested(1), nested(1n), nested(2)];
    assert.equal(deepEqual(one, alsoOne), true);
    assert.equal(deepEqual(one, two, { itemsEqual: leaveToRules }), false);
  });

  test('one that holds itself, or unfolds without bound, is past a limit', () => {
    const [array, object, map, shared] = [[], {}, new Map(), [1]];
    array.push(array);
    object.a = [1, xs.sequence([object])];
    map.set(1, map);
    for (const value of [array, object, map]) assert.throws(() => deepEqual(value, 1), /limits\.depth/);
    const doubled = Array.from({ length: 60 }).reduce((inner) => [inner, inner], 1);
    assert.throws(() => deepEqual(doubled, 1), /limits\.nodes/);
    for (const gaps of [Array(2e8), { a: Array(4e9) }]) assert.throws(() => deepEqual(gaps, 1), /limits\.nodes/);
    assert.throws(() => deepEqual(Array(999).fill('x'.repeat(1e6)), 1), /limits\.size/);
    same([shared, shared], [[1], [1]]);
  });
});

describe('markup among the values', () => {
  const [a, b] = [element('a'), element('b')];

  test('stands for its element where the other side has one', () => {
    same([1, xml('<a/>'), b], [1, a, xml('<b/>')]);
    same({ x: xml('<a/>'), y: [b] }, { y: [xml('<b/>')], x: a });
    same([xml('<a/>'), b], [b, a], { ordered: false });
    differ([xml('<a/>'), b], [b, a]);
  });

  test('stays a document elsewhere', () => {
    same({ x: xml('<a/>'), y: b }, { y: b, x: toPlain(xml('<a/>')) });
    same([xml('<a/>'), b], [b, toPlain(xml('<a/>'))], { ordered: false });
    differ({ x: html('<p></p> '), y: b }, { y: b, x: html('<p></p>') });
    differ([html('<p></p> '), 1], [1, html('<p></p>')], { ordered: false });
  });
});
