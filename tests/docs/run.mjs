// Runs one example in a project of its own, which has domeq, this repository's tools and the folder `examples`.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { root } from '../../scripts/lib/process.mjs';
import { chromiumOptions } from '../support/browser.mjs';
import { execute, linkDomeq, linkTools, temporaryFolder, tool, writeFiles } from '../support/project.mjs';
import { instrument } from './instrument.mjs';

const workspace = temporaryFolder();
const bin = join(workspace, 'node_modules/.bin');
linkTools(workspace);
mkdirSync(bin);
linkDomeq(workspace);
symlinkSync(join(root, 'pkg/dist/cli.cjs'), join(bin, 'domeq'));
let projects = 0;

function newProject() {
  const folder = writeFiles(join(workspace, String(++projects)), { 'package.json': '{}', 'claims.jsonl': '' });
  symlinkSync(join(root, 'examples'), join(folder, 'examples'), 'junction');
  return folder;
}

const environmentOf = (code) => (/\b(document|window|DOMParser)\b/.test(code) ? 'jsdom' : 'node');

/** Node's arguments for each kind of example. */
const RUNNERS = {
  script: ({ file }) => [file],
  node: ({ file }) => ['--test-reporter=spec', file],
  jest({ code }) {
    const config = { testEnvironment: environmentOf(code), testRegex: 'example', transform: {} };
    return ['--experimental-vm-modules', tool('jest/bin/jest.js'), '--config', JSON.stringify(config)];
  },
  vitest: ({ code }) => [tool('vitest/vitest.mjs'), 'run', '--testTimeout=60000', '--environment', environmentOf(code)],
  playwright({ cwd }) {
    const config = { timeout: 120_000, use: { launchOptions: chromiumOptions() } };
    writeFiles(cwd, { 'playwright.config.mjs': `export default ${JSON.stringify(config)};` });
    return [tool('@playwright/test/cli.js'), 'test'];
  },
};

async function runShell({ code, output }) {
  const env = { PATH: bin + delimiter + process.env.PATH, npm_config_offline: 'true' };
  const { stdout } = await execute('sh', ['-c', `exec 2>&1\n${code}`], { cwd: newProject(), env });
  assert.equal(stdout.trimEnd(), output?.trimEnd());
}

function checkCargoRuns({ code }) {
  const [example, tests] = [code, readFileSync(new URL('main.rs', import.meta.url), 'utf8')].map((rust) =>
    rust.replace(/\s+/g, ''),
  );
  assert.ok(tests.includes(example), 'Copy the example into tests/docs/main.rs, which `cargo test` runs');
}

function checkClaims(lines, log) {
  const outcomes = log.split('\n').flatMap((entry) => (entry ? [JSON.parse(entry)] : []));
  const missed = lines.filter((line) => !outcomes.some((outcome) => outcome.line === line));
  const faults = [
    ...outcomes.filter(({ fault }) => fault).map(({ line, fault }) => `line ${line} ${fault}`),
    ...missed.map((line) => `line ${line} was never checked: a claim follows an expression statement that runs`),
  ];
  assert.ok(faults.length === 0, faults.join('\n'));
}

const unindented = (text) => stripVTControlCharacters(text).replace(/^[ \t]+|[ \t]+$/gm, '');

export async function runExample(example) {
  const { code, runner, output } = example;
  if (runner === 'shell') return runShell(example);
  if (runner === 'cargo') return checkCargoRuns(example);
  assert.ok(Object.hasOwn(RUNNERS, runner), `There is no way to run a ${runner}`);

  const { source, extension, claims } = instrument(example);
  const file = `example.test.${extension}`;
  const cwd = writeFiles(newProject(), { [file]: source });
  const env = { DOMEQ_CLAIMS: join(cwd, 'claims.jsonl') };
  const { status, stdout, stderr } = await execute(process.execPath, RUNNERS[runner]({ file, code, cwd }), {
    cwd,
    env,
  });

  const printed = stdout + stderr;
  if (runner !== 'script' && output !== undefined) {
    // A test whose output is shown is there to fail. Runners indent the message, and print much else.
    assert.ok(unindented(printed).includes(unindented(output).trim()), `The output shown is not in:\n${printed}`);
  } else {
    assert.ok(status === 0, `The example fails:\n${printed}`);
    if (output !== undefined) assert.equal(stdout.trimEnd(), output.trimEnd());
  }
  checkClaims(claims, readFileSync(env.DOMEQ_CLAIMS, 'utf8'));
}
