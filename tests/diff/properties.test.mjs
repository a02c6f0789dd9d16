// Seeded properties. `checkedDiff` also checks that an unequal verdict has a difference and that each path resolves.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { deepEqual, diff, html, isEqualNode, toMarkup, xml } from 'domeq';
import { attribute, element, text, toXml, XMLNS } from '../support/nodes.mjs';
import { seeded } from '../support/random.mjs';
import { randomPairs } from '../support/trees.mjs';
import { checkedDiff } from './checks.mjs';
import { EDITS, edited, indented, randomDocument, shuffled } from './edits.mjs';

const ROUNDS = Number(process.env.DOMEQ_ROUNDS ?? 60);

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
        for (let round = 0; round < ROUNDS / 2; round++) {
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

test('in any order, a matching is found whenever some order matches', () => {
  const random = seeded(4);
  const point = () => [random.below(4), random.below(4)];
  const isNear = (a, b) => a.every((value, at) => Math.abs(value - b[at]) <= 1);
  const canMatch = ([first, ...rest], others) =>
    !first || others.some((other, at) => isNear(first, other) && canMatch(rest, others.toSpliced(at, 1)));
  const list = (points) =>
    element(
      'a',
      [],
      points.map(([x, y]) => element('p', [attribute('x', `${x}`)], [text(`${y}`)])),
    );
  for (let round = 0; round < ROUNDS * 4; round++) {
    const [a, b] = [0, 1].map(() => Array.from({ length: 6 }, point));
    assert.equal(checkedDiff(list(a), list(b), { unordered: true, tolerance: 1 }).equal, canMatch(a, b), `${a} ${b}`);
  }
});

test('indenting with toMarkup changes nothing', () => {
  const random = seeded(5);
  for (let round = 0; round < ROUNDS; round++) {
    const source = toXml(randomDocument(random, true));
    for (const read of [xml, html]) {
      assert.equal(`${diff(read(source), read(toMarkup(read(source), { indent: 2 }))).differences}`, '', source);
    }
  }
});
