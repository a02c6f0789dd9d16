// From any input to XML or HTML.
import { call } from './errors.js';
import type { Input } from './input.js';
import { checkOptions, isString, LIMIT_OPTIONS, type LimitOptions, oneOf, type Schema } from './options.js';

export interface WriteOptions extends LimitOptions {
  /** One level: a number of spaces, a string of spaces or tabs, or `true` for two spaces. By default none. */
  indent?: number | string | boolean;
  /** By default, the language of the input's document. */
  format?: 'xml' | 'html';
}

export interface SaveOptions extends WriteOptions {
  /** By default the one that the tree was read from, else UTF-8. */
  encoding?: string;
}

/** Of one level. Each line repeats it, so a slip such as `indent: 1e6` must not fill memory. */
const WIDEST = 32;

const WRITE_OPTIONS: Schema<WriteOptions> = {
  ...LIMIT_OPTIONS,
  indent: {
    wanted: `a boolean, a whole number from 0 to ${WIDEST}, or a string of up to ${WIDEST} spaces or tabs`,
    accepts: (value) =>
      typeof value === 'number'
        ? Number.isInteger(value) && value >= 0 && value <= WIDEST
        : typeof value === 'boolean' || (typeof value === 'string' && value.length <= WIDEST && /^[ \t]*$/.test(value)),
  },
  format: oneOf('xml', 'html'),
};
const SAVE_OPTIONS: Schema<SaveOptions> = { ...WRITE_OPTIONS, encoding: isString };

/** The arguments that both writers of the wasm take: the indent, whether to write HTML, and the limits. */
function settings({ indent = '', format, limits }: WriteOptions = {}) {
  const level = typeof indent === 'string' ? indent : ' '.repeat(indent === true ? 2 : Number(indent));
  return [level, format && format === 'html', limits] as const;
}

/** Markup that reads back as the same tree. Throws a `DomeqError` with the code `UNWRITABLE` if there is none. */
export function toMarkup(input: Input, options?: WriteOptions): string {
  checkOptions('toMarkup', options, WRITE_OPTIONS);
  return call((wasm) => wasm.toMarkup(input, ...settings(options)));
}

export function save(input: Input, options?: SaveOptions): Uint8Array {
  checkOptions('save', options, SAVE_OPTIONS);
  return call((wasm) => wasm.save(input, ...settings(options), options?.encoding));
}
