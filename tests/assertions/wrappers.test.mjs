// A library's wrapper in place of a node. docs/components.md tries the real Testing Library and Vue Test Utils.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contains, diff, html } from 'domeq';
import * as dom from 'domeq/assert';
import { JSDOM } from 'jsdom';
import { createElement } from 'react';
import { ref } from 'vue';

const page = new JSDOM('<p>a</p><form><input name="container"><input name="current"></form>');
const [element, form] = page.window.document.body.children;
const method = () => {};

const WRAPPERS = [
  [{ container: element, getByRole: method }, '.container'],
  [{ getByRole: method }, 'document.body'],
  [{ element, findComponent: method, html: method }, '.element'],
  [{ getDOMNode: method }, '.getDOMNode()'],
  [{ dive: method, html: method }, '.html()'],
  [{ nativeElement: element }, '.nativeElement'],
  [Object.assign([element], { jquery: '3.7.1' }), '.get(0)'],
  [{ cheerio: '[cheerio object]' }, ".prop('outerHTML')"],
  [createElement('p', { key: 'a' }), 'Render it'],
  [{ current: element }, '.current'],
  [{ $el: element }, '.$el'],
  [ref(element), '.value'],
  [page, '.window.document'],
];
const ASSERTIONS = Object.entries(dom).filter(([name]) => /(Html|Xml|Node)$/.test(name));

test('every assertion, diff and contains say what to pass, on either side', () => {
  assert.ok(ASSERTIONS.some(([name]) => name === 'notDeepEqualNode'));
  for (const [name, compare] of [...ASSERTIONS, ['diff', diff], ['contains', contains]]) {
    for (const [wrapper, advice] of WRAPPERS) {
      const advises = (error) => error instanceof TypeError && error.message.includes(advice);
      assert.throws(() => compare(wrapper, html('<p>a</p>')), advises, `${name} ${advice}`);
      assert.throws(() => compare(element, wrapper), advises, `${name} ${advice}`);
    }
  }
});

test('a node is no wrapper, and two objects are still maps', () => {
  const withControls = Object.assign(form, { container: form[0], current: form[1] });
  assert.equal(diff(withControls, form.cloneNode(true)).equal, true);
  dom.deepEqualNode({ current: element }, { current: element.cloneNode(true) });
});
