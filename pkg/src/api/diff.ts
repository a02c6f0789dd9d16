// diff() and contains(): what differs, and where.
import { DIFF_OPTIONS, type DiffOptions, flatDiffOptions } from './diff-options.js';
import { call } from './errors.js';
import type { Input, LiveNode } from './input.js';
import { checkOptions, isAmount, isBoolean, type Schema } from './options.js';
import { refuseWrappers } from './wrappers.js';

export interface Place {
  /** An XPath that `evaluate` resolves to the node, given the same input. */
  path: string;
  nodeType: number;
  /** The value or the name that changed. For a whole element, the start of its markup. */
  value?: string;
  line?: number;
  column?: number;
  /** The node itself, for a live node or a `TreeNode`. */
  node?: LiveNode;
}

export interface Difference {
  /** `'added'` is only in `actual`. */
  kind: 'added' | 'removed' | 'moved' | 'changed';
  message: string;
  expected?: Place;
  actual?: Place;
}

export interface ReportOptions {
  /** Use a terminal's colour codes. */
  color?: boolean;
  /** Another spelling of `color`. */
  colour?: boolean;
  /** How many differences to write out. By default all. */
  maxDifferences?: number;
  /** Name an option as the command's flag. */
  flags?: boolean;
}

export interface Diff {
  equal: boolean;
  differences: Difference[];
  /** Whether there are more differences than `maxDifferences`. */
  truncated: boolean;
  /** The report. */
  toString(options?: ReportOptions): string;
}

export interface Containment {
  /** How many times `expected` is there. */
  count: number;
  /** How the nearest miss differs, if anything starts like `expected` and does not match. */
  closest?: Diff;
  /** If nothing does: a sentence on the likely reason, where there is one. It is not enumerable. */
  hint?: string;
}

const REPORT_OPTIONS: Schema<ReportOptions> = {
  color: isBoolean,
  colour: isBoolean,
  maxDifferences: isAmount,
  flags: isBoolean,
};

/** What the wasm answers, as JSON. After it come the nodes of each difference, the expected and the actual in turn. */
interface Outcome {
  count: number;
  hint?: string;
  diff?: Omit<Diff, 'toString'> & { report: string };
}

/** For `diff`, `closest` is always there, and is the diff. */
function run(name: 'diff' | 'contains', expected: Input, actual: Input, given: DiffOptions | undefined): Containment {
  const options = checkOptions(name, given, DIFF_OPTIONS);
  refuseWrappers(name, expected, actual);
  const flat = options && flatDiffOptions(options);
  const [json, ...nodes] = call((wasm) => wasm.diff(expected, actual, flat, options?.limits, name === 'contains'));
  const { count, hint, diff }: Outcome = JSON.parse(json);
  if (!diff) return Object.defineProperty({ count }, 'hint', { value: hint });
  const { equal, differences, truncated, report } = diff;
  for (const [index, place] of differences.flatMap((each) => [each.expected, each.actual]).entries()) {
    if (place && nodes[index]) place.node = nodes[index];
  }
  const show = (given?: ReportOptions): string => {
    const {
      colour = false,
      color = colour,
      maxDifferences = Infinity,
      flags = false,
    } = checkOptions('toString', given, REPORT_OPTIONS) ?? {};
    return call((wasm) => wasm.showReport(report, color, maxDifferences, flags));
  };
  return { count, closest: Object.defineProperty({ equal, differences, truncated }, 'toString', { value: show }) };
}

/** How `actual` differs from `expected`. */
export function diff(expected: Input, actual: Input, options?: DiffOptions): Diff {
  return run('diff', expected, actual, options).closest as Diff;
}

/** Looks for the nodes of `expected` anywhere in `actual`, which may also be them itself. */
export function contains(expected: Input, actual: Input, options?: DiffOptions): Containment {
  return run('contains', expected, actual, options);
}
