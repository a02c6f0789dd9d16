// Makes pkg/dist/cli.cjs, the command `domeq`.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, dist } from './bundle.mjs';
import { root } from './process.mjs';

/** @type {import('esbuild').Plugin} The command calls the Node entry, and holds no copy of the library. */
const libraryFromNodeEntry = {
  name: 'library-from-node-entry',
  setup(build) {
    build.onResolve({ filter: /\/entries\/node\.js$/ }, () => ({ path: './node.cjs', external: true }));
  },
};

export default async function buildCommand() {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  await bundle('../cli/main', 'cli.cjs', {
    format: 'cjs',
    platform: 'node',
    banner: { js: '#!/usr/bin/env node' },
    define: { DOMEQ_VERSION: JSON.stringify(version) },
    plugins: [libraryFromNodeEntry],
  });
  chmodSync(join(dist, 'cli.cjs'), 0o755);
}
