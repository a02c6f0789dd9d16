import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { diff, xml } from 'domeq';
import { output, root } from '../../scripts/lib/process.mjs';
import { ENVIRONMENT, execute, succeed, temporaryFolder, writeFiles } from '../support/project.mjs';
import { COMMAND, commandAmong } from './command.mjs';

const many = (value) => `<r>${Array.from({ length: 4000 }, (_, n) => `<i id="${n}">${value}</i>`).join('')}</r>`;
const FILES = { 'a.xml': '<a>1</a>', 'b.xml': '<a>2\u009B</a>', 'old.xml': many('old'), 'new.xml': many('new') };
const LARGE = ['--max-differences=Infinity', 'old.xml', 'new.xml'];
const domeq = commandAmong({ ...FILES, 'x\x1B[2J.xml': '<x/>' });
const { cwd } = domeq;

const libraryDiff = (names, options) => diff(...names.map((name) => xml(FILES[name], { name })), options);
const small = libraryDiff(['a.xml', 'b.xml']);
const hasColour = ({ stdout }) => stdout.includes('\x1B[');

/** The environment of a shell in which `domeq` is the command. */
const bin = writeFiles(temporaryFolder(), { domeq: `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n` });
await succeed('chmod', ['+x', join(bin, 'domeq')]);
const env = { PATH: `${bin}:${process.env.PATH}`, TERM: 'xterm' };

test("it prints the library's report", async () => {
  assert.deepEqual(await domeq('a.xml b.xml'), { status: 1, stdout: `${small}\n`, stderr: '' });
});

test("--json prints the library's result, with no control character and no colour", async () => {
  const { status, stdout } = await domeq('--json --color a.xml b.xml');
  assert.deepEqual([status, JSON.parse(stdout)], [1, { ...small }]);
  assert.doesNotMatch(stdout.replaceAll('\n', ''), /\p{Cc}/u);
});

test('--quiet gives the status alone', async () => {
  assert.deepEqual(await domeq('--quiet a.xml b.xml'), { status: 1, stdout: '', stderr: '' });
  assert.deepEqual(await domeq('-q a.xml a.xml'), { status: 0, stdout: '', stderr: '' });
});

test("a file's name stays text", async () => {
  assert.match((await domeq(['a.xml', 'x\x1B[2J.xml'])).stdout, /actual: x\\u001B\[2J\.xml/);
});

test('a pipe gets colour only when it is asked for', async () => {
  for (const [flags, env, expected] of [
    [[], { FORCE_COLOR: '1' }, true],
    [[], { FORCE_COLOR: '0' }, false],
    [[], { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
    [['--color'], { NO_COLOR: '1' }, true],
    [['--no-color'], { FORCE_COLOR: '1' }, false],
  ]) {
    const result = await domeq([...flags, 'a.xml', 'b.xml'], { env });
    assert.deepEqual([flags, env, hasColour(result), result.stderr], [flags, env, expected, '']);
  }
});

const needsScript = { skip: !output('script', ['--version'])?.includes('util-linux') && "no util-linux's script" };
test('a terminal gets colour, unless NO_COLOR is set', needsScript, async () => {
  const onTerminal = (more) =>
    execute('script', ['-qc', 'domeq a.xml b.xml', '/dev/null'], { cwd, env: { ...env, ...more } });
  assert.ok(hasColour(await onTerminal({})));
  const plain = await onTerminal({ NO_COLOR: '1' });
  assert.deepEqual([hasColour(plain), plain.stdout.startsWith('1 difference')], [false, true]);
});

test('a slow pipe gets all of a large report', async () => {
  const report = `${libraryDiff(['old.xml', 'new.xml'], { maxDifferences: Infinity })}\n`;
  assert.ok(report.length > 4 * 65_536);
  const piped = await succeed('sh', ['-c', `domeq ${LARGE.join(' ')} | (sleep 0.5; cat)`], { cwd, env });
  assert.ok(piped === report, `${piped.length} of ${report.length} characters`);
});

test('a closed pipe leaves the verdict and says nothing', async () => {
  for (const isClosedAtOnce of [true, false]) {
    const child = spawn(process.execPath, [COMMAND, ...LARGE], { cwd, env: ENVIRONMENT });
    const ended = Promise.all([text(child.stderr), once(child, 'close')]);
    if (!isClosedAtOnce) await once(child.stdout, 'readable');
    child.stdout.destroy();
    assert.deepEqual(await ended, ['', [1, null]]);
  }
});

test('a full disk is trouble', { skip: !existsSync('/dev/full') && 'no /dev/full' }, async () => {
  const { status, stderr } = await execute('sh', ['-c', 'domeq a.xml a.xml > /dev/full'], { cwd, env });
  assert.equal(status, 2);
  assert.match(stderr, /^domeq: .*no space left.*\n$/);
});

test('a directory on standard input is trouble', async () => {
  const { status, stderr } = await execute('sh', ['-c', 'domeq --format html a.xml - < .'], { cwd, env });
  assert.deepEqual([status, stderr], [2, 'domeq: standard input: is a directory, not a file\n']);
});

test('a broken installation is trouble, not a difference', async () => {
  const alone = join(temporaryFolder(), 'cli.cjs');
  copyFileSync(COMMAND, alone);
  const { status, stderr } = await execute(process.execPath, [alone, 'a.xml', 'a.xml'], { cwd });
  assert.equal(status, 2);
  assert.match(stderr, /^domeq: .*node\.cjs.*\n$/);
});

const needsGit = { skip: !output('git', ['--version']) && 'git is not installed' };
test("the manual's git difftool shows changed, added and deleted files", needsGit, async () => {
  const manual = readFileSync(join(root, 'docs/command.md'), 'utf8');
  const [, commands] = /```sh\n(git config .*?)```/s.exec(manual);
  const repository = writeFiles(temporaryFolder(), { 'a b.xml': '<a>1</a>', 'gone.xml': '<gone/>', 'p.html': '<p>x' });
  const isolated = { ...env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const shell = (script) => succeed('sh', ['-ec', script], { cwd: repository, env: isolated });

  await shell('git init -q; git add .; git -c user.name=test -c user.email=test@example.com commit -qm first');
  writeFiles(repository, { 'a b.xml': '<a>2</a>', 'new.xml': '<new/>', 'p.html': '<P>x</P>' });
  rmSync(join(repository, 'gone.xml'));
  const shown = await shell(`git add -N new.xml\n${commands}`);
  assert.match(shown, /expected: a\/a b\.xml.*changed from "1" to "2".*<gone> was removed.*<new> was added/s);
  assert.match(shown, /No differences under the html rules/);
});
