// @ts-check
// The JavaScript half of exact strings. The escapes are those of text/escape.rs.

/** @param {string} text */
export function escaped(text) {
  return text.replace(/[\uD800-\uDFFF\uFFFF]/gu, (unit) =>
    unit === '\uFFFF' ? '\uFFFF\uE800' : `\uFFFF${String.fromCharCode(unit.charCodeAt(0) + 0x800)}`,
  );
}

/** @param {unknown} value */
export const textOf = (value) => String(value ?? '');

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

/** Up to this length a loop is quicker than a call to `TextEncoder`, or than joining the texts for one call. */
const SHORT = 256;
let scratch = new Uint8Array(0);

/**
 * The UTF-8 of the texts, one after another, and in `ends` where each ends. One that is long, or that may need escapes,
 * is left out and gets -1.
 * @param {string[]} texts
 * @param {Int32Array} ends
 */
export function encodeShort(texts, ends) {
  let size = 0;
  for (let index = 0; index < texts.length; index++) {
    if (size + 3 * SHORT > scratch.length) {
      const written = scratch;
      scratch = new Uint8Array(2 * size + 3 * SHORT);
      scratch.set(written.subarray(0, size));
    }
    const end = texts[index].length > SHORT ? -1 : write(texts[index], scratch, size);
    ends[index] = end;
    if (end >= 0) size = end;
  }
  return scratch.subarray(0, size);
}

/**
 * Gives the end of what it wrote, or -1 at a surrogate or the mark.
 * @param {string} text
 * @param {Uint8Array} bytes
 * @param {number} start
 */
function write(text, bytes, start) {
  let at = start;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) {
      bytes[at++] = unit;
      continue;
    }
    if ((unit & 0xf800) === 0xd800 || unit === 0xffff) return -1;
    if (unit >= 0x800) bytes[at++] = 0xe0 | (unit >> 12);
    bytes[at++] = unit < 0x800 ? 0xc0 | (unit >> 6) : 0x80 | ((unit >> 6) & 0x3f);
    bytes[at++] = 0x80 | (unit & 0x3f);
  }
  return at;
}
