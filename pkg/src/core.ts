// The one way into the wasm module. Each entry says where the module comes from.
import * as glue from '../wasm/domeq.js';

export type Core = typeof glue;
type WasmSource = () => BufferSource | WebAssembly.Module;

let ready = false;
let source: WasmSource = () => {
  throw new Error("domeq/slim has no wasm yet: call `await init(source)` first, or import 'domeq', which needs none");
};

export function setWasmSource(wasm: WasmSource): void {
  source = wasm;
}

/** Instantiates ahead of first use, without blocking. */
export async function loadCore(wasm: glue.InitInput | Promise<glue.InitInput>): Promise<void> {
  await glue.default({ module_or_path: wasm });
  ready = true;
}

/** The module's functions. The first call instantiates it, so that an import alone costs next to nothing. */
export function core(): Core {
  if (!ready) {
    glue.initSync({ module: source() });
    ready = true;
  }
  return glue;
}
