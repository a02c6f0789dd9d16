// `npm start` compares the example documents; `npm start -- a.xml b.xml` compares your own.
import { join } from 'node:path';
import { ensurePackageBuilt } from './lib/package.mjs';
import { attempt, root } from './lib/process.mjs';

ensurePackageBuilt();
// npm runs scripts in the project's root, but the user's paths are relative to where they typed the command.
const cwd = process.env.INIT_CWD ?? process.cwd();
const succeeded = attempt(process.execPath, [join(root, 'examples/compare.mjs'), ...process.argv.slice(2)], { cwd });
process.exitCode = succeeded ? 0 : 2;
