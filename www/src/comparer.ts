// Gets a state compared, in the way that its mode needs. Only the latest request is ever answered.
import { messageOf } from './outcome.js';
import { Runner } from './runner.js';
import { SIDES, type State } from './state.js';
import type { Results } from './ui/results.js';

/** Live nodes are compared in the page, which stands still meanwhile. Past this many characters that waits to be asked. */
const LONGEST_LIVE = 400_000;
/** Partial results sooner than this many milliseconds would only flicker. */
const PATIENCE = 250;

export const waiting = (note?: string): Results => ({ verdicts: [], problems: [], note, isBusy: !note });

export function needsConsent({ mode, expected, actual }: State): boolean {
  return mode === 'live' && expected.text.length + actual.text.length > LONGEST_LIVE;
}

export class Comparer {
  private readonly runner = new Runner();
  private latest = 0;

  constructor(private readonly show: (results: Results) => void) {}

  cancel(): void {
    this.latest++;
    this.runner.cancel();
  }

  async compare(state: State): Promise<void> {
    this.cancel();
    const request = this.latest;
    const isLatest = (): boolean => request === this.latest;
    let [partial, isSlow] = [waiting(), false];
    const showPartial = (): void => void (isSlow && isLatest() && this.show(partial));
    const timer = setTimeout(() => {
      isSlow = true;
      showPartial();
    }, PATIENCE);
    const results = await this.resultsOf(state, isLatest, (outcome) => {
      partial = { ...outcome, isBusy: true };
      showPartial();
    }).catch((error) => waiting(`The comparison failed: ${messageOf(error)}`));
    clearTimeout(timer);
    if (results && isLatest()) this.show(results);
  }

  private async resultsOf(
    state: State,
    isLatest: () => boolean,
    onProgress: (partial: Results) => void,
  ): Promise<Results | undefined> {
    const empty = SIDES.filter((side) => !state[side].text.trim());
    if (empty.length > 0) return waiting(`Type, paste or drop something into ${empty.join(' and ')}.`);
    if (state.mode === 'trees') return this.runner.run('compareTrees', state, onProgress);
    if (state.mode === 'values') return this.runner.run('compareValues', state);
    const { ready, compareLive } = await import('./live.js');
    await ready();
    if (!isLatest()) return undefined;
    const outcome = compareLive(state);
    return outcome.problems.length > 0 ? outcome : this.runner.run('locateLive', { state, outcome });
  }
}
