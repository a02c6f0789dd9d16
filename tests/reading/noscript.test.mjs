import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as domeq from 'domeq';
import { JSDOM } from 'jsdom';
import { usePage } from '../support/browser.mjs';
import { outline } from './outline.mjs';

const { html, diff, toMarkup, toPlain, toTree } = domeq;

const BODY = '<p>a</p><noscript><img src="one"> &amp; b</noscript><noscript>c &lt; d</noscript>';
const PAGE = `<!DOCTYPE html><html><head><noscript><img src="one"></noscript></head><body>${BODY}</body></html>`;

test('scripting decides whether the content is text', () => {
  assert.equal(outline(html('<noscript><b>a</b></noscript>', { scripting: true })), "noscript('<b>a</b>')");
  assert.equal(outline(html('<b>a', { context: 'noscript', scripting: true })), "'<b>a'");
  assert.equal(diff(html(BODY), html(BODY, { scripting: true })).equal, false);
  assert.throws(() => html('', { scripting: 'yes' }), TypeError);
});

test('a tree that was read with scripting on is written as it was', () => {
  const page = html(PAGE, { scripting: true });
  for (const input of [page, toPlain(page), toTree(page)]) assert.equal(toMarkup(input), PAGE);
});

test('the option wins over the other side, and escaped text is not markup', () => {
  const [on, off] = ['dangerously', undefined].map((runScripts) => new JSDOM(PAGE, { runScripts }).window.document);
  assert.equal(diff(html(PAGE), on).equal, true);
  assert.equal(diff(html(PAGE, { scripting: false }), on).equal, false);
  assert.equal(diff(html(PAGE, { scripting: true }), off).equal, false);
  for (const [page, own, other] of [
    [on, '<b>', '&lt;b&gt;'],
    [off, '&lt;b&gt;', '<b>'],
  ]) {
    page.body.innerHTML = `<noscript>${own}</noscript>`;
    assert.equal(diff(html(`<noscript>${other}</noscript>`), page.body.firstChild).equal, false);
  }
});

/** The ways in which a live tree is not equal to its own markup, or is equal to changed markup. Runs in browsers too. */
function faults({ contains, deepEqual, diff, html, isEqualNode, toMarkup, toPlain, toTree }, window, [page, body]) {
  const { document, DOMParser } = window;
  const make = (name, innerHTML) => Object.assign(document.createElement(name), { innerHTML });
  const built = make('div', body);
  built.appendChild(document.createElement('noscript')).append(make('b', 'one'));
  built.appendChild(document.createElement('noscript')).append('x & y');
  const template = make('template', body);
  const elements = {
    parsed: make('div', body),
    built,
    nested: make('div', `${body}<template>${body}</template>`),
    inert: new DOMParser().parseFromString(page, 'text/html').documentElement,
    page: document.documentElement,
  };
  const rows = Object.entries(elements).map(([name, element]) => [name, element, element.outerHTML]);
  rows.push(['template', template.content, template.innerHTML]);
  const checks = {
    isEqualNode,
    deepEqual: (a, b) => deepEqual([b], [a], { rules: 'html' }),
    diff: (a, b) => diff(a, b).equal,
    contains: (a, b) => contains(a, b).count > 0,
    copies: (a, b) => diff(a, toPlain(b)).equal && diff(toTree(b), a).equal,
    written: (a, b) => diff(a, b).equal && diff(html(toMarkup(b)), b).equal,
  };
  return rows.flatMap(([name, node, source]) =>
    Object.entries(checks)
      .filter(([, check]) => !check(html(source), node) || check(html(source.replaceAll('one', 'two')), node))
      .map(([check]) => `${name} ${check}`),
  );
}

for (const runScripts of ['dangerously', undefined]) {
  test(`a live tree equals its own markup in jsdom with runScripts ${runScripts}`, () => {
    assert.deepEqual(faults(domeq, new JSDOM(PAGE, { runScripts }).window, [PAGE, BODY]), []);
  });
}

describe('in Chromium', () => {
  const evaluate = usePage('chromium');
  test('a live tree equals its own markup', async () => {
    await evaluate((body) => document.body.insertAdjacentHTML('beforeend', body), BODY);
    const script = `import('domeq').then((domeq) => (${faults})(domeq, window, ${JSON.stringify([PAGE, BODY])}))`;
    assert.deepEqual(await evaluate(script), []);
  });
});
