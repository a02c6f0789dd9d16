// Runs Jest, Vitest and node:test on tests that pass and tests that fail, and reads their reports.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { makeProject } from './project.mjs';

const runNode = makeProject('runners');
const JEST = ['node_modules/jest/bin/jest.js', '--json'];
const CHANGE = /- <p>old<\/p>\s+\+ <p>new<\/p>/;
const FAILURES = {
  'fails on a change': [/expect\(received\)\.toEqualHtml\(expected\)/, CHANGE],
  'fails when negated': [/expect\(received\)\.not\.toEqualHtml\(expected\)/, /they are equal:\s+<p>same<\/p>/],
  'fails on null': [/subject is null/],
  'fails on a misspelt option': [/toContainHtml: unknown option "cuont"; it takes count, /],
  'fails on malformed markup': [/actual:1:\d+: /],
};

/** Both runners write this form. Gives the failure of the test on a change. */
function checkReport({ status, stdout, stderr }, passes = 1) {
  assert.equal(status, 1, stderr);
  const results = JSON.parse(stdout).testResults.flatMap((file) => file.assertionResults);
  const failures = Object.fromEntries(
    results.filter((result) => result.status !== 'passed').map((result) => [result.title, result.failureMessages[0]]),
  );
  assert.deepEqual(Object.keys(failures), Object.keys(FAILURES), stderr + stdout);
  assert.equal(results.length, Object.keys(FAILURES).length + passes);
  for (const [title, patterns] of Object.entries(FAILURES)) {
    for (const pattern of patterns) assert.match(stripVTControlCharacters(failures[title]), pattern);
  }
  const change = failures['fails on a change'];
  // Runners leave the frames in node_modules out of what they show.
  assert.match(change.match(/^ {4}at (?!.*node_modules).*/m)[0], /cases\.cjs(\?import)?:\d+/);
  return change;
}

it('Jest, in jsdom with no configuration', async () => {
  assert.ok(!checkReport(await runNode([...JEST, 'jest-global'])).includes('\x1b'));
});

it('Jest, with ES modules, no globals and colour', async () => {
  const args = ['--experimental-vm-modules', ...JEST, '--injectGlobals=false', 'jest-module'];
  assert.ok(checkReport(await runNode(args, { FORCE_COLOR: '1' })).includes('\x1b[31m'));
});

it('Vitest, by import and by require', async () => {
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', 'vitest-module', 'vitest-require'];
  assert.ok(!checkReport(await runNode(args), 2).includes('\x1b'));
});

it('node:test', async () => {
  const { status, stdout } = await runNode(['--test', '--test-reporter=tap', 'node.test.mjs']);
  assert.equal(status, 1);
  for (const pattern of [
    /^ok 1 - passes/m,
    /^not ok 2/m,
    CHANGE,
    /code: 'ERR_ASSERTION'/,
    /stack: \|-\n.*node\.test\.mjs:8/,
  ]) {
    assert.match(stdout, pattern);
  }
});
