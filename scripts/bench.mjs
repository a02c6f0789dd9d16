// `npm run bench` runs every row; `npm run bench -- xml` those whose file name holds the word.
import { ensurePackageBuilt } from './lib/package.mjs';
import { runNode } from './lib/process.mjs';

ensurePackageBuilt();
runNode('--expose-gc', 'benches/run.mjs', ...process.argv.slice(2));
