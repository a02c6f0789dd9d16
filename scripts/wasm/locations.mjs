// A panic is a bare trap (see finish.mjs), so nothing reads the file, line and column that Rust stores for each.
import { SECTION, section } from './sections.mjs';

/**
 * The first data segment, which is the read-only one.
 * @param {Buffer} module
 */
function constants(module) {
  const segments = section(module, SECTION.data);
  // The count, the segment's mode, and its address as the instructions `i32.const`, `end`.
  const [, , , address] = Array.from({ length: 5 }, () => segments.number());
  return { address, data: segments.chunk() };
}

/**
 * Overwrites each `core::panic::Location` and its file name with zeros, which compress to nearly nothing. One is four
 * numbers: the address and the length of a name that ends in `.rs` and a NUL, the line, and the column.
 * @param {Buffer} module
 */
export function erasePanicLocations(module) {
  const { address, data } = constants(module);
  const original = data.toString('latin1');
  for (let at = 0; at + 16 <= data.length; at += 4) {
    const [start, length] = [data.readUInt32LE(at) - address, data.readUInt32LE(at + 4)];
    if (start < 0 || !/^[\w/\\.+-]+\.rs\0$/.test(original.slice(start, start + length + 1))) continue;
    data.fill(0, at, at + 16).fill(0, start, start + length);
  }
}
