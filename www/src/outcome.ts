// What a comparison gives the page, from the worker or from live nodes.
import type { Diff, Difference, Place } from 'domeq/slim';
import { bySide, type Question, SIDES, type Side } from './state.js';

/** A longer list would be slow to draw and of no use to read. */
export const MOST_DIFFERENCES = 200;

/** Offsets in an editor's text. */
export interface Span {
  from: number;
  to: number;
}

export interface Spot extends Omit<Place, 'node'> {
  span?: Span;
}

export interface Finding extends Pick<Difference, 'kind' | 'message'>, Partial<Record<Side, Spot>> {}

export interface Verdict {
  question: Question;
  /** Missing when the question has no answer for these inputs. */
  answer?: boolean;
  /** Why, where there are no findings to say so. */
  reason?: string;
  findings: Finding[];
  truncated?: boolean;
}

/** Bad input on one side, or with no side a bad option. */
export interface Problem {
  message: string;
  side?: Side;
  span?: Span;
}

export interface Outcome {
  verdicts: Verdict[];
  problems: Problem[];
  /** What the browser's own `isEqualNode` says, and what domeq's says of the same nodes. */
  live?: { browser: boolean; domeq: boolean };
}

/** Bad input whose place is known. */
export class SourceError extends Error {
  readonly span: Span;

  constructor(message: string, from: number, to = from + 1) {
    super(message);
    this.span = { from, to };
  }
}

/** The first line alone: the editor shows the place better than domeq's excerpt can. */
export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error))
    .split('\n')[0]
    .replace(/^(XML|HTML):\d+(:\d+)?: /, '');
}

export function problemOf(error: unknown, side?: Side): Problem {
  return { side, message: messageOf(error), span: error instanceof SourceError ? error.span : undefined };
}

/** Leaves out the nodes, which cannot be sent to a worker. */
export function verdictOf(question: Question, { equal, differences, truncated }: Diff): Verdict {
  const spot = (place?: Place): Spot | undefined => {
    if (!place) return undefined;
    const { node: _, ...rest } = place;
    return rest;
  };
  const findings = differences.map((each) => ({ ...each, ...bySide((side) => spot(each[side])) }));
  return { question, answer: equal, findings, truncated };
}

/** Reads each side by itself, so that a problem on one does not hide the other's. */
export function readSides<Value>(read: (side: Side) => Value): { values: Value[]; problems: Problem[] } {
  const values: Value[] = [];
  const problems: Problem[] = [];
  for (const side of SIDES) {
    try {
      values.push(read(side));
    } catch (error) {
      problems.push(problemOf(error, side));
    }
  }
  return { values, problems };
}
