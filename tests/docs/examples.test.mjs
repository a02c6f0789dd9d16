// Runs the examples in the README and in docs/. For one page: `node tests/docs/examples.test.mjs docs/xpath.md`.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, test } from 'node:test';
import { root } from '../../scripts/lib/process.mjs';
import { examplesIn } from './page.mjs';
import { runExample } from './run.mjs';

const pagesIn = (folder) => readdirSync(folder).flatMap((name) => (name.endsWith('.md') ? [join(folder, name)] : []));
const chosen = process.argv.slice(2);

describe('examples', { concurrency: 2 }, () => {
  for (const page of chosen.length > 0 ? chosen : [root, join(root, 'docs')].flatMap(pagesIn)) {
    for (const example of examplesIn(readFileSync(page, 'utf8'))) {
      test(`${relative(root, page)}:${example.line}`, () => runExample(example));
    }
  }
});
