// The one way into the wasm module. Each entry says where the module comes from.
import * as glue from '../../wasm/domeq.js';

export type Core = typeof glue;
type WasmSource = () => BufferSource | WebAssembly.Module;

let stackPointers: WebAssembly.Global[] | undefined;
let source: WasmSource = () => {
  throw new Error("domeq/slim has no wasm yet: call `await init(source)` first, or use 'domeq', which needs none");
};

export function setWasmSource(wasm: WasmSource): void {
  source = wasm;
}

/** Instantiates ahead of first use, without blocking. */
export async function loadCore(wasm: glue.InitInput | Promise<glue.InitInput>): Promise<void> {
  stackPointers = stackPointersOf(await glue.default({ module_or_path: wasm }));
}

/** scripts/wasm/finish.mjs exports them, for `withCore`. */
function stackPointersOf(exports: glue.InitOutput): WebAssembly.Global[] {
  return Object.entries(exports).flatMap(([name, value]) => (name.startsWith('stackPointer') ? [value] : []));
}

function instantiate(): WebAssembly.Global[] {
  stackPointers ??= stackPointersOf(glue.initSync({ module: source() }));
  return stackPointers;
}

/** The module's functions. The first call instantiates it, so that an import alone costs next to nothing. */
export function core(): Core {
  instantiate();
  return glue;
}

/**
 * Calls into the module. An exception from a user's getter passes through wasm without giving back its stacks, and a
 * few hundred of those would overflow them.
 */
export function withCore<Result>(work: (wasm: Core) => Result): Result {
  const pointers = instantiate();
  const before = pointers.map((pointer) => pointer.value);
  try {
    return work(glue);
  } catch (thrown) {
    for (const [index, pointer] of pointers.entries()) pointer.value = before[index];
    throw thrown;
  }
}
