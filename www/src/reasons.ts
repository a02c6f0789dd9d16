// The words on a verdict: whose rules they are, and why they came out so.
import type { Verdict } from './outcome.js';
import { isOneOf, type Mode, OPERATORS, type Operator, type Question, RULES, type Rules } from './state.js';

const RULE_SETS: Record<Rules, { api: string; source: string; whenEqual: string }> = {
  dom3: {
    api: 'isEqualNode',
    source: 'DOM Level 3',
    whenEqual: 'Node for node the same. Attribute order never counts.',
  },
  whatwg: {
    api: 'isEqualNode',
    source: 'Browsers',
    whenEqual: 'The same nodes. What a doctype declares does not count.',
  },
  xpath31: {
    api: 'deepEqual',
    source: 'XPath 3.1',
    whenEqual: 'The same content. Prefixes, CDATA marks and comments do not count.',
  },
  xpath40: { api: 'deepEqual', source: 'XPath 4.0', whenEqual: 'The same content, with text joined across comments.' },
  xml: { api: 'diff', source: 'Same data', whenEqual: 'The same data, however it is spelled and indented.' },
  html: {
    api: 'diff',
    source: 'Same page',
    whenEqual: 'The same page, however its classes, styles and spaces are written.',
  },
};

const RELATIONS: Record<Operator, string> = {
  '=': 'equals',
  '!=': 'differs from',
  '<': 'is a number below',
  '<=': 'is a number at most',
  '>': 'is a number above',
  '>=': 'is a number at least',
};

export function captionOf(question: Question): { api: string; source: string } {
  return isOneOf(OPERATORS, question) ? { api: 'compare', source: 'XPath 1.0' } : RULE_SETS[question];
}

export function wordFor({ question, answer }: Pick<Verdict, 'question' | 'answer'>): string {
  if (answer === undefined) return 'No answer';
  if (isOneOf(OPERATORS, question)) return answer ? 'True' : 'False';
  return answer ? 'Equal' : 'Different';
}

/** Where the verdicts turn to "equal", the best reason is what the rule set before has found. */
function overlooked({ question }: Verdict, all: Verdict[]): string | undefined {
  const before = RULES[RULES.indexOf(question as Rules) - 1];
  const message = all.find((other) => other.question === before)?.findings[0]?.message;
  return message?.replace(/^./, (first) => `Overlooks that ${first.toLowerCase()}`);
}

export function reasonFor(verdict: Verdict, all: Verdict[], mode: Mode, hasOptions: boolean): string {
  const { question, answer, reason, findings } = verdict;
  if (reason) return reason;
  if (isOneOf(OPERATORS, question)) return `${answer ? 'Some' : 'No'} left value ${RELATIONS[question]} a right one.`;
  if (mode === 'values') return 'Every item has its match.';
  if (!answer) return findings[0]?.message ?? 'The trees differ.';
  return (
    overlooked(verdict, all) ?? (hasOptions ? 'Nothing differs under these options.' : RULE_SETS[question].whenEqual)
  );
}
