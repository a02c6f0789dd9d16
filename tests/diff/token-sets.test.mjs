// Attributes that are sets of tokens, and the option ignoreClasses.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { any, contains, diff, html, xml } from 'domeq';
import { table } from './table.mjs';

/** The markup with `%` filled in each way. */
const row = (markup, a, b, count) => [
  `${markup}: ${a} and ${b}`,
  markup.replace('%', a),
  markup.replace('%', b),
  count,
];

describe('token sets', () => {
  table(
    'html',
    {},
    [
      ...['a', 'area', 'form', 'link'].map((tag) => row(`<${tag} rel="%">`, 'next  HELP', 'help next help', 0)),
      row('<iframe sandbox="%"></iframe>', 'allow-forms Allow-Scripts', 'allow-scripts allow-forms', 0),
      row('<iframe sandbox="%"></iframe>', 'allow-forms allow-scripts', 'allow-forms', 1),
      row('<iframe %></iframe>', 'sandbox=" "', 'sandbox', 0),
      row('<iframe %></iframe>', 'sandbox', '', 1),
      row('<link sizes="%">', '16X16 any', 'any 16x16', 0),
      row('<link blocking="%">', ' RENDER', 'render', 0),
      ...['td headers', 'output for', 'p itemprop', 'p itemref', 'p itemtype', 'p part'].flatMap((start) => [
        row(`<${start}="%">`, 'a b', 'b a', 0),
        row(`<${start}="%">`, 'a b', 'a B', 1),
      ]),
      ...['x-a rel', 'img sizes', 'label for', 'a ping', 'a accesskey', 'input autocomplete', 'p role'].map((start) =>
        row(`<${start}="%">`, 'a b', 'b a', 1),
      ),
      row('<p aria-labelledby="%">', 'a b', 'b a', 1),
      row('<a rel="%">', 'a&nbsp;b', 'b a', 1),
    ].map(([why, ...rest]) => [why, ...rest.map((it) => (String(it).startsWith('<td') ? `<table><tr>${it}` : it))]),
  );
  table('xml', {}, [row('<a rel="%"/>', 'a b', 'b a', 1)]);

  const sum = (first, second, inputs) => `<input id=${first} name=x><input id=${second}><output for="${inputs}">`;
  table('html', { generatedIds: true }, [
    ['renamed ids that sort another way', sum('a', 'b', 'a b'), sum('z', 'y', 'z y'), 0],
    ['renamed ids in another order', sum('a', 'b', 'a b'), sum('z', 'y', 'y z y'), 0],
    ['an id that did not follow', sum('a', 'b', 'a b'), sum('z', 'y', 'z b'), 1],
    ['ids from outside', '<output for="a b">', '<output for="b a">', 0],
  ]);
});

describe('ignoreClasses', () => {
  const options = { ignoreClasses: ['busy', /^css-/g] };
  table('html', options, [
    row('<p class="%">', 'busy a css-1', 'css-2 css-3 a', 0),
    row('<p class="%">', 'a', 'a busybody', 1),
    row('<p class="%">', 'a', 'a Busy', 1),
    row('<p %>', 'class="css-1"', '', 0),
    row('<p %>', 'class="css-1"', 'class="a"', 1),
    row('<p title="%">', 'busy', '', 1),
  ]);
  for (const rules of ['xml', 'whatwg', 'xpath31']) {
    table('xml', { ...options, rules }, [
      row(`<${rules} class="%"/>`, 'a css-1 b', 'a b', 0),
      row(`<${rules} class="%"/>`, 'a css-1 b', 'b a', 1),
      row(`<${rules} %/>`, 'class="busy"', '', 0),
    ]);
  }
  table('html', { ...options, partial: true }, [
    row('<p class="%">', 'a css-1', 'b a', 0),
    row('<p class="%">', 'a css-1', 'b css-1', 1),
  ]);

  test('with patterns', () => {
    assert.equal(diff(html`<p class="${/a\d/}">`, html('<p class="css-1 a1">'), options).equal, true);
    assert.equal(diff(html`<p class="${/a\d/}">`, html('<p class="css-1 a1">'), { ignoreClasses: /./ }).equal, false);
    assert.equal(diff(xml`<p class="${any}"/>`, xml('<p class="css-1"/>'), options).equal, true);
  });

  test('in a search, and selectors still see the class', () => {
    const page = html('<div><b class="a css-1">x<i class="busy"></i></b></div>');
    assert.equal(contains(html('<b class="a">x</b>'), page, { ...options, ignore: '.busy' }).count, 1);
  });

  test('a report names only the classes that count', () => {
    const result = diff(html('<p class="css-1 note">'), html('<p class="warning css-2">'), options);
    assert.equal(result.differences[0].message, 'Attribute class of <p> changed from "note" to "warning"');
    assert.equal(result.differences[0].actual.value, 'warning css-2');
    assert.doesNotMatch(`${result}${diff(html('<p>'), html('<p class="a css-2">'), options)}`, /css-/);
  });

  test('a name with a space could never match, and is refused', () => {
    assert.throws(
      () => diff(html('<p>'), html('<p>'), { ignoreClasses: 'a b' }),
      /ignoreClasses.*"a b" is not one class/,
    );
  });
});
