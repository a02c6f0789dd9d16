// The checks behind every runner's matchers.
import { tagOf } from '../brand.js';
import {
  type DeepEqualOptions,
  type DiffOptions,
  DomeqError,
  deepEqual,
  diff,
  type EqualOptions,
  type Input,
  isEqualNode,
} from '../index.js';
import { containment, wrapperHint } from './containment.js';
import { excerpt, isTree, itemExcerpt } from './excerpt.js';
import { counterparts, isContentOfPage, type Language, toInput } from './operands.js';
import { report } from './report.js';
import { type ContainOptions, type MarkupInput, type MatcherName, notCompared, type Outcome } from './types.js';

function withDefaults<Options extends DiffOptions>(language: Language, options: Options | undefined): Options {
  const { rules = language, optionalBreaks = language === 'html' } = options ?? {};
  return { ...options, rules, optionalBreaks } as Options;
}

function withInputs(
  language: Language,
  actual: MarkupInput,
  expected: MarkupInput,
  judge: (expected: Input, actual: Input) => Outcome,
): Outcome {
  // An indented string puts blank text before the XML declaration, where XML allows none.
  const wanted = typeof expected === 'string' ? expected.replace(/^\s+(?=<\?xml\s)/, '') : expected;
  try {
    return judge(toInput(language, wanted), toInput(language, actual));
  } catch (error) {
    if (!(error instanceof DomeqError)) throw error;
    // Names would be noise in a report, but an error has to tell which side is malformed.
    return judge(toInput(language, wanted, 'expected'), toInput(language, actual, 'actual'));
  }
}

const bothAre = (shown: string): string => `Expected them to differ, but they are equal:\n\n${shown}`;

function equalMarkup(language: Language, actual: MarkupInput, expected: MarkupInput, given?: DiffOptions): Outcome {
  return withInputs(language, actual, expected, (wanted, subject) => {
    const options = withDefaults(language, given);
    if (isContentOfPage(wanted, subject)) options.ignore = [options.ignore ?? [], { xpath: '/doctype()' }].flat();
    const found = diff(...counterparts(wanted, subject), options);
    const explain = (color: boolean) =>
      found.equal ? bothAre(excerpt(subject)) : report(found, color, options) + wrapperHint(wanted, subject, options);
    return { holds: found.equal, explain };
  });
}

function containMarkup(
  language: Language,
  actual: MarkupInput,
  expected: MarkupInput,
  given?: ContainOptions | number,
): Outcome {
  const { count, ...options } = withDefaults(language, typeof given === 'number' ? { count: given } : given);
  if (count !== undefined && !(Number.isInteger(count) && count >= 0)) {
    throw new TypeError(`count must be a whole number that is not negative, not ${itemExcerpt(count).trim()}`);
  }
  return withInputs(language, actual, expected, (wanted, subject) => containment(wanted, subject, count, options));
}

function equalNode(actual: Input, expected: Input, options?: EqualOptions): Outcome {
  const holds = isEqualNode(expected, actual, options);
  const differences = () => diff(expected, actual, { ...options, rules: options?.rules ?? 'dom3' });
  return { holds, explain: (color) => (holds ? bothAre(excerpt(actual)) : report(differences(), color)) };
}

function deepEqualNode(actual: unknown, expected: unknown, given?: DeepEqualOptions | string): Outcome {
  const holds = deepEqual(expected, actual, given);
  const options = typeof given === 'string' ? { collation: given } : { ...given };
  const [wanted, found] = [expected, actual].map((value): unknown[] => (Array.isArray(value) ? value : [value]));
  const explainItem = (a: unknown, b: unknown, color: boolean): string => {
    if (isTree(a) && isTree(b)) return report(diff(a, b, { ...options, rules: options.rules ?? 'xpath31' }), color);
    const isMixedUp = [a, b].some(isTree) && [a, b].some((item) => typeof item === 'string');
    const hint = isMixedUp ? '\n\nA string is an xs:string here. Pass markup through xml() or html().' : '';
    return `Expected:\n${itemExcerpt(a)}\nActual:\n${itemExcerpt(b)}${hint}`;
  };
  const explain = (color: boolean): string => {
    if (holds) return bothAre(found.length === 1 ? itemExcerpt(found[0]) : `  a sequence of ${found.length} items`);
    if (wanted.length !== found.length) return `Expected a sequence of ${wanted.length}, but it has ${found.length}.`;
    if (found.length === 1) return explainItem(wanted[0], found[0], color);
    if (options.ordered === false) return `No order makes the ${found.length} items equal.`;
    const at = wanted.findIndex((item, index) => !deepEqual([item], [found[index]], options));
    return `Item ${at + 1} of ${found.length} differs.\n\n${explainItem(wanted[at], found[at], color)}`;
  };
  return { holds, explain };
}

const CHECKS = {
  toEqualHtml: equalMarkup.bind(null, 'html'),
  toEqualXml: equalMarkup.bind(null, 'xml'),
  toContainHtml: containMarkup.bind(null, 'html'),
  toContainXml: containMarkup.bind(null, 'xml'),
  toEqualNode: equalNode,
  toDeepEqualNode: deepEqualNode,
} satisfies Record<MatcherName, unknown>;

export const MATCHER_NAMES = Object.keys(CHECKS) as MatcherName[];

/** An object with a value for each matcher. */
export function eachMatcher<Value>(make: (name: MatcherName) => Value): Record<MatcherName, Value> {
  return Object.fromEntries(MATCHER_NAMES.map((name) => [name, make(name)])) as Record<MatcherName, Value>;
}

/** Malformed markup and wrong arguments throw, so that negation cannot turn them into a pass. */
export function check(name: MatcherName, actual: unknown, expected: unknown, options?: unknown): Outcome {
  const shorthand = name === 'toDeepEqualNode' ? 'string' : name.startsWith('toContain') ? 'number' : 'undefined';
  if (options !== undefined && typeof options !== shorthand && tagOf(options) !== 'Object') {
    throw new TypeError(`${name}: options must be an object, not ${itemExcerpt(options).trim()}`);
  }
  if (actual == null) return notCompared(`The subject is ${actual}, not a node. Did a query find nothing?`);
  if (expected == null) return notCompared(`The expected value is ${expected}, not a node. Did a query find nothing?`);
  return (CHECKS[name] as (...given: unknown[]) => Outcome)(actual, expected, options);
}
