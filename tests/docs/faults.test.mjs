// The test of the examples notices each way in which a page can be wrong.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { examplesIn } from './page.mjs';
import { runExample } from './run.mjs';

const block = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
const js = (code) => block('js', code);
const output = (text) => `<!-- output -->\n\n${block('text', text)}`;

const FAULTS = {
  'a wrong value': [js('[1 + 1]; // => [3]'), /line 2 gives \[ 2 \]/],
  'a wrong value on the next lines': [js('[1, 2];\n// => [\n//   1,\n// ]'), /line 3 gives \[ 1, 2 \]/],
  'a wrong value in CommonJS': [js("typeof require('domeq').xml; // => 'object'"), /line 2 gives 'function'/],
  'no error': [js('1; // throws TypeError'), /line 2 throws nothing/],
  'another error': [js('null.a; // throws RangeError'), /line 2 throws TypeError/],
  'a claim that is never reached': [js('() => {\n  1; // => 1\n};'), /line 3 was never checked/],
  'a claim on a declaration': [js('const a = 1; // => 1'), /line 2 was never checked/],
  'a missing import': [js("xml('<a/>');"), /xml is not defined/],
  'a block in a list': [`- Item\n\n${js('1; // => 2').replace(/^(?=.)/gm, '  ')}`, /line 4 gives 1/],
  'other output': [js("console.log('a');") + output('b'), /'a' !== 'b'/],
  'other output of a command': [block('sh', 'domeq --version') + output('b'), /!== 'b'/],
  'a failing test': [`<!-- runner: node -->\n${js("require('node:test')(() => null.a);")}`, /The example fails/],
  'Rust that Cargo does not run': [block('rust', 'assert!(false);'), /main\.rs/],
  'an unknown runner': [`<!-- runner: mocha -->\n${js('')}`, /no way to run a mocha/],
};

describe('a page fails for', { concurrency: 2 }, () => {
  for (const [name, [page, message]] of Object.entries(FAULTS)) {
    test(name, () => assert.rejects(runExample(examplesIn(page)[0]), { message }));
  }
});

test('only a sketch is exempt', () => {
  const lines = examplesIn(`<!-- sketch -->\n\n${js('a')}${js('b')}`).map(({ line }) => line);
  assert.deepEqual(lines, [8]);
});
