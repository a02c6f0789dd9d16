// Runs wasm-bindgen, which writes the JavaScript glue for a compiled module.
import { output, run } from '../lib/process.mjs';
import { pinnedTools } from '../lib/stamp.mjs';

/**
 * Uses the command on PATH if it has the library's very version, and otherwise compiles ./bindgen.
 * @param {string} wasmFile
 * @param {string} outFolder
 */
export function bindgen(wasmFile, outFolder) {
  if (output('wasm-bindgen', ['--version'])?.split(' ')[1] === pinnedTools()['wasm-bindgen']) {
    // The default path would bring in import.meta, which CommonJS and classic scripts lack.
    run('wasm-bindgen', [wasmFile, '--target=web', '--omit-default-module-path', '--out-dir', outFolder]);
  } else {
    run('cargo', ['run', '--package=domeq-bindgen', '--', wasmFile, outFolder]);
  }
}
