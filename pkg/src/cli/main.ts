// The command `domeq EXPECTED ACTUAL`.
import { readFileSync } from 'node:fs';
import { diff, html, xml } from '../entries/node.js';

const read = (name: string) => (/\.html?$/i.test(name) ? html : xml)(readFileSync(name), { name });

try {
  const result = diff(read(process.argv[2]), read(process.argv[3]));
  console.log(String(result));
  process.exitCode = result.equal ? 0 : 1;
} catch (error) {
  console.error(`domeq: ${(error as Error).message}`);
  process.exitCode = 2;
}
