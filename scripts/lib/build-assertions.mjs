// The entries for test runners. None holds the library: each takes it from the main entry.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, dist, LIBRARY, libraryAt, write } from './bundle.mjs';

const RUNNERS = ['vitest', '@playwright/test', '@jest/globals'];

/**
 * @param {'esm' | 'cjs'} format
 * @param {string} path Where the built file finds the library.
 * @returns {import('esbuild').BuildOptions}
 */
function importing(format, path = 'domeq') {
  // For Node, esbuild lists the names that a CommonJS file exports, which lets ES modules import them.
  const platform = format === 'cjs' ? 'node' : 'neutral';
  return { format, platform, external: RUNNERS, plugins: [libraryAt(path)] };
}

const FROM_GLOBAL = `if (!globalThis.domeq) throw new Error("Load domeq's global.js before this script");
module.exports = globalThis.domeq;`;

/** @type {import('esbuild').BuildOptions} */
const SCRIPT_TAG = {
  format: 'iife',
  plugins: [
    {
      name: 'library',
      setup(build) {
        build.onResolve({ filter: LIBRARY }, () => ({ path: 'domeq', namespace: 'global' }));
        build.onLoad({ filter: /^/, namespace: 'global' }, () => ({ contents: FROM_GLOBAL }));
      },
    },
  ],
};

export async function buildAssertions() {
  const pluginAsModule = { js: 'module.exports = Object.assign(module.exports.default, module.exports);' };
  await Promise.all([
    ...['assert', 'chai'].flatMap((entry) => [
      bundle(entry, `${entry}.mjs`, importing('esm')),
      // A browser resolves a relative path without an import map.
      bundle(entry, `${entry}.js`, importing('esm', './embedded.js')),
      bundle(`${entry}-global`, `${entry}.global.js`, SCRIPT_TAG),
    ]),
    bundle('assert', 'assert.cjs', importing('cjs')),
    bundle('chai', 'chai.cjs', { ...importing('cjs'), footer: pluginAsModule }),
    bundle('jest', 'jest.cjs', importing('cjs')),
    bundle('vitest', 'vitest.mjs', importing('esm')),
    bundle('vitest-require', 'vitest.cjs', importing('cjs')),
    bundle('playwright', 'playwright.mjs', importing('esm')),
    bundle('playwright', 'playwright.cjs', importing('cjs')),
  ]);
  write('jest.mjs', "import entry from './jest.cjs';", 'export const { matchers } = entry;');
}

/** Needs the declarations that tsc writes. */
export function buildAssertionTypes() {
  const from = (/** @type {string} */ file) => `from './types/src/entries/${file}';`;
  for (const extension of ['d.ts', 'd.cts']) {
    write(`jest.${extension}`, `export * ${from('jest.js')}`);
    write(`playwright.${extension}`, `export * ${from('playwright.js')}`);
  }
  write(
    'assert.d.ts',
    "import * as assertions from './types/src/assertions/assert.js';",
    `export * ${from('assert.js')}`,
    'export default assertions;',
  );
  write('assert.d.cts', "import entry = require('./types/src/entries/assert.js');", 'export = entry;');
  const plugin = [
    "import './types/src/entries/chai.js';",
    "import { chaiDomeq } from './types/src/assertions/chai.js';",
  ];
  write('chai.d.ts', ...plugin, 'export default chaiDomeq;');
  write(
    'chai.d.cts',
    ...plugin,
    'declare const plugin: typeof chaiDomeq & { default: typeof chaiDomeq };',
    'export = plugin;',
  );
  // Vitest's own types are an ES module, so those that add to them should be one too.
  copyFileSync(join(dist, 'types/src/entries/vitest.d.ts'), join(dist, 'types/src/entries/vitest.d.mts'));
  write('vitest.d.ts', `export * ${from('vitest.mjs')}`);
  write('vitest.d.cts', `export * ${from('vitest.js')}`);
}
