import { loadCore } from '../core.js';

export * from '../index.js';

/** Where `domeq/domeq.wasm` is, or its content. */
export type InitSource = string | URL | Request | Response | ArrayBuffer | ArrayBufferView | WebAssembly.Module;

/** Loads the wasm module. Every other function of `domeq/slim` works once this has resolved. */
export async function init(source: InitSource | Promise<InitSource>): Promise<void> {
  const wasm = await source;
  if (!wasm) throw new TypeError('init: source must be the URL, response, bytes or module of domeq/domeq.wasm');
  // Node's fetch does not read files.
  const files = String(wasm instanceof URL || typeof wasm === 'string' ? wasm : '').startsWith('file:')
    ? globalThis.process?.getBuiltinModule?.('node:fs/promises')
    : undefined;
  await loadCore(files ? files.readFile(new URL(String(wasm))) : wasm);
}
