// Runs every check, installing what each lacks. Arguments choose steps or test files:
// `npm test -- lint rust`, `npm test -- tests/equality`.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { fail, root, run, runNode, startNode } from './lib/process.mjs';
import { ensureRust, ensureRustLinters, ensureWasmTarget, WASM_TARGET } from './lib/rust.mjs';
import { whyStale } from './lib/stamp.mjs';

const CRATES = ['--package=domeq', '--package=domeq-nodes'];

/** The tests run on the committed wasm, which is what users get, unless it is stale. */
async function wasm() {
  const reason = whyStale();
  if (!reason) return console.log('pkg/wasm is fresh.');
  console.log(`Building pkg/wasm, as ${reason}.`);
  await npmPackages;
  runNode('scripts/build-wasm.mjs');
}

function rust() {
  ensureRust();
  run('cargo', ['test', ...CRATES]);
}

async function lint() {
  ensureWasmTarget();
  ensureRustLinters();
  run('cargo', ['fmt', '--all', '--check']);
  const clippy = (/** @type {string[]} */ ...args) => run('cargo', ['clippy', ...args, '--', '-D', 'warnings']);
  // Without its default feature, the fuzzer needs no C++ compiler.
  clippy(...CRATES, '--package=domeq-fuzz', '--no-default-features', '--all-targets');
  clippy(...CRATES, '--lib', '--test=web', `--target=${WASM_TARGET}`, '--features=js');
  await npmPackages;
  runNode('node_modules/@biomejs/biome/bin/biome', 'check', '--error-on-warnings');
  // The benchmarks, the demo and `npm start` are checked against the built declarations.
  buildPackage();
  runNode('node_modules/typescript/bin/tsc');
}

/** tests/web.rs in Chromium, through the runner that .cargo/config.toml names. */
async function web() {
  ensureWasmTarget();
  await Promise.all([npmPackages, browsers]);
  run('cargo', ['test', '--test=web', `--target=${WASM_TARGET}`]);
}

let isPackageBuilt = false;

function buildPackage() {
  if (!isPackageBuilt) runNode('scripts/build.mjs');
  isPackageBuilt = true;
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

async function node(paths = ['tests']) {
  const files = paths.flatMap((path) => testFiles(resolve(root, path)));
  if (files.length === 0) fail(`No *.test.mjs file in ${paths.join(', ')}.`);
  await Promise.all([npmPackages, browsers]);
  buildPackage();
  runNode('--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`, ...files);
}

/** @type {Record<string, () => void | Promise<void>>} */
const STEPS = { wasm, rust, lint, web, node };

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
const paths = chosen.filter((name) => !Object.hasOwn(STEPS, name));
const unknown = paths.find((path) => !existsSync(resolve(root, path)));
if (unknown) fail(`${unknown} is neither a step (${Object.keys(STEPS).join(', ')}) nor a path.`);

if (process.env.DOMEQ_DATA) process.env.DOMEQ_DATA = resolve(process.env.DOMEQ_DATA);
else console.log('DOMEQ_DATA is not set, so the tests on public suites and documents are skipped.');

// Nobody debugs these builds, and they finish sooner without the information.
process.env.CARGO_PROFILE_DEV_DEBUG ??= 'false';

// The downloads go on while cargo compiles, and a step waits for those that it needs.
const runsNodeTests = chosen.includes('node') || paths.length > 0;
const browserNames = runsNodeTests ? ['chromium', 'firefox'] : chosen.includes('web') ? ['chromium'] : [];
const npmPackages = startNode('scripts/install.mjs', 'npm');
const browsers = startNode('scripts/install.mjs', ...browserNames);

for (const [name, step] of Object.entries(STEPS).filter(([name]) => chosen.includes(name))) {
  console.log(`\n== ${name}`);
  const start = performance.now();
  await step();
  console.log(`== ${name} passed in ${Math.round((performance.now() - start) / 1000)} s`);
}
if (paths.length > 0) await node(paths);
