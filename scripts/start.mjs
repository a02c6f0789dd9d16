// `npm start -- a.xml b.xml` is the command `domeq`. With no arguments, it compares the example documents.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBundler } from './lib/install.mjs';
import { buildIfStale } from './lib/package.mjs';
import { root } from './lib/process.mjs';

const EXAMPLES = [
  ['feed.xml', 'feed-rewritten.xml', 'Other quotes, attribute order and character references'],
  ['icon.svg', 'icon-exported.svg', 'A colour moved into an entity of the doctype'],
  ['order.xml', 'order-gateway.xml', 'Other prefixes on elements, a comment and CDATA'],
  ['order.xml', 'order-amended.xml', 'Another quantity'],
  ['page.html', 'page-terse.html', 'Optional tags and quotes left out'],
];
const RULES = /** @type {const} */ ([
  ['dom3', 'isEqualNode'],
  ['whatwg', "browsers' isEqualNode"],
  ['xpath31', 'deepEqual'],
]);
const TROUBLE = 2;

/**
 * @param {string} cwd
 * @param {string[]} args
 */
function domeq(cwd, ...args) {
  const command = join(root, 'pkg/dist/cli.cjs');
  return spawnSync(process.execPath, [command, ...args], { cwd, stdio: 'inherit' }).status ?? TROUBLE;
}

async function showExamples() {
  const { diff, html, xml } = await import('domeq');
  const folder = join(root, 'examples/documents');
  /** @param {string} name */
  const read = (name) => {
    const bytes = readFileSync(join(folder, name));
    return name.endsWith('.html') ? html(bytes) : xml(bytes);
  };
  for (const [expected, actual, change] of EXAMPLES) {
    console.log(`# ${change}\n$ domeq ${expected} ${actual}`);
    const status = domeq(folder, expected, actual);
    if (status === TROUBLE) process.exit(TROUBLE);
    if (status !== 0) console.log();
    for (const [rules, meaning] of RULES) {
      const verdict = diff(read(expected), read(actual), { rules }).equal ? 'equal' : 'different';
      console.log(`  ${`--rules ${rules} (${meaning})`.padEnd(41)}${verdict}`);
    }
    console.log();
  }
  console.log('These files are in examples/documents. For your own: npm start -- a.xml b.xml');
}

ensureBundler();
buildIfStale();
const args = process.argv.slice(2);
// npm runs scripts in the project's root, but the user's paths are relative to where they typed the command.
if (args.length > 0) process.exitCode = domeq(process.env.INIT_CWD ?? process.cwd(), ...args);
else await showExamples();
