// Names in options resolve in one way, and a report says which of them matched nothing.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { contains, deepEqual, diff, html, xml } from 'domeq';
import { table } from './table.mjs';

const SPELLINGS = ['a', 'p:a', 'mine:a', 'Q{urn:p}a', '*:a', 'p:*', 'mine:*'];
const holding = (content) => xml(`<r xmlns:p="urn:p">${content}</r>`);
const namespaces = { mine: 'urn:p' };

describe('every spelling of a name works in', () => {
  for (const [option, value, expected, actual] of [
    ['types', (name) => ({ [name]: 'xs:int' }), '<p:a>1</p:a>', '<p:a>01</p:a>'],
    ['types', (name) => ({ [`@${name}`]: 'xs:int' }), '<e p:a="1"/>', '<e p:a="01"/>'],
    ['unorderedElements', (name) => [name], '<p:a><b/><c/></p:a>', '<p:a><c/><b/></p:a>'],
    ['ignoreAttributes', (name) => name, '<e p:a="1"/>', '<e/>'],
    ['ignore', (name) => name, '<p:a/>', ''],
    ['unorderedPairs', (name) => name, '<p:a><b/><c/><d/><e/></p:a>', '<p:a><d/><e/><b/><c/></p:a>'],
    ['idAttributes', (name) => name, '<e p:a="x"/>', '<e p:a="y"/>'],
    ['idReferences', (name) => name, '<e id="x" p:a="x"/>', '<e id="y" p:a="y"/>'],
  ]) {
    test(`${option}: ${expected}`, () => {
      const isEqual = (more) =>
        diff(holding(expected), holding(actual), { namespaces, generatedIds: true, ...more }).equal;
      assert.equal(isEqual({}), false);
      for (const name of SPELLINGS) assert.equal(isEqual({ [option]: value(name) }), true, name);
      assert.equal(isEqual({ [option]: value('Q{urn:other}a') }), false);
    });
  }

  test('keys', () => {
    const row = (key) => holding(`<row><d><p:a>${key}</p:a></d><v>1</v></row>`);
    const kinds = (keys) => diff(row(1), row(2), { keys, namespaces }).differences.map((it) => it.kind);
    for (const name of SPELLINGS) assert.deepEqual(kinds(`d/${name}`), ['removed', 'added'], name);
    assert.deepEqual(kinds('d/@a'), ['changed']);
  });

  test("an XPath and a selector, with the document's prefix or with none", () => {
    for (const ignore of [{ xpath: '//p:a' }, { xpath: '/r/a' }, 'r > p|a']) {
      assert.equal(diff(holding('<p:a/>'), holding(''), { ignore }).equal, true, JSON.stringify(ignore));
    }
  });
});

test('a bare name keeps to no namespace where it matches there', () => {
  const [a, b] = [1, 2].map((value) => holding(`<e id="${value}" p:id="${value}"/>`));
  assert.deepEqual(
    diff(a, b, { ignoreAttributes: 'id' }).differences.map((it) => it.message.split(' ')[1]),
    ['p:id'],
  );
  assert.equal(diff(a, b, { ignore: { xpath: '//@id' } }).differences.length, 1);
  assert.equal(
    deepEqual(holding('<a>1</a><p:a>1</p:a>'), holding('<a>1</a><p:a>01</p:a>'), { types: { a: 'xs:int' } }),
    false,
  );
});

test('a prefix that the sides bind differently matches as it is written', () => {
  const [a, b] = [1, 2].map((version) => xml(`<r xmlns:p="urn:${version}" p:at="${version}"/>`));
  assert.equal(diff(a, b, { ignoreAttributes: 'p:*' }).equal, true);
  assert.equal(diff(html('<p v-on:x="1">'), html('<p>'), { ignoreAttributes: 'v-on:*' }).equal, true);
});

test('the report names what matched nothing, and only that', () => {
  const [a, b] = [1, 2].map((value) => xml(`<r class="k"><e t="${value}"/><f/></r>`));
  const wrong = {
    ignore: ['f', 'typo1'],
    ignoreChildren: { xpath: '//typo2' },
    ignoreAttributes: 'typo3',
    ignoreClasses: ['k', 'typo4'],
    ignoreNamespaces: ['typo5'],
    types: { typo6: 'xs:int' },
    keys: ['e/@t', 'f/e'],
    within: [{ select: 'typo7', tolerance: 9 }],
  };
  const named = [...String(diff(a, b, wrong)).matchAll(/^Nothing matched "(.*)" of (\w+)\.$/gm)].map((it) =>
    it.slice(1),
  );
  assert.deepEqual(named.map(String).sort(), [
    '//typo2,ignoreChildren',
    'f/e,keys',
    'typo1,ignore',
    'typo3,ignoreAttributes',
    'typo4,ignoreClasses',
    'typo5,ignoreNamespaces',
    'typo6,types',
    'typo7,within',
  ]);
  assert.doesNotMatch(String(diff(a, a, wrong)), /Nothing matched/);
  assert.match(diff(a, b, { ignoreAttributes: 'x' }).toString({ flags: true }), /"x" of --ignore-attributes\./);
});

describe('ignoreNamespaces', () => {
  const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
  table('xml', { ignoreNamespaces: true }, [
    ['against no namespace', '<a xmlns="u"><b/></a>', '<a><b/></a>', 0],
    ['attributes', '<a xmlns:p="u" p:x="1"/>', '<a x="1"/>', 0],
    ['two of one local name, in any order', '<a xmlns:p="u" p:x="1" x="2"/>', '<a xmlns:q="v" x="2" q:x="1"/>', 0],
    ['and both count', '<a xmlns:p="u" p:x="1" x="1"/>', '<a x="1"/>', 1],
    ['a QName in a value', `<a xmlns:p="u" ${XSI} i:type="p:T"/>`, `<a xmlns:p="v" ${XSI} i:type="p:T"/>`, 0],
  ]);

  test('under the rules of the DOM, in a search, and with a name in another option', () => {
    const [a, b] = [xml('<p:a xmlns:p="u">1</p:a>'), xml('<a>1</a>')];
    for (const rules of ['dom3', 'whatwg']) assert.equal(diff(a, b, { rules, ignoreNamespaces: true }).equal, true);
    assert.equal(contains(b, xml('<r xmlns="u"><a>1</a></r>'), { ignoreNamespaces: true }).count, 1);
    assert.equal(diff(a, xml('<a>01</a>'), { ignoreNamespaces: true, types: { a: 'xs:int' } }).equal, true);
  });
});
