// Makes pkg/dist from pkg/src and pkg/wasm, with Node alone. `--no-types` skips the declarations, the slow part.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildAssertions, buildAssertionTypes } from './lib/build-assertions.mjs';
import { ANYWHERE, bundle, dist, libraryAt, NODE, write } from './lib/bundle.mjs';
import { warnIfNoticeIsStale } from './lib/licence-notice.mjs';
import { root, runNode } from './lib/process.mjs';

const wasmFile = join(root, 'pkg/wasm/domeq_bg.wasm');

async function buildEntries() {
  copyFileSync(wasmFile, join(dist, 'domeq.wasm'));
  const [names] = await Promise.all([
    bundle('workerd', 'workerd.js', { ...ANYWHERE, external: ['./domeq.wasm'] }),
    bundle('node', 'node.cjs', NODE),
    bundle('slim', 'slim.js', ANYWHERE),
    bundle('slim', 'slim.cjs', NODE),
    bundle('global', 'script/global.js', {
      ...ANYWHERE,
      format: 'iife',
      minify: true,
      keepNames: true,
      banner: { js: '/*! domeq: MIT OR Apache-2.0. Its wasm holds the crates in LICENSE-THIRD-PARTY.md. */' },
      alias: { 'domeq-wasm-base64': wasmFile },
      loader: { '.wasm': 'base64' },
    }),
    bundle('embedded-global', 'embedded-global.js', { format: 'esm', plugins: [libraryAt('./embedded.js')] }),
  ]);
  const exportAll = `export const { ${names.join(', ')} } =`;

  // `require` takes the script too. It cannot be named .cjs, which web servers do not send as JavaScript.
  write('script/package.json', '{ "type": "commonjs" }');
  // One instance serves both `import` and `require`. Importing the CommonJS file would have Node scan it first.
  write(
    'node.mjs',
    "import { createRequire } from 'node:module';",
    'const require = createRequire(import.meta.url);',
    `${exportAll} require('./node.cjs');`,
  );
  // Bundlers and browsers take the wasm from the global script, which spares the package a third copy.
  write('embedded.js', "import './script/global.js';", `${exportAll} globalThis.domeq.noConflict();`);
}

async function buildCommand() {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  await bundle('cli', 'cli.cjs', {
    format: 'cjs',
    platform: 'node',
    banner: { js: '#!/usr/bin/env node' },
    define: { DOMEQ_VERSION: JSON.stringify(version) },
    plugins: [libraryAt('./node.cjs')],
  });
  chmodSync(join(dist, 'cli.cjs'), 0o755);
}

/** The declarations are CommonJS, which both module systems can re-export, so each class is declared once. */
function buildTypes() {
  runNode('node_modules/typescript/bin/tsc', '--project', 'pkg/tsconfig.json');
  write('types/package.json', '{ "type": "commonjs" }');
  mkdirSync(join(dist, 'types/wasm'), { recursive: true });
  copyFileSync(join(root, 'pkg/wasm/domeq.d.ts'), join(dist, 'types/wasm/domeq.d.ts'));
  for (const extension of ['d.ts', 'd.cts']) {
    write(`index.${extension}`, "export * from './types/src/index.js';");
    write(`slim.${extension}`, "export * from './types/src/entries/slim.js';");
  }
  write(
    'script/global.d.ts',
    "import type * as api from '../types/src/index.js';",
    'declare global {',
    '  var domeq: typeof api & { noConflict(): typeof api };',
    '}',
  );
  // An import of the wasm file gives a URL, bytes or a module, as the bundler or the host decides.
  write('wasm-file.d.cts', 'declare const source: any;', 'export = source;');
  buildAssertionTypes();
}

const { values } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });
if (!values['no-types']) rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
await buildEntries();
await buildAssertions();
await buildCommand();
warnIfNoticeIsStale();
if (!values['no-types']) buildTypes();
