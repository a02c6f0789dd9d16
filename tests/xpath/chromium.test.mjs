import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { evaluate, xml } from 'domeq';
import { usePage } from '../support/browser.mjs';

/** Runs in the page. */
async function disagreements({ dialect, seeds }) {
  const { evaluate, html, xml } = await import('domeq');
  const { seeded } = await import('/tests/support/random.mjs');
  const { NAMESPACES: namespaces, randomDocument, randomExpression } = await import('/tests/xpath/generate.mjs');
  const theirs = (document, xpath, context) => {
    const result = document.evaluate(xpath, context, (prefix) => namespaces[prefix]);
    if (result.resultType < 4) return result[['numberValue', 'stringValue', 'booleanValue'][result.resultType - 1]];
    const sorted = document.evaluate(xpath, context, (prefix) => namespaces[prefix], 7);
    // After a union with an empty set Chromium can repeat nodes, which section 1 rules out.
    return [...new Set(Array.from({ length: sorted.snapshotLength }, (_, index) => sorted.snapshotItem(index)))];
  };
  const shown = (value) =>
    Array.isArray(value) ? value.map((node) => node.nodeName).join() : `${typeof value} ${value}`;
  // Section 5 leaves the order of one element's attributes open.
  const place = (node) => (node.nodeType === 2 ? node.ownerElement : node);
  const same = (a, b) =>
    Array.isArray(a)
      ? a.length === b.length && a.every((node, index) => b.includes(node) && place(node) === place(b[index]))
      : Object.is(a, b);
  const [found, tally] = [[], { expressions: 0, nonEmptySets: 0 }];
  for (let seed = 1; seed <= seeds; seed++) {
    const random = seeded(seed);
    const source = randomDocument(random, dialect);
    const document = new DOMParser().parseFromString(source, `text/${dialect}`);
    const contexts = theirs(document, '/ | //node()', document);
    for (let round = 0; round < 40; round++) {
      const [xpath, at] = [randomExpression(random, dialect), random.chance(0.2) ? 0 : random.below(contexts.length)];
      const [wanted, got] = [theirs(document, xpath, contexts[at]), evaluate(contexts[at], xpath, { namespaces })];
      const ofMarkup = at === 0 ? evaluate({ html, xml }[dialect](source), xpath, { namespaces }) : got;
      tally.expressions++;
      if (Array.isArray(wanted) && wanted.length > 0) tally.nonEmptySets++;
      if (!same(wanted, got) || shown(ofMarkup) !== shown(got)) {
        found.push({ seed, xpath, context: contexts[at].nodeName, wanted: shown(wanted), got: shown(got) });
      }
    }
  }
  return { found: found.sort((a, b) => a.xpath.length - b.xpath.length).slice(0, 25), ...tally };
}

describe('Chromium', () => {
  const inPage = usePage('chromium');

  for (const dialect of ['xml', 'html']) {
    test(`document.evaluate agrees on generated ${dialect} and expressions`, async (context) => {
      const seeds = Number(process.env.DOMEQ_SEEDS ?? 150);
      const { found, expressions, nonEmptySets } = await inPage(disagreements, { dialect, seeds });
      context.diagnostic(`${expressions} expressions, of which ${nonEmptySets} select nodes`);
      assert.deepEqual(found, []);
      assert.ok(nonEmptySets > expressions / 6);
    });
  }

  test('every kind of XPathResult and collection is an operand', async () => {
    const verdicts = await inPage(async () => {
      const { compare } = await import('domeq');
      document.body.innerHTML =
        '<p>1</p><p id="length">2</p><form>7<input name="nodeType"><input name="length"></form>';
      const result = (xpath, type) => document.evaluate(xpath, document, null, type);
      const sets = [0, 4, 5, 6, 7].map((type) => result('//p', type));
      sets.push(document.querySelectorAll('p'), document.getElementsByTagName('p'));
      return [
        ...sets.map((set) => compare(set, '=', 2) && compare(set, '=', 1) && !compare(set, '=', 3)),
        compare(result('//p', 9), '=', 1) && !compare(result('//p', 9), '=', 2),
        compare(result('//none', 8), '=', false),
        compare(result('count(//p)', 1), '=', '2.0'),
        compare(result('//p', 2), '!=', '1.0'),
        compare(result('//p', 3), '=', 'x'),
        compare(document.forms[0], '=', 7),
      ];
    });
    assert.deepEqual(verdicts, Array(13).fill(true));
  });

  // The reason, the document, the expression, and what XPath 1.0 makes of it.
  const DEPARTURES = [
    ['5.7: a text node never has a text node beside it', '<a>x<![CDATA[y]]></a>', 'count(/a/text())', 1],
    ['5.4: an element has a namespace node for each prefix', '<a xmlns:p="u"/>', 'count(/a/namespace::*)', 2],
    ['4.2: a number has the digits that tell it apart', '<a/>', 'string(1 div 3)', '0.3333333333333333'],
    ['4.2: a number is written with no exponent', '<a/>', 'string(1 div 10000000)', '0.0000001'],
    ['3.6: a character is a code point', '<a/>', 'string-length("😀")', 1],
    ['2: / is the root, from an attribute too', '<a k=""/>', 'count(//@k[/a])', 1],
    ['4.2: with no length, substring() runs to the end', '<a/>', 'substring("ab", -1 div 0)', 'ab'],
    ['4.1: a missing name is the empty string', '<a>x</a>', 'name(//text()) = ""', true],
    ['5: a doctype is not a node', '<!DOCTYPE a><a/>', 'count(/node())', 1],
    ['5.2.1: the DTD says what is an ID', '<!DOCTYPE a [<!ATTLIST a k ID #IMPLIED>]><a k="x"/>', 'count(id("x"))', 1],
  ];
  for (const [reason, source, xpath, wanted] of DEPARTURES) {
    test(`we depart from it by section ${reason}`, async (context) => {
      assert.equal(evaluate(xml(source), xpath), wanted);
      const ask = ([source, xpath]) => {
        const document = new DOMParser().parseFromString(source, 'text/xml');
        return document.evaluate(xpath, document, null, XPathResult.STRING_TYPE).stringValue;
      };
      context.diagnostic(`${xpath} is ${wanted}; Chromium says ${await inPage(ask, [source, xpath])}`);
    });
  }
});
