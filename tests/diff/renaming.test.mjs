// generatedIds finds a renaming exactly when there is one, as trying them all does.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diff, xml } from 'domeq';
import { seeded } from '../support/random.mjs';

const IDS = ['a', 'b', 'c', ':r1:', ':r2:'];
const isGenerated = (id) => id.startsWith(':');

function tree(random, depth) {
  const some = (probability) => (random.chance(probability) ? random.pick(IDS) : undefined);
  const children = depth > 0 ? random.several(depth + 2, () => tree(random, random.below(depth))) : [];
  return { name: random.pick(['p', 'p', 'q']), id: some(0.5), for: some(0.4), children };
}

const renamed = (node, to) => ({
  ...node,
  id: node.id && to(node.id),
  for: node.for && to(node.for),
  children: node.children.map((child) => renamed(child, to)),
});
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];
const attribute = (node, name) => (node[name] ? ` ${name}="${node[name]}"` : '');
const markup = (node) =>
  `<${node.name}${attribute(node, 'id')}${attribute(node, 'for')}>${node.children.map(markup).join('')}</${node.name}>`;

function shuffled(random, items) {
  const keyed = items.map((item) => [random.next(), item]);
  return keyed.sort((a, b) => a[0] - b[0]).map(([, item]) => item);
}

/** A copy that the options would accept, and then perhaps one edit. */
function variant(random, original, { partial, unordered }) {
  const names = shuffled(random, IDS);
  const copy = renamed(original, (id) => names[IDS.indexOf(id)]);
  for (const node of nodesOf(copy)) {
    if (partial && random.chance(0.4)) node.children.splice(random.below(3), 0, tree(random, 0));
    if (unordered) node.children = shuffled(random, node.children);
  }
  if (random.chance(0.4)) random.pick(nodesOf(copy))[random.pick(['id', 'for'])] = random.pick(IDS);
  return copy;
}

function matches(expected, actual, options) {
  const fits = (key) => expected[key] === actual[key] || (options.partial && !expected[key]);
  const place = ([first, ...rest], left) =>
    first
      ? left.some(
          (each, at) =>
            matches(first, each, options) &&
            place(rest, options.unordered ? left.toSpliced(at, 1) : left.slice(at + 1)),
        )
      : true;
  const hasRoom = options.partial || expected.children.length === actual.children.length;
  return ['name', 'id', 'for'].every(fits) && hasRoom && place(expected.children, actual.children);
}

function someRenamingMatches(expected, actual, options) {
  const [from, to] = [expected, actual].map((side) => [
    ...new Set(nodesOf(side).flatMap((node) => [node.id ?? [], node.for ?? []].flat())),
  ]);
  const defines = (side, id) => nodesOf(side).some((node) => node.id === id);
  const mayMap = (e, a) =>
    e === a || (isGenerated(e) && isGenerated(a)) || (defines(expected, e) && defines(actual, a));
  const extend = (images) =>
    images.length === from.length
      ? matches(
          renamed(expected, (id) => images[from.indexOf(id)]),
          actual,
          options,
        )
      : to.some((id) => !images.includes(id) && mayMap(from[images.length], id) && extend([...images, id]));
  return extend([]);
}

for (const options of [{}, { partial: true }, { unordered: true }, { partial: true, unordered: true }]) {
  test(`the verdict is that of trying every renaming, with ${JSON.stringify(options)}`, () => {
    const [random, verdicts] = [seeded(12), []];
    for (let round = 0; round < 1500; round++) {
      const expected = tree(random, 2);
      const actual = variant(random, expected, options);
      const { equal } = diff(xml(markup(expected)), xml(markup(actual)), { ...options, generatedIds: true });
      assert.equal(equal, someRenamingMatches(expected, actual, options), `${markup(expected)}\n${markup(actual)}`);
      verdicts.push(equal);
    }
    for (const verdict of [true, false]) assert.ok(verdicts.filter((each) => each === verdict).length > 200);
  });
}

/** Rings of elements that are all alike, each referring to the next, in a random order. */
function rings(seed, sizes) {
  const links = sizes.flatMap((size, ring) =>
    Array.from(
      { length: size },
      (_, at) => `<p id="n${seed}-${ring}-${at}" for="n${seed}-${ring}-${(at + 1) % size}"/>`,
    ),
  );
  return xml(`<r>${shuffled(seeded(seed), links).join('')}</r>`);
}

const ANY_ORDER = { generatedIds: true, unordered: true };

test('thousands of siblings that only their references tell apart', () => {
  assert.equal(diff(rings(1, [5000]), rings(2, [5000]), ANY_ORDER).equal, true);
  assert.equal(diff(rings(1, [5000]), rings(2, [5000, 3]), { ...ANY_ORDER, partial: true }).equal, true);
  const small = Array.from({ length: 300 }, (_, at) => 2 + (at % 3));
  assert.equal(diff(rings(1, small), rings(2, small), ANY_ORDER).equal, true);
});

test('a search with too many ways to try ends, and says different', () => {
  const many = Array(40).fill(3);
  assert.equal(diff(rings(1, [...many, 3, 3]), rings(2, [...many, 6]), ANY_ORDER).equal, false);
});
