// Builds the demo, serves it under a sub-path, and drives it as a visitor would.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { expect as briefly } from '@playwright/test';
import { serve } from '../../scripts/lib/server.mjs';
import { buildDemo } from '../../www/build.mjs';
import { launch } from '../support/browser.mjs';
import { linkDomeq, succeed, temporaryFolder, writeFiles } from '../support/project.mjs';

/** Long enough for a loaded machine. Only a failure waits so long. */
const PATIENCE = 90_000;
const DESKTOP = { width: 1280, height: 1000 };
const SUB_PATH = 'some/deep/path/';

export const expect = briefly.configure({ timeout: PATIENCE });

class Visitor {
  requests = [];
  errors = [];

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(PATIENCE);
    page.context().on('request', (request) => this.requests.push(request.url()));
    page.on('pageerror', (error) => this.errors.push(error.message));
  }

  settled() {
    return this.page.waitForFunction(() => document.querySelector('main').dataset.busy === 'false');
  }

  editor(side) {
    return this.page.locator(`#${side} .cm-content`);
  }

  async text(side) {
    return (await this.editor(side).locator('.cm-line').allTextContents()).join('\n');
  }

  marks(side, kind = '') {
    return this.page.locator(`#${side} .mark${kind && `.${kind}`}`);
  }

  async paste(texts) {
    for (const [side, text] of Object.entries(texts)) {
      await this.editor(side).press('ControlOrMeta+a');
      await this.editor(side).evaluate((editor, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, composed: true }));
      }, text);
    }
    await this.settled();
  }

  /** Waits until the file is either in the editor or refused. */
  async pick(side, name, content) {
    await this.page.setInputFiles(`#${side} [type=file]`, { name, mimeType: '', buffer: Buffer.from(content) });
    await this.page.locator(`#${side} :is(.file, .refusal)`, { hasText: name }).waitFor();
    await this.settled();
  }

  async press(name) {
    await this.page.getByRole('button', { name, exact: true }).click();
    await this.settled();
  }

  /** Checks a mode's or a verdict's radio button. */
  async choose(value) {
    await this.page.check(`[type=radio][value="${value}"]`);
    await this.settled();
  }

  async set(label, value) {
    const control = this.page.locator('#options').getByLabel(new RegExp(`^\\s*${label}`));
    if (typeof value === 'boolean') await control.setChecked(value);
    else if (await control.evaluate((node) => node.localName === 'select')) await control.selectOption(value);
    else await control.fill(value);
    await this.settled();
  }

  /** The first letter of each verdict, in order: Equal, Different, True, False, No answer, or a dash. */
  async verdicts() {
    return (await this.page.locator('.verdict strong').allTextContents()).map((word) => word[0]).join('');
  }

  code() {
    return this.page.locator('#code').textContent();
  }
}

/**
 * Gives `visit`, which shows the demo in its first state, and with options loads it afresh.
 * A page that throws fails its test.
 */
export function useDemo(contextOptions = {}) {
  let browser;
  let server;
  let visitor;
  before(async () => {
    const site = temporaryFolder();
    await buildDemo(join(site, SUB_PATH));
    server = await serve(site);
    browser = await launch();
    // One tab serves a whole suite: opening another costs more than most tests do.
    visitor = new Visitor(await browser.newPage({ viewport: DESKTOP, ...contextOptions }));
  });
  afterEach(async () => {
    await visitor.page.unrouteAll();
    assert.deepEqual(visitor.errors.splice(0), []);
  });
  after(async () => {
    server?.close();
    await browser?.close();
  });
  let visits = 0;
  async function load({ hash = '', viewport = DESKTOP, colorScheme = 'light', prepare } = {}) {
    const { page } = visitor;
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await prepare?.(page);
    // A change of the fragment alone would load nothing.
    await page.goto(`${server.url}${SUB_PATH}?${visits++}${hash}`);
    await visitor.settled();
    return visitor;
  }
  let isReusable = false;
  return async function visit(options) {
    // The first example sets every control of the trees mode, for much less than a load.
    if (isReusable && !options && (await visitor.page.isChecked('[value=trees]'))) {
      await visitor.press('One order, twice');
      return visitor;
    }
    isReusable = !options;
    return load(options);
  };
}

let project;

/** Runs the page's code in Node, beside `files`, and gives the first line that it prints. */
export async function runCode(code, files = {}) {
  project ??= linkDomeq(temporaryFolder());
  writeFiles(project, { ...files, 'main.mjs': code });
  return (await succeed(process.execPath, ['main.mjs'], { cwd: project })).split('\n')[0];
}
