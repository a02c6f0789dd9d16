import { ensureNpmPackages } from './install.mjs';
import { runNode } from './process.mjs';

/** Makes `import 'domeq'` work in a fresh clone, from the committed wasm and with Node alone. */
export function ensurePackageBuilt() {
  ensureNpmPackages();
  runNode('scripts/build.mjs', '--no-types');
}
