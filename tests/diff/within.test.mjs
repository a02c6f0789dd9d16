// unorderedPairs and within, alone and combined with the other options.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { any, diff, html, xml } from 'domeq';
import { seeded } from '../support/random.mjs';
import { checkedDiff } from './checks.mjs';
import { table } from './table.mjs';

const CASELESS = 'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive';
const escaped = (markup) => markup.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

describe('unorderedPairs', () => {
  const dict = (...pairs) => `<d>${pairs.map(([key, value]) => `<k>${key}</k>${value ?? ''}`).join('')}</d>`;
  const [A, B] = [
    ['A', '<v>1</v>'],
    ['B', '<v>2</v>'],
  ];
  table('xml', { unorderedPairs: 'd' }, [
    ['a pair that is added is its key and its value', dict(A), dict(B, A), 2],
    ['a renamed key', dict(A, B), dict(B, ['C', A[1]]), 1],
    ['nested', dict(['A', dict(A, B)], B), dict(B, ['A', dict(B, A)]), 0],
    ['a last key with no value', dict(A, ['B']), dict(A, B), 1],
  ]);

  test('an ignored value leaves the other pairs whole, and any can be a value', () => {
    const ignore = { xpath: "//k[.='A']/following-sibling::*[1]" };
    assert.equal(diff(xml(dict(A, B)), xml(dict(B, ['A', '<w/>'])), { unorderedPairs: 'd', ignore }).equal, true);
    assert.equal(
      diff(xml`<d><k>A</k>${any}<k>B</k><v>2</v></d>`, xml(dict(B, A)), { unorderedPairs: 'd' }).equal,
      true,
    );
  });

  table('html', { unorderedPairs: 'dl' }, [
    ['in HTML', '<dl>\n<dt>a <dd>1 <dt>b <dd>2 </dl>', '<dl><dt>b<dd>2<dt>a<dd>1</dl>', 0],
  ]);
});

describe('within', () => {
  table(
    'xml',
    {
      tolerance: 1,
      within: [
        { select: 'a', tolerance: 5 },
        { select: 'b', tolerance: 0 },
      ],
    },
    [['the innermost wins', '<r>1<a>1<b>1<a>1</a></b></a></r>', '<r>2<a>6<b>2<a>6</a></b></a></r>', 1]],
  );
  table('html', { within: [{ select: '.code', whitespace: 'preserve' }] }, [
    ['kept white space on a page', '<p>a  b</p><p class="code">a  b</p>', '<p>a b</p><p class="code">a b</p>', 1],
  ]);
  table('xml', { within: [{ select: 'div', whitespace: 'rendered' }] }, [
    [
      'rendered white space in XML',
      '<r><t>a  b</t><div> a  <b>c</b></div></r>',
      '<r><t>a b</t><div>a <b>c</b></div></r>',
      1,
    ],
  ]);
  const arg = (markup) => `<r><arg x="a  b">${escaped(markup)}</arg></r>`;
  table('xml', { ignore: 'q:time', within: [{ select: 'arg', embedded: 'xml' }] }, [
    [
      'embedded XML takes the other options',
      arg('<?xml version="1.0"?>\n<a xmlns:q="u">\n<q:time>1</q:time>\n</a>'),
      arg('<a/>'),
      0,
    ],
    ['a change in it counts', arg('<a>1</a>'), arg('<a>2</a>'), 1],
    ['what is malformed is text', arg('<a x="1">'), arg("<a x='1'>"), 1],
  ]);
  table('xml', { within: [{ select: 'arg', embedded: 'html' }] }, [
    ['embedded HTML has its rules', arg('<p class="a b">x  y'), arg('<P class="b a">x y</P>'), 0],
    ["but not for the element's attributes", arg('x'), arg('x').replace('a  b', 'a b'), 1],
  ]);

  test('embedded in an attribute', () => {
    const frame = (page) => html(`<iframe srcdoc="${escaped(page)}"></iframe>`);
    assert.equal(
      diff(frame('<p>a'), frame('<p> a</p>'), { within: [{ select: '@srcdoc', embedded: 'html' }] }).equal,
      true,
    );
  });

  test('the report shows the change in embedded markup, and not its respelling', () => {
    const sides = ['<q b="2" a="1"><t>old</t></q>', "<q a='1' b='2'><t>new</t></q>"].map((it) => xml(arg(it)));
    const report = String(diff(...sides, { within: [{ select: 'arg', embedded: 'xml' }] }));
    assert.match(report, /- <t>old<\/t>\n +\+ <t>new<\/t>/);
    assert.doesNotMatch(report, /b=/);
  });

  test('a wrong entry is refused', () => {
    for (const entry of [
      { tolerance: 1 },
      { select: 'a', tolerence: 1 },
      { select: 'a', embedded: 'json' },
      { select: '[' },
    ]) {
      assert.throws(() => diff(xml('<a/>'), xml('<a/>'), { within: [entry] }), {
        name: 'TypeError',
        message: /within/,
      });
    }
  });
});

// A reference that tries every order. A node is { name, space, value, children }, or one with `inner` markup as text.
const permutations = (list) =>
  list.length < 2 ? [list] : list.flatMap((it, at) => permutations(list.toSpliced(at, 1)).map((rest) => [it, ...rest]));
const subsequences = (list) => list.reduce((all, it) => all.flatMap((some) => [some, [...some, it]]), [[]]);

function matches(e, a, options, scope) {
  const spaceOf = ({ space }) =>
    options.ignoreNamespaces === true || options.ignoreNamespaces?.includes(space) ? '' : space;
  if (e.name !== a.name || spaceOf(e) !== spaceOf(a)) return false;
  const here = Object.assign({ ...scope }, ...options.within.filter((it) => it.select === e.name));
  const spelled = (text) => {
    const trimmed = here.whitespace === 'normalize' ? text.trim() : text;
    return here.collation ? trimmed.toLowerCase() : trimmed;
  };
  if (Math.abs(e.value - a.value) > (here.tolerance ?? 0) || spelled(e.word) !== spelled(a.word)) return false;
  if (e.inner) return here.embedded ? matches(e.inner, a.inner, options, here) : write(e.inner) === write(a.inner);
  const isPairs = e.name === options.unorderedPairs;
  const groups = ({ children }) =>
    children
      .flatMap((it, at) => (!isPairs ? [[it]] : at % 2 ? [] : [children.slice(at, at + 2)]))
      .map((group) => group.filter((it) => it.name !== options.ignore))
      .filter((group) => group.length > 0);
  const sameLength = (x, y, test) => x.length === y.length && x.every((it, at) => test(it, y[at]));
  const orders = isPairs || options.unordered ? permutations(groups(a)) : [groups(a)];
  return orders
    .flatMap((order) => (options.partial ? subsequences(order) : [order]))
    .some((order) => sameLength(groups(e), order, (x, y) => sameLength(x, y, (p, q) => matches(p, q, options, here))));
}

function write({ name, space, value, word, children, inner }) {
  const content = inner ? escaped(write(inner)) : children.map(write).join('');
  return `<${name} xmlns="${space}" v="${value}" w="${word}">${content}</${name}>`;
}

test('the options combine as a brute-force reference says', () => {
  const random = seeded(13);
  const maybe = (value) => (random.chance(0.5) ? value : undefined);
  const node = (depth, mayEmbed) => {
    const own = { space: random.pick(['u', 'u', 'v']), value: random.below(2), word: 'x', children: [] };
    if (mayEmbed && random.chance(0.1)) return { ...own, name: 'text', inner: { ...node(1, false), name: 'a' } };
    return {
      ...own,
      name: random.pick(['a', 'b', 'd', 'd', 'z']),
      children: depth ? random.several(4, () => node(depth - 1, mayEmbed)) : [],
    };
  };
  const edited = (it) => {
    const copy = { ...it, children: it.children.map(edited), inner: it.inner && edited(it.inner) };
    const edit = random.below(40);
    if (edit === 0) copy.value += 1;
    if (edit === 1) copy.space = random.pick(['u', 'v', 'w']);
    if (edit === 2) copy.word = random.pick(['X', ' x']);
    if (edit === 3) copy.children.reverse();
    if (edit === 4 && !copy.inner && copy.children.length < 4) copy.children.push(node(0, false));
    if (edit > 4 && edit < 9) copy.children.push(...copy.children.splice(0, 2));
    return copy;
  };
  const verdicts = [0, 0];
  for (let round = 0; round < 1500; round++) {
    const expected = { ...node(2, true), name: 'd', inner: undefined };
    const actual = edited(expected);
    const within = [
      maybe({ select: 'a', tolerance: 1 }),
      maybe({ select: 'b', tolerance: 0, collation: CASELESS }),
      maybe({ select: 'd', whitespace: 'normalize' }),
      { select: 'text', embedded: 'xml' },
    ].filter(Boolean);
    const options = {
      within,
      ignoreNamespaces: random.pick([undefined, true, ['u', 'v']]),
      unorderedPairs: maybe('d'),
      unordered: random.chance(0.3),
      partial: random.chance(0.3),
      ignore: random.chance(0.3) ? 'z' : undefined,
      tolerance: random.chance(0.2) ? 1 : undefined,
      keys: maybe(['v', 'a/@w']),
    };
    const wanted = matches(expected, actual, options, { tolerance: options.tolerance });
    const sources = [expected, actual].map(write);
    assert.equal(
      checkedDiff(...sources.map((it) => xml(it)), options).equal,
      wanted,
      [...sources, JSON.stringify(options)].join('\n'),
    );
    verdicts[Number(wanted)]++;
  }
  assert.ok(Math.min(...verdicts) > 300, String(verdicts));
});
