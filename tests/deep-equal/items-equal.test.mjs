import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DomeqError, deepEqual, toTree, xml, xs } from 'domeq';
import { seeded } from '../support/random.mjs';
import { differ, differOnlyWith, same, sameOnlyWith } from './checks.mjs';

const areNear = (a, b) => (typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1 : undefined);

test('its answer overrides the rules, at any depth', () => {
  sameOnlyWith({ itemsEqual: areNear }, ['x', { a: [1] }], ['x', { a: [2] }]);
  differ(['x', 1], ['y', 1], { itemsEqual: areNear });
  differ(new Map([[1, 0]]), new Map([[2, 0]]), { itemsEqual: areNear });
  differOnlyWith({ itemsEqual: () => false }, 1, 1);
  differ([1], [1, 2], { itemsEqual: () => true });
  assert.throws(() => deepEqual(1, 1, { itemsEqual: () => 'yes' }), TypeError);
});

test("it is asked about nodes within nodes, and gets the caller's own", () => {
  const [a, b] = [toTree(xml('<a n="1"><t>1</t></a>')), xml('<a n="2"><t>2</t></a>')];
  const forgiving = (...names) => ({ itemsEqual: (node) => names.includes(node.nodeName) || undefined });
  same(a, b, forgiving('n', 't'));
  differ(a, b, forgiving('n'));
  const seen = [];
  deepEqual(a, a, { itemsEqual: (node) => void seen.push(node) });
  assert.ok(seen.includes(a.firstChild.firstChild));
});

test('it sees the whole of a text that was joined', () => {
  const itemsEqual = (a, b) => (a.nodeType === 3 ? a.nodeValue.toLowerCase() === b.nodeValue.toLowerCase() : undefined);
  sameOnlyWith({ itemsEqual }, xml('<a>x<![CDATA[y]]></a>'), xml('<a>XY</a>'));
  differ(xml('<a>x<![CDATA[y]]></a>'), xml('<a>x<![CDATA[z]]></a>'), { itemsEqual });
});

/** Whether some order of `b` matches `a`, by trying them all. */
function hasMatching([first, ...rest], b, matches) {
  if (first === undefined) return true;
  return b.some((item, at) => matches(first, item) && hasMatching(rest, b.toSpliced(at, 1), matches));
}

test('in any order, it finds a true matching', () => {
  const [random, verdicts] = [seeded(4), new Set()];
  const asXml = (numbers) => xml(`<a>${numbers.map((number) => `<n>${number}</n>`).join('')}</a>`);
  const areNearTexts = (a, b) => (a.nodeType === 3 ? areNear(Number(a.nodeValue), Number(b.nodeValue)) : undefined);
  for (let round = 0; round < 200; round++) {
    const [a, b] = [0, 1].map(() => Array.from({ length: 6 }, () => random.below(7)));
    const expected = hasMatching(a, b, areNear);
    verdicts.add(expected);
    assert.equal(deepEqual(a, b, { ordered: false, itemsEqual: areNear }), expected, `${a} and ${b}`);
    assert.equal(deepEqual(asXml(a), asXml(b), { unorderedElements: ['a'], itemsEqual: areNearTexts }), expected);
  }
  assert.equal(verdicts.size, 2);
});

test("3.1's rounding is not transitive either", () => {
  const [tenth, nearly] = [xs.decimal('0.1'), xs.decimal('0.10000000000000000001')];
  const options = { ordered: false, rules: 'xpath31' };
  same([tenth, xs.float('0.1')], [tenth, 0.1], options);
  same([0.1, tenth], [0.1, nearly], options);
  differ([tenth, tenth], [0.1, nearly], options);
});

test('what it throws reaches the caller unchanged', () => {
  for (const thrown of [new RangeError('mine'), new DomeqError('MINE', ''), { code: 'USAGE' }, 'text', 0, undefined]) {
    const itemsEqual = () => {
      throw thrown;
    };
    const isUnchanged = (caught) => caught === thrown;
    assert.throws(() => deepEqual([[1]], [[1]], { itemsEqual }), isUnchanged);
    assert.throws(() => deepEqual(1, 1, { itemsEqual: () => deepEqual(1, 1, { itemsEqual }) }), isUnchanged);
  }
  same(1, 1);
});

test('it may call domeq, and catch its errors', () => {
  const itemsEqual = (a, b) => {
    assert.throws(() => deepEqual(xml('<'), 1), DomeqError);
    return typeof a === 'string' ? deepEqual(xml(a), xml(b)) : undefined;
  };
  sameOnlyWith({ itemsEqual }, [xml('<r/>'), { k: '<a/>' }], [xml('<r/>'), { k: '<a></a>' }]);
  differ({ k: '<a/>' }, { k: '<b/>' }, { itemsEqual });
});
