import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deepEqual, xml, xs } from 'domeq';
import { comment, instruction, text } from '../support/nodes.mjs';
import { differ, differOnlyWith, same, sameOnlyWith } from './checks.mjs';

const holding = (content, attributes = '') => xml(`<a ${attributes}>${content}</a>`);

test('comments', () => {
  differOnlyWith({ comments: true }, holding('<!--x-->'), holding('<!--y-->'));
  differOnlyWith({ comments: true }, xml('<!--x--><a/>'), xml('<a/>'));
  same(holding('<!--x--><?p?>'), holding('<!--x-->'), { comments: true });
  differ(comment('x'), comment('y'));
});

test('processingInstructions', () => {
  differOnlyWith({ processingInstructions: true }, holding('<?p x?>'), holding('<?p y?>'));
  same(holding('<!--x--><?p?>'), holding('<?p?>'), { processingInstructions: true });
  differ(instruction('p', 'x'), instruction('q', 'x'));
});

test("whitespace: 'strip'", () => {
  const option = { whitespace: 'strip' };
  sameOnlyWith(option, holding(' <b>\n</b> '), holding('<b/>'));
  differ(holding(' x'), holding('x'), option);
  differ(holding('&#xA0;'), holding(''), option);
  differ(holding('<b> </b>', 'xml:space="preserve"'), holding('<b/>', 'xml:space="preserve"'), option);
  differ(text(' '), [], option);
});

test("whitespace: 'normalize'", () => {
  const option = { whitespace: 'normalize' };
  sameOnlyWith(option, holding(' x \n y<b> </b>', 'c=" z"'), holding('x y<b/>', 'c="z"'));
  sameOnlyWith(option, [' x  y', comment(' z')], ['x y', comment('z')]);
  differ('x y', 'xy', option);
  differ({ ' a': 1 }, { a: 1 }, option);
});

test('normalizationForm', () => {
  for (const normalizationForm of ['NFC', 'NFD', 'NFKC', 'NFKD']) {
    sameOnlyWith({ normalizationForm }, ['é', holding('é', 'b="é"')], ['e\u0301', holding('e\u0301', 'b="e\u0301"')]);
    (normalizationForm.includes('K') ? same : differ)('ﬁ', 'fi', { normalizationForm });
    differ(xml('<é/>'), xml('<e\u0301/>'), { normalizationForm });
    differ('\uD800', '\uD801', { normalizationForm });
  }
});

test('namespacePrefixes', () => {
  const option = { namespacePrefixes: true };
  differOnlyWith(option, xml('<p:a xmlns:p="u"/>'), xml('<a xmlns="u"/>'));
  differOnlyWith(option, holding('', 'xmlns:p="u" p:b=""'), holding('', 'xmlns:q="u" q:b=""'));
  differOnlyWith(option, xs.QName('u', 'p:a'), xs.QName('u', 'q:a'));
  same(holding('', 'xmlns:p="u"'), holding(''), option);
});

test('inScopeNamespaces', () => {
  const option = { inScopeNamespaces: true };
  differOnlyWith(option, holding('<b xmlns:p="v"/>', 'xmlns:p="u"'), holding('<b/>', 'xmlns:p="u"'));
  differOnlyWith(option, holding('<b xmlns:p="u"/>'), holding('<b/>', 'xmlns:p="u"'));
  differOnlyWith(
    option,
    xml('<p:a xmlns:p="u" xmlns="d"><p:b xmlns=""/></p:a>'),
    xml('<p:a xmlns:p="u" xmlns="d"><p:b/></p:a>'),
  );
  const deep = (last) =>
    holding(
      `${Array.from({ length: 2000 }, (_, n) => `<b xmlns:p${n}="u">`).join('')}<c ${last}/>${'</b>'.repeat(2000)}`,
    );
  same(deep(''), deep('xmlns:p7="u"'), option);
  differ(deep(''), deep('xmlns:p7="v"'), option);
  differOnlyWith(option, holding('', 'xmlns:p="u"'), holding(''));
  differOnlyWith(option, holding('', 'xmlns:p="u"'), holding('', 'xmlns:q="u"'));
  same(holding('<b xmlns:p="u" xmlns=""/>', 'xmlns:p="u"'), holding('<b/>', 'xmlns:p="u"'), option);
});

test('ordered', () => {
  const option = { ordered: false };
  sameOnlyWith(option, [1, 'a', xml('<a/>'), [2]], [[2], xml('<a/>'), 1n, 'a']);
  differ([1, 1, 2], [1, 2, 2], option);
  differ([[1, 2]], [[2, 1]], option);
  differ({ a: xs.sequence([1, 2]) }, { a: xs.sequence([2, 1]) }, option);
  differ(holding('<b/><c/>'), holding('<c/><b/>'), option);
});

test('unorderedElements', () => {
  const option = { unorderedElements: ['a'] };
  sameOnlyWith(option, holding('<b/>x<a><b/><c/></a>'), holding('<a><c/><b/></a><b/>x'));
  differ(holding('<b/><b/><c/>'), holding('<b/><c/><c/>'), option);
  differ(holding('<d><b/><c/></d>'), holding('<d><c/><b/></d>'), option);
  const inNamespace = ['<b/><c/>', '<c/><b/>'].map((content) => holding(content, 'xmlns="u"'));
  same(...inNamespace, option);
  same(...inNamespace, { unorderedElements: ['Q{u}a'] });
  same(...inNamespace, { unorderedElements: [xs.QName('u', 'p:a')] });
  differ(...inNamespace, { unorderedElements: [xs.QName('', 'a')] });
});

test('implicitTimezone', () => {
  const [local, inParis] = [xs.dateTime('2024-01-01T12:00:00'), xs.dateTime('2024-01-01T12:00:00+01:00')];
  sameOnlyWith({ implicitTimezone: 60 }, local, inParis);
  differOnlyWith({ implicitTimezone: -300 }, xs.date('2024-01-01'), xs.date('2024-01-01Z'));
});

test('timezones', () => {
  differOnlyWith({ timezones: true }, xs.time('13:00:00+01:00'), xs.time('12:00:00Z'));
  differOnlyWith({ timezones: true }, xs.time('12:00:00'), xs.time('12:00:00Z'));
  same(xs.time('12:00:00-00:00'), xs.time('12:00:00Z'), { timezones: true });
});

test('mapOrder', () => {
  differOnlyWith({ mapOrder: true }, [[{ a: 1, b: 2 }]], [[{ b: 2, a: 1 }]]);
  same({ a: 1, b: 2 }, { a: 1n, b: 2n }, { mapOrder: true });
});

test('ignoreEmptyEntries', () => {
  const option = { ignoreEmptyEntries: true };
  sameOnlyWith(option, { a: null, b: { c: xs.sequence([]) } }, { b: {} });
  for (const value of ['', [], {}]) differ({ a: value }, {}, option);
  differ([[null]], [[]], option);
});

test('an unknown option or a wrong value is a TypeError that names it', () => {
  for (const [name, value] of Object.entries({ orderd: false, ordered: 0, rules: 'dom3', implicitTimezone: 841 })) {
    assert.throws(() => deepEqual(1, 1, { [name]: value }), { name: 'TypeError', message: new RegExp(name) });
  }
});
