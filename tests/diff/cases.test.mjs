// The cases in fixtures/cases.jsonl, which are model-labelled, on every kind of input.
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { checkEveryInput } from './table.mjs';

const lines = readFileSync(new URL('fixtures/cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');

for (const given of lines.map((line) => JSON.parse(line))) {
  test(`${given.format}: ${given.why}`, () => checkEveryInput(given));
}
