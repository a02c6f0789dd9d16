// Runs every check, installing what each lacks. Arguments choose steps or test files:
// `npm test -- lint rust`, `npm test -- tests/equality`.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { browserPath, CHROMIUM_FLAGS, ensureBrowsers } from './lib/browsers.mjs';
import { ensureNpmPackages } from './lib/install.mjs';
import { fail, root, run, runNode } from './lib/process.mjs';
import { ensureRustLinters, ensureWasmBindgen, ensureWasmTarget, WASM_TARGET } from './lib/rust.mjs';

function lint() {
  runNode('node_modules/@biomejs/biome/bin/biome', 'check', '--error-on-warnings');
  // The benchmarks, the demo and `npm start` are checked against the built declarations.
  runNode('scripts/build.mjs');
  runNode('node_modules/typescript/bin/tsc');
  ensureWasmTarget();
  ensureRustLinters();
  run('cargo', ['fmt', '--check']);
  run('cargo', ['clippy', '--all-targets', '--', '-D', 'warnings']);
  run('cargo', ['clippy', '--lib', '--test', 'web', '--target', WASM_TARGET, '--features=js', '--', '-D', 'warnings']);
  const fuzz = '--manifest-path=fuzz/Cargo.toml';
  run('cargo', ['fmt', '--check', fuzz]);
  const sharedTarget = `--target-dir=${process.env.CARGO_TARGET_DIR ?? 'target'}`;
  run('cargo', ['clippy', fuzz, '--no-default-features', sharedTarget, '--', '-D', 'warnings']);
}

function rust() {
  ensureWasmTarget();
  run('cargo', ['test']);
}

/** wasm-bindgen-test, in headless Chromium. */
function web() {
  ensureWasmTarget();
  ensureWasmBindgen();
  ensureBrowsers('chromium', 'chromedriver');
  const settings = join(root, 'target/webdriver.json');
  const chrome = { binary: browserPath('chromium'), args: CHROMIUM_FLAGS };
  mkdirSync(join(root, 'target'), { recursive: true });
  writeFileSync(settings, JSON.stringify({ 'goog:chromeOptions': chrome }));
  const env = {
    ...process.env,
    CHROMEDRIVER: browserPath('chromedriver'),
    WASM_BINDGEN_TEST_TIMEOUT: '180',
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
  };
  // The runner's server can starve a request that arrives in a burst. Without the `js` feature the page imports too few
  // files for one; should it stall all the same, it gets one more try.
  const test = ['test', '--test', 'web', '--target', WASM_TARGET];
  run('cargo', [...test, '--no-run']);
  const { status, signal } = spawnSync('cargo', test, { cwd: root, env, stdio: 'inherit', timeout: 60_000 });
  if (signal) run('cargo', test, { env });
  else if (status !== 0) fail('The tests in Chromium failed.');
}

/**
 * Every *.test.mjs under a path, but for those in a folder named `fixtures`, which other runners run.
 * @param {string} path
 * @returns {string[]}
 */
function testFiles(path) {
  if (!statSync(path).isDirectory()) return path.endsWith('.test.mjs') ? [path] : [];
  const names = readdirSync(path).filter((name) => name !== 'fixtures' && name !== 'node_modules');
  return names.sort().flatMap((name) => testFiles(join(path, name)));
}

function node(paths = ['tests']) {
  const files = paths.flatMap((path) => testFiles(resolve(root, path)));
  if (files.length === 0) fail(`No *.test.mjs file in ${paths.join(', ')}.`);
  ensureBrowsers('chromium', 'firefox');
  runNode('scripts/build.mjs');
  runNode('--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`, ...files);
}

/** @type {Record<string, () => void>} */
const STEPS = { wasm: () => runNode('scripts/build-wasm.mjs'), lint, rust, web, node };

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
const paths = chosen.filter((name) => !Object.hasOwn(STEPS, name));
const unknown = paths.find((path) => !existsSync(resolve(root, path)));
if (unknown) fail(`${unknown} is neither a step (${Object.keys(STEPS).join(', ')}) nor a path.`);

if (process.env.DOMEQ_DATA) process.env.DOMEQ_DATA = resolve(process.env.DOMEQ_DATA);
else console.log('DOMEQ_DATA is not set, so the tests on public suites and documents are skipped.');

// Nobody debugs these builds, and they finish sooner without the information.
process.env.CARGO_PROFILE_DEV_DEBUG ??= 'false';

ensureNpmPackages();
for (const [name, step] of Object.entries(STEPS).filter(([name]) => chosen.includes(name))) {
  console.log(`\n== ${name}`);
  const start = performance.now();
  step();
  console.log(`== ${name} passed in ${Math.round((performance.now() - start) / 1000)} s`);
}
if (paths.length > 0) node(paths);
