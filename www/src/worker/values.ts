// Two values under deepEqual and under XPath 1.0's operators.
import { compare, deepEqual, type XPathOperand } from 'domeq/slim';
import { valueOptions } from '../options.js';
import { messageOf, type Outcome, type Problem, SourceError, type Verdict } from '../outcome.js';
import { OPERATORS, type Operator, SIDES, type State, VALUE_RULES } from '../state.js';
import { readValue } from './literal.js';

function operatorVerdict(a: unknown, question: Operator, b: unknown): Verdict {
  try {
    return { question, answer: compare(a as XPathOperand, question, b as XPathOperand), findings: [] };
  } catch (error) {
    const isOtherType = error instanceof TypeError;
    return {
      question,
      refusal: isOtherType ? 'Takes nodes, or a string, number or boolean.' : messageOf(error),
      findings: [],
    };
  }
}

export function compareValues(state: State): Outcome {
  const problems: Problem[] = [];
  const [a, b] = SIDES.map((side) => {
    try {
      return readValue(state[side].text);
    } catch (error) {
      problems.push({ side, message: messageOf(error), span: error instanceof SourceError ? error.span : undefined });
      return undefined;
    }
  });
  if (problems.length > 0) return { verdicts: [], problems };
  try {
    const options = valueOptions(state.settings);
    const deep = VALUE_RULES.map((rules) => ({
      question: rules,
      answer: deepEqual(a, b, { ...options, rules }),
      findings: [],
    }));
    return { verdicts: [...deep, ...OPERATORS.map((operator) => operatorVerdict(a, operator, b))], problems };
  } catch (error) {
    return { verdicts: [], problems: [{ message: messageOf(error) }] };
  }
}
