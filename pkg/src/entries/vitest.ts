import { expect } from 'vitest';
import { matchers } from '../assertions/expect.js';
import type { DomeqMatchers } from '../assertions/types.js';

declare module 'vitest' {
  interface Assertion extends DomeqMatchers {}
  interface AsymmetricMatchersContaining extends DomeqMatchers<unknown> {}
}

expect.extend(matchers);

export { type DomeqMatchers, matchers };
