// The static file server of the demo and of the browser tests.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const HOST = '127.0.0.1';

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
};

/**
 * Serves a folder on loopback.
 * @param {string} folder
 * @param {object} [options]
 * @param {Record<string, string | undefined>} [options.pages] Further paths, such as '/index.html', and their content.
 * @param {number} [options.port] By default a free one.
 */
export async function serve(folder, { pages = {}, port = 0 } = {}) {
  const server = createServer(async ({ url = '/' }, response) => {
    const path = url.split('?')[0].replace(/\/$/, '/index.html');
    // Resolving `..` against the root first keeps the file inside the folder.
    const body = pages[path] ?? (await readFile(join(folder, join('/', path))).catch(() => undefined));
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    if (body === undefined) response.writeHead(404).end('Not found');
    else response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(body);
  });
  await once(server.listen(port, HOST), 'listening');
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `http://${HOST}:${address.port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
