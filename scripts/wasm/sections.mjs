// Just enough of the wasm binary format to change what Binaryen's JavaScript interface cannot.

export const SECTION = { code: 10, data: 11 };

/** A cursor in some bytes. What it gives are views, through which the bytes can be changed. */
export class Reader {
  at = 0;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  /** A number in LEB128 that is not negative. */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes.readUInt8(this.at++);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** A length, and so many bytes. */
  chunk() {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }
}

/**
 * @param {Buffer} module
 * @param {number} id
 */
export function section(module, id) {
  const sections = new Reader(module.subarray(8));
  while (true) {
    const [found, content] = [sections.number(), sections.chunk()];
    if (found === id) return new Reader(content);
  }
}

/**
 * @param {number} value
 * @returns {number[]}
 */
const leb128 = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >>> 7)]);
const sized = (/** @type {Buffer | number[]} */ bytes) => [...leb128(bytes.length), ...bytes];

/**
 * A section that names the functions, to append to a module that has none.
 * @param {string[]} names By index, imports included.
 */
export function nameSection(names) {
  const [CUSTOM_SECTION, FUNCTION_NAMES] = [0, 1];
  const entries = names.flatMap((name, index) => [...leb128(index), ...sized(Buffer.from(name))]);
  const content = [...sized(Buffer.from('name')), FUNCTION_NAMES, ...sized([...leb128(names.length), ...entries])];
  return Buffer.from([CUSTOM_SECTION, ...sized(content)]);
}
