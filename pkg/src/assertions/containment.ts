// toContainHtml and toContainXml: the words for what `contains` found.
import { contains, type DiffOptions, ELEMENT_NODE, evaluate, type Input } from '../index.js';
import { excerpt } from './excerpt.js';
import { isMarkup } from './operands.js';
import type { Outcome } from './outcome.js';
import { report } from './report.js';

const times = (count: number): string => (count === 1 ? 'once' : `${count} times`);

/** For an equality that failed: it is easy to pass a container in place of the element in it. */
export function wrapperHint(expected: Input, actual: Input, options: DiffOptions): string {
  const isElement = !isMarkup(actual) && actual.nodeType === ELEMENT_NODE;
  const hasElement = isElement && isMarkup(expected) && evaluate(expected, 'boolean(*)', { limits: options.limits });
  if (!hasElement || contains(expected, actual, options).count === 0) return '';
  return `\n\nThe subject contains the expected markup, but equality counts the subject's own tags too.
Pass the element that you mean or the subject's innerHTML, or assert containment.`;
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
  const { count: found, closest, hint } = contains(expected, actual, options);
  const holds = count === undefined ? found > 0 : found === count;

  const details = (color: boolean): string[] => {
    if (holds || found > (count ?? 0)) return [];
    if (closest) return [`The nearest miss: ${report(closest, color, options)}`];
    if (found > 0) return [];
    return ['Nothing in the subject starts like it:', excerpt(actual), ...(hint ? [hint] : [])];
  };
  return {
    holds,
    explain: (color) => [summary(holds, count, found), excerpt(expected), ...details(color)].join('\n\n'),
  };
}
