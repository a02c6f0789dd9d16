// Plain functions that throw, for node:test and for any runner in a browser.
import { AssertionError, atCallerOf } from './assertion-error.js';
import { check } from './checks.js';
import { succeeds } from './outcome.js';
import type { MatcherArguments, MatcherName } from './types.js';

export { AssertionError };

export type Assertion<Name extends MatcherName> = (actual: unknown, ...given: MatcherArguments[Name]) => void;

function assertion<Name extends MatcherName>(name: Name, isNegated = false): Assertion<Name> {
  const operator = isNegated ? `not.${name}` : name;
  return function assert(actual: unknown, ...[expected, options]: unknown[]) {
    try {
      const outcome = check(name, actual, expected, options);
      if (!succeeds(outcome, isNegated)) throw new AssertionError({ message: outcome.explain(false), operator });
    } catch (error) {
      throw atCallerOf(assert, error);
    }
  };
}

export const equalHtml = assertion('toEqualHtml');
export const equalXml = assertion('toEqualXml');
export const containHtml = assertion('toContainHtml');
export const containXml = assertion('toContainXml');
export const equalNode = assertion('toEqualNode');
export const deepEqualNode = assertion('toDeepEqualNode');

export const notEqualHtml = assertion('toEqualHtml', true);
export const notEqualXml = assertion('toEqualXml', true);
export const notContainHtml = assertion('toContainHtml', true);
export const notContainXml = assertion('toContainXml', true);
export const notEqualNode = assertion('toEqualNode', true);
export const notDeepEqualNode = assertion('toDeepEqualNode', true);

/** The negations, under the names of the plain assertions. */
export const not = {
  equalHtml: notEqualHtml,
  toEqualHtml: notEqualHtml,
  equalXml: notEqualXml,
  toEqualXml: notEqualXml,
  containHtml: notContainHtml,
  toContainHtml: notContainHtml,
  containXml: notContainXml,
  toContainXml: notContainXml,
  equalNode: notEqualNode,
  toEqualNode: notEqualNode,
  deepEqualNode: notDeepEqualNode,
  toDeepEqualNode: notDeepEqualNode,
};

// The matchers' names, and names that read well when imported alone.
export {
  containHtml as toContainHtml,
  containHtml as assertContainHtml,
  containXml as toContainXml,
  containXml as assertContainXml,
  deepEqualNode as toDeepEqualNode,
  deepEqualNode as assertDeepEqualNode,
  equalHtml as toEqualHtml,
  equalHtml as assertEqualHtml,
  equalNode as toEqualNode,
  equalNode as assertEqualNode,
  equalXml as toEqualXml,
  equalXml as assertEqualXml,
  notContainHtml as assertNotContainHtml,
  notContainXml as assertNotContainXml,
  notDeepEqualNode as assertNotDeepEqualNode,
  notEqualHtml as assertNotEqualHtml,
  notEqualNode as assertNotEqualNode,
  notEqualXml as assertNotEqualXml,
};
