// A malformed doctype forces quirks mode, which its name and identifiers do not show.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, html, isEqualNode, toMarkup, toPlain, toTree } from 'domeq';
import { usePage } from '../support/browser.mjs';
import { throughJson } from '../support/nodes.mjs';

const STRICT = 'PUBLIC "-//W3C//DTD HTML 4.01//EN"';
const OLD = 'PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN"';
/** Each pair has the same name and identifiers. */
const PAIRS = [
  ['html x', 'html'],
  ['html PUBLIC', 'html'],
  [`html ${STRICT} x`, `html ${STRICT}`],
  ['html SYSTEM "about:legacy-compat', 'html SYSTEM "about:legacy-compat"'],
  ['html SYSTEM "about:legacy-compat" x', 'html SYSTEM "about:legacy-compat"'],
  [`html ${OLD} "loose.dtd`, `html ${OLD} "loose.dtd"`],
  [`html ${OLD} x`, `html ${OLD}`],
  [`html ${OLD} ""`, `html ${OLD}`],
  ['other x', 'other'],
].map((pair) => pair.map((doctype) => `<!DOCTYPE ${doctype}><p>a`));

describe("doctypes differ where Chromium's modes do", () => {
  const evaluate = usePage('chromium');
  for (const pair of PAIRS) {
    test(pair[0], async () => {
      const [[mode, live], [otherMode]] = await evaluate(async (pair) => {
        const { toPlain } = await import('domeq');
        const pages = pair.map((source) => new DOMParser().parseFromString(source, 'text/html'));
        return pages.map((page) => [page.compatMode, toPlain(page)]);
      }, pair);
      const [first, second] = pair.map((source) => html(source));
      for (const input of [first, live, throughJson(toPlain(first)), toTree(first), html(toMarkup(toTree(first)))]) {
        assert.equal(diff(input, first).equal, true);
        assert.equal(diff(input, second).equal, mode === otherMode);
        for (const rules of ['dom3', 'whatwg']) {
          assert.equal(isEqualNode(input, second, { rules }) && diff(input, second, { rules }).equal, true);
        }
      }
    });
  }
});

test('the report names the mode', () => {
  assert.match(String(diff(html('<!DOCTYPE html>'), html('<!DOCTYPE html x>'))), /rendering mode.*quirks/s);
});
