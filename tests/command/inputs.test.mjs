import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { commandAmong } from './command.mjs';

const TREE = JSON.stringify({ nodeType: 1, nodeName: 'a', childNodes: [{ nodeType: 3, nodeValue: 'é' }] });
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

const domeq = commandAmong({
  'a.xml': '<a>é</a>',
  'b.xml': '<a>e</a>',
  'utf16.xml': utf16('<a>é</a>'),
  'latin1.xml': Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1'),
  'tree.json': TREE,
  'bom.json': `\uFEFF${TREE}`,
  'utf16.json': utf16(TREE),
  'utf16be-tree': utf16(TREE).swap16(),
  'latin1.json': Buffer.from(TREE, 'latin1'),
  'P.HTM': '<p>x<br>',
  page: '<!-- saved -->\n<!DOCTYPE html><p>x<br>',
  'utf16-page': utf16('<!doctype html><P>x<br/></P>'),
  fragment: '<p>x<br>',
  'broken.xml': '<a>\n<b></a>',
  'empty.xml': '',
  'cut.json': '{\n"nodeType": 1,,',
  'other.json': '{"name": "x"}',
  'invalid.json': '{"nodeType": 1, "nodeName": "a", "childNodes": [{"nodeType": 99}]}',
  'folder/file': '',
});

describe('formats and encodings', { concurrency: 2 }, () => {
  const EQUAL = [
    ...['utf16.xml', 'latin1.xml', 'tree.json', 'bom.json', 'utf16.json', 'utf16be-tree'].map((it) => [`a.xml ${it}`]),
    ['--actual-encoding latin1 a.xml latin1.json'],
    ['page utf16-page'],
    ['P.HTM fragment'],
    ['- a.xml', TREE],
    ['a.xml -', utf16('<a>é</a>')],
    ['- P.HTM', '<P>x<BR></P>'],
    ['--format html fragment -', '<P>x<BR></P>'],
    ['--format html broken.xml broken.xml'],
    ['/dev/null /dev/null'],
  ];
  for (const [args, input] of EQUAL) {
    test(args, async () => {
      const { status, stdout, stderr } = await domeq(args, { input });
      assert.deepEqual([status, stderr], [0, '']);
      assert.match(stdout, /^No differences/);
    });
  }

  test('a plain tree can differ', async () => assert.equal((await domeq('tree.json b.xml')).status, 1));

  test('/dev/null is a document with nothing in it', async () => {
    const kinds = async (args) => JSON.parse((await domeq(args)).stdout).differences.map(({ kind }) => kind);
    assert.deepEqual(await kinds('--json /dev/null a.xml'), ['added']);
    assert.deepEqual(await kinds('--json P.HTM /dev/null'), ['removed']);
  });
});

describe('trouble is one line and status 2', { concurrency: 2 }, () => {
  const TROUBLE = [
    [[], /two files/],
    ['a.xml', /two files, EXPECTED and ACTUAL, not 1/],
    ['--unordered a a.xml b.xml', /not 3 \(a value for --unordered goes after "="\)/],
    ['a.xml missing.xml', /missing\.xml: no such file/],
    ['--quiet folder a.xml', /folder: is a directory/],
    ['- -', /standard input .* only once/],
    ['--json a.xml broken.xml', /broken\.xml:2:4: the end tag/],
    ['broken.xml broken.xml', /broken\.xml:2:4/],
    ['a.xml empty.xml', /empty\.xml:1:1: .*no root element/],
    ['fragment fragment', /fragment:1:.*--format html/],
    ['a.xml cut.json', /cut\.json: malformed JSON: .*line 2, column 15/],
    ['a.xml other.json', /other\.json: .*not a plain tree/],
    ['tree.json invalid.json', /invalid\.json: .*childNodes\[0\]/],
    ['a.xml latin1.json', /latin1\.json: .*not valid utf-8.*--encoding/],
    ['--encoding nonsense a.xml b.xml', /"nonsense" is unknown; set --encoding/],
    ['--limits size=5 a.xml b.xml', /a\.xml: more than 5 bytes; raise --limits size=N/],
    ['--limits nodes=1 a.xml b.xml', /raise --limits nodes=N/],
    ['--limits width=1 a.xml b.xml', /--limits must be depth=N/],
    ['--nonsense a.xml b.xml', /unknown flag --nonsense/],
    ['--constructor a.xml b.xml', /unknown flag --constructor/],
    ['--rules=best a.xml b.xml', /--rules must be one of .*"best"/],
    ['--tolerance= a.xml b.xml', /--tolerance must be a number/],
    ['--partial=no a.xml b.xml', /--partial must be true, false or bare/],
    ['--ignore --json a.xml b.xml', /--ignore needs a value/],
    ['--ignore-children a[[ a.xml b.xml', /--ignore-children: .*selector/],
    ['--ignore //a[ a.xml b.xml', /--ignore: XPath:1:/],
    ['--ignore-attributes /(/ a.xml b.xml', /--ignore-attributes .*regular expression/],
    ['--implicit-timezone 9999 a.xml b.xml', /--implicit-timezone must be/],
    ['--types a=xs:date a.xml b.xml', /a\.xml:1:1: .*not a valid xs:date/],
    [['a.xml', 'x\x1B[2J\n\u202E.xml'], /x\\u001B\[2J\\n\\u202E\.xml: no such file/],
    [['--\x1B\n', 'a.xml', 'b.xml'], /unknown flag --\\u001B\\n;/],
  ];
  for (const [args, message] of TROUBLE) {
    test(JSON.stringify(args), async () => {
      const { status, stdout, stderr } = await domeq(args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^domeq: \P{Cc}+\n$/u);
      assert.match(stderr, message);
    });
  }
});
