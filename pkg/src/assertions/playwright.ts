// Matchers that read a locator again and again, until they pass or their time is up.
import { tagOf } from '../api/brand.js';
import { withInherited } from '../api/inherited.js';
import { check, eachMatcher, KNOWN_OPTIONS } from './checks.js';
import { heading, type MatcherResult, type MatcherState, resultOf } from './expect.js';
import { notCompared, type Outcome, succeeds } from './outcome.js';
import { type SnapshotOptions, takeSnapshot, treeOf } from './snapshot.js';
import type { MatcherArguments, MatcherName } from './types.js';

export interface TimeoutOptions {
  /** In milliseconds, with 0 for no limit. By default, that of `expect` in the configuration. */
  timeout?: number;
}

interface State extends MatcherState {
  timeout: number;
}

export type PlaywrightMatchers = {
  [Name in MatcherName]: (
    this: State,
    subject: unknown,
    ...given: MatcherArguments<TimeoutOptions>[Name]
  ) => Promise<MatcherResult>;
};

type Snapshot = ReturnType<typeof takeSnapshot>;
type Evaluate = (script: typeof takeSnapshot, options: SnapshotOptions) => Promise<Snapshot>;

/** What tells a locator, a page or frame, and an element handle apart. */
interface Remote {
  evaluate: Evaluate;
  evaluateAll?: Evaluate;
  locator?(selector: string): Required<Remote>;
}

/** Milliseconds between tries. The last repeats. */
const PAUSES = [20, 50, 100, 100, 250];
/** The least that one read is given, so that a short timeout still gets an answer from a slow page. */
const READ_ALLOWANCE = 5000;
const INTERRUPTED = /context was destroyed|cannot find context|frame (was|got|has been) detached|failed to find frame/i;

function isRemote(subject: unknown): subject is Remote {
  const { evaluate, evaluateHandle } = (subject ?? {}) as Record<string, unknown>;
  return typeof evaluate === 'function' && typeof evaluateHandle === 'function';
}

/** A page that is navigating has no element for the moment. */
async function read(subject: Remote, options: Omit<SnapshotOptions, 'isDocument'>): Promise<Snapshot> {
  try {
    if (subject.evaluateAll) return await subject.evaluateAll(takeSnapshot, { ...options, isDocument: false });
    if (!subject.locator) return await subject.evaluate(takeSnapshot, { ...options, isDocument: false });
    return await subject.locator('xpath=/*').evaluateAll(takeSnapshot, { ...options, isDocument: true });
  } catch (error) {
    if (INTERRUPTED.test(String(error))) return 0;
    throw error;
  }
}

/** Gives nothing if the work is not done by the deadline. */
function until<Result>(deadline: number, work: Promise<Result>): Promise<Result | undefined> {
  if (deadline === Infinity) return work;
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), Math.max(deadline - performance.now(), READ_ALLOWANCE));
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

async function retry(
  take: () => Promise<Snapshot>,
  judge: (snapshot: string) => Outcome | undefined,
  isNegated: boolean,
  timeout: number,
): Promise<Outcome> {
  const deadline = timeout === 0 ? Infinity : performance.now() + timeout;
  let outcome = notCompared('The page did not answer.');
  let previous: Snapshot | undefined;
  for (let tries = 0; ; tries++) {
    const snapshot = await until(deadline, take());
    if (typeof snapshot === 'number' && snapshot > 1) {
      return notCompared(`Error: strict mode violation: the locator resolved to ${snapshot} elements.`);
    }
    if (snapshot !== undefined && snapshot !== previous) {
      const judged = typeof snapshot === 'string' ? judge(snapshot) : notCompared('Error: element(s) not found');
      // The snapshot lacked styles that turned out to matter. The next one has them.
      if (!judged) continue;
      outcome = judged;
      previous = snapshot;
    }
    const left = deadline - performance.now();
    if (succeeds(outcome, isNegated) || left <= 0) return outcome;
    await new Promise((resolve) => setTimeout(resolve, Math.min(left, PAUSES[tries] ?? PAUSES.at(-1))));
  }
}

function splitTimeout(name: MatcherName, given: unknown, fallback: number): [timeout: number, options: unknown] {
  if (tagOf(given) !== 'Object') return [fallback, given];
  const known = { ...KNOWN_OPTIONS[name], timeout: true };
  const { timeout = fallback, ...options } = withInherited(given, known) as TimeoutOptions;
  if (typeof timeout === 'number' && timeout >= 0) return [timeout, options];
  throw new TypeError(`timeout must be a number that is not negative, not ${String(timeout)}`);
}

/** For Playwright's `expect.extend`. A subject that is not in a page, such as a string, is checked once and at once. */
export const matchers = eachMatcher(
  (name) =>
    function (
      this: State,
      subject: unknown,
      expected: unknown,
      given?: unknown,
    ): MatcherResult | Promise<MatcherResult> {
      const [timeout, options] = splitTimeout(name, given, this.timeout);
      const judge = (actual: unknown) => check(name, actual, expected, options);
      if (!isRemote(subject)) return resultOf(this, judge(subject), heading(this, name, 'received'));

      const formState = (options as { formState?: unknown } | undefined)?.formState === true;
      const kind = subject.evaluateAll ? 'locator' : subject.locator ? 'page' : 'handle';
      const place = kind === 'locator' ? `Locator: ${subject}\n` : '';
      const title = `${heading(this, name, kind)} failed\n\n${place}Timeout: ${timeout}ms`;
      // Styles are copied only once the core has asked for them, which it does where white space differs.
      let styles: string | undefined;
      const judgeSnapshot = (snapshot: string) => {
        const hasStyles = styles !== undefined;
        const ask = (properties: string) => {
          styles = properties;
          return hasStyles;
        };
        const outcome = judge(treeOf(snapshot, ask));
        return hasStyles || styles === undefined ? outcome : undefined;
      };
      const take = () => read(subject, { formState, styles });
      return retry(take, judgeSnapshot, Boolean(this.isNot), timeout).then((outcome) => resultOf(this, outcome, title));
    },
) as PlaywrightMatchers;
