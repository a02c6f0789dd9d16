// The work on a module after wasm-bindgen, with Binaryen.
import binaryen from 'binaryen';
import { fail } from '../lib/process.mjs';
import { erasePanicLocations } from './locations.mjs';
import { orderByLikeness } from './order.mjs';
import { nameSection } from './sections.mjs';

/**
 * @param {Buffer} bytes
 * @param {{ optimize: boolean, keepNames: boolean }} options
 */
export function finish(bytes, { optimize, keepNames }) {
  if (optimize) erasePanicLocations(bytes);
  let wasm = read(bytes);
  exportStackPointers(wasm);
  binaryen.setDebugInfo(true);
  if (optimize) shrink(wasm);
  binaryen.setDebugInfo(keepNames);
  if (optimize && !keepNames) wasm = reordered(wasm);
  if (!wasm.validate()) fail('Binaryen finds the module invalid.');
  return wasm.emitBinary();
}

/** @param {Uint8Array} bytes */
function read(bytes) {
  const { BulkMemory, Multivalue, MutableGlobals, NontrappingFPToInt, ReferenceTypes, SignExt, SIMD128 } =
    binaryen.Features;
  const wasm = binaryen.readBinary(bytes);
  const used = BulkMemory | Multivalue | MutableGlobals | NontrappingFPToInt | ReferenceTypes | SignExt | SIMD128;
  wasm.setFeatures(wasm.getFeatures() | used);
  return wasm;
}

/**
 * Binaryen can order functions only by name, so each is named for its place.
 * @param {binaryen.Module} wasm
 */
function reordered(wasm) {
  const bytes = Buffer.from(wasm.emitBinary());
  const order = orderByLikeness(bytes);
  const imports = wasm.getNumFunctions() - order.length;
  const names = Array.from({ length: wasm.getNumFunctions() }, (_, index) => `import${index}`);
  for (const [place, index] of order.entries()) names[imports + index] = `f${String(place).padStart(6, '0')}`;
  const named = read(Buffer.concat([bytes, nameSection(names)]));
  named.setFeatures(wasm.getFeatures());
  named.runPasses(['reorder-functions-by-name', 'strip-target-features']);
  return named;
}

/**
 * The mutable globals are Rust's stack pointer and wasm-bindgen's, which pkg/src/api/core.ts restores after an exception.
 * @param {binaryen.Module} wasm
 */
function exportStackPointers(wasm) {
  for (let index = 0; index < wasm.getNumGlobals(); index++) {
    const { name, mutable } = binaryen.getGlobalInfo(wasm.getGlobalByIndex(index));
    if (mutable) wasm.addGlobalExport(name, `stackPointer${index}`);
  }
}

/**
 * A panic ends in a trap, and in wasm nobody sees its message. Trapping at once lets Binaryen drop the code that makes it.
 * @param {binaryen.Module} wasm
 */
function trapOnPanic(wasm) {
  for (let index = 0; index < wasm.getNumFunctions(); index++) {
    const func = wasm.getFunctionByIndex(index);
    const { name, body } = binaryen.getFunctionInfo(func);
    if (!body || !/^\W*(core|alloc|std)\b.*(panic|fail)/.test(name)) continue;
    const neverReturns =
      binaryen.getExpressionType(body) === binaryen.unreachable && !binaryen.emitText(body).includes('(return');
    // @ts-expect-error Binaryen's declarations put `Function` on a module, where it is not.
    if (neverReturns) binaryen.Function.setBody(func, wasm.unreachable());
  }
}

/** @param {binaryen.Module} wasm */
function shrink(wasm) {
  trapOnPanic(wasm);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  // LLVM has inlined what pays. More makes functions that compress worse and take longer to compile.
  binaryen.setOneCallerInlineMaxSize(0);
  binaryen.setFlexibleInlineMaxSize(0);
  binaryen.setAlwaysInlineMaxSize(2);
  // It would split the data at each run of zeros, and the pieces' addresses compress worse than the zeros.
  binaryen.addPassToSkip('memory-packing');
  wasm.optimize();
  wasm.runPasses(['reorder-functions-by-name', 'strip-producers', 'strip-target-features']);
}
