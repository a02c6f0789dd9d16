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

// Exceptions from a user's code are caught where the module calls out (src/js/reflect.rs). That leaves a stack overflow
// in the module itself, which would unwind it without freeing anything. So a call first checks that there is room.

/** wasm-bindgen has 1,023 slots for the arguments of all open calls, and a call takes up to five. */
const MOST_NESTED_CALLS = 200;
/** In words: enough for an edit, and enough for any call with the compiling that it may cause. */
const [SOME_STACK, AMPLE_STACK] = [new Array(1 << 9).fill(0), new Array(1 << 14).fill(0)];
let openCalls = 0;
let hasOverflowed = false;
const doNothing = (): void => {};

/** Throws the engine's own error if the arguments do not fit on the stack. */
function requireStack(words: number[]): void {
  Reflect.apply(doNothing, undefined, words);
}

/** The module's functions, for those that only read a tree. The first call instantiates it, so an import is cheap. */
export function core(): Core {
  instantiate();
  return glue;
}

/** Calls into the module. */
export function withCore<Result>(work: (wasm: Core) => Result): Result {
  const pointers = instantiate();
  if (openCalls >= MOST_NESTED_CALLS) {
    throw new RangeError(`more than ${MOST_NESTED_CALLS} calls of domeq are nested in callbacks or getters`);
  }
  // The full check takes microseconds, so it is kept for where deep recursion is likely.
  requireStack(openCalls > 0 || hasOverflowed ? AMPLE_STACK : SOME_STACK);
  const before = pointers.map((pointer) => pointer.value);
  openCalls++;
  try {
    return work(glue);
  } catch (thrown) {
    for (let index = 0; index < pointers.length; index++) {
      hasOverflowed ||= pointers[index].value !== before[index];
      pointers[index].value = before[index];
    }
    throw thrown;
  } finally {
    openCalls--;
  }
}
