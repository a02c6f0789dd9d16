import { loadCore } from '../api/core.js';

export * from '../index.js';

/** A `WebAssembly.Module`, which Node's types do not declare. */
type CompiledModule = object;

/** The URL of `domeq/domeq.wasm`, outside a browser its path too, or its content. */
export type InitSource = string | URL | Request | Response | ArrayBuffer | ArrayBufferView | CompiledModule;

/** Two letters at least, since one is a Windows drive. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** Node's fetch does not read files. */
function readIfFile(source: InitSource): InitSource | Promise<InitSource> {
  const files = globalThis.process?.getBuiltinModule?.('node:fs/promises');
  if (!files || !(typeof source === 'string' || source instanceof URL)) return source;
  const place = String(source);
  if (place.startsWith('file:')) return files.readFile(new URL(place));
  const canFetch = SCHEME.test(place) || (globalThis.location && typeof fetch === 'function');
  return canFetch ? source : files.readFile(place);
}

/** Loads the wasm module. Every other function of `domeq/slim` works once this has resolved. */
export async function init(source: InitSource | Promise<InitSource>): Promise<void> {
  const wasm = await source;
  if (!wasm) throw new TypeError('init: source must be the URL, response, bytes or module of domeq/domeq.wasm');
  const content = await readIfFile(wasm);
  try {
    await loadCore(content);
  } catch (cause) {
    // What the host says, as of a "magic word" when a server answers with its index page, names neither us nor the URL.
    const place = typeof wasm === 'string' || wasm instanceof URL ? ` from ${wasm}` : '';
    throw new Error(`init: cannot load domeq's wasm${place}: ${(cause as Error).message}`, { cause });
  }
}
