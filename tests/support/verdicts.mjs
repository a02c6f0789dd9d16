// Runs in browsers too.
import { deepEqual, isEqualNode } from 'domeq';

export const verdicts = (a, b) => ({
  dom3: isEqualNode(a, b),
  whatwg: isEqualNode(a, b, { rules: 'whatwg' }),
  xpath31: deepEqual(a, b),
});

// The only four outcomes, since each rule set implies the next.
export const EQUAL = { dom3: true, whatwg: true, xpath31: true };
export const EQUAL_BUT_FOR_DOM3 = { dom3: false, whatwg: true, xpath31: true };
export const EQUAL_ONLY_IN_XPATH = { dom3: false, whatwg: false, xpath31: true };
export const DIFFERENT = { dom3: false, whatwg: false, xpath31: false };
