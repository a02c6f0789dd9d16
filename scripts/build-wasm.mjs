// Compiles the crate into pkg/wasm. `--quick` skips the slow optimizations, and its result never counts as fresh.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureNpmPackages } from './lib/install.mjs';
import { fail, output, root, run } from './lib/process.mjs';
import { ensureWasmBindgen, ensureWasmTarget, WASM_TARGET } from './lib/rust.mjs';
import { HASH_FILE, hashSources } from './lib/source-hash.mjs';

const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target');
const outFolder = join(root, 'pkg/wasm');
const wasmFile = join(outFolder, 'domeq_bg.wasm');

/** The folders of this machine that panic locations could name, each with a neutral name. */
function machineFolders() {
  run('cargo', ['fetch', '--target', WASM_TARGET]);
  const sources = join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry/src');
  const registries = existsSync(sources) ? readdirSync(sources) : [];
  return [
    [targetFolder, 'target'],
    [`${output('rustc', ['--print', 'sysroot'])}/lib/rustlib/src/rust`, 'rust'],
    ...registries.map((registry) => [join(sources, registry), 'crates']),
  ];
}

/**
 * Flags given through --config add to those in .cargo/config.toml, which RUSTFLAGS would replace.
 * @param {string[][]} folders
 */
function remapping(folders) {
  const flags = folders.map(([folder, name]) => `--remap-path-prefix=${folder}=${name}`);
  return ['--config', `target.${WASM_TARGET}.rustflags=${JSON.stringify(flags)}`];
}

/**
 * Remapping does not reach a standard library that was built on this machine, so its paths are overwritten in place.
 * @param {string[][]} folders
 */
function overwritePaths(folders) {
  const wasm = readFileSync(wasmFile);
  for (const [folder, name] of folders) {
    const sameLength = name.padEnd(Buffer.byteLength(folder), '/');
    for (let at = wasm.indexOf(folder); at >= 0; at = wasm.indexOf(folder, at + 1)) wasm.write(sameLength, at);
  }
  writeFileSync(wasmFile, wasm);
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

/** @param {{ optimize: boolean }} options */
async function finish({ optimize }) {
  ensureNpmPackages();
  const { default: binaryen } = await import('binaryen');
  const { BulkMemory, Multivalue, MutableGlobals, NontrappingFPToInt, ReferenceTypes, SignExt, SIMD128 } =
    binaryen.Features;
  const wasm = binaryen.readBinary(readFileSync(wasmFile));
  const used = BulkMemory | Multivalue | MutableGlobals | NontrappingFPToInt | ReferenceTypes | SignExt | SIMD128;
  wasm.setFeatures(wasm.getFeatures() | used);

  // The mutable globals are Rust's stack pointer and wasm-bindgen's, which pkg/src/core.ts restores after an exception.
  for (let index = 0; index < wasm.getNumGlobals(); index++) {
    const { name, mutable } = binaryen.getGlobalInfo(wasm.getGlobalByIndex(index));
    if (mutable) wasm.addGlobalExport(name, `stackPointer${index}`);
  }

  binaryen.setDebugInfo(!optimize);
  if (optimize) {
    binaryen.setOptimizeLevel(3);
    binaryen.setShrinkLevel(0);
    wasm.optimize();
    wasm.runPasses(['strip-debug', 'strip-producers', 'strip-target-features']);
  }
  if (!wasm.validate()) fail('Binaryen finds the module invalid.');
  writeFileSync(wasmFile, wasm.emitBinary());
}

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values;
ensureWasmTarget();
if (quick) {
  compile('quick');
  await finish({ optimize: false });
} else {
  const folders = machineFolders();
  const hash = hashSources();
  compile('release', remapping(folders));
  overwritePaths(folders);
  await finish({ optimize: true });
  writeFileSync(HASH_FILE, `${hash}\n`);
}
console.log(`Built pkg/wasm: ${Math.round(statSync(wasmFile).size / 1000)} kB`);
