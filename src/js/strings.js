// @ts-check
// The JavaScript half of exact strings. The escapes are those of text/escape.rs.

/** @param {string} text */
export function escaped(text) {
  return text.replace(/[\uD800-\uDFFF\uFFFF]/gu, (unit) =>
    unit === '\uFFFF' ? '\uFFFF\uE800' : `\uFFFF${String.fromCharCode(unit.charCodeAt(0) + 0x800)}`,
  );
}

/** @type {TextEncoder | undefined} */
let encoder;

/**
 * Writes as much as fits straight into wasm memory. Gives the code units read and the bytes written.
 * @param {string} text
 * @param {number} from
 * @param {Uint8Array} into
 * @param {Uint32Array} progress
 */
export function encodeInto(text, from, into, progress) {
  encoder ??= new TextEncoder();
  const { read, written } = encoder.encodeInto(from ? text.slice(from) : text, into);
  progress[0] = read;
  progress[1] = written;
}
