import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, evaluate, toPlain, toTree, xml } from 'domeq';
import { needsData, readSuite } from '../support/data.mjs';
import { DOMS } from '../support/doms.mjs';
import { element, text } from '../support/nodes.mjs';

const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const INPUTS = {
  markup: xml,
  plain: (source) => toPlain(xml(source)),
  tree: (source) => toTree(xml(source)),
  live: DOMS.jsdom.parseXml,
};
const setOf = (...values) => values.map((value) => element('a', [], [text(value)]));

for (const [name, read] of Object.entries(INPUTS)) {
  test(`the node-set comparisons on which Chromium and libxml2 agree: ${name}`, needsData, () => {
    for (const { document, left, operator, right, expression, result } of readSuite('node-set-comparisons')) {
      const input = read(document);
      const [a, b] = [left, right].map((side) => ('select' in side ? evaluate(input, side.select) : side.value));
      const verdicts = [compare(a, operator, b), compare(b, MIRRORED[operator], a), evaluate(input, expression)];
      assert.deepEqual(verdicts, [result, result, result], `${expression} on ${document}`);
    }
  });
}

test('!= is not the negation of =', () => {
  const both = (a, b) => [compare(a, '=', b), compare(a, '!=', b)];
  assert.deepEqual(both(setOf('1', '2'), 1), [true, true]);
  assert.deepEqual(both(setOf('1', '1'), setOf('1')), [true, false]);
  assert.deepEqual(both(setOf('1', '2'), setOf('1')), [true, true]);
  assert.deepEqual(both([], ''), [false, false]);
  assert.deepEqual(both([], []), [false, false]);
  assert.deepEqual(both(setOf('x'), NaN), [false, true]);
  assert.deepEqual(both([], false), [true, false]);
  assert.deepEqual(both(setOf(''), true), [true, false]);
});

test("numbers are read by XPath's grammar", () => {
  const isNumber = (value) => compare(setOf(value), '<=', Infinity);
  for (const value of ['1', ' -1.5\n', '.5', '5.', '007']) assert.equal(isNumber(value), true, value);
  for (const value of ['', ' ', '1e3', '+1', '0x1', 'Infinity', '.', '-', '- 1', '1 1', '\u00a01', '\f1']) {
    assert.equal(isNumber(value), false, value);
  }
  assert.equal(compare('10', '>', '9'), true);
  assert.equal(compare('b', '>', 'a'), false);
});

test('a set is a node, markup, an array, a NodeList, an HTMLCollection or any iterable', () => {
  const { body } = DOMS.jsdom.parseHtml('<p>1</p><p>2</p><select><option>3<option>4</select>');
  const iterator = body.childNodes.values();
  const sets = [body.children[1], xml('<a>2</a>'), body.childNodes, body.children, new Set(body.children)];
  for (const set of [...sets, iterator, iterator, [xml('<a/>'), body.children[1]]]) {
    assert.deepEqual([compare(set, '=', 2), compare(set, '=', 3)], [true, false]);
  }
  assert.equal(compare(body.lastChild, '=', '34'), true);
});

test('text and CDATA side by side are one node', () => {
  const { childNodes } = DOMS.jsdom.parseXml('<a>x<![CDATA[y]]>z</a>').documentElement;
  for (const set of [childNodes, childNodes[0], childNodes[1], evaluate(xml('<a>x<![CDATA[y]]>z</a>'), '//text()')]) {
    assert.deepEqual([compare(set, '=', 'xyz'), compare(set, '!=', 'xyz')], [true, false]);
  }
});

test('lone surrogates differ', () => {
  assert.equal(compare(setOf('\ud800', 'a'), '=', setOf('\ud801', '\ufffd')), false);
  assert.equal(compare(setOf('\ud800'), '=', '\ud800'), true);
});

test('large sets that share one value, or none', () => {
  const list = (from) => xml(`<r>${Array.from({ length: 5000 }, (_, at) => `<a>${from + at}</a>`).join('')}</r>`);
  const [low, touching, high] = [0, 4999, 5000].map((from) => evaluate(list(from), '//a'));
  assert.deepEqual([compare(low, '=', touching), compare(low, '>=', touching)], [true, true]);
  assert.deepEqual([compare(low, '=', high), compare(low, '>=', high)], [false, false]);
});

test('wrong arguments are named', () => {
  assert.throws(() => compare(1, '==', 1), { name: 'TypeError', message: /operator must be one of '='/ });
  assert.throws(() => compare(null, '=', 1), { name: 'TypeError', message: /left operand/ });
  assert.throws(() => compare(1, '=', 1n), { name: 'TypeError', message: /right operand/ });
  assert.throws(() => compare(['<a/>'], '=', 1), { name: 'TypeError', message: /xml\(\) or html\(\)/ });
  assert.throws(() => compare({}, '=', 1), { name: 'TypeError', message: /expected a node/ });
  assert.throws(() => compare({ length: 4e9 }, '=', 1), { name: 'TypeError', message: /expected a node/ });
  assert.throws(() => compare([null], '=', 1), { name: 'TypeError', message: /got null/ });
  assert.throws(() => compare(xml('<a><b/></a>'), '=', 1, { limits: { depth: 1 } }), { code: 'LIMIT_EXCEEDED' });
});
