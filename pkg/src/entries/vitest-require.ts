// Vitest cannot be required, so CommonJS extends the `expect` that it keeps on the global object.
import { type Extensible, matchers } from '../assertions/expect.js';

const expect: Extensible | undefined =
  Reflect.get(globalThis, Symbol.for('expect-global')) ?? Reflect.get(globalThis, 'expect');
expect?.extend(matchers);

export { matchers };
