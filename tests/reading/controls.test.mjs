// Under `formState`, an untouched control equals its own markup and a changed one does not.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { expect as baseExpect } from '@playwright/test';
import * as domeq from 'domeq';
import { matchers } from 'domeq/playwright';
import { JSDOM } from 'jsdom';
import { launch, usePage } from '../support/browser.mjs';

const TYPED = {
  'text search tel password hidden submit reset button image unknown': 'x',
  email: 'x@example.com',
  url: 'http://example.com/',
  'number range': '1',
  color: '#123456',
  date: '2020-01-02',
  month: '2020-01',
  week: '2020-W02',
  time: '10:30',
  'datetime-local': '2020-01-02T10:30',
};
const VALUES = ['', 'value=""', 'value=" a&#10;b "', 'value="500"', 'value="#ABCDEF"', 'value="2020-01-01 10:00:00"'];
const RANGES = ['max=10', 'min=0 max=5', 'min=-9 max=2 step=3', 'max=2 step=0.3 min=0', 'max=5 step=any', 'min=200'];

/** Each row is a control's markup, and a change to its state if it can have one. */
const CONTROLS = [
  ...Object.entries(TYPED).flatMap(([types, value]) =>
    types.split(' ').flatMap((type) => VALUES.map((written) => [`<input type=${type} ${written}>`, { value }])),
  ),
  ...RANGES.map((limits) => [`<input type=range ${limits}>`, limits === 'min=200' ? undefined : { value: '0' }]),
  ['<input type=range max=10>', { value: '10' }],
  ['<input type=file>'],
  ['<input type=file value=a>'],
  ['<input type=checkbox>', { checked: true }],
  ['<input type=radio checked>', { checked: false }],
  ['<input type=submit>', { value: '' }],
  ['<input type=reset>', { value: '' }],
  ['<select><option>a<option>b</select>', { selectedIndex: -1 }],
  ['<select><option disabled>a</select>', { selectedIndex: 0 }],
  ['<select><optgroup disabled><option>a</optgroup><option>b</select>', { selectedIndex: 0 }],
];

/** Runs in browsers too. */
function faults({ diff, html }, document, controls) {
  return controls.filter(([source, change]) => {
    const control = Object.assign(document.createElement('div'), { innerHTML: source }).firstChild;
    const isEqual = () => diff(html(source), control, { formState: true }).equal;
    return !isEqual() || (change && Object.assign(control, change) && isEqual());
  });
}

test('in jsdom', () => assert.deepEqual(faults(domeq, new JSDOM().window.document, CONTROLS), []));

describe('in Chromium', () => {
  const evaluate = usePage('chromium');
  test('every control', async () => {
    const script = `import('domeq').then((domeq) => (${faults})(domeq, document, ${JSON.stringify(CONTROLS)}))`;
    assert.deepEqual(await evaluate(script), []);
  });

  test("a range's default is the browser's", async () => {
    const shownBy = (innerHTML) => Object.assign(document.createElement('div'), { innerHTML }).firstChild.value;
    for (const limits of ['', ...RANGES]) {
      const [bare, value] = [`<input type=range ${limits}>`, await evaluate(shownBy, `<input type=range ${limits}>`)];
      const written = domeq.html(`<input type=range ${limits} value=${value}>`);
      assert.equal(domeq.diff(written, domeq.html(bare), { formState: true }).equal, true, `${limits}: ${value}`);
    }
  });
});

test('a report gives the default value', () => {
  const report = domeq.diff(domeq.html('<input type=range>'), domeq.html('<input type=range value=7>'), {
    formState: true,
  });
  assert.match(String(report), /Default value.*50.*7/s);
});

describe("through Playwright's copy of a page", () => {
  const expect = baseExpect.extend(matchers);
  let browser;
  before(async () => {
    browser = await launch();
  });
  after(() => browser?.close());

  test('controls, <noscript> and the mode are read as in the page', async () => {
    const page = await browser.newPage();
    const controls = '<input type=range><input type=date value=x><input type=file><select><option>a</select>';
    const source = `<!DOCTYPE html x><form>${controls}<noscript><b>one</b></noscript></form>`;
    const options = { formState: true };
    await page.setContent(source);
    await expect(page).toEqualHtml(source, options);
    await expect(page).not.toEqualHtml(source.replace(' x>', '>'), options);
    await expect(page).not.toEqualHtml(source.replace('one', 'two'), options);
    await page.locator('select').evaluate((select) => Object.assign(select, { selectedIndex: -1 }) && 0);
    await expect(page).not.toEqualHtml(source, options);
    await page.setContent(source);
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    await expect(page).not.toEqualHtml(source, options);
  });
});
