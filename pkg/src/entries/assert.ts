import * as assertions from '../assertions/assert.js';

export * from '../assertions/assert.js';
export type { ContainOptions, MarkupInput } from '../assertions/types.js';
export default assertions;
