// The row of verdicts. It is a radio group: the chosen one's differences and code are shown.
import type { Outcome, Verdict } from '../outcome.js';
import { captionOf, reasonFor, wordFor } from '../reasons.js';
import { type Question, questionsOf, type State } from '../state.js';
import { element, find } from './dom.js';

function card(question: Question, onChoose: (question: Question) => void): HTMLElement {
  const { api, source } = captionOf(question);
  const radio = element('input', { type: 'radio', name: 'question', value: question, class: 'unseen' });
  radio.addEventListener('change', () => onChoose(question));
  return element(
    'label',
    { class: 'verdict', 'data-question': question },
    radio,
    element('span', { class: 'whose' }, element('code', {}, question), ' ', element('span', {}, source)),
    element('span', { class: 'answer' }, element('strong'), ' ', element('span', { class: 'count' })),
    element('span', { class: 'why' }),
    element('code', { class: 'api' }, `${api}()`),
  );
}

function showAnswer(within: HTMLElement, answer: boolean | undefined, word: string): void {
  within.dataset.answer = String(answer ?? 'none');
  find('strong', within).textContent = word;
}

function countOf(verdict?: Verdict): (Node | string)[] {
  const count = verdict?.findings.length;
  if (!count) return [];
  const noun = element('span', { class: 'spoken' }, count === 1 ? ' difference' : ' differences');
  return [`${count}${verdict.truncated ? '+' : ''}`, noun];
}

function showLive(live: Outcome['live']): void {
  for (const who of ['browser', 'domeq'] as const) {
    showAnswer(find(`#live-${who}`), live?.[who], live ? wordFor({ question: 'whatwg', answer: live[who] }) : '–');
  }
  const agreement = live?.browser === live?.domeq ? 'They agree.' : 'They disagree.';
  find('#live-agreement').textContent = live ? agreement : '';
}

export function verdictsView(onChoose: (question: Question) => void) {
  const row = find('#verdicts');
  return (state: State, outcome: Outcome, isBusy: boolean): void => {
    const questions = questionsOf(state.mode);
    // Cards stay while the mode does, and so does the focus on them.
    if (row.dataset.questions !== questions.join())
      row.replaceChildren(...questions.map((each) => card(each, onChoose)));
    row.dataset.questions = questions.join();
    const all = outcome.verdicts;
    const hasOptions = Object.values(state.settings).some(Boolean);
    for (const question of questions) {
      const shown = find(`[data-question="${question}"]`, row);
      const verdict = all.find((each) => each.question === question);
      const why = verdict ? reasonFor(verdict, all, state.mode, hasOptions) : '';
      find<HTMLInputElement>('input', shown).checked = question === state.chosen;
      showAnswer(shown, verdict?.answer, verdict ? wordFor(verdict) : isBusy ? 'Comparing…' : '–');
      find('.count', shown).replaceChildren(...countOf(verdict));
      Object.assign(find('.why', shown), { textContent: why, title: why });
    }
    showLive(outcome.live);
  };
}
