// What only live nodes have: shadow roots and the state of controls.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { html } from 'domeq';
import { DOMS } from '../support/doms.mjs';
import { checkedDiff } from './checks.mjs';

function live(markup, change = () => {}) {
  const holder = Object.assign(DOMS.jsdom.parseHtml('').body, { innerHTML: markup });
  change(holder.querySelector('x-a, input, select, textarea'));
  return holder.firstChild;
}

const withShadow = (content, markup = '<x-a></x-a>', mode = 'open') =>
  live(markup, (host) => Object.assign(host.attachShadow({ mode }), { innerHTML: content }));
const declared = (content) => `<x-a><template shadowrootmode="open">${content}</template></x-a>`;
const count = (...given) => checkedDiff(...given).differences.length;

test('a shadow root counts where expected has one', () => {
  assert.equal(count(withShadow('<b>1</b>'), withShadow('<b>1</b>')), 0);
  assert.equal(count(withShadow('<b>1</b>'), withShadow('<b>2</b>')), 1);
  assert.equal(count(withShadow('<b>1</b>'), live('<x-a></x-a>')), 1);
  assert.equal(count(withShadow('<b>1</b>'), live('<x-a><b>1</b></x-a>')), 2);
  assert.equal(count(live('<x-a></x-a>'), withShadow('<b>1</b>')), 0);
  assert.equal(count(html(declared('<b>1</b>')), withShadow('<b>1</b>')), 0);
  assert.equal(count(html(declared('<b>1</b>')), withShadow('<b>2</b>')), 1);
});

test('with shadowRoots, every open one counts', () => {
  const options = { shadowRoots: true };
  assert.equal(count(live('<x-a></x-a>'), withShadow(''), options), 1);
  assert.equal(count(live('<x-a></x-a>'), withShadow('1', undefined, 'closed'), options), 0);
});

test('a space beside a host counts, though the host has no children', () => {
  const expected = html(`<p>${declared('<img>')} Save</p>`);
  assert.equal(count(expected, withShadow('<img>', '<p><x-a></x-a> Save</p>')), 0);
  assert.equal(count(expected, withShadow('<img>', '<p><x-a></x-a>Save</p>')), 1);
});

test('a place in a shadow root names the host, and has the live node', () => {
  const actual = withShadow('<b>2</b>');
  const [difference] = checkedDiff(html(declared('<b>1</b>')), actual).differences;
  assert.equal(difference.message, 'Text in <b> in the shadow root of <x-a> changed from "1" to "2"');
  assert.equal(difference.actual.path, './shadow-root()/b/text()');
  assert.equal(difference.actual.node, actual.shadowRoot.firstChild.firstChild);
});

const CONTROLS = [
  ['<input>', { value: 'new' }, '<input value="new">', 1],
  ['<input value="old">', { value: '' }, '<input value="">', 1],
  ['<input type="checkbox">', { checked: true }, '<input type="checkbox" checked>', 1],
  ['<input type="radio" checked>', { checked: false }, '<input type="radio">', 1],
  ['<textarea></textarea>', { value: 'new' }, '<textarea>new</textarea>', 1],
  ['<textarea>old</textarea>', { value: 'new' }, '<textarea>new</textarea>', 1],
  ['<select><option>a<option>b</select>', { value: 'b' }, '<select><option>a<option selected>b</select>', 2],
];

for (const [before, state, after, differences] of CONTROLS) {
  test(`formState: ${before} becomes ${after}`, () => {
    const control = live(before, (it) => Object.assign(it, state));
    assert.equal(count(html(before), control), 0);
    assert.equal(count(html(after), control, { formState: true }), 0);
    assert.equal(count(html(before), control, { formState: true }), differences);
    assert.equal(count(control, html(before), { formState: true }), differences);
  });
}

test('formState: an empty value is expected under partial too', () => {
  const options = { formState: true, partial: true };
  assert.equal(count(html('<input value="">'), live('<input name="q">'), options), 0);
  assert.equal(count(html('<input value="">'), live('<input value="a">'), options), 1);
});

for (const [name, { parseXml }] of Object.entries(DOMS)) {
  test(`${name}: a place has the live node`, () => {
    const [a, b] = ['<a><b>1</b><c/></a>', '<a><b>2</b></a>'].map((source) => parseXml(source).documentElement);
    const [changed, removed] = checkedDiff(a, b).differences;
    assert.equal(changed.actual.node, b.firstChild.firstChild);
    assert.equal(removed.expected.node, a.lastChild);
  });
}
