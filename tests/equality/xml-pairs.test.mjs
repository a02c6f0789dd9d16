// Generated pairs, with verdicts from Xerces (dom3), Chromium (whatwg) and Saxon (xpath31).
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { BROWSERS, usePage } from '../support/browser.mjs';
import { needsData, readSuite } from '../support/data.mjs';
import { DOMS } from '../support/doms.mjs';
import { FORMS, failures } from './xml-pairs.mjs';

const pairs = needsData.skip ? [] : readSuite('xml-pairs');
const combinations = (forms) => forms.flatMap((left) => forms.map((right) => [left, right]));
const assertNone = (failed) => assert.deepEqual(failed.slice(0, 3), [], JSON.stringify([failed.length, failed[0]]));

describe('xml-pairs in Node', needsData, () => {
  for (const [left, right] of combinations(['markup', 'bytes', 'json'])) {
    test(`${left} and ${right}`, () => assertNone(failures(pairs, FORMS[left], FORMS[right])));
  }

  // These parsers do not all apply a DTD's attribute defaults.
  const withoutDefaults = pairs.filter(({ left, right }) => !(left + right).includes('<!ATTLIST'));
  for (const name of ['jsdom', 'xmldom', 'slimdom']) {
    test(`${name} and itself, and markup`, () => {
      const { parseXml } = DOMS[name];
      assertNone(failures(withoutDefaults, parseXml, parseXml, { seesSubset: false }));
      assertNone(failures(withoutDefaults, parseXml, FORMS.markup, { seesSubset: false }));
    });
  }
});

for (const browser of BROWSERS) {
  describe(`xml-pairs in ${browser}`, needsData, () => {
    const evaluate = usePage(browser);
    const mixes = ['live', 'markup', 'json', 'json of live'].map((form) => ['live', form]);
    for (const [left, right] of [...mixes, ['markup', 'live'], ['json', 'live']]) {
      test(`${left} and ${right}`, async () => {
        const script = async ([pairs, left, right]) => {
          const { FORMS, failures } = await import('/tests/equality/xml-pairs.mjs');
          return failures(pairs, FORMS[left], FORMS[right], { seesSubset: false });
        };
        assertNone(await evaluate(script, [pairs, left, right]));
      });
    }
  });
}
