import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { root } from '../../../scripts/lib/process.mjs';
import { serve } from '../../../scripts/lib/server.mjs';
import { launch } from '../../support/browser.mjs';
import { assertCompared, consumers } from './installed.mjs';

/** The narrowest that docs/loading.md promises to work under. */
const POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'";
const GLOBAL_SCRIPT = '<script src="/node_modules/domeq/pkg/dist/script/global.js"></script>';
const moduleScript = (path) => `<script type="module" src="${path}"></script>`;
const page = (scripts, policy) =>
  `<!doctype html>${policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : ''}${scripts}`;

describe('in a browser', () => {
  let browser;
  before(async () => {
    browser = await launch();
  });
  after(() => browser?.close());

  /** What the page's scripts leave in `results`. None may throw. */
  async function resultsAt(url) {
    const tab = await browser.newPage();
    const errors = [];
    tab.on('pageerror', (error) => errors.push(error.message));
    try {
      await tab.goto(url, { timeout: 120_000 });
      const results = await tab.evaluate("typeof results === 'undefined' ? undefined : results");
      assert.deepEqual(errors, []);
      return results;
    } finally {
      await tab.close();
    }
  }

  async function resultsOf(folder, index) {
    const server = await serve(join(consumers, folder), { pages: { '/index.html': index } });
    return resultsAt(server.url).finally(server.close);
  }

  test('a script tag, a classic worker and a module worker', async () => {
    assertCompared(await resultsOf('.', page(GLOBAL_SCRIPT + moduleScript('/plain/script.js'))), 3);
  });

  test('the page in the manual', async () => {
    const [, example] = /```html\n(.*?)```/s.exec(readFileSync(join(root, 'docs/loading.md'), 'utf8'));
    assert.deepEqual(await resultsOf('.', page(example)), [true, false]);
  });

  test('domeq/slim with no bundler, under a policy that also lets it fetch', async () => {
    assertCompared(await resultsOf('.', page(moduleScript('/plain/slim.js'), `${POLICY}; connect-src 'self'`)), 1);
  });

  test('esbuild, under a strict policy', async () => {
    const absWorkingDir = join(consumers, 'bundled');
    const options = { absWorkingDir, entryPoints: ['esbuild.js'], outdir: 'dist', bundle: true, minify: true };
    assert.deepEqual((await esbuild.build(options)).warnings, []);
    assertCompared(await resultsOf('bundled/dist', page('<script src="esbuild.js"></script>', POLICY)), 2);
  });

  test('a policy that forbids wasm lets the package load, and is named by the first call', async () => {
    const scripts = GLOBAL_SCRIPT + moduleScript('/plain/script.js');
    await assert.rejects(resultsOf('.', page(scripts, "script-src 'self'")), /CompileError.*Content Security policy/i);
  });

  test('webpack', async () => {
    const context = join(consumers, 'bundled');
    const stats = await new Promise((resolve, reject) => {
      const output = { path: join(context, 'dist') };
      // Its only advice would be on the size of the bundle.
      const config = { mode: 'production', context, entry: './webpack.js', output, performance: false };
      webpack(config, (error, stats) => (error ? reject(error) : resolve(stats)));
    });
    assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
    assertCompared(await resultsOf('bundled/dist', page('<script src="main.js"></script>')), 2);
  });

  const viteProject = { root: join(consumers, 'vite'), logLevel: 'error' };

  test("Vite's development server", async () => {
    const server = await vite.createServer({ ...viteProject, server: { host: '127.0.0.1', port: 0, watch: null } });
    try {
      await server.listen();
      assertCompared(await resultsAt(server.resolvedUrls.local[0]), 3);
    } finally {
      await server.close();
    }
  });

  test("Vite's build", async () => {
    await vite.build(viteProject);
    assertCompared(await resultsOf('vite/dist'), 3);
  });
});
