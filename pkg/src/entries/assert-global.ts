// For a <script> tag after that of domeq/global.
import * as assertions from '../assertions/assert.js';

Object.assign(Reflect.get(globalThis, 'domeq'), { assert: assertions });
