// Errors for wrong arguments, in the matchers' own terms. They throw, so that negation cannot turn them into a pass.
import { tagOf } from '../api/brand.js';
import { isMarkupSource } from '../api/markup.js';
import { wrapperAdvice } from '../api/wrappers.js';
import { itemExcerpt } from './excerpt.js';
import { isTree } from './operands.js';
import type { MatcherName } from './types.js';

export const shown = (value: unknown): string => itemExcerpt(value).trim();

function described(value: unknown): string {
  if (isMarkupSource(value))
    return `${typeof value === 'string' ? 'a string' : 'bytes'}. Pass markup through xml() or html()`;
  const advice = wrapperAdvice(value);
  if (advice) return advice;
  if (typeof value !== 'object' || value === null) return `a ${typeof value}`;
  if (tagOf(value) === 'RegExp') return 'a RegExp. Put a pattern in an html`…` or xml`…` template';
  if ('then' in value) return 'a promise. Is an await missing?';
  if ('evaluateHandle' in value) return "a handle to a browser's page. Only domeq/playwright reads one, as the subject";
  return Symbol.iterator in value ? 'a list. Pass one of its nodes, or their parent' : 'an object with no nodeType';
}

/** `deepEqual` reads any object as a map, so there a wrapper is a mistake only beside a node. */
export function checkSide(name: MatcherName, side: string, value: unknown, other: unknown): void {
  const takesSource = name !== 'toEqualNode' && name !== 'toDeepEqualNode';
  if (isTree(value) || (takesSource && isMarkupSource(value))) return;
  if (name === 'toDeepEqualNode' && !(isTree(other) && wrapperAdvice(value))) return;
  throw new TypeError(`${name}: ${side} must be a node${takesSource ? ' or markup' : ''}, not ${described(value)}`);
}

export function checkOptionsShape(name: MatcherName, options: unknown): void {
  const shorthand = name === 'toDeepEqualNode' ? 'string' : name.startsWith('toContain') ? 'number' : 'undefined';
  if (options === undefined || typeof options === shorthand || tagOf(options) === 'Object') return;
  throw new TypeError(`${name}: options must be an object, not ${shown(options)}`);
}

/** The library checks the options, and names a function of its own that the user did not call. */
export function blamedOn(name: MatcherName, error: unknown): unknown {
  const { name: kind, message } = (error ?? {}) as Error;
  const complaint =
    kind === 'TypeError' && /^(?:diff|contains|evaluate|isEqualNode|deepEqual): (.*)/s.exec(message)?.[1];
  if (!complaint) return error;
  const takes = name.startsWith('toContain') ? '; it takes count, ' : '$&';
  return new TypeError(`${name}: ${complaint.replace('; it takes ', takes)}`);
}
