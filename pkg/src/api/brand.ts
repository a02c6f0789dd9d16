// Marks our own values, so that those made through one entry or in one frame work with any other.

export const BRAND: unique symbol = Symbol.for('domeq.kind');

export function kindOf(value: unknown): unknown {
  return (value as { [BRAND]?: unknown } | null | undefined)?.[BRAND];
}

/** The built-in type, such as `RegExp`, whichever realm the value is from. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
