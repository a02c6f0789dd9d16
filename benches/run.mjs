// Runs the rows in ./rows. Each file there exports by default a function that yields `Row`s (see measure.mjs).
// Words on the command line choose files. `--smoke` runs each contender once, to show that the benchmark still works.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measure } from './measure.mjs';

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
  const { default: rows } = await import(new URL(file, folder).href);
  for await (const row of rows()) {
    console.log(`\n${row.title}`);
    const results = await measure(row, { smoke: values.smoke });
    for (const { name, milliseconds } of results) {
      const ratio = (milliseconds / results[0].milliseconds).toFixed(1);
      console.log(`  ${name.padEnd(40)}${milliseconds.toFixed(3).padStart(11)} ms${ratio.padStart(9)}x`);
    }
  }
}
