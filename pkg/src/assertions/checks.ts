// The checks behind every runner's matchers.
import { DEEP_EQUAL_OPTIONS } from '../api/deep-equal-options.js';
import { DIFF_OPTIONS } from '../api/diff-options.js';
import { EQUAL_OPTIONS } from '../api/equal-options.js';
import { withInherited } from '../api/inherited.js';
import { type DiffOptions, DomeqError, diff, type Input } from '../index.js';
import { containment, wrapperHint } from './containment.js';
import { excerpt } from './excerpt.js';
import { blamedOn, checkOptionsShape, checkSide, shown } from './misuse.js';
import { deepEqualNode, equalNode } from './nodes.js';
import { type Language, toInput } from './operands.js';
import { notCompared, type Outcome } from './outcome.js';
import { bothAre, report } from './report.js';
import type { ContainOptions, MarkupInput, MatcherName } from './types.js';

function withDefaults<Options extends DiffOptions>(language: Language, options: Options | undefined): Options {
  const { rules = language, whitespace, adaptMarkup = true } = options ?? {};
  // Whoever asks for other rules, or for all white space to count, means line breaks too.
  const { optionalBreaks = rules === 'html' && whitespace !== 'preserve' } = options ?? {};
  return { ...options, rules, optionalBreaks, adaptMarkup } as Options;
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

function equalMarkup(language: Language, actual: MarkupInput, expected: MarkupInput, given?: DiffOptions): Outcome {
  return withInputs(language, actual, expected, (wanted, subject) => {
    const options = withDefaults(language, given);
    const found = diff(wanted, subject, options);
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
    throw new TypeError(`count must be a whole number that is not negative, not ${shown(count)}`);
  }
  return withInputs(language, actual, expected, (wanted, subject) => containment(wanted, subject, count, options));
}

const CHECKS = {
  toEqualHtml: equalMarkup.bind(null, 'html'),
  toEqualXml: equalMarkup.bind(null, 'xml'),
  toContainHtml: containMarkup.bind(null, 'html'),
  toContainXml: containMarkup.bind(null, 'xml'),
  toEqualNode: equalNode,
  toDeepEqualNode: deepEqualNode,
} satisfies Record<MatcherName, unknown>;

/** Only the keys matter: the library checks the values. */
export const KNOWN_OPTIONS: Record<MatcherName, object> = {
  toEqualHtml: DIFF_OPTIONS,
  toEqualXml: DIFF_OPTIONS,
  toContainHtml: { ...DIFF_OPTIONS, count: true },
  toContainXml: { ...DIFF_OPTIONS, count: true },
  toEqualNode: EQUAL_OPTIONS,
  toDeepEqualNode: DEEP_EQUAL_OPTIONS,
};

export const MATCHER_NAMES = Object.keys(CHECKS) as MatcherName[];

/** An object with a value for each matcher. */
export function eachMatcher<Value>(make: (name: MatcherName) => Value): Record<MatcherName, Value> {
  return Object.fromEntries(MATCHER_NAMES.map((name) => [name, make(name)])) as Record<MatcherName, Value>;
}

/** Malformed markup and wrong arguments throw, so that negation cannot turn them into a pass. */
export function check(name: MatcherName, actual: unknown, expected: unknown, options?: unknown): Outcome {
  checkOptionsShape(name, options);
  if (actual == null) return notCompared(`The subject is ${actual}, not a node. Did a query find nothing?`);
  if (expected == null) return notCompared(`The expected value is ${expected}, not a node. Did a query find nothing?`);
  checkSide(name, 'the subject', actual, expected);
  checkSide(name, 'the expected value', expected, actual);
  try {
    return (CHECKS[name] as (...given: unknown[]) => Outcome)(
      actual,
      expected,
      withInherited(options, KNOWN_OPTIONS[name]),
    );
  } catch (error) {
    throw blamedOn(name, error);
  }
}
