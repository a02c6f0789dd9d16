// toEqualNode and toDeepEqualNode: the verdict of isEqualNode or deepEqual, explained by diff under the same rules.
import { type DeepEqualOptions, deepEqual, diff, type EqualOptions, type Input, isEqualNode } from '../index.js';
import { excerpt, itemExcerpt } from './excerpt.js';
import { isTree } from './operands.js';
import { notCompared, type Outcome } from './outcome.js';
import { bothAre, report } from './report.js';

export function equalNode(actual: Input, expected: Input, options?: EqualOptions): Outcome {
  const holds = isEqualNode(expected, actual, options);
  const differences = () => diff(expected, actual, { ...options, rules: options?.rules ?? 'dom3' });
  return { holds, explain: (color) => (holds ? bothAre(excerpt(actual)) : report(differences(), color)) };
}

/** A `NodeList` is a sequence too, but a `<form>` or a `<select>`, which also has a length, is a node. */
function itemsOf(value: unknown): unknown[] {
  const isList =
    typeof value === 'object' && !isTree(value) && Symbol.iterator in Object(value) && 'length' in Object(value);
  return isList ? Array.from(value as Iterable<unknown>) : [value];
}

const looksLikeMarkup = (item: unknown): boolean => typeof item === 'string' && item.trimStart().startsWith('<');

export function deepEqualNode(actual: unknown, expected: unknown, given?: DeepEqualOptions | string): Outcome {
  const holds = deepEqual(expected, actual, given);
  // No node equals a string, so the negation would pass whatever the markup said.
  if ([actual, expected].some(isTree) && [actual, expected].some(looksLikeMarkup)) {
    return notCompared('A string is an xs:string here, and equals no node. Pass markup through xml() or html().');
  }
  const options = typeof given === 'string' ? { collation: given } : { ...given };
  const explainItem = (a: unknown, b: unknown, color: boolean): string => {
    if (isTree(a) && isTree(b)) return report(diff(a, b, { ...options, rules: options.rules ?? 'xpath31' }), color);
    const [wanted, found] = [a, b].map(itemExcerpt);
    if (wanted === found) return `They differ in their type or their content. Each is:\n${found}`;
    return `Expected:\n${wanted}\nActual:\n${found}`;
  };
  const explain = (color: boolean): string => {
    const [wanted, found] = [expected, actual].map(itemsOf);
    if (holds) return bothAre(found.length === 1 ? itemExcerpt(found[0]) : `  a sequence of ${found.length} items`);
    if (wanted.length !== found.length) return `Expected a sequence of ${wanted.length}, but it has ${found.length}.`;
    if (found.length === 1) return explainItem(wanted[0], found[0], color);
    if (options.ordered === false) return `No order makes the ${found.length} items equal.`;
    const at = wanted.findIndex((item, index) => !deepEqual([item], [found[index]], options));
    return `Item ${at + 1} of ${found.length} differs.\n\n${explainItem(wanted[at], found[at], color)}`;
  };
  return { holds, explain };
}
