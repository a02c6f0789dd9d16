// Cargo's runner for wasm: runs the `#[wasm_bindgen_test]` functions of a compiled test in headless Chromium.
// Words after the file choose the tests whose names hold them.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { launch } from 'puppeteer-core';
import { browserPath, CHROMIUM_FLAGS } from './lib/browsers.mjs';
import { fail } from './lib/process.mjs';
import { serve } from './lib/server.mjs';
import { bindgen } from './wasm/bindgen.mjs';

/** wasm-bindgen-test writes its report into this element. */
const PAGE = '<!doctype html><meta charset="utf-8"><pre id="output" hidden></pre>';

/**
 * Runs in the page, and does what wasm-bindgen-test expects of its runner.
 * @param {string} module
 * @param {string[]} words
 */
async function runInPage(module, words) {
  const glue = await import(`/${module}.js`);
  const wasm = await glue.default({ module_or_path: `/${module}_bg.wasm` });
  Object.assign(globalThis, { __wbg_test_invoke: (/** @type {() => void} */ test) => test() });
  const isChosen = (/** @type {string} */ name) => words.length === 0 || words.some((word) => name.includes(word));
  const tests = Object.keys(wasm).filter((name) => name.startsWith('__wbgt_') && isChosen(name));
  const hasPassed = await new glue.WasmBindgenTestContext(false).run(tests.map((name) => wasm[name]));
  return { count: tests.length, hasPassed, report: document.getElementById('output')?.textContent };
}

/**
 * @param {string} wasmFile
 * @param {string[]} words
 */
async function runInChromium(wasmFile, words) {
  const folder = mkdtempSync(join(tmpdir(), 'domeq-wasm-test-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  bindgen(wasmFile, folder);
  const browser = await launch({ executablePath: browserPath('chromium'), args: CHROMIUM_FLAGS });
  const server = await serve(folder, { pages: { '/index.html': PAGE } });
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    return await page.evaluate(runInPage, basename(wasmFile, '.wasm'), words);
  } finally {
    await browser.close().finally(server.close);
  }
}

const [wasmFile, ...args] = process.argv.slice(2);
const words = args.filter((arg) => !arg.startsWith('-'));
const { count, hasPassed, report } = await runInChromium(wasmFile, words);
console.log(report);
if (count === 0) fail(`No test of ${basename(wasmFile)} was chosen.`);
if (hasPassed !== true) fail('The tests in Chromium failed.');
