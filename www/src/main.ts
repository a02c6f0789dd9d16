// The page's entry: holds the state, and ties the controls to it.
import { Comparer, needsConsent, waiting } from './comparer.js';
import { type Example, examplesFor, stateOf } from './examples.js';
import { messageOf } from './outcome.js';
import { fromFragment, SHARE_PREFIX, toFragment } from './share.js';
import { bySide, type Mode, NO_SETTINGS, SIDES, type State } from './state.js';
import { element, find } from './ui/dom.js';
import { copy, notify } from './ui/notice.js';
import { Pane } from './ui/pane.js';
import { type Results, resultsView } from './ui/results.js';
import { readSettings, writeSettings } from './ui/settings-form.js';

const TYPING_PAUSE = 120;
const OWN_INPUT = 'Your own input. It is compared in this page and goes nowhere else.';

let example: Example | undefined = examplesFor('trees')[0];
let state = stateOf(example, 'trees');
let results = waiting();
let pendingEdit: number | undefined;
/** Values and trees are different texts, so each waits here while the other is in the editors. */
let parked: { state: State; example?: Example } | undefined;

const panes = bySide((side) => new Pane(side, onEdit));
const comparer = new Comparer(show);
const draw = resultsView(panes, (chosen) => {
  state = { ...state, chosen };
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
  for (const chip of find('#examples').querySelectorAll('button')) {
    chip.setAttribute('aria-pressed', String(chip.value === example?.id));
  }
  find('#lesson').textContent = example?.lesson ?? OWN_INPUT;
}

function refresh(): void {
  clearTimeout(pendingEdit);
  pendingEdit = undefined;
  state = readControls();
  if (SIDES.some((side) => state[side].text !== example?.[side])) example = undefined;
  showExample();
  for (const side of SIDES) panes[side].showFormat(state[side], state.mode);
  find('#consent').hidden = !needsConsent(state);
  find('main').dataset.busy = 'true';
  if (!needsConsent(state)) return void comparer.compare(state);
  comparer.cancel();
  show(waiting('Live nodes cannot go to a worker, so inputs this large will pause the page while they are compared.'));
}

function showMode(mode: Mode): void {
  if (document.body.dataset.mode === mode) return;
  document.body.dataset.mode = mode;
  find<HTMLInputElement>(`#modes [value=${mode}]`).checked = true;
  const chips = examplesFor(mode).map((each) => {
    const chip = element('button', { type: 'button', value: each.id }, each.title);
    chip.addEventListener('click', () => {
      load(stateOf(each, mode), each);
      forgetLink();
    });
    return chip;
  });
  find('#examples').replaceChildren(...chips);
}

function load(next: State, from?: Example): void {
  if ((next.mode === 'values') !== (state.mode === 'values')) parked = { state: readControls(), example };
  [state, example] = [next, from];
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
  } else if (parked) load({ ...parked.state, mode }, parked.example);
  else load(stateOf(examplesFor(mode)[0], mode), examplesFor(mode)[0]);
}

async function share(): Promise<void> {
  try {
    history.replaceState(null, '', await toFragment(readControls()));
    await copy(location.href, 'Link copied. It holds both inputs and the options.', 'The link is in the address bar.');
  } catch (error) {
    notify(messageOf(error));
  }
}

async function openLink(): Promise<boolean> {
  if (!location.hash.startsWith(SHARE_PREFIX)) return false;
  try {
    load(await fromFragment(location.hash));
    return true;
  } catch {
    notify('This link is damaged or incomplete, so it was not opened.');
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
find('#share').addEventListener('click', share);
find('#copy-code').addEventListener('click', () =>
  copy(find('#code').textContent ?? '', 'Code copied.', 'The browser refused to copy. Select the code instead.'),
);
addEventListener('hashchange', openLink);
// A file that misses the editors would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

if (!(await openLink())) load(state, example);
