// The xml and html template tags: markup with holes.
import { BRAND, kindOf, tagOf } from './brand.js';

export interface AnyPattern {
  readonly [BRAND]: 'any';
}

/** In a template, matches any value or content. */
export const any: AnyPattern = Object.freeze({ [BRAND]: 'any' as const });

export type TemplateValue = string | number | bigint | boolean | RegExp | AnyPattern;

/** Text, or a RegExp as it is written with a test of the whole of a string or, given false, of its start. */
export type Hole = string | [written: string, test: (text: string, isWhole: boolean) => boolean];

export interface Template {
  /** The literal parts, each but the last followed by the number of a hole. `any` is 0. */
  parts: (string | number)[];
  /** The holes from 1. */
  holes: Hole[];
}

export function isTemplateStrings(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && 'raw' in value;
}

function patternHole(pattern: RegExp): Hole {
  const flags = `${pattern.flags.replace(/[gy]/g, '')}y`;
  const whole = new RegExp(`(?:${pattern.source})(?![^])`, flags);
  // What looks ahead sees more of the text at the start than it will in the whole, so it cannot rule a start out.
  const start = new RegExp(/\$|\(\?[=!]|\\[bB]/.test(pattern.source) ? '' : pattern.source, flags);
  return [String(pattern), (text, isWhole) => text.search(isWhole ? whole : start) === 0];
}

export function template(strings: TemplateStringsArray, values: unknown[]): Template {
  const holes: Hole[] = [];
  const numberOf = (value: unknown): number => {
    if (kindOf(value) === 'any') return 0;
    if (tagOf(value) === 'RegExp') return holes.push(patternHole(value as RegExp));
    if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return holes.push(String(value));
    throw new TypeError(`a template takes strings, numbers, RegExps and any, not ${tagOf(value)}`);
  };
  const parts = strings.flatMap((text, at) => [text ?? strings.raw[at], ...values.slice(at, at + 1).map(numberOf)]);
  return { parts, holes };
}
