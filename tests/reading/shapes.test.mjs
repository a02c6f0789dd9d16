// Markup with no `as` or `context` loses nothing to the guess at its shape.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contains, diff, html, isEqualNode, toMarkup, toPlain } from 'domeq';
import assertions from 'domeq/assert';
import { seeded } from '../support/random.mjs';
import { outline } from './outline.mjs';

for (const [source, options] of [
  ['<title>t</title><body class=a><p>b', { as: 'document' }],
  ['<meta charset=utf-8><html lang=en>', { as: 'document' }],
  ['<p>a</p><body class=b>', { as: 'document' }],
  ['<meta charset=utf-8><!doctype html><p>a', { as: 'document' }],
  ['<frameset cols=1><frame src=a></frameset>', { as: 'document' }],
  ['<td>a</td><tr id=b><td>c', { context: 'tbody' }],
  ['<tr><td>a<tfoot id=b>', { context: 'table' }],
  ['<col><tr><td>a', { context: 'table' }],
  ['<col>a', { context: 'table' }],
  ['<col> <col>', { as: 'fragment' }],
  ['<td>a</td><p>b', { as: 'fragment' }],
  ['<form><form id=a>', { as: 'fragment' }],
  ['<template><col><p>a</template>', { as: 'fragment' }],
  ['<svg><td></svg><image src=a><script>"<body>"</script>', { as: 'fragment' }],
]) {
  test(`${source} is read with ${JSON.stringify(options)}`, () => {
    assert.deepEqual(toPlain(html(source)), toPlain(html(source, options)));
  });
}

for (const [source, expected] of [
  ['<p>a</p><td id=b>c</td>d', "p('a') td[id=b]('c') 'd'"],
  ['<div><tr><td><p>a<td>b<tr><td>c</div>', "div(tr(td(p('a')) td('b')) tr(td('c')))"],
  ['<br><td><table><tr><td>a</td></tr></table>b</td>c', "br td(table(tbody(tr(td('a')))) 'b') 'c'"],
  ['<frame src=a><frame src=b>', 'frame[src=a] frame[src=b]'],
  ['<frameset><frame></frameset>a', "frameset(frame) 'a'"],
  ['<td>a</td><body id=b>c', "td('a') body[id=b]('c')"],
]) {
  test(`${source} keeps its misplaced tags as written`, () => {
    assert.equal(outline(html(source)), expected);
    assert.equal(outline(html(toMarkup(html(source)))), expected);
  });
}

test('the content of a page may have a <body>, and says nothing of the doctype', () => {
  const page = '<!doctype html><title>t</title><body class=a><p>b';
  assertions.equalHtml(page, '<title>t</title><body class=a><p>b');
  assertions.not.equalHtml(page, '<title>t</title><body class=c><p>b');
  assert.equal(diff(html('<title>t</title><body class=a><p>b'), html(page)).equal, false);
});

test('a frameset is found in a page', () => {
  const page = html('<!doctype html><title>t</title><frameset><frame src=a></frameset>');
  assert.equal(contains(html('<frameset><frame src=a></frameset>'), page).count, 1);
});

test('a word or a value that any context keeps makes a difference', () => {
  const random = seeded(12);
  const names = `html head body frameset frame title meta p div b table caption colgroup col tbody tfoot tr td th
    template select option svg noscript`.split(/\s+/);
  const contexts = ['template', 'html', 'body', 'table', 'tbody', 'tr', 'colgroup', 'frameset'];
  const readings = [{ as: 'document' }, ...contexts.map((context) => ({ context }))];
  const pieces = ['@', '<!--@-->', '<% id=@>', '<% id=@>', '<% id=@>', '</%>'];
  let kept = 0;
  for (let round = 0; round < 4000; round++) {
    const soup = random.several(7, () => random.pick(pieces).replace('%', random.pick(names))).join('');
    // What starts like a document is one, with no guess.
    if (/^(@|<!--@-->)*<(html|head|body) /.test(soup)) continue;
    const changed = random.below(soup.split('@').length - 1);
    const [a, b] = ['one', 'two'].map((word) => {
      let at = 0;
      return soup.replaceAll('@', () => (at++ === changed ? word : 'same'));
    });
    // A frameset ignores a <template> tag, and so keeps a <frame> that the template would drop.
    if (/<template.*<frame/.test(soup)) continue;
    if (readings.every((options) => outline(html(a, options)) === outline(html(b, options)))) continue;
    kept++;
    assert.notEqual(outline(html(a)), outline(html(b)), a);
    if (!soup.includes('<template')) assert.equal(isEqualNode(html(a), html(b)), false, a);
  }
  assert.ok(kept > 2000, `${kept}`);
});
