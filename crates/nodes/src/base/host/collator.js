// @ts-check
// Intl.Collator compares two strings but gives no keys, so equal strings are found by sorting.

/** @param {string} language */
export function hasCollatorFor(language) {
  try {
    return Intl.Collator.supportedLocalesOf(language).length > 0;
  } catch {
    return false;
  }
}

/**
 * English has the root order. Left to the host, the language would be the user's.
 * @param {string | undefined} language
 * @param {Intl.CollatorOptions['sensitivity']} sensitivity
 * @param {boolean} numeric
 * @param {boolean} ignoreSpaces
 * @param {boolean} ignorePunctuation
 */
export function makeCollator(language, sensitivity, numeric, ignoreSpaces, ignorePunctuation) {
  if (!globalThis.Intl) return undefined;
  const { compare } = new Intl.Collator(language ?? 'en', { sensitivity, numeric, ignorePunctuation });
  // A null is ignored, yet still parts two numbers.
  /** @param {string} text */
  const blanked = (text) => text.replace(/\p{White_Space}/gu, '\0');
  /** @type {typeof compare} */
  const compareBlanked = (a, b) => compare(blanked(a), blanked(b));
  return { compare: ignoreSpaces ? compareBlanked : compare };
}

/**
 * For each string, the index of one that stands for all that collate equal to it.
 * @param {Pick<Intl.Collator, 'compare'>} collator
 * @param {string[]} strings
 */
export function representatives({ compare }, strings) {
  const indices = new Map(strings.map((text, index) => [text, index]));
  let first;
  for (const text of [...indices.keys()].sort(compare)) {
    if (first !== undefined && compare(first, text) === 0) indices.set(text, indices.get(first) ?? 0);
    else first = text;
  }
  return Uint32Array.from(strings, (text) => indices.get(text) ?? 0);
}
