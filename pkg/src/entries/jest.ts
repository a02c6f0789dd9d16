import { type Extensible, matchers } from '../assertions/expect.js';
import type { DomeqMatchers } from '../assertions/types.js';

declare global {
  namespace jest {
    interface Matchers<R> extends DomeqMatchers<R> {}
    interface Expect extends DomeqMatchers<unknown> {}
    interface InverseAsymmetricMatchers extends DomeqMatchers<unknown> {}
  }
}

// The types behind `@jest/globals`.
declare module 'expect' {
  interface Matchers<R> extends DomeqMatchers<R> {}
  interface AsymmetricMatchers extends DomeqMatchers<unknown> {}
}

/** Under `injectGlobals: false`, Jest still answers for this module. Outside Jest there is nothing to extend. */
function importedExpect(): Extensible | undefined {
  try {
    return (require('@jest/globals') as typeof import('@jest/globals')).expect;
  } catch {
    return undefined;
  }
}

((globalThis as { expect?: Extensible }).expect ?? importedExpect())?.extend(matchers);

export { type DomeqMatchers, matchers };
