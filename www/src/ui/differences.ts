// The chosen verdict's differences, as a list and as marks in the editors.
import type { Finding, Outcome, Verdict } from '../outcome.js';
import { SIDES, type Side } from '../state.js';
import { element, find } from './dom.js';
import type { Mark } from './editor.js';
import type { Pane } from './pane.js';

type Panes = Record<Side, Pane>;

function markEditors(panes: Panes, { problems }: Outcome, findings: Finding[], current?: Finding): void {
  for (const side of SIDES) {
    const errors = problems.flatMap((each): Mark[] =>
      each.side === side && each.span ? [{ ...each.span, kind: 'error' }] : [],
    );
    const marks = findings.flatMap((finding): Mark[] => {
      const span = finding[side]?.span;
      return span ? [{ ...span, kind: finding.kind, isCurrent: finding === current }] : [];
    });
    panes[side].editor.mark([...errors, ...marks]);
  }
}

function row(finding: Finding, panes: Panes): HTMLElement {
  const lines = SIDES.flatMap((side) => {
    const span = finding[side]?.span;
    return span ? [panes[side].editor.lineAt(span.from)] : [];
  });
  return element(
    'button',
    { type: 'button', class: 'difference' },
    element('span', { class: `kind ${finding.kind}` }, finding.kind),
    element('span', { class: 'message' }, finding.message),
    element('span', { class: 'lines' }, lines.length > 0 && `line ${[...new Set(lines)].join(' → ')}`),
    element('code', { class: 'path' }, (finding.expected ?? finding.actual)?.path),
  );
}

export function showDifferences(panes: Panes, outcome: Outcome, verdict?: Verdict): void {
  const findings = verdict?.findings ?? [];
  const list = find('#differences');
  const items = findings.map((finding) => {
    const button = row(finding, panes);
    button.addEventListener('click', () => {
      list.querySelector('[aria-current]')?.removeAttribute('aria-current');
      button.setAttribute('aria-current', 'true');
      markEditors(panes, outcome, findings, finding);
      for (const side of SIDES) {
        const span = finding[side]?.span;
        if (span) panes[side].editor.reveal(span);
      }
    });
    return element('li', {}, button);
  });
  list.replaceChildren(...items);
  markEditors(panes, outcome, findings);
  for (const side of SIDES) panes[side].showProblem(outcome.problems.find((problem) => problem.side === side));
}
