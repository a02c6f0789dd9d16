// The options of isEqualNode().
import { isBoolean, LIMIT_OPTIONS, type LimitOptions, oneOf, type Schema } from './options.js';

export interface EqualOptions extends LimitOptions {
  /** `'dom3'`, the default, is DOM Level 3 Core. `'whatwg'` is what browsers do. */
  rules?: 'dom3' | 'whatwg';
  /** Compare as if both sides had been normalized. Neither is changed. */
  normalize?: boolean;
}

export const EQUAL_OPTIONS: Schema<EqualOptions> = {
  ...LIMIT_OPTIONS,
  rules: oneOf('dom3', 'whatwg'),
  normalize: isBoolean,
};
