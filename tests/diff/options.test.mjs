// Each option both ways: what it forgives, and what it must still find.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, xml } from 'domeq';
import { table } from './table.mjs';

function option(format, options, rows) {
  const spelled = JSON.stringify(options, (_, value) => (value instanceof RegExp ? String(value) : value));
  describe(`${format} ${spelled}`, () => table(format, options, rows));
}

const values = (rows) =>
  rows.map(([why, a, b, count]) => [why, `<a k="${a}">${a}</a>`, `<a k="${b}">${b}</a>`, count * 2]);
const shadow = (content) => `<x-a><template shadowrootmode="open">${content}</template></x-a>`;

for (const ignore of ['time', { xpath: '//time' }, ['nav', { xpath: '/p/q | //time' }]]) {
  option('html', { ignore }, [
    ['on either side', '<p>a <time>1</time> b</p>', '<p>a b<time></time></p>', 0],
    [
      'in templates',
      '<template><template><time>1</time></template></template>',
      '<template><template></template></template>',
      0,
    ],
    ['in a shadow root', shadow('a<time>1</time>'), shadow('a<time>2</time>'), 0],
    ['not its neighbours', '<p><time>1</time>a</p>', '<p><time>2</time>b</p>', 1],
  ]);
}
option('html', { ignore: { xpath: '/p' } }, [
  ['a path from the root stays out of templates', '<template><p>1</p></template>', '<template><p>2</p></template>', 1],
]);
option('xml', { ignore: { xpath: '//s:b/@at | //s:c/text()' }, namespaces: { s: 'urn:s' } }, [
  ['attributes and text', '<a xmlns="urn:s"><b at="1"/><c>1</c></a>', '<a xmlns="urn:s"><b/><c>2</c></a>', 0],
  ['not in another namespace', '<a><b at="1"/></a>', '<a><b at="2"/></a>', 1],
]);
option('html', { ignoreChildren: 'time' }, [
  ['any content or none', '<p>a <time><b>1</b></time> b</p>', '<p>a <time></time> b</p>', 0],
  ['not its attributes', '<time id="a">1</time>', '<time id="b">2</time>', 1],
  ['not the element', '<p><time>1</time></p>', '<p></p>', 1],
  ['not the space before it', '<p>At <time>1</time></p>', '<p>At<time>2</time></p>', 1],
]);
option('html', { ignoreAttributes: ['title', /^data-v-/g] }, [
  ['names and RegExps', '<p title="a" data-v-1 data-v-2>', '<p data-v-3>', 0],
  ['not part of a name', '<p subtitle="a" data-x="1">', '<p subtitle="b" data-x="2">', 2],
]);

option('html', { ignoreAttributes: 'tabIndex' }, [['in any letter case', '<p tabindex="1">', '<p>', 0]]);
option('xml', { ignoreAttributes: 'Id' }, [['but not in XML', '<a id="1"/>', '<a/>', 1]]);

option('xml', { unordered: true }, [
  ['at every depth', '<a><b><c/><d/></b><e/></a>', '<a><e/><b><d/><c/></b></a>', 0],
  ['not between parents', '<a><b><c/></b><d/></a>', '<a><b/><d><c/></d></a>', 1],
  ['a repeat too many', '<a><b/><c/><b/></a>', '<a><c/><b/></a>', 1],
  [
    'the closest are paired',
    '<a><b><c>1</c><d>x</d></b><b><c>2</c><d>y</d></b></a>',
    '<a><b><d>y</d><c>3</c></b><b><d>x</d><c>4</c></b></a>',
    2,
  ],
]);
option('xml', { unordered: 'set' }, [
  ['the selected parents', '<a><set><b/><c/></set></a>', '<a><set><c/><b/></set></a>', 0],
  ['not their children', '<set><a><b/><c/></a></set>', '<set><a><c/><b/></a></set>', 1],
  ['not their siblings', '<a><set/><b/></a>', '<a><b/><set/></a>', 1],
]);
option('xml', { keys: ['sku'] }, [
  ['pair by an attribute', '<a><b sku="1">x</b><b sku="2">y</b></a>', '<a><b sku="1">y</b><b sku="2">x</b></a>', 2],
  ['pair by a child', '<a><b><sku>1</sku>x</b><b><sku>2</sku>y</b></a>', '<a><b><sku>2</sku>x</b></a>', 2],
  ['another key is another sibling', '<a><b sku="1">x</b></a>', '<a><b sku="2">x</b></a>', 2],
  ['order still counts', '<a><b sku="1"/><b sku="2"/></a>', '<a><b sku="2"/><b sku="1"/></a>', 1],
]);

option(
  'xml',
  { tolerance: 0.1 },
  values([
    ['at the bound', '1', '1.1', 0],
    ['past it', '1', '1.11', 1],
    ['signs and exponents', '-0.01 1e2', '+.01 100.05', 0],
    ['the sign counts', '-1', '1', 1],
    ['with a unit', 'translate(1.01px, 2)', 'translate(1px, 2.01)', 0],
    ['another unit', '1px', '1em', 1],
    ['a longer list', '1 2', '1 2 0', 1],
    ['compact path data', 'M1.5.5l2-.001z', 'M1.5.51l2 0z', 0],
    ['another command', 'M1 1L2 2', 'M1 1l2 2', 1],
    ['integers past a double', '9007199254740993', '9007199254740992', 1],
    ['a version', '1.2.3', '1.2.30', 1],
    ['an address', '10.0.0.1', '10.0.0.10', 1],
    ['no number', '0', 'NaN', 1],
  ]),
);
option(
  'xml',
  { tolerance: 5 },
  values([
    ['a name', 'item1', 'item2', 1],
    ['a name that starts like path data', 'M1', 'M2', 1],
    ['a colour', '#111', '#112', 1],
    ['a date', '2024-11-15', '2025-12-16', 1],
    ['a time', '2024-11-15T10:30:15Z', '2024-11-15T10:31:15Z', 1],
  ]),
);
option('xml', { tolerance: 0.15, unordered: true }, [
  [
    'a chain of near values',
    '<a><v>1.1</v><v>1.2</v><v>1.3</v><v>1.4</v><v>1.5</v></a>',
    '<a><v>1.4</v><v>1.3</v><v>1.2</v><v>1.1</v><v>1</v></a>',
    0,
  ],
  ['two that need the same one', '<a><v>1</v><v>1.1</v></a>', '<a><v>1.05</v><v>2</v></a>', 1],
]);
option('xml', { qnames: ['code', { xpath: '//@ref' }] }, [
  ['in text', '<code xmlns:p="urn:1">p:T</code>', '<code xmlns:q="urn:1">q:T</code>', 0],
  ['one spelling, two meanings', '<a xmlns:p="urn:1" ref="p:T"/>', '<a xmlns:p="urn:2" ref="p:T"/>', 1],
  ['not elsewhere', '<a xmlns:p="urn:1" k="p:T"/>', '<a xmlns:q="urn:1" k="q:T"/>', 1],
]);

const referring = (id, to = id) =>
  `<a href="#${to}" aria-describedby="fixed ${to}"></a><svg><g id="${id}" fill="url(#${to})"/></svg>`;
option('html', { generatedIds: true }, [
  ['every sort of reference', referring('a'), referring('b'), 0],
  ['references that stayed behind', referring('a'), referring('b', 'a'), 3],
  ['swapped ids', '<i id=a></i><b id=b></b><label for=a>', '<i id=b></i><b id=a></b><label for=b>', 0],
  ['a reference to the other one', '<i id=a></i><b id=b></b><label for=a>', '<i id=b></i><b id=a></b><label for=a>', 1],
  ['two ids for one', '<i id=a></i><b id=a></b>', '<i id=c></i><b id=d></b>', 1],
  ['one id for two', '<i id=a></i><b id=b></b>', '<i id=c></i><b id=c></b>', 1],
  ['references to nothing', '<label for=a>', '<label for=b>', 1],
  ['a missing id', '<i id=a>', '<i>', 1],
  ['text is no reference', '<i id=a title=a>a', '<i id=b title=b>b', 2],
  ['another page', '<a id=a href="/p#a">', '<a id=b href="/p#b">', 1],
  ['one insertion', '<p id=a>x<p id=b>y', '<p id=a>new<p id=b>x<p id=c>y', 1],
  ['one move', '<div><p id=a>x</div><nav></nav><label for=a>', '<div></div><nav><p id=b>x</nav><label for=b>', 1],
]);
option('html', { generatedIds: /^:r/ }, [
  ['those that match', '<i id=":r1:"></i><b id="main">', '<i id=":r2:"></i><b id="main">', 0],
  ['not the others', '<b id="main">', '<b id="side">', 1],
  ['not one for the other', '<b id="main">', '<b id=":r1:">', 1],
]);
option('html', { generatedIds: true, unordered: true }, [
  [
    'siblings that only a reference tells apart',
    '<i id=a></i><i id=b></i><label for=b>',
    '<i id=c></i><i id=d></i><label for=c>',
    0,
  ],
]);

option('html', { generatedIds: true, partial: true }, [
  [
    'a further sibling that only its id tells apart',
    '<i id=a></i><label for=a>',
    '<i id=b></i><i id=c></i><label for=c>',
    0,
  ],
]);

option('html', { partial: true }, [
  ['further children anywhere', '<ul><li>b<li>d</ul>', '<ul><li>a<li>b<li>c<li>d<li>e</ul>', 0],
  ['further children beside text', '<p>Save</p>', '<p><img> Save <b>now</b></p>', 0],
  ['the first fit is not the only one', '<p><b></b></p><p><b>1</b></p>', '<p></p><p><b>2</b></p><p><b>1</b></p>', 0],
  ['not fewer children', '<ul><li>a<li>a</ul>', '<ul><li>a</ul>', 1],
  ['not fewer classes', '<p class="a b">', '<p class="a bb">', 1],
  ['not fewer attributes', '<p id=a>', '<p title=a>', 1],
  ['not another order', '<i></i><b></b>', '<b></b><u></u><i></i>', 1],
  ['not a further space alone', '<p>a<b>x</b></p>', '<p>a <b>x</b></p>', 1],
  ['not longer text', '<p>Save</p>', '<p>Saved</p>', 1],
  ['not deeper down', '<div><b>a</b></div>', '<div><p><b>a</b></p></div>', 1],
  ['one edit among further children', '<ul><li>pear<li>plum</ul>', '<ul><li>fig<li>pear<li>plums<li>lime</ul>', 1],
]);
option('xml', { partial: true, unordered: true }, [
  ['a true matching', '<a><b/><b k="1"/></a>', '<a><b k="1"/><b k="2"/></a>', 0],
  ['one for two', '<a><b k="1"/><b j="1"/></a>', '<a><b k="1" j="1"/><c/></a>', 1],
]);

option('html', { optionalBreaks: true }, [
  ['a space', '<b>a</b>\n<b>b</b>', '<b>a</b> <b>b</b>', 0],
  ['inside an inline element', '<p>a<b>\n<i>b</i>\n</b>c</p>', '<p>a<b><i>b</i></b>c</p>', 0],
  ['nothing, before another space', '<b>a</b>\n<i> b</i>', '<b>a</b><i> b</i>', 0],
  ['a space, before another space', '<b>a</b>\n<i>\n  b\n</i>', '<b>a</b> <i>b</i>', 0],
  ['not that other space', '<b>a</b>\n<i> b</i>', '<b>a</b><i>b</i>', 1],
  ['not in actual', '<b>a</b><b>b</b>', '<b>a</b>\n<b>b</b>', 1],
  ['not beside words', '<p>a\n<b>b</b></p>', '<p>a<b>b</b></p>', 1],
  ['not in pre', '<pre><b>a</b>\n<b>b</b></pre>', '<pre><b>a</b><b>b</b></pre>', 1],
  ['not for text', '<b>a</b>\n<b>b</b>', '<b>a</b>,<b>b</b>', 1],
  ['one edit among breaks', '<b>a</b>\n<b>b</b>\n<b>c</b>', '<b>a</b> <b>x</b><b>c</b>', 1],
]);

option('html', { formState: true }, [
  ['an empty value is none', '<input value="">', '<input>', 0],
  ['the first option is selected', '<select><option selected>a<option>b', '<select><option>a<option>b', 0],
  ['a value', '<input value="a">', '<input value="b">', 1],
  ['a text area', '<textarea>a</textarea>', '<textarea></textarea>', 1],
]);

option('xml', { comments: true, processingInstructions: false }, [
  ['comments', '<a><!--x--></a>', '<a/>', 1],
  ['instructions', '<a><?x?></a>', '<a/>', 0],
]);
option('xml', { types: { price: 'xs:decimal', '@on': 'xs:date' } }, [
  ['by value', '<price on="2024-01-01Z">1.50</price>', '<price on="2024-01-01+00:00">1.5</price>', 0],
  ['another value', '<price>1.50</price>', '<price>1.51</price>', 1],
]);
option('xml', { namespacePrefixes: true }, [['prefixes', '<p:a xmlns:p="urn:1"/>', '<q:a xmlns:q="urn:1"/>', 1]]);
option(
  'xml',
  { normalizationForm: 'NFC' },
  values([
    ['accents', '\u00E9', 'e\u0301', 0],
    ['not none', '\u00E9', 'e', 1],
  ]),
);
option('html', { rules: 'dom3' }, [
  ['all as written', '<p class="a b">a <!--x--></p>', '<p class="b a">a<!--y--></p>', 3],
]);

test('itemsEqual sees joined text whole', () => {
  const itemsEqual = (a, b) => (a.nodeType === 3 ? a.nodeValue.toLowerCase() === b.nodeValue.toLowerCase() : undefined);
  const isEqual = (source) => diff(xml('<a>x<![CDATA[y]]></a>'), xml(source), { itemsEqual }).equal;
  assert.deepEqual(['<a>XY</a>', '<a>x<![CDATA[z]]></a>'].map(isEqual), [true, false]);
});
