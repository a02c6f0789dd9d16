import { expect } from 'vitest';
import { matchers } from '../assertions/expect.js';
import type { DomeqMatchers } from '../assertions/types.js';

declare module 'vitest' {
  // Not `Assertion`: Vitest adds to that itself, and TypeScript loses our part if it reads ours first.
  interface JestAssertion extends DomeqMatchers {}
  interface AsymmetricMatchersContaining extends DomeqMatchers<unknown> {}
}

expect.extend(matchers);

export { type DomeqMatchers, matchers };
