// Compiles the crate into pkg/wasm. `--quick` skips the slow optimizations, and `--names` keeps the names of functions,
// for a profiler. Neither result counts as fresh.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { ensureNpmPackages } from './lib/install.mjs';
import { root } from './lib/process.mjs';
import { ensureWasmTarget, rustcVersion } from './lib/rust.mjs';
import { hashSources, writeStamp } from './lib/stamp.mjs';
import { bindgen } from './wasm/bindgen.mjs';
import { compile } from './wasm/compile.mjs';

const { quick = false, names = false } = parseArgs({
  options: { quick: { type: 'boolean' }, names: { type: 'boolean' } },
}).values;
const outFolder = join(root, 'pkg/wasm');
const wasmFile = join(outFolder, 'domeq_bg.wasm');

/**
 * Copies a module, and marks the copy as one without reference types. wasm-bindgen then keeps JavaScript objects in an
 * array, which is quicker to write than a wasm table. The compiler's flag is not enough, as the standard library
 * comes compiled with the feature.
 * @param {string} file
 */
function withoutReferenceTypes(file) {
  const bytes = readFileSync(file);
  // An entry of the target_features section, which comes last: a sign, the length of a name, and the name.
  const entry = bytes.lastIndexOf('+\x0freference-types');
  if (entry >= 0) bytes.write('-', entry);
  const copy = join(dirname(file), 'unbound/domeq.wasm');
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(copy, bytes);
  return copy;
}

ensureWasmTarget();
ensureNpmPackages();
// Taken first, so that an edit during the build leaves the result stale.
const sources = hashSources();
const compiled = compile(quick ? 'quick' : 'small');

rmSync(outFolder, { recursive: true, force: true });
bindgen(quick ? compiled : withoutReferenceTypes(compiled), outFolder);
rmSync(`${wasmFile}.d.ts`, { force: true });

const { finish } = await import('./wasm/finish.mjs');
const wasm = finish(readFileSync(wasmFile), { optimize: !quick, keepNames: quick || names });
writeFileSync(wasmFile, wasm);
if (!quick && !names) writeStamp({ sources, rustc: rustcVersion() });
const [size, gzipped] = [wasm, gzipSync(wasm)].map(({ length }) => Math.round(length / 1000));
console.log(`Built pkg/wasm: ${size} kB, ${gzipped} kB gzipped`);
