// What `whitespace: 'layout'` takes for indentation, and that the writer agrees. The pairs are model-labelled.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deepEqual, diff, toMarkup, toPlain, xml } from 'domeq';
import { seeded } from '../support/random.mjs';
import { table } from './table.mjs';

const svg = (content) => `<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`;

/** Each row's markup, beside the same without the blank text between its tags. */
const stripped = (rows) => rows.map(([why, source, count]) => [why, source, source.replace(/>\s+</g, '><'), count]);

table('xml', {}, [
  ...stripped([
    ['an empty container', '<a>\n\t<b>\n\t</b>\n</a>', 0],
    ['an empty container with a blank line', '<a>\n  <b>\n\n  </b>\n</a>', 0],
    ['an empty root', '<a>\n</a>', 0],
    ['a container of comments', '<a><b>\n  <!-- none -->\n</b></a>', 0],
    ['a break as a value', '<a>\n  <b>\n</b>\n</a>', 1],
    ['a break as a value, with no indentation around it', '<a><b>\n</b></a>', 1],
    ['a deeper end tag', '<a>\n  <b>\n   </b>\n</a>', 1],
    ['a space as a value in an indented list', '<a>\n  <b> </b>\n</a>', 1],
    ['records on one line', '<a>\n  <b/> <b/>\t<c/>\n</a>', 0],
    ['a space in a line that is not indented', '<p><b>a</b> <i>b</i>\n</p>', 1],
    ['a break deep in mixed content', '<p><i><u><b>a</b>\n<b>b</b></u></i>.</p>', 1],
    ['indentation beside mixed content', '<a>\n <p>x<b/></p>\n <c>\n  <d/>\n </c>\n</a>', 0],
    ['breaks around the spans of SVG text', svg('\n<text>\n <tspan>a</tspan>\n</text>\n'), 0],
    ['a break between them', svg('<text>\n <tspan>a</tspan>\n <tspan>b</tspan>\n</text>'), 1],
    ['a break within a link in SVG text', svg('<text><a><tspan>a</tspan>\n<tspan>b</tspan></a></text>'), 1],
    ['spans with no namespace', '<text><tspan>a</tspan>\n<tspan>b</tspan></text>', 1],
    ['another text element', '<text>\n<body/>\n<back/>\n</text>', 0],
  ]),
  ['a carriage return as a value', '<a>\n<b>&#13;\n</b>\n</a>', '<a><b/></a>', 1],
  ['carriage returns in indentation', '<a>&#13;\n <b>&#13;\n </b>&#13;\n</a>', '<a><b/></a>', 0],
  ['blank CDATA that lines up', '<a>\n<b><![CDATA[\n]]></b>\n</a>', '<a><b/></a>', 1],
  ['blank CDATA among elements', '<a><b/><![CDATA[\n]]><b/></a>', '<a><b/><b/></a>', 1],
]);

table('xml', { ignore: 'b' }, [['a container of ignored children', '<a><c>\n <b/>\n</c></a>', '<a><c/></a>', 0]]);

test('text that is split into several nodes lines up too', () => {
  const split = (node) =>
    node.nodeType === 3
      ? [...node.nodeValue].map((nodeValue) => ({ ...node, nodeValue }))
      : { ...node, childNodes: node.childNodes?.flatMap(split) };
  assert.equal(diff(split(toPlain(xml('<a>\n  <b>\n  </b>\n</a>'))), xml('<a><b/></a>')).equal, true);
});

test('normalize leaves no empty text, but under the XPath rules', () => {
  const [a, b] = [xml('<a xml:space="preserve"> <b> </b></a>'), xml('<a xml:space="preserve"><b/></a>')];
  assert.equal(diff(a, b, { whitespace: 'normalize' }).equal, true);
  assert.equal(diff(a, b, { whitespace: 'strip' }).equal, false);
  assert.equal(deepEqual(a, b, { whitespace: 'normalize', rules: 'xpath40' }), false);
});

test('indenting never changes a verdict, and a second time changes nothing', () => {
  const random = seeded(13);
  const BLANKS = ['', '', '\n', '\n', '\n ', '\n ', '\n  ', '\n\n ', ' ', '&#13;\n '];
  const LEAVES = ['<!--c-->', '<?p?>', '<![CDATA[]]>', '<![CDATA[\n]]>', 'x'];
  const NAMES = ['a', 'a', 'a', 'text', 'tspan', 'a xml:space="preserve"', 'p xmlns="http://www.w3.org/1999/xhtml"'];
  const content = (depth) =>
    random.several(depth, () => random.pick(BLANKS) + node(depth)).join('') + random.pick(BLANKS);
  const element = (depth, name = random.pick(NAMES)) => `<${name}>${content(depth - 1)}</${name.split(' ')[0]}>`;
  const node = (depth) => (random.chance(0.15) ? random.pick(LEAVES) : element(depth));
  for (let round = 0; round < 3000; round++) {
    const as = random.pick(['document', 'fragment']);
    const source = as === 'document' ? element(1 + random.below(4)) : content(3);
    const indented = toMarkup(xml(source, { as }), { indent: 1 });
    const about = JSON.stringify([source, indented]);
    assert.ok(
      diff(xml(source, { as }), xml(indented, { as }), { rules: 'xml', comments: random.chance(0.5) }).equal,
      about,
    );
    assert.equal(toMarkup(xml(indented, { as }), { indent: 1 }), indented, about);
  }
});

test('a stray word is one difference, though it makes all the indentation below it text', () => {
  const rows = '\n  <row>\n    <a>1</a>\n    <b>2</b>\n  </row>'.repeat(20);
  const [plain, stray] = ['', 'oops'].map((word) => xml(`<r>${rows}${word}${rows}\n</r>`));
  assert.equal(diff(plain, stray).differences.length, 1);
  assert.equal(diff(stray, plain).differences.length, 1);
});
