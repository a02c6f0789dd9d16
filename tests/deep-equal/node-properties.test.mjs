// The base URI, is-id, is-idrefs and nilled properties of the XPath data model, and the Unicode case-insensitive collation.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deepEqual, diff, evaluate, toPlain, toTree, xml } from 'domeq';
import { JSDOM } from 'jsdom';

const live = (source) => new JSDOM(source, { contentType: 'text/xml' }).window.document;

/** The verdict with the option, for nodes that are equal without it. */
function equalWith(option, a, b, options) {
  assert.equal(deepEqual(a, b, options), true);
  const verdict = deepEqual(a, b, { ...options, [option]: true });
  assert.equal(diff(a, b, { rules: 'xpath31', ...options, [option]: true }).equal, verdict);
  return verdict;
}

/** A node below elements that set these base URIs. */
function below(bases, path = '//leaf', read = live) {
  const source = bases.reduceRight(
    (inner, base) => `<a xml:base="${base}">${inner}</a>`,
    '<leaf k="v">t<!--c--></leaf>',
  );
  return evaluate(read(source), path)[0];
}

test('xml:base resolves as a URL parser resolves it', () => {
  const base = 'http://a/b/c/d;p?q';
  const references = 'g ./g g/ /g //g/ ?y g?y #s g#s ;x . ./ .. ../g ../.. ../../../g /./g g. ..g g/../h g?y/../x x:y';
  const all = [...references.split(' '), ''];
  for (const reference of all) {
    for (const other of all) {
      const [resolved, wanted] = [reference, other].map((it) => new URL(it, base).href);
      assert.equal(
        deepEqual(below([base, reference], '//leaf', tree), below([wanted], '//leaf', tree), { baseUri: true }),
        resolved === wanted,
        `${reference} ${wanted}`,
      );
    }
  }
});

function tree(source) {
  return toTree(xml(source));
}

test('every kind of node inherits its base URI', () => {
  for (const path of ['//leaf', '//@k', '//text()', '//comment()']) {
    for (const read of [live, tree]) {
      const node = (...bases) => below(bases, path, read);
      assert.equal(equalWith('baseUri', node('http://a/', 'b/'), node('http://a/b/')), true, path);
      assert.equal(equalWith('baseUri', node('http://a/'), node('http://b/')), false, path);
      assert.equal(equalWith('baseUri', node('http://a/'), node()), false, path);
      assert.match(`${diff(node('u:a'), node('u:b'), { baseUri: true })}`, /^1 difference.*base URI/s, path);
    }
  }
});

test('a relative base keeps the steps that lead out of it', () => {
  assert.equal(equalWith('baseUri', below(['a/', '../../b']), below(['../b'])), true);
  assert.equal(equalWith('baseUri', below(['../b']), below(['b'])), false);
  assert.equal(equalWith('baseUri', below(['a/', '..']), below([])), false);
});

test('a base URI counts where its attribute does not, and is reported once', () => {
  const [a, b] = ['x/', 'y/'].map((base) => xml(`<r><a xml:base="${base}"><b/></a><c/></r>`));
  const options = { ignoreAttributes: 'xml:base' };
  assert.equal(diff(a, b, options).equal, true);
  assert.equal(diff(a, b, { ...options, baseUri: true }).differences.length, 1);
});

test('base URIs that grow without bound are refused', () => {
  const source = xml(`<r xml:base="${'a'.repeat(1e6)}/">${'<a xml:base="/"/>'.repeat(200)}</r>`);
  assert.throws(() => deepEqual(source, source, { baseUri: true }), { code: 'LIMIT_EXCEEDED' });
});

test('the DTD makes an attribute an ID or a reference', () => {
  const declared = (list) => xml(`<!DOCTYPE a [<!ATTLIST a ${list}>]><a k="v"/>`);
  for (const [list, isId, isReference] of [
    ['k ID #IMPLIED', true, false],
    ['j (x | ID) #IMPLIED k ID #REQUIRED', true, false],
    ['k IDREF "v"', false, true],
    ['k IDREFS #FIXED "v"', false, true],
    ['k CDATA #IMPLIED k ID #IMPLIED', false, false],
  ]) {
    for (const input of [declared(list), toPlain(declared(list)), toTree(declared(list))]) {
      assert.equal(equalWith('idProperty', input, xml('<a k="v"/>')), !isId, list);
      assert.equal(equalWith('idrefsProperty', input, xml('<a k="v"/>')), !isReference, list);
    }
  }
});

const typed = (type, source) => ({ ...toPlain(xml(source)).childNodes[0], type });

test('so do its type, and the name xml:id', () => {
  const [id, references, name] = ['xs:ID', 'xs:IDREFS', 'xs:NCName'].map((type) => typed(type, '<a>v</a>'));
  assert.equal(equalWith('idProperty', id, name), false);
  assert.equal(equalWith('idProperty', references, name), true);
  assert.equal(equalWith('idrefsProperty', references, name), false);
  assert.equal(equalWith('idProperty', typed('xs:ID*', '<a>v w</a>'), typed('xs:NCName*', '<a>v w</a>')), true);
  assert.equal(equalWith('idrefsProperty', typed('xs:IDREF*', '<a/>'), typed('xs:NCName*', '<a/>')), true);
  const declared = xml('<!DOCTYPE a [<!ATTLIST a xml:id ID #IMPLIED>]><a xml:id="v"/>');
  assert.equal(equalWith('idProperty', declared, xml('<a xml:id="v"/>')), true);
});

test('only a typed element is nilled', () => {
  const nil = (value) => `<a xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="${value}"/>`;
  assert.equal(equalWith('nilledProperty', typed('mixed', nil('true')), xml(nil('true'))), false);
  assert.equal(equalWith('nilledProperty', typed('mixed', nil('false')), xml(nil('false'))), true);
  assert.equal(equalWith('nilledProperty', typed('xs:int', nil('1')), typed('xs:date', nil('1'))), true);
});

test('the Unicode case-insensitive collation compares lower case', () => {
  const collation = 'http://www.w3.org/2005/xpath-functions/collation/unicode-case-insensitive';
  for (const [a, b, equal] of [
    ['ÉTÉ Жук', 'été жУК', true],
    ['\u{10400}\uD800', '\u{10428}\uD800', true],
    ['\uD800', '\uD801', false],
    ['é', 'e', false],
    ['É', 'e\u0301', false],
    ['STRASSE', 'straße', false],
  ]) {
    assert.equal(deepEqual(a, b, collation), equal, a);
  }
  assert.equal(diff(xml('<a k="É">Ö</a>'), xml('<a k="é">ö</a>'), { collation }).equal, true);
  assert.equal(deepEqual(xml('<É/>'), xml('<é/>'), collation), false);
});
