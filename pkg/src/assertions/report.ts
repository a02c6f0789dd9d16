// The two ways in which an equality fails: the sides differ, or under negation they do not.
import type { Diff, DiffOptions } from '../index.js';

/** More would scroll the test's name off the screen. */
const SHOWN_BY_DEFAULT = 10;

export function report(found: Diff, color: boolean, options?: DiffOptions): string {
  return found.toString({ color, maxDifferences: options?.maxDifferences ?? SHOWN_BY_DEFAULT });
}

export const bothAre = (shown: string): string => `Expected them to differ, but they are equal:\n\n${shown}`;
