// Builds the demo, serves it under a sub-path, and drives it as a visitor would.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { expect as briefly } from '@playwright/test';
import { root } from '../../scripts/lib/process.mjs';
import { buildDemo } from '../../www/build.mjs';
import { launch } from '../support/browser.mjs';
import { succeed, temporaryFolder, writeFiles } from '../support/project.mjs';
import { serve } from '../support/server.mjs';

/** Long enough for a loaded machine. Only a failure waits so long. */
const PATIENCE = 90_000;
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

/** Gives `visit`, which opens the demo afresh. A page that throws fails its test. */
export function useDemo() {
  const visitors = [];
  let browser;
  let server;
  before(async () => {
    const site = temporaryFolder();
    await buildDemo(join(site, SUB_PATH));
    server = await serve(site);
    browser = await launch();
  });
  afterEach(async () => {
    const gone = visitors.splice(0);
    for (const { page } of gone) await page.context().close();
    assert.deepEqual(
      gone.flatMap(({ errors }) => errors),
      [],
    );
  });
  after(async () => {
    server?.close();
    await browser?.close();
  });
  return async function visit({ hash = '', prepare, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 1000 }, ...options });
    const visitor = new Visitor(await context.newPage());
    visitors.push(visitor);
    await prepare?.(visitor.page);
    await visitor.page.goto(server.url + SUB_PATH + hash);
    await visitor.settled();
    return visitor;
  };
}

let project;

/** Runs the page's code in Node, beside `files`, and gives the first line that it prints. */
export async function runCode(code, files = {}) {
  if (!project) {
    project = writeFiles(temporaryFolder(), { 'node_modules/.keep': '' });
    symlinkSync(root, join(project, 'node_modules/domeq'), 'junction');
  }
  writeFiles(project, { ...files, 'main.mjs': code });
  return (await succeed(process.execPath, ['main.mjs'], { cwd: project })).split('\n')[0];
}
