// Builds pkg/dist for the scripts that use it, when it is older than its sources.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ensureNpmPackages } from './install.mjs';
import { root, runNode } from './process.mjs';

/** @param {string} path Unlike the time of modification, this one cannot be carried over by a copy. */
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** @param {string} folder */
const pathsIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path));

export function buildIfStale() {
  // The command is the last JavaScript that a build writes.
  const builtAt = changedAt('pkg/dist/cli.cjs');
  const sources = ['package.json', ...['pkg/src', 'pkg/wasm', 'scripts'].flatMap(pathsIn)];
  if (sources.some((path) => changedAt(path) >= builtAt)) runNode('scripts/build.mjs', '--no-types');
}

/** Makes `import 'domeq'` work in a fresh clone, from the committed wasm and with Node alone. */
export function ensurePackageBuilt() {
  ensureNpmPackages();
  buildIfStale();
}
