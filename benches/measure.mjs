// Times contenders in turn and checks their verdicts. It also runs in a browser.

/**
 * One job, done by domeq and then by its peers.
 * @typedef {object} Row
 * @property {unknown} verdict What every contender must return.
 * @property {Record<string, () => unknown>} contenders domeq comes first.
 * @property {() => void} [renew] Makes new input, untimed, before every call.
 */

/** @typedef {Record<string, number>} Medians Milliseconds, by contender. */

const WARM_UP_ROUNDS = 3;
const ROUNDS = 15;
// Quick jobs are repeated for this long in each sample, so that the timer's resolution does not count.
const SAMPLE_MILLISECONDS = 40;
// A slow contender stops once it has had this long and has three samples.
const PATIENCE_MILLISECONDS = 4000;

/**
 * @param {Row} row
 * @param {string} name
 * @param {number} duration
 */
function sample(row, name, duration) {
  row.renew?.();
  // No contender should pay for another's garbage.
  globalThis.gc?.();
  const start = performance.now();
  let calls = 0;
  do {
    const verdict = row.contenders[name]();
    if (verdict !== row.verdict) throw new Error(`${name} says ${verdict}, not ${row.verdict}`);
    calls++;
  } while (!row.renew && performance.now() - start < duration);
  return (performance.now() - start) / calls;
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Contenders take turns, so that a busy moment slows them alike. With `smoke` each runs once.
 * @param {Row} row
 * @param {boolean} smoke
 * @returns {Medians}
 */
export function measure(row, smoke) {
  const contenders = Object.keys(row.contenders).map((name) => ({
    name,
    spent: 0,
    samples: /** @type {number[]} */ ([]),
  }));
  for (let round = smoke ? ROUNDS - 1 : -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const contender of contenders) {
      if (contender.spent > PATIENCE_MILLISECONDS && (round < 0 || contender.samples.length >= 3)) continue;
      const time = sample(row, contender.name, smoke ? 0 : SAMPLE_MILLISECONDS);
      contender.spent += time;
      if (round >= 0) contender.samples.push(time);
    }
  }
  return Object.fromEntries(contenders.map(({ name, samples }) => [name, median(samples)]));
}

/**
 * @param {string} title
 * @param {Medians} medians
 */
export function print(title, medians) {
  const [first] = Object.values(medians);
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(medians)) {
    const [shown, ratio] = [time.toPrecision(time < 100 ? 3 : 4), (time / first).toPrecision(3)].map(Number);
    console.log(`  ${name.padEnd(52)}${String(shown).padStart(9)} ms${String(ratio).padStart(9)}x`);
  }
}
