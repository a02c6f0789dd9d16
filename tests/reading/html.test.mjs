import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { html, isEqualNode, toPlain, xml } from 'domeq';
import { usePage } from '../support/browser.mjs';
import { seeded } from '../support/random.mjs';
import { outline } from './outline.mjs';

test('the first tag tells a document from a fragment', () => {
  const late = `<!--${'é'.repeat(2000)}--><html>`;
  for (const source of ['<!doctype html>', '<HTML>', ' <!-- c --><head>', '<body class=a>', late]) {
    assert.equal(toPlain(html(source)).nodeType, 9, source);
  }
  for (const source of ['', 'text', '<template><body>', '<header>', '</body>', '<!-- <html> -->', '<title>x</title>']) {
    assert.equal(toPlain(html(source)).nodeType, 11, source);
  }
});

test('a fragment is template content, unless it has a context', () => {
  assert.equal(outline(html('<td>a<td>b')), "td('a') td('b')");
  assert.equal(outline(html('<td>a<td>b', { context: 'DIV' })), "'ab'");
  assert.equal(outline(html('<b>a', { context: 'textarea' })), "'<b>a'");
  assert.equal(outline(html('<clippath/>a', { context: 'svg' })), "clipPath 'a'");
});

test('options that are inherited count', () => {
  assert.equal(outline(html('<td>a', Object.create({ context: 'div' }))), "'a'");
  assert.equal(outline(xml('<a/><b/>', Object.create({ as: 'fragment' }))), 'a b');
});

test('scripting is off, and a declarative shadow root stays a template', () => {
  assert.equal(outline(html('<noscript><b>a</b></noscript>')), "noscript(b('a'))");
  assert.equal(outline(html('<p><template shadowrootmode=open>a')), "p(template[shadowrootmode=open]('a'))");
});

test('long names of our own survive, in any case', () => {
  const source = '<My-Element Data-Long-Name=1 data-long-name=2>a</MY-ELEMENT>b<svg><my-element>c</My-element>d';
  assert.equal(outline(html(source)), "my-element[data-long-name=1]('a') 'b' svg(my-element('c') 'd')");
});

test('any soup of markup gives a tree that equals itself, or as XML a placed error', () => {
  const random = seeded(3);
  const names = `a b p li div table tr td caption colgroup select option optgroup selectedcontent template svg math mi
    foreignObject annotation-xml form html head body frameset script title plaintext button nobr input`.split(/\s+/);
  const others = ['x', ' ', '\0', '\uD83D', '\uDE00', '\uFFFF', '&', '&#', '<', '<![CDATA[', '<!--', '<!DOCTYPE a ['];
  const piece = () =>
    random.chance(0.2) ? random.pick(others) : `<${random.pick(['', '', '/'])}${random.pick(names)}>`;
  for (let round = 0; round < 20_000; round++) {
    const source = random.several(20, piece).join('');
    const input = html(source, random.pick([{}, { as: 'document' }, { context: random.pick(names) }]));
    assert.equal(isEqualNode(input, input), true, source);
    try {
      toPlain(xml(source, { as: 'fragment' }));
    } catch (error) {
      assert.deepEqual([error.code, error.line], ['MALFORMED_XML', 1], source);
    }
  }
});

describe("where html5ever alone falls short, the tree is that of Chromium's DOMParser", () => {
  const evaluate = usePage('chromium');
  const shown = '<button><selectedcontent>old</selectedcontent></button>';
  for (const source of [
    `<select>${shown}<option><b id=a>A</b><template>t</template><option>B</select>`,
    `<select>${shown}<option selected>A<option selected>B<option>C</select>`,
    `<select>${shown}<option disabled>A<optgroup disabled><option>B</optgroup><div><option>C</div></select>`,
    `<select>${shown}<datalist><option>A</datalist><option>B</select>`,
    `<select>${shown}${shown}<option>A</select>`,
    `<select><option>A</option>${shown}</select>`,
    `<select>${shown}</select>`,
    `<select multiple>${shown}<option selected>A</select>`,
    `<select size=2>${shown}<option>A</select>`,
    `<select size=2>${shown}<option selected>A</select>`,
    `<select><option>A${shown}</select>`,
    `<template><select>${shown}<option>A</select></template>`,
    shown,
    '<p><math><annotation-xml encoding=text/html><div>a</div></annotation-xml><mi>b</math>c',
    '<b><isindex></b>a',
  ]) {
    test(source, async () => {
      const expected = await evaluate(async (source) => {
        const { toPlain } = await import('domeq');
        return toPlain(new DOMParser().parseFromString(source, 'text/html'));
      }, source);
      assert.equal(outline(html(source, { as: 'document' })), outline(expected));
    });
  }
});
