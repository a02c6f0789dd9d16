// The result and the report. `checkedDiff` also checks for control characters and for lines that look the same.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { contains, diff, html, xml } from 'domeq';
import { attribute, comment, element, instruction, text } from '../support/nodes.mjs';
import { checkedDiff } from './checks.mjs';

const report = (...given) => checkedDiff(...given).toString();
const signedLines = (shown) => shown.match(/^ +[-+] .*/gm).map((line) => line.trimStart());
const holding = (value) => element('a', [], [text(value)]);
const list = (items) => xml(`<a>${items.map((item) => `<b>${item}</b>`).join('')}</a>`);

test('a difference has its kind, message, values and places', () => {
  const found = diff(xml('<a>\n  <b id="x" k="1"/>\n</a>', { name: 'old.xml' }), xml('<a><b id="x" k="2"/></a>'));
  assert.deepEqual(found.differences, [
    {
      kind: 'changed',
      message: 'Attribute k of <b> changed from "1" to "2"',
      expected: { path: "/a/b[@id='x']/@k", nodeType: 2, value: '1', line: 2, column: 13 },
      actual: { path: "/a/b[@id='x']/@k", nodeType: 2, value: '2', line: 1, column: 14 },
    },
  ]);
  assert.equal(
    `${found}`,
    `1 difference under the xml rules (- expected: old.xml, + actual)

1. Attribute k of <b> changed from "1" to "2"
   at /a/b[@id='x']/@k (expected line 2:13, actual line 1:14)
   - <b k="1" …>
   + <b k="2" …>`,
  );
});

test('insertions, removals and moves are reported as such', () => {
  const { differences } = checkedDiff(list([...'abcdefg']), list([...'bcXdfga']));
  assert.deepEqual(
    differences.map(({ kind, expected, actual }) => [kind, (expected ?? actual).value]),
    [
      ['moved', '<b>a</b>'],
      ['added', '<b>X</b>'],
      ['removed', '<b>e</b>'],
    ],
  );
});

test('maxDifferences cuts the list, not the verdict', () => {
  const [a, b] = [list([1, 2, 3]), list([4, 5, 6])];
  const summary = (maxDifferences) => {
    const { equal, differences, truncated } = diff(a, b, { maxDifferences });
    return [equal, differences.length, truncated];
  };
  assert.deepEqual([0, 2, 3].map(summary), [
    [false, 0, true],
    [false, 2, true],
    [false, 3, false],
  ]);
  assert.match(report(a, b, { maxDifferences: 2 }), /^More than 2 differences/);
  assert.match(diff(a, b).toString({ maxDifferences: 1 }), /<b>4<\/b>\n\n… and 2 more\.$/);
});

describe('what cannot be seen is spelled out', () => {
  for (const [why, a, b, shownA, shownB] of [
    ['a trailing space', 'x', 'x ', 'x', 'x·'],
    ['a no-break space', '5 kg', '5\u00A0kg', '5·kg', '5\\u00A0kg'],
    ['a tab', 'x y', 'x\ty', 'x·y', 'x\\ty'],
    ['a line end', 'x\ny', 'x\r\ny', 'x\\ny', 'x\\r\\ny'],
    ['a break and its escape', 'x\ny', 'x\\ny', 'x\\ny', 'x\\\\ny'],
    ['a space and its dot', 'x y', 'x·y', 'x y', 'x\\u00B7y'],
    ['a zero-width space', 'xy', 'x\u200By', 'xy', 'x\\u200By'],
    ['two forms of an accent', '\u00E9', 'e\u0301', '\\u00E9', 'e\\u0301'],
    ['a Cyrillic letter', 'pay', 'p\u0430y', 'pay', 'p\\u0430y'],
    ['a ligature', 'fit', '\uFB01t', 'fit', '\\uFB01t'],
    ['lone surrogates', '\uD800', '\uD801', '\\uD800', '\\uD801'],
  ]) {
    test(why, () =>
      assert.deepEqual(signedLines(report(holding(a), holding(b))), [`- <a>${shownA}</a>`, `+ <a>${shownB}</a>`]),
    );
  }

  test('namespaces behind one prefix', () => {
    const shown = report(xml('<r xmlns:p="urn:1"><p:a/><p:b/></r>'), xml('<r xmlns:p="urn:2"><p:a/><p:b/></r>'));
    assert.deepEqual(signedLines(shown), ['- <p:a xmlns:p="urn:1">', '+ <p:a xmlns:p="urn:2">']);
  });

  test('names that look alike', () => {
    const shown = report(xml('<a><?pay x?></a>'), xml('<a><?p\u0430y x?></a>'));
    assert.deepEqual(signedLines(shown), ['- <?pay x?>', '+ <?p\\u0430y x?>']);
  });

  test('a lost space is shown between its neighbours', () => {
    const shown = report(html('<p><b>big</b> <i>cat</i></p>'), html('<p><b>big</b><i>cat</i></p>'));
    assert.deepEqual(signedLines(shown), ['- <p><b>big</b>·<i>cat</i></p>']);
  });
});

test('no control character gets through, wherever it is', () => {
  const hostile = '\x1b[2J\x01\x10\x9b\u202E';
  const nodes = [
    text(hostile),
    comment(hostile),
    instruction(hostile, hostile),
    element(hostile, [attribute(hostile, hostile)]),
  ];
  const trees = [
    ...nodes.map((node) => element('a', [], [node])),
    element('a', [attribute('id', hostile)]),
    element('a', [], [], hostile),
    holding('x'),
  ];
  for (const [a, b] of trees.flatMap((a) => trees.filter((b) => b !== a).map((b) => [a, b]))) {
    assert.match(report(a, b, { rules: 'dom3' }), /\\u001B/);
  }
  assert.match(report(xml('<a/>', { name: hostile }), xml('<b/>')), /\\u001B/);
});

test('changed words are marked in long text, and the rest is cut', () => {
  const around = (word) => holding(`${'far away '.repeat(50)}the ${word} fox${' and so on'.repeat(50)}`);
  const [removed, added] = signedLines(report(around('quick'), around('slow')));
  assert.match(removed, /^- <a>….{20,30}\[-quick-\].{20,30}…<\/a>$/);
  assert.match(added, / the \{\+slow\+\} fox /);
});

test('among many classes, the message names those that came and went', () => {
  const { differences } = diff(html('<p class="a b c old">'), html('<p class="new c b a">'));
  assert.equal(differences[0].message, 'Attribute class of <p> lost "old" and gained "new"');
});

test('colour is on request, and adds nothing else', () => {
  const found = diff(holding('x'), holding('y'));
  const coloured = found.toString({ color: true });
  assert.ok(coloured.includes('\x1b[31m- <a>') && coloured.includes('\x1b[32m+ <a>'));
  assert.equal(stripVTControlCharacters(coloured), `${found}`);
  assert.throws(() => found.toString({ colours: true }), TypeError);
});

test('a void element beside a change gets no end tag', () => {
  const label = (words) => html(`<label><input type="radio" name="time-zone">${words}</label>`);
  assert.deepEqual(signedLines(report(label('UTC'), label('Local'))), [
    '- <label>…<input …>UTC</label>',
    '+ <label>…<input …>Local</label>',
  ]);
});

test('a place in a template names it', () => {
  const [difference] = checkedDiff(
    html('<template><p>on</p></template>'),
    html('<template><p>off</p></template>'),
  ).differences;
  assert.equal(difference.message, 'Text in <p> in the template content of <template> changed from "on" to "off"');
  assert.equal(difference.actual.path, '/template/template-content()/p/text()');
});

describe('the report names the one option that would make them equal', () => {
  for (const [option, a, b, options] of [
    ['unordered: true', list([1, 2, 3]), list([3, 2, 1])],
    ["whitespace: 'layout'", xml('<a>\n<b/></a>'), xml('<a><b/></a>'), { rules: 'dom3' }],
    ["whitespace: 'strip'", xml('<a> <b/></a>'), xml('<a><b/></a>')],
    ["whitespace: 'normalize'", holding(' x'), holding('x')],
    ['optionalBreaks: true', html('<b>a</b>\n<b>b</b>'), html('<b>a</b><b>b</b>')],
    ['normalize: true', element('a', [], [text('x'), text('y')]), holding('xy'), { rules: 'dom3' }],
    ["normalizationForm: 'NFC'", holding('\u00E9'), holding('e\u0301')],
    ['comments: false', xml('<a><!--x--></a>'), xml('<a/>'), { rules: 'dom3' }],
    ['generatedIds: true', html('<label for=a></label><input id=a>'), html('<label for=b></label><input id=b>')],
  ]) {
    test(option, () =>
      assert.equal(report(a, b, options).split('\n').at(-1), `They are equal with the option ${option}.`),
    );
  }

  test('and none if none would', () => assert.doesNotMatch(report(list([1, 2, 3]), list([3, 2, 4])), /the option/));
});

describe('a search', () => {
  test('honours a pre around what it finds', () => {
    assert.equal(contains(html('<b>a b</b>'), html('<pre><b>a  b</b></pre><b>a  b</b>')).count, 1);
  });

  test('finds a run of siblings in any order', () => {
    assert.equal(contains(html('<b></b><i></i>'), html('<p><i></i><b></b></p>'), { unordered: true }).count, 1);
  });

  test('shows the text that it looked for as it was given', () => {
    assert.equal(
      contains(html('green tea'), html('<p>green sea</p>')).closest.differences[0].expected.value,
      'green tea',
    );
  });
});
