// Compiles the crate into pkg/wasm. `--quick` skips the slow optimizations, and its result never counts as fresh.
// `--names` keeps the names of functions, for a profiler.
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureNpmPackages } from './lib/install.mjs';
import { root, run } from './lib/process.mjs';
import { ensureWasmBindgen, ensureWasmTarget, WASM_TARGET } from './lib/rust.mjs';
import { HASH_FILE, hashSources } from './lib/source-hash.mjs';
import { markColdCode } from './wasm/cold-code.mjs';

const { quick = false, names = false } = parseArgs({
  options: { quick: { type: 'boolean' }, names: { type: 'boolean' } },
}).values;
const profile = quick ? 'quick' : 'small';
const buildFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target', WASM_TARGET, profile);
const outFolder = join(root, 'pkg/wasm');
const wasmFile = join(outFolder, 'domeq_bg.wasm');

/** @param {string[]} rustcFlags */
function compile(...rustcFlags) {
  // Either variable would replace the configured flags.
  const env = { ...process.env, RUSTFLAGS: undefined, CARGO_ENCODED_RUSTFLAGS: undefined };
  const crate = [
    'rustc',
    '--lib',
    '--crate-type=cdylib',
    '--features=js',
    '--target',
    WASM_TARGET,
    '--profile',
    profile,
  ];
  if (quick) run('cargo', crate, { env });
  else
    run('cargo', [...crate, '--config=.cargo/small.toml', '--', ...rustcFlags], {
      env: { ...env, RUSTC_BOOTSTRAP: '1' },
    });
}

/** The first pass only lists the functions. rustc must leave inlining to LLVM, which alone knows the cold ones. */
function compileSmall() {
  const both = ['-Csymbol-mangling-version=v0', '-Zinline-mir=no'];
  const listing = join(buildFolder, 'unoptimized.ll');
  compile(
    ...both,
    `--emit=llvm-ir=${listing}`,
    '-Cno-prepopulate-passes',
    '-Clinker-plugin-lto',
    '-Clto=off',
    '-Zno-link',
  );
  compile(...both, markColdCode(listing));
}

function bind() {
  ensureWasmBindgen();
  rmSync(outFolder, { recursive: true, force: true });
  // The default path would bring in import.meta, which CommonJS and classic scripts lack.
  const flags = ['--target', 'web', '--omit-default-module-path', '--out-dir', outFolder];
  run('wasm-bindgen', [join(buildFolder, 'domeq.wasm'), ...flags]);
  rmSync(`${wasmFile}.d.ts`, { force: true });
}

ensureWasmTarget();
ensureNpmPackages();
const hash = hashSources();
if (quick) compile();
else compileSmall();
bind();
const { finish } = await import('./wasm/finish.mjs');
writeFileSync(wasmFile, finish(readFileSync(wasmFile), { optimize: !quick, keepNames: quick || names }));
if (!quick && !names) writeFileSync(HASH_FILE, `${hash}\n`);
console.log(`Built pkg/wasm: ${Math.round(statSync(wasmFile).size / 1000)} kB`);
