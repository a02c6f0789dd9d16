// generatedIds: frameworks' forms, references in CSS and URLs, and further attributes.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, html } from 'domeq';
import { table } from './table.mjs';

const ON = { generatedIds: true };
const areEqual = (expected, actual, options = ON) => diff(html(expected), html(actual), options).equal;
const UNDEFINED_USES = [
  (id) => `<input name="${id}">`,
  (id) => `<b aria-controls="${id}">`,
  (id) => `<a href="#${id}">`,
];

test('a generated form is followed into a name and out of the subject', () => {
  for (const [one, other] of [
    [':r1:', ':r2v:'],
    [':R1H1:', '«r1»'],
    ['_R_1_', '_r_a_'],
    ['_S_1_', '_app-r_1_'],
    ['radix-_r_1_-trigger-a', 'radix-:r4:-trigger-a'],
    ['_r_1_-_r_2_', '_r_3_-_r_4_'],
    ['radix-1-content-2', 'radix-9-content-2'],
    ['headlessui-menu-items-1', 'headlessui-menu-items-22'],
    ['mui-1-label', 'mui-2-label'],
    ['react-aria123-_r_1_-tab-a', 'react-aria-_R_5_-tab-a'],
    ['react-aria123-1', 'react-aria-2'],
    ['react-select-2-listbox', 'react-select-3-listbox'],
    ['v-0', 'v-1-3'],
    ['reka-tabs-v-0-content-a', 'reka-tabs-v-7-content-a'],
    ['bits-s1', 'bits-c10'],
    ['mat-radio-group-0', 'mat-radio-group-7'],
  ]) {
    for (const use of UNDEFINED_USES) {
      assert.equal(areEqual(use(one), use(other)), true, use(one));
      assert.equal(areEqual(use(one) + use(one), use(one) + use(other)), false, use(one));
    }
  }
});

test('what people chose counts', () => {
  for (const [one, other] of [
    ['email', 'phone'],
    ['address1', 'address2'],
    ['c1', 'c2'],
    ['r1', 'r2'],
    ['nav-1', 'nav-2'],
    ['api-v-1', 'api-v-2'],
    ['v-1x', 'v-2x'],
    ['mat-1', 'mat-2'],
    ['radix-sort-1', 'radix-sort-2'],
    ['user:role:id', 'user:rank:id'],
    ['_user_1_', '_user_2_'],
    [':rocket:', ':rose:'],
    ['a_r_1_', 'a_r_2_'],
    ['_r_1_', 'email'],
    ['_r_1_-email', '_r_2_-phone'],
    ['radix-_r_1_-content-1', 'radix-_r_1_-content-2'],
    ['radix-1-content-1', 'radix-1-content-2'],
    ['react-aria1-_r_1_-tab-1', 'react-aria1-_r_1_-tab-2'],
  ]) {
    for (const use of UNDEFINED_USES) assert.equal(areEqual(use(one), use(other)), false, use(one));
  }
});

const tab = (own, other) => `<b id="radix-${own}-trigger" aria-controls="radix-${other}-content"></b>`;
const styled = (css, id) => `<style>${css}</style><p id="${id}"></p>`;

describe('generatedIds', () =>
  table('html', ON, [
    ['a name that is also an id', '<input id=email name=email>', '<input id=phone name=phone>', 1],
    ['a name that stayed behind', '<input id=_r_1_ name=_r_1_>', '<input id=_r_2_ name=_r_1_>', 1],
    ['two groups become one', '<input name=_r_1_><input name=_r_2_>', '<input name=_r_3_><input name=_r_3_>', 1],
    ['a part shared with a target outside', tab(':r1:', ':r1:'), tab(':r2:', ':r2:'), 0],
    ['a part that stayed behind', tab(':r1:', ':r1:'), tab(':r2:', ':r1:'), 1],
    ["React's form in data", '<b data-collection="react-aria1-_r_2_">', '<b data-collection="react-aria7-_r_9_">', 0],
    ['another form in data', '<b data-version="v-1">', '<b data-version="v-2">', 1],
    ['percent-encoding', '<a id=":r1:" href="#%3Ar1%3A">', '<a id="«r2»" href="#%C2%ABr2%C2%BB">', 0],
    ['percent-encoding that stayed behind', '<a id="é" href="#%C3%A9">', '<a id="b" href="#%C3%A9">', 1],
    ['an id with a percent sign', '<a id="%41" href="#%41">', '<a id="b" href="#b">', 0],
    ['a selector in data', '<a id="a:b" data-target="#a\\:b">', '<a id="c" data-target="#c">', 0],
    ['a colour in data', '<a id="abc" data-fill="#abc">', '<a id="def" data-fill="#def">', 1],
    ['an encoded url()', '<p id="a b" style="mask:URL(\'#a%20b\')">', '<p id="c" style="mask:URL(\'#c\')">', 0],
    ['escapes', styled('#\\:r1\\:{top:0}', ':r1:'), styled('#\\3a r2\\3a {top:0}', ':r2:'), 0],
    ['an escape that stayed behind', styled('#a\\:b{top:0}', 'a:b'), styled('#a\\:b{top:0}', 'c'), 1],
    ['a lost escape', styled('#\\:r1\\:{top:0}', ':r1:'), styled('#:r1:{top:0}', ':r1:'), 1],
  ]));

test('in a style sheet, selectors and url() refer to ids, and nothing else does', () => {
  for (const [css, refers] of [
    ['#ID{top:0}', true],
    ['@media print{a{color:red;b:not(#ID) &{top:0}}}', true],
    ['@scope (#ID){a{top:0}}', true],
    ['a{fill:url(#ID)}', true],
    ['a{fill:url( "#ID" )', true],
    ['[id="ID"]{top:0}', true],
    ['[aria-labelledby~=ID]{top:0}', true],
    ['a[href="#ID"]{top:0}', true],
    [`${'a{'.repeat(100)}#ID{top:0}`, true],
    ['a{color:#ID}', false],
    ['a{color:#ID;b{top:0}}', false],
    ['a{--x:#ID {}}', false],
    ['@supports (color:#ID){a{top:0}}', false],
    ['a{content:"#ID"}', false],
    ['a{fill:url(other.svg#ID)}', false],
    ['[title="ID"]{top:0}', false],
  ]) {
    const page = (mentioned, id) => styled(css.replace('ID', mentioned), id);
    assert.equal(areEqual(page('abc', 'abc'), page('def', 'def')), refers, css);
    assert.equal(areEqual(page('abc', 'abc'), page('abc', 'def')), !refers, css);
  }
});

test('a RegExp narrows the forms, and makes no name generated', () => {
  assert.equal(areEqual('<input name=_r_1_>', '<input name=_r_2_>', { generatedIds: /^_r_/ }), true);
  assert.equal(areEqual('<input name=v-1>', '<input name=v-2>', { generatedIds: /^_r_/ }), false);
  assert.equal(areEqual('<input name=email>', '<input name=phone>', { generatedIds: /./ }), false);
  assert.equal(areEqual('<input name=c1>', '<input name=s2>', { generatedIds: /^[cs]\d/, idReferences: 'name' }), true);
});

test('tolerance does not blur ids', () => {
  const page = (target) => `<i id=1></i><b id=2></b><label for=${target}>`;
  assert.equal(areEqual(page(1), page(2), { ...ON, tolerance: 5 }), false);
});

const signed = (id, to) => `<d xmlns:u="urn:u"><a u:Id="${id}"/><b URI="#${to}" all="${to} x"/></d>`;
for (const idAttributes of ['Id', 'u:Id', 'Q{urn:u}Id', ['other', 'p:Id']]) {
  describe(`idAttributes: ${idAttributes}`, () =>
    table('xml', { ...ON, idAttributes, idReferences: ['URI', 'all'], namespaces: { p: 'urn:u' } }, [
      ['references follow', signed('a', 'a'), signed('b', 'b'), 0],
      ['references stayed behind', signed('a', 'a'), signed('b', 'a'), 2],
      ['references to nothing', signed('a', 'c'), signed('a', 'd'), 2],
    ]));
}
