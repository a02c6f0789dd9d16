// Two values under deepEqual and under XPath 1.0's operators.
import { compare, type DeepEqualOptions, deepEqual, type XPathOperand } from 'domeq/slim';
import { valueOptions } from '../options.js';
import { messageOf, type Outcome, problemOf, readSides, type Verdict } from '../outcome.js';
import { OPERATORS, type Operator, type State, VALUE_RULES } from '../state.js';
import { readValue } from './literal.js';

function operatorVerdict(a: unknown, question: Operator, b: unknown): Verdict {
  try {
    return { question, answer: compare(a as XPathOperand, question, b as XPathOperand), findings: [] };
  } catch (error) {
    const isOtherType = error instanceof TypeError;
    return {
      question,
      reason: isOtherType ? 'Takes nodes, or a string, number or boolean.' : messageOf(error),
      findings: [],
    };
  }
}

const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value === null ? [] : [value]);

/** deepEqual gives a verdict alone, so the items are tried pair by pair to say where it comes from. */
function whyDifferent(a: unknown[], b: unknown[], options: DeepEqualOptions): string {
  if (a.length !== b.length) return `The sequences have ${a.length} and ${b.length} items.`;
  if (options.ordered === false) return 'An item has no match.';
  const index = a.findIndex((item, at) => !deepEqual([item], [b[at]], options));
  return a.length > 1 && index >= 0 ? `Item ${index + 1} differs.` : 'The values differ.';
}

function checkedValue(text: string): unknown {
  const value = readValue(text);
  // What deepEqual refuses whatever the options, such as an invalid date, is this side's error.
  deepEqual(value, value);
  return value;
}

export function compareValues(state: State): Outcome {
  const { values, problems } = readSides((side) => checkedValue(state[side].text));
  if (problems.length > 0) return { verdicts: [], problems };
  const [a, b] = values;
  try {
    const deep = VALUE_RULES.map((rules): Verdict => {
      const options = { ...valueOptions(state.settings), rules };
      const answer = deepEqual(a, b, options);
      const reason = answer ? undefined : whyDifferent(itemsOf(a), itemsOf(b), options);
      return { question: rules, answer, reason, findings: [] };
    });
    return { verdicts: [...deep, ...OPERATORS.map((operator) => operatorVerdict(a, operator, b))], problems };
  } catch (error) {
    return { verdicts: [], problems: [problemOf(error)] };
  }
}
