import assert from 'node:assert/strict';
import { it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { chromiumOptions } from '../support/browser.mjs';
import { makeProject } from './project.mjs';

const runNode = makeProject('playwright');
const FAILURES = [
  /expect\(locator\)\.toEqualHtml\(expected\) failed\s+Locator: locator\('p'\)\s+Timeout: 400ms[\s\S]*- <p>old<\/p>\s+\+ <p>new<\/p>/,
  /\.not\.toContainHtml[\s\S]*Timeout: 50ms[\s\S]*found it once/,
  /\.not\.toEqualHtml[\s\S]*element\(s\) not found/,
  /strict mode violation.* 2 elements/,
  /iframe[\s\S]*element\(s\) not found/,
];

it('Playwright Test, under a strict CSP', async () => {
  const LAUNCH_OPTIONS = JSON.stringify(chromiumOptions());
  const { stdout, stderr } = await runNode(['node_modules/@playwright/test/cli.js', 'test'], { LAUNCH_OPTIONS });
  const specs = JSON.parse(stdout).suites.flatMap((suite) => suite.specs);
  assert.equal(specs.length, 7, stderr + stdout);
  for (const { title, tests } of specs) {
    const [{ status, errors }] = tests[0].results;
    const messages = errors.map((error) => stripVTControlCharacters(error.message));
    assert.equal(status, title.startsWith('passes') ? 'passed' : 'failed', `${title}\n${messages.join('\n')}`);
    if (status === 'passed') continue;
    assert.equal(messages.length, FAILURES.length, messages.join('\n'));
    for (const [index, pattern] of FAILURES.entries()) {
      assert.match(messages[index], pattern);
      assert.match(errors[index].location.file, /import\.spec\.mjs$/);
    }
  }
});
