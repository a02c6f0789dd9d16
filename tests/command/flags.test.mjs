import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { root } from '../../scripts/lib/process.mjs';
import { commandAmong } from './command.mjs';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const list = (...items) => `<r>${items.map((item) => `<i>${item}</i>`).join('')}</r>`;
const PLAIN_SPLIT = JSON.stringify({
  nodeType: 1,
  nodeName: 'a',
  childNodes: ['x', 'y'].map((nodeValue) => ({ nodeType: 3, nodeValue })),
});

// Each row's last flag turns the verdict: [flags, the status with it, expected, actual].
const ROWS = [
  ['--rules=dom3', 1, '<a>x</a>', '<a><![CDATA[x]]></a>'],
  ['--whitespace=normalize', 0, '<a>x y</a>', '<a> x  y</a>'],
  ['--ignore=b --ignore=//c', 0, '<a><b/></a>', '<a><c/></a>'],
  ['--namespace=p=urn:x?y=z --ignore=xpath:descendant::p:b', 0, '<a><b xmlns="urn:x?y=z"/></a>', '<a/>'],
  ['--ignore-children=b', 0, '<a><b>1</b></a>', '<a><b>2</b></a>'],
  ['--ignore-attributes=x,y --ignore-attribute=/^DATA-\\d{1,2}$/i', 0, '<a x="1" data-1=""/>', '<a y="1"/>'],
  ['--ignore-classes=x,y --ignore-class=/^css-/', 0, '<a class="x b css-1"/>', '<a class="b y"/>'],
  ['--unordered', 0, list(1, 2), list(2, 1)],
  ['--unordered=other --unordered=r', 0, list(1, 2), list(2, 1)],
  ['--unordered --no-unordered', 1, list(1, 2), list(2, 1)],
  ['--unordered-elements=other,r', 0, list(1, 2), list(2, 1)],
  ['--tolerance=1e-1', 0, list(1), list(1.05)],
  ['--partial', 0, list(1), list(1, 2)],
  ['--generated-ids', 0, '<a id="r1"/>', '<a id="r2"/>'],
  ['--generated-ids=^x --generated-ids=^r', 0, '<a id="r1"/>', '<a id="r2"/>'],
  ['--generated-ids --id-attributes=k --id-references=to', 0, '<a k="1" to="1"/>', '<a k="2" to="2"/>'],
  ['--format=html --optional-breaks', 0, '<b>x</b>\n<b>y</b>', '<b>x</b><b>y</b>'],
  ['--qnames=//@t', 0, '<a xmlns:p="u" t="p:x"/>', '<a xmlns:q="u" t="q:x"/>'],
  ['--comments', 1, '<a><!--x--></a>', '<a/>'],
  ['--no-processing-instructions', 0, '<a><?x?></a>', '<a/>'],
  ['--namespace-prefixes', 1, '<p:a xmlns:p="u"/>', '<a xmlns="u"/>'],
  ['--in-scope-namespaces=true', 1, '<a xmlns:p="u"/>', '<a/>'],
  ['--rules=dom3 --normalize', 0, PLAIN_SPLIT, '<a>xy</a>'],
  ['--collation=http://www.w3.org/2013/collation/UCA?strength=primary', 0, list('É'), list('e')],
  ['--normalization-form=NFC', 0, list('\u00E9'), list('e\u0301')],
  ['--types=i=xs:decimal', 0, list('1.0'), list('1.00')],
  ['--type=i=xs:decimal --no-typed-values', 1, list('1.0'), list('1.00')],
  ['--xsi-type', 0, `<a ${XSI} xsi:type="xs:int">1</a>`, `<a ${XSI} xsi:type="xs:int">01</a>`],
  ['--types=i=xs:time --implicit-timezone=-60', 0, list('12:00:00'), list('13:00:00Z')],
  ['--types=i=xs:time --timezones', 1, list('12:00:00-01:00'), list('13:00:00Z')],
  ['--limits=depth=9 --limit=nodes=2', 2, list(1), list(1)],
  ['--limits=entity-expansion=1', 2, '<!DOCTYPE a [<!ENTITY e "xyz">]><a>&e;</a>', '<a>xyz</a>'],
  ['--as=fragment', 0, '<a/><b/>', '<a/><b></b>'],
  ['--format=html --context=div', 0, '<td>x</td>', 'x'],
  [
    '--rules=dom3 --entity-references=keep',
    1,
    ...['&e;', 'x'].map((it) => `<!DOCTYPE a [<!ENTITY e "x">]><a>${it}</a>`),
  ],
  ['--resolve=urn:a=a.dtd', 0, '<!DOCTYPE a SYSTEM "urn:a"><a/>', '<a x="1"/>'],
  ['--encoding=windows-1252', 0, Buffer.from('<a>\x80</a>', 'latin1'), '<a>&#8364;</a>'],
  ['--actual-encoding=shift_jis', 0, '<a>あ</a>', Buffer.from('<a>\x82\xA0</a>', 'latin1')],
  ['--expected-encoding=shift_jis', 0, Buffer.from('<a>\x82\xA0</a>', 'latin1'), '<a>あ</a>'],
  ['--actual-format=xml --expected-format=html', 0, '<BR>', '<br xmlns="http://www.w3.org/1999/xhtml"/>'],
];

describe('flags', { concurrency: 2 }, () => {
  for (const [line, status, expected, actual] of ROWS) {
    test(line, async () => {
      const domeq = commandAmong({ expected, actual, 'a.dtd': '<!ATTLIST a x CDATA "1">' });
      const args = ['expected', 'actual', ...line.split(' ')];
      const result = await domeq(args);
      assert.equal(result.status, status, result.stdout + result.stderr);
      assert.notEqual((await domeq(args.slice(0, -1))).status, status);
    });
  }

  const domeq = commandAmong({ a: list(1, 2), b: list(2, 1), '-c': list(3, 4), k: '<r><i k="z">1</i><i k="y"/></r>' });

  test('a value may be the next argument, and -- ends the flags', async () => {
    const { stdout } = await domeq('--implicit-timezone -60 --max-differences 1 --label one --label two -- a -c');
    assert.match(stdout, /^More than 1 difference .*expected: one, \+ actual: two/);
  });

  test('a report names a plain tree and an absent file too', async () => {
    const { stdout } = await domeq('--color --label a.json - /dev/null', { input: PLAIN_SPLIT });
    assert.match(stripVTControlCharacters(stdout), /^.* \(- expected: a\.json, \+ actual: \/dev\/null\)\n/);
  });

  test('--keys shows in paths', async () => {
    const { stdout } = await domeq('--keys k k -', { input: '<r><i k="z">2</i><i k="y"/></r>' });
    assert.match(stdout, /at \/r\/i\[@k='z'\]/);
  });

  test('a report suggests a flag where the library suggests an option', async () => {
    assert.match((await domeq('a b')).stdout, /equal with the flag --unordered\.\n$/);
  });

  test('--version is that of the package', async () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    assert.deepEqual(await domeq('--version'), { status: 0, stdout: `${version}\n`, stderr: '' });
  });

  test('the manual has every flag of --help', async () => {
    const { status, stdout } = await domeq('-h');
    assert.equal(status, 0);
    assert.match(stdout, /^Usage: domeq .*EXPECTED ACTUAL/);
    const manual = readFileSync(join(root, 'docs/command.md'), 'utf8');
    for (const flag of stdout.match(/(?<=^ {2}(-\w, )?)--[a-z-]+/gm)) assert.match(manual, RegExp(`\`${flag}[ \`[]`));
  });
});
