// Playwright drives Chromium, and Puppeteer drives a stock Firefox, which Playwright cannot.
// Their pages have `goto(url)` and `evaluate(function, argument)` in common.
import { after, before } from 'node:test';
import { browserPath, CHROMIUM_FLAGS } from '../../scripts/lib/browsers.mjs';
import { root } from '../../scripts/lib/process.mjs';
import { serve } from '../../scripts/lib/server.mjs';

export const BROWSERS = ['chromium', 'firefox'];

/** Playwright's `launchOptions`. */
export const chromiumOptions = () => ({ executablePath: browserPath('chromium'), args: CHROMIUM_FLAGS });

export async function launch(name = 'chromium') {
  if (name === 'chromium') return (await import('@playwright/test')).chromium.launch(chromiumOptions());
  return (await import('puppeteer-core')).launch({ browser: name, executablePath: browserPath(name) });
}

const IMPORTS = { domeq: '/pkg/dist/embedded.js', 'domeq/slim': '/pkg/dist/slim.js' };
const BLANK_PAGE = `<!doctype html><meta charset="utf-8"><title>domeq</title>
<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script><body>`;

/** A blank page that can import 'domeq' and any file of the repository, such as '/tests/support/trees.mjs'. */
export async function openPage(name, pages = {}) {
  const browser = await launch(name);
  const server = await serve(root, { pages: { '/index.html': BLANK_PAGE, ...pages } });
  const close = () => browser.close().finally(server.close);
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    return { page, url: server.url, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Keeps such a page open for the enclosing `describe`, and returns its `evaluate`. */
export function usePage(name, pages) {
  let opened;
  before(async () => {
    opened = await openPage(name, pages);
  });
  after(() => opened?.close());
  return (script, argument) => opened.page.evaluate(script, argument);
}
