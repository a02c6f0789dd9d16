// The html rules against Chromium's layout: what we call equal it must lay out alike, and we may be wrong the other way
// only now and then. LAYOUT_SEED and LAYOUT_PAIRS choose another run.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { diff, html } from 'domeq';
import { JSDOM } from 'jsdom';
import { usePage } from '../support/browser.mjs';
import { seeded } from '../support/random.mjs';
import oracle from './layout-oracle.cjs';
import { oddPairs } from './odd-layouts.mjs';

const SEED = Number(process.env.LAYOUT_SEED ?? 1);
const COUNT = Number(process.env.LAYOUT_PAIRS ?? 400);

/** Puts the sheet in the head and the rest in two containers. Also runs in the browser, so it takes what it uses. */
function liveVerdicts(pairs, document, diff) {
  const sheet = document.head.appendChild(document.createElement('style'));
  const verdicts = pairs.map((pair) => {
    const hosts = pair.map((source) => {
      const host = document.body.appendChild(document.createElement('div'));
      host.innerHTML = source;
      const own = host.querySelector(':scope > style');
      sheet.textContent = own?.textContent ?? '';
      own?.replaceWith(document.createElement('script'));
      return host;
    });
    const { equal } = diff(...hosts);
    for (const host of hosts) host.remove();
    return equal;
  });
  sheet.remove();
  return verdicts;
}

describe('judged by the layout of Chromium', () => {
  const evaluate = usePage('chromium');
  const inChromium = (pairs) =>
    evaluate(`import('domeq').then(({ diff }) => (${liveVerdicts})(${JSON.stringify(pairs)}, document, diff))`);
  const asMarkup = (pairs) => pairs.map(([a, b]) => diff(html(a), html(b)).equal);
  const inJsdom = (pairs) => liveVerdicts(pairs, new JSDOM('<!doctype html>').window.document, diff);

  async function check(context, pairs, ways, mostAlarms) {
    const alike = await oracle.rendersAlike({ evaluate }, pairs);
    const total = alike.filter(Boolean).length;
    assert.ok(total > pairs.length / 5 && total < pairs.length, `${total} of ${pairs.length} are alike`);
    for (const [way, judge] of Object.entries(ways)) {
      const verdicts = await judge(pairs);
      const missed = pairs.filter((_, at) => verdicts[at] && !alike[at]).sort((a, b) => a[0].length - b[0].length);
      const alarms = pairs.filter((_, at) => !verdicts[at] && alike[at]).length;
      context.diagnostic(`${way}: ${missed.length} wrong "equal", ${alarms} wrong "unequal" of ${total} alike`);
      assert.deepEqual(missed.slice(0, 8), [], way);
      assert.ok(alarms <= total * mostAlarms, `${way}: ${alarms} false alarms in ${total}`);
    }
  }

  for (const kind of ['plain', 'inline', 'sheet']) {
    test(`ordinary pages, ${kind}`, (context) =>
      check(context, oracle.pairs(SEED, COUNT, kind), { asMarkup, inChromium, inJsdom }, 0.08));
  }

  test('a space that collapses to nothing, but changes the height of a line', async () => {
    const pairs = [
      '<h2>Tea café <small>%<b>and milk</b></small></h2>',
      '<p>Tea and milk <sup>%<b>and more</b></sup></p>',
      '<h2 style="display:contents"><img width="9" height="9">%</h2>',
    ].map((page) => [page.replace('%', ' '), page.replace('%', '')]);
    const unequal = pairs.map(() => false);
    assert.deepEqual(await oracle.rendersAlike({ evaluate }, pairs), unequal);
    for (const judge of [asMarkup, inChromium, inJsdom]) assert.deepEqual(await judge(pairs), unequal);
  });

  // Much of this is unsure on purpose, so it gets more false alarms.
  test('odd elements and rules', (context) => check(context, oddPairs(seeded(SEED), COUNT * 2), { asMarkup }, 0.5));
});
