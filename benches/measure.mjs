/**
 * One job, done by domeq and then by its peers.
 * @typedef {object} Row
 * @property {string} title
 * @property {unknown} verdict What every contender must return.
 * @property {Record<string, () => unknown>} contenders domeq comes first. They may be asynchronous.
 */

const WARM_UP_ROUNDS = 3;
const ROUNDS = 11;
// Quick jobs are repeated for this long in each sample, so that the timer's resolution does not count.
const SAMPLE_MILLISECONDS = 30;

/**
 * @param {Row} row
 * @param {string} name
 * @param {number} duration
 */
async function sample(row, name, duration) {
  // No contender should pay for another's garbage.
  globalThis.gc?.();
  const start = performance.now();
  let calls = 0;
  do {
    const result = row.contenders[name]();
    const verdict = result instanceof Promise ? await result : result;
    if (verdict !== row.verdict) throw new Error(`${row.title}: ${name} says ${verdict}, not ${row.verdict}`);
    calls++;
  } while (performance.now() - start < duration);
  return (performance.now() - start) / calls;
}

/**
 * The median time of each contender. They take turns, so that a busy moment slows them alike.
 * @param {Row} row
 * @param {{ smoke?: boolean }} [options]
 */
export async function measure(row, { smoke } = {}) {
  const names = Object.keys(row.contenders);
  const samples = names.map(() => /** @type {number[]} */ ([]));
  for (let round = smoke ? ROUNDS - 1 : -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [i, name] of names.entries()) {
      const time = await sample(row, name, smoke ? 0 : SAMPLE_MILLISECONDS);
      if (round >= 0) samples[i].push(time);
    }
  }
  return names.map((name, i) => ({ name, milliseconds: samples[i].sort((a, b) => a - b)[samples[i].length >> 1] }));
}
