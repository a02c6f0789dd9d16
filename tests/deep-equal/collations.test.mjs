import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deepEqual, xml, xs } from 'domeq';
import { comment } from '../support/nodes.mjs';
import { differ, sameOnlyWith } from './checks.mjs';

const FUNCTIONS = 'http://www.w3.org/2005/xpath-functions/collation/';
const ASCII = { collation: `${FUNCTIONS}html-ascii-case-insensitive` };
const uca = (parameters) => ({ collation: `http://www.w3.org/2013/collation/UCA${parameters && `?${parameters}`}` });

test('codepoint and html-ascii-case-insensitive', () => {
  assert.equal(deepEqual('a', 'A', `${FUNCTIONS}codepoint`), false);
  assert.equal(deepEqual('a', 'A', ASCII.collation), true);
  differ('é', 'É', ASCII);
  differ('k', '\u212A', ASCII);
});

for (const [parameters, equal, unequal] of [
  ['', ['é', 'e\u0301'], ['a', 'A']],
  ['strength=primary', ['résumé', 'RESUME'], ['a-b', 'ab']],
  ['strength=1;caseLevel=yes', ['é', 'e'], ['e', 'E']],
  ['strength=secondary', ['é', 'É'], ['é', 'e']],
  ['strength=identical', ['é', 'e\u0301'], ['a\u200Db', 'ab']],
  ['lang=sv;strength=primary', ['ä', 'Ä'], ['ä', 'a']],
  ['lang=tr;strength=secondary', ['I', 'ı'], ['I', 'i']],
  ['numeric=yes', ['a01', 'a1'], ['a10', 'a1']],
  ['alternate=shifted', ['a-b c', 'abc'], ['a+b', 'ab']],
  ['alternate=shifted;strength=4', ['é', 'e\u0301'], ['a-b', 'ab']],
  ['alternate=blanked;strength=4', ['a-b', 'ab'], ['a', 'A']],
  ['alternate=shifted;maxVariable=space;fallback=no', ['a b', 'ab'], ['a-b', 'ab']],
  ['alternate=shifted;maxVariable=space;numeric=yes', ['1 2', '01 2'], ['1 2', '12']],
  ['unknown=1;strength=9', ['é', 'e\u0301'], ['a', 'A']],
]) {
  test(`UCA?${parameters}`, () => {
    sameOnlyWith(uca(parameters), ...equal);
    differ(...unequal, uca(parameters));
  });
}

test('an unknown collation is FOCH0002, whatever is compared', () => {
  const refused = ['unknown=1', 'strength=9', 'lang=qq'].map((it) => uca(`${it};fallback=no`).collation);
  for (const uri of ['', 'codepoint', 'urn:none', `${uca('').collation}X`, ...refused]) {
    assert.throws(() => deepEqual([], [], uri), { name: 'DomeqError', code: 'FOCH0002' }, uri);
  }
});

for (const collation of [ASCII, uca('strength=primary')]) {
  test(`${collation.collation} applies to text, comments and values`, () => {
    sameOnlyWith(collation, xml('<a b="x">y</a>'), xml('<a b="X">Y</a>'));
    sameOnlyWith(collation, comment('x'), comment('X'));
    sameOnlyWith(collation, { a: [xs.anyURI('x')] }, { a: ['X'] });
    sameOnlyWith(collation, xml('<a>x y</a>'), xml('<a>X  Y</a>'), { types: { a: 'xs:token*' } });
    sameOnlyWith(collation, ['a', 'B'], ['b', 'A'], { ordered: false });
  });

  test(`${collation.collation} never applies to names`, () => {
    const options = { ...collation, processingInstructions: true, namespacePrefixes: true, types: { q: 'xs:QName' } };
    for (const source of [
      '<x/>',
      '<a x=""/>',
      '<a xmlns="urn:x"/>',
      '<x:a xmlns:x="u"/>',
      '<a><?x?></a>',
      '<q>x</q>',
      '<!DOCTYPE a SYSTEM "a"><a>&x;</a>',
      '<!DOCTYPE a SYSTEM "a"><a b="&x;"/>',
    ]) {
      differ(xml(source), xml(source.replace(/x\b/g, 'X')), options);
    }
    differ({ a: 1 }, { A: 1 }, collation);
    differ(xs.QName('', 'a'), xs.QName('', 'A'), collation);
    differ(...['urn:x', 'urn:X'].map((nodeValue) => ({ nodeType: 13, nodeName: 'p', nodeValue })), collation);
    differ('\uD800', '\uD801', collation);
  });
}
