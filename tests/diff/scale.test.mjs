// Long lists and deep trees. Nothing is timed, but a quadratic search would take minutes on these.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { any, diff, html, toMarkup, xml } from 'domeq';
import { needsData, readData } from '../support/data.mjs';
import { seeded } from '../support/random.mjs';

const LENGTH = 20_000;
const random = seeded(6);

const items = (make) => Array.from({ length: LENGTH }, (_, index) => make(index));
const list = (all) => xml(`<list>${all.join('')}</list>`);
const edited = (all) => all.with(LENGTH / 2, '<v>edited</v>');
const shuffled = (all) =>
  all
    .map((item) => [random.next(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
const tagged = (strings, hole) => xml(Object.assign(strings, { raw: strings }), ...strings.slice(1).map(() => hole));
const values = items((n) => `<v>${n}</v>`);

const LISTS = {
  'in order': [values, values, {}],
  'in any order': [values, values, { unordered: true }],
  'within a tolerance': [values, items((n) => `<v>${n}.01</v>`), { unordered: true, tolerance: 0.1 }],
  'all near each other': [
    items((n) => `<v>${n / 1000}</v>`),
    items((n) => `<v>${(n + 0.5) / 1000}</v>`),
    { unordered: true, tolerance: 2 },
  ],
  'with further attributes': [
    values,
    items((n) => `<v k="1">${n}.01</v>`),
    { unordered: true, partial: true, tolerance: 0.1 },
  ],
  'with further classes': [
    items((n) => `<v class="c${n}">x</v>`),
    items((n) => `<v class="c${n} d">x</v>`),
    { unordered: true, partial: true },
  ],
  'along a diagonal': [
    items((n) => `<v x="${n}">${-n}</v>`),
    items((n) => `<v x="${n}.01">${-n}</v>`),
    { unordered: true, tolerance: 0.1 },
  ],
};

for (const [name, [expected, actual, options]] of Object.entries(LISTS)) {
  test(`one edit among ${LENGTH} siblings ${name}`, () => {
    const others = actual.with(LENGTH / 2, actual[LENGTH / 2].replace(/>.+</, '>edited<'));
    const found = diff(list(expected), list(options.unordered ? shuffled(others) : others), options);
    assert.deepEqual(
      found.differences.map(({ actual }) => actual.value),
      ['edited'],
    );
  });
}

test('one sibling is missing among many further ones that repeat', () => {
  const expected = items((n) => `<v>${n % 7}</v>`)
    .slice(0, 1000)
    .with(500, '<w/>');
  assert.equal(diff(list(expected), list(items((n) => `<v>${n % 14}</v>`)), { partial: true }).differences.length, 1);
});

test('a pattern in each of many siblings, and any before many', () => {
  const keyed = tagged(`<list>${items((n) => `<v k="${n}">?</v>`).join('')}</list>`.split('?'), /\d/);
  assert.equal(diff(keyed, list(shuffled(items((n) => `<v k="${n}">1</v>`))), { unordered: true }).equal, true);
  const open = tagged(['<list>', `${'<v/>'.repeat(LENGTH / 2)}</list>`], any);
  assert.equal(diff(open, list(items(() => '<v/>'))).equal, true);
});

test('past the bound on cost, the report says that the alignment is crude', () => {
  const noise = () => list(items(() => `<v>${random.below(3)}</v>`));
  assert.match(`${diff(noise(), noise())}`, /aligned crudely/);
  assert.doesNotMatch(`${diff(list(values), list(edited(values)))}`, /aligned crudely/);
});

for (const options of [
  {},
  { unordered: true, tolerance: 1 },
  { unordered: true, partial: true },
  { rules: 'html', generatedIds: true },
]) {
  test(`one edit at a depth of 10,000 with ${JSON.stringify(options)}`, () => {
    const nested = (value) => xml(`${'<a><b/><c/><d/><e/>'.repeat(9999)}${value}${'</a>'.repeat(9999)}`);
    assert.equal(diff(nested('x'), nested('y'), options).differences.length, 1);
  });
}

for (const name of ['html-wikipedia.html', 'jats-plos-one.nxml', 'maven-pom.xml', 'svg-inkscape.svg']) {
  test(`${name} equals its indented copy, and one edit to that is one difference`, needsData, () => {
    const read = name.endsWith('.html') ? html : xml;
    const original = read(readData(`documents/${name}`));
    const copy = toMarkup(original, { indent: 2 });
    assert.deepEqual(diff(original, read(copy)).differences, []);
    const at = copy.indexOf('</', copy.length / 2);
    assert.equal(diff(original, read(`${copy.slice(0, at)}<b>new</b>${copy.slice(at)}`)).differences.length, 1);
  });
}
