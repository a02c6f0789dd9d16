// What style sheets and a node's surroundings do to white space. Expected values follow CSS Cascade, Display and Text.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { contains, deepEqual, diff, html, toMarkup } from 'domeq';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { usePage } from '../support/browser.mjs';
import { table } from './table.mjs';

/** A row in which the sheet does or does not make two spaces in the `<p>` differ from one. */
const spaces = (why, sheet, counts, tag = '<p id="i" class="a b">') => {
  const page = (text) => `<style>${sheet}</style><div class="outer">${tag}${text}</p></div>`;
  return [why, page('x  y'), page('x y'), Number(counts)];
};
const [PRE, NORMAL] = ['white-space:pre', 'white-space:normal'];

describe('the cascade', () => {
  table('html', undefined, [
    spaces('a later rule wins', `p{${PRE}}p{${NORMAL}}`, false),
    spaces('specificity beats order', `.a{${PRE}}p{${NORMAL}}`, true),
    spaces(':where has none', `p{${NORMAL}}:where(#i){${PRE}}`, false),
    spaces('!important beats specificity', `#i{${PRE}}p{${NORMAL} ! IMPORTANT}`, false),
    spaces('the attribute beats a sheet', `#i{${PRE}}`, false, `<p id="i" style="${NORMAL}">`),
    spaces('!important beats the attribute', `p{${PRE}!important}`, true, `<p style="${NORMAL}">`),
    spaces('it is inherited', `.outer{${PRE}}`, true),
    spaces('a fragment is in a body', `html>body{${PRE}}`, true),
    spaces('revert gives the default', `p{${PRE}}.a{white-space:revert}`, false),
    spaces('a nested rule', `.outer{color:red;p.a{${PRE}}}`, true),
    spaces('a nested rule that does not match', `.other{& p{${PRE}}>p{${PRE}}}`, false),
    spaces('a declaration after a nested rule', `p{a:hover{color:red}${PRE}}`, true),
    spaces('no layer beats a layer', `p{${NORMAL}}@layer x{#i{${PRE}}}`, false),
    spaces('layers go by their first mention', `@layer b,a;@layer a{p{${PRE}}}@layer b{#i{${NORMAL}}}`, true),
    spaces('a layer beats its sublayers', `@layer a{p{${NORMAL}}}@layer a.b{#i{${PRE}}}`, false),
    spaces('!important turns layers round', `@layer a{p{${PRE}!important}}p{${NORMAL}!important}`, true),
    spaces('a condition may hold', `@container (width>1px){p{${PRE}}}`, true),
    spaces('or not', `p{${PRE}}@media print{p{${NORMAL}}}`, true),
    spaces('a sure rule beats an unsure one', `@media print{p{${PRE}}}#i{${NORMAL}}`, false),
    spaces('a state may hold', `.outer:hover p{${PRE}}`, true),
    spaces('but not on an element that is not there', `.other:hover p{${PRE}}`, false),
    spaces('a negated state may not hold', `p{${PRE}}p:not(:focus){${NORMAL}}`, true),
    spaces('an unknown selector may void its rule', `p{${PRE}}p,p:-x-odd{${NORMAL}}`, true),
    spaces('a variable may be anything', 'p{white-space:var(--w)}', true),
    spaces('an invalid value repairs nothing', `p{${PRE};white-space:nromal}`, true),
    spaces('a scope', `@scope (.outer){:scope>p{${PRE}}}`, true),
    spaces('quirks mode ignores the case of a class', `.A{${PRE}}`, true),
    spaces('what is nested too deep to read may apply', `${'a{'.repeat(5000)}`, true),
    spaces('selectors that double at each level end', `p{${'&&&&,&&&&{'.repeat(14)}${PRE}`, true),
    spaces('another element does not matter', `b,p::marker,p::selection{${PRE}}`, false),
  ]);
});

describe('generated content', () => {
  const icon = (sheet, space) => `<style>${sheet}</style><p><i></i>${space}Save</p>`;
  const row = (why, sheet, count) => [why, icon(sheet, ' '), icon(sheet, ''), count];
  table('html', undefined, [
    row('makes a space beside an icon count', 'i::before{content:"\\f101"}', 1),
    row('unless it is positioned', 'i:before{content:"";position:absolute}', 0),
    row('or there is none', 'i::before{content:"x"}p i::before{content:none}', 0),
    row('a clearfix is a block', 'p::before{content:"";display:table}', 0),
  ]);
});

describe('shadow trees', () => {
  const host = (shadow, light, outside = '') =>
    `${outside}<x-a><template shadowrootmode="open">${shadow}</template>${light}</x-a>`;
  const row = (why, make, count) => [why, make('x  y'), make('x y'), count];
  table('html', undefined, [
    row('a sheet applies in its own tree', (text) => host(`<style>p{${PRE}}</style><p>${text}</p>`, ''), 1),
    row('and not outside it', (text) => host(`<style>p{${PRE}}</style><slot></slot>`, `<p>${text}</p>`), 0),
    row("the page's does not reach in", (text) => host(`<p>${text}</p>`, '', `<style>p{${PRE}}</style>`), 0),
    row(':host', (text) => host(`<style>:host{${PRE}}</style><p>${text}</p>`, ''), 1),
    row('::slotted', (text) => host(`<style>::slotted(p){${PRE}}</style><slot></slot>`, `<p>${text}</p>`), 1),
    row('::part', (text) => host(`<p part="t">${text}</p>`, '', `<style>x-a::part(t){${PRE}}</style>`), 1),
    row('children inherit from their slot', (text) => host('<pre><slot></slot></pre>', text), 1),
    row('or from a named one', (text) => host('<pre><slot name="n"></slot></pre>', `<b slot="n">${text}</b>`), 1),
    ['a slot after text', host('Hi<slot></slot>', ' you'), host('Hi<slot></slot>', 'you'), 1],
    ['a slot on its own', host('<p><slot></slot></p>', ' you'), host('<p><slot></slot></p>', 'you'), 0],
  ]);
});

describe('styleSheets', () => {
  const [spaced, tight] = ['<li>a</li> <li>b</li>', '<li>a</li><li>b</li>'];
  const inline = 'li { display: inline }';

  test('apply to both sides, before their own sheets', () => {
    const isEqual = (own, styleSheets) => diff(html(own + spaced), html(own + tight), { styleSheets }).equal;
    assert.equal(isEqual('', ['', inline]), false);
    assert.equal(isEqual('<style>li { display: block }</style>', inline), true);
    assert.equal(isEqual(`<style>${inline}</style>`, false), true);
    assert.equal(contains(html(spaced), html(`<ul>${tight}</ul>`), { styleSheets: `ul > ${inline}` }).count, 0);
  });

  test('refuse the name of a file', () => {
    assert.throws(() => diff(html(''), html(''), { styleSheets: 'src/app.css' }), /must be CSS text/);
  });

  test('white space counts if it counts on either side', () => {
    const [styled, bare] = [(body) => html(`<style>${inline}</style>${body}`), (body) => html(body)];
    for (const [first, second] of [
      [styled, bare],
      [bare, styled],
    ]) {
      assert.equal(diff(first(spaced), second(tight), { ignore: 'style' }).differences.length, 1);
      assert.equal(diff(first(spaced), second(`\n${spaced}`), { ignore: 'style' }).equal, true);
    }
    assert.equal(deepEqual(styled(spaced), styled(tight), { rules: 'html' }), false);
  });

  test('indenting leaves alone what a sheet makes count', () => {
    const page = html(`<style>${inline}</style><ul>${tight}</ul><ol><p></p></ol>`);
    const indented = toMarkup(page, { indent: 2 });
    assert.match(indented, /<\/li><li>[\s\S]*<ol>\n {2}<p>/);
    assert.equal(diff(page, html(indented)).equal, true);
  });
});

/** Verdicts on nodes whose styles lie outside them. Also runs in the browser, so it takes what it uses. */
function surroundedVerdicts(document, { diff, html }) {
  document.body.innerHTML = `<style>.app b { white-space: pre } .app i + i { white-space: pre }</style>
    <pre><code>a  b</code></pre><div class="app"><b>a  b</b><u>a  b</u><i></i><i>a  b</i></div><x-a></x-a><style></style><s>a  b</s>`;
  document.querySelectorAll('style')[1].sheet.insertRule('s { white-space: pre }');
  const shadow = document.querySelector('x-a').attachShadow({ mode: 'open' });
  shadow.innerHTML = '<style>:host q { white-space: pre }</style><q>a  b</q>';
  const nodes = ['code', 'b', 'u', 'i + i', 's'].map((it) => document.querySelector(it));
  const verdicts = (text, options) =>
    [...nodes, shadow.lastChild].map(
      (it) => diff(html(`<${it.localName}>${text}</${it.localName}>`), it, options).equal,
    );
  const text = diff(html('a b'), nodes[0].firstChild, { adaptMarkup: true }).equal;
  return {
    same: verdicts('a  b'),
    collapsed: verdicts('a b'),
    unstyled: verdicts('a b', { styleSheets: false }),
    text,
  };
}
const SURROUNDED = {
  same: [true, true, true, true, true, true],
  collapsed: [false, false, true, false, false, false],
  unstyled: [false, true, true, true, true, true],
  text: false,
};

describe("a live node's surroundings", () => {
  test('in jsdom', () => assert.deepEqual(surroundedVerdicts(new JSDOM().window.document, { diff, html }), SURROUNDED));
  test('in happy-dom', () => assert.deepEqual(surroundedVerdicts(new Window().document, { diff, html }), SURROUNDED));

  for (const browser of ['chromium', 'firefox']) {
    describe(`in ${browser}`, () => {
      const evaluate = usePage(browser);

      test('come from computed styles', async () => {
        const script = `import('domeq').then((domeq) => (${surroundedVerdicts})(document, domeq))`;
        assert.deepEqual(await evaluate(script), SURROUNDED);
      });

      test('which are asked for only where white space differs', async () => {
        const asked = await evaluate(async () => {
          const { diff, html } = await import('domeq');
          const list = (last) => `<ul>${'\n<li><b>a</b> b</li>'.repeat(500)}<li>${last}</li></ul>`;
          document.body.innerHTML = list('c d');
          const [elements, original] = [new Set(), getComputedStyle];
          window.getComputedStyle = (element, pseudo) => elements.add(element) && original(element, pseudo);
          return ['c d', 'c  d'].map((last) => [diff(html(list(last)), document.body.firstChild).equal, elements.size]);
        });
        // The last item and its ancestors.
        assert.deepEqual(asked, [
          [true, 0],
          [true, 4],
        ]);
      });
    });
  }
});
