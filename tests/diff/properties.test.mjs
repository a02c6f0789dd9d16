// Seeded properties. `checkedDiff` also checks that an unequal verdict has a difference and that each path resolves.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { deepEqual, diff, html, isEqualNode, toMarkup, xml } from 'domeq';
import { attribute, element, text, toXml, XMLNS } from '../support/nodes.mjs';
import { seeded } from '../support/random.mjs';
import { randomPairs } from '../support/trees.mjs';
import { checkedDiff } from './checks.mjs';
import { EDITS, edited, indented, randomDocument, shuffled } from './edits.mjs';

const ROUNDS = 60;

const VERDICTS = { dom3: isEqualNode, whatwg: isEqualNode, xpath31: deepEqual, xpath40: deepEqual };
for (const [rules, isEqual] of Object.entries(VERDICTS)) {
  test(`the verdict under ${rules} is that of ${isEqual.name}`, () => {
    const verdicts = new Set();
    for (const [a, b] of randomPairs(seeded(1), ROUNDS * 4)) {
      const found = checkedDiff(a, b, { rules });
      assert.equal(found.equal, isEqual(a, b, { rules }), `${toXml(a)}\n${toXml(b)}`);
      assert.equal(diff(a, b, { rules, maxDifferences: 0 }).equal, found.equal);
      verdicts.add(found.equal);
    }
    assert.equal(verdicts.size, 2);
  });
}

test('an option that forgives never turns equal into different', () => {
  const forgiving = [
    { unordered: true },
    { partial: true },
    { tolerance: 1 },
    { optionalBreaks: true },
    { generatedIds: true },
    { keys: 'a' },
  ];
  for (const [a, b] of randomPairs(seeded(2), ROUNDS)) {
    for (const rules of ['xml', 'html']) {
      const { equal } = checkedDiff(a, b, { rules });
      for (const options of forgiving) assert.ok(checkedDiff(a, b, { rules, ...options }).equal || !equal);
    }
  }
});

const inNamespace = (tree) => ({ ...tree, attributes: [...tree.attributes, attribute('xmlns', 'urn:n', XMLNS)] });
const asHtml = (tree) => html(toXml(tree));

/** How to read a tree, whether it has inline elements among its text, and the options. */
const SETTINGS = {
  'XML in a default namespace': [(tree) => xml(toXml(inNamespace(tree))), true],
  'indented XML': [(tree) => xml(toXml(indented(tree))), false],
  'indented XML under dom3': [(tree) => xml(toXml(indented(tree))), false, { rules: 'dom3' }],
  HTML: [(tree) => asHtml(indented(tree)), true],
  'HTML with optional breaks': [(tree) => asHtml(indented(tree)), true, { optionalBreaks: true }],
  'XML with a tolerance': [(tree) => xml(toXml(tree)), true, { tolerance: 0.5 }],
  'shuffled XML': [(tree, random) => xml(toXml(shuffled(random, tree))), false, { unordered: true }],
};

for (const [setting, [read, isMixed, options]] of Object.entries(SETTINGS)) {
  describe(`one edit is one difference in ${setting}`, () => {
    for (const [name, edit] of Object.entries(EDITS)) {
      test(name, () => {
        const random = seeded(3);
        const wrong = [];
        for (let round = 0; round < ROUNDS / 3; round++) {
          const tree = randomDocument(random, isMixed);
          const [a, b] = [tree, edited(random, tree, edit) ?? tree].map((it) => read(it, random));
          const found = checkedDiff(a, b, options);
          if (found.differences.length > 1) wrong.push(`${a.source}\n${b.source}\n${found}`);
        }
        assert.equal(wrong.length, 0, `${wrong.length} wrong\n${wrong.sort((a, b) => a.length - b.length)[0]}`);
      });
    }
  });
}

/** The options' meaning, by trying every pairing. */
function matches(expected, actual, options) {
  const isNear = (a, b) => Math.abs(a.nodeValue - b.nodeValue) <= (options.tolerance ?? 0);
  if (expected.nodeName !== actual.nodeName) return false;
  if (expected.nodeType !== 1) return isNear(expected, actual);
  const pairs = ([first, ...rest], others, isOrdered) =>
    first
      ? others.some(
          (other, at) =>
            (at === 0 || !isOrdered || options.partial) &&
            matches(first, other, options) &&
            pairs(rest, isOrdered ? others.slice(at + 1) : others.toSpliced(at, 1), isOrdered),
        )
      : others.length === 0 || Boolean(options.partial);
  return (
    pairs(expected.attributes, actual.attributes) && pairs(expected.childNodes, actual.childNodes, !options.unordered)
  );
}

for (const options of [
  { unordered: true, tolerance: 1 },
  { unordered: true, partial: true },
  { unordered: true, partial: true, tolerance: 1 },
  { partial: true, tolerance: 1 },
]) {
  test(`the verdict with ${JSON.stringify(options)} is that of trying every pairing`, () => {
    const random = seeded(4);
    const number = () => `${random.below(options.tolerance ? 4 : 2)}`;
    const part = (chance, make) => (!options.partial || random.chance(chance) ? [make()] : []);
    const point = (chance) =>
      element(
        'p',
        part(chance, () => attribute('x', number())),
        part(chance, () => text(number())),
      );
    const list = (length, chance) =>
      element(
        'a',
        [],
        Array.from({ length }, () => point(chance)),
      );
    const verdicts = new Set();
    for (let round = 0; round < ROUNDS * 2; round++) {
      const [a, b] = [list(5, 0.6), list(options.partial ? 7 : 5, 0.9)];
      const { equal } = checkedDiff(a, b, options);
      assert.equal(equal, matches(a, b, options), `${toXml(a)}\n${toXml(b)}`);
      verdicts.add(equal);
    }
    assert.equal(verdicts.size, 2);
  });
}

test('indenting with toMarkup changes nothing', () => {
  const random = seeded(5);
  for (let round = 0; round < ROUNDS; round++) {
    const source = toXml(randomDocument(random, true));
    for (const read of [xml, html]) {
      assert.equal(`${diff(read(source), read(toMarkup(read(source), { indent: 2 }))).differences}`, '', source);
    }
  }
});
