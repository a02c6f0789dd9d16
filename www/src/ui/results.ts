// Draws an outcome everywhere that it shows.
import { codeFor } from '../code.js';
import type { Outcome, Verdict } from '../outcome.js';
import { wordFor } from '../reasons.js';
import { bySide, type Question, type Side, type State } from '../state.js';
import { showCode } from './code-view.js';
import { showDifferences } from './differences.js';
import { find } from './dom.js';
import type { Pane } from './pane.js';
import { verdictsView } from './verdicts.js';

export interface Results extends Outcome {
  isBusy?: boolean;
  /** Why there is nothing to show. */
  note?: string;
}

function summary({ mode }: State, { problems, isBusy, note }: Results, verdict?: Verdict): string {
  if (note) return note;
  if (problems.length > 0)
    return problems.map(({ side = 'the options', message }) => `Error in ${side}: ${message}`).join('\n');
  if (!verdict) return isBusy ? 'Comparing…' : '';
  const { question, findings, truncated } = verdict;
  if (mode === 'values') return `${question} says: ${wordFor(verdict)}`;
  if (verdict.answer) return `No differences under ${question}.`;
  const count = `${findings.length} difference${findings.length === 1 ? '' : 's'}`;
  return `${truncated ? 'The first ' : ''}${count} under ${question}.`;
}

export function resultsView(panes: Record<Side, Pane>, onChoose: (question: Question) => void) {
  const showVerdicts = verdictsView(onChoose);
  let listed: State | undefined;
  return (state: State, results: Results): void => {
    const verdict = results.verdicts.find((each) => each.question === state.chosen);
    const files = bySide((side) => panes[side].file);
    showVerdicts(state, results, Boolean(results.isBusy));
    // The other verdicts of a large input come later, and must not take the list from under a visitor who is using it.
    if (!verdict || listed !== state) showDifferences(panes, results, verdict);
    listed = verdict && state;
    showCode(verdict?.answer === undefined ? undefined : codeFor(state, verdict.answer, files));
    find('#options .problem').textContent = results.problems.find((problem) => !problem.side)?.message ?? '';
    // A screen reader speaks every write to this, so it is left alone while it holds.
    const [status, text] = [find('#summary'), summary(state, results, verdict)];
    if (status.textContent !== text) status.textContent = text;
  };
}
