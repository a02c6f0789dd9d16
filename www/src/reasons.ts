// The words on a verdict: whose rules they are, and why they came out so.
import type { Verdict } from './outcome.js';
import { isOneOf, type Mode, OPERATORS, type Operator, type Question, type Rules } from './state.js';

const RULE_SETS: Record<Rules, { api: string; source: string; whenEqual: string }> = {
  dom3: {
    api: 'isEqualNode',
    source: 'DOM Level 3',
    whenEqual: 'Node for node the same. Attribute order never counts.',
  },
  whatwg: { api: 'isEqualNode', source: 'Browsers', whenEqual: 'The same nodes, as a browser compares them.' },
  xpath31: { api: 'deepEqual', source: 'XPath 3.1', whenEqual: 'The same names, attributes and text.' },
  xpath40: { api: 'deepEqual', source: 'XPath 4.0', whenEqual: 'The same names, attributes and joined text.' },
  xml: { api: 'diff', source: 'Same data', whenEqual: 'The same data, however it is indented.' },
  html: { api: 'diff', source: 'Same page', whenEqual: 'The same page, however it is written.' },
};

const RELATIONS: Record<Operator, string> = {
  '=': 'equals',
  '!=': 'differs from',
  '<': 'is a number below',
  '<=': 'is a number at most',
  '>': 'is a number above',
  '>=': 'is a number at least',
};

const VALUE_NOTES: Partial<Record<Question, string>> = {
  xpath31: 'Numbers are promoted to one type.',
  xpath40: 'Numbers compare by exact value.',
};

export function captionOf(question: Question): { api: string; source: string } {
  return isOneOf(OPERATORS, question) ? { api: 'compare', source: 'XPath 1.0' } : RULE_SETS[question];
}

export function wordFor({ question, answer }: Pick<Verdict, 'question' | 'answer'>): string {
  if (answer === undefined) return 'No answer';
  if (isOneOf(OPERATORS, question)) return answer ? 'True' : 'False';
  return answer ? 'Equal' : 'Different';
}

/** An "equal" is best explained by what the nearest rule set that disagrees has found. */
function overlooked(verdict: Verdict, all: Verdict[]): string | undefined {
  const at = all.indexOf(verdict);
  const nearest = [...all.slice(0, at).reverse(), ...all.slice(at)].find((other) => other.findings.length > 0);
  return nearest?.findings[0].message.replace(/^./, (first) => `Overlooks that ${first.toLowerCase()}`);
}

export function reasonFor(verdict: Verdict, all: Verdict[], mode: Mode, hasOptions: boolean): string {
  const { question, answer, refusal, findings } = verdict;
  if (refusal) return refusal;
  if (isOneOf(OPERATORS, question)) return `${answer ? 'Some' : 'No'} left value ${RELATIONS[question]} a right one.`;
  if (mode === 'values')
    return `${answer ? 'Every item has its match.' : 'The items differ.'} ${VALUE_NOTES[question]}`;
  if (!answer) return findings[0]?.message ?? 'The trees differ.';
  return (
    overlooked(verdict, all) ?? (hasOptions ? 'Nothing differs under these options.' : RULE_SETS[question].whenEqual)
  );
}
