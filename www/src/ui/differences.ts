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
    { type: 'button', class: 'difference', tabindex: '-1' },
    element('span', { class: `kind ${finding.kind}` }, finding.kind),
    element('span', { class: 'message' }, finding.message),
    element('span', { class: 'lines' }, lines.length > 0 && `line ${[...new Set(lines)].join(' → ')}`),
    element('code', { class: 'path' }, (finding.expected ?? finding.actual)?.path),
  );
}

/** The list is one stop of the Tab key, however long it is. */
function moveByKey(event: KeyboardEvent, buttons: HTMLElement[]): void {
  const at = buttons.indexOf(event.target as HTMLElement);
  const next = buttons[{ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: buttons.length - 1 }[event.key] ?? -1];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

export function showDifferences(panes: Panes, outcome: Outcome, verdict?: Verdict): void {
  const findings = verdict?.findings ?? [];
  const list = find('#differences');
  const buttons = findings.map((finding) => {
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
    button.addEventListener('keydown', (event) => moveByKey(event, buttons));
    button.addEventListener('focus', () => {
      for (const each of buttons) each.tabIndex = each === button ? 0 : -1;
    });
    return button;
  });
  buttons[0]?.setAttribute('tabindex', '0');
  list.replaceChildren(...buttons.map((button) => element('li', {}, button)));
  markEditors(panes, outcome, findings);
  for (const side of SIDES) panes[side].showProblem(outcome.problems.find((problem) => problem.side === side));
}
