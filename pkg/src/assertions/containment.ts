// toContainHtml and toContainXml: counting, and saying what came nearest.

import { printable } from '../api/printable.js';
import {
  type Containment,
  contains,
  type Diff,
  type DiffOptions,
  diff,
  ELEMENT_NODE,
  evaluate,
  type Input,
  type Limits,
} from '../index.js';
import { excerpt } from './excerpt.js';
import { isMarkup } from './operands.js';
import type { Outcome } from './outcome.js';
import { firstElementName, lonePartOf, readingsOf } from './readings.js';
import { report } from './report.js';

const times = (count: number): string => (count === 1 ? 'once' : `${count} times`);

/** A forgotten `xmlns` is the usual reason that nothing even starts like the expected markup. */
function namespaceHint(expected: Input, actual: Input, limits?: Limits): string[] {
  const variables = { ...firstElementName(expected, limits) };
  const namesake = 'descendant-or-self::*[local-name() = $localName and namespace-uri() != $namespace][1]';
  if (!evaluate(actual, `boolean(${namesake})`, { variables, limits })) return [];
  const other = String(evaluate(actual, `namespace-uri(${namesake})`, { variables, limits }));
  const named = (namespace: string) => (namespace ? `the namespace ${namespace}` : 'no namespace');
  const hint = `The expected <${variables.localName}> is in ${named(variables.namespace)}, but the subject's is in ${named(other)}.`;
  return [printable(hint)];
}

/** For an equality that failed: it is easy to pass a container in place of the element in it. */
export function wrapperHint(expected: Input, actual: Input, options: DiffOptions): string {
  const isElement = !isMarkup(actual) && actual.nodeType === ELEMENT_NODE;
  const startsWithElement =
    isElement && isMarkup(expected) && firstElementName(expected, options.limits).localName !== '';
  if (!startsWithElement || !containment(expected, actual, undefined, options).holds) return '';
  return `\n\nThe subject contains the expected markup, but equality counts the subject's own tags too.
Pass the element that you mean or the subject's innerHTML, or assert containment.`;
}

/** `contains` would look for the whole page that the parser makes of a lone `<head>` or `<body>`. `diff` knows better. */
function search(expected: Input, actual: Input, options: DiffOptions): Containment {
  const part = lonePartOf(expected);
  const namesakes = 'descendant-or-self::*[local-name() = $part]';
  const parts = part ? (evaluate(actual, namesakes, { variables: { part }, limits: options.limits }) as Input[]) : [];
  if (parts.length === 0) return contains(expected, actual, options);
  const diffs = parts.map((each) => diff(expected, each, options));
  return { count: diffs.filter(({ equal }) => equal).length, closest: diffs.find(({ equal }) => !equal) };
}

/** Where the check holds, it is the negated assertion that failed. */
function summary(holds: boolean, count: number | undefined, found: number): string {
  const but = `but found it ${times(found)}:`;
  if (count === undefined) {
    return holds ? `Expected not to find this, ${but}` : 'Expected to find this, but it is not there:';
  }
  return `Expected ${holds ? 'not to find this exactly' : 'to find this'} ${times(count)}, ${but}`;
}

export function containment(expected: Input, actual: Input, count: number | undefined, options: DiffOptions): Outcome {
  const readings: Input[] = [];
  let found = 0;
  let nearest: Diff | undefined;
  for (const reading of readingsOf(expected, options.limits)) {
    const { count: matches, closest } = search(reading, actual, options);
    readings.push(reading);
    found += matches;
    if (closest && (!nearest || closest.differences.length < nearest.differences.length)) nearest = closest;
    if (found > 0 && count === undefined) break;
  }
  const holds = count === undefined ? found > 0 : found === count;

  const details = (color: boolean): string[] => {
    if (holds || found > (count ?? 0)) return [];
    if (nearest) return [`The nearest miss: ${report(nearest, color, options)}`];
    if (found > 0) return [];
    return [
      'Nothing in the subject starts like it:',
      excerpt(actual),
      ...namespaceHint(readings[0], actual, options.limits),
    ];
  };
  return {
    holds,
    explain: (color) => [summary(holds, count, found), excerpt(readings[0]), ...details(color)].join('\n\n'),
  };
}
