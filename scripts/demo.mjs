// Builds the demo and serves it on loopback. `--port N` or PORT chooses the port; `--no-build` serves the last build.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildDemo, demoFolder } from '../www/build.mjs';
import { ensurePackageBuilt } from './lib/package.mjs';
import { fail } from './lib/process.mjs';
import { serve } from './lib/server.mjs';

/** Tried first, so that a bookmark keeps working. */
const USUAL_PORT = 4173;

function readArguments() {
  try {
    const { values } = parseArgs({ options: { port: { type: 'string' }, 'no-build': { type: 'boolean' } } });
    const port = values.port ?? (process.env.PORT || undefined);
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
      throw new Error(`The port must be a number from 0 to 65535, not "${port}".`);
    }
    return { port: port === undefined ? port : Number(port), builds: !values['no-build'] };
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\nUsage: npm run demo -- [--port N] [--no-build]`);
  }
}

const { port, builds } = readArguments();
if (builds || !existsSync(join(demoFolder, 'index.html'))) {
  ensurePackageBuilt();
  await buildDemo();
}
const { url } = await serve(demoFolder, { port: port ?? USUAL_PORT }).catch((error) =>
  port === undefined
    ? serve(demoFolder)
    : fail(`Cannot serve on port ${port} (${error.code}). Choose another with --port.`),
);
console.log(`The demo is at ${url} (Ctrl+C stops it)`);
