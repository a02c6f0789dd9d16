// Public suites and documents, which live outside the repository in the folder that DOMEQ_DATA names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Options for a test that reads them: `test(name, needsData, () => …)`. */
export const needsData = { skip: !process.env.DOMEQ_DATA && 'DOMEQ_DATA is not set' };

export const dataPath = (path) => join(process.env.DOMEQ_DATA, path);

export const readData = (path, encoding) => readFileSync(dataPath(path), encoding);

/** The cases of `suites/NAME.jsonl`. */
export function readSuite(name) {
  const lines = readData(`suites/${name}.jsonl`, 'utf8').split('\n').filter(Boolean);
  if (lines.length === 0) throw new Error(`The suite ${name} is empty`);
  return lines.map((line) => JSON.parse(line));
}
