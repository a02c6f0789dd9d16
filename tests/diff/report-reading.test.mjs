// What a report gives its reader: the data, the record that it belongs to, and no more lines than that takes.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, html, xml } from 'domeq';
import { checkedDiff } from './checks.mjs';

const compare = (a, b, options) => checkedDiff(xml(a), xml(b), options);
const report = (...given) => compare(...given).toString();
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const within = (name, children) => `<${name}>\n${children.join('\n')}\n</${name}>`;
const blocks = (shown) => shown.match(/^\d+\. .*/gm);
const pathIn = (shown) => /^ +at (.*) \(/m.exec(shown)[1];
const dict = (pairs) => `<dict>${pairs.map(([key, value]) => `<key>${key}</key>${value}`).join('')}</dict>`;

describe('an element is shown with its values', () => {
  const values = [...times(30, (n) => `value-${n}-`), 'long '.repeat(60)];
  const attributes = times(12, (n) => `attribute${n}="setting ${n}"`);
  const record = `<line ${attributes.join(' ')}>${values.map((it) => `<a><b><c>${it}</c></b></a>`).join('')}</line>`;
  const others = '<x/><y/>';

  for (const [kind, a, b] of [
    ['added', '', record],
    ['removed', record, ''],
    ['moved', record + others, others + record],
  ]) {
    test(kind, () => {
      const shown = report(`<r>${a}</r>`, `<r>${b}</r>`);
      assert.deepEqual(blocks(shown), [`1. Element <line> in <r> was ${kind}`]);
      for (const value of [...values, ...attributes]) assert.ok(shown.includes(value), value);
    });
  }

  test('a huge one says how much is left out', () => {
    const rows = times(5000, (n) => `<v n="${n}"/>`);
    const shown = report('<r/>', `<r>${within('big', rows)}</r>`);
    const [written, leftOut] = [shown.match(/<v /g).length, Number(/… \((\d+) more nodes\)/.exec(shown)[1])];
    assert.ok(written < 150);
    assert.equal(written + leftOut, 5000);
    assert.match(report('<r/>', `<r><t>${'é'.repeat(1500)}</t></r>`), /é{1000}… \(500 more characters\)<\/t>/);
  });

  test('a deep one is bounded', () => {
    const shown = report('<r/>', `<r>${'<d>'.repeat(900)}${'</d>'.repeat(900)}</r>`);
    assert.ok(shown.split('\n').length < 150);
  });
});

describe('a path names the record', () => {
  for (const [path, other, record] of [
    ["/r/e[@name='b']/v/text()", '<e name="a"/>', '<e name="b"><v>$</v></e>'],
    ["/r/e[@p:Key='b']/@v", '<e p:Key="a"/>', '<e p:Key="b" v="$"/>'],
    ["/r/e[p:ID='2']/v/text()", '<e><p:ID>1</p:ID></e>', '<e><p:ID>2</p:ID><v>$</v></e>'],
    ["/r/e[@order-id='2']/@v", '<e order-id="1"/>', '<e order-id="2" v="$"/>'],
    ["/r/e[sku='b']/@v", '<e name="x"><sku>a</sku></e>', '<e name="x" v="$"><sku>b</sku></e>'],
    ["/r/e[artifactId='b']/@v", '<e/>', '<e v="$"><groupId>g</groupId><artifactId>b</artifactId></e>'],
    ["/r/entries/entry[code='b']/@v", '', '<entries><entry v="$"><code>b</code></entry></entries>'],
    ['/r/e[2]/@v', '<e name="x"/>', '<e name="x" v="$"/>'],
    ['/r/e[2]/@v', '<e valid="no"/>', '<e valid="yes" v="$"/>'],
    ['/r/e[2]/@name', '<e name="a"/>', '<e name="$"/>'],
  ]) {
    const side = (value) => `<r xmlns="urn:r" xmlns:p="urn:p">${other}${record.replace('$', value)}</r>`;
    test(path, () => assert.equal(pathIn(report(side('old'), side('new'))), path));
  }

  test('and the property stays an XPath for evaluate', () => {
    const side = (value) => `<r xmlns="urn:r"><e name="a"/><e name="b" v="${value}"/></r>`;
    assert.equal(compare(side(1), side(2)).differences[0].actual.path, '/*:r/*:e[2]/@v');
  });

  test('a position that both sides share is given once', () => {
    assert.match(report('<a>1</a>', '<a>2</a>'), /at \/a\/text\(\) \(line 1:4\)\n/);
  });
});

describe('labels and values', () => {
  const settings = (...values) => dict(values.map((value, at) => [`K${at}`, `<${value}/>`]));

  test('a value is named by its labels', () => {
    const side = (value) => dict([['Outer', dict([['Inner', `<string>${value}</string>`]])]]);
    assert.match(report(side('a'), side('b')), /^ +under "Outer" > "Inner"$/m);
    const list = (last) => html(`<dl><dt>Name<dd>Kim<dt>Pets<dd>cat<dd>${last}</dl>`);
    assert.match(`${checkedDiff(list('dog'), list('fish'))}`, /^ +under "Pets"$/m);
  });

  test('flipped settings are changes, each under its own label, however many', () => {
    const flips = (first) => times(8, (n) => (n % 2 === first ? 'true' : 'false'));
    const found = compare(settings(...flips(0)), settings(...flips(1)));
    assert.deepEqual(new Set(found.differences.map(({ kind }) => kind)), new Set(['changed']));
    assert.equal(`${found}`.match(/under "K\d"/g).length, 8);
    assert.doesNotMatch(`${found}`, /option/);
  });

  test('an equal value under another label is no move', () => {
    const [a, b, kept] = [
      ['A', '<true/>'],
      ['B', '<true/>'],
      ['Kept', '<string>x</string>'],
    ];
    const kinds = compare(dict([a, kept]), dict([kept, b])).differences.map(({ kind }) => kind);
    assert.deepEqual(kinds, ['removed', 'removed', 'added', 'added']);
  });

  test('unordered is not proposed for them', () => {
    for (const [label, value] of [
      ['key', 'string'],
      ['dt', 'dd'],
      ['q', 'a'],
    ]) {
      const side = (...values) =>
        within(
          'r',
          values.map((it, at) => `<${label}>${at}</${label}><${value}>${it}</${value}>`),
        );
      assert.doesNotMatch(report(side('x', 'y'), side('y', 'x')), /unordered:/);
    }
  });

  test('unorderedPairs is, where whole pairs moved', () => {
    const pairs = [
      ['A', '<true/>'],
      ['B', '<false/>'],
    ];
    assert.match(report(dict(pairs), dict(pairs.toReversed())), /equal with the option unorderedPairs: 'dict'\.$/);
  });

  test('unordered is, for a list beside them', () => {
    const side = (items) =>
      dict([
        ['List', `<array>${items}</array>`],
        ['On', '<true/>'],
      ]);
    assert.match(report(side('<a/><b/>'), side('<b/><a/>')), /equal with the option unordered: 'array'\.$/);
  });
});

describe('adjacent siblings share a block', () => {
  const strings = (count) =>
    within(
      'r',
      times(count, (n) => `<s name="s${n}">Text ${n}</s>`),
    );

  test('and take a line each', () => {
    for (const [kind, found] of [
      ['added', compare(strings(2), strings(21))],
      ['removed', compare(strings(21), strings(2))],
    ]) {
      assert.equal(found.differences.length, 19);
      assert.deepEqual(blocks(`${found}`), [`1. Element <s> in <r> was ${kind}, with its next 18 siblings`]);
      assert.equal(`${found}`.split('\n').length, 5 + 19);
    }
  });

  test('of which toString writes as many as it is asked for', () => {
    assert.match(compare(strings(2), strings(21)).toString({ maxDifferences: 3 }), /Text 4<\/s>\n\n… and 16 more\.$/);
  });

  test('unless something lies between', () => {
    assert.equal(blocks(report('<r><b/></r>', '<r><a/><b/><c/></r>')).length, 2);
  });
});

describe('a repeated change is shown once', () => {
  const names = times(40, (n) => `item ${n * 7}`);

  for (const [option, options, row] of [
    ["ignoreAttributes: 'r'", { ignoreAttributes: 'r' }, (name, n) => `<row r="${n}">${name}</row>`],
    ["ignoreAttributes: 'id'", { ignoreAttributes: 'id' }, (name, n) => `<row id="row${n}"><v>${name}</v></row>`],
    [
      "ignoreChildren: 'row > No'",
      { ignoreChildren: 'row > No' },
      (name, n) => `<row><No>${n}</No><v>${name}</v></row>`,
    ],
  ]) {
    test(`renumbered rows, with ${option}`, () => {
      const sides = [names, names.toSpliced(10, 0, 'new')].map((all) => within('t', all.map(row)));
      const found = compare(...sides);
      assert.equal(found.differences.length, 31);
      const [added, renumbered, ...rest] = blocks(`${found}`);
      assert.deepEqual([added, rest], ['1. Element <row> in <t> was added', []]);
      assert.match(renumbered, /\(30 times, each by \+1\)$/);
      assert.ok(`${found}`.includes(`The option ${option} would overlook these.`));
      assert.equal(compare(...sides, options).differences.length, 1);
      assert.match(found.toString({ maxDifferences: 1 }), /… and 30 more\.$/);
    });
  }

  test('numbered rows whose flags changed are not taken for renumbered', () => {
    const side = (first) =>
      within(
        't',
        times(40, (n) => `<row id="${n}">${n % 2 === first}</row>`),
      );
    assert.ok(compare(side(0), side(1)).differences.every(({ actual }) => actual.nodeType === 3));
  });

  test('different changes are all shown', () => {
    const side = (factor) =>
      within(
        't',
        times(12, (n) => `<row><v>item ${n}</v><price>${(n + 1) * factor}</price></row>`),
      );
    assert.equal(blocks(report(side(100), side(103))).length, 12);
  });

  test('a name from the document is quoted for JavaScript and for a shell', () => {
    const sides = ['', '<a.b/>'].map((extra) =>
      within(
        't',
        times(6, (n) => `<row><v>${n}</v>${extra}</row>`),
      ),
    );
    const found = compare(...sides);
    assert.ok(`${found}`.includes(String.raw`option ignore: 'row > a\\.b' would`));
    assert.ok(found.toString({ flags: true }).includes(String.raw`flag --ignore='row > a\.b' would`));
    assert.ok(compare(...sides, { ignore: 'row > a\\.b' }).equal);
  });

  test('and left out where it is no XML name', () => {
    const side = (value) => html(`<p $(x)'="${value}"></p>`.repeat(6));
    const shown = diff(side('a'), side('b')).toString({ flags: true });
    assert.match(shown, /\(6 times\)/);
    assert.doesNotMatch(shown, /flag/);
  });
});
