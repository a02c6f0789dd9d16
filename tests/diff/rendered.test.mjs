// The html rules against Chromium: what we call equal, it must show alike.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, html } from 'domeq';
import { usePage } from '../support/browser.mjs';
import { seeded } from '../support/random.mjs';

const TAGS = [
  'span',
  'b',
  'a',
  'div',
  'div',
  'section',
  'pre',
  'button',
  'q',
  'label',
  'x-y',
  'ul',
  'nobr',
  'legend',
  'ruby',
];
const LEAVES = [
  '<br>',
  '<wbr>',
  '<img width=1>',
  '<input>',
  '<input type=hidden>',
  '<hr>',
  '<!---->',
  '<script></script>',
  '<svg></svg>',
  '<audio></audio>',
];
const WORDS = ['x', 'y', 'x', '日', '&nbsp;', '\u200B'];
const SPACES = ['', '', ' ', ' ', '  ', '\n', ' \n ', '\t'];
const STYLES = [
  ...[
    'inline',
    'block',
    'inline-block',
    'flex',
    'inline-flex',
    'grid',
    'contents',
    'none',
    'table',
    'table-cell',
    'list-item',
    'reflex',
  ].map((it) => `display:${it}`),
  ...['normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line', 'break-spaces', 'inherit', 'collapse'].map(
    (it) => `white-space:${it}`,
  ),
  ...['collapse', 'preserve', 'normal'].map((it) => `white-space-collapse:${it}`),
  ...['float:left', 'float:none', 'position:absolute', 'position:static', 'all:unset', 'display:inline!important'],
];

/** Markup in pieces, with `null` wherever white space may go. */
function skeleton(random, depth) {
  const piece = () => {
    if (random.chance(0.15)) return [random.pick(LEAVES)];
    if (depth === 0 || random.chance(0.45)) return [random.pick(WORDS)];
    const tag = random.pick(TAGS);
    const style = random.chance(0.5)
      ? ` style="${[0, ...random.several(1, () => 0)].map(() => random.pick(STYLES)).join(';')}"`
      : '';
    const hidden = random.chance(0.06) ? random.pick([' hidden', ' hidden=until-found', ' popover']) : '';
    return [`<${tag}${style}${hidden}>`, ...skeleton(random, depth - 1), `</${tag}>`];
  };
  return [null, ...[0, ...random.several(2, () => 0)].flatMap(() => [...piece(), null])];
}

function respaced(random) {
  const pieces = skeleton(random, 2);
  const first = pieces.map((piece) => piece ?? random.pick(SPACES));
  const second = first.with(random.pick([...pieces.keys()].filter((at) => pieces[at] === null)), random.pick(SPACES));
  return [first, second].map((each) => `<div>${each.join('')}</div>`);
}

const isEqual = (a, b) => diff(html(a), html(b)).equal;
const shortest = (pairs) => pairs.sort((a, b) => a[0].length - b[0].length).slice(0, 12);

describe('in Chromium', () => {
  const evaluate = usePage('chromium');

  test('trees that are equal under rendered white space have the same innerText', async () => {
    const random = seeded(5);
    const pairs = Array.from({ length: 4000 }, () => respaced(random)).filter(([a, b]) => a !== b && isEqual(a, b));
    assert.ok(pairs.length > 1000, `only ${pairs.length} pairs are equal`);
    const wrong = await evaluate((all) => {
      // The comment turns off Chromium's quick parser, which nests buttons against the standard.
      // biome-ignore lint/performance/useDomNodeTextContent: the rendered text is what is tested
      const shown = (markup) => Object.assign(document.body, { innerHTML: `<!---->${markup}` }).innerText;
      return all.filter(([a, b]) => shown(a) !== shown(b));
    }, pairs);
    assert.deepEqual(shortest(wrong), []);
  });

  test('a nonce that is hidden is read from the property', async () => {
    const verdicts = await evaluate(async () => {
      const { diff, html } = await import('domeq');
      const script = document.createElement('script');
      script.setAttribute('nonce', '');
      script.nonce = 'abc';
      return ['abc', 'xyz', ''].map((nonce) => diff(html`<script nonce="${nonce}"></script>`, script).equal);
    });
    assert.deepEqual(verdicts, [true, false, false]);
  });

  test('the order of two declarations counts whenever they set the same property', async () => {
    const clashes = await evaluate(() => {
      const { style } = document.createElement('p');
      const names = [];
      for (const key in style)
        names.push(key.replace(/^webkit/, '-webkit').replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`));
      const longhands = (name) => [...Object.assign(style, { cssText: `${name}: inherit` })];
      const sets = names.filter((name) => name !== 'all').map((name) => [name, new Set(longhands(name))]);
      return sets.flatMap(([a, ofA], at) =>
        sets
          .slice(0, at)
          .filter(([, ofB]) => !ofA.isDisjointFrom(ofB))
          .map(([b]) => [a, b]),
      );
    });
    assert.ok(clashes.length > 500);
    const styled = (...declarations) => `<p style="${declarations.join(';')}">`;
    const wrong = clashes.filter(([a, b]) => isEqual(styled(`${a}:1`, `${b}:2`), styled(`${b}:2`, `${a}:1`)));
    assert.deepEqual(wrong.map(String), []);
  });
});
