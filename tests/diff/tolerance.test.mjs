// What `tolerance` reads as a number. The pairs are model-labelled; SVG's follow the grammars of SVG 2.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, xml } from 'domeq';
import { seeded } from '../support/random.mjs';
import { checkEveryInput } from './table.mjs';

const FILLER = '<x/><y/><z/><w/>';

/** Each pair in order and, among enough siblings to need the index of candidates, in any order. */
function pairs(why, wrap, tolerance, equal, rows) {
  test(why, () => {
    for (const [expected, actual] of rows.map((row) => row.map(wrap))) {
      checkEveryInput({ format: 'xml', expected, actual, options: { tolerance }, equal });
      const [a, b] = [xml(`<r>${expected}${FILLER}</r>`), xml(`<r>${FILLER}${actual}</r>`)];
      assert.equal(diff(b, a, { tolerance, unordered: true }).equal, equal, `${expected} ${actual}`);
    }
  });
}

const text = (value) => `<a>${value}</a>`;
const attribute = (element, name) => (value) => `<${element} ${name}="${value}"/>`;

describe('text', () => {
  pairs('numbers, lists and units are within it', text, 1, true, [
    ['5', '6'],
    ['+5', '+6'],
    ['1e3', '1E3'],
    ['1 2 3', '2 3 4'],
    ['100 200 300', '101 201 301'],
    ['1,2,3', '2,3,4'],
    ['10, 20', '11, 21'],
    ['1.5,2.5 3,4', '1.6,2.4 3.1,4'],
    ['100,200', '100.01,200'],
    ['1;2|3', '2;3|4'],
    ['[1.5, -2]', '[1.6, -3]'],
    ['12px 50% 9.8m/s2 20°C', '13px 51% 9.9m/s2 21°C'],
    ['20C', '20.5C'],
    ['It costs $5.00.', 'It costs $5.50.'],
    ['x=1.5 top:1px', 'x=1.6 top:2px'],
    ['{"x":1,"y":2.5}', '{"x":2,"y":2.6}'],
    ['rgb(100,200,250)', 'rgb(101,200,250)'],
    ['12px/1.5 serif', '13px/1.6 serif'],
    ['宽10.5米高3米', '宽10.6米高4米'],
    ['2024-11-15 1.5', '2024-11-15 1.6'],
  ]);

  pairs('digits that could be something else match as text', text, 1, false, [
    ['12/25/2024', '12/26/2024'],
    ['12/25', '11/25'],
    ['25-12-2024', '26-12-2024'],
    ['25.12.2024', '26.12.2024'],
    ['2024-11', '2025-11'],
    ['Dec 25, 2024', 'Dec 25, 2025'],
    ['25 December', '26 December'],
    ['2024年11月15日', '2024年11月16日'],
    ['10:30', '10:31'],
    ['10am', '11am'],
    ['10 pm', '11 pm'],
    ['0e12ab', '0e99ab'],
    ['0e12', '0e99'],
    ['12ab', '13ab'],
    ['12ab34', '13ab34'],
    ['0A 12 FF', '0A 13 FF'],
    ['1,000', '2,000'],
    ['1,234', '1,235'],
    ['$1,234.50', '$2,234.50'],
    ['1.234,5', '2.234,5'],
    ['12,34,567', '13,34,567'],
    ['1,5', '2,6'],
    ['1 000', '2 000'],
    ['1\u00A0234', '2\u00A0234'],
    ["1'234", "2'234"],
    ['1-0', '1-1'],
    ['1-0', '1 0'],
    ['2 - 1', '1 - 2'],
    ['10–20', '11–20'],
    ['1.5-2.5', '1.6-2.5'],
    ['555-1234', '555-1235'],
    ['(555) 123 4567', '(555) 123 4568'],
    ['+49 30 123456', '+49 30 123457'],
    ['030 123456', '030 123457'],
    ['1920x1080', '1921x1080'],
    ['1.2-beta', '1.3-beta'],
    ['M8-1.25', 'M8-1.5'],
    ['urn:item:5', 'urn:item:6'],
    ['page=5', 'page=6'],
    ['https://example.com/5/a?n=1', 'https://example.com/6/a?n=1'],
    ['1.png', '2.png'],
    ['5@example.com', '6@example.com'],
  ]);
  pairs('an id is no number', attribute('a', 'id'), 1, false, [['5', '6']]);
  pairs('nor is the text of an ID', (value) => `<ID>${value}</ID>`, 1, false, [['5', '6']]);
  pairs('points outside a shape are a score', attribute('team', 'points'), 1, false, [['1-0', '1-1']]);
  pairs('d outside a path is a value', attribute('circle', 'd'), 1, true, [['1.5', '2']]);
});

describe('CSS', () => {
  pairs('commas, colons and slashes separate', attribute('a', 'style'), 1, true, [
    ['z-index:1;aspect-ratio:16/9', 'z-index:2;aspect-ratio:15/9'],
    ['stroke-dasharray:1,500', 'stroke-dasharray:2,501'],
    ["d:path('M0 0L1-2')", "d:path('M 0,0 1,-2.5')"],
  ]);
  pairs('strings, URLs and paths keep their own reading', attribute('a', 'style'), 1, false, [
    ["content:'12/25'", "content:'12/26'"],
    ['background:url(a/1/b)', 'background:url(a/2/b)'],
    ["d:path('M0 0a9 9 0 0 1 5 5')", "d:path('M0 0a9 9 0 1 1 5 5')"],
  ]);
});

describe('SVG', () => {
  const d = attribute('path', 'd');
  pairs('a path is the same however it is spelled', d, 0, true, [
    ['M 0.5,0.5 L 1,-2 Z', 'M.5.5 1-2z'],
    ['m 1 1 l 2 2 l 3 3', 'M1 1l2 2 3 3'],
    ['m 1 1 l 2 2', 'm1 1 2 2'],
    ['M 100,0.001 h 0', 'M1e2 1E-3h-0'],
    ['M 0 0 a 9,9 0 0,1 10,10 a 9 9 0 1 1 0.5 1', 'M0 0a9 9 0 0110 10 9 9 0 11.5 1'],
  ]);
  pairs('flags, commands and malformed paths are exact', d, 5, false, [
    ['M0 0a9 9 0 0 1 10 10', 'M0 0a9 9 0 1 1 10 10'],
    ['M0 0a9 9 0 0010 10', 'M0 0a9 9 0 0110 10'],
    ['M1 1 2 2', 'm1 1 2 2'],
    ['M1 1m2 2', 'M1 1M2 2'],
    ['M0 0L1', 'M0 0L2'],
    ['M0 0L1 1 é', 'M0 0L1 2 é'],
    ['M0 0,L1 1', 'M0 0L1 1'],
    ['M0,,0', 'M0,0'],
    ['M0 0z 1', 'M0 0z'],
    ['L1 1', 'L1 2'],
  ]);
  pairs('the path of a motion', attribute('animateMotion', 'path'), 0, true, [['M 1,-2', 'M1-2']]);
  pairs('paths in other attributes', attribute('animate', 'values'), 0, true, [['M0 0L1-2;M1 1', 'M 0,0 1,-2;M1,1']]);
  pairs('points', attribute('polygon', 'points'), 0.1, true, [['1,-2 0.5,0.5 100,200', '1-2 .5.55 100 200']]);
  pairs('malformed points', attribute('polygon', 'points'), 1, false, [
    ['1 2 3', '1 2 4'],
    ['1 2 x', '1 2 y'],
  ]);
  pairs('a view box', attribute('svg', 'viewBox'), 0.1, true, [['0, 0, 100, 200', '0 0 100.05 200']]);
  for (const name of ['transform', 'gradientTransform', 'patternTransform']) {
    pairs(name, attribute('g', name), 0, true, [
      ['translate(10, -0.5) , scale( 2 )', 'translate(10-.5)scale(2)'],
      ['translate(1 0) scale(2 2) rotate(9 0 0)', 'translate(1) scale(2) rotate(9)'],
    ]);
  }
  pairs('other and malformed transforms', attribute('g', 'transform'), 1, false, [
    ['translate(5)', 'translate(5 5)'],
    ['skewX(1)', 'skewY(1)'],
    ['rotate(1 2)', 'rotate(1 3)'],
    ['scale(1', 'scale(2'],
  ]);
});

test('any text matches in any order just when it matches in order', () => {
  const random = seeded(13);
  const parts = [..."0159 ,.-+/:;e('Mazé年\\", 'px', 'url(', 'Dec', 'scale(', ')', '10'];
  const value = () => Array.from({ length: 1 + random.below(9) }, () => random.pick(parts)).join('');
  const wraps = [text, attribute('a', 'style'), attribute('path', 'd'), attribute('g', 'transform')];
  let matches = 0;
  for (let round = 0; round < 2000; round++) {
    const [wrap, first] = [random.pick(wraps), value()];
    const [a, b] = [wrap(first), wrap(first.replace('5', '6'))];
    const { equal } = diff(xml(a), xml(b), { tolerance: 1 });
    const shuffled = diff(xml(`<r>${a}${FILLER}</r>`), xml(`<r>${FILLER}${b}</r>`), { tolerance: 1, unordered: true });
    assert.equal(shuffled.equal, equal, `${a} ${b}`);
    matches += equal && a !== b;
  }
  assert.ok(matches > 10);
});
