import { expect as base, type Expect } from '@playwright/test';
import { matchers, type PlaywrightMatchers } from '../assertions/playwright.js';

export { test } from '@playwright/test';
export type { TimeoutOptions } from '../assertions/playwright.js';
export { matchers };

/** Playwright's `expect`, with the matchers. */
export const expect: Expect<PlaywrightMatchers> = base.extend(matchers);
