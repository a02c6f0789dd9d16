// Compiles the crate into pkg/wasm. `--quick` skips the slow optimizations, and its result never counts as fresh.
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureNpmPackages } from './lib/install.mjs';
import { root, run, runNode } from './lib/process.mjs';
import { ensureWasmBindgen, ensureWasmTarget, WASM_TARGET } from './lib/rust.mjs';
import { HASH_FILE, hashSources } from './lib/source-hash.mjs';

const WASM_FEATURES = [
  'simd',
  'bulk-memory',
  'multivalue',
  'mutable-globals',
  'nontrapping-float-to-int',
  'reference-types',
  'sign-ext',
];

const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target');
const outFolder = join(root, 'pkg/wasm');
const wasmFile = join(outFolder, 'domeq_bg.wasm');

/** Cargo arguments that keep this machine's paths out of the binary. They add to the flags in .cargo/config.toml. */
function remapPaths() {
  run('cargo', ['fetch', '--target', WASM_TARGET]);
  const sources = join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry/src');
  const registries = existsSync(sources) ? readdirSync(sources) : [];
  const prefixes = [`${targetFolder}=target`, ...registries.map((registry) => `${join(sources, registry)}=crates`)];
  const flags = prefixes.map((prefix) => `--remap-path-prefix=${prefix}`);
  return ['--config', `target.${WASM_TARGET}.rustflags=${JSON.stringify(flags)}`];
}

/**
 * @param {string} profile
 * @param {string[]} cargoArguments
 */
function compile(profile, cargoArguments = []) {
  // Either variable would replace the configured flags.
  const env = { ...process.env, RUSTFLAGS: undefined, CARGO_ENCODED_RUSTFLAGS: undefined };
  const build = ['build', '--lib', '--profile', profile, '--target', WASM_TARGET, '--features', 'js'];
  run('cargo', [...build, ...cargoArguments], { env });
  ensureWasmBindgen();
  rmSync(outFolder, { recursive: true, force: true });
  // The default path would bring in import.meta, which CommonJS and classic scripts lack.
  const compiled = join(targetFolder, WASM_TARGET, profile, 'domeq.wasm');
  run('wasm-bindgen', [compiled, '--target', 'web', '--omit-default-module-path', '--out-dir', outFolder]);
  rmSync(`${wasmFile}.d.ts`, { force: true });
}

function optimize() {
  ensureNpmPackages();
  const flags = ['-O3', '--strip-debug', '--strip-producers', ...WASM_FEATURES.map((name) => `--enable-${name}`)];
  runNode('node_modules/binaryen/bin/wasm-opt', wasmFile, '-o', wasmFile, ...flags);
}

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values;
ensureWasmTarget();
if (quick) {
  compile('quick');
} else {
  const remapping = remapPaths();
  const hash = hashSources();
  compile('release', remapping);
  optimize();
  writeFileSync(HASH_FILE, `${hash}\n`);
}
console.log(`Built pkg/wasm: ${Math.round(statSync(wasmFile).size / 1000)} kB`);
