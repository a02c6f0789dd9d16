import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { mock, test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as domeq from 'domeq/slim';
import { DOMS } from '../support/doms.mjs';

const { compare, contains, deepEqual, diff, evaluate, html, init, isEqualNode, toMarkup, toPlain, toTree, xml } = domeq;

/** The package keeps its instance to itself, so this watches it being made. */
async function loadMemory() {
  const instantiate = mock.method(WebAssembly, 'instantiate');
  await init(readFileSync(createRequire(import.meta.url).resolve('domeq/domeq.wasm')));
  const made = await Promise.all(instantiate.mock.calls.map((call) => call.result));
  return made.find(({ instance }) => instance?.exports.isEqualNode).instance.exports.memory;
}
const memory = await loadMemory();

test('memory stays flat over thousands of calls in one synchronous loop, failing ones too', () => {
  const source = `<p>${`<b title="é">${'text '.repeat(50)}</b>`.repeat(8)}</p>`;
  const [live, plain] = [DOMS.slimdom.parseXml(source), toPlain(xml(source))];
  const resolve = () => assert.fail('thrown through wasm');
  const round = (count) => {
    assert.equal(isEqualNode(xml(Buffer.from(source)), live), true);
    assert.equal(isEqualNode(xml(source), plain), true);
    assert.equal(isEqualNode(html(`<new-element-${count}>${source}`), html(source)), false);
    assert.throws(() => toPlain(xml(`${source}<`)), { code: 'MALFORMED_XML' });
    assert.throws(() => toPlain(html(source), { limits: { nodes: 20 } }), { code: 'LIMIT_EXCEEDED' });
    assert.throws(() => toPlain(xml(`<!DOCTYPE p SYSTEM "d">${source}`, { resolve })), /thrown through wasm/);
  };
  for (let count = 0; count < 100; count++) round(count);
  const settled = memory.buffer.byteLength;
  for (let count = 100; count < 2000; count++) round(count);
  assert.equal(memory.buffer.byteLength, settled);
});

/** Large enough that a few leaked copies make the memory grow. */
const large = xml(`<a><!--${'x'.repeat(100_000)}--></a>`);
const tree = toTree(xml('<a/>'));
const UCA = 'http://www.w3.org/2013/collation/UCA?strength=primary';

/** Not even looking at it is safe. */
const { proxy: thrown, revoke } = Proxy.revocable({}, {});
revoke();

/** Makes Proxies of a whole graph of objects, whose traps throw at the read that has the number `fuse`. */
function tripwire(fuse) {
  const proxies = new WeakMap();
  const trap = (name) => (target, key) => {
    if (--fuse === 0) throw thrown;
    const value = Reflect[name](target, key);
    return name === 'get' && key !== 'prototype' ? wrap(value) : value;
  };
  const handler = {
    get: trap('get'),
    has: trap('has'),
    ownKeys: trap('ownKeys'),
    getPrototypeOf: trap('getPrototypeOf'),
  };
  function wrap(value) {
    if (typeof value !== 'object' || value === null) return value;
    if (!proxies.has(value)) proxies.set(value, new Proxy(value, handler));
    return proxies.get(value);
  }
  return { wrap, hasThrown: () => fuse <= 0 };
}

const SOURCE = '<!DOCTYPE a><a k="1"><?p d?><b>t</b></a>';
const INPUTS = {
  live: DOMS.slimdom.parseXml(SOURCE),
  plain: structuredClone(toPlain(xml(SOURCE))),
  template: xml`<a k="${'1'}"/>`,
  markup: xml(SOURCE, { name: 'source', limits: { depth: 9 } }),
};
const CALLS = {
  isEqualNode: (input) => isEqualNode(large, input),
  deepEqual: (input, wrap) => deepEqual([large, input], wrap([large, { key: [1n] }])),
  diff: (input, wrap) =>
    diff(large, input, wrap({ rules: 'dom3', keys: ['k'], formState: true, limits: { depth: 9 } })),
  contains: (input) => contains(large, input),
  evaluate: (input) => evaluate(large, '$v//@k', { variables: { v: input } }),
  compare: (input) => compare(large, '=', input),
  itemsEqual: (input) => deepEqual(large, input, { itemsEqual: () => undefined }),
  toTree: (input) => toTree(input).dispose(),
  toMarkup: (input) => toMarkup(input),
};

for (const [name, call] of Object.entries(CALLS)) {
  test(`${name}: an exception at any read comes back as it is, and leaks nothing`, () => {
    for (const input of Object.values(INPUTS)) call(input, (value) => value);
    const settled = memory.buffer.byteLength;
    for (const [kind, input] of Object.entries(INPUTS)) {
      for (let fuse = 1; ; fuse++) {
        const { wrap, hasThrown } = tripwire(fuse);
        let outcome;
        try {
          call(wrap(input), wrap);
        } catch (error) {
          outcome = error;
        }
        if (!hasThrown() && outcome) throw outcome;
        if (!hasThrown()) break;
        assert.ok(outcome === thrown, `${kind}, read ${fuse}`);
      }
    }
    assert.equal(memory.buffer.byteLength, settled);
  });
}

/** Each failing call would leak at least `large`. */
function assertNoLeak(call, expected, times = 100) {
  const round = () => assert.throws(call, expected);
  round();
  round();
  const settled = memory.buffer.byteLength;
  for (let count = 0; count < times; count++) round();
  assert.equal(memory.buffer.byteLength, settled);
}

const withChildren = (get) => Object.defineProperty({ nodeType: 9 }, 'childNodes', { get });

test('an import that fails leaks nothing, and leaves its tree usable', () => {
  const text = { nodeType: 3, nodeValue: 'x'.repeat(100_000) };
  const faulty = withChildren(() => assert.fail('from a getter'));
  assertNoLeak(() => tree.importNode({ nodeType: 11, childNodes: [text, faulty] }, true), /from a getter/);
  tree.documentElement.setAttribute('k', '1');
  assert.equal(toMarkup(tree), '<a k="1"/>');
});

test("an exception from the host's collator leaks nothing", (t) => {
  t.mock.method(
    Intl,
    'Collator',
    class {
      compare = () => assert.fail('from Intl');
    },
  );
  assertNoLeak(() => deepEqual([large, 'a'], [large, 'b'], UCA), /from Intl/);
});

test('a getter that recurses without end leaks nothing', () => {
  const endless = withChildren(() => endless.childNodes);
  assertNoLeak(() => isEqualNode(large, endless), RangeError);
  const reentrant = withChildren(() => diff(xml(`<a>${'x'.repeat(5000)}</a>`), reentrant));
  assertNoLeak(() => diff(large, reentrant), RangeError, 20);
});

test('calls at the very end of the stack leak at most once', () => {
  const descend = () => {
    try {
      descend();
    } catch {
      diff(large, tree);
    }
  };
  descend();
  const settled = memory.buffer.byteLength;
  for (let count = 0; count < 20; count++) descend();
  assert.equal(memory.buffer.byteLength, settled);
  tree.documentElement.setAttribute('k', '2');
});

test('a call that failed holds on to none of its objects', async () => {
  setFlagsFromString('--expose-gc');
  const failWith = (error) => {
    const node = withChildren(() => {
      throw error;
    });
    assert.throws(() => diff(node, large));
    return [new WeakRef(node), new WeakRef(error)];
  };
  const references = failWith(new Error('from a getter'));
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  assert.deepEqual(
    references.map((reference) => reference.deref()),
    [undefined, undefined],
  );
});
