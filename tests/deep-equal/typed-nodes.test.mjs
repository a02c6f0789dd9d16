import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { deepEqual, html, toTree, xml } from 'domeq';
import * as otherCopy from 'domeq/slim';
import { DOMS } from '../support/doms.mjs';
import { attribute, comment, element, text } from '../support/nodes.mjs';
import { differ, differOnlyWith, leaveToRules, same, sameOnlyWith } from './checks.mjs';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:s="http://www.w3.org/2001/XMLSchema"';
const holding = (content, attributes = '') => xml(`<a ${attributes}>${content}</a>`);
const as = (type) => ({ types: { a: type } });
const typed = (type, ...children) => ({ ...element('a', [], children), type });

describe('the four rules for elements', () => {
  test('untyped or mixed: text and element children', () => {
    same(holding('x<b/><!--c--><?p?>'), holding('<![CDATA[x]]><b/>'), as('mixed'));
    differ(holding('<b/> '), holding('<b/>'), as('mixed'));
    same(typed('mixed', text('x')), typed(undefined, text('x')));
    same(holding('x<!--c-->y'), holding('xy'), { rules: 'xpath40' });
    differ(holding('x<!--c-->y'), holding('xy'), { rules: 'xpath31' });
  });

  test('simple content: typed values', () => {
    sameOnlyWith(as('xs:decimal'), holding('21.50'), holding(' 21<!--c-->.5 '));
    differ(holding('21.50'), holding('21.51'), as('xs:decimal'));
    differ(holding('1', 'b="1"'), holding('1', 'b="2"'), as('xs:decimal'));
    differ(holding(' x'), holding('x'), as('xs:string'));
    same(typed('xs:integer', text('1')), typed('xs:double', text('1e0')));
    differ(typed('xs:integer', text('1')), typed('xs:string', text('1')));
    sameOnlyWith(as('xs:QName'), holding('p:n', 'xmlns:p="u"'), holding('q:n', 'xmlns:q="u"'));
    differOnlyWith(as('xs:QName'), holding('p:n', 'xmlns:p="u"'), holding('p:n', 'xmlns:p="v"'));
  });

  test('simple content: lists', () => {
    sameOnlyWith(as('xs:integer*'), holding('1 2'), holding(' 01\n2'));
    sameOnlyWith(as('xs:integer*'), holding(''), holding(' '));
    differ(holding('1 2'), holding('12'), as('xs:integer*'));
    differ(holding('1 2'), holding('2 1'), { ...as('xs:integer*'), unorderedElements: ['a'] });
  });

  test('empty', () => {
    same(holding(''), holding('<!--c-->'), as('empty'));
    differ(holding('', 'b="1"'), holding(''), as('empty'));
  });

  test('element-only: child elements', () => {
    sameOnlyWith(as('element-only'), holding('\n <b/> <c/>'), holding('<b/><c/>'));
    differ(holding('<b/><c/>'), holding('<c/><b/>'), as('element-only'));
    differ(holding('<b> </b>'), holding('<b/>'), as('element-only'));
  });

  test('under 3.1 the kinds of content all differ, and under 4.0 only simple from complex', () => {
    const kinds = ['mixed', 'element-only', 'empty', 'xs:string'];
    for (const [a, b] of kinds.flatMap((a) => kinds.map((b) => [a, b]))) {
      assert.equal(deepEqual(typed(a), typed(b)), a === b, `${a}, ${b}`);
      assert.equal(deepEqual(typed(a), typed(b), { rules: 'xpath40' }), (a === 'xs:string') === (b === 'xs:string'));
    }
  });
});

test('attributes compare by typed value', () => {
  const on = (value) => holding('', `on="${value}"`);
  sameOnlyWith({ types: { '@on': 'xs:date' } }, on('2024-01-01Z'), on('2024-01-01+00:00'));
  differ(on('2024-01-01'), on('2024-01-02'), { types: { '@on': 'xs:date' } });
  differ(on('1'), on('01'), { types: { on: 'xs:integer' } });
  differ({ ...attribute('n', '1'), type: 'xs:integer' }, attribute('n', '1'));
  sameOnlyWith({ types: { '@on': 'xs:NMTOKENS' } }, on('x y'), on(' x  y'));
  differ(on(''), on('x'), { types: { '@on': 'xs:NMTOKEN*' }, itemsEqual: leaveToRules });
});

describe('where a type comes from', () => {
  test('names in types', () => {
    const [a, b] = [holding('1', 'xmlns="u"'), holding('01', 'xmlns="u"')];
    same(a, b, { types: { 'Q{u}a': 'xs:int' } });
    same(a, b, { types: { 'p:a': 'xs:int' }, namespaces: { p: 'u' } });
    same(a, b, { ...as('xs:int'), namespaces: { '': 'u' } });
    same(a, b, as('xs:int'));
    differ(a, b, { types: { 'Q{}a': 'xs:int' } });
    same(html('<a>1</a>'), html('<a>01</a>'), as('xs:int'));
    for (const types of [{ 'p:a': 'xs:int' }, { 'Q{u}': 'xs:int' }, { a: 'int' }, { '@a': 'empty' }]) {
      assert.throws(() => deepEqual(a, b, { types }), TypeError);
    }
  });

  test('xsi:type, when asked', () => {
    const decimal = (value) => holding(value, `${XSI} xsi:type="s:decimal"`);
    sameOnlyWith({ xsiType: true }, decimal('1.0'), decimal('1'));
    same(decimal('1.0'), decimal('1'), { xsiType: true, ...as('xs:string') });
    differ(decimal('1.1'), decimal('1'), { xsiType: true });
    differ(...['1.0', '1'].map((value) => holding(value, `${XSI} xsi:type="decimal"`)), { xsiType: true });
    assert.throws(() => deepEqual(holding('', `${XSI} xsi:type="x:y"`), [], { xsiType: true }), { code: 'FORG0001' });
  });

  test('xsi:type with its prefix declared above the node compared', () => {
    const inner = (value) => `<r ${XSI}><a xsi:type="s:decimal">${value}</a></r>`;
    const [live, tree] = [DOMS.slimdom.parseXml(inner('1.0')), toTree(xml(inner('1')))];
    sameOnlyWith({ xsiType: true }, live.firstChild.firstChild, tree.firstChild.firstChild);
  });

  test('a nil element has no value', () => {
    const nil = holding('', `${XSI} xsi:nil="true"`);
    same(nil, nil, as('xs:date'));
  });

  test('a TreeNode keeps types and unread references, also for another copy of the package', async () => {
    await otherCopy.init(new URL(import.meta.resolve('domeq/domeq.wasm')));
    const referring = (value) => xml(`<!DOCTYPE a SYSTEM "a"><a><b c="${value}"/></a>`);
    for (const make of [toTree, otherCopy.toTree]) {
      const inside = (type, value) => make(element('r', [], [typed(type, text(value))]));
      same(inside('xs:int', '1'), inside('xs:int', '01'));
      differ(inside('xs:int', '1'), inside('xs:string', '1'));
      same(make(referring('&x;')), referring('&x;'));
      differ(make(referring('&x;')), make(referring('&amp;x;')));
    }
  });
});

test('an unread entity in typed content still counts', () => {
  const [x, y] = ['x', 'y'].map((name) => xml(`<!DOCTYPE a SYSTEM "a"><a>&${name};</a>`));
  for (const type of ['xs:string', 'xs:token*', 'element-only', 'mixed']) differ(x, y, as(type));
});

test('content that does not fit its type is an error that names the node', () => {
  for (const [type, content] of [
    ['xs:decimal', 'x'],
    ['xs:decimal', ''],
    ['xs:string', '<b/>'],
    ['xs:integer*', '1 x'],
    ['xs:integer+', ' '],
    ['xs:QName', 'p:n'],
    ['empty', 'x'],
    ['empty', '<b/>'],
    ['element-only', '<b/>x'],
  ]) {
    const misfit = { name: 'DomeqError', code: 'FORG0001', message: /element a at \/r\/a/, line: 2 };
    assert.throws(() => deepEqual(xml('<r/>'), xml(`<r>\n<a>${content}</a></r>`), as(type)), misfit, type);
  }
  assert.throws(() => deepEqual(holding('', 'n="x"'), [], { types: { '@n': 'xs:int' } }), /attribute n at \/a\/@n/);
  assert.throws(() => deepEqual(typed('xs:none'), []), { code: 'INVALID_TREE' });
});

describe('options for types', () => {
  test('typeAnnotations', () => {
    const option = { typeAnnotations: true };
    differOnlyWith(option, typed('xs:int', text('1')), typed('xs:long', text('1')));
    differOnlyWith(option, { ...attribute('n', 'x'), type: 'xs:token' }, attribute('n', 'x'));
    differOnlyWith(option, typed('mixed'), typed('xs:untyped'));
    differOnlyWith(option, 1, 1n);
    same([1n, typed('xs:int', text('1'))], [1n, typed('xs:int', text('01'))], option);
  });

  test('typeVariety', () => {
    const option = { typeVariety: false };
    sameOnlyWith(option, typed('xs:int', text('1')), typed('mixed', text('1')));
    differ(typed('xs:int', text('1')), typed('mixed', text('01')), option);
    differ(typed('xs:int*'), typed('mixed', text('1')), option);
    same(typed('element-only', element('b')), typed('mixed', element('b')), option);
  });

  test('typedValues', () => {
    const option = { typedValues: false };
    differOnlyWith(option, holding('1.0'), holding('1'), as('xs:decimal'));
    differOnlyWith(option, holding('', 'n="1.0"'), holding('', 'n="1"'), { types: { '@n': 'xs:decimal' } });
    sameOnlyWith(option, typed('xs:int', text('1'), comment(''), text('2')), typed('xs:string', text('12')));
  });
});
