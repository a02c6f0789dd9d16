// The page's entry: holds the state, and ties the controls to it.
import { Comparer, needsConsent, waiting } from './comparer.js';
import { exampleIn, examplesFor, stateOf } from './examples.js';
import { messageOf } from './outcome.js';
import { fromFragment, toFragment } from './share.js';
import { bySide, type Mode, NO_SETTINGS, SIDES, type State } from './state.js';
import { element, find } from './ui/dom.js';
import { copy, notify } from './ui/notice.js';
import { Pane } from './ui/pane.js';
import { type Results, resultsView } from './ui/results.js';
import { readSettings, writeSettings } from './ui/settings-form.js';

/** Milliseconds without a key before a comparison starts, so that a word is not compared letter by letter. */
const TYPING_PAUSE = 120;
const OWN_INPUT = 'Type, paste or drop a file on either side. It is compared in this page and goes nowhere else.';

const firstExample = (mode: Mode): State => stateOf(examplesFor(mode)[0], mode);

let state = firstExample('trees');
let results = waiting();
let pendingEdit: number | undefined;
/** Values and trees are different texts, so each waits here while the other is in the editors. */
let parked: State | undefined;

const panes = bySide((side) => new Pane(side, onEdit));
const comparer = new Comparer(show);
const draw = resultsView(panes, (chosen) => {
  state = { ...state, chosen };
  forgetLink();
  // During an edit the results are of an older text, and new ones are on their way.
  if (pendingEdit === undefined) draw(state, results);
});

function show(latest: Results): void {
  results = latest;
  draw(state, results);
  find('main').dataset.busy = String(Boolean(results.isBusy));
}

/** A link in the address bar would no longer be of what is shown. */
function forgetLink(): void {
  find('#bad-link').replaceChildren();
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

function onEdit(): void {
  comparer.cancel();
  find('main').dataset.busy = 'true';
  forgetLink();
  clearTimeout(pendingEdit);
  pendingEdit = window.setTimeout(refresh, TYPING_PAUSE);
}

function readControls(): State {
  return { ...state, ...bySide((side) => panes[side].source), settings: readSettings() };
}

function showExample(): void {
  const example = exampleIn(state);
  for (const chip of find('#examples').querySelectorAll('button')) {
    chip.setAttribute('aria-pressed', String(chip.value === example?.id));
  }
  find('#lesson').textContent = (state.mode === 'live' && example?.liveLesson) || (example?.lesson ?? OWN_INPUT);
}

function refresh(): void {
  clearTimeout(pendingEdit);
  pendingEdit = undefined;
  state = readControls();
  showExample();
  for (const side of SIDES) panes[side].showFormat(state);
  find('#consent').hidden = !needsConsent(state);
  find('main').dataset.busy = 'true';
  if (!needsConsent(state)) return void comparer.compare(state);
  comparer.cancel();
  show(waiting('Live nodes cannot go to a worker, so inputs this large will pause the page while they are compared.'));
}

function showMode(mode: Mode): void {
  if (document.body.dataset.mode === mode && find('#examples').hasChildNodes()) return;
  document.body.dataset.mode = mode;
  find<HTMLInputElement>(`#modes [value=${mode}]`).checked = true;
  const chips = examplesFor(mode).map((each) => {
    const chip = element('button', { type: 'button', value: each.id }, each.title);
    chip.addEventListener('click', () => {
      load(stateOf(each, mode));
      forgetLink();
    });
    return chip;
  });
  find('#examples').replaceChildren(...chips);
}

function load(next: State): void {
  if ((next.mode === 'values') !== (state.mode === 'values')) parked = readControls();
  state = next;
  showMode(state.mode);
  for (const side of SIDES) panes[side].source = state[side];
  writeSettings(state.settings);
  show(waiting());
  refresh();
}

function switchMode(mode: Mode): void {
  forgetLink();
  if ((mode === 'values') === (state.mode === 'values')) {
    state = { ...state, mode };
    showMode(mode);
    refresh();
  } else load({ ...(parked ?? firstExample(mode)), mode });
}

async function share(): Promise<void> {
  try {
    const fragment = await toFragment(readControls());
    forgetLink();
    history.replaceState(null, '', fragment);
    await copy(location.href, 'Link copied. It holds both inputs and the options.', 'The link is in the address bar.');
  } catch (error) {
    notify(messageOf(error));
  }
}

async function openLink(): Promise<boolean> {
  find('#bad-link').replaceChildren();
  if (!location.hash.startsWith('#v')) return false;
  try {
    load(await fromFragment(location.hash));
    return true;
  } catch {
    find('#bad-link').textContent = 'This link is damaged or incomplete. What you see below is not what it held.';
    return false;
  }
}

find('#modes').addEventListener('change', ({ target }) => switchMode((target as HTMLInputElement).value as Mode));
find('#options').addEventListener('input', onEdit);
find('#reset').addEventListener('click', () => {
  writeSettings(NO_SETTINGS);
  onEdit();
});
find('#consent').addEventListener('click', () => {
  show(waiting());
  void comparer.compare(state);
});
find('#clear').addEventListener('click', () => {
  load({ ...state, ...bySide(() => ({ text: '', format: 'auto' as const })), settings: NO_SETTINGS });
  forgetLink();
  panes.expected.editor.focus();
});
find('#share').addEventListener('click', share);
find('#copy-code').addEventListener('click', () =>
  copy(find('#code').textContent ?? '', 'Code copied.', 'The browser refused to copy. Select the code instead.'),
);
addEventListener('hashchange', openLink);
// A file that misses the editors would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

if (!(await openLink())) load(state);
