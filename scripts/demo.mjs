// Builds the demo and serves it on loopback. `--port N` or PORT chooses the port; `--no-build` serves the last build.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildDemo, demoFolder } from '../www/build.mjs';
import { ensurePackageBuilt } from './lib/package.mjs';
import { fail } from './lib/process.mjs';

const HOST = '127.0.0.1';
/** Tried first, so that a bookmark keeps working. */
const USUAL_PORT = 4173;

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
};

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

const server = createServer(async (request, response) => {
  // The build is one flat folder, so anything but a plain file name is not in it.
  const match = /^\/([\w-]+\.\w+)?(\?|$)/.exec(request.url ?? '');
  const name = match?.[1] ?? 'index.html';
  const body = match && (await readFile(join(demoFolder, name)).catch(() => undefined));
  if (!body) response.writeHead(404).end('Not found');
  else response.writeHead(200, { 'content-type': TYPES[extname(name)], 'cache-control': 'no-cache' }).end(body);
});

/** @param {number} port */
const listen = (port) => once(server.listen(port, HOST), 'listening');

const { port, builds } = readArguments();
if (builds || !existsSync(join(demoFolder, 'index.html'))) {
  ensurePackageBuilt();
  await buildDemo();
}
if (port === undefined) await listen(USUAL_PORT).catch(() => listen(0));
else
  await listen(port).catch((error) =>
    fail(`Cannot serve on port ${port} (${error.code}). Choose another with --port.`),
  );
const address = /** @type {import('node:net').AddressInfo} */ (server.address());
console.log(`The demo is at http://${HOST}:${address.port}/ (Ctrl+C stops it)`);
