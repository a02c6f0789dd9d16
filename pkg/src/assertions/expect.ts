// Matchers for `expect.extend`, in the form that Jest, Vitest and Playwright share.
import { check, eachMatcher } from './checks.js';
import { type Outcome, succeeds } from './outcome.js';
import type { MatcherName } from './types.js';

export interface MatcherState {
  isNot?: boolean;
  promise?: string;
  utils?: object;
}

export interface MatcherResult {
  pass: boolean;
  message(): string;
}

export type Matcher = (this: MatcherState, actual: unknown, expected: unknown, options?: unknown) => MatcherResult;

export function heading({ isNot, promise }: MatcherState, name: MatcherName, subject: string): string {
  return [`expect(${subject})`, promise, isNot && 'not', `${name}(expected)`].filter(Boolean).join('.');
}

export function resultOf(state: MatcherState, outcome: Outcome, title: string): MatcherResult {
  const isNot = Boolean(state.isNot);
  // The runner's own colours are off wherever it has judged that ours should be.
  const { EXPECTED_COLOR: paint = String }: { EXPECTED_COLOR?(text: string): string } = state.utils ?? {};
  const hasColor = () => paint('x') !== 'x';
  return { pass: succeeds(outcome, isNot) !== isNot, message: () => `${title}\n\n${outcome.explain(hasColor())}` };
}

export const matchers: Record<MatcherName, Matcher> = eachMatcher(
  (name): Matcher =>
    function (actual, expected, options) {
      return resultOf(this, check(name, actual, expected, options), heading(this, name, 'received'));
    },
);

/** An `expect` that a runner has made global. */
export interface Extensible {
  extend(matchers: object): unknown;
}
