// Runs the files in ./rows, each of which measures and prints one job. Words on the command line choose files.
// `--smoke` runs each contender once on small input, to show that the benchmark still works.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({ options: { smoke: { type: 'boolean' } }, allowPositionals: true });
const folder = new URL('rows/', import.meta.url);
const all = readdirSync(folder).sort();
const files = all.filter((file) => positionals.length === 0 || positionals.some((word) => file.includes(word)));
if (files.length === 0) {
  console.error(`No row matches ${positionals.join(', ')}. There are: ${all.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus()[0]?.model}. Medians; the ratio is to the first line.`);
for (const file of files) {
  const { default: run } = await import(new URL(file, folder).href);
  await run(values.smoke ?? false);
}
