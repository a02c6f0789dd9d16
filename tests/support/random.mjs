/** Repeatable random choices from a 32-bit linear congruential generator. Runs in browsers too. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return {
    next,
    below,
    chance: (probability) => next() < probability,
    pick: (items) => items[below(items.length)],
    /** Up to `most` values of `make`. */
    several: (most, make) => Array.from({ length: below(most + 1) }, make),
  };
}
