// The matchers' names and arguments, which every runner's types are made from.
import type { DeepEqualOptions, DiffOptions, EqualOptions, Input, MarkupSource } from '../index.js';

/** Any tree, or markup as a bare string or bytes. */
export type MarkupInput = Input | MarkupSource;

export interface ContainOptions extends DiffOptions {
  /** Exactly this many times, which may be 0. By default, at least once. */
  count?: number;
}

/** What each matcher takes after its subject. `More` is the options that a runner adds. */
export interface MatcherArguments<More = unknown> {
  toEqualHtml: [expected: MarkupInput, options?: DiffOptions & More];
  toEqualXml: [expected: MarkupInput, options?: DiffOptions & More];
  toContainHtml: [expected: MarkupInput, options?: (ContainOptions & More) | number];
  toContainXml: [expected: MarkupInput, options?: (ContainOptions & More) | number];
  toEqualNode: [expected: Input | null | undefined, options?: EqualOptions & More];
  toDeepEqualNode: [expected: unknown, options?: (DeepEqualOptions & More) | string];
}

export type MatcherName = keyof MatcherArguments;

export interface DomeqMatchers<Result = void> {
  /** The subject is the same page as `expected`: `diff` under the `html` rules, with `optionalBreaks`. */
  toEqualHtml(...given: MatcherArguments['toEqualHtml']): Result;
  /** The subject is the same data as `expected`: `diff` under the `xml` rules. */
  toEqualXml(...given: MatcherArguments['toEqualXml']): Result;
  /** `expected` is somewhere in the subject, under the `html` rules. */
  toContainHtml(...given: MatcherArguments['toContainHtml']): Result;
  /** `expected` is somewhere in the subject, under the `xml` rules. */
  toContainXml(...given: MatcherArguments['toContainXml']): Result;
  /** The DOM's `isEqualNode`. */
  toEqualNode(...given: MatcherArguments['toEqualNode']): Result;
  /** XPath's `deep-equal`. */
  toDeepEqualNode(...given: MatcherArguments['toDeepEqualNode']): Result;
}
