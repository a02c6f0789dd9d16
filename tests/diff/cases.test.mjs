// The cases in fixtures/*.jsonl, which are model-labelled, on every kind of input.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { diff, html, xml } from 'domeq';
import assertions from 'domeq/assert';
import { checkEveryInput } from './table.mjs';

const folder = new URL('fixtures/', import.meta.url);
const lines = readdirSync(folder)
  .filter((name) => name.endsWith('.jsonl'))
  .flatMap((name) => readFileSync(new URL(name, folder), 'utf8').trim().split('\n'));

/** `call` names an assertion to ask in place of `diff`. `mentions` and `omits` are words that the report has or lacks. */
function check({ call, mentions = [], omits = [], ...given }) {
  const { format, expected, actual, options, equal } = given;
  if (call) return (equal ? assertions : assertions.not)[call](actual, expected, options);
  checkEveryInput(given);
  const report = String(diff(...[expected, actual].map((source) => ({ html, xml })[format](source)), options));
  for (const word of mentions) assert.ok(report.includes(word), `${word} is not in\n${report}`);
  for (const word of omits) assert.ok(!report.includes(word), `${word} is in\n${report}`);
}

for (const given of lines.map((line) => JSON.parse(line))) test(`${given.format}: ${given.why}`, () => check(given));
