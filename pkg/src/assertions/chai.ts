// The Chai plugin.
import { atCallerOf } from './assertion-error.js';
import { check, MATCHER_NAMES } from './checks.js';
import { succeeds } from './outcome.js';
import type { MatcherArguments, MatcherName } from './types.js';

type Method = (this: object, ...given: never[]) => unknown;

/** As much of Chai 4 and later as the plugin uses. */
interface Chai {
  Assertion: { addMethod(name: string, method: Method): void };
  AssertionError: new (message: string, properties: object) => Error;
  assert: Record<string, Method>;
}

interface Utilities {
  flag(assertion: object, key: string): unknown;
}

/** `toEqualHtml` is `equalHtml`. */
type ChaiName<Name> = Name extends `to${infer Rest}` ? Uncapitalize<Rest> : never;
type NegatedName<Name> = Name extends `to${infer Rest}` ? `not${Rest}` : never;
/** As everywhere in Chai, a message may come last. */
type WithMessage<Given extends unknown[]> = [...Given, message?: string] | [expected: Given[0], message: string];

export type ChaiMethods<Result> = {
  [Name in MatcherName as ChaiName<Name>]: (...given: WithMessage<MatcherArguments[Name]>) => Result;
};
export type ChaiAsserts = {
  [Name in MatcherName as ChaiName<Name> | NegatedName<Name>]: (
    actual: unknown,
    ...given: WithMessage<MatcherArguments[Name]>
  ) => void;
};

interface Call {
  name: MatcherName;
  isNegated: boolean;
  actual: unknown;
  /** The message that `expect` was given. */
  label?: unknown;
  /** The function that the user called. */
  entry: Method;
}

function run(chai: Chai, { name, isNegated, actual, label, entry }: Call, [expected, ...rest]: unknown[]): void {
  const isMessage = typeof rest[0] === 'string' && rest.length === 1 && !isCollation(name, rest[0]);
  const [options, message = label] = isMessage ? [undefined, ...rest] : rest;
  try {
    const outcome = check(name, actual, expected, options);
    if (succeeds(outcome, isNegated)) return;
    // Chai's own `assert` would expand a `#{this}` in the document's text.
    throw new chai.AssertionError(`${message ? `${message}: ` : ''}${outcome.explain(false)}`, { showDiff: false });
  } catch (error) {
    throw atCallerOf(entry, error);
  }
}

function isCollation(name: MatcherName, text: string): boolean {
  return name === 'toDeepEqualNode' && /^https?:\/\/\S+$/.test(text);
}

/** For `chai.use`. */
export function chaiDomeq(chaiExports: object, utilities: object): void {
  const chai = chaiExports as Chai;
  const { flag } = utilities as Utilities;
  for (const name of MATCHER_NAMES) {
    const stem = name.slice('to'.length);
    const method = stem[0].toLowerCase() + stem.slice(1);
    chai.Assertion.addMethod(method, function (...given: unknown[]) {
      const call: Call = {
        name: name === 'toEqualNode' && flag(this, 'deep') ? 'toDeepEqualNode' : name,
        isNegated: Boolean(flag(this, 'negate')),
        actual: flag(this, 'object'),
        label: flag(this, 'message'),
        entry: flag(this, 'ssfi') as Method,
      };
      run(chai, call, given);
    });
    for (const isNegated of [false, true]) {
      chai.assert[isNegated ? `not${stem}` : method] = function entry(actual: unknown, ...given: unknown[]) {
        run(chai, { name, isNegated, actual, entry }, given);
      };
    }
  }
}
