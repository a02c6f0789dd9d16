// gzip finds a repetition only within 32 kB, so functions with like code compress better when they lie together.
import { SECTION, section } from './sections.mjs';

/** Two functions are alike by the runs of this many bytes that they share. */
const RUN = 6;
/** A run in more functions than this is nearly always in reach. */
const MOST_HOLDERS = 300;
/** How many bytes of the functions just placed decide on the next. */
const WINDOW = 12_000;

/**
 * For each function, the runs that it shares with a few others.
 * @param {Buffer[]} bodies
 */
function sharedRuns(bodies) {
  /** @type {Map<number, { holders: number[], timesInWindow: number }>} */
  const runs = new Map();
  const runsOfEach = bodies.map((body, index) => {
    const own = [];
    for (let at = 0; at + RUN <= body.length; at++) {
      const bytes = body.readUIntLE(at, RUN);
      const run = runs.get(bytes) ?? { holders: [], timesInWindow: 0 };
      if (run.holders.at(-1) === index) continue;
      run.holders.push(index);
      runs.set(bytes, run);
      own.push(run);
    }
    return own;
  });
  return runsOfEach.map((own) => own.filter(({ holders }) => holders.length > 1 && holders.length <= MOST_HOLDERS));
}

/**
 * The indices of the module's own functions. Each is the one that, for its size, shares most with those just before it.
 * @param {Buffer} module
 */
export function orderByLikeness(module) {
  const code = section(module, SECTION.code);
  const bodies = Array.from({ length: code.number() }, () => code.chunk());
  const runs = sharedRuns(bodies);
  // Whole numbers, and no function that engines may round differently, so that every machine finds the same order.
  const shared = bodies.map(() => 0);
  const sizes = bodies.map(({ length }) => length + 100);
  const count = (/** @type {number} */ index, /** @type {1 | -1} */ change) => {
    for (const run of runs[index]) {
      const wasInWindow = run.timesInWindow > 0;
      run.timesInWindow += change;
      if (wasInWindow && run.timesInWindow > 0) continue;
      const weight = Math.round(1000 / Math.sqrt(run.holders.length));
      for (const holder of run.holders) shared[holder] += change * weight;
    }
  };
  const [waiting, order] = [[...bodies.keys()], /** @type {number[]} */ ([])];
  let [windowStart, windowSize] = [0, 0];
  while (waiting.length > 0) {
    const next = waiting.reduce((best, it) => (shared[it] * sizes[best] > shared[best] * sizes[it] ? it : best));
    waiting.splice(waiting.indexOf(next), 1);
    order.push(next);
    count(next, 1);
    windowSize += bodies[next].length;
    for (; windowSize > WINDOW && windowStart < order.length - 1; windowStart++) {
      windowSize -= bodies[order[windowStart]].length;
      count(order[windowStart], -1);
    }
  }
  return order;
}
