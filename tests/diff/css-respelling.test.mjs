// CSS against those that respell it: Chromium's CSSOM, jsdom's, and esbuild's minifier.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, html } from 'domeq';
import { transformSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { usePage } from '../support/browser.mjs';
import { seeded } from '../support/random.mjs';

const SEED = Number(process.env.SEED ?? 1);
const VALUES = Number(process.env.VALUES ?? 40);
const styled = (css) => html`<p style="${css}"></p>`;
const sheet = (css) => html`<style>${css}</style>`;

const COMMON = `margin:0; margin:0 auto 0 auto; padding:4px 8px 4px; top:-0px; width:50.0%; height:1E2PX; opacity:.50;
  line-height:1.50; color:#0A0; color:#1234; color:#00000080; color:rgb(1 2 3 / 40%); color:rgba(0,0,0,.175); color:RED;
  color:rgb(50%,0%,100%); background-color:transparent; background:#fff; border:1px solid #ccc; border-radius:0 0 4px 4px;
  border-color:#000 #000; outline:2px dotted #00f; box-shadow:inset 0 1px 2px #0003,0 0 0 1px red; gap:0 0;
  text-shadow:0 0 1px #000; transform:translate(0,-50%) scale(1.0); display:FLEX; z-index:+2; letter-spacing:0;
  font-family:'Arial',Helvetica Neue,sans-serif; background-image:url(a.png); aspect-ratio:16/9; filter:blur(0);
  background-image:linear-gradient(90deg,#fff 0,#000 100%); clip:rect(0,0,0,0); width:calc(100% - 2px); content:'a';
  grid-template-columns:repeat(2,minmax(0,1fr)); transition-duration:.3s; color:#fff!important; --a: 0`.split(/;\s+/);

/** Spellings that are the same in some properties, and near misses of them. */
const ALIKE = [
  ['0', '0px', '0.0', '-0', '+0PX', '0em', '0%', '0s', '0deg', '0e0', '00'],
  ['1', '1.0', '+1', '1e0', '01', '1px', '1.0PX', '10e-1px', '1 px', '1.px'],
  ['2', '2.0', '200%', '2e0'],
  ['700', '700.0', '7e2'],
  ['.5', '0.50', '50%', '50.0%', '5e-1'],
  ['.5s', '500ms', '0.5S'],
  [
    'red',
    'RED',
    '#f00',
    '#FF0000ff',
    'rgb(255,0,0)',
    'rgb(100% 0 0)',
    'rgb(100%,0,0)',
    'rgb(255 0,0)',
    'rgb(300 -1 .4)',
  ],
  ['#0000001f', 'rgba(0,0,0,.12)', 'rgb(0 0 0/12.3%)', 'rgba(0,0,0,.123)', 'rgba(0,0,0,.125)', 'rgb(0 0 0,.12)'],
  ['transparent', '#0000', 'rgba(0,0,0,0)'],
  ['foo', 'FOO', '"foo"', '\\66oo'],
  ['--foo', '--FOO'],
  ['serif', '"serif"', 'SERIF'],
  ...['auto', 'none', 'normal', 'solid', 'inset', 'center', 'inherit'].map((word) => [word, word.toUpperCase()]),
  ['calc(0 + 1px)', 'calc(0px + 1px)', 'calc(0px+1px)', 'CALC( 0px + 1px )'],
  ['url(a)', 'url("a")', 'URL( a )', 'url(A)'],
];
const FUNCTIONS =
  `translate translate3d scale rotate perspective blur drop-shadow inset rect circle polygon minmax repeat
  steps cubic-bezier linear linear-gradient radial-gradient conic-gradient rgb hsl light-dark`.split(/\s+/);

/** Two spellings of a value. */
function valuePair(random, isNested = false) {
  const part = () => {
    if (isNested || random.chance(0.85)) {
      const spellings = random.chance(0.3) ? ALIKE[0] : random.pick(ALIKE);
      return [random.pick(spellings), random.pick(spellings)];
    }
    const name = random.pick(FUNCTIONS);
    return valuePair(random, true).map((inner) => `${name}(${inner})`);
  };
  const parts = [part(), ...random.several(3, part)];
  const gaps = parts.map(() => random.pick([' ', ' ', ' ', ',', '/']));
  const second = parts.map((it) => it[1]);
  if (random.chance(0.2)) second.push(second.shift());
  if (random.chance(0.2)) second.push(second.at(-2) ?? second[0]);
  const spaced = (gap = ' ') => (random.chance(0.8) ? gap : random.pick([` ${gap} `, gap.trim(), `${gap.trim()}/**/`]));
  const join = (words) => words.map((word, at) => (at ? spaced(gaps[at]) : '') + word).join('');
  return [join(parts.map((it) => it[0])), join(second)];
}

/** In the page: for each declaration, the longhands that it sets and their computed values. */
function meanings(declarations) {
  const element = document.body.appendChild(document.createElement('p'));
  return declarations.map((css) => {
    element.style.cssText = css;
    return [...element.style].map((name) => `${name}: ${getComputedStyle(element).getPropertyValue(name)}`).join('; ');
  });
}

describe('in Chromium', () => {
  const evaluate = usePage('chromium');

  test('declarations that we call equal mean the same, in every property', async () => {
    const random = seeded(SEED);
    const values = [
      ...ALIKE.flatMap(([first, ...others]) => others.map((other) => [first, other])),
      ...Array.from({ length: VALUES }, () => valuePair(random)),
    ];
    // Only pairs that Chromium gives back differently need our verdict.
    const suspects = await evaluate((values) => {
      const { style } = document.createElement('p');
      const names = [];
      for (const key in style) names.push(key.replace(/^webkit|[A-Z]/g, (it) => `-${it.toLowerCase()}`));
      const read = (css) => Object.assign(style, { cssText: css }).cssText;
      return names
        .filter((name) => CSS.supports(name, 'inherit') && name !== 'all')
        .flatMap((name) => values.map((pair) => pair.map((value) => `${name}:${value}`)))
        .filter(([a, b]) => read(a) !== read(b));
    }, values);
    assert.ok(suspects.length > 3000, `${suspects.length} suspects`);
    const equal = suspects.filter(([a, b]) => diff(styled(a), styled(b), { maxDifferences: 0 }).equal);
    const computed = await evaluate(meanings, equal.flat());
    const wrong = equal.filter((_, at) => computed[2 * at] !== computed[2 * at + 1] || !computed[2 * at]);
    assert.deepEqual(
      wrong.map((pair) => pair.join(' == ')),
      [],
    );
  });

  test('common declarations equal what it gives back', async () => {
    const read = (all) => all.map((cssText) => Object.assign(document.createElement('p').style, { cssText }).cssText);
    for (const [at, given] of (await evaluate(read, COMMON)).entries()) {
      assert.ok(diff(styled(COMMON[at]), styled(given)).equal, `${COMMON[at]} and ${given}`);
    }
  });

  test('sheets that we call equal have the same rules', async () => {
    const random = seeded(SEED);
    const SHEETS = [
      'a > b , c ~ d + e :hover [ f ~= "g" i ] :: before { top : 1px ; } #h . i { left : 1px }',
      'a : nth-child( 2n + 1 of b > c ) , : not( d , e ) , : nth-child( - n - 2 ) { top : 1px }',
      '@media screen and ( width > = 1px ) , not print { a { top : 1px ; } ; b { top : 1px } }',
      'a { top : 1px ; & b { top : 2px } ; c : hover { top : 3px } @media print { top : 4px ; } left : 1px }',
      '@layer a , b . c ; @supports not ( top : 1px ) { a { top : 1px } } @page a : first { margin : 1px ; }',
      '@keyframes a { from , 50% { top : 1px ! important ; } ; to { top : calc( 1px + 2px * 3 ) } }',
    ].map((css) => css.split(' '));
    const pairs = Array.from({ length: 1500 }, () => {
      const words = random.pick(SHEETS);
      const first = words.map((word, at) => word + (/[:.-]$/.test(word) || words[at + 1] === '=' ? '' : ' '));
      const second = [...first];
      for (const at of [0, 1].map(() => random.below(words.length))) {
        second[at] = words[at] === ';' && random.chance(0.5) ? '' : words[at] + random.pick(['', ' ', '/**/', '\n']);
      }
      return [first.join(''), second.join('')];
    });
    const equal = pairs.filter(([a, b]) => a !== b && diff(sheet(a), sheet(b), { maxDifferences: 0 }).equal);
    assert.ok(equal.length > 500, `${equal.length} are equal`);
    const wrong = await evaluate((pairs) => {
      const parsed = new CSSStyleSheet();
      const read = (css) => {
        parsed.replaceSync(css);
        // It keeps the spacing of a condition as it was written.
        const spaceless = (condition) => condition.replace(/\s|\/\*\*\//g, '');
        return [...parsed.cssRules].map((rule) => rule.cssText.replace(/^@supports[^{]*/, spaceless)).join('\n');
      };
      return pairs.filter(([a, b]) => read(a) !== read(b));
    }, equal);
    assert.deepEqual(wrong, []);
  });
});

test('common declarations equal what jsdom gives back', () => {
  const { style } = new JSDOM().window.document.createElement('p');
  for (const css of COMMON) {
    style.cssText = css;
    assert.ok(diff(styled(css), styled(style.cssText)).equal, `${css} and ${style.cssText}`);
  }
});

test('a sheet equals what esbuild makes of it', () => {
  // It rounds 127.5 down where browsers round it up, and rewrites these functions as others.
  const respelled = COMMON.filter((css) => !/rgb\(50%|translate|gradient/.test(css));
  const rules = respelled.map((css, at) => `.a${at} > b::before, [c="d"]:nth-child(even) {\n  ${css};\n}\n`).join('');
  const source = `@import url("a.css");\n@media screen and (min-width: 40.0em) {\n${rules}}
    @keyframes a { from { opacity: 0.0 } 100% { opacity: 1.0 } }`;
  for (const options of [{}, { minifyWhitespace: true }, { minify: true }]) {
    const result = diff(sheet(source), sheet(transformSync(source, { loader: 'css', ...options }).code));
    assert.ok(result.equal, result.toString());
  }
});
